//! Reparses only the top-level declaration that an edit lies in. The other declarations keep their very nodes, so
//! comparing them with the old ones costs nothing.

use rowan::{TextRange, TextSize};

use crate::{Parse, ParseOptions, SyntaxKind as K, SyntaxNode, parse};

/// What [`parse`] would give for `new_text`, or `None` if only the whole file can tell.
///
/// That is so with a preprocessor, with prose, and wherever there is an error, whose recovery looks further.
pub fn reparse(old: &Parse, old_text: &str, new_text: &str, options: &ParseOptions) -> Option<Parse> {
    let has_directive = |text: &str| text.starts_with('#') || text.contains("\n#");
    if options.literate
        || !old.errors.is_empty()
        || old.extensions.contains(crate::Extension::CPP)
        || has_directive(new_text)
    {
        return None;
    }
    let (changed, root) = (changed_range(old_text, new_text), old.syntax());
    let declaration = root.child_or_token_at_range(changed)?.into_node().filter(is_reparsable)?;
    let (start, old_end) = (usize::from(declaration.text_range().start()), usize::from(declaration.text_range().end()));
    let starts_line = |node: &SyntaxNode| old_text[..node.text_range().start().into()].ends_with('\n');
    let first = root.first_child()?;
    let has_braces = root.children_with_tokens().any(|child| matches!(child.kind(), K::LBrace | K::Semicolon));
    if has_braces || !starts_line(&declaration) || !declaration.next_sibling().is_none_or(|next| starts_line(&next)) {
        return None;
    }
    // The pragmas come along, and so does the line end, which must not become part of a token.
    let pragmas = &old_text[..first.text_range().start().into()];
    let new_end = (old_end + new_text.len()).checked_sub(old_text.len())?;
    let rest_of_line =
        new_text.get(new_end..)?.split('\n').next().filter(|rest| rest.is_empty() || rest.starts_with(' '))?;
    let part =
        parse(&[pragmas, new_text.get(start..new_end)?, &rest_of_line[..rest_of_line.len().min(1)]].concat(), options);
    let replacement = part.syntax().first_child().filter(|new| new.kind() == declaration.kind())?;
    let expected = TextRange::at(TextSize::of(pragmas), TextSize::try_from(new_end - start).ok()?);
    let is_same_reading =
        part.errors.is_empty() && part.extensions == old.extensions && replacement.text_range() == expected;
    is_same_reading.then(|| Parse { green: declaration.replace_with(replacement.green().into_owned()), ..old.clone() })
}

fn is_reparsable(node: &SyntaxNode) -> bool {
    matches!(node.kind(), K::Equation | K::PatBind | K::TypeSig | K::InstanceDecl | K::ClassDecl | K::DataDecl)
}

/// What the edit replaced in the old text, with the byte before it, so that typing at a declaration's end is in it.
fn changed_range(old: &str, new: &str) -> TextRange {
    let prefix = old.bytes().zip(new.bytes()).take_while(|(left, right)| left == right).count();
    let same_ends = old.bytes().rev().zip(new.bytes().rev()).take_while(|(left, right)| left == right);
    let suffix = same_ends.take(old.len().min(new.len()) - prefix).count();
    TextRange::new((prefix.saturating_sub(1) as u32).into(), ((old.len() - suffix) as u32).into())
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "{-# LANGUAGE MagicHash #-}\nmodule M where\n\nimport A\n\nf :: Int -> Int\nf x = go x -- why\n  where\n    \
                        go 0 = \"a\"\n    go n = do\n      n\n{- STRICTNESS g : S -}\ng y = y + 1\ndata T = T {a :: Int}\nh = 'c'";

    #[test]
    fn gives_what_parsing_the_whole_file_gives() {
        let options = ParseOptions::default();
        let (old, mut reparsed) = (parse(TEXT, &options), 0);
        let fragments = [
            "",
            "x",
            " ",
            "\n",
            "\n  ",
            "-",
            "--",
            "{-",
            "\"",
            "(",
            " where ",
            " : ",
            "= 1 --",
            ";",
            "é",
            "#",
            "\nimport B\n",
            "{- STRICTNESS y : S -}",
        ];
        for (at, removed) in (0..=TEXT.len()).flat_map(|at| [0, 1, 4].map(|removed| (at, removed))) {
            for fragment in fragments {
                let new = [&TEXT[..at], fragment, &TEXT[TEXT.len().min(at + removed)..]].concat();
                if let Some(quick) = reparse(&old, TEXT, &new, &options) {
                    assert!(quick == parse(&new, &options), "{new}");
                    reparsed += 1;
                }
            }
        }
        assert!(reparsed > 500, "only {reparsed} edits were reparsed");
    }
}
