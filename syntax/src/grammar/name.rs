//! Names: identifiers, operators, and each in the other's dress.

use crate::SyntaxKind::{self, *};
use crate::parser::Parser;

/// How the name ahead is spelled.
#[derive(Clone, Copy)]
pub(super) struct Ahead {
    /// The kind of its identifier or operator. Built-in syntax such as `()` counts as a `ConId`.
    pub(super) kind: SyntaxKind,
    pub(super) length: usize,
}

impl Ahead {
    pub(super) fn is_constructor(self) -> bool {
        matches!(self.kind, ConId | ConSym | QConId | QConSym)
    }

    /// Whether it can be bound as a variable.
    pub(super) fn is_variable(self) -> bool {
        matches!(self.kind, VarId | VarSym)
    }
}

fn is_identifier(kind: SyntaxKind) -> bool {
    matches!(kind, VarId | ConId | QVarId | QConId)
}

fn is_symbol(kind: SyntaxKind) -> bool {
    matches!(kind, VarSym | ConSym | QVarSym | QConSym)
}

/// An identifier or an operator in parentheses, `from` tokens on.
pub(super) fn prefix_at(p: &Parser, from: usize) -> Option<Ahead> {
    match p.nth(from) {
        kind if is_identifier(kind) => Some(Ahead { kind, length: 1 }),
        LParen if is_symbol(p.nth(from + 1)) && p.nth(from + 2) == RParen => {
            Some(Ahead { kind: p.nth(from + 1), length: 3 })
        }
        _ => None,
    }
}

/// Like [`prefix_at`], but also `()`, `[]` and `(,…)`.
pub(super) fn prefix_or_built_in(p: &Parser) -> Option<Ahead> {
    let built_in = |length| Some(Ahead { kind: ConId, length });
    match p.peek() {
        LBracket if p.nth(1) == RBracket => built_in(2),
        LParen if matches!(p.nth(1), Comma | RParen) => {
            let commas = (1..).take_while(|&ahead| p.nth(ahead) == Comma).count();
            built_in(commas + 2).filter(|_| p.nth(commas + 1) == RParen)
        }
        _ => prefix_at(p, 0),
    }
}

/// An operator or an identifier in backticks, `from` tokens on.
pub(super) fn infix_at(p: &Parser, from: usize) -> Option<Ahead> {
    match p.nth(from) {
        kind if is_symbol(kind) => Some(Ahead { kind, length: 1 }),
        Backtick if is_identifier(p.nth(from + 1)) && p.nth(from + 2) == Backtick => {
            Some(Ahead { kind: p.nth(from + 1), length: 3 })
        }
        _ => None,
    }
}

pub(super) fn take(p: &mut Parser, name: Ahead) {
    let start = p.mark();
    (0..name.length).for_each(|_| p.bump());
    p.close(start, Name);
}

pub(super) fn expect(p: &mut Parser, name: Option<Ahead>, expected: &str) {
    match name {
        Some(name) => take(p, name),
        None => p.fail(expected),
    }
}

pub(super) fn variable(p: &mut Parser, expected: &str) {
    expect(p, prefix_at(p, 0).filter(|name| name.is_variable()), expected);
}

pub(super) fn constructor(p: &mut Parser) {
    let name = prefix_at(p, 0).filter(|name| matches!(name.kind, ConId | ConSym));
    expect(p, name, "a constructor name, which starts with a capital letter");
}

/// A field in a record construction, update or pattern, which may be qualified.
pub(super) fn field(p: &mut Parser) {
    expect(p, prefix_at(p, 0).filter(|name| !name.is_constructor()), "a field name");
}
