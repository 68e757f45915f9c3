//! Literate Haskell, in Bird style and LaTeX style.

/// The text with prose and `>` marks turned into spaces, byte for byte, so that positions stay those of the file.
/// Lines that start with `#` are left for the preprocessor.
pub(crate) fn blank_prose(text: &str) -> String {
    let mut code = String::with_capacity(text.len());
    let mut in_code_block = false;
    let mut in_directive = false;
    let body = text.strip_prefix('\u{feff}').unwrap_or(text);
    code.push_str(&text[..text.len() - body.len()]);
    for line in body.split_inclusive(['\n', '\r']) {
        let content = line.trim_end_matches(['\n', '\r']);
        let blanked = if in_code_block {
            in_code_block = !content.trim_start().starts_with("\\end{code}");
            if in_code_block { 0 } else { content.len() }
        } else if in_directive || crate::cpp::Directive::of(content).is_some() {
            // The empty piece is the second half of a CRLF.
            in_directive = content.ends_with('\\') || (line == "\n" && code.ends_with('\r'));
            0
        } else if content.starts_with('>') {
            1
        } else {
            in_code_block = content.trim_start().starts_with("\\begin{code}");
            content.len()
        };
        code.extend(std::iter::repeat_n(' ', blanked));
        code.push_str(&line[blanked..]);
    }
    code
}
