//! Fixities, and the grouping of an operator chain by them (Report, section 10.6).

use std::fmt;

use thunkscope_syntax::ast::{self, Associativity};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fixity {
    pub(crate) associativity: Associativity,
    pub(crate) precedence: u8,
}

impl Fixity {
    pub(super) const DEFAULT: Self = Self { associativity: Associativity::Left, precedence: 9 };
    pub(super) const CONS: Self = Self { associativity: Associativity::Right, precedence: 5 };
    pub(super) const NEGATION: Self = Self { associativity: Associativity::Left, precedence: 6 };
    /// A minus that is part of its operand, as under `LexicalNegation`.
    pub(super) const TIGHT_NEGATION: Self = Self { associativity: Associativity::Left, precedence: 10 };
    /// That of `$`.
    pub(super) const LOOSEST: Self = Self { associativity: Associativity::Right, precedence: 0 };

    pub(super) fn declared_by(declaration: &ast::FixityDecl) -> Self {
        Self { associativity: declaration.associativity(), precedence: declaration.precedence() }
    }

    /// Whether an application of this operator may stand without parentheses on that `side` of `outer`.
    pub(super) fn nests_in(self, outer: Self, side: Associativity) -> bool {
        let both_lean = self.associativity == side && outer.associativity == side;
        self.precedence > outer.precedence || (self.precedence == outer.precedence && both_lean)
    }
}

impl fmt::Display for Fixity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keyword = match self.associativity {
            Associativity::Left => "infixl",
            Associativity::Right => "infixr",
            Associativity::None => "infix",
        };
        write!(f, "{keyword} {}", self.precedence)
    }
}

/// An operator as a message shows it.
#[derive(Clone, Copy)]
pub(super) struct Operator {
    pub(super) name: crate::source::Name,
    pub(super) range: line_index::TextRange,
    pub(super) fixity: Fixity,
}

impl fmt::Display for Operator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}` ({})", self.name, self.fixity)
    }
}

/// One element of a chain: an operand `T`, or an operator with what it means, `O`.
#[derive(Clone, Copy)]
pub(super) enum Link<T, O> {
    Operand(T),
    Infix(Operator, O),
    Negation(Operator),
}

impl<T, O> Link<T, O> {
    pub(super) fn operator(&self) -> Option<Operator> {
        match self {
            Link::Operand(_) => None,
            Link::Infix(operator, _) | Link::Negation(operator) => Some(*operator),
        }
    }
}

/// Two neighbouring operators whose fixities do not say which applies first.
pub(super) struct Conflict {
    pub(super) first: Operator,
    pub(super) second: Operator,
}

impl Conflict {
    pub(super) fn message(&self) -> String {
        format!("{} cannot be followed by {}. Add parentheses to say which applies first.", self.first, self.second)
    }
}

/// The links in postfix order. It uses no recursion, because a chain may have tens of thousands of terms.
pub(super) fn postfix<T: Copy, O: Copy>(links: &[Link<T, O>]) -> Result<Vec<Link<T, O>>, Conflict> {
    let mut output = Vec::with_capacity(links.len());
    let mut waiting: Vec<(Operator, Link<T, O>)> = Vec::new();
    for &link in links {
        let Some(second) = link.operator() else {
            output.push(link);
            continue;
        };
        while let Some(&(first, earlier)) = waiting.last() {
            if second.fixity.nests_in(first.fixity, Associativity::Right) {
                break;
            }
            if matches!(link, Link::Negation(_)) || !first.fixity.nests_in(second.fixity, Associativity::Left) {
                return Err(Conflict { first, second });
            }
            output.push(earlier);
            waiting.pop();
        }
        waiting.push((second, link));
    }
    output.extend(waiting.into_iter().rev().map(|(_, link)| link));
    Ok(output)
}

/// Builds a chain that has no negation from its postfix form.
pub(super) fn fold<T, O, R>(
    postfix: Vec<Link<T, O>>,
    mut operand: impl FnMut(T) -> R,
    mut apply: impl FnMut(R, Operator, O, R) -> R,
) -> Option<R> {
    let mut stack = Vec::new();
    for link in postfix {
        match link {
            Link::Operand(value) => stack.push(operand(value)),
            Link::Infix(operator, meaning) => {
                let (right, left) = (stack.pop()?, stack.pop()?);
                stack.push(apply(left, operator, meaning, right));
            }
            Link::Negation(_) => return None,
        }
    }
    stack.pop()
}
