//! The premises of one Horn clause.

use std::ops::Deref;

use smallvec::SmallVec;

/// The most atoms in one clause.
pub(super) const MAX_BODY: usize = 5;

/// Which way is safe when a formula grows past its bound.
#[derive(PartialEq, Eq)]
pub(crate) enum Widening {
    /// The head is a guarantee, so it may hold less often.
    DropClauses,
    /// The head is a risk, so it may hold more often.
    DropAtoms,
}

pub(crate) trait Atom: Copy + Ord + Default {
    const WIDENING: Widening;

    /// Only atoms of one family imply one another. They sort side by side.
    fn family(self) -> u32;

    fn implies(self, other: Self) -> bool {
        self == other
    }
}

/// A conjunction, sorted, in which no atom implies another. Shorter bodies sort first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Body<A> {
    len: u8,
    atoms: [A; MAX_BODY],
    /// A bit for the family of each atom, which settles most comparisons.
    families: u16,
}

impl<A> Deref for Body<A> {
    type Target = [A];

    fn deref(&self) -> &[A] {
        &self.atoms[..self.len.into()]
    }
}

impl<A: Atom> Body<A> {
    /// Takes the first atoms that fit. They must be in order, and must not imply one another.
    pub(super) fn of_sorted(atoms: impl IntoIterator<Item = A>) -> Self {
        let mut body = Self::default();
        atoms.into_iter().take(MAX_BODY).for_each(|atom| body.push(atom));
        body
    }

    /// The same for atoms in any order.
    pub(super) fn of(atoms: impl IntoIterator<Item = A>) -> Self {
        let mut body = Self::of_sorted(atoms);
        body.atoms[..body.len.into()].sort_unstable();
        body
    }

    pub(super) fn push(&mut self, atom: A) {
        self.atoms[usize::from(self.len)] = atom;
        self.len += 1;
        self.families |= 1 << (atom.family() % u16::BITS);
    }

    /// Whether `weaker` holds whenever this does.
    #[inline]
    pub(super) fn entails(&self, weaker: &Self) -> bool {
        weaker.families & !self.families == 0 && weaker.iter().all(|wanted| self.gives(*wanted))
    }

    #[inline]
    fn gives(&self, wanted: A) -> bool {
        self.iter().any(|known| known.implies(wanted))
    }

    /// `None` if the clause is too long, and is given up.
    pub(super) fn and(&self, other: &Self) -> Option<Self> {
        if self.is_empty() {
            return Some(*other);
        }
        let added = Self::of_sorted(other.iter().copied().filter(|atom| !self.gives(*atom)));
        let mut atoms = SmallVec::<[A; 2 * MAX_BODY]>::from_slice(&added);
        self.iter().filter(|known| !added.gives(**known)).for_each(|known| atoms.push(*known));
        atoms.sort_unstable();
        (atoms.len() <= MAX_BODY || A::WIDENING == Widening::DropAtoms).then(|| Self::of_sorted(atoms.iter().copied()))
    }
}
