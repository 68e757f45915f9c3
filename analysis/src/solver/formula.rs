//! The solved form of Horn clauses: all the clauses with one head, over input variables alone.

use std::sync::Arc;

use smallvec::SmallVec;

/// The most atoms in one clause.
const MAX_BODY: usize = 5;

/// The most clauses of two or more atoms for one head. Clauses of one atom are bounded by the number of inputs.
const MAX_JOINT_BODIES: usize = 16;

/// Which way is safe when a formula grows past its bound.
#[derive(PartialEq, Eq)]
pub(crate) enum Widening {
    /// The head is a guarantee, so it may hold less often.
    DropClauses,
    /// The head is a risk, so it may hold more often.
    DropAtoms,
}

pub(crate) trait Atom: Copy + Ord {
    const WIDENING: Widening;

    fn implies(self, other: Self) -> bool {
        self == other
    }

    /// Whether either could imply the other. Such atoms sort side by side.
    fn may_relate_to(self, other: Self) -> bool {
        self == other
    }
}

/// A conjunction, sorted, in which no atom implies another.
pub(crate) type Body<A> = SmallVec<[A; MAX_BODY]>;

/// Holds when every atom of some body does. No body makes another redundant and they are in one canonical order, so
/// equal conditions are equal values: that is what ends a fixed point and lets salsa cut off early.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Formula<A> {
    #[default]
    Never,
    Always,
    When(Arc<[Body<A>]>),
}

/// Whether `weaker` holds whenever `stronger` does.
#[inline]
fn follows<A: Atom>(stronger: &[A], weaker: &[A]) -> bool {
    let each_has =
        |test: fn(A, A) -> bool| weaker.iter().all(|wanted| stronger.iter().any(|known| test(*known, *wanted)));
    each_has(A::may_relate_to) && each_has(A::implies)
}

fn conjoin<A: Atom>(left: &[A], right: &[A]) -> Body<A> {
    let mut body = Body::from_slice(left);
    for &atom in right {
        if !body.iter().any(|known| known.implies(atom)) {
            body.retain(|known| !atom.implies(*known));
            body.push(atom);
        }
    }
    body.sort_unstable();
    body
}

impl<A: Atom> Formula<A> {
    pub(crate) fn atom(atom: A) -> Self {
        Self::When(Arc::new([Body::from_slice(&[atom])]))
    }

    pub(crate) fn all(atoms: &[A]) -> Self {
        Self::minimal(vec![conjoin(&[], atoms)])
    }

    /// The atoms of each body must not imply one another.
    pub(crate) fn from_bodies(mut bodies: Vec<Body<A>>) -> Self {
        bodies.iter_mut().for_each(|body| body.sort_unstable());
        Self::minimal(bodies)
    }

    pub(crate) fn constant(holds: bool) -> Self {
        if holds { Self::Always } else { Self::Never }
    }

    /// The bodies of a formula that is not constant.
    pub(crate) fn bodies(&self) -> &[Body<A>] {
        if let Self::When(bodies) = self { bodies } else { &[] }
    }

    pub(crate) fn atoms(&self) -> impl Iterator<Item = A> {
        self.bodies().iter().flatten().copied()
    }

    pub(crate) fn holds(&self, is_true: impl Fn(A) -> bool) -> bool {
        matches!(self, Self::Always) || self.bodies().iter().any(|body| body.iter().all(|atom| is_true(*atom)))
    }

    /// Whether clauses may have been given up for lack of room.
    pub(crate) fn is_full(&self) -> bool {
        self.bodies().iter().filter(|body| body.len() > 1).count() >= MAX_JOINT_BODIES
    }

    fn minimal(mut bodies: Vec<Body<A>>) -> Self {
        match A::WIDENING {
            Widening::DropClauses => bodies.retain(|body| body.len() <= MAX_BODY),
            Widening::DropAtoms => bodies.iter_mut().for_each(|body| body.truncate(MAX_BODY)),
        }
        bodies.sort_unstable_by(|left, right| (left.len(), left).cmp(&(right.len(), right)));
        bodies.dedup();
        match &bodies[..] {
            [] => return Self::Never,
            [first, ..] if first.is_empty() => return Self::Always,
            [_] => return Self::When(bodies.into()),
            _ => {}
        }
        let singles = bodies.partition_point(|body| body.len() == 1);
        let mut kept: Vec<Body<A>> = Vec::with_capacity(bodies.len());
        let mut joint = 0;
        for (index, body) in bodies.into_iter().enumerate() {
            // A long run of single atoms is not compared in pairs.
            let related = kept.iter().rev().take_while(|known| known[0].may_relate_to(body[0]));
            let from = if index < singles { kept.len() - related.count() } else { 0 };
            if kept[from..].iter().any(|known| follows(&body, known)) {
                continue;
            }
            let mut position = from;
            while position < kept.len() {
                if follows(&kept[position], &body) {
                    joint -= usize::from(kept.remove(position).len() > 1);
                } else {
                    position += 1;
                }
            }
            joint += usize::from(body.len() > 1);
            if joint > MAX_JOINT_BODIES && A::WIDENING == Widening::DropClauses {
                break;
            }
            kept.push(body);
        }
        if joint > MAX_JOINT_BODIES && A::WIDENING == Widening::DropAtoms {
            kept.iter_mut().for_each(|body| body.truncate(1));
            return Self::minimal(kept);
        }
        Self::When(kept.into())
    }

