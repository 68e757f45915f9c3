use expect_test::expect;

use super::{check, check_verdicts};

#[test]
fn right_fold_with_a_strict_operator() {
    check_verdicts(
        r"
total :: [Int] -> Int
total = foldr (+) 0
upTo :: Int -> Int
upTo n = foldr (+) 1 [1 .. n]
allOf :: [Bool] -> Bool
allOf = foldr (&&) True
",
        &["Hint stack-growth: foldr (+) 0", "Warning stack-growth: foldr (+) 1 [1 .. n]"],
    );
}

#[test]
fn recursion_that_a_library_hides() {
    check(
        r"
import Data.List (genericLength)
size :: [a] -> Double
size xs = genericLength xs
",
        expect![[r#"
            Warning at «genericLength xs»: `genericLength` keeps a stack frame for each element, since each step waits for the result of the rest. The stack grows with the length of the list. Use a strict left fold, or an accumulator with a bang.
        "#]],
    );
}

#[test]
fn results_that_are_dropped() {
    check(
        r"
dropped, used :: (Int -> IO Int) -> [Int] -> IO ()
dropped step xs = do { _ <- mapM step xs; return () }
used step xs = mapM step xs >>= print
",
        expect![[r#"
            Warning at «mapM step xs»: `mapM` keeps a stack frame and a result for each element, and the results are then dropped. Memory grows with the length of the list. Use `mapM_` from `Prelude`.
        "#]],
    );
}

#[test]
fn a_right_fold_into_a_strict_record() {
    check_verdicts(
        r"
data Span = Span !Int !Int
widen :: Int -> Span -> Span
widen x (Span low high) = Span (min low x) (max high x)
extent :: Int -> Span
extent n = foldr widen (Span 0 0) [1 .. n]
",
        &["Warning stack-growth: foldr widen (Span 0 0) [1 .. n]"],
    );
}

#[test]
fn a_total_on_the_way_back_through_an_overloaded_helper() {
    check_verdicts(
        r"
total :: IO (Maybe Int) -> IO Integer
total next = next >>= maybe (return 0) more
  where more size = total next >>= \rest -> return $! toInteger size + rest
",
        &["Warning stack-growth: total next"],
    );
}

#[test]
fn results_over_a_short_constant() {
    check_verdicts(
        r"
shards :: [Int]
shards = [0 .. 3]
broadcast :: (Int -> IO Int) -> IO ()
broadcast send = do { _ <- mapM send shards; return () }
",
        &[],
    );
}

#[test]
fn a_list_that_an_action_gave_is_in_memory() {
    check_verdicts(
        r"
given, loaded :: (Int -> IO Int) -> [Int] -> IO ()
given send xs = do { _ <- mapM send xs; return () }
loaded send xs = do { ys <- mapM send xs; _ <- mapM send ys; return () }
",
        &["Warning stack-growth: mapM send xs", "Hint stack-growth: mapM send ys"],
    );
}

#[test]
fn a_total_that_may_fail() {
    check_verdicts(
        r"
total :: [Int] -> Maybe Int
total [] = Just 0
total (x : xs) = if x < 0 then Nothing else total xs >>= \rest -> return $! x + rest
main = readLn >>= \n -> print (total [1 .. n])
",
        &["Warning stack-growth: total xs"],
    );
}

#[test]
fn a_recursion_of_ones_own_along_a_stream() {
    check_verdicts(
        r"
total, count :: [Int] -> Int
total [] = 0
total (x : xs) = x + total xs
count [] = 0
count (_ : xs) = 1 + count xs
main = readLn >>= \n -> print (total [1 .. n], count [1, 2, 3])
",
        &["Warning stack-growth: total xs"],
    );
}
