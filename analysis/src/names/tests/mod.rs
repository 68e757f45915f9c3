//! Source text in; diagnostics, bodies or declarations out.

mod bodies;
mod errors;
mod incremental;
mod modules;
mod print;
mod unknown;

use std::fmt::Write;

use expect_test::Expect;

use super::{bindings, body, diagnostics};
use crate::source::Db;
use crate::testing;

/// The diagnostics of every file, each with the text that it marks.
fn check_diagnostics(text: &str, expected: Expect) {
    let found = testing::with_files(text, |db, files| {
        let mut found = String::new();
        for &file in files {
            for diagnostic in diagnostics(db, file) {
                let marked = &db.source(file).text(db)[diagnostic.range];
                writeln!(found, "{} «{marked}»: {}", diagnostic.code.as_str(), diagnostic.message).unwrap();
            }
        }
        found
    });
    expected.assert_eq(&found);
}

/// The bodies of the last file, fully parenthesised.
fn check_bodies(text: &str, expected: Expect) {
    let found = testing::with_file(text, |db, file| {
        bindings(db, file).iter().map(|&binding| print::body(body(db, binding).unwrap()) + "\n").collect::<String>()
    });
    expected.assert_eq(&found);
}
