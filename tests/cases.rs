//! Compares the report with the `-- expect` comments of the programs in `tests/cases`.
//!
//! | Comment | What must hold on its line |
//! | --- | --- |
//! | `-- expect f(S1, Lω)` | the parameters of `f`; `?` leaves a position open |
//! | `-- expect f(S1:spine)` | also how deep the argument is forced |
//! | `-- expect x = Sω` | a binding's own strictness and usage |
//! | `-- expect g -> {inc, Fallback, *}` | what the call of `g` may apply; `*` is a function from outside |
//! | `-- label Fallback` | names the lambda on this line |
//! | `-- expect diagnostic CODE` | a diagnostic starts here; any other error or warning is a failure |

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::sandbox::{Sandbox, items};

macro_rules! folders {
    ($($folder:ident)*) => {
        $(
            #[test]
            fn $folder() {
                check_folder(stringify!($folder));
            }
        )*

        #[test]
        fn every_folder_has_a_test() {
            for folder in entries(&cases()).iter().filter(|path| path.is_dir()) {
                assert!([$(stringify!($folder)),*].iter().any(|name| folder.ends_with(name)), "{folder:?}");
            }
        }
    };
}

folders!(corners core language leaks precision);

/// From the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    Holds,
    Imprecise,
    Missing,
    Unsound,
}

/// A verdict, and the answer that it is about.
type Finding = (Verdict, String);

struct Directive<'a> {
    line: usize,
    keyword: &'a str,
    text: &'a str,
}

struct Case<'a> {
    directives: Vec<Directive<'a>>,
    report: Value,
}

fn cases() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/cases")
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let paths: BTreeSet<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.into_iter().collect()
}

fn check_folder(name: &str) {
    let mut failures = Vec::new();
    let mut claims = 0;
    for path in entries(&cases().join(name)).iter().filter(|path| path.to_string_lossy().ends_with("hs")) {
        let name = path.file_name().unwrap().to_str().unwrap();
        let source = fs::read_to_string(path).unwrap();
        let case = Case::run(name, &source);
        claims += case.claims().count();
        failures.extend(case.failures().into_iter().map(|failure| format!("{name}:{failure}")));
    }
    assert!(claims > 0, "no claims in {name}");
    assert!(failures.is_empty(), "{} failures on {claims} claims:\n{}", failures.len(), failures.join("\n"));
}

impl<'a> Case<'a> {
    /// The binary sees the program alone and without its directives.
    fn run(name: &str, source: &'a str) -> Self {
        let mut directives = Vec::new();
        let mut program = String::new();
        for (line, mut code) in (1..).zip(source.lines()) {
            while let Some(start) = code.rfind("-- expect ").max(code.rfind("-- label ")) {
                let (keyword, text) = code[start + "-- ".len()..].split_once(' ').unwrap();
                directives.push(Directive { line, keyword, text: text.trim() });
                code = &code[..start];
            }
            program.extend([code.trim_end(), "\n"]);
        }
        Self { directives, report: Sandbox::new(&[(name, &program)]).report(name) }
    }

