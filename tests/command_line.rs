//! The commands, their output and their exit status.

use std::process::Stdio;

use serde_json::json;

use crate::sandbox::{Sandbox, each, items, parameters};

const PICK: &str = "module Pick where\n\npick :: Bool -> a -> a -> a\npick c a b = if c then a else b\n";
const WARNED: &str = "module Warned where\n\nfirst : S -> S\nfirst a b = a\n";
const WRONG: &str = "module Wrong where\n\nvalue = missing\n";

fn sandbox() -> Sandbox {
    Sandbox::new(&[("Pick.hs", PICK), ("Warned.hs", WARNED), ("Wrong.hs", WRONG)])
}

#[test]
fn annotate_puts_hints_inline() {
    let sandbox = Sandbox::new(&[("Twice.hs", "module Twice where\ntwice :: Int -> Int\ntwice n = n + n")]);
    let outcome = sandbox.run(&["annotate", "Twice.hs"]);
    assert_eq!(outcome.stdout, "module Twice where\ntwice :: Int -> Int\ntwice n ‹Sω› = n + n\n");
    assert_eq!((outcome.status, outcome.stderr.as_str()), (0, ""));
    assert!(sandbox.run(&["annotate", "--ascii", "Twice.hs"]).stdout.ends_with("twice n <Sw> = n + n\n"));
}

#[test]
fn the_report_has_the_promised_fields() {
    let report = sandbox().report("Pick.hs");
    let parameter = |strictness: &str, depth: Option<&str>| {
        json!({
            "strictness": strictness, "usage": "1", "depth": depth,
            "when_run": null, "at_instance": null, "unknown": false,
        })
    };
    let expected = json!({
        "name": "pick", "kind": "top", "line": 4, "column": 1, "type": "Bool -> a -> a -> a",
        "analysed": true, "assumed": false, "strictness": "L", "usage": "ω",
        "when_run": null, "at_instance": null, "unknown": false,
        "parameters": [parameter("S", Some("head")), parameter("L", None), parameter("L", None)],
    });
    assert_eq!(report["binders"][0], expected);
    assert_eq!(report["path"], "Pick.hs");
}

#[test]
fn columns_count_characters() {
    let report = Sandbox::new(&[("M.hs", "module M where\nx = (\"é😀\",\tmissing)\n")]).report("M.hs");
    let found = &report["diagnostics"][0];
    assert_eq!([&found["line"], &found["column"], &found["end_column"]], [2, 12, 19]);
}

#[test]
fn files_keep_their_order_and_folders_are_sorted() {
    let sandbox = sandbox();
    let named = sandbox.run(&["annotate", "--json", "Wrong.hs", "Pick.hs"]);
    assert_eq!((named.status, each(&named.json()["files"], "path")), (0, vec!["Wrong.hs", "Pick.hs"]));
    assert_eq!(
        each(&sandbox.run(&["check", "--json", "."]).json()["files"], "path"),
        ["Pick.hs", "Warned.hs", "Wrong.hs"]
    );
}

#[test]
fn check_exits_by_what_it_finds() {
    let sandbox = sandbox();
    let status = |arguments: &[&str]| sandbox.run(arguments).status;
    assert_eq!(status(&["check", "Pick.hs"]), 0);
    assert_eq!(status(&["check", "Warned.hs"]), 0);
    assert_eq!(status(&["check", "--deny-warnings", "Warned.hs"]), 1);
    assert_eq!(status(&["check", "Wrong.hs"]), 1);
    assert_eq!(status(&["check", "Wrong.hs", "Absent.hs"]), 2);
    assert_eq!(status(&["check"]), 2);
    assert_eq!(status(&["chekc", "Pick.hs"]), 2);
    assert_eq!(status(&[]), 2);
}

#[test]
fn check_shows_an_excerpt_and_a_summary() {
    let outcome = sandbox().run(&["check", "Pick.hs", "Wrong.hs"]);
    assert!(outcome.stdout.starts_with("error[unbound-name]: "), "{}", outcome.stdout);
    assert!(outcome.stdout.contains(" --> Wrong.hs:3:9\n  |\n3 | value = missing\n  |         ^^^^^^^"));
    assert!(outcome.stdout.ends_with("Checked 2 files: 1 error.\n"), "{}", outcome.stdout);
}

#[test]
fn sarif_names_rule_level_and_place() {
    let outcome = Sandbox::new(&[("my code/Wrong.hs", WRONG)]).run(&["check", "--format", "sarif", "my code"]);
    let run = &outcome.json()["runs"][0];
    assert_eq!(each(&run["tool"]["driver"]["rules"], "id"), ["unbound-name"]);
    assert_eq!(each(&run["results"], "level"), ["error"]);
    let expected = json!({
        "artifactLocation": {"uri": "my%20code/Wrong.hs"},
        "region": {"startLine": 3, "startColumn": 9, "endLine": 3, "endColumn": 16},
    });
    assert_eq!((outcome.status, &run["results"][0]["locations"][0]["physicalLocation"]), (1, &expected));
}

#[test]
fn no_control_character_reaches_the_terminal() {
    let source =
        "module M (main) where\nmain = missing -- \x1B]0;title\x07 \u{9B}31m\nf g = (g {- \x1B\u{9B} -} 1) 2\n";
    let sandbox = Sandbox::new(&[("M.hs", source)]);
    for command in [&["annotate"][..], &["annotate", "--json"], &["check"]] {
        let outcome = sandbox.run(&[command, &["M.hs", "\x1B[2J.hs"]].concat());
        let output = outcome.stdout + &outcome.stderr;
        assert!(output.contains("missing") && !output.contains(|c: char| c.is_control() && c != '\n'), "{output:?}");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let sandbox = Sandbox::new(&[("Long.hs", &format!("{PICK}{}", "-- more than a pipe holds\n".repeat(10_000)))]);
    let mut child =
        sandbox.command(&["annotate", "Long.hs"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_copy_of_a_library_module_is_that_module() {
    let library = concat!(env!("CARGO_MANIFEST_DIR"), "/../analysis/library");
    let report = Sandbox::new(&[]).report(&format!("{library}/Thunkscope/Base.hs"));
    assert!(items(&report["diagnostics"]).iter().all(|it| it["severity"] != "error"), "{}", report["diagnostics"]);
    assert_eq!(parameters(&report, "not"), "S1");
}

#[test]
fn completions_name_the_commands() {
    for shell in ["bash", "zsh", "fish"] {
        let outcome = Sandbox::new(&[]).run(&["completions", shell]);
        assert!(outcome.status == 0 && outcome.stdout.contains("deny-warnings"), "{shell}");
    }
}

#[test]
fn a_binding_is_not_analysed_only_if_unknown_code_cost_it_an_answer() {
    let text = "module M where\nimport Far\nsize :: Int\nsize = far 1\nparser :: Parser\nparser = far 2\n\
                next :: Int -> Int\nnext = far\nwrong :: Int\nwrong = far (not 'x')\n";
    let report = Sandbox::new(&[("M.hs", text)]).report("M.hs");
    let analysed: Vec<_> = items(&report["binders"]).iter().map(|binder| binder["analysed"] == true).collect();
    assert_eq!(analysed, [true, false, false, false]);
}
