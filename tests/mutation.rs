//! Random damage to source text, as typing and pasting do it.

use std::ops::Range;

use fastrand::Rng;
use thunkscope_analysis::Host;

const FRAGMENTS: [&str; 40] = [
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ",",
    ";",
    "\n",
    "  ",
    "\t",
    " = ",
    " -> ",
    " <- ",
    " :: ",
    " => ",
    " | ",
    "\\",
    "!",
    "~",
    "@",
    "`",
    "\"",
    "'",
    "{-",
    "-- ",
    " where ",
    " let ",
    " in ",
    " case ",
    " of ",
    " do ",
    " _ ",
    " undefined ",
    " . ",
    " `seq` ",
    " forall a. ",
    " 0 ",
    "é",
    " : S",
];

fn words(text: &str) -> Vec<Range<usize>> {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let start = |word: &str| word.as_ptr() as usize - text.as_ptr() as usize;
    words.map(|word| start(word)..start(word) + word.len()).collect()
}

/// One edit. Many leave valid syntax, so that they reach the later layers.
pub fn mutate(text: &str, donor: &str, rng: &mut Rng) -> String {
    let mut result = text.to_owned();
    let at = text.floor_char_boundary(rng.usize(..=text.len()));
    let line =
        text[..at].rfind('\n').map_or(0, |end| end + 1)..text[at..].find('\n').map_or(text.len(), |end| at + end + 1);
    let own_words = words(text);
    match (rng.u8(..10), rng.usize(..own_words.len().max(1))) {
        (0, _) => result.replace_range(at..text.floor_char_boundary(at + rng.usize(1..12)), ""),
        (1 | 2, _) => result.insert_str(at, FRAGMENTS[rng.usize(..FRAGMENTS.len())]),
        (3 | 4, _) => result.replace_range(line, ""),
        (5, _) => {
            result.insert_str(line.start, rng.choice(donor.split_inclusive('\n').collect::<Vec<_>>()).unwrap_or(""))
        }
        (_, word) if word < own_words.len() => {
            let near = (word + rng.usize(..16)).saturating_sub(8).min(own_words.len() - 1);
            result.replace_range(own_words[word].clone(), &text[own_words[near].clone()]);
        }
        _ => result.push_str(donor),
    }
    result
}

/// The range in an environment variable, written `FROM..TO`, or else `usual`.
pub fn seeds(variable: &str, usual: Range<u64>) -> Range<u64> {
    let Ok(text) = std::env::var(variable) else { return usual };
    let (from, to) = text.split_once("..").expect("FROM..TO");
    from.parse().unwrap()..to.parse().unwrap()
}

pub fn on_big_stack(work: impl FnOnce() + Send) {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(Host::STACK_SIZE).spawn_scoped(scope, work).unwrap();
        thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    });
}
