//! Edits a file as it was saved: same encoding, same line ends, and either all of the change or none.

use std::fs;
use std::io::Write;
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, bail, ensure};
use encoding_rs::WINDOWS_1252;

use super::text::{ByteOrder, Encoding, Format, decode_as_saved, unify_line_ends};

pub(crate) struct SavedFile {
    /// With its own line ends.
    text: String,
    format: Format,
    original: Vec<u8>,
}

impl SavedFile {
    pub(crate) fn open(path: &Path) -> anyhow::Result<Self> {
        let original = fs::read(path)?;
        let (text, format) = decode_as_saved(&original).map_err(|error| anyhow::anyhow!("{error}"))?;
        Ok(Self { text: text.into_owned(), format, original })
    }

    /// The text as the analysis sees it.
    pub(crate) fn unified(&self) -> String {
        unify_line_ends(&self.text).into_owned()
    }

    /// Applies edits whose ranges are in order and count in the unified text. A new line ends like the one it is in.
    pub(crate) fn edit<'a>(&mut self, edits: impl DoubleEndedIterator<Item = (Range<usize>, &'a str)>) {
        let pairs: Vec<usize> =
            self.text.match_indices("\r\n").enumerate().map(|(earlier, (at, _))| at - earlier).collect();
        let saved = |offset: usize| offset + pairs.partition_point(|pair| *pair < offset);
        let first_end = line_end(&self.text).unwrap_or("\n");
        for (range, text) in edits.rev() {
            let end = line_end(&self.text[saved(range.start)..]).unwrap_or(first_end);
            self.text.replace_range(saved(range.start)..saved(range.end), &text.replace('\n', end));
        }
    }

    fn bytes(&self) -> anyhow::Result<Vec<u8>> {
        let text = if self.format.has_bom { format!("\u{FEFF}{}", self.text) } else { self.text.clone() };
        Ok(match self.format.encoding {
            Encoding::Utf8 => text.into_bytes(),
            Encoding::Utf16(ByteOrder::Little) => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Encoding::Utf16(ByteOrder::Big) => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Encoding::Utf32(ByteOrder::Little) => text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            Encoding::Utf32(ByteOrder::Big) => text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            Encoding::Latin1 => {
                let (bytes, _, is_lossy) = WINDOWS_1252.encode(&self.text);
                ensure!(!is_lossy, "the fix needs a character that Latin-1 lacks; save the file as UTF-8");
                let mark: &[u8] = if self.format.has_bom { b"\xEF\xBB\xBF" } else { b"" };
                [mark, &bytes].concat()
            }
            Encoding::Mixed => {
                bail!("it mixes UTF-8 and Latin-1, so it cannot be written back as it was; save it as UTF-8")
            }
        })
    }

    /// Writes beside the file and renames, so that a crash leaves the old text. A symbolic link stays a link.
    pub(crate) fn save(&self, path: &Path) -> anyhow::Result<()> {
        let target = path.canonicalize()?;
        let permissions = fs::metadata(&target)?.permissions();
        ensure!(!permissions.readonly(), "it is read-only");
        let mut replacement = tempfile::NamedTempFile::new_in(target.parent().context("it is in no folder")?)?;
        replacement.write_all(&self.bytes()?)?;
        replacement.as_file().set_permissions(permissions)?;
        replacement.as_file().sync_all()?;
        ensure!(fs::read(&target)? == self.original, "it changed while it was being checked");
        replacement.persist(target)?;
        Ok(())
    }
}

fn line_end(text: &str) -> Option<&'static str> {
    let rest = &text[text.find(['\r', '\n'])?..];
    ["\r\n", "\r", "\n"].into_iter().find(|end| rest.starts_with(end))
}
