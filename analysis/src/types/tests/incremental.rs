//! An edit infers again only what it can change.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::source::Database;
use crate::testing::{load, on_big_stack, set_text};
use crate::types::diagnostics;

const PROGRAM: &str = "limit = 10
signed :: Int -> Int
signed x = x + 1
inferred x = not x
caller x = inferred x && signed 2 > 0
ping x = pong (x && True)
pong x = ping x
user xs = take limit (reverse xs)
";

/// How many times a group is inferred after `from` has become `to`.
fn inferences_after(from: &str, to: &str) -> usize {
    on_big_stack(|| {
        let count = Arc::new(AtomicUsize::new(0));
        let counter = Arc::clone(&count);
        let mut db = Database::observed(move |query| {
            counter.fetch_add(usize::from(query.starts_with("infer_")), Ordering::Relaxed);
        });
        let file = load(&mut db, PROGRAM)[0];
        // The first edit lowers the file's durability, and so runs everything again.
        set_text(&mut db, file, PROGRAM);
        assert_eq!(diagnostics(&db, file), []);
        assert!(PROGRAM.contains(from));
        set_text(&mut db, file, &PROGRAM.replace(from, to));
        count.store(0, Ordering::Relaxed);
        diagnostics(&db, file);
        count.load(Ordering::Relaxed)
    })
}

#[test]
fn an_edit_that_keeps_the_type_infers_one_group() {
    assert_eq!(inferences_after("x + 1", "x * 2 - 1"), 1);
    assert_eq!(inferences_after("not x", "not (not x)"), 1);
    assert_eq!(inferences_after("x && True", "not x"), 1);
}

#[test]
fn a_new_type_reaches_the_callers() {
    assert_eq!(inferences_after("= not x", "= x"), 2);
}

#[test]
fn a_user_of_a_restricted_variable_is_drafted_and_finished_alone() {
    assert_eq!(inferences_after("(reverse xs)", "(tail xs)"), 2);
}

#[test]
fn moving_text_infers_nothing() {
    assert_eq!(inferences_after("limit = 10", "\n-- The limit.\nlimit  =  10"), 0);
}
