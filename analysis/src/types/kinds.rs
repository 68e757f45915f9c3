//! Kind inference for declarations, and kind checking for signatures and instances. Constraints have kind `*` here;
//! that a class is not used as a type, nor a type as a class, is checked by itself.

use std::sync::Arc;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use rustc_hash::FxHashMap;

use super::display::{counted, display_written};
use super::lower::{is_built_in, spine};
use super::wired::WIRED;
use crate::names::declarations::{InstanceDecl, InstanceHead, TypeDecl, TypeExpr};
use crate::names::ids::Symbol;
use crate::names::{type_decl, type_decls};
use crate::source::{Db, FileId, Name};

/// A larger kind is taken to be unknown.
const MAX_KIND_SIZE: usize = 256;

#[derive(Clone, Debug, PartialEq, Eq)]
enum Kind {
    Star,
    Arrow(Arc<Kind>, Arc<Kind>),
    Var(usize),
    /// Polymorphic or unknown: it agrees with every kind.
    Any,
}

fn arrows(parameters: impl DoubleEndedIterator<Item = Kind>, result: Kind) -> Kind {
    parameters.rfold(result, |result, parameter| Kind::Arrow(parameter.into(), result.into()))
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct FileKinds {
    kinds: FxHashMap<Symbol, Kind>,
    pub(super) errors: FxHashMap<Symbol, String>,
}

query!(pub(super) fn file_kinds(FileId) -> FileKinds = infer_file, cycle_result = |_, _, _| FileKinds::default());

query!(fn declared_kind(Symbol) -> Kind = |db, symbol: Symbol| match type_decl(db, symbol) {
    TypeDecl::Data(data) if data.params.is_empty() && !data.kind_annotated => Kind::Star,
    TypeDecl::Family(_) | TypeDecl::Abstract => Kind::Any,
    _ => file_kinds(db, symbol.file).kinds.get(&symbol).cloned().unwrap_or(Kind::Any),
});

pub(super) fn is_well_kinded(db: &dyn Db, symbol: Symbol) -> bool {
    query!(fn is_well_kinded(Symbol) -> bool = |db, it: Symbol| !file_kinds(db, it.file).errors.contains_key(&it));
    *is_well_kinded(db, symbol)
}

pub(super) fn check_signature(db: &dyn Db, written: &TypeExpr) -> Result<(), String> {
    Checker::new(db).check(written, &Kind::Star, Position::Type)
}

pub(super) fn check_instance(db: &dyn Db, instance: &InstanceDecl) -> Result<(), String> {
    let (Some(class), InstanceHead::Written { context, types }) = (instance.class, &instance.head) else {
        return Ok(());
    };
    let mut checker = Checker::new(db);
    checker.context(&[TypeExpr::Apply(Box::new(TypeExpr::Con(class)), types.clone())])?;
    checker.context(context)
}

/// Every type that a declaration mentions at its top.
pub(super) fn written_types(decl: &TypeDecl) -> Vec<&TypeExpr> {
    match decl {
        TypeDecl::Data(data) => {
            let constructors = data.constructors.iter();
            let own = constructors.flat_map(|it| it.context.iter().chain(it.fields.iter().map(|field| &field.ty)));
            data.context.iter().chain(own).collect()
        }
        TypeDecl::Synonym { body, .. } => vec![body],
        TypeDecl::Class(class) => class.superclasses.iter().chain(class.methods.iter().map(|it| &it.ty)).collect(),
        TypeDecl::Family(_) | TypeDecl::Equation(_) | TypeDecl::Abstract | TypeDecl::Unknown => Vec::new(),
    }
}

/// The declarations of a file in groups that mention each other, each group after those it uses. Only the
/// mentions in what `parts` gives count.
pub(super) fn dependency_groups<'db>(
    db: &'db dyn Db,
    file: FileId,
    parts: impl Fn(&'db TypeDecl) -> Vec<&'db TypeExpr>,
) -> Vec<DependencyGroup> {
    let mut graph = DiGraph::<Symbol, ()>::new();
    let nodes: FxHashMap<_, _> = type_decls(db, file).iter().map(|it| (*it, graph.add_node(*it))).collect();
    for node in graph.node_indices() {
        let mut pending = parts(type_decl(db, graph[node]));
        while let Some(written) = pending.pop() {
            match written {
                TypeExpr::Con(symbol) => {
                    nodes.get(symbol).into_iter().for_each(|used| _ = graph.add_edge(node, *used, ()))
                }
                TypeExpr::Apply(head, args) => pending.extend(args.iter().chain([&**head])),
                TypeExpr::Qualified { context, body, .. } => pending.extend(context.iter().chain([&**body])),
                TypeExpr::Var(_) | TypeExpr::Unknown(_) => {}
            }
        }
    }
    let group = |mut nodes: Vec<_>| {
        nodes.sort_unstable();
        let is_recursive = nodes.len() > 1 || graph.contains_edge(nodes[0], nodes[0]);
        DependencyGroup { members: nodes.into_iter().map(|node| graph[node]).collect(), is_recursive }
    };
    kosaraju_scc(&graph).into_iter().map(group).collect()
}

pub(super) struct DependencyGroup {
    pub(super) members: Vec<Symbol>,
    pub(super) is_recursive: bool,
}

fn infer_file(db: &dyn Db, file: FileId) -> FileKinds {
    let mut checker = Checker::new(db);
    let mut errors = FxHashMap::default();
    for DependencyGroup { members, .. } in dependency_groups(db, file, written_types) {
        let headers: Vec<_> = members.iter().map(|symbol| checker.declare(*symbol)).collect();
        for (symbol, (params, result)) in members.iter().zip(headers) {
            checker.vars = params;
            errors.extend(checker.declaration(type_decl(db, *symbol), &result).err().map(|error| (*symbol, error)));
        }
        for symbol in members {
            // What nothing constrains stays open, as under `PolyKinds`, which today's GHC has on by default.
            let kind = checker.finish(&checker.own[&symbol], &Kind::Any, &mut 0);
            checker.own.insert(symbol, if errors.contains_key(&symbol) { Kind::Any } else { kind });
        }
    }
    FileKinds { kinds: checker.own, errors }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Type,
    Constraint,
    /// The body of a synonym, and the argument of a type.
    Either,
}

struct Checker<'db> {
    db: &'db dyn Db,
    solutions: Vec<Option<Kind>>,
    vars: Vec<(Name, Kind)>,
    /// The kinds of the declarations that are being inferred.
    own: FxHashMap<Symbol, Kind>,
    /// Steps left for the current unification.
    fuel: usize,
}

