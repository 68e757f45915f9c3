//! Usage.

/// An upper bound on how often a thunk is demanded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Usage {
    Never,
    Once,
    Many,
}

impl Usage {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Never => "0",
            Self::Once => "1",
            Self::Many => "ω",
        }
    }
}

