//! The solved form of Horn clauses: all the clauses with one head, over input variables alone.

use std::sync::Arc;

use smallvec::SmallVec;

pub(crate) use super::body::{Atom, Widening};
use super::body::{Body, MAX_BODY};

/// The most clauses of two or more atoms for one head. Clauses of one atom are bounded by the number of inputs.
const MAX_JOINT_BODIES: usize = 16;

/// Two formulas with more pairs of bodies than this are not compared pair by pair.
const MAX_PAIRS: usize = 4 * MAX_JOINT_BODIES * MAX_JOINT_BODIES;

/// Holds when every atom of some body does. No body makes another redundant and they are in one canonical order, so
/// equal conditions are equal values: that is what ends a fixed point and lets salsa cut off early.
#[derive(Clone, Debug, Default, Eq)]
pub(crate) enum Formula<A> {
    #[default]
    Never,
    Always,
    When(Arc<[Body<A>]>),
}

/// Bodies that are being collected. Most formulas are small enough to stay off the heap.
pub(super) type Bodies<A> = SmallVec<[Body<A>; 16]>;

impl<A: PartialEq> PartialEq for Formula<A> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::When(left), Self::When(right)) => Arc::ptr_eq(left, right) || left == right,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

fn is_covered<A: Atom>(body: &Body<A>, others: &[Body<A>]) -> bool {
    others.iter().any(|other| body.entails(other))
}

fn joint_count<A>(sorted: &[Body<A>]) -> usize {
    sorted.len() - sorted.partition_point(|body| body.len() < 2)
}

impl<A: Atom> Formula<A> {
    pub(crate) fn atom(atom: A) -> Self {
        Self::When(Arc::new([Body::of_sorted([atom])]))
    }

    pub(crate) fn constant(holds: bool) -> Self {
        if holds { Self::Always } else { Self::Never }
    }

    /// The bodies of a formula that is not constant.
    pub(crate) fn bodies(&self) -> &[Body<A>] {
        if let Self::When(bodies) = self { bodies } else { &[] }
    }

    pub(crate) fn atoms(&self) -> impl Iterator<Item = A> {
        self.bodies().iter().flat_map(|body| body.iter().copied())
    }

    pub(crate) fn holds(&self, is_true: impl Fn(A) -> bool) -> bool {
        matches!(self, Self::Always) || self.bodies().iter().any(|body| body.iter().all(|atom| is_true(*atom)))
    }

    /// Whether clauses may have been given up for lack of room.
    pub(crate) fn is_full(&self) -> bool {
        joint_count(self.bodies()) >= MAX_JOINT_BODIES
    }

    /// Sorts the bodies and leaves out the redundant ones.
    pub(super) fn minimal(bodies: &mut [Body<A>]) -> Self {
        bodies.sort_unstable();
        let (mut kept, mut joint) = (0, 0);
        for index in 0..bodies.len() {
            let body = bodies[index];
            let Some(first) = body.first() else { return Self::Always };
            // A long run of single atoms is not compared in pairs.
            let related = bodies[..kept].iter().rev().take_while(|known| known[0].family() == first.family());
            let from = if body.len() == 1 { kept - related.count() } else { 0 };
            if is_covered(&body, &bodies[from..kept]) {
                continue;
            }
            for position in from..std::mem::replace(&mut kept, from) {
                if bodies[position].entails(&body) {
                    joint -= usize::from(bodies[position].len() > 1);
                } else {
                    bodies.copy_within(position..=position, kept);
                    kept += 1;
                }
            }
            bodies[kept] = body;
            (kept, joint) = (kept + 1, joint + usize::from(body.len() > 1));
            if joint > MAX_JOINT_BODIES && A::WIDENING == Widening::DropClauses {
                break;
            }
        }
        Self::bounded(&mut bodies[..kept])
    }

    /// The bodies must be minimal and in order.
    fn bounded(bodies: &mut [Body<A>]) -> Self {
        match joint_count(bodies).saturating_sub(MAX_JOINT_BODIES) {
            _ if bodies.is_empty() => Self::Never,
            1.. if A::WIDENING == Widening::DropAtoms => {
                bodies.iter_mut().for_each(|body| *body = Body::of_sorted([body[0]]));
                Self::minimal(bodies)
            }
            excess => Self::When(bodies[..bodies.len() - excess].into()),
        }
    }

    /// The bodies of both, each side being minimal by itself. `None` if the right side adds nothing.
    fn union(left: &[Body<A>], right: &[Body<A>]) -> Option<Self> {
        if left.len() * right.len() > MAX_PAIRS {
            return Some(Self::minimal(&mut [left, right].concat()));
        }
        let mut all = Bodies::new();
        right.iter().filter(|body| !is_covered(body, left)).for_each(|body| all.push(*body));
        let added = Some(all.len()).filter(|added| *added > 0)?;
        for body in left {
            if !is_covered(body, &all[..added]) {
                all.push(*body);
            }
        }
        all.sort_unstable();
        Some(Self::bounded(&mut all))
    }