impl<'db> Checker<'db> {
    fn new(db: &'db dyn Db) -> Self {
        Self { db, solutions: Vec::new(), vars: Vec::new(), own: FxHashMap::default(), fuel: 0 }
    }

    fn fresh(&mut self) -> Kind {
        self.solutions.push(None);
        Kind::Var(self.solutions.len() - 1)
    }

    fn bind_all(&mut self, names: &[Name]) {
        for name in names {
            let kind = self.fresh();
            self.vars.push((*name, kind));
        }
    }

    /// Gives the kinds of the parameters and of the result.
    fn declare(&mut self, symbol: Symbol) -> (Vec<(Name, Kind)>, Kind) {
        let (names, result) = match type_decl(self.db, symbol) {
            TypeDecl::Data(data) if data.kind_annotated => {
                self.own.insert(symbol, Kind::Any);
                return (data.params.iter().map(|name| (*name, Kind::Any)).collect(), Kind::Any);
            }
            TypeDecl::Class(class) if class.kind_annotated => {
                self.own.insert(symbol, arrows(class.params.iter().map(|_| Kind::Any), Kind::Any));
                return (class.params.iter().map(|name| (*name, Kind::Any)).collect(), Kind::Any);
            }
            TypeDecl::Data(data) => (&data.params[..], Kind::Star),
            TypeDecl::Class(class) => (&class.params[..], Kind::Star),
            TypeDecl::Synonym { params, .. } => (&params[..], self.fresh()),
            _ => (&[][..], Kind::Any),
        };
        let params: Vec<_> = names.iter().map(|name| (*name, self.fresh())).collect();
        self.own.insert(symbol, arrows(params.iter().map(|(_, kind)| kind.clone()), result.clone()));
        (params, result)
    }

