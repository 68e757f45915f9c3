//! The ways in which a value can be undefined, and the Horn variables that stand for them.

use std::cell::Cell;
use std::hash::BuildHasher;

use la_arena::Idx;
use rustc_hash::FxBuildHasher;

use crate::core::ir::LocalId;
use crate::solver::families::MAX_STRICTNESS_FIELDS;
use crate::solver::formula::{self, Widening};

const TOKEN_BITS: u32 = 5;
const MAX_TOKENS: u32 = 9;
const PROPERTY_BITS: u32 = TOKEN_BITS * MAX_TOKENS;

const FIRST_DEEP: u64 = 1;
const RESULT: u64 = FIRST_DEEP + Deep::COUNT as u64;
const RESULT_GIVEN: u64 = RESULT + 1;
/// The token after it ends the property, as a deep one does, and counts the constructor.
const IS_NOT: u64 = RESULT_GIVEN + 1;
const FIRST_FIELD: u64 = IS_NOT + 1;

/// The most constructors of an enumeration whose values are told apart.
pub(super) const MAX_CONSTRUCTORS: usize = 4;

const _: () =
    assert!(FIRST_FIELD as usize + MAX_STRICTNESS_FIELDS <= 1 << TOKEN_BITS && MAX_CONSTRUCTORS <= Deep::COUNT);

/// How a value of a recursive type is undefined (Spee 3.3). Each includes the value being ⊥.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Deep {
    /// It is infinite, or has a ⊥ among its recursive fields.
    Spine,
    /// `Spine`, or any other field is ⊥.
    Elements,
    /// `Spine`, or something stored at this type parameter has a bad spine. Rose trees need it of their lists.
    SpineOf(usize),
    ElementsOf(usize),
}

impl Deep {
    pub(super) const PARAMETERS: usize = 2;
    pub(super) const COUNT: usize = 2 + 2 * Self::PARAMETERS;

    pub(super) fn index(self) -> usize {
        match self {
            Self::Spine => 0,
            Self::Elements => 1,
            Self::SpineOf(parameter) => 2 + 2 * parameter,
            Self::ElementsOf(parameter) => 3 + 2 * parameter,
        }
    }

    pub(super) fn from_index(index: usize) -> Self {
        match index {
            0 => Self::Spine,
            1 => Self::Elements,
            _ if index.is_multiple_of(2) => Self::SpineOf(index / 2 - 1),
            _ => Self::ElementsOf(index / 2 - 1),
        }
    }
}

/// A way to be undefined, as a short string of tokens. Every property holds of ⊥, and of the limit of a chain on which
/// it holds, which is what makes iterating from ⊥ sound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Property(u64);

/// A property taken apart.
pub(crate) enum Step {
    Bottom,
    Deep(Deep),
    /// It is ⊥, or another constructor of its enumeration than this one.
    IsNot(usize),
    /// If the value has this field, counted over all constructors, then the field has the property.
    Field(usize, Property),
    /// The function's result has the second property, for any argument or for one that has the first.
    Result(Option<Property>, Property),
}

/// The start of a property: the steps that lead to a part of a value.
#[derive(Clone, Copy, Default)]
pub(super) struct Path {
    tokens: u64,
    length: u32,
}

impl Path {
    fn push(self, tokens: u64, length: u32) -> Option<Self> {
        let total = self.length + length;
        (total <= MAX_TOKENS)
            .then(|| Self { tokens: self.tokens | tokens << (self.length * TOKEN_BITS), length: total })
    }

    pub(super) fn field(self, index: usize) -> Option<Self> {
        self.push(FIRST_FIELD + index as u64, 1)
    }

    pub(super) fn result(self, given: Option<Property>) -> Option<Self> {
        match given {
            None => self.push(RESULT, 1),
            Some(given) => self.push(RESULT_GIVEN, 1)?.push(given.0, given.length()),
        }
    }

    pub(super) fn then(self, end: Property) -> Option<Property> {
        self.push(end.0, end.length()).map(|whole| Property(whole.tokens))
    }
}

impl Property {
    pub(crate) const BOTTOM: Self = Self(0);

    pub(crate) fn deep(deep: Deep) -> Self {
        Self(FIRST_DEEP + deep.index() as u64)
    }

    pub(super) fn is_not(constructor: usize) -> Self {
        Self(IS_NOT | (FIRST_DEEP + constructor as u64) << TOKEN_BITS)
    }

    pub(crate) fn step(self) -> Step {
        let rest = Self(self.0 >> TOKEN_BITS);
        match self.0 & ((1 << TOKEN_BITS) - 1) {
            0 => Step::Bottom,
            RESULT => Step::Result(None, rest),
            IS_NOT => Step::IsNot((rest.0 - FIRST_DEEP) as usize),
            RESULT_GIVEN => {
                let bits = rest.length() * TOKEN_BITS;
                Step::Result(Some(Self(rest.0 & ((1 << bits) - 1))), Self(rest.0 >> bits))
            }
            token if token < RESULT => Step::Deep(Deep::from_index((token - FIRST_DEEP) as usize)),
            token => Step::Field((token - FIRST_FIELD) as usize, rest),
        }
    }

