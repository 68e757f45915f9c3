//! Holds the invariant that typing in a body reruns that binding alone, unless its summary changes.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use super::{annotations, diagnostics, hints};
use crate::source::Database;
use crate::testing::{load, on_big_stack, set_text};

const PROGRAM: &str = "\
module Main (top, other) where

leaf :: Int -> Int -> Int
leaf n acc = if n == 0 then acc else leaf (n - 1) (acc + 1)

middle :: Int -> Int -> Int
middle a b = leaf a b + 1

top :: Int -> Int
top x = let f = middle 3 in f x

ping, pong :: Int -> Int
ping n = if n == 0 then 0 else pong (n - 1)
pong n = if n == 0 then 1 else ping (n - 2)

other :: Int -> Int
other y = ping y * 2
";

const WATCHED: [&str; 5] = ["core", "strictness_summary", "strictness_facts", "usage_summary", "usage_facts"];

/// How often each watched query runs when everything is asked again after the edit.
fn executed_after(from: &str, to: &str) -> [usize; WATCHED.len()] {
    on_big_stack(|| {
        let counts = Arc::new(Mutex::new(BTreeMap::<String, usize>::new()));
        let observer = Arc::clone(&counts);
        let mut db = Database::observed(move |query| {
            *observer.lock().unwrap().entry(query.split('(').next().unwrap().to_owned()).or_default() += 1;
        });
        let file = load(&mut db, PROGRAM)[0];
        set_text(&mut db, file, PROGRAM);
        let ask = |db: &Database| {
            (hints::hints(db, file, None), annotations::annotations(db, file, None), diagnostics::diagnostics(db, file))
        };
        ask(&db);
        counts.lock().unwrap().clear();
        assert!(PROGRAM.contains(from));
        set_text(&mut db, file, &PROGRAM.replace(from, to));
        ask(&db);
        let counts = counts.lock().unwrap();
        WATCHED.map(|query| counts.get(query).copied().unwrap_or(0))
    })
}

#[test]
fn a_comment_reruns_no_analysis() {
    assert_eq!(executed_after("leaf :: Int", "-- Counts down.\nleaf :: Int"), [0, 0, 0, 0, 0]);
    assert_eq!(executed_after("leaf a b + 1", "leaf a b {- one more -} + 1"), [0, 0, 0, 0, 0]);
}

#[test]
fn an_edit_that_keeps_the_summary_reruns_that_binding_alone() {
    assert_eq!(executed_after("(acc + 1)", "(acc + 2 + 3)"), [1, 1, 1, 1, 1]);
}

#[test]
fn an_edit_that_changes_the_summary_reruns_the_callers() {
    assert_eq!(executed_after("then acc else", "then 0 else"), [1, 2, 3, 2, 3]);
}

#[test]
fn an_edit_in_a_recursive_group_stays_in_the_group() {
    let [core, _, strictness_facts, _, usage_facts] = executed_after("(n - 2)", "(n - 3)");
    assert_eq!(core, 1);
    assert!(strictness_facts <= 2 && usage_facts <= 2, "`other` was analysed again");
}
