//! From the bytes of a file to text with `\n` line ends and no byte-order mark.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;
use std::{fmt, str};

use encoding_rs::WINDOWS_1252;

pub(crate) const MAX_FILE_BYTES: u64 = 16 << 20;

pub(crate) struct Text {
    pub(crate) text: Arc<str>,
    pub(crate) format: Format,
}

/// How a file was saved: what it takes to write it back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Format {
    pub(crate) encoding: Encoding,
    pub(crate) has_bom: bool,
    pub(crate) line_ends: LineEnds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    Utf8,
    Utf16(ByteOrder),
    Utf32(ByteOrder),
    /// Read as Windows-1252, which agrees with Latin-1 on every printable character.
    Latin1,
    /// UTF-8 with stray Latin-1 bytes. The text does not say which characters they were.
    Mixed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ByteOrder {
    Little,
    Big,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LineEnds {
    Lf,
    CrLf,
    Cr,
    Mixed,
}

#[derive(Debug)]
pub(crate) enum ReadError {
    Io(io::Error),
    NotAFile,
    Binary,
    Damaged(&'static str),
    TooLarge,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) if error.kind() == io::ErrorKind::NotFound => f.write_str("no such file or folder"),
            Self::Io(error) => write!(f, "cannot read the file: {error}"),
            Self::NotAFile => f.write_str("not a regular file"),
            Self::Binary => f.write_str("this is a binary file, not text: it contains NUL bytes"),
            Self::Damaged(encoding) => write!(f, "the file starts as {encoding} but is not valid {encoding}"),
            Self::TooLarge => {
                write!(f, "the file is larger than the limit of {} MB, so it is not analysed", MAX_FILE_BYTES >> 20)
            }
        }
    }
}

pub(crate) fn read(path: &Path) -> Result<Text, ReadError> {
    // Opening a pipe or a device could block for ever.
    let metadata = fs::metadata(path).map_err(ReadError::Io)?;
    if !metadata.is_file() {
        return Err(ReadError::NotAFile);
    }
    if metadata.len() > MAX_FILE_BYTES {
        return Err(ReadError::TooLarge);
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize + 1);
    File::open(path).and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)).map_err(ReadError::Io)?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(ReadError::TooLarge);
    }
    let text = decode(&bytes)?;
    let Format { encoding, has_bom, line_ends } = text.format;
    tracing::debug!(?path, ?encoding, has_bom, ?line_ends, "read");
    Ok(text)
}

fn decode(bytes: &[u8]) -> Result<Text, ReadError> {
    let (text, format) = decode_as_saved(bytes)?;
    Ok(Text { text: unify_line_ends(&text).into(), format })
}

/// The text with its own line ends.
pub(super) fn decode_as_saved(bytes: &[u8]) -> Result<(Cow<'_, str>, Format), ReadError> {
    let (marked, body) = match bytes {
        [0xEF, 0xBB, 0xBF, body @ ..] => (Some(Encoding::Utf8), body),
        [0xFF, 0xFE, 0, 0, body @ ..] => (Some(Encoding::Utf32(ByteOrder::Little)), body),
        [0, 0, 0xFE, 0xFF, body @ ..] => (Some(Encoding::Utf32(ByteOrder::Big)), body),
        [0xFF, 0xFE, body @ ..] => (Some(Encoding::Utf16(ByteOrder::Little)), body),
        [0xFE, 0xFF, body @ ..] => (Some(Encoding::Utf16(ByteOrder::Big)), body),
        body => (None, body),
    };
    let (encoding, text) = match marked.or_else(|| unmarked_utf16(body)) {
        Some(encoding @ Encoding::Utf16(order)) => match decode_utf16(body, order) {
            Some(text) => (encoding, text),
            None if marked.is_some() => return Err(ReadError::Damaged("UTF-16")),
            None => return Err(ReadError::Binary),
        },
        Some(encoding @ Encoding::Utf32(order)) => {
            (encoding, decode_utf32(body, order).ok_or(ReadError::Damaged("UTF-32"))?.into())
        }
        _ => decode_bytewise(body),
    };
    if text.contains('\0') {
        return Err(ReadError::Binary);
    }
    let format = Format { encoding, has_bom: marked.is_some(), line_ends: line_ends(&text) };
    Ok((text, format))
}