    fn claims(&self) -> impl Iterator<Item = &Directive<'a>> {
        self.directives.iter().filter(|directive| directive.keyword == "expect")
    }

    fn failures(&self) -> Vec<String> {
        let mut failures = Vec::new();
        for claim in self.claims() {
            let (verdict, got) = self.judge(claim).unwrap_or((Verdict::Missing, "nothing".to_owned()));
            if verdict != Verdict::Holds {
                failures.push(format!("{}: {verdict:?}: expected {}, got {got}", claim.line, claim.text));
            }
        }
        for it in items(&self.report["diagnostics"]) {
            let expects = |claim: &Directive<'_>| {
                it["line"] == claim.line && claim.text.strip_prefix("diagnostic ") == it["code"].as_str()
            };
            if (it["severity"] == "error" || it["severity"] == "warning") && !self.claims().any(expects) {
                failures.push(format!("{}: Unexpected: {}: {}", it["line"], it["code"], it["message"]));
            }
        }
        failures
    }

    fn judge(&self, claim: &Directive<'_>) -> Option<Finding> {
        let on_line = |section: &str, key: &str, value: &str| {
            items(&self.report[section]).iter().find(|item| item["line"] == claim.line && item[key] == value)
        };
        if let Some(code) = claim.text.strip_prefix("diagnostic ") {
            return on_line("diagnostics", "code", code).map(|_| (Verdict::Holds, String::new()));
        }
        if let Some((head, wanted)) = claim.text.split_once(" -> {") {
            return Some(self.judge_call(wanted.trim_end_matches('}'), on_line("calls", "head", head)?));
        }
        if let Some((name, wanted)) = claim.text.split_once(" = ") {
            return Some(judge_values(wanted, std::slice::from_ref(on_line("binders", "name", name)?)));
        }
        let (name, wanted) = claim.text.split_once('(').expect("a claim in a known form");
        Some(judge_values(wanted.trim_end_matches(')'), items(&on_line("binders", "name", name)?["parameters"])))
    }

    fn judge_call(&self, wanted: &str, call: &Value) -> Finding {
        let label = |callee: &Value| {
            let label = self.directives.iter().find(|it| it.keyword == "label" && callee["line"] == it.line);
            label.map_or("λ", |label| label.text)
        };
        let callees = items(&call["callees"]).iter().map(|it| it["name"].as_str().unwrap_or_else(|| label(it)));
        let got: BTreeSet<_> = callees.chain((call["open"] == true).then_some("*")).collect();
        let wanted: BTreeSet<_> = wanted.split(", ").collect();
        let verdict = match got == wanted {
            true => Verdict::Holds,
            false if got.is_superset(&wanted) || got.contains("*") => Verdict::Imprecise,
            false => Verdict::Unsound,
        };
        (verdict, format!("{got:?}"))
    }
}

fn judge_values(wanted: &str, got: &[Value]) -> Finding {
    let wanted: Vec<_> = wanted.split(", ").collect();
    let worst = wanted.iter().zip(got).map(|(wanted, got)| judge_value(wanted, got)).max();
    let show = |value: &Value| ["strictness", "usage", "depth"].map(|key| value[key].as_str().unwrap_or("")).concat();
    let verdict = worst.filter(|_| wanted.len() == got.len()).unwrap_or(Verdict::Missing);
    (verdict, got.iter().map(show).collect::<Vec<_>>().join(", "))
}

fn judge_value(wanted: &str, got: &Value) -> Verdict {
    let (annotation, depth) = wanted.split_once(':').unwrap_or((wanted, "?"));
    let (strictness, usage) = annotation.split_at(1);
    let depth = if got["strictness"] == "S" { depth } else { "?" };
    compare(&["S", "L"], strictness, got["strictness"].as_str())
        .max(compare(&["0", "1", "ω"], usage, got["usage"].as_str()))
        .max(compare(&["elements", "spine", "head"], depth, got["depth"].as_str().or(Some("head"))))
}

/// `scale` runs from the strongest claim to the weakest.
fn compare(scale: &[&str], wanted: &str, got: Option<&str>) -> Verdict {
    let rank = |value: &str| scale.iter().position(|step| *step == value);
    match got.and_then(rank) {
        _ if wanted == "?" => Verdict::Holds,
        None => Verdict::Missing,
        got if got == rank(wanted) => Verdict::Holds,
        got if got < rank(wanted) => Verdict::Unsound,
        _ => Verdict::Imprecise,
    }
}

#[test]
fn a_wrong_expectation_fails() {
    let source = "module M where\nf x y = x -- expect f(L1, L0)\ng x y = x -- expect g(S1, S0)\nh = missing\n";
    let failures = Case::run("M.hs", source).failures();
    let kinds: Vec<_> = failures.iter().map(|failure| failure.split(": ").nth(1).unwrap()).collect();
    assert_eq!(kinds, ["Unsound", "Imprecise", "Unexpected"], "{failures:?}");
}
