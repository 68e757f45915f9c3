//! The base protocol: `Content-Length` headers around JSON. A bad message costs only itself.

use std::io::{self, BufRead, Read, Write};

use serde_json::Value;

const LENGTH_HEADER: &str = "content-length:";
const MAX_HEADER_BYTES: u64 = 8 << 10;
const MAX_MESSAGE_BYTES: u64 = 256 << 20;

/// The next message, or why it is none. `None` at the end of input.
pub(super) fn read(input: &mut impl BufRead) -> Option<Result<Value, String>> {
    let mut length = None;
    let mut has_header = false;
    loop {
        let mut line = Vec::new();
        input.take(MAX_HEADER_BYTES).read_until(b'\n', &mut line).ok().filter(|&read| read > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if line.trim().is_empty() && has_header {
            break;
        }
        has_header |= !line.trim().is_empty();
        // The rest of a message whose length was wrong may stand before the header.
        if let Some((_, value)) = line.rsplit_once(LENGTH_HEADER) {
            length = value.trim().parse::<u64>().ok();
        }
    }
    let Some(length) = length else { return Some(Err("the message has no valid Content-Length header".to_owned())) };
    let mut body = input.take(length);
    if length > MAX_MESSAGE_BYTES {
        io::copy(&mut body, &mut io::sink()).ok()?;
        return Some(Err(format!("the message is larger than the limit of {} MB", MAX_MESSAGE_BYTES >> 20)));
    }
    let mut bytes = Vec::new();
    body.read_to_end(&mut bytes).ok().filter(|&read| read as u64 == length)?;
    let parsed = serde_json::from_slice(&bytes).or_else(|_| serde_json::from_str(&repair(&bytes)));
    Some(parsed.map_err(|error| format!("the message is not JSON: {error}")))
}

/// A buffer may hold half a surrogate pair or bytes that are not UTF-8. Dropping such an edit would put our copy out
/// of step with the editor's, so each becomes a replacement character.
fn repair(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(bytes);
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let mut repaired = String::with_capacity(text.len());
    let mut rest = &*text;
    while let Some(at) = rest.find('\\') {
        repaired.push_str(&rest[..at]);
        rest = &rest[at..];
        let (length, replacement) = match (unit(rest), rest.get(6..).and_then(unit)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => (12, None),
            (Some(0xD800..=0xDFFF), _) => (6, Some("\\ufffd")),
            _ => (if rest.starts_with("\\\\") { 2 } else { 1 }, None),
        };
        repaired.push_str(replacement.unwrap_or(&rest[..length]));
        rest = &rest[length..];
    }
    repaired + rest
}

pub(super) fn write(output: &mut impl Write, json: &str) -> io::Result<()> {
    output.write_all(format!("Content-Length: {}\r\n\r\n{json}", json.len()).as_bytes())?;
    output.flush()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_a_surrogate_pair_is_replaced() {
        assert_eq!(repair(br#""\ud83d\ude00 \ud83d \\ud83d \n""#), r#""\ud83d\ude00 \ufffd \\ud83d \n""#);
    }
}
