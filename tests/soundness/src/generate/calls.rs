//! Applications of what is in scope, at a type that fits the goal.

use super::clauses::Subject;
use super::{Descent, Entry, Generator};
use crate::ast::{Clause, Expr, Kind, Pattern, Statement};
use crate::ty::{Substitution, Ty, TypeVariable, lookup};

/// Past this, instantiating further would only make the program long.
const LARGEST_TYPE: usize = 11;

impl Generator {
    pub(super) fn call(&mut self, goal: &Ty, size: u32) -> Option<Expr> {
        let library = self.library.clone();
        for _ in 0..12 {
            let entry = match self.rng.u32(..100) {
                0..50 if !self.locals.is_empty() => {
                    let at = self.recent(self.locals.len());
                    &self.locals[at]
                }
                0..78 if !self.globals.is_empty() => &self.globals[self.rng.usize(..self.globals.len())],
                _ => &library[self.rng.usize(..library.len())],
            };
            let fits = entry.head.ty.results().enumerate().filter_map(|(count, result)| {
                let mut found = Substitution::new();
                let is_call = count > 0 || goal.is_function() || !entry.is_plain();
                (is_call && result.matches(goal, &entry.variables, &mut found)).then_some((count, found))
            });
            let mut fits: Vec<_> = fits.collect();
            if !fits.is_empty() {
                let (entry, (count, found)) = (entry.clone(), fits.swap_remove(self.rng.usize(..fits.len())));
                if let Some(call) = self.apply(&entry, count, found, size) {
                    return Some(call);
                }
            }
        }
        None
    }

    /// A call that is given a structure or a function in scope, or that applies it. Claims about depth come from these.
    pub(super) fn use_variable(&mut self, goal: &Ty, size: u32) -> Option<Expr> {
        let is_structured = |entry: &Entry| !matches!(entry.head.ty.head(), "" | "Int" | "Bool");
        let variable = self.local(is_structured).filter(|_| size > 0)?;
        let returns_goal = variable.head.ty.results().skip(1).position(|result| result == goal);
        if let Some(before_last) = returns_goal.filter(|_| self.chance(70)) {
            return self.apply(&variable, before_last + 1, Substitution::new(), size);
        }
        let mut uses = Vec::new();
        for entry in
            self.locals.iter().chain(&self.globals).chain(self.library.iter()).filter(|it| it.recursion.is_none())
        {
            let (ty, arity) = (&entry.head.ty, entry.head.ty.parameters().count());
            for (position, parameter) in
                ty.parameters().enumerate().filter(|(_, it)| it.head() == variable.head.ty.head())
            {
                let mut found = Substitution::new();
                if parameter.matches(&variable.head.ty, &entry.variables, &mut found) {
                    let gives_goal = ty.after(arity).matches(goal, &entry.variables, &mut found);
                    uses.push((entry, arity, position, found, gives_goal));
                }
            }
        }
        if self.rng.bool() {
            uses.retain(|(.., gives_goal)| *gives_goal);
        }
        let (entry, arity, position, found, gives_goal) = self.rng.choice(uses)?;
        let call = self.apply_with(&entry.clone(), arity, found, Some((position, variable.head)), size * 2 / 3)?;
        if gives_goal {
            return Some(call);
        }
        Some(self.scoped(|this| {
            let binding = this.variable_binding(call);
            let body = this.use_variable(goal, size / 2).unwrap_or_else(|| this.case_expression(goal, size / 2));
            body.within(vec![binding])
        }))
    }

    /// A full call of one of the program's own functions, whatever it returns.
    pub(super) fn any_call(&mut self, size: u32) -> Option<Expr> {
        let own = if self.chance(65) { &self.locals } else { &self.globals };
        let functions: Vec<&Entry> = own.iter().filter(|entry| entry.head.ty.is_function()).collect();
        let entry = self.rng.choice(functions)?.clone();
        self.apply(&entry, entry.head.ty.parameters().count(), Substitution::new(), size)
    }

