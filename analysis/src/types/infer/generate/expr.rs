//! Rules for expressions.

use smallvec::SmallVec;
use thunkscope_syntax::Extension;

use super::pat::Failability;
use super::{Generator, Sharing};
use crate::names::declarations::TypeExpr;
use crate::names::hir::{BinderId, Expr, ExprId, Global, Literal, Node, Owner, Stmt};
use crate::names::ids::{BindingId, Symbol};
use crate::names::{field_owner, signature};
use crate::source::Db;
use crate::types::declared::{Constructor, data_info, method_info};
use crate::types::groups::scheme;
use crate::types::infer::Stage;
use crate::types::infer::constraint::{Proof, Rule, Use};
use crate::types::infer::store::{Slot, Term, Type};
use crate::types::info::{ConstructorInfo, DataInfo, FieldInfo};
use crate::types::restricted::draft_scheme;
use crate::types::ty::{Scheme, Ty, TyKind, TyVar};
use crate::types::wired::WIRED;

impl Generator<'_> {
    pub(super) fn expr(&mut self, id: ExprId, expected: Type) {
        let at = Node::Expr(id);
        if self.is_erased(at) {
            return;
        }
        let expected = self.attached(at, expected);
        self.tables().expr_types.insert(id, expected);
        match &self.body.exprs[id] {
            Expr::Local(binder) => self.local(id, (self.member, *binder), expected),
            Expr::Global(Global::Value(symbol)) if self.own.contains_key(symbol) => {
                self.local(id, self.own[symbol], expected);
            }
            Expr::Global(_) | Expr::Constructor(_) => {
                let found = self.global(id).unwrap_or(Type::UNKNOWN);
                self.equal(at, expected, found);
            }
            Expr::Unknown(_) => self.unknown(at, expected),
            Expr::Unsupported(binders) => self.unsupported(at, binders, expected),
            Expr::Literal(literal) => {
                let evidence = self.literal(at, literal, expected);
                self.record_evidence(id, evidence);
            }
            Expr::Apply { head, args, .. } => self.apply(at, *head, args.iter().copied().map(Some), expected),
            Expr::Record(head, fields) => self.apply(at, *head, fields.iter().copied(), expected),
            Expr::TypeApply(head, types) => self.type_application(at, *head, types, expected),
            Expr::RightSection { operator, operand } => self.right_section(at, *operator, *operand, expected),
            Expr::Negate(operand) => {
                let evidence = self.class(at, WIRED.num, expected);
                self.record_evidence(id, [evidence]);
                self.expr(*operand, expected);
            }
            Expr::Lambda(equations) => self.function(at, equations, expected),
            Expr::Let(groups, inner) => {
                self.groups(groups);
                self.expr(*inner, expected);
            }
            Expr::If { condition, then, otherwise } => {
                let bool = self.store().con(WIRED.bool);
                self.expr(*condition, bool);
                self.expr(*then, expected);
                self.expr(*otherwise, expected);
            }
            Expr::MultiWayIf(branches) => self.branches(branches, expected),
            Expr::Case(scrutinee, alternatives) => {
                let ty = self.infer(*scrutinee);
                self.equations(alternatives, &[ty], expected);
            }
            Expr::Do(statements, last) => self.do_block(id, statements, *last, expected),
            Expr::Comprehension(result, qualifiers) => self.comprehension(at, *result, qualifiers, expected),
            Expr::Tuple(parts) => self.tuple(at, parts, expected),
            Expr::List(elements) => {
                let element = self.element(at, expected);
                elements.iter().for_each(|each| self.expr(*each, element));
            }
            Expr::Range { from, then, to } => {
                let element = self.element(at, expected);
                let evidence = self.class(at, WIRED.enumeration, element);
                self.record_evidence(id, [evidence]);
                [from].into_iter().chain(then).chain(to).for_each(|bound| self.expr(*bound, element));
            }
            Expr::Update(record, fields, owner) => self.update(at, *record, fields, *owner, expected),
            Expr::Annotated(inner, written) => self.annotated(at, *inner, written, expected),
        }
    }

    /// The type of an expression of which nothing is expected.
    pub(super) fn infer(&mut self, id: ExprId) -> Type {
        let is_probed = self.is_erased(Node::Expr(id)) || self.job.probe.detached.is_some();
        let stated = if is_probed { None } else { self.global(id) };
        stated.unwrap_or_else(|| {
            let ty = self.fresh();
            self.expr(id, ty);
            ty
        })
    }

    fn record_evidence(&mut self, id: ExprId, evidence: impl IntoIterator<Item = Slot>) {
        let evidence: SmallVec<_> = evidence.into_iter().collect();
        if !evidence.is_empty() {
            self.tables().uses.insert(id, Use::Instance { types: Vec::new(), evidence });
        }
    }

    fn local(&mut self, id: ExprId, (member, binder): (usize, BinderId), expected: Type) {
        let at = Node::Expr(id);
        let Some(&ty) = self.system.tables[member].binder_types.get(binder) else {
            return self.unknown(at, expected);
        };
        match self.sharing.get(&(member, binder)).copied() {
            Some(Sharing::Instantiated(poly)) => self.emit(at, Rule::UsePolymorphic { poly, body: ty, expected }),
            Some(Sharing::Recursive(poly)) => {
                self.tables().uses.insert(id, Use::Recursive(poly));
                self.equal(at, expected, ty);
            }
            None => self.emit(at, Rule::UseParameter { ty, expected }),
        }
    }

    /// A fresh instance of the type of a constructor or of a top-level variable from outside the group.
    fn global(&mut self, id: ExprId) -> Option<Type> {
        let db = self.db;
        let scheme: &Scheme = match self.body.exprs[id] {
            Expr::Global(Global::Value(symbol)) if self.own.contains_key(&symbol) => return None,
            Expr::Global(Global::Value(symbol)) if self.is_drafted(symbol) => {
                let draft = draft_scheme(db, symbol);
                self.system.is_provisional |= draft.is_provisional;
                &draft.scheme
            }
            Expr::Global(Global::Value(symbol)) => scheme(db, BindingId::Value(symbol)),
            Expr::Global(Global::Field(symbol)) => scheme(db, BindingId::Field(symbol)),
            Expr::Global(Global::Method(symbol)) => &method_info(db, symbol)?.scheme,
            Expr::Constructor(symbol) => scheme(db, BindingId::Constructor(symbol)),
            _ => return None,
        };
        let at = Node::Expr(id);
        let types = self.store().fresh_many(scheme.vars.len());
        let instance = self.store().import_scheme(scheme, &types);
        if instance.is_opaque {
            types.iter().for_each(|ty| self.store().taint(*ty));
        }
        let evidence = instance.context.into_iter().map(|goal| self.want(at, goal)).collect();
        if let Expr::Constructor(symbol) = self.body.exprs[id]
            && !symbol.is_in_library()
            && let Some(constructor) = Constructor::find(db, symbol)
        {
            self.datatype_context(at, constructor, &types);
        }
        self.tables().uses.insert(id, Use::Instance { types, evidence });
        self.tables().expr_types.insert(id, instance.ty);
        Some(instance.ty)
    }

    fn is_drafted(&self, symbol: Symbol) -> bool {
        self.job.stage == Stage::Draft && symbol.file == self.job.file() && signature(self.db, symbol).is_none()
    }

    pub(super) fn datatype_context(&mut self, at: Node, constructor: Constructor<'_>, types: &[Type]) {
        for predicate in constructor.required() {
            let goal = self.store().import_goal(predicate, types);
            self.want(at, goal);
        }
    }

    fn unsupported(&mut self, at: Node, binders: &[BinderId], expected: Type) {
        self.unknown(at, expected);
        for binder in binders {
            if let Some(&ty) = self.tables().binder_types.get(*binder) {
                self.unknown(at, ty);
            }
        }
    }

    pub(super) fn literal(&mut self, at: Node, literal: &Literal, expected: Type) -> Option<Slot> {
        let found = match literal {
            Literal::Integer(_) => return Some(self.class(at, WIRED.num, expected)),
            Literal::Decimal { .. } => return Some(self.class(at, WIRED.fractional, expected)),
            Literal::String(_) if self.overloads_strings() => return Some(self.class(at, WIRED.is_string, expected)),
            Literal::String(_) => self.store().string(),
            Literal::Char(_) => self.store().con(WIRED.char),
        };
        self.equal(at, expected, found);
        None
    }

    fn overloads_strings(&self) -> bool {
        self.extensions.contains(Extension::OverloadedStrings)
    }

    /// A record construction is an application in which arguments may be missing.
    fn apply(&mut self, at: Node, head: ExprId, args: impl ExactSizeIterator<Item = Option<ExprId>>, expected: Type) {
        let function = self.infer(head);
        let (parameters, result) = self.arrows(at, function, args.len());
        self.equal(at, expected, result);
        for (arg, parameter) in args.zip(parameters) {
            arg.into_iter().for_each(|arg| self.argument(arg, parameter));
        }
    }

    /// The parameter may be polymorphic. It may also come to be so: in `runST $ e`, `runST` is solved before `e`.
    fn argument(&mut self, id: ExprId, parameter: Type) {
        if !matches!(self.store().term(parameter), Term::Var | Term::Forall(_)) {
            return self.expr(id, parameter);
        }
        let argument = self.fresh();
        self.emit(Node::Expr(id), Rule::Argument { parameter, argument });
        self.expr(id, argument);
        self.emit(Node::Expr(id), Rule::Release);
    }

    fn type_application(&mut self, at: Node, head: ExprId, types: &[Option<TypeExpr>], expected: Type) {
        let found = self.infer(head);
        let mark = self.mark();
        let kinds = match self.body.exprs[head] {
            Expr::Global(Global::Value(symbol) | Global::Method(symbol)) | Expr::Constructor(symbol) => {
                symbol.kind_positions(self.db)
            }
            _ => &[],
        };
        let types = types.iter().enumerate().filter(|(position, _)| !kinds.contains(position));
        for (position, (_, written)) in types.enumerate() {
            if let Some(written) = written {
                let ty = self.pattern_type(at, written);
                self.emit(at, Rule::TypeArgument { head, position, ty });
            }
        }
        self.release(mark);
        self.equal(at, expected, found);
    }

    fn right_section(&mut self, at: Node, operator: ExprId, operand: ExprId, expected: Type) {
        let function = self.infer(operator);
        let (parameters, result) = self.arrows(at, function, 2);
        let found = self.store().fun(parameters[0], result);
        self.equal(at, expected, found);
        self.argument(operand, parameters[1]);
    }

    /// A block of `let`s and one expression needs no monad.
    fn do_block(&mut self, id: ExprId, statements: &[Stmt], last: ExprId, expected: Type) {
        let (at, mark, monad) = (Node::Expr(id), self.mark(), self.fresh());
        let mut evidence = Vec::new();
        if statements.iter().any(|statement| !matches!(statement, Stmt::Let(_))) {
            let action = self.action(monad).0;
            self.equal(at, expected, action);
            evidence.push(self.class(at, WIRED.monad, monad));
        }
        let failures = statements.iter().filter_map(|statement| match statement {
            Stmt::Bind(pat, _) => Some((self.failability(*pat), *pat)),
            _ => None,
        });
        match failures.max_by_key(|(failability, pat)| (*failability, std::cmp::Reverse(*pat))) {
            Some((Failability::CanFail, pat)) => evidence.push(self.class(Node::Pat(pat), WIRED.monad_fail, monad)),
            Some((Failability::Unknown, _)) => evidence.push(self.system.slot(Proof::Unknown)),
            _ => {}
        }
        self.record_evidence(id, evidence);
        for statement in statements {
            match statement {
                Stmt::Bind(pat, source) => {
                    let (action, result) = self.action(monad);
                    self.expr(*source, action);
                    self.pattern(*pat, result);
                }
                Stmt::Let(groups) => self.groups(groups),
                Stmt::Expr(step) => {
                    let action = self.action(monad).0;
                    self.expr(*step, action);
                }
            }
        }
        self.expr(last, expected);
        self.release(mark);
    }

    /// `monad a`, and `a`.
    fn action(&mut self, monad: Type) -> (Type, Type) {
        let result = self.fresh();
        (self.store().app(monad, result), result)
    }

    fn comprehension(&mut self, at: Node, result: ExprId, qualifiers: &[Stmt], expected: Type) {
        let (element, mark) = (self.element(at, expected), self.mark());
        let list = self.store().con(WIRED.list);
        self.qualifiers(qualifiers, Some(list));
        self.expr(result, element);
        self.release(mark);
    }

    /// `expected` is a list, of the type returned.
    pub(super) fn element(&mut self, at: Node, expected: Type) -> Type {
        let element = self.fresh();
        let list = self.store().list(element);
        self.equal(at, expected, list);
        element
    }

    fn tuple(&mut self, at: Node, parts: &[Option<ExprId>], expected: Type) {
        let types = self.store().fresh_many(parts.len());
        let tuple = self.store().applied(Symbol::tuple(parts.len()), &types);
        let missing = parts.iter().zip(&types).filter(|(part, _)| part.is_none());
        let found = missing.rfold(tuple, |result, (_, ty)| self.store().fun(*ty, result));
        self.equal(at, expected, found);
        for (part, ty) in parts.iter().zip(types) {
            part.iter().for_each(|part| self.expr(*part, ty));
        }
    }

    /// A parameter of the record's type may change unless a field that stays mentions it.
    fn update(&mut self, at: Node, record: ExprId, fields: &[(Symbol, ExprId)], sureness: Owner, expected: Type) {
        let owner = fields.first().and_then(|(field, _)| field_owner(self.db, *field));
        let data = owner.and_then(|owner| data_info(self.db, owner));
        let field_type = |constructor: &ConstructorInfo, field: Symbol| {
            let is_it = |name| name == Some(field.name) && field.file == constructor.symbol.file;
            constructor.fields.iter().find(|candidate| is_it(candidate.name)).map(|found| found.ty)
        };
        let has_all = |constructor: &&ConstructorInfo| fields.iter().all(|it| field_type(constructor, it.0).is_some());
        let constructors: Vec<_> = data.iter().flat_map(|data| &data.constructors).filter(has_all).collect();
        // A doubtful update takes its type from the code around it, so it must leave the type as it is.
        let keeps_type = |data: &&DataInfo| {
            let is_updated = |field: &&FieldInfo| fields.iter().any(|(updated, _)| field.name == Some(updated.name));
            let all = || constructors.iter().flat_map(|constructor| &constructor.fields);
            let is_kept =
                |var| all().any(|it| it.ty.mentions(var)) && !all().filter(is_updated).any(|it| it.ty.mentions(var));
            (0..data.arity as u32).map(TyVar).all(is_kept)
        };
        let data = data.filter(|data| sureness == Owner::Sure || keeps_type(data));
        let (Some(data), Some(first)) = (data, constructors.first()) else {
            self.unknown(at, expected);
            for part in fields.iter().map(|(_, value)| *value).chain([record]) {
                self.expr(part, Type::UNKNOWN);
            }
            return;
        };
        let all_fields = || constructors.iter().flat_map(|constructor| &constructor.fields);
        let kept = all_fields().filter(|field| fields.iter().all(|(updated, _)| field.name != Some(updated.name)));
        let kept: Vec<_> = kept.map(|field| field.ty).collect();
        let before = self.store().fresh_many(data.arity);
        // A family may give one type for both, so a field that applies one need only keep its own type.
        let (computed, kept): (Vec<Ty>, Vec<Ty>) = kept.into_iter().partition(|ty| applies_family(self.db, *ty));
        let is_fixed = |index| kept.iter().any(|ty| ty.mentions(TyVar(index)));
        let after = (0..)
            .zip(&before)
            .map(|(index, ty)| if is_fixed(index) || !first.equalities.is_empty() { *ty } else { self.fresh() });
        let after: Vec<_> = after.collect();
        if all_fields().any(|field| field.ty.mentions_unknown()) || !first.equalities.is_empty() {
            before.iter().chain(&after).for_each(|ty| self.store().taint(*ty));
        }
        let (old, new) = match sureness {
            Owner::Sure => (self.store().import(data.ty, &before), self.store().import(data.ty, &after)),
            Owner::Doubtful => (expected, expected),
        };
        self.equal(at, expected, new);
        self.expr(record, old);
        for ty in computed.into_iter().filter(|_| sureness == Owner::Sure) {
            let (was, is) = (self.store().import(ty, &before), self.store().import(ty, &after));
            self.equal(at, is, was);
        }
        for (field, value) in fields {
            let ty = field_type(first, *field).map_or(Type::UNKNOWN, |ty| self.store().import(ty, &after));
            self.argument(*value, ty);
        }
    }

    fn annotated(&mut self, at: Node, inner: ExprId, written: &TypeExpr, expected: Type) {
        // Levels advance with each constraint, and the signature's variables must be younger than all outside it.
        self.equal(at, expected, expected);
        let signature = self.written_signature(at, written);
        let poly = signature.poly;
        self.under(Node::Other(u32::MAX), signature, |this, ty| this.expr(inner, ty));
        self.emit(at, Rule::UseAnnotated { poly, expected });
    }
}

fn applies_family(db: &dyn Db, ty: Ty) -> bool {
    matches!(ty.kind(), TyKind::Con(symbol, args)
        if !args.is_empty() && (data_info(db, *symbol).is_none() || args.iter().any(|arg| applies_family(db, *arg))))
}
