//! Translates expressions to core.

use la_arena::ArenaMap;
use rustc_hash::FxHashSet;
use thunkscope_syntax::{Extension, Extensions};

use super::builder::{self, Builder};
use super::ir::{Expr, ExprId, Label, Local, LocalId};
use super::{constant, constructor_info, declared_constant, is_newtype};
use crate::names::hir::{self, BinderId, Decl, Global, Node, Notation};
use crate::names::ids::{BindingId, Symbol};
use crate::source::Db;
use crate::types::info::ConstructorId;
use crate::types::result::{Inference, Instantiation};
use crate::types::ty::{Evidence, Ty, TyKind};
use crate::{names, types};

pub(super) struct Translator<'db> {
    pub(super) db: &'db dyn Db,
    pub(super) body: &'db hir::Body,
    pub(super) inference: &'db Inference,
    pub(super) core: Builder,
    pub(super) locals: ArenaMap<BinderId, LocalId>,
    constants: ArenaMap<BinderId, ConstructorId>,
    /// Local functions that are written with parameters. A call of one needs no callee set.
    named_functions: FxHashSet<BinderId>,
    /// The body has an error, so its unknown parts stand for whatever corrects it.
    pub(super) is_mistaken: bool,
    pub(super) extensions: Extensions,
}

/// Where a section has its operand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Left,
    Right,
}

/// The `a` of `m a`.
pub(super) fn last_argument(ty: Ty) -> Ty {
    match ty.kind() {
        TyKind::Con(_, args) | TyKind::Var(_, args) => args.last().copied().unwrap_or_else(Ty::unknown),
        TyKind::Fun(_, result) => *result,
        TyKind::Forall(_) | TyKind::Unknown => Ty::unknown(),
    }
}

pub(super) fn first_parameter(ty: Ty) -> Ty {
    if let TyKind::Fun(parameter, _) = ty.kind() { *parameter } else { Ty::unknown() }
}

impl<'db> Translator<'db> {
    pub(super) fn new(
        db: &'db dyn Db,
        binding: BindingId,
        body: &'db hir::Body,
        inference: &'db Inference,
        is_mistaken: bool,
    ) -> Self {
        let (mut constants, mut named_functions) = (ArenaMap::default(), FxHashSet::default());
        for decl in body.decls.values() {
            let Decl::Function { binder, equations, .. } = decl else { continue };
            if let Some(constructor) = declared_constant(db, body, decl) {
                constants.insert(*binder, constructor);
            } else if equations.first().is_some_and(|equation| !equation.pats.is_empty()) {
                named_functions.insert(*binder);
            }
        }
        let extensions = names::module_info(db, binding.file()).extensions;
        let (core, locals) = Default::default();
        Self { db, body, inference, core, locals, constants, named_functions, is_mistaken, extensions }
    }

    pub(super) fn local(&mut self, binder: BinderId) -> LocalId {
        let ty = self.binder_type(binder);
        let locals = &mut self.core.locals;
        *self.locals.entry(binder).or_insert_with(|| locals.alloc(Local { ty, binder: Some(binder), forced: false }))
    }

    pub(super) fn binder_type(&self, binder: BinderId) -> Ty {
        self.inference.binder_types.get(binder).copied().unwrap_or_else(Ty::unknown)
    }

    pub(super) fn type_of(&self, expr: hir::ExprId) -> Ty {
        self.inference.expr_types.get(expr).copied().unwrap_or_else(Ty::unknown)
    }

    pub(super) fn instantiation(&self, expr: hir::ExprId) -> Instantiation {
        self.inference.uses.get(expr).cloned().unwrap_or_default()
    }

    pub(super) fn evidence(&self, expr: hir::ExprId, index: usize) -> Evidence {
        let evidence = self.inference.uses.get(expr).and_then(|used| used.evidence.get(index));
        evidence.copied().unwrap_or_else(Evidence::unknown)
    }

    /// Runs `translate` with `node` as the origin of what it builds.
    pub(super) fn at<T>(&mut self, node: Node, translate: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.core.at.replace(node);
        let result = crate::source::with_stack(|| translate(self));
        self.core.at = outer;
        result
    }

    pub(super) fn exprs(&mut self, exprs: &[hir::ExprId]) -> Vec<ExprId> {
        exprs.iter().map(|expr| self.expr(*expr)).collect()
    }

