//! Leaks that are real, and whether each is worth a warning.

use expect_test::expect;

use super::{check, check_verdicts};

#[test]
fn a_loop_that_builds_a_list_is_no_reduction() {
    check_verdicts(
        r"
module Offsets (offsets, labels) where
import Data.List (foldl')
offsets :: [Int] -> [Int]
offsets = reverse . scanl (+) 0
labels :: [Int] -> (Int, [Int])
labels = foldl' (\(s, seen) x -> (s + x, x : seen)) (0, [])
",
        &["Hint thunk-buildup: scanl (+) 0", "Hint thunk-buildup: s + x"],
    );
}

#[test]
fn a_map_made_from_a_list_matters_for_a_stream() {
    check_verdicts(
        r"
module Tally (given, made) where
import qualified Data.Map as Map
given :: [(Int, Int)] -> Map.Map Int Int
given pairs = Map.fromListWith (+) pairs
made :: Int -> Map.Map Int Int
made n = Map.fromListWith max [(mod x 5, x) | x <- [1 .. n]]
",
        &[
            "Hint thunk-buildup: Map.fromListWith (+) pairs",
            "Warning thunk-buildup: Map.fromListWith max [(mod x 5, x) | x <- [1 .. n]]",
        ],
    );
}

#[test]
fn appending_makes_as_much_as_it_holds() {
    check_verdicts(
        r"
import System.IO
gather :: String -> IO String
gather acc = isEOF >>= \done -> if done then return acc else getLine >>= \line -> gather (acc ++ line)
",
        &["Hint thunk-buildup: acc ++ line"],
    );
}

#[test]
fn a_count_over_a_buffer_or_a_tree_is_as_long_as_that() {
    check_verdicts(
        r"
module Scan (invalid, depth) where
import qualified Data.ByteString as B
data Term = Leaf | Wrap Inner
data Inner = Inner Term
invalid :: Int -> B.ByteString -> Maybe Int
invalid at bytes = case B.uncons bytes of
  Nothing -> Nothing
  Just (byte, rest) -> if byte < 128 then invalid (at + 1) rest else Just at
depth :: Int -> Term -> Maybe Int
depth d (Wrap (Inner term)) = depth (d + 1) term
depth d Leaf = Just d
",
        &["Hint thunk-buildup: at + 1", "Hint thunk-buildup: d + 1"],
    );
}

#[test]
fn a_helper_that_is_given_a_small_count() {
    check_verdicts(
        r"
applyN :: (a -> a) -> Int -> a -> a
applyN f n x = if n == 0 then x else applyN f (n - 1) (f x)
few, many :: Int
few = applyN negate 3 1
many = applyN negate 3000000 1
",
        &["Warning thunk-buildup: applyN negate 3000000 1"],
    );
}

#[test]
fn a_table_that_is_consulted_is_forced() {
    check_verdicts(
        r"
module Tables (define, find, leave) where
import Data.IORef
import qualified Data.Map as Map
import qualified Data.Set as Set
define :: IORef (Map.Map Int Bool) -> Int -> IO ()
define ref key = modifyIORef ref (Map.insert key True)
find :: IORef (Map.Map Int Bool) -> Int -> IO (Maybe Bool)
find ref key = Map.lookup key <$> readIORef ref
leave :: IORef (Set.Set Int) -> Int -> IO ()
leave ref job = modifyIORef ref (Set.delete job)
",
        &[
            "Hint thunk-buildup: modifyIORef ref (Map.insert key True)",
            "Warning thunk-buildup: modifyIORef ref (Set.delete job)",
        ],
    );
}

#[test]
fn a_read_of_any_field_forces_the_whole_state() {
    check_verdicts(
        r"
module App (rename) where
import Data.IORef
data App = App {title :: String, pages :: [String]}
rename :: IORef App -> IO ()
rename ref = modifyIORef ref (\app -> app {title = []})
",
        &["Hint thunk-buildup: modifyIORef ref (\\app -> app {title = []})"],
    );
}

#[test]
fn a_callback_gathers_one_answer() {
    check_verdicts(
        r"
import Data.IORef
body :: (([Int] -> IO ()) -> IO ()) -> IO [Int]
body stream = newIORef [] >>= \ref -> stream (\chunk -> modifyIORef ref (++ chunk)) >> readIORef ref
",
        &["Hint thunk-buildup: modifyIORef ref (++ chunk)"],
    );
}

#[test]
fn a_collection_in_a_cell_matters_if_the_cell_outlives_the_call() {
    check_verdicts(
        r"
import Data.IORef
import qualified Data.Set as Set
shared :: IORef (Set.Set Int) -> [Int] -> IO ()
shared ref = mapM_ (\x -> modifyIORef ref (Set.insert x))
own :: [Int] -> IO (Set.Set Int)
own xs = newIORef Set.empty >>= \ref -> mapM_ (\y -> modifyIORef ref (Set.insert y)) xs >> readIORef ref
",
        &[
            "Warning thunk-buildup: modifyIORef ref (Set.insert x)",
            "Hint thunk-buildup: modifyIORef ref (Set.insert y)",
        ],
    );
}

#[test]
fn a_helper_in_another_module_has_the_warning() {
    check_verdicts(
        r"-- file: Meter.hs
module Meter where
import Data.IORef
add :: IORef Int -> Int -> IO ()
add ref n = modifyIORef ref (+ n)
-- file: Main.hs
import Data.IORef
import Meter
total :: IORef Int -> [Int] -> IO ()
total ref = mapM_ (add ref)
",
        &["Hint thunk-buildup: add ref"],
    );
}

#[test]
fn a_counter_matters_in_the_state_of_any_monad() {
    check_verdicts(
        r"
module Counts (hit, miss) where
import Control.Monad.State.Strict
data Counts = Counts {hits :: Int, misses :: Int}
hit :: State Counts ()
hit = modify' (\c -> c {hits = hits c + 1})
miss :: StateT Counts IO ()
miss = modify' (\c -> c {misses = misses c + 1})
",
        &["Warning thunk-buildup: hits c + 1", "Warning thunk-buildup: misses c + 1"],
    );
}

#[test]
fn a_handler_tells_events_apart_and_keeps_a_total() {
    check_verdicts(
        r"
module Table (deepen, move) where
data Table = Table {depth :: Int, cursor :: !(Int, Int)}
data Key = Up | Stay
deepen :: Table -> Table
deepen table = table {depth = depth table + 1}
move :: Key -> Table -> Table
move Up (Table d (x, y)) = Table d (x, y + 1)
move Stay table = table
",
        &["Hint thunk-buildup: depth table + 1", "Hint thunk-buildup: y + 1"],
    );
}

#[test]
fn statistics_matter_if_they_keep_something_heavy() {
    check_verdicts(
        r"
data Load = Load {user :: Int, system :: Int}
summarise :: [a] -> Load
summarise xs = Load (length xs) 0
light :: IO [Int] -> IO Load
light fetch = do { numbers <- fetch; return (summarise numbers) }
heavy :: IO [[Int]] -> IO Load
heavy fetch = do { rows <- fetch; return (summarise rows) }
",
        &["Hint retention: summarise numbers", "Warning retention: summarise rows"],
    );
}

#[test]
fn frames_that_cost_little_or_are_optimised_away() {
    check_verdicts(
        r"
import Data.List (genericLength)
size :: [a] -> Integer
size xs = genericLength xs
say :: [Int] -> IO ()
say xs = do { _ <- mapM print xs; return () }
",
        &["Hint stack-growth: genericLength xs", "Hint stack-growth: mapM print xs"],
    );
}

#[test]
fn a_fold_matters_where_it_is_the_job_of_its_function() {
    check_verdicts(
        r"
module Report (mean, report) where
import Data.List (foldl')
mean :: [Int] -> Maybe Int
mean xs = case foldl' (\(s, n) x -> (s + x, n)) (0, 1) xs of (s, n) -> Just (div s n)
report :: [Int] -> IO ()
report xs = print (foldl' (\(top, n) x -> (max top x, n)) (0, 1 :: Int) xs)
",
        &["Warning thunk-buildup: s + x", "Hint thunk-buildup: max top x"],
    );
}

#[test]
fn calls_may_write_to_different_cells_of_an_array() {
    check_verdicts(
        r"
module Slots (keep) where
import Data.Array.IO
import qualified Data.Set as Set
keep :: IOArray Int (Set.Set Int) -> Int -> Int -> IO ()
keep slots from to = readArray slots from >>= \old -> writeArray slots to (Set.deleteMin old)
",
        &["Hint thunk-buildup: Set.deleteMin old"],
    );
}

#[test]
fn a_helper_gathers_results_for_other_callers() {
    check_verdicts(
        r"
send :: (Int -> IO Int) -> [Int] -> IO [Int]
send step xs = mapM step xs
flush :: (Int -> IO Int) -> [Int] -> IO ()
flush step xs = do { _ <- send step xs; return () }
",
        &["Hint stack-growth: mapM step xs"],
    );
}

#[test]
fn two_loops_of_actions_set_up_and_take_down() {
    check_verdicts(
        r"
pool :: (Int -> IO ()) -> (Int -> IO ()) -> Int -> IO ()
pool start stop n = let ids = [1 .. n] in mapM_ start ids >> mapM_ stop ids
",
        &["Hint retention: mapM_ stop ids"],
    );
}

#[test]
fn the_length_of_a_field() {
    check_verdicts(
        r"
import Data.List (genericLength)
data Row = Row Int [Double]
width :: Row -> Double
width (Row _ cells) = genericLength cells
",
        &["Hint stack-growth: genericLength cells"],
    );
}

#[test]
fn one_record_that_stays_is_a_fixed_cost() {
    check_verdicts(
        r"
module Saved (restore) where
import Data.IORef
data Saved = Saved {names :: [String], sizes :: [Int]}
restore :: IORef [String] -> IO Saved -> IO ()
restore ref load = do { saved <- load; writeIORef ref (names saved) }
",
        &["Hint retention: names saved"],
    );
}

#[test]
fn a_loop_that_returns_what_it_gathers_ends() {
    check_verdicts(
        r"
import qualified Data.Set as Set
drain :: IO (Maybe Int) -> Set.Set Int -> IO (Bool, Set.Set Int)
drain next seen = next >>= maybe (return (True, seen)) (\x -> drain next (Set.insert x seen))
",
        &["Hint thunk-buildup: Set.insert x seen"],
    );
}

#[test]
fn a_counter_in_a_large_record_matters() {
    check_verdicts(
        r"
module Site where
import Data.IORef
data Site = Site { hits :: Int, title :: String, pages :: [String] }
visit :: IORef Site -> IO ()
visit site = modifyIORef site (\s -> s { hits = hits s + 1 })
rename :: IORef Site -> String -> IO ()
rename site new = modifyIORef site (\s -> s { title = new })
",
        &[
            r"Warning thunk-buildup: modifyIORef site (\s -> s { hits = hits s + 1 })",
            r"Hint thunk-buildup: modifyIORef site (\s -> s { title = new })",
        ],
    );
}

#[test]
fn a_library_shows_what_its_fold_is_for() {
    check_verdicts(
        r"
module Report (summary, overall) where
import Data.List (foldl')
import qualified Data.Map as Map
summary :: Map.Map Int Int -> String
summary table = show (totals (Map.elems table))
totals, overall :: [Int] -> (Int, Int)
totals = foldl' (\(s, n) x -> (s + x, n)) (0, 0)
overall = foldl' (\(top, n) x -> (max top x, n)) (0, 0)
",
        &["Hint thunk-buildup: s + x", "Warning thunk-buildup: max top x"],
    );
}

#[test]
fn a_list_that_is_padded_and_cut_does_not_grow() {
    check_verdicts(
        r"
module Taps (resize) where
import Data.IORef
resize :: IORef [Int] -> Int -> IO ()
resize ref n = readIORef ref >>= \old -> writeIORef ref (take n (old ++ repeat 0))
",
        &["Warning thunk-buildup: take n (old ++ repeat 0)"],
    );
}

#[test]
fn an_index_matters_beside_a_total() {
    check(
        r"
digest :: [Int] -> Maybe (Int, Int)
digest = go 0 0
  where
    go count crc [] = Just (count, crc)
    go count crc (x : xs) = go (count + 1) (crc + x) xs
",
        expect![[r#"
            Warning at «count + 1»: `count + 1` and `crc + x` wrap `count` and `crc` in one more thunk on every round of `go`, and the loop can go round without forcing them. Memory grows with the length of the input. Put a bang on `count` and `crc`.
              «crc + x»: this builds a chain too
              «go»: the loop
              «go (count + 1) (crc + x) xs»: it goes round here with the thunk unevaluated
        "#]],
    );
}

#[test]
fn a_count_in_a_library_is_mostly_small() {
    check_verdicts(
        r"
module Scale (shrink) where
shrink :: Int -> Int -> Maybe Int
shrink 0 size = Just size
shrink steps size = shrink (steps - 1) (size `div` 10)
",
        &["Hint thunk-buildup: size `div` 10"],
    );
}
