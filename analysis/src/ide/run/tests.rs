//! Source text in, what the run prints and reports out.

use std::fmt::Write;

use expect_test::{Expect, expect};

use super::*;
use crate::eval::interface::{Outcome, Verify};
use crate::source::FileRange;
use crate::{core, testing};

fn excerpt(db: &dyn Db, place: Option<FileRange>) -> String {
    let Some(FileRange { file, range }) = place else { return "nowhere".to_owned() };
    let text = db.source(file).text(db);
    let line = text[..range.start().into()].matches('\n').count() + 1;
    format!("{line}:`{}`", text[range].lines().next().unwrap_or_default())
}

/// Runs `main`, after `tamper` has had its way with the claims about each of the file's bindings.
fn transcript(text: &str, options: &RunOptions, tamper: &(dyn Fn(&dyn Db, BindingId, &mut Claims) + Sync)) -> String {
    testing::with_file(text, |db, file| {
        let tampered = |binding: BindingId| {
            let mut claims = claims(db, binding);
            if binding.file() == file {
                tamper(db, binding, &mut claims);
            }
            claims
        };
        let mut output = Vec::new();
        let report = eval::run(db, top_level(db, file, "main").unwrap(), &tampered, options, &mut output);
        let mut text = String::from_utf8(output).unwrap();
        match &report.outcome {
            Outcome::Finished => Ok(()),
            Outcome::Exited(status) => writeln!(text, "exit {status}"),
            Outcome::Failed(it) => writeln!(text, "{:?} at {}: {}", it.kind, excerpt(db, it.place), it.message),
        }
        .unwrap();
        for it in &report.violations {
            writeln!(text, "{} ({}, {})", it.message, excerpt(db, it.claim), excerpt(db, it.witness)).unwrap();
        }
        text
    })
}

fn verified() -> RunOptions {
    RunOptions { verify: Verify::Everything, ..RunOptions::default() }
}

/// Verifying must find nothing, and change nothing.
fn check_within(max_heap: usize, text: &str, expected: Expect) {
    let plain = transcript(text, &RunOptions { max_heap, ..RunOptions::default() }, &|_, _, _| {});
    expected.assert_eq(&plain);
    assert_eq!(transcript(text, &RunOptions { max_heap, ..verified() }, &|_, _, _| {}), plain);
}

fn check(text: &str, expected: Expect) {
    check_within(RunOptions::default().max_heap, text, expected);
}

/// Runs with these claims about the named variable and no others about the file.
fn check_claims(text: &str, name: &str, claimed: LocalClaims, expected: Expect) {
    let tamper = |db: &dyn Db, binding: BindingId, claims: &mut Claims| {
        *claims = Claims::default();
        let (Some(core), Some(body)) = (core::core(db, binding), names::body(db, binding)) else { return };
        for (id, local) in core.locals.iter() {
            if local.binder.is_some_and(|binder| body.binders[binder].name == name) {
                claims.locals.insert(id, claimed.clone());
            }
        }
    };
    // A small heap, so that the claims have to survive collections.
    expected.assert_eq(&transcript(text, &RunOptions { max_heap: 128 << 10, ..verified() }, &tamper));
}

const NOTHING: Claim = Claim { forced: None, demands: None, assumed: false };
const STRICT: Claim = Claim { forced: Some(Extent::Head), ..NOTHING };
const SPINE: Claim = Claim { forced: Some(Extent::Spine), ..NOTHING };
const ELEMENTS: Claim = Claim { forced: Some(Extent::Elements), ..NOTHING };
const ONCE: Claim = Claim { demands: Some(Bound::Once), ..NOTHING };
const NEVER: Claim = Claim { demands: Some(Bound::Never), ..NOTHING };

fn own(claim: Claim) -> LocalClaims {
    LocalClaims { own: claim, parameters: Vec::new() }
}

fn parameters(claims: &[Claim]) -> LocalClaims {
    LocalClaims { own: NOTHING, parameters: claims.to_vec() }
}