/// Source text is mostly ASCII, so in UTF-16 most of its high bytes are zero and hardly any of its low bytes.
fn unmarked_utf16(bytes: &[u8]) -> Option<Encoding> {
    let units = || bytes.chunks_exact(2).take(2048);
    let zeros = |side: usize| units().filter(|unit| unit[side] == 0).count();
    let fits = |high: usize| zeros(high) * 4 > units().count() && zeros(1 - high) * 16 < zeros(high);
    [(1, ByteOrder::Little), (0, ByteOrder::Big)]
        .into_iter()
        .find_map(|(high, order)| fits(high).then_some(Encoding::Utf16(order)))
}

fn decode_utf16(bytes: &[u8], order: ByteOrder) -> Option<Cow<'_, str>> {
    let encoding = if order == ByteOrder::Little { encoding_rs::UTF_16LE } else { encoding_rs::UTF_16BE };
    encoding.decode_without_bom_handling_and_without_replacement(bytes)
}

fn decode_utf32(bytes: &[u8], order: ByteOrder) -> Option<String> {
    let number = if order == ByteOrder::Little { u32::from_le_bytes } else { u32::from_be_bytes };
    bytes.chunks(4).map(|unit| char::from_u32(number(unit.try_into().ok()?))).collect()
}

fn decode_bytewise(bytes: &[u8]) -> (Encoding, Cow<'_, str>) {
    if let Ok(text) = str::from_utf8(bytes) {
        return (Encoding::Utf8, text.into());
    }
    let latin1 = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    // Latin-1 text hardly ever forms a UTF-8 sequence by chance.
    if bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii()) {
        return (Encoding::Latin1, latin1(bytes));
    }
    let text: String = bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), latin1(chunk.invalid())]).collect();
    (Encoding::Mixed, text.into())
}

fn line_ends(text: &str) -> LineEnds {
    if !text.contains('\r') {
        return LineEnds::Lf;
    }
    match (text.matches('\r').count(), text.matches('\n').count(), text.matches("\r\n").count()) {
        (_, 0, _) => LineEnds::Cr,
        (returns, feeds, pairs) if returns == pairs && feeds == pairs => LineEnds::CrLf,
        _ => LineEnds::Mixed,
    }
}

/// Every line end becomes `\n`, which changes no line or column number.
pub(crate) fn unify_line_ends(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(bytes: &[u8], text: &str, encoding: Encoding, has_bom: bool, line_ends: LineEnds) {
        let decoded = decode(bytes).unwrap();
        assert_eq!((&*decoded.text, decoded.format), (text, Format { encoding, has_bom, line_ends }));
    }

    #[test]
    fn remembers_how_the_file_was_saved() {
        check(b"", "", Encoding::Utf8, false, LineEnds::Lf);
        check(b"\xEF\xBB\xBFx\r\ny\r\n", "x\ny\n", Encoding::Utf8, true, LineEnds::CrLf);
        check(b"caf\xE9\rx", "café\nx", Encoding::Latin1, false, LineEnds::Cr);
        check(b"\xC3\xA9\r\n\xE9\n", "é\né\n", Encoding::Mixed, false, LineEnds::Mixed);
        check(b"x\0=\0\xE9\0", "x=é", Encoding::Utf16(ByteOrder::Little), false, LineEnds::Lf);
        check(b"\xFE\xFF\0x\x03\xC9", "xω", Encoding::Utf16(ByteOrder::Big), true, LineEnds::Lf);
        check(b"\xFF\xFE\0\0x\0\0\0", "x", Encoding::Utf32(ByteOrder::Little), true, LineEnds::Lf);
    }

    #[test]
    fn rejects_what_is_not_text() {
        assert!(matches!(decode(b"\x7FELF\x02\x01\x01\0\0\0\0\0"), Err(ReadError::Binary)));
        assert!(matches!(decode(b"\xFF\xFEx\0y"), Err(ReadError::Damaged("UTF-16"))));
    }
}
