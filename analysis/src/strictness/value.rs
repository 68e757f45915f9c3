//! Strictness types in solved form: for each property of a value, the clauses under which it surely holds.
//!
//! Spee's variables mean "may be defined". These are their negations, "is surely undefined", so that the one-variable
//! clause `x ⊃ result` is strictness itself, and a clause that we give up only ever costs precision.

use std::sync::Arc;

use smallvec::SmallVec;

use super::property::{Atom, Deep, MAX_ARGUMENTS, Owner, Property, Step};
use crate::core::ir::LocalId;
use crate::solver::formula::Formula;

pub(crate) type Condition = Formula<Atom>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// One child for each field, over all constructors.
    Fields,
    /// One child for each [`Deep`] property, the last few possibly left out.
    Recursive,
    /// One child for each constructor of an enumeration, which is ⊥ if the value is not that one.
    Constructors,
    /// The one child is the result. Its clauses may mention the argument.
    Function,
}

#[derive(Debug, PartialEq, Eq)]
struct Parts {
    kind: Kind,
    children: Vec<Value>,
}

/// Whatever makes a value ⊥ is also among the clauses of each of its parts. A function has a `bottom` of its own,
/// because `seq` tells ⊥ from `\x -> ⊥`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Value {
    pub(crate) bottom: Condition,
    parts: Option<Arc<Parts>>,
}

impl Value {
    /// Nothing is known of it.
    pub(crate) const ANY: Self = Self::leaf(Condition::Never);
    pub(crate) const BOTTOM: Self = Self::leaf(Condition::Always);

    pub(crate) const fn leaf(bottom: Condition) -> Self {
        Self { bottom, parts: None }
    }

    /// The children must already include `bottom`.
    pub(super) fn node(bottom: Condition, kind: Kind, mut children: Vec<Value>) -> Self {
        while kind == Kind::Recursive && children.len() > 2 && children.last() == children.first() {
            children.pop();
        }
        let adds_nothing = children.iter().all(|child| child.is_just(&bottom));
        Self { bottom, parts: (!adds_nothing).then(|| Arc::new(Parts { kind, children })) }
    }

    fn is_just(&self, bottom: &Condition) -> bool {
        self.parts.is_none() && self.bottom == *bottom
    }

    pub(super) fn size(&self) -> usize {
        1 + self.parts.iter().flat_map(|parts| &parts.children).map(Self::size).sum::<usize>()
    }

    pub(super) fn conditions(&self, visit: &mut impl FnMut(&Condition)) {
        visit(&self.bottom);
        self.parts.iter().flat_map(|parts| &parts.children).for_each(|child| child.conditions(visit));
    }

    pub(super) fn parts(&self) -> impl Iterator<Item = (Kind, usize, &Value)> {
        self.parts.iter().flat_map(|parts| parts.children.iter().enumerate().map(|(at, child)| (parts.kind, at, child)))
    }

    fn existing_child(&self, kind: Kind, index: usize) -> Option<&Value> {
        let children = &self.parts.as_ref().filter(|parts| parts.kind == kind)?.children;
        children.get(index).or(children.first().filter(|_| kind == Kind::Recursive))
    }

    pub(super) fn child(&self, kind: Kind, index: usize) -> Value {
        self.existing_child(kind, index).cloned().unwrap_or_else(|| Self::leaf(self.bottom.clone()))
    }

    /// The deep properties for which more is known than that ⊥ has them.
    pub(super) fn deep_conditions(&self) -> impl Iterator<Item = (Deep, &Condition)> {
        let children =
            self.parts.iter().filter(|parts| parts.kind == Kind::Recursive).flat_map(|parts| &parts.children);
        let all = children.enumerate().map(|(index, child)| (Deep::from_index(index), &child.bottom));
        all.filter(|(_, condition)| **condition != self.bottom)
    }

    pub(crate) fn map(&self, change: &mut impl FnMut(&Condition) -> Condition) -> Self {
        let bottom = change(&self.bottom);
        match &self.parts {
            Some(parts) if bottom != Condition::Always => {
                let mut children = Vec::<Self>::with_capacity(parts.children.len());
                for (index, child) in parts.children.iter().enumerate() {
                    let twin = || {
                        [0, index.wrapping_sub(1)].into_iter().find(|at| *at < index && parts.children[*at] == *child)
                    };
                    children.push(match child.is_just(&self.bottom) {
                        true => Self::leaf(bottom.clone()),
                        false => twin().map_or_else(|| child.map(change), |at| children[at].clone()),
                    });
                }
                Self::node(bottom, parts.kind, children)
            }
            _ => Self::leaf(bottom),
        }
    }

