//! Expressions of a given type.

use super::clauses::Subject;
use super::data::{Constructor, DataType};
use super::{Descent, Entry, Generator};
use crate::ast::{Expr, Kind};
use crate::ty::Ty;

impl Generator {
    pub(super) fn expression(&mut self, goal: &Ty, size: u32) -> Expr {
        // A leaf that is a function may define local ones, so size alone does not end the nesting.
        const MAX_NESTING: u32 = 100;
        const MAX_NAMES: u32 = 2_000;
        if self.nesting == MAX_NESTING || self.counter > MAX_NAMES {
            return Expr::undefined(goal);
        }
        self.nesting += 1;
        let expr = self.any_expression(goal, size);
        self.nesting -= 1;
        expr
    }

    fn any_expression(&mut self, goal: &Ty, size: u32) -> Expr {
        if self.rng.u32(..1000) < self.bottoms {
            let message = Expr::word(&Ty::list(Ty::con("Char", [])), "\"no\"");
            return if self.chance(50) { Expr::undefined(goal) } else { Expr::call(goal, "error", [message]) };
        }
        if self.rng.u32(..1000) < self.holes {
            return self.hole(goal, size);
        }
        if size <= 1 {
            return self.leaf(goal);
        }
        if self.chance(25)
            && let Some(template) = self.template(goal, size)
        {
            return template;
        }
        let built = match self.rng.u32(..100) {
            0..20 => self.use_variable(goal, size).or_else(|| self.call(goal, size)),
            20..38 => self.call(goal, size),
            38..48 => Some(self.case_expression(goal, size)),
            48..58 => Some(self.let_expression(goal, size)),
            58..66 => {
                let parts =
                    [self.condition(size / 3), self.expression(goal, size / 2), self.expression(goal, size / 2)];
                Some(Expr::new(goal, Kind::If(parts.into())))
            }
            66..71 => {
                let forced = self.handy_type();
                Some(self.expression(&forced, size / 3).before(self.expression(goal, size * 2 / 3)))
            }
            71..74 => {
                let argument = self.handy_type();
                let function =
                    self.expression(&Ty::function(std::slice::from_ref(&argument), goal.clone()), size * 2 / 3);
                Some(function.apply(vec![self.expression(&argument, size / 3)]))
            }
            _ => None,
        };
        built.unwrap_or_else(|| self.introduction(goal, size))
    }

    /// Mostly a variable.
    fn leaf(&mut self, goal: &Ty) -> Expr {
        let is_variable = matches!(goal, Ty::Var(_));
        if let Some(entry) = self.local(|entry| entry.head.ty == *goal).filter(|_| is_variable || self.chance(85)) {
            return entry.head;
        }
        let gives_goal = |entry: &Entry| entry.head.ty.is_function() && entry.head.ty.after(1) == goal;
        if let Some(function) = self.local(gives_goal).filter(|_| is_variable || self.chance(60)) {
            let from = &function.head.ty.arguments()[0];
            let literal = matches!(from.head(), "Int" | "Bool").then(|| self.introduction(from, 0));
            if let Some(argument) = self.local(|entry| entry.head.ty == *from).map(|entry| entry.head).or(literal) {
                return function.head.apply(vec![argument]);
            }
        }
        self.introduction(goal, 0)
    }

    pub(super) fn condition(&mut self, size: u32) -> Expr {
        match self.rng.u32(..100) {
            0..7 => Expr::word(&Ty::bool(), self.pick(&["True", "False"])),
            7..55 => {
                let operands = [self.expression(&Ty::int(), size), Expr::number(self.rng.u32(..4))];
                Expr::call(&Ty::bool(), self.pick(&["<", ">", "==", "/="]), operands)
            }
            _ => self.expression(&Ty::bool(), size),
        }
    }

    /// A form that is particular to the goal's type.
    fn introduction(&mut self, goal: &Ty, size: u32) -> Expr {
        if size > 1
            && self.chance(45)
            && let Some(block) = self.monadic(goal, size)
        {
            return block;
        }
        match (goal.head(), self.data_type(goal)) {
            ("Int", _) => self.arithmetic(goal, size),
            ("Bool", _) if size > 1 && self.chance(50) => {
                Expr::call(goal, self.pick(&["&&", "||"]), [self.condition(size / 2), self.condition(size / 2)])
            }
            ("->", _) => self.function(goal, size),
            ("IO", _) => self.input_output(goal, size),
            ("[]", _) if self.chance(60) && goal.size() <= 2 + size as usize => {
                let count = self.pick(&[1, 2, 2, 3]);
                Expr::new(
                    goal,
                    Kind::List((0..count).map(|_| self.expression(&goal.arguments()[0], size / count)).collect()),
                )
            }
            (_, Some(data)) => self.construction(goal, &data, size),
            _ if self.holds("Num", goal) => self.arithmetic(goal, size),
            _ => self.local(|entry| entry.head.ty == *goal).map_or_else(|| Expr::undefined(goal), |entry| entry.head),
        }
    }

