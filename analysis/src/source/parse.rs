//! The syntax tree of each file.

use thunkscope_syntax::{IncludedFile, Parse, ParseOptions};

use super::{Db, FileId};

query! {
    /// Only the most recently used trees are kept. An evicted one is parsed again when it is next asked for.
    pub(crate) fn parse(FileId) -> Parse = parse_file, lru = 128
}

fn parse_file(db: &dyn Db, file: FileId) -> Parse {
    let source = db.source(file);
    let settings = source.settings(db);
    let includes = settings.includes.iter().map(|(name, text)| IncludedFile { name: name.clone(), text: text.clone() });
    let options = ParseOptions {
        literate: settings.literate,
        extensions: settings.extensions.clone(),
        includes: includes.collect(),
        defines: settings.defines.clone(),
    };
    thunkscope_syntax::parse(source.text(db), &options)
}
