//! Core as text, for people and for tests.

use std::fmt::Write;

use super::constructor_info;
use super::ir::{Binding, Case, Core, Expr, ExprId, Failure, Literal, LocalId, Pattern};
use crate::names;
use crate::names::hir::{Body, Strictness};
use crate::names::ids::BindingId;
use crate::source::Db;
use crate::types::info::ConstructorId;
use crate::types::ty::{DictVar, Evidence, EvidenceKind};

/// A variable that the translation made up is `v` and a number, and a dictionary stands in angle brackets.
pub(crate) fn print(db: &dyn Db, binding: BindingId) -> Option<String> {
    let core = super::core(db, binding).as_ref()?;
    let mut printer = Printer { db, core, body: names::body(db, binding), made_up: Vec::new(), text: String::new() };
    printer.binding(binding.symbol().name.as_str(), &core.root, 0);
    Some(printer.text)
}

struct Printer<'db> {
    db: &'db dyn Db,
    core: &'db Core,
    body: Option<&'db Body>,
    /// In order of first mention.
    made_up: Vec<LocalId>,
    text: String,
}

impl Printer<'_> {
    fn write(&mut self, text: impl std::fmt::Display) {
        _ = write!(self.text, "{text}");
    }

    fn line(&mut self, depth: usize) {
        self.write(format_args!("\n{}", "  ".repeat(depth)));
    }

    fn name(&mut self, local: LocalId) -> String {
        if let Some((binder, body)) = self.core.locals[local].binder.zip(self.body) {
            return prefix(&body.binders[binder].name);
        }
        let position = self.made_up.iter().position(|known| *known == local).unwrap_or_else(|| {
            self.made_up.push(local);
            self.made_up.len() - 1
        });
        format!("v{}", position + 1)
    }

    /// Each after a space.
    fn names(&mut self, locals: &[LocalId]) -> String {
        locals.iter().map(|local| format!(" {}", self.name(*local))).collect()
    }

    fn constructor(&self, id: ConstructorId) -> String {
        let symbol = constructor_info(self.db, id).map_or(id.data, |info| info.symbol);
        symbol
            .unboxed_tuple_size()
            .map_or_else(|| prefix(&symbol.name), |size| format!("(#{}#)", ",".repeat(size.saturating_sub(1))))
    }

    fn binding(&mut self, name: &str, binding: &Binding, depth: usize) {
        self.write(format_args!("{}{} =", prefix(name), dicts(&binding.dict_params)));
        self.nested(binding.value, depth + 1);
    }

    /// On the same line if it is short, and else indented on the next.
    fn nested(&mut self, id: ExprId, depth: usize) {
        match self.core.exprs[id] {
            Expr::Let { .. } | Expr::Alias { .. } | Expr::Case(_) | Expr::Try { .. } => self.line(depth),
            Expr::Lambda { .. } => {
                self.write(" ");
                return self.expr(id, depth - 1);
            }
            _ => self.write(" "),
        }
        self.expr(id, depth);
    }

    fn arguments(&mut self, args: &[ExprId], depth: usize) {
        for &arg in args {
            let is_atom = match &self.core.exprs[arg] {
                Expr::Local(_, used) | Expr::Global(_, used) => used.evidence.is_empty(),
                Expr::Construct { fields: parts, .. } | Expr::Unknown(parts) => parts.is_empty(),
                other => matches!(other, Expr::Literal(_)),
            };
            self.write(if is_atom { " " } else { " (" });
            self.expr(arg, depth + 1);
            self.write(if is_atom { "" } else { ")" });
        }
    }

    fn expr(&mut self, id: ExprId, depth: usize) {
        match &self.core.exprs[id] {
            Expr::Local(local, used) => {
                let name = self.name(*local);
                self.write(name + &evidence(&used.evidence));
            }
            Expr::Global(binding, used) => self.write(prefix(&binding.symbol().name) + &evidence(&used.evidence)),
            Expr::Method(method, used) => self.write(prefix(&method.name) + &evidence(&used.evidence)),
            Expr::Literal(value) => self.write(literal(value)),
            Expr::Lambda { params, body, .. } => {
                let params = self.names(params);
                self.write(format_args!("\\{} ->", params.trim_start()));
                self.nested(*body, depth + 1);
            }
            Expr::Apply { head, args, .. } => {
                self.expr(*head, depth);
                self.arguments(args, depth);
            }
            Expr::Let { bindings, recursive, body } => {
                for (index, binding) in bindings.iter().enumerate() {
                    self.write(if index > 0 {
                        "and "
                    } else if *recursive {
                        "letrec "
                    } else {
                        "let "
                    });
                    let name = self.name(binding.local);
                    self.binding(&name, binding, depth);
                    self.line(depth);
                }
                self.expr(*body, depth);
            }
            Expr::Alias { local, target, body } => {
                let (local, target) = (self.name(*local), self.name(*target));
                self.write(format_args!("alias {local} = {target}"));
                self.line(depth);
                self.expr(*body, depth);
            }
            Expr::Case(case) => self.case(case, depth),
            Expr::Construct { constructor, instantiation, fields } => {
                self.write(self.constructor(*constructor) + &evidence(&instantiation.evidence));
                self.arguments(fields, depth);
            }
            Expr::Try { body, fallback } => {
                self.write("try");
                self.nested(*body, depth + 1);
                self.line(depth);
                self.write("else");
                self.nested(*fallback, depth + 1);
            }
            Expr::Fail => self.write("fail"),
            Expr::Raise(Failure::NoMatch) => self.write("raise no-match"),
            Expr::Raise(Failure::MissingField(_)) => self.write("raise missing-field"),
            Expr::Primitive { primitive, args } => {
                self.write(format_args!("primitive {primitive:?}"));
                for (arg, strictness) in args {
                    let name = self.name(*arg);
                    self.write(format_args!(" {}{name}", if *strictness == Strictness::Strict { "!" } else { "" }));
                }
            }
            Expr::Unknown(parts) => {
                self.write("unknown");
                self.arguments(parts, depth);
            }
            Expr::Overloaded { dicts: given, body, .. } => {
                self.write(format_args!("\\{} ->", dicts(given).trim_start()));
                self.nested(*body, depth + 1);
            }
        }
    }

    fn case(&mut self, case: &Case, depth: usize) {
        self.write("case ");
        self.expr(case.scrutinee, depth + 1);
        self.write(" of");
        for alternative in &case.alternatives {
            self.line(depth + 1);
            let pattern = match &alternative.pattern {
                Pattern::Constructor { constructor, dicts: given, fields } => {
                    self.constructor(*constructor) + &dicts(given) + &self.names(fields)
                }
                Pattern::Literal(value) => literal(value),
            };
            self.write(pattern + " ->");
            self.nested(alternative.body, depth + 2);
        }
        if let Some(default) = case.default {
            self.line(depth + 1);
            self.write("_ ->");
            self.nested(default, depth + 2);
        }
    }
}