    /// Gives a type to each variable that `found` leaves open, so that the context holds.
    pub(super) fn instantiate(&mut self, entry: &Entry, mut found: Substitution) -> Option<Ty> {
        let parameters: Vec<&Ty> = entry.head.ty.parameters().collect();
        for parameter in parameters.into_iter().rev().filter(|_| entry.context.is_empty()) {
            let fits = |local: &Entry| parameter.matches(&local.head.ty, &entry.variables, &mut found.clone());
            if found.len() < entry.variables.len()
                && self.chance(70)
                && let Some(local) = self.local(fits)
            {
                parameter.matches(&local.head.ty, &entry.variables, &mut found);
            }
        }
        for variable in &entry.variables {
            if lookup(&found, *variable).is_none() {
                let constraint = entry.context.iter().find(|constraint| constraint.variable == *variable);
                let ty = match constraint {
                    Some(constraint) => self.instance_type(constraint.class),
                    None => self.handy_type(),
                };
                found.push((*variable, ty));
            }
        }
        let holds = entry.context.iter().all(|it| self.holds(it.class, &Ty::Var(it.variable).substitute(&found)));
        (holds && found.iter().all(|(_, ty)| ty.size() <= LARGEST_TYPE)).then(|| entry.head.ty.substitute(&found))
    }

    pub(super) fn apply(&mut self, entry: &Entry, count: usize, found: Substitution, size: u32) -> Option<Expr> {
        let mut smaller = None;
        // Once in a while the recursion is left unchecked, and may not end.
        if let Some(recursion) = entry.recursion.filter(|_| self.rng.u32(..2000) >= self.bottoms) {
            let ty = entry.head.ty.parameters().take(count).nth(recursion.position)?;
            let part = self.local(|it| it.descent == Descent::Smaller(recursion.group) && it.head.ty == *ty)?;
            smaller = Some((recursion.position, part.head));
        }
        self.apply_with(entry, count, found, smaller, size)
    }

    /// `fixed` is an argument that is already chosen, with its position.
    fn apply_with(
        &mut self,
        entry: &Entry,
        count: usize,
        found: Substitution,
        mut fixed: Option<(usize, Expr)>,
        size: u32,
    ) -> Option<Expr> {
        let ty = self.instantiate(entry, found)?;
        let (share, mut arguments) = (size.saturating_sub(1) / count.max(1) as u32, Vec::new());
        for (at, parameter) in ty.parameters().take(count).enumerate() {
            let given = fixed.take_if(|(position, _)| *position == at).map(|(_, argument)| argument);
            arguments.push(given.unwrap_or_else(|| self.expression(parameter, share)));
        }
        let mut head = Expr { ty, is_exact: false, kind: entry.head.kind.clone() };
        if let Some(anchor) = entry.anchor {
            match arguments.get_mut(anchor) {
                Some(argument) if argument.is_exact => {}
                Some(argument) if argument.ty.is_closed() => *argument = argument.clone().annotated(),
                _ if head.ty.is_closed() => head = head.annotated(),
                _ if entry.recursion.is_some() => return None,
                _ if entry.context.is_empty() => {
                    // Under `ScopedTypeVariables` a letter could be that of the instance around it.
                    let letters = (0..TypeVariable::LETTERS).map(TypeVariable).filter(|it| entry.head.ty.mentions(*it));
                    let renamed: Substitution = letters.map(|it| (it, Ty::Var(self.fresh_variable()))).collect();
                    head =
                        Expr::new(&head.ty.clone(), Kind::Annotated(head.into(), entry.head.ty.substitute(&renamed)));
                }
                Some(argument) => *argument = self.local(|it| it.head.is_exact && it.head.ty == argument.ty)?.head,
                None => return None,
            }
        }
        let is_settled = |variable| {
            let mut passed = entry.head.ty.parameters().zip(&arguments);
            !entry.head.ty.after(count).mentions(variable)
                || passed.any(|(ty, it)| it.is_exact && ty.mentions(variable))
        };
        let is_exact = entry.head.is_exact && entry.variables.iter().copied().all(is_settled);
        Some(Expr { is_exact, ..head.apply(arguments) })
    }

    /// `(`f` e)`, for a goal that is a function.
    pub(super) fn right_section(&mut self, goal: &Ty, size: u32) -> Option<Expr> {
        let ([from, to], operand) = (goal.arguments().first_chunk()?, self.handy_type());
        if (from.head(), to.head()) == ("Int", "Int") && self.chance(60) {
            return Some(Expr::new(goal, Kind::RightSection("+".into(), self.expression(to, size).into())));
        }
        let wanted = Ty::function(&[from.clone(), operand.clone()], to.clone());
        let fits = |it: &&Entry| {
            it.anchor.is_none() && it.recursion.is_none() && it.head.ty.matches(&wanted, &it.variables, &mut Vec::new())
        };
        let entries = self.locals.iter().chain(&self.globals).chain(self.library.iter()).filter(fits);
        let names = entries.filter_map(|entry| match &entry.head.kind {
            Kind::Word(name) if !matches!(&**name, "-" | "(,)") => Some(name.clone()),
            _ => None,
        });
        let name = self.rng.choice(names.collect::<Vec<_>>())?;
        Some(Expr::new(goal, Kind::RightSection(name, self.expression(&operand, size).into())))
    }

