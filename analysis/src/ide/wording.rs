//! Small pieces of English that hovers, explanations and diagnostics share.

use super::answers::Span;
use crate::source::{Db, FileRange};

/// Longer source text is cut when it is quoted.
const MAX_QUOTED_CHARS: usize = 32;

pub(super) fn ordinal(index: usize) -> String {
    const WORDS: [&str; 6] = ["first", "second", "third", "fourth", "fifth", "sixth"];
    let number = index + 1;
    let suffix = match (number % 100, number % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    WORDS.get(index).map_or_else(|| format!("{number}{suffix}"), |word| (*word).to_owned())
}

pub(super) fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}

/// "a", "a and b", "a, b and c".
pub(super) fn list(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} and {last}", most.join(", ")),
    }
}

/// The line, counted from 1.
pub(super) fn line(db: &dyn Db, place: FileRange) -> u32 {
    super::lines_of(db, db.source(place.file)).line_col(place.range.start()).line + 1
}

/// The source at a place, on one line and in backticks. Its own backticks become `ˋ`, so that they end nothing.
pub(super) fn quote(db: &dyn Db, place: FileRange) -> String {
    let text = db.source(place.file).text(db).get(std::ops::Range::<usize>::from(place.range)).unwrap_or_default();
    let words = text.split_whitespace().take(MAX_QUOTED_CHARS).collect::<Vec<_>>().join(" ").replace('`', "ˋ");
    match words.char_indices().nth(MAX_QUOTED_CHARS) {
        Some((end, _)) => format!("`{}…`", &words[..end]),
        None => format!("`{words}`"),
    }
}

/// Splits a message at its backticks into text and code.
pub(super) fn spans(message: &str) -> Vec<Span> {
    let parts = message.split('`').enumerate().filter(|(_, part)| !part.is_empty());
    parts
        .map(|(at, part)| if at % 2 == 0 { Span::Text(part.into()) } else { Span::Code(part.replace('ˋ', "`")) })
        .collect()
}

pub(super) fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().map_or_else(String::new, |first| first.to_uppercase().chain(chars).collect())
}

/// A name as it stands in a signature: an operator in parentheses.
pub(super) fn prefix_name(name: &str) -> String {
    let is_word = name.starts_with(|first: char| first.is_alphabetic() || "_([".contains(first));
    if is_word { name.to_owned() } else { format!("({name})") }
}