    pub(super) fn expr(&mut self, expr: hir::ExprId) -> ExprId {
        self.at(Node::Expr(expr), |this| {
            let body = this.expr_without_givens(expr);
            match this.inference.expr_givens.get(&expr) {
                Some(taken) if !taken.dicts.is_empty() => {
                    let dicts = taken.dicts.iter().map(|(dict, _)| *dict).collect();
                    this.core.add(Expr::Overloaded { types: taken.vars.as_slice().into(), dicts, body })
                }
                _ => body,
            }
        })
    }

    fn expr_without_givens(&mut self, id: hir::ExprId) -> ExprId {
        match &self.body.exprs[id] {
            hir::Expr::Local(binder) => {
                let local = self.local(*binder);
                self.core.add(Expr::Local(local, self.instantiation(id)))
            }
            hir::Expr::Global(global) => self.global(id, *global),
            hir::Expr::Constructor(symbol) => self.constructor(id, *symbol, Vec::new()),
            hir::Expr::Unknown(_) => self.core.add(Expr::Unknown(Vec::new())),
            hir::Expr::Unsupported(binders) => {
                let locals: Vec<LocalId> = binders.iter().map(|binder| self.local(*binder)).collect();
                let uses = self.core.vars(&locals);
                self.core.add(Expr::Unknown(uses))
            }
            hir::Expr::Literal(literal) => {
                let evidence = self.inference.uses.get(id).and_then(|used| used.evidence.first().copied());
                self.literal(literal, self.type_of(id), evidence)
            }
            hir::Expr::Apply { head, args, notation: Notation::Infix }
                if args.len() == 1 && self.is_left_section(id, *head) =>
            {
                self.with_operands(args, |this, value| this.section(id, *head, Side::Left, (args[0], value[0])))
            }
            hir::Expr::Apply { head, args, .. } if matches!(self.body.exprs[*head], hir::Expr::Unknown(_)) => {
                let args = self.exprs(args);
                self.application(*head, args)
            }
            hir::Expr::Apply { head, args, .. } if self.composes_optics(id, *head, args) => self.composition(id, args),
            hir::Expr::Apply { head, args, .. } => self.with_operands(args, |this, args| this.application(*head, args)),
            hir::Expr::TypeApply(inner, _) | hir::Expr::Annotated(inner, _) => self.annotated(id, *inner),
            hir::Expr::RightSection { operator, operand } => self.with_operands(&[*operand], |this, value| {
                this.section(id, *operator, Side::Right, (*operand, value[0]))
            }),
            hir::Expr::Negate(operand) => {
                let operand = self.expr(*operand);
                self.core.method("negate", self.evidence(id, 0), &[], vec![operand])
            }
            hir::Expr::Lambda(equations) => {
                self.function(Label::Anonymous(Node::Expr(id)), equations, self.type_of(id))
            }
            hir::Expr::Let(groups, body) => {
                let body = self.expr(*body);
                self.groups(groups, body)
            }
            hir::Expr::If { condition, then, otherwise } => {
                let (yes, no) = (self.expr(*then), self.expr(*otherwise));
                self.branch(*condition, yes, no)
            }
            hir::Expr::MultiWayIf(branches) => {
                let body = self.guarded(branches);
                self.core.or_no_match(body)
            }
            hir::Expr::Case(scrutinee, alternatives) => {
                self.with_operands(&[*scrutinee], |this, value| this.case(*scrutinee, value[0], alternatives))
            }
            hir::Expr::Do(statements, last) => self.do_block(id, statements, *last),
            hir::Expr::Comprehension(element, qualifiers) => self.comprehension(id, *element, qualifiers),
            hir::Expr::Tuple(parts) => self.tuple(id, parts),
            hir::Expr::List(elements) => {
                let elements = self.exprs(elements);
                let nil = self.core.construct(builder::nil(), Vec::new());
                let cons = builder::cons();
                elements.into_iter().rev().fold(nil, |tail, head| self.core.construct(cons, vec![head, tail]))
            }
            hir::Expr::Range { from, then, to } => {
                let name = match (then, to) {
                    (None, None) => "enumFrom",
                    (Some(_), None) => "enumFromThen",
                    (None, Some(_)) => "enumFromTo",
                    (Some(_), Some(_)) => "enumFromThenTo",
                };
                let bounds = [Some(*from), *then, *to].into_iter().flatten().map(|bound| self.expr(bound)).collect();
                self.core.method(name, self.evidence(id, 0), &[], bounds)
            }
            hir::Expr::Record(head, fields) => {
                let given: Vec<_> = fields.iter().flatten().copied().collect();
                self.with_operands(&given, |this, values| this.record(*head, fields, values))
            }
            hir::Expr::Update(record, fields, hir::Owner::Doubtful) if !self.has_type_of_fields(id, fields) => {
                let parts = std::iter::once(record).chain(fields.iter().map(|(_, value)| value));
                let parts = parts.map(|part| self.expr(*part)).collect();
                self.core.add(Expr::Unknown(parts))
            }
            hir::Expr::Update(record, fields, _) => {
                let given: Vec<_> = fields.iter().map(|(_, value)| *value).collect();
                self.with_operands(&given, |this, values| this.update(*record, fields, values))
            }
        }
    }