    pub(crate) fn or(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Always, _) | (_, Self::Never) => self.clone(),
            (_, Self::Always) | (Self::Never, _) => other.clone(),
            _ if self == other => self.clone(),
            (Self::When(left), Self::When(right)) => Self::union(left, right).unwrap_or_else(|| self.clone()),
        }
    }

    pub(crate) fn and(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Never, _) | (_, Self::Always) => return self.clone(),
            (_, Self::Never) | (Self::Always, _) => return other.clone(),
            _ if self == other => return self.clone(),
            _ => {}
        }
        // A body that already satisfies the other side stands for all its products, which keeps the rest few.
        let (mut all, mut rests) = (Bodies::new(), [Bodies::new(), Bodies::new()]);
        for (rest, (own, others)) in rests.iter_mut().zip([(self, other), (other, self)]) {
            for body in own.bodies() {
                (if is_covered(body, others.bodies()) { &mut all } else { &mut *rest }).push(*body);
            }
            if rest.is_empty() {
                return own.clone();
            }
        }
        let [left, right] = &mut rests;
        if left.len() * right.len() > 4 * MAX_JOINT_BODIES {
            if A::WIDENING == Widening::DropAtoms {
                return self.clone();
            }
            left.truncate(MAX_JOINT_BODIES / 2);
            right.truncate(MAX_JOINT_BODIES / 2);
        }
        for first in left {
            right.iter().filter_map(|second| first.and(second)).for_each(|body| all.push(body));
        }
        Self::minimal(&mut all)
    }

    /// Resolves each atom against its own clauses. `None` keeps the atom.
    pub(crate) fn substitute(&self, mut replace: impl FnMut(A) -> Option<Self>) -> Self {
        let (mut untouched, mut resolved) = (Bodies::new(), Bodies::new());
        let mut factors = SmallVec::<[Self; MAX_BODY]>::new();
        'bodies: for body in self.bodies() {
            let mut kept = Body::default();
            factors.clear();
            for &atom in body.iter() {
                match replace(atom) {
                    None => kept.push(atom),
                    Some(Self::Never) => continue 'bodies,
                    Some(Self::Always) => {}
                    Some(factor) => factors.push(factor),
                }
            }
            match factors.drain(..).reduce(|left, right| left.and(&right)) {
                None if kept.len() == body.len() => untouched.push(kept),
                None if kept.is_empty() => return Self::Always,
                None => resolved.push(kept),
                Some(factor) if kept.is_empty() && self.bodies().len() == 1 => return factor,
                Some(factor) => factor.bodies().iter().filter_map(|it| kept.and(it)).for_each(|it| resolved.push(it)),
            }
        }
        if untouched.len() == self.bodies().len() {
            return self.clone();
        }
        match Self::minimal(&mut resolved) {
            resolved if untouched.is_empty() => resolved,
            resolved => Self::union(&untouched, resolved.bodies()).unwrap_or_else(|| Self::bounded(&mut untouched)),
        }
    }

    /// What is left if these atoms never hold.
    pub(crate) fn without(&self, is_false: impl Fn(A) -> bool) -> Self {
        if !self.atoms().any(&is_false) {
            return self.clone();
        }
        let kept = self.bodies().iter().filter(|body| !body.iter().any(|atom| is_false(*atom)));
        Self::bounded(&mut kept.copied().collect::<Bodies<A>>())
    }

    /// The renaming must keep which atoms imply which.
    pub(crate) fn rename(&self, rename: impl Fn(A) -> A) -> Self {
        if self.atoms().all(|atom| rename(atom) == atom) {
            return self.clone();
        }
        let mut bodies: Arc<[Body<A>]> =
            self.bodies().iter().map(|body| Body::of(body.iter().map(|atom| rename(*atom)))).collect();
        Arc::make_mut(&mut bodies).sort_unstable();
        Self::When(bodies)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
    struct Input<const GUARANTEE: bool>(u8);

    impl<const GUARANTEE: bool> Atom for Input<GUARANTEE> {
        const WIDENING: Widening = if GUARANTEE { Widening::DropClauses } else { Widening::DropAtoms };

        fn family(self) -> u32 {
            self.0.into()
        }
    }

    /// A random formula, and its exact truth table.
    fn random<const G: bool>(rng: &mut fastrand::Rng, inputs: u8, depth: u32) -> (Formula<Input<G>>, Vec<bool>) {
        if depth == 0 {
            let input = rng.u8(..inputs);
            return (Formula::atom(Input(input)), (0..1u32 << inputs).map(|row| row >> input & 1 == 1).collect());
        }
        let ((left, left_rows), (right, right_rows)) = (random(rng, inputs, depth - 1), random(rng, inputs, depth - 1));
        let rows = left_rows.into_iter().zip(right_rows);
        match rng.bool() {
            true => (left.and(&right), rows.map(|(a, b)| a && b).collect()),
            false => (left.or(&right), rows.map(|(a, b)| a || b).collect()),
        }
    }

    fn compare<const G: bool>(inputs: u8, depth: u32, acceptable: impl Fn(bool, bool) -> bool) {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..40 {
            let (formula, rows) = random::<G>(&mut rng, inputs, depth);
            for (row, exact) in rows.into_iter().enumerate() {
                assert!(acceptable(formula.holds(|input| row >> input.0 & 1 == 1), exact), "{formula:?} at {row:b}");
            }
        }
    }

    #[test]
    fn small_formulas_are_exact() {
        compare::<true>(5, 4, |got, exact| got == exact);
        compare::<false>(5, 4, |got, exact| got == exact);
    }

    #[test]
    fn widening_errs_on_the_safe_side() {
        compare::<true>(12, 6, |got, exact| !got || exact);
        compare::<false>(12, 6, |got, exact| got || !exact);
    }

    #[test]
    fn equal_conditions_are_equal_values() {
        let [a, b, c] = [0, 1, 2].map(|input| Formula::atom(Input::<true>(input)));
        assert_eq!(a.or(&b).and(&c.or(&a)), b.and(&c).or(&a));
    }
}
