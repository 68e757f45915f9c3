//! Strictness.

/// How deep a strict argument is forced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    Head,
    Spine,
    Elements,
}

impl Depth {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Head => "head",
            Self::Spine => "spine",
            Self::Elements => "elements",
        }
    }
}