    /// Whether `other` holds whenever this does.
    fn entails(&self, other: &Self) -> bool {
        let (own, others) = (self.bodies(), other.bodies());
        own == others
            || own.len() * others.len() <= 4 * MAX_JOINT_BODIES * MAX_JOINT_BODIES
                && own.iter().all(|body| others.iter().any(|weaker| follows(body, weaker)))
    }

    pub(crate) fn or(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Always, _) | (_, Self::Never) => self.clone(),
            (_, Self::Always) | (Self::Never, _) => other.clone(),
            _ if other.entails(self) => self.clone(),
            (Self::When(left), Self::When(right)) => Self::minimal(left.iter().chain(right.iter()).cloned().collect()),
        }
    }

    pub(crate) fn and(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Never, _) | (_, Self::Always) => self.clone(),
            (_, Self::Never) | (Self::Always, _) => other.clone(),
            _ if self.entails(other) => self.clone(),
            (Self::When(left), Self::When(right)) => Self::minimal(product(left, right)),
        }
    }

    /// Resolves each atom against its own clauses. `None` keeps the atom.
    pub(crate) fn substitute(&self, mut replace: impl FnMut(A) -> Option<Self>) -> Self {
        let (mut result, mut changed) = (Vec::new(), false);
        'bodies: for body in self.bodies() {
            let (mut kept, mut factors) = (Body::new(), SmallVec::<[Self; MAX_BODY]>::new());
            for &atom in body {
                let replacement = replace(atom);
                changed |= replacement.is_some();
                match replacement {
                    None => kept.push(atom),
                    Some(Self::Never) => continue 'bodies,
                    Some(Self::Always) => {}
                    Some(factor) => factors.push(factor),
                }
            }
            match factors.into_iter().reduce(|left, right| left.and(&right)) {
                None => result.push(kept),
                Some(factor) => result.extend(factor.bodies().iter().map(|body| conjoin(&kept, body))),
            }
        }
        if changed { Self::minimal(result) } else { self.clone() }
    }

    pub(crate) fn rename(&self, rename: impl Fn(A) -> A) -> Self {
        if self.atoms().all(|atom| rename(atom) == atom) {
            return self.clone();
        }
        let renamed = |body: &Body<A>| conjoin(&[], &body.iter().map(|atom| rename(*atom)).collect::<Body<A>>());
        Self::minimal(self.bodies().iter().map(renamed).collect())
    }
}

/// A body that already satisfies the other side stands for all its products, which keeps the rest few.
fn product<A: Atom>(left: &[Body<A>], right: &[Body<A>]) -> Vec<Body<A>> {
    let mut result = Vec::new();
    let mut remaining = |own: &'_ [Body<A>], others: &[Body<A>]| -> Vec<Body<A>> {
        let (shared, rest): (Vec<_>, Vec<_>) =
            own.iter().cloned().partition(|body| others.iter().any(|other| follows(body, other)));
        result.extend(shared);
        rest
    };
    let (mut left, mut right) = (remaining(left, right), remaining(right, left));
    if left.len() * right.len() > 4 * MAX_JOINT_BODIES {
        match A::WIDENING {
            Widening::DropAtoms => return [result, left].concat(),
            Widening::DropClauses => {
                left.truncate(MAX_JOINT_BODIES / 2);
                right.truncate(MAX_JOINT_BODIES / 2);
            }
        }
    }
    result.extend(left.iter().flat_map(|first| right.iter().map(|second| conjoin(first, second))));
    result
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Input<const GUARANTEE: bool>(u8);

    impl<const GUARANTEE: bool> Atom for Input<GUARANTEE> {
        const WIDENING: Widening = if GUARANTEE { Widening::DropClauses } else { Widening::DropAtoms };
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
