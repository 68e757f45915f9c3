//! Test programs with a cursor.

use line_index::TextSize;

use crate::source::{Database, Db, FileId, FileRange};
use crate::testing::with_files;

const CURSOR: &str = "$0";

pub(super) struct Fixture<'a> {
    pub(super) db: &'a Database,
    pub(super) files: &'a [FileId],
    pub(super) file: FileId,
    pub(super) offset: TextSize,
}

/// `$0` marks the cursor.
pub(super) fn with_cursor(text: &str, ask: impl FnOnce(&Fixture<'_>) -> String + Send) -> String {
    let before = text.split_once(CURSOR).expect("a cursor").0;
    let headers = before.matches("-- file: ").count();
    let in_file = before.rsplit_once("-- file: ").map_or(before, |(_, last)| last.split_once('\n').expect("a line").1);
    with_files(&text.replace(CURSOR, ""), |db, files| {
        ask(&Fixture { db, files, file: files[headers.saturating_sub(1)], offset: TextSize::of(in_file) })
    })
}

impl Fixture<'_> {
    /// The module and the line, with the place in it marked.
    pub(super) fn show(&self, place: FileRange) -> String {
        let text = self.db.source(place.file).text(self.db);
        let (before, after) = (&text[..place.range.start().into()], &text[place.range.end().into()..]);
        let (before, after) = (before.rsplit('\n').next().unwrap_or(""), after.lines().next().unwrap_or(""));
        format!("{}: {before}«{}»{after}\n", crate::names::module_info(self.db, place.file).name, &text[place.range])
    }
}