    fn zip(&self, other: &Self, combine: &impl Fn(&Condition, &Condition) -> Condition) -> Self {
        if self == other {
            return self.clone();
        }
        let bottom = combine(&self.bottom, &other.bottom);
        let Some(parts) = self.parts.as_ref().or(other.parts.as_ref()) else { return Self::leaf(bottom) };
        let alike = other.parts.as_ref().filter(|others| others.kind == parts.kind);
        let count = parts.children.len().max(alike.map_or(0, |others| others.children.len()));
        let child = |at: usize| match [self, other].map(|value| value.child(parts.kind, at)) {
            [left, right] if left.is_just(&self.bottom) && right.is_just(&other.bottom) => Self::leaf(bottom.clone()),
            [left, right] => left.zip(&right, combine),
        };
        let children = (0..count).map(child).collect();
        Self::node(bottom, parts.kind, children)
    }

    /// What holds whichever of the two the value is.
    pub(crate) fn either(&self, other: &Self) -> Self {
        match (&self.bottom, &other.bottom) {
            (Condition::Always, _) => other.clone(),
            (_, Condition::Always) => self.clone(),
            _ => self.zip(other, &Condition::and),
        }
    }

    /// What holds of a value that both describe.
    pub(super) fn both(&self, other: &Self) -> Self {
        self.zip(other, &Condition::or)
    }

    /// The value after something that is ⊥ under `condition` has been forced.
    pub(crate) fn or_bottom(&self, condition: &Condition) -> Self {
        if *condition == Condition::Never { self.clone() } else { self.map(&mut |known| known.or(condition)) }
    }

    /// When the value has the property.
    pub(crate) fn has(&self, mut property: Property) -> Condition {
        let (mut value, mut given) = (self, SmallVec::<[Option<Property>; 4]>::new());
        loop {
            let (kind, index, rest) = match property.step() {
                Step::Bottom => break,
                Step::Deep(deep) => (Kind::Recursive, deep.index(), Property::BOTTOM),
                Step::IsNot(index) => (Kind::Constructors, index, Property::BOTTOM),
                Step::Field(index, rest) => (Kind::Fields, index, rest),
                Step::Result(argument, rest) => {
                    given.push(argument);
                    (Kind::Function, 0, rest)
                }
            };
            let Some(child) = value.existing_child(kind, index) else { break };
            (value, property) = (child, rest);
        }
        if given.is_empty() {
            return value.bottom.clone();
        }
        value.bottom.substitute(|atom| match atom.owner() {
            Owner::Argument(index) => {
                Some(Condition::constant(given[index].is_some_and(|known| known.implies(atom.property()))))
            }
            _ => None,
        })
    }

    /// The function that binds these locals, with `self` as its body.
    pub(super) fn abstracted(&self, params: &[LocalId]) -> Self {
        let owner = |atom: Atom| match atom.owner() {
            Owner::Argument(index) => Some(index + params.len()),
            Owner::Local(local) => params.iter().position(|param| *param == local),
            Owner::Assumption | Owner::Template => None,
        };
        let body = self.map(&mut |condition| {
            let in_range = condition.without(|atom| owner(atom).is_some_and(|at| at >= MAX_ARGUMENTS));
            in_range.rename(|atom| owner(atom).map_or(atom, |index| atom.with_owner(Owner::Argument(index))))
        });
        body.under_arrows(params.len())
    }

    pub(super) fn under_arrows(self, count: usize) -> Self {
        (0..count).fold(self, |result, _| Self::node(Condition::Never, Kind::Function, vec![result]))
    }

    /// The result after this many arguments, with clauses that still mention them.
    pub(crate) fn result(&self, arguments: usize) -> Self {
        (0..arguments).fold(self.clone(), |function, _| function.child(Kind::Function, 0))
    }

    /// Instantiates the function's clauses: each of its variables is resolved against the argument's own clauses.
    pub(crate) fn applied(&self, arguments: &[Value]) -> Self {
        let mut resolved = SmallVec::<[(Atom, Condition); 8]>::new();
        self.result(arguments.len()).map(&mut |condition| {
            // Arguments sort first.
            if !condition.bodies().iter().any(|body| matches!(body[0].owner(), Owner::Argument(_))) {
                return condition.clone();
            }
            condition.substitute(|atom| {
                let Owner::Argument(index) = atom.owner() else { return None };
                if let Some((_, known)) = resolved.iter().find(|(seen, _)| *seen == atom) {
                    return Some(known.clone());
                }
                let replacement = match arguments.get(index) {
                    Some(argument) => argument.has(atom.property()),
                    None => Condition::atom(atom.with_owner(Owner::Argument(index - arguments.len()))),
                };
                resolved.push((atom, replacement.clone()));
                Some(replacement)
            })
        })
    }

    /// The value outside the scope of some locals, of which nothing can then be assumed.
    pub(super) fn forgetting(&self, is_gone: impl Fn(LocalId) -> bool) -> Self {
        let gone = |atom: Atom| matches!(atom.owner(), Owner::Local(local) if is_gone(local));
        self.map(&mut |condition| condition.without(gone))
    }
}