    /// One factor of a product is a literal, or an `Integer` could double its length at every step.
    fn arithmetic(&mut self, goal: &Ty, size: u32) -> Expr {
        let literal = Expr::word(goal, self.rng.u32(..5).to_string());
        match self.rng.u32(..10) {
            _ if size <= 1 => literal,
            0 => Expr::call(goal, "*", [literal, self.expression(goal, size - 1)]),
            choice => {
                let operands = [self.expression(goal, size / 2), self.expression(goal, size / 2)];
                Expr::call(goal, if choice < 3 { "-" } else { "+" }, operands)
            }
        }
    }

    fn function(&mut self, goal: &Ty, size: u32) -> Expr {
        if size > 0
            && self.chance(15)
            && let Some(section) = self.right_section(goal, size - 1)
        {
            return section;
        }
        let arity = goal.parameters().count();
        let count = if self.chance(70) { arity } else { self.rng.usize(1..=arity) };
        self.scoped(|this| {
            let subjects =
                goal.parameters().map(|ty| Subject { ty: ty.clone(), is_exact: false, descent: Descent::Unrelated });
            let patterns = subjects.take(count).map(|subject| this.total_pattern(&subject)).collect();
            let result = goal.after(count);
            let size = if result.head() == "Int" && size == 0 && this.chance(30) { 2 } else { size.saturating_sub(1) };
            Expr::new(goal, Kind::Lambda(patterns, this.expression(result, size).into()))
        })
    }

    fn construction(&mut self, goal: &Ty, data: &DataType, size: u32) -> Expr {
        let is_last_resort = size == 0 && !data.family.is_empty();
        let at = if is_last_resort { 0 } else { self.recent(data.constructors.len()) };
        let Constructor { name, fields } = &data.constructors[at];
        let share = size.saturating_sub(1) / fields.len().max(1) as u32;
        if let Some((label, field)) = self.rng.choice(fields).and_then(|field| Some((field.label.clone()?, field)))
            && size > 1
            && self.chance(if data.constructors.len() == 1 { 40 } else { 8 })
        {
            let (old, new) = (self.expression(goal, size / 2), self.expression(&field.type_in(goal), size / 2));
            return Expr::new(goal, Kind::Record(old.into(), vec![(label, new)]));
        }
        let values =
            fields.iter().map(|field| match (field.type_in(goal), is_last_resort && data.is_recursive_in(field)) {
                (ty, true) if ty.head() == "[]" => Expr::word(&ty, "[]"),
                (ty, true) if ty.head() == "Maybe" => Expr::word(&ty, "Nothing"),
                (ty, _) => self.expression(&ty, share),
            });
        let values: Vec<Expr> = values.collect();
        let labels: Vec<_> = fields.iter().filter_map(|field| field.label.clone()).collect();
        if !labels.is_empty() && self.chance(30) {
            let head = Expr::word(&Ty::con("constructor", []), name.clone());
            return Expr::new(goal, Kind::Record(head.into(), labels.into_iter().zip(values).rev().collect()));
        }
        Expr { is_exact: data.parameters == 0, ..Expr::call(goal, name.clone(), values) }
    }

    /// A value that is mostly constructors, as an argument from `main` is.
    pub(super) fn sample(&mut self, goal: &Ty, depth: u32) -> Expr {
        let Some(data) = self.data_type(goal).filter(|_| depth > 0 && self.chance(92)) else {
            let size = if goal.is_function() || self.chance(15) { self.rng.u32(..5) } else { 0 };
            return self.expression(goal, size);
        };
        if goal.head() == "[]" {
            let count = self.pick(&[0, 1, 2, 3]).min(depth + 1);
            return Expr::new(
                goal,
                Kind::List((0..count).map(|_| self.sample(&goal.arguments()[0], depth - 1)).collect()),
            );
        }
        let Constructor { name, fields } = &data.constructors[self.recent(data.constructors.len())];
        Expr::call(
            goal,
            name.clone(),
            fields.iter().map(|field| self.sample(&field.type_in(goal), depth - 1)).collect::<Vec<_>>(),
        )
    }
}
