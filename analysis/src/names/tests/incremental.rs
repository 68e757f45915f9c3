use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use expect_test::{Expect, expect};

use crate::names::{bindings, diagnostics, instances, module_info, references};
use crate::source::{Database, FileId};
use crate::testing;

const PROGRAM: &str = "
import Data.List (sort)
data T = A Int | B deriving Eq
instance Show T where
  show _ = first
first :: String
first = sort second
second = show 1
third (A n) = n
";

fn ask(db: &Database, file: FileId) {
    diagnostics(db, file);
    module_info(db, file);
    instances(db, file);
    bindings(db, file).iter().for_each(|&binding| _ = references(db, binding));
}

/// How often each query runs after the edit.
fn check_reruns(from: &str, to: &str, expected: Expect) {
    let counts = testing::on_big_stack(|| {
        let counts = Arc::new(Mutex::new(BTreeMap::<String, u32>::new()));
        let observed = counts.clone();
        let mut db = Database::observed(move |query| {
            *observed.lock().unwrap().entry(query.split('(').next().unwrap().to_owned()).or_default() += 1;
        });
        let file = testing::load(&mut db, "")[0];
        // A file's first edit lowers its durability, and salsa reuses nothing across that.
        testing::set_text(&mut db, file, PROGRAM);
        ask(&db, file);
        counts.lock().unwrap().clear();
        testing::set_text(&mut db, file, &PROGRAM.replace(from, to));
        ask(&db, file);
        format!("{:?}", counts.lock().unwrap())
    });
    expected.assert_eq(&counts);
}

#[test]
fn an_edit_in_a_body_lowers_that_body_alone() {
    check_reruns(
        "show 1",
        "show 12",
        expect![[
            r#"{"dialect": 1, "irregularities": 1, "item_syntax": 10, "item_tree": 1, "outline": 1, "parse": 1, "references": 1, "shared_body": 1, "written": 1}"#
        ]],
    );
}

#[test]
fn spaces_do_not_change_a_body() {
    check_reruns(
        "show 1",
        "show  1",
        expect![[
            r#"{"dialect": 1, "irregularities": 1, "item_syntax": 10, "item_tree": 1, "outline": 1, "parse": 1, "shared_body": 1, "written": 1}"#
        ]],
    );
}

#[test]
fn a_new_declaration_lowers_no_other() {
    check_reruns(
        "third",
        "fourth = 4\nthird",
        expect![[
            r#"{"bindings": 1, "checked_exports": 1, "dialect": 1, "instances": 1, "irregularities": 1, "item_syntax": 11, "item_tree": 1, "module_info": 1, "outline": 1, "parse": 1, "references": 1, "resolve": 10, "shared_body": 1, "type_decls": 1, "written": 1}"#
        ]],
    );
}

#[test]
fn typing_gives_what_a_fresh_reading_gives() {
    testing::on_big_stack(|| {
        let [mut typed, mut fresh] = [Database::default(), Database::default()];
        let file = testing::load(&mut typed, "")[0];
        for end in 0..=PROGRAM.len() {
            testing::set_text(&mut typed, file, &PROGRAM[..end]);
            ask(&typed, file);
            let copy = testing::load(&mut fresh, &PROGRAM[..end])[0];
            assert_eq!(diagnostics(&typed, file), diagnostics(&fresh, copy), "after {:?}", &PROGRAM[..end]);
        }
    });
}
