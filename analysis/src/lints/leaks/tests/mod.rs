mod chains;
mod cost;
mod quiet;
mod readers;
mod retention;
mod stack;
mod state;

use std::fmt::Write as _;

use expect_test::{Expect, expect};

use crate::source::Db;
use crate::{testing, types};

/// Shows each leak with the text that it and its related places stand on.
fn check(text: &str, expected: Expect) {
    let actual = testing::with_file(text, |db, file| {
        assert_eq!([crate::names::diagnostics(db, file), types::diagnostics(db, file)].concat(), []);
        let (source, mut shown) = (db.source(file).text(db), String::new());
        for leak in super::leaks(db, file) {
            writeln!(shown, "{:?} at «{}»: {}", leak.severity, &source[leak.range], leak.message).unwrap();
            for related in &leak.related {
                writeln!(shown, "  «{}»: {}", &source[related.place.range], related.message).unwrap();
            }
        }
        shown
    });
    expected.assert_eq(&actual);
}

/// Only the expressions that are reported.
fn check_places(text: &str, expected: &[&str]) {
    let actual: Vec<String> = testing::with_file(text, |db, file| {
        super::leaks(db, file).into_iter().map(|leak| db.source(file).text(db)[leak.range].to_owned()).collect()
    });
    assert_eq!(actual, expected);
}

fn check_silent(text: &str) {
    check(text, expect![""]);
}

/// Each leak as its severity, its code and its text.
fn check_verdicts(text: &str, expected: &[&str]) {
    let actual: Vec<String> = testing::with_file(text, |db, file| {
        assert_eq!([crate::names::diagnostics(db, file), types::diagnostics(db, file)].concat(), []);
        let source = db.source(file).text(db);
        let shown = |leak: super::Leak| format!("{:?} {}: {}", leak.severity, leak.code.as_str(), &source[leak.range]);
        super::leaks(db, file).into_iter().map(shown).collect()
    });
    assert_eq!(actual, expected);
}
