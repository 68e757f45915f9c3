//! `thunkscope run`.

use std::io::Write;
use std::process::Stdio;

use expect_test::{Expect, expect};

use crate::sandbox::Sandbox;

/// Runs the first file.
fn check(files: &[(&str, &str)], arguments: &[&str], expected: Expect) {
    let outcome = Sandbox::new(files).run(&[&["run", files[0].0], arguments].concat());
    // The number of steps depends on how the library is written.
    let stderr = outcome.stderr.split_inclusive('\n').map(|line| match line.split_once(" violated in ") {
        Some((verdict, _)) => format!("{verdict} violated\n"),
        None => line.to_owned(),
    });
    expected.assert_eq(&format!("{}--- status {}\n{}", outcome.stdout, outcome.status, stderr.collect::<String>()));
}

#[test]
fn runs_main_with_its_arguments_and_imports() {
    let main = "import Greeting\nimport System.Environment\nmain = getArgs >>= mapM_ (putStrLn . greet)\n";
    let greeting = "module Greeting where\ngreet name = \"hello \" ++ name\n";
    check(
        &[("Main.hs", main), ("Greeting.hs", greeting)],
        &["--", "λ", "--verify"],
        expect![[r#"
        hello λ
        hello --verify
        --- status 0
    "#]],
    );
}

#[test]
fn reads_its_input_and_files() {
    let main = "main = do\n  name <- getLine\n  getContents >>= writeFile name . reverse\n  readFile name >>= putStr\n";
    let sandbox = Sandbox::new(&[("Main.hs", main)]);
    let mut child = sandbox.command(&["run", "Main.hs"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(b"out.txt\na\xCE\xBB\xFFz").unwrap();
    assert_eq!(String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap(), "z\u{FFFD}λa");
}

#[test]
fn prints_a_main_that_is_no_action() {
    check(
        &[("Main.hs", "main = sum [1 .. 10] -- no newline")],
        &[],
        expect![[r#"
        55
        --- status 0
    "#]],
    );
    check(
        &[("Main.hs", "main = not\n")],
        &[],
        expect![[r#"
        --- status 1
        error: `main` is no IO action and cannot be printed: `print` needs an instance `Show (Bool -> Bool)`, and there is none. Is an argument missing?
    "#]],
    );
    check(
        &[("Lib.hs", "module Lib where\n")],
        &[],
        expect![[r#"
        --- status 1
        error: Lib.hs has no `main`; name what to run with --eval
    "#]],
    );
}

#[test]
fn evaluates_an_expression_in_any_layout() {
    let files = [
        ("Plain.hs", "module Plain () where\nn = 20\n"),
        ("Indented.hs", "module Indented where\n    n = m where\n      m = 20\n"),
        ("Tabs.hs", "module Tabs where\n\tn = 20\r\n"),
        ("Braces.hs", "module Braces where { n = m where m = 20 }\n"),
        ("Bird.lhs", "Prose.\n\n>  n = 20\n\nMore prose."),
        ("Latex.lhs", "\\begin{code}\nn = 20\n\\end{code}\nProse."),
        ("Shadow.hs", "n = 20\nprint = ()\n"),
    ];
    let sandbox = Sandbox::new(&files);
    for (path, _) in files {
        let outcome = sandbox.run(&["run", path, "--eval", "let a = n\n    b = 1\nin a + b -- comment"]);
        assert_eq!((outcome.stdout.as_str(), outcome.status), ("21\n", 0), "{path}: {}", outcome.stderr);
    }
    check(
        &files,
        &["--eval", "mapM_ print [n, n]"],
        expect![[r#"
        20
        20
        --- status 0
    "#]],
    );
}

#[test]
fn reports_against_the_expression() {
    let files = [("Main.hs", "n = 1\n")];
    check(
        &files,
        &["--eval", "n + missing"],
        expect![[r#"
        --- status 1
        error[unbound-name]: `missing` is not in scope. Define it or import it.
         --> --eval:1:5
          |
        1 | n + missing
          |     ^^^^^^^
    "#]],
    );
    check(
        &files,
        &["--eval", "n + head []"],
        expect![[r#"
        --- status 1
        error: Prelude.head: empty list
         --> --eval:1:5
          |
        1 | n + head []
          |     ^^^^^^^
    "#]],
    );
}

#[test]
fn a_failure_shows_its_place() {
    check(
        &[("Main.hs", "f (Just x) = x\nmain = putStrLn \"before\" >> putStrLn (f Nothing)\n")],
        &[],
        expect![[r#"
        before
        --- status 1
        error: no equation of `f` matches
         --> Main.hs:1:1
          |
        1 | f (Just x) = x
          | ^
    "#]],
    );
    check(
        &[("Main.hs", "bad = missing\nmain = putStrLn \"before\" >> bad\n")],
        &[],
        expect![[r#"
        before
        --- status 1
        error: cannot run `bad`, because its definition has an error
         --> Main.hs:2:29
          |
        2 | main = putStrLn "before" >> bad
          |                             ^^^
        error[unbound-name]: `missing` is not in scope. Define it or import it.
         --> Main.hs:1:7
          |
        1 | bad = missing
          |       ^^^^^^^
    "#]],
    );
    check(
        &[("Main.hs", "import System.Exit\nmain = exitWith (ExitFailure 3)\n")],
        &[],
        expect![[r#"
        --- status 1
        error: the program exited with status 3
    "#]],
    );
}

#[test]
fn limits_are_options() {
    let files = [("Main.hs", "grow xs = grow (() : xs)\nmain = grow []\n")];
    check(
        &files,
        &["--max-steps", "1000"],
        expect![[r#"
        --- status 1
        error: stopped at the limit of 1000 steps
         --> Main.hs:1:11
          |
        1 | grow xs = grow (() : xs)
          |           ^^^^^^^^^^^^^^
    "#]],
    );
    check(
        &files,
        &["--max-heap", "64k"],
        expect![[r#"
        --- status 1
        error: stopped at the heap limit of 64 KiB
         --> Main.hs:1:11
          |
        1 | grow xs = grow (() : xs)
          |           ^^^^^^^^^^^^^^
    "#]],
    );
    check(
        &files,
        &["--max-heap", "much"],
        expect![[r#"
        --- status 2
        error: invalid value 'much' for '--max-heap <SIZE>': expected a size such as 500K, 64M or 2G

        For more information, try '--help'.
    "#]],
    );
}

const PICK: &str = "\
pick :: Bool -> Int -> Int -> Int
pick c x y = if c then x + x else y
main = print (pick True a b) where
  a = 1 + 2
  b = 3 + 4
";

#[test]
fn verifies_and_profiles() {
    check(
        &[("Main.hs", PICK)],
        &["--verify"],
        expect![[r#"
        6
        --- status 0

        claim    exercised  checks  violated
        S                2       2         0
        depth            0       0         0
        1                5       5         0
        0                0       0         0
        callees          0       0         0
        S (run)          1       1         0
        No claim was violated
    "#]],
    );
    check(
        &[("Main.hs", PICK)],
        &["--profile"],
        expect![[r#"
        6
        --- status 0

        place         variable  hint  thunks  never  once  more
        Main.hs:2:6   c         S1         1      0     1     0
        Main.hs:2:8   x         Lω         1      0     0     1
        Main.hs:2:10  y         L1         1      1     0     0
        Main.hs:4:3   a         Lω         1      0     0     1
        Main.hs:5:3   b         L1         1      1     0     0

        Proved `1` or `0`, of the thunks demanded at most once: 3 of 3 (100.0%)
        Among those that `let` and `where` make: 1 of 1 (100.0%)
    "#]],
    );
}

#[test]
fn a_wrong_signature_is_a_failed_assumption() {
    let main = "\
{- STRICTNESS first : S -> S -}
first :: Int -> Int -> Int
first x _ = x
main = print (let y = 2 in first 1 y)
";
    check(
        &[("Main.hs", main)],
        &["--verify"],
        expect![[r#"
        1
        --- status 1
        error[failed-assumption]: `y` is assumed by a strictness signature to be S, but its scope was evaluated without forcing it
         --> Main.hs:4:19
          |
        4 | main = print (let y = 2 in first 1 y)
          |                   ^ the claim is about this
          |
         ::: Main.hs:4:34
          |
        4 | main = print (let y = 2 in first 1 y)
          |                                  - the result comes from here

        claim    exercised  checks  violated
        S                3       3         1
        depth            0       0         0
        1                2       2         0
        0                2       2         0
        callees          0       0         0
        1 claim was violated
    "#]],
    );
}

/// Each `.stdout` is what GHC 9.0.2 prints.
#[test]
fn the_library_runs_as_ghcs_does() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/library");
    for entry in std::fs::read_dir(folder).unwrap() {
        let program = entry.unwrap().path();
        if program.extension().is_some_and(|extension| extension == "hs") {
            let outcome = Sandbox::new(&[]).run(&["run", program.to_str().unwrap()]);
            let expected = std::fs::read_to_string(program.with_extension("stdout")).unwrap();
            assert_eq!((outcome.stdout, outcome.status), (expected, 0), "{program:?}: {}", outcome.stderr);
        }
    }
}