    /// The number of tokens in the first whole property.
    pub(super) fn length(self) -> u32 {
        let (mut length, mut unfinished) = (0, 1);
        while unfinished > 0 {
            match self.token(length) {
                RESULT_GIVEN => unfinished += 1,
                token if token < RESULT => unfinished -= 1,
                _ => {}
            }
            length += 1;
        }
        length
    }

    fn token(self, position: u32) -> u64 {
        self.0 >> (position * TOKEN_BITS) & ((1 << TOKEN_BITS) - 1)
    }

    /// This is the inner loop of the analysis, and the first token that differs usually settles it.
    #[inline]
    pub(crate) fn implies(self, other: Self) -> bool {
        if self == other || self == Self::BOTTOM {
            return true;
        }
        let position = (self.0 ^ other.0).trailing_zeros() / TOKEN_BITS;
        let (low, high) =
            (self.token(position).min(other.token(position)), self.token(position).max(other.token(position)));
        (low == 0 || high < RESULT || (low, high) == (RESULT, RESULT_GIVEN)) && self.implies_at_length(other)
    }

    /// The same few pairs come up again and again.
    #[inline(never)]
    fn implies_at_length(self, other: Self) -> bool {
        const BITS: u32 = 10;
        const HOLDS: u64 = 1 << PROPERTY_BITS;
        thread_local! {
            /// Two properties, the second with the answer. Equal ones are never asked about.
            static KNOWN: [Cell<[u64; 2]>; 1 << BITS] = const { [const { Cell::new([0; 2]) }; 1 << BITS] };
        }
        let place = FxBuildHasher.hash_one((self.0, other.0)) as usize % (1 << BITS);
        match KNOWN.with(|known| known[place].get()) {
            [first, second] if first == self.0 && second & !HOLDS == other.0 => second & HOLDS != 0,
            _ => {
                let holds = self.implies_by_steps(other);
                KNOWN.with(|known| known[place].set([self.0, other.0 | if holds { HOLDS } else { 0 }]));
                holds
            }
        }
    }

    fn implies_by_steps(self, other: Self) -> bool {
        match (self.step(), other.step()) {
            (Step::Deep(Deep::Spine), Step::Deep(_)) => true,
            (Step::Deep(Deep::SpineOf(own)), Step::Deep(Deep::ElementsOf(others))) => own == others,
            (Step::Field(own, own_rest), Step::Field(others, rest)) => own == others && own_rest.implies(rest),
            (Step::Result(None, own_rest), Step::Result(_, rest)) => own_rest.implies(rest),
            (Step::Result(Some(own), own_rest), Step::Result(Some(given), rest)) => {
                given.implies(own) && own_rest.implies(rest)
            }
            _ => false,
        }
    }
}

/// Whose property an atom is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Owner {
    /// The argument of an enclosing function value, counted from the outermost arrow.
    Argument(usize),
    /// Not a value: it holds if the user's strictness signatures are to be believed.
    Assumption,
    /// The value that a template describes.
    Template,
    Local(LocalId),
}

/// The most parameters of one function that are told apart.
pub(super) const MAX_ARGUMENTS: usize = 1024;
pub(super) const MAX_LOCALS: usize = (1 << (u64::BITS - PROPERTY_BITS)) - MAX_ARGUMENTS - 2;

/// A Horn variable: "this value has this property".
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Atom(u64);

impl Atom {
    pub(crate) fn new(owner: Owner, property: Property) -> Self {
        let number = match owner {
            Owner::Argument(index) => index,
            Owner::Assumption => MAX_ARGUMENTS,
            Owner::Template => MAX_ARGUMENTS + 1,
            Owner::Local(local) => MAX_ARGUMENTS + 2 + local.into_raw().into_u32() as usize,
        };
        Self((number as u64) << PROPERTY_BITS | property.0)
    }

    pub(crate) fn bottom(owner: Owner) -> Self {
        Self::new(owner, Property::BOTTOM)
    }

    pub(crate) fn owner(self) -> Owner {
        let number = (self.0 >> PROPERTY_BITS) as usize;
        match number.checked_sub(MAX_ARGUMENTS) {
            None => Owner::Argument(number),
            Some(0) => Owner::Assumption,
            Some(1) => Owner::Template,
            Some(local) => Owner::Local(Idx::from_raw((local as u32 - 2).into())),
        }
    }

    pub(crate) fn property(self) -> Property {
        Property(self.0 & ((1 << PROPERTY_BITS) - 1))
    }

    pub(super) fn with_owner(self, owner: Owner) -> Self {
        Self::new(owner, self.property())
    }
}

impl formula::Atom for Atom {
    const WIDENING: Widening = Widening::DropClauses;

    fn family(self) -> u32 {
        (self.0 >> PROPERTY_BITS) as u32
    }

    #[inline]
    fn implies(self, other: Self) -> bool {
        self == other || self.family() == other.family() && self.property().implies(other.property())
    }
}
