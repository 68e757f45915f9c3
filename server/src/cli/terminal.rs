//! Writing to the terminal: no control character of the user's gets through, and a closed pipe is no error.

use std::borrow::Cow;
use std::env;
use std::io::{self, IsTerminal, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use anyhow::Context;
use serde::Serialize;

pub(super) fn print(text: &str) -> anyhow::Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot write the output"),
    }
}

pub(super) fn print_json(value: &impl Serialize) -> anyhow::Result<()> {
    let mut json = serde_json::to_string(value)?;
    // JSON may hold DEL and the C1 controls as they are, but a terminal would obey them.
    if json.contains(is_unsafe) {
        let escape = |c: char| if is_unsafe(c) { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() };
        json = json.chars().map(escape).collect();
    }
    json.push('\n');
    print(&json)
}

/// One line on standard error.
pub(super) fn say(message: &str) {
    // With standard error gone there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{}", printable(message));
}

pub(super) fn error(message: &str) {
    say(&format!("error: {message}"));
}

/// Control characters, and those that reorder the text around them.
fn is_unsafe(c: char) -> bool {
    c.is_control() && !matches!(c, '\n' | '\t') || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Replaces each unsafe character by a visible one of the same length in bytes, so that ranges still fit.
pub(super) fn printable(text: &str) -> Cow<'_, str> {
    let visible = |c: char| match c.len_utf8() {
        _ if !is_unsafe(c) => c,
        _ if matches!(c, '\x0B' | '\x0C') => ' ',
        1 => '?',
        2 => '¿',
        _ => char::REPLACEMENT_CHARACTER,
    };
    if text.contains(is_unsafe) { text.chars().map(visible).collect::<String>().into() } else { text.into() }
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub(super) enum Colour {
    /// In a terminal, unless NO_COLOR is set
    Auto,
    Always,
    Never,
}

impl Colour {
    pub(super) fn is_on(self) -> bool {
        match self {
            Self::Auto => is_capable(&io::stdout()) && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
            Self::Always => true,
            Self::Never => false,
        }
    }
}

fn is_capable(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && env::var_os("TERM").is_none_or(|terminal| terminal != "dumb")
}

/// A counter on standard error, which appears only in a terminal and only once the run has become long.
pub(super) struct Progress {
    total: usize,
    state: Option<Mutex<ProgressState>>,
}

struct ProgressState {
    done: usize,
    next_drawing: Instant,
    is_shown: bool,
}

const CLEAR_LINE: &str = "\r\x1B[K";

impl Progress {
    pub(super) fn new(total: usize) -> Self {
        let state =
            ProgressState { done: 0, next_drawing: Instant::now() + Duration::from_millis(400), is_shown: false };
        Self { total, state: is_capable(&io::stderr()).then(|| Mutex::new(state)) }
    }

    pub(super) fn advance(&self, activity: &str, files: usize) {
        let Some(Ok(mut state)) = self.state.as_ref().map(Mutex::lock) else { return };
        state.done += files;
        if Instant::now() >= state.next_drawing {
            state.next_drawing = Instant::now() + Duration::from_millis(100);
            state.is_shown = true;
            let _ = write!(io::stderr(), "{CLEAR_LINE}{activity}: {} of {} files", state.done, self.total);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.state.as_mut().and_then(|state| state.get_mut().ok()).is_some_and(|state| state.is_shown) {
            let _ = write!(io::stderr(), "{CLEAR_LINE}");
        }
    }
}
