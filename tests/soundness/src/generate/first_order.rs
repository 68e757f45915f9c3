//! Programs over `Int` and `Bool`, on which abstract interpretation is exactly what the analysis should find.
//!
//! They hold no `True`, `False`, `&&` or `||`: the analysis follows constructors, and the two-point domain does not.

use fastrand::Rng;

use crate::ast::{Binding, Clause, Declaration, Expr, Kind, Pattern, Program};
use crate::ty::{Name, Scheme, Ty};

struct FirstOrder {
    rng: Rng,
    /// Functions and variables alike.
    scope: Vec<(Name, Ty)>,
    counter: u32,
}

pub(crate) fn first_order_program(seed: u64) -> Program {
    let mut generator = FirstOrder { rng: Rng::with_seed(seed), scope: Vec::new(), counter: 0 };
    let mut declarations = Vec::new();
    for _ in 0..3 {
        let count = generator.rng.usize(1..=3);
        declarations.extend(generator.group(count, 4, 14).into_iter().map(Declaration::Value));
    }
    Program { declarations, ..Program::default() }
}

impl FirstOrder {
    fn flat_type(&mut self) -> Ty {
        if self.rng.u32(..4) == 0 { Ty::bool() } else { Ty::int() }
    }

    fn declare(&mut self, prefix: &str, ty: Ty) -> Name {
        self.counter += 1;
        let name = Name::from(format!("{prefix}{}", self.counter));
        self.scope.push((name.clone(), ty));
        name
    }

    /// Functions that may call each other. They stay in scope.
    fn group(&mut self, count: usize, most_parameters: usize, size: u32) -> Vec<Binding> {
        let start = self.scope.len();
        for _ in 0..count {
            let parameters: Vec<Ty> = (0..self.rng.usize(1..=most_parameters)).map(|_| self.flat_type()).collect();
            let ty = Ty::function(&parameters, self.flat_type());
            self.declare("f", ty);
        }
        let functions = self.scope[start..].to_vec();
        let bindings = functions.into_iter().map(|(name, ty)| {
            let patterns: Vec<Pattern> =
                ty.parameters().map(|it| Pattern::Word(self.declare("x", it.clone()))).collect();
            let (result, size) = (ty.after(patterns.len()), self.rng.u32(size / 3..=size));
            let body =
                if self.rng.u32(..4) > 0 { self.conditional(result, size) } else { self.expression(result, size) };
            self.scope.truncate(start + count);
            Binding::Named {
                name,
                signature: Some(Scheme::monomorphic(ty)),
                clauses: vec![Clause::plain(patterns, body)],
            }
        });
        bindings.collect()
    }

    fn conditional(&mut self, goal: &Ty, size: u32) -> Expr {
        let parts = [
            self.expression(&Ty::bool(), size / 5),
            self.expression(goal, size / 4),
            self.expression(goal, size * 2 / 3),
        ];
        Expr::new(goal, Kind::If(parts.into()))
    }

    fn named(&mut self, goal: &Ty, is_function: bool, size: u32) -> Option<Expr> {
        let fits =
            self.scope.iter().filter(|(_, ty)| ty.is_function() == is_function && ty.results().last() == Some(goal));
        let (name, ty) = self.rng.choice(fits.collect::<Vec<_>>())?.clone();
        let share = size.saturating_sub(1) / ty.parameters().count().max(1) as u32;
        Some(Expr::word(&ty, name).apply(ty.parameters().map(|it| self.expression(it, share)).collect()))
    }

    fn expression(&mut self, goal: &Ty, size: u32) -> Expr {
        let outer = self.scope.len();
        let built = match self.rng.u32(..100) {
            0..2 => Some(Expr::call(goal, "error", [Expr::word(&Ty::list(Ty::con("Char", [])), "\"no\"")])),
            2..88 if size <= 1 => self.named(goal, false, 0),
            _ if size <= 1 => None,
            2..38 => self.named(goal, true, size),
            38..52 => Some(self.conditional(goal, size)),
            52..64 => {
                let ty = self.flat_type();
                let value = self.expression(&ty, size / 2);
                let (name, signature) = (self.declare("v", ty.clone()), Some(Scheme::monomorphic(ty)));
                let binding = Binding::Named { name, signature, clauses: vec![Clause::plain(Vec::new(), value)] };
                Some(self.expression(goal, size / 2).within(vec![binding]))
            }
            64..70 => {
                let count = self.rng.usize(1..=2);
                let bindings = self.group(count, 2, size * 2 / 3);
                Some(self.expression(goal, size / 2 + 1).within(bindings))
            }
            _ => None,
        };
        self.scope.truncate(outer);
        built.unwrap_or_else(|| self.primitive(goal, size))
    }

    fn primitive(&mut self, goal: &Ty, size: u32) -> Expr {
        let (operators, operand): (&[&str], Ty) = match goal.head() {
            "Int" if size <= 1 => return Expr::number(self.rng.u32(..10)),
            "Int" => (&["+", "+", "-", "*", "seq"], Ty::int()),
            _ => (&["<", "==", ">="], Ty::int()),
        };
        let (left, right) = (self.expression(&operand, size / 2), self.expression(&operand, size / 2));
        let operator = operators[self.rng.usize(..operators.len())];
        // Otherwise literals alone would be compared as `Integer`, and `error` alone at no type at all.
        let is_comparison = operand != *goal;
        let is_typed = matches!(&left.kind, Kind::Word(word) if word.starts_with(char::is_alphabetic));
        Expr::call(goal, operator, [if is_comparison && !is_typed { left.annotated() } else { left }, right])
    }
}
