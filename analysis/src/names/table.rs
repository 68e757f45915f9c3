//! Tables of top-level names: what a module declares, and what it exports.

use rustc_hash::FxHashMap;

use super::fixity::Fixity;
use super::ids::{Namespace, Symbol};
use crate::source::Name;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Value,
    PatternVariable {
        pattern: Name,
    },
    Method,
    Field,
    Constructor {
        index: usize,
    },
    /// A pattern synonym. `None` if matching it says more than a function can, such as that two types are equal.
    Synonym {
        matcher: Option<Matcher>,
        has_builder: bool,
    },
    /// A field of a record pattern synonym.
    SynonymField {
        synonym: Name,
    },
    Type,
    Class,
    /// It exists, but its declaration is broken, unsupported or out of sight.
    Unknown,
}

/// What the function returns that matches a pattern synonym.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Matcher {
    /// The tuple of its variables, since it cannot fail. One variable alone is paired with `()`.
    Total,
    /// `Maybe` the tuple of its variables.
    Partial,
}

/// What a top-level name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Entity {
    pub(super) symbol: Symbol,
    pub(super) kind: Kind,
    /// The type or class that it is imported and exported with.
    pub(super) parent: Option<Name>,
    /// `None` if the declaration is out of sight.
    pub(super) fixity: Option<Fixity>,
}

impl Entity {
    pub(super) fn unseen(symbol: Symbol) -> Self {
        Self { symbol, kind: Kind::Unknown, parent: None, fixity: None }
    }

    pub(super) fn is_known(&self) -> bool {
        self.kind != Kind::Unknown
    }

    /// A field that several types share or that has no selector, or a member of a type that we cannot read. Its parent
    /// is only one of those that it may have.
    pub(super) fn is_shared(&self) -> bool {
        !self.is_known() && self.parent.is_some()
    }

    /// Whether an export may list it with any type.
    pub(super) fn is_bundlable(&self) -> bool {
        matches!(self.kind, Kind::Synonym { .. } | Kind::SynonymField { .. })
    }

    pub(super) fn owner(&self) -> Option<Symbol> {
        self.parent.map(|name| Symbol { file: self.symbol.file, name })
    }
}

/// Whether there may be more names than the ones listed. Later variants say less.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Openness {
    #[default]
    Closed,
    /// The real module of this name has more than our copy of it.
    Incomplete(Name),
    Unseen,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Table {
    entities: FxHashMap<(Namespace, Name), Entity>,
    children: FxHashMap<Name, Vec<(Namespace, Name)>>,
    /// The values that may be a member of any type here.
    shared: Vec<Name>,
    pub(super) openness: Openness,
}

impl Table {
    pub(super) fn get(&self, namespace: Namespace, name: Name) -> Option<Entity> {
        self.entities.get(&(namespace, name)).copied()
    }

    pub(super) fn insert(&mut self, namespace: Namespace, entity: Entity) {
        let key = (namespace, entity.symbol.name);
        let replaced = self.entities.insert(key, entity);
        if namespace == Namespace::Value && entity.is_shared() && replaced.is_none_or(|it| !it.is_shared()) {
            self.shared.push(entity.symbol.name);
        }
        if let Some(parent) = entity.parent
            && replaced.is_none_or(|replaced| replaced.parent != entity.parent)
        {
            // A data instance has a made-up name that starts with its family's, and is listed with the family.
            let listed_with = parent.split_once(' ').map_or(parent, |(family, _)| Name::from(family));
            self.children.entry(listed_with).or_default().push(key);
        }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (Namespace, Entity)> {
        self.entities.iter().map(|(&(namespace, _), &entity)| (namespace, entity))
    }

    /// The constructors, fields, methods and associated types of a type or class.
    pub(super) fn children(&self, parent: Name) -> impl Iterator<Item = (Namespace, Entity)> {
        let keys = self.children.get(&parent).into_iter().flatten();
        keys.filter_map(|&(namespace, name)| Some((namespace, self.get(namespace, name)?)))
    }

    /// The same, with the fields that it may share with other types.
    pub(super) fn possible_children(&self, parent: Name) -> impl Iterator<Item = (Namespace, Entity)> {
        let shared = self.shared.iter().filter_map(|name| self.get(Namespace::Value, *name));
        let others = shared.filter(move |it| it.is_shared() && it.parent != Some(parent));
        self.children(parent).chain(others.map(|it| (Namespace::Value, it)))
    }

    pub(super) fn widen(&mut self, openness: Openness) {
        self.openness = self.openness.max(openness);
    }
}
