//! State that outlives a call.

use expect_test::expect;

use super::{check, check_verdicts};

#[test]
fn exported_updater_of_a_reference() {
    check(
        r"
module Meter (add, addNow, addAndRead) where
import Data.IORef
add, addNow :: IORef Int -> Int -> IO ()
add ref n = modifyIORef ref (+ n)
addNow ref n = modifyIORef' ref (+ n)
addAndRead :: IORef Int -> IO ()
addAndRead ref = bump ref >> readIORef ref >>= print
bump :: IORef Int -> IO ()
bump ref = modifyIORef ref (+ 1)
",
        expect![[r#"
            Warning at «modifyIORef ref (+ n)»: `modifyIORef` wraps the previous value in one more thunk on every call of `add`: the thunk is written to the mutable cell as it is, and nothing in the call forces it. Memory grows with the calls, until something reads the value. Use `modifyIORef'` from `Data.IORef`.
              «add»: other code can call this again and again
              «readIORef ref»: the thunks stay until a read such as this
        "#]],
    );
}

#[test]
fn state_of_an_unknown_monad() {
    check_verdicts(
        r"
{-# LANGUAGE FlexibleContexts #-}
module Count (hit, fresh) where
import Control.Monad.State
data Counts = Counts {hits :: Int, next :: Int}
hit :: MonadState Counts m => m ()
hit = modify' (\c -> c {hits = hits c + 1})
fresh :: MonadState Counts m => m Int
fresh = gets next >>= \n -> modify' (\c -> c {next = n + 2}) >> return n
",
        &["Warning thunk-buildup: hits c + 1"],
    );
}

#[test]
fn handler_of_events() {
    check_verdicts(
        r"
module Game (step) where
data Event = Tick | Hit Int
data Game = Game {score :: Int, lives :: !Int}
step :: Event -> Game -> Game
step (Hit n) game = game {score = score game + n}
step Tick game = game {lives = lives game - 1}
",
        &["Warning thunk-buildup: score game + n"],
    );
}

#[test]
fn a_value_is_no_state() {
    check_verdicts(
        r"
module Point (shift) where
data Point = Point Int Int deriving (Eq, Ord)
shift :: Int -> Point -> Point
shift d (Point x y) = Point (x + d) y
",
        &[],
    );
}

#[test]
fn callback_of_unknown_code() {
    check_verdicts(
        r"
import Data.IORef
install :: (IO () -> IO ()) -> IO ()
install onClick = newIORef (0 :: Int) >>= \clicks -> onClick (modifyIORef clicks (+ 1))
",
        &["Warning thunk-buildup: modifyIORef clicks (+ 1)"],
    );
}

#[test]
fn stages_on_a_stored_list() {
    check_verdicts(
        r"
module Recent (visit, note) where
import Data.IORef
visit, note :: IORef [Int] -> Int -> IO ()
visit ref x = modifyIORef' ref (\old -> x : filter (/= x) old)
note ref x = modifyIORef' ref (x :)
",
        &["Warning thunk-buildup: filter (/= x) old"],
    );
}

#[test]
fn chain_over_the_children_of_a_node_is_a_hint() {
    check_verdicts(
        r"
import Data.List (foldl')
data Term = Leaf Int | Pair Term Term | Not Term | All [Term] | Any [Term]
weight :: Term -> Int
weight term = case term of { Leaf n -> n; _ -> 1 }
sizes :: [Term] -> (Int, Int)
sizes = foldl' (\(s, n) term -> (s + weight term, n)) (0, 0)
",
        &["Hint thunk-buildup: s + weight term"],
    );
}

#[test]
fn log_over_io() {
    check(
        r"
import Control.Monad.Writer.Lazy
say :: String -> WriterT [String] IO ()
say text = lift (putStrLn text) >> tell [text]
",
        expect![[r#"
            Warning at «lift (putStrLn text) >> tell [text]»: This runs in the `WriterT` of `Control.Monad.Trans.Writer.Lazy`, whose every bind waits for the rest of the computation and then leaves a thunk to append the logs. Memory grows with the number of actions, even those that log nothing. Use the `WriterT` of `Control.Monad.Trans.Writer.CPS` if the log is cheap to append to, or keep the log in a strict state.
        "#]],
    );
}

#[test]
fn log_over_a_pure_monad_streams() {
    check_verdicts(
        r"
import Control.Monad.Writer.Lazy
say :: String -> Writer [String] ()
say text = tell [text] >> tell [text]
",
        &[],
    );
}

#[test]
fn the_one_place_that_reads_it_is_linked() {
    check(
        r"
module Meter (Meter, add, reading) where
import Data.IORef
data Meter = Meter {total :: IORef Int}
add :: Meter -> Int -> IO ()
add meter n = modifyIORef (total meter) (+ n)
reading :: Meter -> IO Int
reading meter = readIORef (total meter)
",
        expect![[r#"
            Warning at «modifyIORef (total meter) (+ n)»: `modifyIORef` wraps the previous value in one more thunk on every call of `add`: the thunk is written to the mutable cell as it is, and nothing in the call forces it. Memory grows with the calls, until something reads the value. Use `modifyIORef'` from `Data.IORef`.
              «add»: other code can call this again and again
              «readIORef (total meter)»: the thunks stay until a read such as this
        "#]],
    );
}

#[test]
fn a_case_that_picks_the_new_state() {
    check_verdicts(
        r"
module Room (handle) where
import Data.IORef
import qualified Data.Set as Set
data Event = Joined Int | Parted Int
handle :: IORef (Set.Set Int) -> Event -> IO ()
handle room e = do { users <- readIORef room; writeIORef room (case e of { Joined u -> users; Parted u -> Set.delete u users }) }
",
        &["Warning thunk-buildup: case e of { Joined u -> users; Parted u -> Set.delete u users }"],
    );
}

#[test]
fn a_history_of_names_that_is_cut_to_length() {
    check_verdicts(
        r"
module History (note) where
import Data.IORef
data History = History {limit :: !Int, entries :: ![String]}
note :: IORef History -> String -> IO ()
note ref line = modifyIORef' ref (\old -> old {entries = take (limit old) (line : entries old)})
",
        &["Warning thunk-buildup: take (limit old) (line : entries old)"],
    );
}

#[test]
fn the_name_in_a_state_does_not_force_the_rest() {
    check_verdicts(
        r"
module Player (score) where
import Data.IORef
data Player = Player {name :: String, points :: Int}
score :: IORef Player -> IO ()
score ref = modifyIORef' ref (\p -> p {points = points p + 1}) >> readIORef ref >>= putStrLn . name
",
        &["Warning thunk-buildup: points p + 1"],
    );
}

#[test]
fn edits_of_a_buffer() {
    check_verdicts(
        r"
module Documents (overwrite) where
import Data.IORef
import qualified Data.Text as T
data Document = Unread | Document T.Text
overwrite :: IORef Document -> T.Text -> IO ()
overwrite ref new = modifyIORef' ref edit
  where
    edit Unread = Unread
    edit (Document old) = Document (T.concat [new, T.drop (T.length new) old])
",
        &["Warning thunk-buildup: T.concat [new, T.drop (T.length new) old]"],
    );
}

#[test]
fn an_update_through_lenses_is_blamed_as_a_whole() {
    check_verdicts(
        r"
{-# LANGUAGE RankNTypes #-}
module Editor (scroll) where
import Control.Monad.State.Strict
import Data.Functor.Identity
type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
data View = View {_top :: Int}
data Editor = Editor {_view :: View}
view :: Lens Editor View
view f e = (\v -> e {_view = v}) <$> f (_view e)
top :: Lens View Int
top f v = (\t -> v {_top = t}) <$> f (_top v)
change :: ((a -> Identity a) -> s -> Identity s) -> (a -> a) -> StateT s IO ()
change l f = modify' (runIdentity . l (Identity . f))
scroll :: Int -> StateT Editor IO ()
scroll d = change (view . top) (+ d)
",
        &["Warning thunk-buildup: change (view . top) (+ d)"],
    );
}

#[test]
fn a_total_for_a_log_never_streams() {
    check_verdicts(
        r"
import Control.Monad.Writer.Strict
main :: IO ()
main = do
  n <- readLn
  print (getSum (execWriter (mapM_ (tell . Sum) [1 .. n :: Int])))
",
        &["Warning thunk-buildup: mapM_ (tell . Sum) [1 .. n :: Int]"],
    );
}