    fn declaration(&mut self, decl: &TypeDecl, result: &Kind) -> Result<(), String> {
        let params = self.vars.len();
        match decl {
            TypeDecl::Data(data) => {
                self.context(&data.context)?;
                for constructor in &data.constructors {
                    self.vars.truncate(params);
                    self.bind_all(&constructor.existentials);
                    self.context(&constructor.context)?;
                    constructor.fields.iter().try_for_each(|it| self.check(&it.ty, &Kind::Star, Position::Type))?;
                }
            }
            TypeDecl::Synonym { body, .. } => self.check(body, result, Position::Either)?,
            TypeDecl::Class(class) => {
                self.context(&class.superclasses)?;
                for method in &class.methods {
                    self.vars.truncate(params);
                    self.check(&method.ty, &Kind::Star, Position::Type)?;
                }
            }
            TypeDecl::Family(_) | TypeDecl::Equation(_) | TypeDecl::Abstract | TypeDecl::Unknown => {}
        }
        Ok(())
    }

    fn context(&mut self, context: &[TypeExpr]) -> Result<(), String> {
        context.iter().try_for_each(|constraint| self.check(constraint, &Kind::Star, Position::Constraint))
    }

    fn check(&mut self, written: &TypeExpr, expected: &Kind, position: Position) -> Result<(), String> {
        let (head, args) = spine(written);
        let mut kind = self.head(head, args.len(), position)?;
        let inner = match head {
            TypeExpr::Con(symbol) if symbol.tuple_size().is_some() => position,
            TypeExpr::Con(symbol) if is_built_in(*symbol) => Position::Type,
            _ => Position::Either,
        };
        for (taken, arg) in args.iter().enumerate() {
            let (parameter, result) = match self.resolve(&kind) {
                Kind::Arrow(parameter, result) => (Kind::clone(&parameter), Kind::clone(&result)),
                Kind::Any => (Kind::Any, Kind::Any),
                Kind::Var(var) => {
                    let (parameter, result) = (self.fresh(), self.fresh());
                    self.solutions[var] = Some(Kind::Arrow(parameter.clone().into(), result.clone().into()));
                    (parameter, result)
                }
                Kind::Star => {
                    let takes = if taken == 0 { "no arguments".to_owned() } else { counted(taken, "argument") };
                    let (head, written) = (display_written(head), display_written(written));
                    return Err(format!("`{head}` takes {takes}, but it is given {} in `{written}`.", args.len()));
                }
            };
            if !self.is_expanded_first(head, arg) {
                self.check(arg, &parameter, inner)?;
            }
            kind = result;
        }
        self.fuel = MAX_KIND_SIZE;
        if self.unify(expected, &kind) { Ok(()) } else { Err(self.mismatch(written, expected, &kind)) }
    }

    /// GHC takes `Simple Lens s a` apart to find its `forall`, before it asks whether `Lens` has its arguments.
    fn is_expanded_first(&self, head: &TypeExpr, arg: &TypeExpr) -> bool {
        let declared = |written: &TypeExpr| match written {
            TypeExpr::Con(symbol) if !is_built_in(*symbol) => Some(type_decl(self.db, *symbol)),
            _ => None,
        };
        matches!(declared(head), Some(TypeDecl::Synonym { .. }))
            && matches!(declared(spine(arg).0), Some(TypeDecl::Synonym { body: TypeExpr::Qualified { .. }, .. }))
    }

    fn head(&mut self, head: &TypeExpr, arg_count: usize, position: Position) -> Result<Kind, String> {
        match head {
            TypeExpr::Var(name) => {
                if self.vars.iter().all(|(known, _)| known != name) {
                    let kind = self.fresh();
                    self.vars.push((*name, kind));
                }
                Ok(self.vars.iter().rfind(|(known, _)| known == name).map_or(Kind::Any, |(_, kind)| kind.clone()))
            }
            TypeExpr::Con(symbol) => self.constructor(*symbol, arg_count, position),
            TypeExpr::Qualified { vars, context, body } => {
                let (outer, names) = (self.vars.len(), vars.as_deref().unwrap_or(&[]));
                self.bind_all(names);
                self.context(context)?;
                self.check(body, &Kind::Star, position)?;
                self.vars.drain(outer..outer + names.len());
                Ok(Kind::Star)
            }
            TypeExpr::Apply(..) | TypeExpr::Unknown(_) => Ok(Kind::Any),
        }
    }