    fn global(&mut self, id: hir::ExprId, global: Global) -> ExprId {
        let mut instantiation = self.instantiation(id);
        self.core.add(match global {
            Global::Value(symbol) => Expr::Global(BindingId::Value(symbol), instantiation),
            Global::Field(symbol) => Expr::Global(BindingId::Field(symbol), instantiation),
            Global::Method(symbol) => {
                // The class's own types travel inside its evidence.
                let class_arity = types::method_info(self.db, symbol).map_or(0, |method| method.class_arity);
                instantiation.types = instantiation.types.get(class_arity..).unwrap_or_default().into();
                Expr::Method(symbol, instantiation)
            }
        })
    }

    /// `(e :: C a => t)` is an overloaded value that is used on the spot.
    fn annotated(&mut self, id: hir::ExprId, inner: hir::ExprId) -> ExprId {
        let value = self.expr(inner);
        let evidence = self.instantiation(id).evidence;
        if evidence.is_empty() || !matches!(self.core.exprs[value], Expr::Overloaded { .. }) {
            return value;
        }
        let local = self.core.fresh(Ty::unknown());
        let body = self.core.add(Expr::Local(local, Instantiation { types: Box::default(), evidence }));
        self.core.bind(builder::plain_binding(local, value), body)
    }

    pub(super) fn constructor(&mut self, id: hir::ExprId, symbol: Symbol, fields: Vec<ExprId>) -> ExprId {
        let instantiation = self.instantiation(id);
        let saturated = |constructor: &ConstructorId| {
            constructor_info(self.db, *constructor).is_some_and(|info| info.fields.len() == fields.len())
        };
        match (types::constructor_id(self.db, symbol).filter(saturated), &fields[..]) {
            (Some(constructor), [wrapped]) if is_newtype(self.db, constructor) => *wrapped,
            (Some(constructor), _) => self.core.add(Expr::Construct { constructor, instantiation, fields }),
            (None, _) => {
                let head = self.core.add(Expr::Global(BindingId::Constructor(symbol), instantiation));
                self.core.apply(head, fields)
            }
        }
    }

    fn application(&mut self, head: hir::ExprId, args: Vec<ExprId>) -> ExprId {
        if let hir::Expr::Constructor(symbol) = self.body.exprs[head] {
            return self.constructor(head, symbol, args);
        }
        let call = (!self.is_named_function(head)).then_some(head);
        // The analyses know the type of a local, but not of an expression.
        let (mut value, mut bindings) = (self.expr(head), Vec::new());
        if !matches!(self.core.exprs[value], Expr::Local(..) | Expr::Global(..) | Expr::Method(..) | Expr::Unknown(_)) {
            let local = self.core.name(value, self.type_of(head), &mut bindings);
            value = self.core.var(local);
        }
        let body = self.core.add(Expr::Apply { head: value, args, call });
        self.core.bind_all(bindings, body)
    }

    fn is_named_function(&self, expr: hir::ExprId) -> bool {
        match &self.body.exprs[expr] {
            hir::Expr::Global(_) | hir::Expr::Constructor(_) | hir::Expr::Unknown(_) => true,
            hir::Expr::Local(binder) => self.named_functions.contains(binder),
            hir::Expr::TypeApply(inner, _) => self.is_named_function(*inner),
            _ => false,
        }
    }

