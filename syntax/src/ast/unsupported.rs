//! Valid constructs that have no nodes of their own.

use super::*;
use crate::Construct;

nodes! {
    UnsupportedDecl {}
    UnsupportedExpr {}
    UnsupportedPat {}
    UnsupportedType {}
}

macro_rules! described {
    ($($node:ident)*) => {$(
        impl $node {
            pub fn construct(&self) -> Construct {
                let marker = self.0.first_child_or_token().and_then(|first| payload_byte(first.as_token()?));
                marker.and_then(Construct::from_byte).unwrap_or(Construct::Splice)
            }

            /// A noun phrase with its article, such as "a type family".
            pub fn description(&self) -> &'static str {
                self.construct().description()
            }

            /// Every name that stands anywhere inside. A splice or a quasi-quote may use others too.
            pub fn mentioned_names(&self) -> impl Iterator<Item = Name> + use<> {
                self.0.descendants().filter_map(Name::cast)
            }
        }
    )*};
}

described!(UnsupportedDecl UnsupportedExpr UnsupportedPat UnsupportedType);

impl UnsupportedDecl {
    /// Whether it generates declarations whose names we cannot see.
    pub fn may_declare_anything(&self) -> bool {
        matches!(self.construct(), Construct::Splice | Construct::QuasiQuote)
    }

    /// The names that it adds to the type namespace.
    pub fn declared_types(&self) -> Vec<Name> {
        let mut names: Vec<Name> = children::<DeclHead>(&self.0).filter_map(|head| head.name()).collect();
        if self.construct() == Construct::TypeData {
            names.extend(self.constructors_and_fields());
        }
        names
    }

    /// The constructors, pattern synonyms and fields that it declares.
    pub fn declared_values(&self) -> Vec<Name> {
        match self.construct() {
            Construct::PatternSynonym => children(&self.0).collect(),
            Construct::DataInstance => self.constructors_and_fields(),
            _ => Vec::new(),
        }
    }

    fn constructors_and_fields(&self) -> Vec<Name> {
        use SyntaxKind::{Constructor, FieldDecl, GadtConstructor};
        let owners =
            self.0.descendants().filter(|node| matches!(node.kind(), Constructor | GadtConstructor | FieldDecl));
        owners.flat_map(|owner| children(&owner)).collect()
    }
}

impl UnsupportedPat {
    /// The variables that it binds. A splice or a quasi-quote may bind others too.
    pub fn bound_names(&self) -> Vec<Name> {
        Pat::Unsupported(self.clone()).bound_names()
    }
}
