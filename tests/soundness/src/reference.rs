//! Strictness of first-order programs by abstract interpretation over two points (Mycroft; Spee, chapter 3).
//!
//! `false` is ⊥ and `true` is "may be defined". A function is a table with one row for each choice of arguments.

use crate::ast::{Binding, Declaration, Expr, Kind, Pattern, Program};
use crate::ty::Name;

/// Bit `i` of the index is argument `i`. A variable is a function of no arguments.
type Table = Vec<bool>;

struct Definition<'a> {
    name: &'a Name,
    parameters: &'a [Pattern],
    body: &'a Expr,
}

#[derive(Default)]
struct Environment<'a>(Vec<(&'a Name, Table)>);

/// For each top-level function, whether it is strict in each parameter.
pub(crate) fn strictness(program: &Program) -> Vec<(Name, Vec<bool>)> {
    let bindings = program.declarations.iter().filter_map(|declaration| match declaration {
        Declaration::Value(binding) => Some(binding),
        _ => None,
    });
    let mut environment = Environment::default();
    environment.define(bindings);
    let strict_parameters = |table: &Table| {
        let all_defined = table.len() - 1;
        (0..table.len().ilog2()).map(|position| !table[all_defined ^ (1 << position)]).collect()
    };
    environment.0.iter().map(|(name, table)| ((*name).clone(), strict_parameters(table))).collect()
}

impl<'a> Environment<'a> {
    /// Iterates from ⊥ to the least fixed point.
    fn define(&mut self, bindings: impl Iterator<Item = &'a Binding>) {
        let definitions = bindings.map(|binding| match binding {
            Binding::Named { name, clauses, .. } => {
                Definition { name, parameters: &clauses[0].patterns, body: &clauses[0].bodies[0].body }
            }
            Binding::Pattern(..) => unreachable!("a first-order program binds only names"),
        });
        let (definitions, start): (Vec<Definition>, _) = (definitions.collect(), self.0.len());
        self.0.extend(definitions.iter().map(|it| (it.name, vec![false; 1 << it.parameters.len()])));
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (at, definition) in (start..).zip(&definitions) {
                for row in 0..self.0[at].1.len() {
                    if !self.0[at].1[row] && self.row(definition, row) {
                        self.0[at].1[row] = true;
                        has_changed = true;
                    }
                }
            }
        }
    }

    fn row(&mut self, definition: &Definition<'a>, row: usize) -> bool {
        let outer = self.0.len();
        for (position, parameter) in definition.parameters.iter().enumerate() {
            if let Pattern::Word(name) = parameter {
                self.0.push((name, vec![row >> position & 1 == 1]));
            }
        }
        let result = self.value(definition.body);
        self.0.truncate(outer);
        result
    }

    fn value(&mut self, expr: &'a Expr) -> bool {
        match &expr.kind {
            Kind::Word(word) => self.call(word, &[]),
            Kind::Apply(head, arguments) => match &head.kind {
                Kind::Word(word) => self.call(word, arguments),
                _ => unreachable!("a first-order program applies only names"),
            },
            Kind::If(parts) => self.value(&parts[0]) && (self.value(&parts[1]) || self.value(&parts[2])),
            Kind::Annotated(inner, _) => self.value(inner),
            Kind::Let(bindings, body) => {
                let outer = self.0.len();
                self.define(bindings.iter());
                let result = self.value(body);
                self.0.truncate(outer);
                result
            }
            _ => unreachable!("`{expr}` is not first-order"),
        }
    }

    fn call(&mut self, word: &str, arguments: &'a [Expr]) -> bool {
        match (word, self.0.iter().rposition(|(name, _)| &***name == word)) {
            ("error" | "undefined", _) => false,
            (_, Some(at)) => {
                let row = arguments.iter().rev().fold(0, |row, argument| row << 1 | usize::from(self.value(argument)));
                self.0[at].1[row]
            }
            // A literal, or a primitive that needs all its operands.
            (_, None) => arguments.iter().all(|argument| self.value(argument)),
        }
    }
}
