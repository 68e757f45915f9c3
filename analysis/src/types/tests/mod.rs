//! Source text in, types and messages out.

mod declarations;
mod errors;
mod evidence;
mod incremental;
mod inference;
mod limits;
mod repairs;

use std::fmt::Write;

use expect_test::Expect;

use super::{diagnostics, display_scheme};
use crate::names::ids::BindingId;
use crate::names::{self, bindings};
use crate::source::{Db, FileId, Severity};
use crate::testing::with_file;

/// Each diagnostic as its line, the text it marks, its code and its message.
fn messages(db: &dyn Db, file: FileId) -> String {
    let text = db.source(file).text(db);
    let earlier = names::diagnostics(db, file).into_iter().filter(|it| it.severity == Severity::Error);
    let mut out = String::new();
    for diagnostic in earlier.chain(diagnostics(db, file)) {
        let line = text[..usize::from(diagnostic.range.start())].matches('\n').count() + 1;
        let marked: String = text[diagnostic.range].lines().next().unwrap_or("").chars().take(40).collect();
        writeln!(out, "{line}: «{marked}» {}: {}", diagnostic.code.as_str(), diagnostic.message).unwrap();
    }
    out
}

/// The types of the last module's unsigned variables, and then its diagnostics.
fn check(text: &str, expect: Expect) {
    expect.assert_eq(&with_file(text, |db, file| {
        let mut out = String::new();
        for &binding in bindings(db, file) {
            if matches!(binding, BindingId::Value(symbol) if names::signature(db, symbol).is_none()) {
                writeln!(out, "{} :: {}", binding.symbol().name, display_scheme(db, binding)).unwrap();
            }
        }
        out + &messages(db, file)
    }));
}

fn check_messages(text: &str, expect: Expect) {
    expect.assert_eq(&with_file(text, |db, file| messages(db, file)));
}
