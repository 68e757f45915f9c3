//! State that is read often has no long chains.

use super::check_verdicts;

/// A module with a lazy counter, and these other declarations.
fn check_meter(rest: &str, severity: &str) {
    let text = format!(
        "module Meter where\nimport Control.Monad\nimport Data.IORef\n\
         data Meter = Meter {{total :: IORef Int, other :: IORef Int}}\n\
         add :: Meter -> IO ()\nadd meter = modifyIORef (total meter) (+ 1)\n{rest}"
    );
    check_verdicts(&text, &[&format!("{severity} thunk-buildup: modifyIORef (total meter) (+ 1)")]);
}

#[test]
fn a_report_is_rare() {
    check_meter("report m = readIORef (total m) >>= print", "Warning");
}

#[test]
fn a_test_is_routine() {
    check_meter("guarded m = do { n <- readIORef (total m); when (n > 9) (print n) }", "Hint");
}

#[test]
fn a_loop_is_routine() {
    check_meter("watch m = forever (getLine >> readIORef (total m) >>= print) :: IO ()", "Hint");
}

#[test]
fn a_getter_counts_once_for_each_use() {
    let getter = "get m = readIORef (total m)\na m = get m >>= print\nb m = get m >>= print\n";
    check_meter(getter, "Warning");
    check_meter(&format!("{getter}c m = get m >>= print"), "Hint");
}

#[test]
fn another_cell_of_the_same_type_does_not_count() {
    check_meter("guarded m = do { n <- readIORef (other m); when (n > 9) (print n) }", "Warning");
}

#[test]
fn a_cell_that_a_pattern_names() {
    check_meter("guarded (Meter cell _) = do { n <- readIORef cell; when (n > 9) (print n) }", "Hint");
}

#[test]
fn a_field_is_read_by_itself_and_not_with_its_record() {
    check_verdicts(
        r"
module Stats where
import Data.IORef
data Stats = Stats {hits :: Int, misses :: Int}
hit, miss :: IORef Stats -> IO ()
hit ref = modifyIORef' ref (\s -> s {hits = hits s + 1})
miss ref = modifyIORef' ref (\s -> s {misses = misses s + 1})
alarm :: Stats -> String
alarm s = if misses s > 9 then show (misses s) else []
",
        &["Warning thunk-buildup: hits s + 1", "Hint thunk-buildup: misses s + 1"],
    );
}

#[test]
fn one_warning_for_one_cell() {
    check_verdicts(
        r"
module Jobs (Jobs, start, finish) where
import Data.IORef
import qualified Data.Set as Set
data Jobs = Jobs {running :: IORef (Set.Set Int)}
start, finish :: Jobs -> Int -> IO ()
start jobs job = modifyIORef (running jobs) (Set.insert job)
finish jobs job = modifyIORef (running jobs) (Set.delete job)
",
        &[
            "Warning thunk-buildup: modifyIORef (running jobs) (Set.insert job)",
            "Hint thunk-buildup: modifyIORef (running jobs) (Set.delete job)",
        ],
    );
}

#[test]
fn what_another_module_declares_has_readers_out_of_view() {
    check_verdicts(
        r"-- file: Types.hs
module Types where
import Data.IORef
import qualified Data.Set as Set
data Server = Server {clients :: IORef (Set.Set Int), served :: IORef Int}
-- file: Serve.hs
module Serve where
import Data.IORef
import qualified Data.Set as Set
import Types
leave, serve :: Server -> Int -> IO ()
leave server client = modifyIORef (clients server) (Set.delete client)
serve server n = modifyIORef (served server) (+ n)
",
        &[
            "Hint thunk-buildup: modifyIORef (clients server) (Set.delete client)",
            "Warning thunk-buildup: modifyIORef (served server) (+ n)",
        ],
    );
}
