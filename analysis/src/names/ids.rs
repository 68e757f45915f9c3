//! Identities of top-level things. They are made of names, so they survive edits.

use crate::source::{FileId, Name, library};

/// A top-level name and the file that declares it. The namespace follows from where the symbol is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Symbol {
    pub(crate) file: FileId,
    pub(crate) name: Name,
}

impl Symbol {
    /// A name of `Thunkscope.Base`. Built-in syntax counts as declared there: `[]`, `:`, `()`, `(,)`, `->`.
    pub(crate) fn base(name: &str) -> Self {
        Self { file: library::BASE, name: Name::from(name) }
    }

    /// The type and the constructor of tuples of this size; size 0 is the unit.
    pub(crate) fn tuple(size: usize) -> Self {
        Self::base(&format!("({})", ",".repeat(size.saturating_sub(1))))
    }

    pub(crate) fn tuple_size(self) -> Option<usize> {
        let commas = self.name.strip_prefix('(')?.strip_suffix(')')?.len();
        Some(if commas == 0 { 0 } else { commas + 1 })
    }

    pub(crate) fn is_base(self, name: &str) -> bool {
        self.file == library::BASE && self.name == name
    }
}

/// An instance, written or derived. `head` is its class and types as text, made unique within the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct InstanceId {
    pub(crate) file: FileId,
    pub(crate) head: Name,
}

impl InstanceId {
    /// A class is never renamed on import, so a head without its name is of another.
    pub(super) fn may_be_of(self, class: Name) -> bool {
        self.head.contains(class.as_str())
    }
}

/// Something at top level that has code: the unit of type inference and of analysis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum BindingId {
    /// A function or variable, a foreign import, a signature of an interface module, or one variable of a top-level
    /// pattern binding.
    Value(Symbol),
    /// A top-level pattern binding as a whole, named after its first variable (or numbered, if it has none).
    Pattern(Symbol),
    InstanceMethod(InstanceId, Name),
    /// The default that a class gives for this method.
    DefaultMethod(Symbol),
    /// A constructor used as a function. It has core but no body.
    Constructor(Symbol),
    /// A record field used as a function. It has core but no body.
    Field(Symbol),
}

impl BindingId {
    /// The name that a user knows the binding by, in the file that holds it.
    pub(crate) fn symbol(self) -> Symbol {
        match self {
            Self::InstanceMethod(instance, name) => Symbol { file: instance.file, name },
            Self::Value(symbol)
            | Self::Pattern(symbol)
            | Self::DefaultMethod(symbol)
            | Self::Constructor(symbol)
            | Self::Field(symbol) => symbol,
        }
    }

    pub(crate) fn file(self) -> FileId {
        self.symbol().file
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Namespace {
    /// Variables, methods, fields and constructors.
    Value,
    /// Data types, synonyms and classes.
    Type,
}

key!(pub(crate) struct SymbolSlot(Symbol));
key!(pub(crate) struct InstanceSlot(InstanceId));
key!(pub(crate) struct BindingSlot(BindingId));