    /// Under `PostfixOperators` `(e op)` is just `op e`. For a constructor no one can tell the difference.
    fn is_left_section(&self, id: hir::ExprId, operator: hir::ExprId) -> bool {
        !self.extensions.contains(Extension::PostfixOperators)
            && !matches!(self.body.exprs[operator], hir::Expr::Constructor(_))
            && !matches!(self.type_of(id).kind(), TyKind::Con(..))
    }

    /// `(op e)` is `let y = e in \x -> op x y`: the operand is one thunk, however often the section is applied.
    fn section(
        &mut self,
        id: hir::ExprId,
        operator: hir::ExprId,
        side: Side,
        (operand, value): (hir::ExprId, ExprId),
    ) -> ExprId {
        let mut bindings = Vec::new();
        let given = self.core.name(value, self.type_of(operand), &mut bindings);
        let missing = self.core.fresh(first_parameter(self.type_of(id)));
        let args = self.core.vars(&if side == Side::Left { [given, missing] } else { [missing, given] });
        let body = self.application(operator, args);
        let lambda = self.core.lambda(Label::Anonymous(Node::Expr(id)), vec![missing], body);
        self.core.bind_all(bindings, lambda)
    }

    /// Whether this is `outer . inner` on functions that turn one function into another, as lenses do.
    fn composes_optics(&self, id: hir::ExprId, head: hir::ExprId, args: &[hir::ExprId]) -> bool {
        let is_function = |ty: &Ty| matches!(ty.kind(), TyKind::Fun(..));
        args.len() == 2
            && matches!(self.body.exprs[head], hir::Expr::Global(Global::Value(symbol)) if symbol.is_base("."))
            && matches!(self.type_of(id).kind(), TyKind::Fun(from, to) if is_function(from) && is_function(to))
    }

    /// Written out, as `\x -> outer (inner x)`. At such types the summary of `.` is past the analyses' bounds.
    fn composition(&mut self, id: hir::ExprId, operands: &[hir::ExprId]) -> ExprId {
        let mut bindings = Vec::new();
        let param = self.core.fresh(first_parameter(self.type_of(id)));
        let mut body = self.core.var(param);
        for &operand in operands.iter().rev() {
            let value = self.expr(operand);
            let local = self.core.name(value, self.type_of(operand), &mut bindings);
            let head = self.core.var(local);
            body = self.core.apply(head, vec![body]);
        }
        let lambda = self.core.lambda(Label::Anonymous(Node::Expr(id)), vec![param], body);
        self.core.bind_all(bindings, lambda)
    }

    fn tuple(&mut self, id: hir::ExprId, parts: &[Option<hir::ExprId>]) -> ExprId {
        let is_section = parts.contains(&None);
        let mut missing_types = self.type_of(id).split_arrows().0.into_iter();
        let (mut bindings, mut params, mut fields) = (Vec::new(), Vec::new(), Vec::new());
        for part in parts {
            fields.push(match part {
                Some(part) if !is_section => self.expr(*part),
                Some(part) => {
                    let value = self.expr(*part);
                    let local = self.core.name(value, self.type_of(*part), &mut bindings);
                    self.core.var(local)
                }
                None => {
                    let param = self.core.fresh(missing_types.next().unwrap_or_else(Ty::unknown));
                    params.push(param);
                    self.core.var(param)
                }
            });
        }
        let tuple = self.core.construct(builder::tuple(parts.len()), fields);
        let lambda = self.core.lambda(Label::Anonymous(Node::Expr(id)), params, tuple);
        self.core.bind_all(bindings, lambda)
    }

    pub(super) fn branch(&mut self, condition: hir::ExprId, yes: ExprId, no: ExprId) -> ExprId {
        let known = self.known_constructor(condition);
        let condition = self.expr(condition);
        self.core.branch(condition, yes, no, known)
    }

    pub(super) fn known_constructor(&self, expr: hir::ExprId) -> Option<ConstructorId> {
        match &self.body.exprs[expr] {
            hir::Expr::Constructor(symbol) => types::constructor_id(self.db, *symbol),
            hir::Expr::Local(binder) => self.constants.get(*binder).copied(),
            hir::Expr::Global(Global::Value(symbol)) => *constant(self.db, BindingId::Value(*symbol)),
            hir::Expr::Annotated(inner, _) => self.known_constructor(*inner),
            _ => None,
        }
    }
}