fn prefix(name: &str) -> String {
    let is_operator = name.starts_with(|first: char| !first.is_alphabetic() && !"([_".contains(first));
    if is_operator { format!("({name})") } else { name.to_owned() }
}

fn dicts(dicts: &[DictVar]) -> String {
    dicts.iter().map(|dict| format!(" <d{}>", dict.0)).collect()
}

fn evidence(all: &[Evidence]) -> String {
    fn inner(each: Evidence) -> String {
        match each.kind() {
            EvidenceKind::Instance { id, context, .. } => format!("{}{}", id.head, evidence(context)),
            EvidenceKind::Given(dict) => format!("d{}", dict.0),
            EvidenceKind::Superclass(of, position) => format!("{}.{position}", inner(*of)),
            EvidenceKind::Unknown => "?".to_owned(),
        }
    }
    all.iter().map(|each| format!(" <{}>", inner(*each))).collect()
}

fn literal(literal: &Literal) -> String {
    let character = |code: &u32| char::from_u32(*code).unwrap_or(char::REPLACEMENT_CHARACTER);
    match literal {
        Literal::Int(value) => value.to_string(),
        Literal::Integer(value) => value.to_string(),
        Literal::Double(bits) => format!("{:?}", f64::from_bits(*bits)),
        Literal::Char(code) => format!("{:?}", character(code)),
        Literal::String(codes) => format!("{:?}", codes.iter().map(character).collect::<String>()),
    }
}
