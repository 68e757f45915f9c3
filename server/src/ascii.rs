//! Annotations for fonts and terminals without Greek letters and arrows.

/// Rewrites our own symbols. A letter that is part of one of the user's names stays.
pub(crate) fn to_ascii(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    for piece in text.split_inclusive(|c: char| !is_name_part(c)) {
        let word = piece.trim_end_matches(|c: char| !is_name_part(c));
        result.push_str(match word {
            "ω" => "w",
            "Sω" => "Sw",
            "Lω" => "Lw",
            "λ" => "\\",
            other => other,
        });
        result.push_str(match &piece[word.len()..] {
            "→" => "->",
            "…" => "...",
            "⊥" => "_|_",
            other => other,
        });
    }
    result
}

fn is_name_part(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '\''
}

#[cfg(test)]
mod tests {
    #[test]
    fn rewrites_annotations_and_keeps_names() {
        assert_eq!(super::to_ascii("Lω? ω → λ, ωmega, …"), "Lw? w -> \\, ωmega, ...");
    }
}
