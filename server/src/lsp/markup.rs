//! Renders the analysis's blocks as Markdown or plain text. The user's text never becomes markup.

use thunkscope_analysis::{Block, Cancelled, FileRange, Span};
use tower_lsp::lsp_types::{MarkupContent, MarkupKind};

use super::snapshot::Snapshot;

pub(super) fn render(snapshot: &Snapshot, blocks: &[Block], kind: &MarkupKind) -> Result<MarkupContent, Cancelled> {
    let is_markdown = *kind == MarkupKind::Markdown;
    let span = |span: &Span| {
        let text = snapshot.spell(span.text());
        Ok(match span {
            _ if !is_markdown => text,
            Span::Text(_) => escape(&text),
            Span::Strong(_) => format!("**{}**", escape(&text)),
            Span::Code(_) => inline_code(&text),
            Span::Link(_, place) => match link_target(snapshot, *place)? {
                Some(target) => format!("[{}]({target})", escape(&text)),
                None => escape(&text),
            },
        })
    };
    let line = |spans: &Vec<Span>| {
        let line = spans.iter().map(span).collect::<Result<String, Cancelled>>()?;
        Ok(if is_markdown { escape_line_start(&line) } else { line })
    };
    let block = |block: &Block| match block {
        Block::Paragraph(spans) => line(spans),
        Block::Bullets(items) => {
            let items = items.iter().map(|item| Ok(format!("- {}", line(item)?)));
            Ok(items.collect::<Result<Vec<_>, Cancelled>>()?.join("\n"))
        }
        Block::Haskell(code) if is_markdown => Ok(code_block(&snapshot.spell(code))),
        Block::Haskell(code) => Ok(snapshot.spell(code)),
    };
    let value = blocks.iter().map(block).collect::<Result<Vec<_>, Cancelled>>()?.join("\n\n");
    Ok(MarkupContent { kind: kind.clone(), value })
}

fn link_target(snapshot: &Snapshot, place: FileRange) -> Result<Option<String>, Cancelled> {
    Ok(snapshot.location(place)?.map(|location| {
        let uri = location.uri.as_str().replace('(', "%28").replace(')', "%29").replace(' ', "%20");
        format!("{uri}#L{},{}", location.range.start.line + 1, location.range.start.character + 1)
    }))
}

/// Escapes no more than it must, because some editors show the backslashes.
fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        // A final `!` would turn the link after it into an image, and `://` makes a link by itself.
        if "\\`*_[]<&|~$".contains(c) || &text[at..] == "!" || text[at..].starts_with("://") {
            escaped.push('\\');
        }
        escaped.push(if c.is_control() { ' ' } else { c });
    }
    escaped
}

/// Headings, quotes and lists are marked at the start of a line.
fn escape_line_start(line: &str) -> String {
    let line = line.trim_start();
    let (digits, rest) = line.split_at(line.find(|c: char| !c.is_ascii_digit()).unwrap_or(line.len()));
    let markers: &[char] = if digits.is_empty() { &['#', '>', '-', '+', '='] } else { &['.', ')'] };
    if rest.starts_with(markers) { format!("{digits}\\{rest}") } else { line.to_owned() }
}

fn fence(text: &str, at_least: usize) -> String {
    let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(at_least.max(longest_run + 1))
}

fn inline_code(text: &str) -> String {
    let text = text.lines().map(str::trim).collect::<Vec<_>>().join(" ");
    let (fence, padding) = (fence(&text, 1), if text.contains('`') || text.is_empty() { " " } else { "" });
    format!("{fence}{padding}{text}{padding}{fence}")
}

fn code_block(code: &str) -> String {
    let fence = fence(code, 3);
    format!("{fence}haskell\n{}\n{fence}", code.trim_end())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(escape("<$> [a](http://b) x_1\n*!"), r"\<\$> \[a\](http\://b) x\_1 \*\!");
        assert_eq!(escape_line_start("  # a"), r"\# a");
        assert_eq!(escape_line_start("12. a"), r"12\. a");
    }

    #[test]
    fn code_cannot_close_its_fence() {
        assert_eq!(inline_code("a `div`\n  b"), "`` a `div` b ``");
        assert_eq!(code_block("\"```\""), "````haskell\n\"```\"\n````");
    }
}
