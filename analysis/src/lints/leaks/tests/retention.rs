use expect_test::expect;

use super::{check, check_verdicts};

#[test]
fn summary_in_a_collection() {
    check(
        r"
data Digest = Digest {index :: !Int, size :: Int}
digests :: (Int -> IO [Int]) -> [Int] -> IO [Digest]
digests load = mapM (\i -> load i >>= print >> do { body <- load i; return $! Digest i (length body) })
",
        expect![[r#"
            Warning at «length body»: `length body` is gathered unevaluated, and keeps all of `body` alive, which nothing else needs. Memory grows by one such value on every round of the loop. Make the field `size` strict.
              «body»: the value that is kept
        "#]],
    );
}

#[test]
fn summary_beside_its_value_keeps_nothing_more() {
    check_verdicts(
        r"
pages :: (Int -> IO [Int]) -> [Int] -> IO [(Int, [Int])]
pages load = mapM (\i -> do { body <- load i; return (length body, body) })
",
        &[],
    );
}

#[test]
fn summary_in_long_lived_state() {
    check_verdicts(
        r"
module Last (remember, rememberNow) where
import Data.IORef
remember, rememberNow :: IORef Int -> [Int] -> IO ()
remember ref batch = writeIORef ref (sum batch)
rememberNow ref batch = writeIORef ref $! maximum batch
",
        &["Warning retention: sum batch"],
    );
}

#[test]
fn field_pushed_on_an_accumulator() {
    check_verdicts(
        r"
data Page = Page {title :: String, links :: [Int]}
crawl :: IO (Maybe Page) -> [String] -> IO [String]
crawl next seen = do
  Just page <- next
  if null (links page) then return seen else crawl next (title page : seen)
",
        &["Warning retention: title page"],
    );
}

#[test]
fn second_walk_of_a_stream() {
    check(
        r"
mean :: [Int] -> Int
mean xs = sum xs `div` length xs
main :: IO ()
main = readLn >>= \n -> print (mean [1 .. n])
",
        expect![[r#"
            Warning at «length xs»: `xs` is walked twice, so the second walk keeps every cell that the first has passed. Memory grows with the length of the list. Work both results out in one strict fold.
              «sum xs»: one walk
              «[1 .. n]»: this list need never be whole
        "#]],
    );
}

#[test]
fn second_walk_of_any_other_list_is_a_hint() {
    check_verdicts(
        r"
mean, either' :: [Int] -> Int
mean xs = sum xs `div` length xs
either' xs = if null xs then length xs else sum xs
kept :: [Int] -> ([Int], Int, Int)
kept xs = (xs, sum xs, length xs)
main :: IO ()
main = print (mean [1 .. 10])
",
        &["Hint retention: length xs"],
    );
}

#[test]
fn top_level_list() {
    check(
        r"
evens, table :: [Int]
evens = filter even [1 ..]
table = 1 : map (* 2) table
both :: Int -> Int
both n = sum (take n evens) + maximum (take n evens) + sum (take n table) + maximum (take n table)
",
        expect![[r#"
            Warning at «evens»: `evens` is a top-level list that is walked twice, so its name keeps every cell that the first walk makes. Memory grows with the length of the walk. Do the work in one pass, or make the list from an argument for each.
              «sum (take n evens)»: one walk
              «maximum (take n evens)»: another walk
        "#]],
    );
}

#[test]
fn a_summary_in_a_table_whose_keys_are_unknown() {
    check_verdicts(
        r"
module Index (open) where
import Data.IORef
import qualified Data.ByteString as B
import qualified Data.Map as Map
open :: IO (Int -> B.ByteString -> IO (), IO [Int])
open = do
  table <- newIORef Map.empty
  return (\key body -> modifyIORef' table (Map.insert key (B.count 32 body)), Map.elems <$> readIORef table)
",
        &["Warning retention: B.count 32 body"],
    );
}

#[test]
fn a_table_that_keeps_the_value_too() {
    check_verdicts(
        r"
module Index (store) where
import Data.IORef
import qualified Data.ByteString as B
import qualified Data.Map as Map
store :: IORef (Map.Map Int (B.ByteString, Int)) -> Int -> B.ByteString -> IO ()
store table key body = modifyIORef' table (Map.insert key (body, B.count 32 body))
",
        &[],
    );
}

#[test]
fn a_message_that_gives_a_count() {
    check_verdicts(
        r"
module Audit (visit) where
import Data.IORef
import qualified Data.ByteString as B
visit :: IORef [String] -> FilePath -> IO ()
visit trail path = do { body <- B.readFile path; modifyIORef' trail (show (B.count 10 body) :) }
",
        &["Warning retention: show (B.count 10 body)"],
    );
}

#[test]
fn an_environment_is_alive_anyway() {
    check_verdicts(
        r"
module Audit (note) where
import Control.Monad.Reader
import Data.IORef
import qualified Data.ByteString as B
data Env = Env {trail :: IORef [Int], key :: B.ByteString}
note :: ReaderT Env IO ()
note = do { env <- ask; lift (modifyIORef' (trail env) (B.length (key env) :)) }
",
        &[],
    );
}

#[test]
fn a_search_after_a_walk_of_what_a_function_makes() {
    check_verdicts(
        r"
marks :: Int -> [Int]
marks n = [i `mod` 7 | i <- [1 .. n]]
export :: [Int] -> IO ()
export rows = mapM_ print rows >> print (all (< 9) rows)
main :: IO ()
main = readLn >>= \n -> export (marks n)
",
        &["Warning retention: all (< 9) rows"],
    );
}

#[test]
fn no_strict_field_is_advised_for_a_record_that_is_put_off() {
    check(
        r"
import qualified Data.ByteString as B
data Verdict = Verdict {target :: String, lineCount :: Int}
judge :: FilePath -> IO Verdict
judge path = do { body <- B.readFile path; return (Verdict path (B.count 10 body)) }
main = getLine >>= mapM judge . words >>= mapM_ (print . lineCount)
",
        expect![[r#"
            Warning at «B.count 10 body»: `B.count 10 body` is gathered unevaluated, and keeps all of `body` alive, which nothing else needs. Memory grows by one such value on every round of the loop. Force it first, with `$!`, `seq` or a bang.
              «body»: the value that is kept
        "#]],
    );
}