    /// A body that recurses on most of the smaller values in scope, as a fold or a loop does.
    pub(super) fn recursive_step(&mut self, goal: &Ty, size: u32) -> Option<Expr> {
        let group = self.locals.iter().rev().find_map(|entry| entry.recursion)?.group;
        let parts = self.locals.iter().filter(|entry| entry.descent == Descent::Smaller(group));
        let parts: Vec<Entry> = parts.cloned().collect();
        let mut calls: Vec<Expr> = parts.iter().filter_map(|part| self.recurse_on(part, size / 2)).collect();
        if calls.len() > 1 && self.chance(15) {
            calls.swap_remove(self.rng.usize(..calls.len()));
        }
        let first = calls.pop()?;
        let element =
            self.local(|it| it.descent == Descent::Smaller(group) && it.head.ty == *goal && goal.head() == "Int");
        let mut body = match self.rng.u32(..100) {
            0..30 if first.ty == *goal => first,
            0..70 if first.ty == *goal && element.is_some() => self.combine(first, element?.head),
            0..80 => {
                let rest = self.expression(goal, size / 2);
                self.combine(first, rest)
            }
            _ => self.scoped(|this| {
                let alternatives = this.clauses_after_recursion(&first, goal, size / 2);
                Expr::new(goal, Kind::Case(first.into(), alternatives))
            }),
        };
        for call in calls {
            body = self.combine(call, body);
        }
        Some(body)
    }

    /// The smaller values are hidden, so that the alternatives do not recurse on them once more.
    fn clauses_after_recursion(&mut self, call: &Expr, goal: &Ty, size: u32) -> Vec<Clause> {
        let outer = self.locals.clone();
        self.locals.iter_mut().for_each(|entry| entry.descent = Descent::Unrelated);
        let clauses = self.clauses(&[Subject::of(call)], goal, size);
        self.locals = outer;
        clauses
    }

    fn recurse_on(&mut self, part: &Entry, size: u32) -> Option<Expr> {
        let takes = |entry: &&Entry, ty: &Ty| {
            entry.recursion.is_some_and(|recursion| {
                part.descent == Descent::Smaller(recursion.group)
                    && entry.head.ty.parameters().nth(recursion.position) == Some(ty)
            })
        };
        let direct: Vec<&Entry> = self.locals.iter().filter(|entry| takes(entry, &part.head.ty)).collect();
        if let Some(entry) = self.rng.choice(direct).cloned() {
            let count = entry.head.ty.parameters().count();
            return self.apply_with(
                &entry,
                count,
                Substitution::new(),
                Some((entry.recursion?.position, part.head.clone())),
                size,
            );
        }
        let child = part.head.ty.arguments().first()?.clone();
        let container = Some(part.head.ty.head()).filter(|head| matches!(*head, "[]" | "Maybe"))?;
        self.locals.iter().find(|entry| takes(entry, &child))?;
        self.scoped(|this| {
            let name = this.bind(&Subject::named(part).part(child.clone()));
            let call = this.recurse_on(&this.locals.last()?.clone(), size)?;
            let count = if call.ty.head() == "Int" { call } else { call.before(Expr::number(1)) };
            let children = part.head.clone();
            Some(match (container, this.chance(50)) {
                ("Maybe", _) => {
                    Expr::call(&Ty::int(), "maybe", [Expr::number(0), Expr::lambda(&name, &child, count), children])
                }
                (_, true) => {
                    total(Expr::call(&Ty::list(Ty::int()), "map", [Expr::lambda(&name, &child, count), children]))
                }
                (_, false) => {
                    let source = Statement::Bind(Pattern::Word(name), children);
                    total(Expr::new(&Ty::list(Ty::int()), Kind::Comprehension(count.into(), vec![source])))
                }
            })
        })
    }

    /// Something of the type of `rest` that uses both.
    fn combine(&mut self, call: Expr, rest: Expr) -> Expr {
        let ty = rest.ty.clone();
        let operator = match ty.head() {
            _ if call.ty != ty => return call.before(rest),
            "Int" => "+",
            "[]" => "++",
            "Bool" => self.pick(&["&&", "||"]),
            _ => self.pick(&["seq", "seq", "const"]),
        };
        Expr::call(&ty, operator, if self.chance(50) { [call, rest] } else { [rest, call] })
    }
}

/// `sum`, of something that is plainly a list.
pub(super) fn total(numbers: Expr) -> Expr {
    Expr::call(&Ty::int(), "sum", [numbers])
}
