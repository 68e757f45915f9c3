//! Small pieces of English that lints and editor answers share.

use super::{Db, FileRange};

/// Longer source text is cut when it is quoted.
const MAX_QUOTED_CHARS: usize = 32;

pub(crate) fn ordinal(index: usize) -> String {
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

/// "a", "a and b", "a, b and c".
pub(crate) fn list(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} and {last}", most.join(", ")),
    }
}

/// The source at a place, on one line and in backticks. Its own backticks become `ˋ`, so that they end nothing.
pub(crate) fn quote(db: &dyn Db, place: FileRange) -> String {
    let text = db.source(place.file).text(db).get(std::ops::Range::<usize>::from(place.range)).unwrap_or_default();
    let words = text.split_whitespace().take(MAX_QUOTED_CHARS).collect::<Vec<_>>().join(" ").replace('`', "ˋ");
    match words.char_indices().nth(MAX_QUOTED_CHARS) {
        Some((end, _)) => format!("`{}…`", &words[..end]),
        None => format!("`{words}`"),
    }
}