    fn constructor(&mut self, symbol: Symbol, arg_count: usize, position: Position) -> Result<Kind, String> {
        let name = symbol.name;
        if is_built_in(symbol) {
            let arity = symbol.tuple_size().unwrap_or(if symbol == WIRED.list { 1 } else { 2 });
            return Ok(arrows((0..arity).map(|_| Kind::Star), Kind::Star));
        }
        match type_decl(self.db, symbol) {
            TypeDecl::Class(_) if position == Position::Type => {
                Err(format!("`{name}` is a class, not a type. A constraint stands before `=>`."))
            }
            TypeDecl::Data(_) if position == Position::Constraint => {
                Err(format!("`{name}` is a type, not a class, so it cannot be a constraint."))
            }
            TypeDecl::Synonym { params, .. } if arg_count < params.len() => {
                let needs = counted(params.len(), "argument");
                Err(format!("The synonym `{name}` needs {needs} wherever it is used, but it is given {arg_count}."))
            }
            _ => Ok(self.own.get(&symbol).unwrap_or_else(|| declared_kind(self.db, symbol)).clone()),
        }
    }

    fn resolve(&self, kind: &Kind) -> Kind {
        let mut kind = kind;
        while let Kind::Var(var) = kind
            && let Some(solution) = &self.solutions[*var]
        {
            kind = solution;
        }
        kind.clone()
    }

    /// Kinds that are too large to compare are taken to agree.
    fn unify(&mut self, left: &Kind, right: &Kind) -> bool {
        self.fuel = self.fuel.saturating_sub(1);
        match (self.resolve(left), self.resolve(right)) {
            _ if self.fuel == 0 => true,
            (Kind::Star, Kind::Star) => true,
            (Kind::Var(left), Kind::Var(right)) if left == right => true,
            (Kind::Var(var), kind) | (kind, Kind::Var(var)) => {
                let is_finite = !self.occurs(var, &kind);
                self.solutions[var] = is_finite.then_some(if self.fuel == 0 { Kind::Any } else { kind });
                is_finite
            }
            (Kind::Any, _) | (_, Kind::Any) => true,
            (Kind::Arrow(a, b), Kind::Arrow(c, d)) => self.unify(&a, &c) && self.unify(&b, &d),
            (Kind::Star, Kind::Arrow(..)) | (Kind::Arrow(..), Kind::Star) => false,
        }
    }

    fn occurs(&mut self, var: usize, kind: &Kind) -> bool {
        self.fuel = self.fuel.saturating_sub(1);
        match self.resolve(kind) {
            Kind::Arrow(from, to) if self.fuel > 0 => self.occurs(var, &from) || self.occurs(var, &to),
            other => other == Kind::Var(var),
        }
    }

    fn finish(&self, kind: &Kind, unconstrained: &Kind, size: &mut usize) -> Kind {
        *size += 1;
        match self.resolve(kind) {
            _ if *size > MAX_KIND_SIZE => Kind::Any,
            Kind::Var(_) => unconstrained.clone(),
            Kind::Arrow(from, to) => Kind::Arrow(
                self.finish(&from, unconstrained, size).into(),
                self.finish(&to, unconstrained, size).into(),
            ),
            known => known,
        }
    }

    fn mismatch(&self, written: &TypeExpr, expected: &Kind, found: &Kind) -> String {
        let written = display_written(written);
        if [expected, found].iter().any(|kind| matches!(self.resolve(kind), Kind::Var(_))) {
            return format!("`{written}` is applied to itself, so it would have an infinite kind.");
        }
        let [expected, found] = [expected, found].map(|kind| self.finish(kind, &Kind::Star, &mut 0));
        match found.arity().checked_sub(expected.arity()) {
            Some(missing @ 1..) => format!("`{written}` needs {} here.", counted(missing, "more argument")),
            _ => format!("`{written}` has kind `{found}`, but a type of kind `{expected}` is expected here."),
        }
    }
}

impl Kind {
    fn arity(&self) -> usize {
        if let Self::Arrow(_, result) = self { 1 + result.arity() } else { 0 }
    }
}

impl std::fmt::Display for Kind {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Arrow(from, to) if from.arity() > 0 => write!(formatter, "({from}) -> {to}"),
            Self::Arrow(from, to) => write!(formatter, "{from} -> {to}"),
            Self::Star | Self::Var(_) | Self::Any => formatter.write_str("*"),
        }
    }
}