#[test]
fn evaluates_lazily_and_shares() {
    check(
        "fibs = 0 : 1 : zipWith (+) fibs (tail fibs)\n\
         main = print (fibs !! 100, fst (1, undefined), take 3 (let xs = 'a' : xs in xs))",
        expect![[r#"
            (354224848179261915075,1,"aaa")
        "#]],
    );
}

#[test]
fn computes_with_each_kind_of_number() {
    check(
        "main = do\n  print (maxBound + 1 :: Int, (-7) `divMod` 2 :: (Int, Int), (-7) `quotRem` 2)\n  \
         print (2 ^ 62, 2 ^ 64 - 2 ^ 64, (-3) ^ 41 `mod` 2 ^ 64, fromInteger (2 ^ 64 + 5) :: Int)\n  \
         print (0.1 + 0.2, 1 / 0, 1e-2, 1 / 3 :: Float, round 2.5, decodeFloat 5e-324, fromIntegral (10 ^ 25) * 1.0)\n  \
         print [case n of { 4611686018427387904 -> 1; 0 -> 2; _ -> 3 } | n <- [2 ^ 62, 0, 2 ^ 63]]",
        expect![[r#"
            (-9223372036854775808,(-4,1),(-3,-1))
            (4611686018427387904,0,420491770248316829,5)
            (0.30000000000000004,Infinity,1.0e-2,0.33333334,2,(4503599627370496,-1126),1.0e25)
            [1,2,3]
        "#]],
    );
}

#[test]
fn passes_dictionaries() {
    check(
        "{-# LANGUAGE ExistentialQuantification, RankNTypes #-}\n\
         data Box = forall a. Show a => Box a\n\
         nest :: Show a => Int -> a -> String\n\
         nest 0 x = show x\n\
         nest n x = nest (n - 1) [x]\n\
         both :: (forall a. Show a => a -> String) -> String\n\
         both f = f 'a' ++ f True\n\
         main = do\n  let twice x = x + x\n  \
         print ([show x | Box x <- [Box 1, Box \"a\"]], nest 3 (), both show, twice 1, twice 1.5)",
        expect![[r#"
            (["1","\"a\""],"[[[()]]]","'a'True",2,3.0)
        "#]],
    );
}

#[test]
fn catches_exceptions_and_throws_them_again() {
    check(
        "import Control.Exception\nimport Data.IORef\nimport System.Exit\n\
         data Mine = Mine Int deriving Show\ninstance Exception Mine\n\
         data Other = Other deriving Show\ninstance Exception Other\n\
         main = do\n  let bad = 1 `div` 0 :: Int\n  count <- newIORef 0\n  \
         let attempt = print bad `catch` \\e -> modifyIORef count (+ 1) >> print (e :: ArithException)\n  \
         attempt >> attempt >> readIORef count >>= print\n  \
         (throwIO (Mine 3) `catch` \\Other -> print 0) `catch` \\(Mine n) -> print n\n  exitWith (ExitFailure 4)",
        expect![[r#"
            divide by zero
            divide by zero
            2
            3
            exit 4
        "#]],
    );
}

#[test]
fn failures_name_the_innermost_place_in_the_users_code() {
    check(
        "f :: Int -> Int\nf 0 = 1\nmain = print (f 2)",
        expect![[r#"
        NoMatch at 2:`f`: no equation of `f` matches
    "#]],
    );
    check(
        "first xs = 1 + head xs\nmain = print (first [])",
        expect![[r#"
        Error at 1:`head xs`: Prelude.head: empty list
    "#]],
    );
    check(
        "main = putStr \"a\" >> print (1 + error (\"no \" ++ show 1))",
        expect![[r#"
        aError at 1:`error ("no " ++ show 1)`: no 1
    "#]],
    );
    check(
        "main = print (let x = x + 1 in x :: Int)",
        expect![[r#"
        Loop at 1:`x + 1`: this value depends on itself: <<loop>>
    "#]],
    );
    check(
        "main = ioError (userError \"no\")",
        expect![[r#"
        Error at 1:`ioError (userError "no")`: user error (no)
    "#]],
    );
    check(
        "message = error message\nmain = putStr message",
        expect![[r#"
        Error at 1:`message`: an exception whose own message throws an exception
    "#]],
    );
    check(
        "foreign import ccall \"abs\" size :: Int -> Int\nmain = print (size 1)",
        expect![[r#"
        Unavailable at 2:`size 1`: cannot run `size`, because it is only declared: it has a type and no body
    "#]],
    );
}

#[test]
fn a_file_with_errors_runs_as_far_as_it_avoids_them() {
    check(
        "good = 1\nbad = not 'a'\nmain = print good >> print bad",
        expect![[r#"
        1
        Broken at 3:`print bad`: cannot run `show`, because an error or an unknown import hides its instance
    "#]],
    );
}

#[test]
fn limits_stop_the_run() {
    let options = RunOptions { max_steps: Some(10_000), ..RunOptions::default() };
    expect![[r#"
        StepLimit at 1:`spin n`: stopped at the limit of 10000 steps
    "#]]
    .assert_eq(&transcript("spin n = spin n\nmain = spin ()", &options, &|_, _, _| {}));
    let options = RunOptions { max_heap: 1 << 20, ..RunOptions::default() };
    for main in ["print (let f n = 1 + f n in f ())", "print (foldl (+) 0 [1 ..])", "print (iterate (^ 2) 2 !! 99)"] {
        let text = transcript(&format!("main = {main}"), &options, &|_, _, _| {});
        assert!(text.starts_with("HeapLimit at 1:") && text.ends_with("heap limit of 1 MiB\n"), "{text}");
    }
}

#[test]
fn recursion_may_be_deep() {
    check(
        "main = print (foldr (+) 0 [1 .. 100000 :: Int], foldl (+) 0 [1 .. 100000 :: Int])",
        expect![[r#"
        (5000050000,5000050000)
    "#]],
    );
}

#[test]
fn streaming_takes_constant_space() {
    check_within(
        128 << 10,
        "count :: Int -> Int -> [Int] -> Int\n\
         count last n [] = n + last\n\
         count last n (x : xs) = n `seq` count last (n + x) xs\n\
         main = do\n  print (count 1 0 [1 .. 20000], all (> 0) [1 .. 20000 :: Int])\n  \
         mapM_ (\\n -> let knot = n : knot in knot !! 2 `seq` return ()) [1 .. 10000 :: Int]",
        expect![[r#"
            (200010001,True)
        "#]],
    );
}

const PICK: &str = "pick c x y = if c then x + x else y\nmain = let n = 1 :: Int in n `seq` print (pick True 2 n)";

#[test]
fn a_false_strictness_claim_is_caught_though_the_argument_was_evaluated() {
    check_claims(
        PICK,
        "pick",
        parameters(&[STRICT, STRICT, STRICT]),
        expect![[r#"
        4
        argument 3 of `pick` is marked S, but a call returned without forcing it (1:`pick`, 2:`pick True 2 n`)
    "#]],
    );
    check_claims(
        PICK,
        "y",
        own(STRICT),
        expect![[r#"
        4
        `y` is marked S, but its scope was evaluated without forcing it (1:`y`, 1:`x + x`)
    "#]],
    );
    check_claims(
        PICK,
        "y",
        own(Claim { assumed: true, ..STRICT }),
        expect![[r#"
        4
        `y` is assumed by a strictness signature to be S, but its scope was evaluated without forcing it (1:`y`, 1:`x + x`)
    "#]],
    );
}

#[test]
fn a_false_usage_claim_is_caught() {
    check_claims(
        PICK,
        "pick",
        parameters(&[ONCE, ONCE, NEVER]),
        expect![[r#"
        4
        argument 2 of `pick` is marked 1, but it was demanded a second time (1:`pick`, 1:`x + x`)
    "#]],
    );
    check_claims(
        PICK,
        "c",
        own(NEVER),
        expect![[r#"
        4
        `c` is marked 0, but it was demanded (1:`c`, 1:`c`)
    "#]],
    );
    check_claims(
        "n = 1 :: Int\nmain = print (n + n)",
        "n",
        own(ONCE),
        expect![[r#"
        2
        `n` is marked 1, but it was demanded a second time (1:`n`, 2:`n`)
    "#]],
    );
}

#[test]
fn usage_counts_demands_on_the_thunk_and_not_uses_of_its_value() {
    check_claims(
        "f x = let y = id x in y + y\nmain = print (f 1)",
        "x",
        own(ONCE),
        expect![[r#"
        2
    "#]],
    );
    check_claims(
        "data P = P !Int\nf x = case P x of P y -> y + y\nmain = print (f 1)",
        "x",
        own(ONCE),
        expect![[r#"
        2
    "#]],
    );
    check_claims(
        "data P = P Int\nf x = case P x of P y -> y + y\nmain = print (f 1)",
        "x",
        own(ONCE),
        expect![[r#"
        2
        `x` is marked 1, but it was demanded a second time (2:`x`, 2:`y + y`)
    "#]],
    );
}

#[test]
fn claims_about_point_free_functions_are_checked() {
    check_claims(
        "f :: Int -> Int -> Int\nf = const\nmain = print (f 1 2)",
        "f",
        parameters(&[NEVER, STRICT]),
        expect![[r#"
        1
        argument 1 of `f` is marked 0, but it was demanded (2:`f`, 3:`f 1 2`)
        argument 2 of `f` is marked S, but a call returned without forcing it (2:`f`, 3:`f 1 2`)
    "#]],
    );
}

#[test]
fn a_scope_goes_on_into_its_fallback() {
    let text = "f :: Bool -> Int -> Int\nf c x | c = x\nf _ _ = 0\nmain = print (f True 1) >> print (f False 1)";
    check_claims(
        text,
        "x",
        own(STRICT),
        expect![[r#"
        1
        0
        `x` is marked S, but its scope was evaluated without forcing it (2:`x`, 3:`0`)
    "#]],
    );
}

#[test]
fn a_false_depth_claim_is_caught() {
    let list =
        "size :: [Int] -> Int\nsize xs = length xs\nfirst xs = head xs\nmain = print (size [1, 2], first \"ab\")";
    check_claims(
        list,
        "size",
        parameters(&[SPINE]),
        expect![[r#"
        (2,'a')
    "#]],
    );
    check_claims(
        list,
        "size",
        parameters(&[ELEMENTS]),
        expect![[r#"
        (2,'a')
        argument 1 of `size` is marked strict in its elements, but a call returned without forcing all of them (2:`size`, 4:`size [1, 2]`)
    "#]],
    );
    check_claims(
        list,
        "first",
        parameters(&[SPINE]),
        expect![[r#"
        (2,'a')
        argument 1 of `first` is marked strict in its spine, but a call returned without forcing all of it (3:`first`, 4:`first "ab"`)
    "#]],
    );
    let rose = "data Rose = Rose Int [Rose]\nwidth (Rose _ kids) = length kids\n\
                size (Rose _ kids) = 1 + sum (map size kids)\n\
                main = print (width (Rose 1 [Rose 2 []]), size (Rose 1 [Rose 2 []]))";
    check_claims(
        rose,
        "width",
        parameters(&[SPINE]),
        expect![[r#"
        (1,2)
        argument 1 of `width` is marked strict in its spine, but a call returned without forcing all of it (2:`width`, 4:`width (Rose 1 [Rose 2 []])`)
    "#]],
    );
    check_claims(
        rose,
        "size",
        parameters(&[SPINE]),
        expect![[r#"
        (1,2)
    "#]],
    );
}

#[test]
fn an_element_that_is_the_result_counts_as_evaluated() {
    check_claims(
        "only [x] = x\nmain = print (only [1 + 2])",
        "only",
        parameters(&[ELEMENTS]),
        expect![[r#"
        3
    "#]],
    );
}

#[test]
fn false_claims_are_caught_at_the_end_of_a_long_loop() {
    let text = "go :: Int -> Int -> [Int] -> Int\ngo twice unused (x : xs) | x < 20000 = go twice unused xs\n\
                go twice _ _ = twice + twice\nmain = print (go 1 2 [1 ..])";
    check_claims(
        text,
        "go",
        parameters(&[ONCE, STRICT, SPINE]),
        expect![[r#"
        2
        argument 1 of `go` is marked 1, but it was demanded a second time (2:`go`, 3:`twice + twice`)
        argument 3 of `go` is marked strict in its spine, but a call returned without forcing all of it (2:`go`, 2:`go twice unused xs`)
        argument 2 of `go` is marked S, but a call returned without forcing it (2:`go`, 2:`go twice unused xs`)
    "#]],
    );
}

#[test]
fn a_callee_outside_the_closed_set_is_caught() {
    let text = "add x y = x + y :: Int\nsub x y = x - y :: Int\nmain = print [f 1 | f <- [add 1, sub 1]]";
    let tamper = |db: &dyn Db, binding: BindingId, claims: &mut Claims| {
        let add = core::ir::FunctionId {
            binding: top_level(db, binding.file(), "add").unwrap(),
            label: core::ir::Label::Root,
        };
        for expr in core::core(db, binding).iter().flat_map(|core| core.exprs.values()) {
            if let core::ir::Expr::Apply { call: Some(call), .. } = expr {
                claims.callees.insert(*call, vec![add]);
            }
        }
    };
    expect![[r#"
        [2,0]
        this call applied `sub`, which is not in its closed set of callees (3:`f`, 2:`sub x y = x - y :: Int`)
    "#]]
    .assert_eq(&transcript(text, &verified(), &tamper));
}

#[test]
fn numbers_are_read_by_code_that_is_not_analysed() {
    check(
        r#"main = print (read "2.5e1" :: Double, read " (-3)" :: Int, reads "7 x" :: [(Word, String)])"#,
        expect![[r#"
            (25.0,-3,[(7," x")])
        "#]],
    );
}

#[test]
fn an_mvar_holds_one_value_or_none() {
    check(
        "import Control.Concurrent.MVar\nmain = do\n  var <- newMVar 'a'\n  modifyMVar_ var (return . succ)\n  \
         tryPutMVar var 'z' >>= print\n  takeMVar var >>= print\n  tryTakeMVar var >>= print\n",
        expect![[r#"
            False
            'b'
            Nothing
        "#]],
    );
}
