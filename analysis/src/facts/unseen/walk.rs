//! Finds what the variables of one binding reach.

use std::ops::Range;

use la_arena::ArenaMap;

use super::{Locals, Reach, Unseen, UnseenKind, either, unseen_summary};
use crate::core::ir::{Binding, Case, Core, Expr, ExprId, Label, LocalId, Pattern};
use crate::facts::is_declared;
use crate::names::declarations::{InstanceOrigin, TypeDecl};
use crate::names::hir::{self, Node};
use crate::names::ids::BindingId;
use crate::solver::application::Application;
use crate::source::{Db, Name, with_stack};
use crate::types::ty::{Evidence, EvidenceKind, Ty, TyKind};
use crate::{core, names, types};

/// A local loop needs one more pass for each parameter that a variable goes through.
const MAX_PASSES: usize = 4;

/// How deep in the evidence of a use an unknown instance is looked for.
const MAX_NESTING: u32 = 2;

/// The variables that an expression mentions, and how many locals were bound before it.
#[derive(Clone)]
struct Mentions {
    expr: ExprId,
    range: Range<usize>,
    bound_before: u32,
}

struct Walk<'db> {
    db: &'db dyn Db,
    binding: BindingId,
    core: &'db Core,
    found: Locals,
    mentioned: Vec<LocalId>,
    /// The order in which the locals are bound.
    order: ArenaMap<LocalId, u32>,
    bound: u32,
    has_loop: bool,
}

pub(super) fn walk(db: &dyn Db, binding: BindingId) -> (Reach, Locals) {
    let Some(core) = core::core(db, binding) else {
        return (Reach::all(Unseen::whole(UnseenKind::Error, binding)), Locals::default());
    };
    let (found, order) = (Locals::default(), ArenaMap::default());
    let mut walk = Walk { db, binding, core, found, mentioned: Vec::new(), order, bound: 0, has_loop: false };
    let mut reach = Reach::default();
    if is_declared(db, binding) {
        // A primitive, and a foreign call that forces its arguments, leave nothing open.
        if !core.exprs.values().any(|expr| matches!(expr, Expr::Primitive { .. } | Expr::Case(_))) {
            let kind = if core.root.signature.is_some() { UnseenKind::Interface } else { UnseenKind::NoBody };
            reach = Reach::all(Unseen::whole(kind, binding));
        }
    } else if !binding.file().is_bundled() {
        for _ in 0..MAX_PASSES {
            let before = walk.found.clone();
            reach = walk.expr(core.root.value);
            if !walk.has_loop || walk.found == before {
                break;
            }
        }
    }
    walk.found.functions.insert(core.root.local, reach.clone());
    (reach, walk.found)
}

pub(super) fn unknown_name(db: &dyn Db, binding: BindingId, core: &Core, expr: ExprId) -> Option<Name> {
    let (Node::Expr(written), body) = (core.origins.get(expr)?, names::body(db, binding)?) else { return None };
    if let hir::Expr::Unknown(name) = body.exprs[*written] { Some(name) } else { None }
}

/// The method, or the class, whose instance this use does not find.
pub(super) fn unknown_instance(db: &dyn Db, expr: &Expr) -> Option<Name> {
    match expr {
        Expr::Method(method, used) => {
            let lacks_code = |class: &Evidence| {
                matches!(class.kind(), EvidenceKind::Instance { .. })
                    && core::methods::implementation(db, *method, used).is_none()
            };
            used.evidence.first().is_none_or(|class| is_unseen(db, *class) || lacks_code(class)).then_some(method.name)
        }
        Expr::Global(callee, used) if used.evidence.iter().any(|it| is_unseen(db, *it)) => {
            let unseen =
                types::scheme(db, *callee).context.iter().zip(&used.evidence).filter(|(_, it)| is_unseen(db, **it));
            let has_code =
                |class| matches!(names::type_decl(db, class), TypeDecl::Class(class) if !class.methods.is_empty());
            unseen.map(|(predicate, _)| predicate.class).find(|class| has_code(*class)).map(|class| class.name)
        }
        _ => None,
    }
}

fn is_unseen(db: &dyn Db, evidence: Evidence) -> bool {
    is_unseen_within(db, evidence, MAX_NESTING)
}

fn is_unseen_within(db: &dyn Db, evidence: Evidence, depth: u32) -> bool {
    match evidence.kind() {
        EvidenceKind::Unknown => true,
        EvidenceKind::Given(_) => false,
        EvidenceKind::Superclass(inner, _) => is_unseen_within(db, *inner, depth),
        EvidenceKind::Instance { id, context, .. } => {
            // Those of the library's interfaces give the strictness of their methods.
            !id.file.is_bundled() && names::instance_decl(db, *id).is_some_and(|it| it.origin == InstanceOrigin::Opaque)
                || depth > 0 && context.iter().any(|inner| is_unseen_within(db, *inner, depth - 1))
        }
    }
}

impl<'db> Walk<'db> {
    fn expr(&mut self, id: ExprId) -> Reach {
        with_stack(|| self.rule(id))
    }

    fn rule(&mut self, id: ExprId) -> Reach {
        let core = self.core;
        match &core.exprs[id] {
            Expr::Local(local, _) => {
                self.mentioned.push(*local);
                self.found.functions.get(*local).cloned().unwrap_or_default()
            }
            named @ (Expr::Global(..) | Expr::Method(..)) => self.named(named),
            Expr::Lambda { params, body, .. } => {
                self.bind(params.iter().copied());
                let inner = self.expr(*body);
                let own = params.iter().map(|param| self.found.thunks.get(*param).copied());
                Reach::new(own.chain(inner.first).collect(), inner.others)
            }
            Expr::Apply { head, args, .. } => {
                self.application(Application::new(self.db, self.binding, core, *head, args, None))
            }
            Expr::Let { bindings, recursive, body } => self.let_group(bindings, *recursive, *body),
            Expr::Alias { local, target, body } => {
                self.bind([*local]);
                self.mentioned.push(*target);
                if let Some(function) = self.found.functions.get(*target).cloned() {
                    self.found.functions.insert(*local, function);
                }
                let reach = self.expr(*body);
                self.mark(*target, self.found.thunks.get(*local).copied());
                reach
            }
            Expr::Case(case) => self.case(case),
            Expr::Try { body, fallback } => self.expr(*body).join(&self.expr(*fallback)),
            Expr::Overloaded { body, .. } => self.expr(*body),
            Expr::Unknown(parts) => {
                let name = unknown_name(self.db, self.binding, core, id);
                let cause = Unseen { kind: UnseenKind::Code, name, binding: self.binding };
                for part in parts {
                    let (mentions, _) = self.measured(*part);
                    self.mark_all(&mentions, Some(cause));
                }
                Reach::all(cause)
            }
            other => {
                other.for_each_child(|child| drop(self.expr(child)));
                Reach::default()
            }
        }
    }

    fn named(&self, expr: &Expr) -> Reach {
        if let Some(name) = unknown_instance(self.db, expr) {
            return Reach::all(Unseen { kind: UnseenKind::Instance, name: Some(name), binding: self.binding });
        }
        let callee = match expr {
            Expr::Global(callee, _) => Some(*callee),
            Expr::Method(method, used) => core::methods::implementation(self.db, *method, used).map(|found| found.0),
            _ => None,
        };
        callee.map(|callee| unseen_summary(self.db, callee).clone()).unwrap_or_default()
    }

    fn application(&mut self, Application { head, args, .. }: Application) -> Reach {
        let mut function = self.expr(head);
        let arguments: Vec<(Mentions, Reach)> = args.iter().map(|arg| self.measured(*arg)).collect();
        // In `map mystery xs`, the function may be given any of the other arguments.
        for (index, (_, given)) in arguments.iter().enumerate() {
            if let Some(cause) =
                given.any().filter(|it| it.bears_on_strictness() && self.is_applied(head, index, args[index]))
            {
                let spared = (0..=index).map(|at| (at != index).then_some(cause));
                function = function.join(&Reach::new(spared.collect(), Some(cause)));
            }
        }
        for (index, (mentions, _)) in arguments.iter().enumerate() {
            match self.core.plain_local(args[index]) {
                Some(local) => self.mark(local, function.of(index)),
                None => self.mark_all(mentions, function.of(index)),
            }
        }
        Reach::new(function.first.split_off(args.len().min(function.first.len())), function.others)
    }

    /// Whether the callee takes a function here. The rest of a `do` gets only what an action returns.
    fn is_applied(&self, head: ExprId, index: usize, argument: ExprId) -> bool {
        let ty = match &self.core.exprs[head] {
            Expr::Global(callee, _) => types::scheme(self.db, *callee).ty,
            Expr::Method(method, _) => types::method_info(self.db, *method).map_or_else(Ty::unknown, |it| it.scheme.ty),
            Expr::Local(local, _) => self.core.locals[*local].ty,
            _ => return false,
        };
        ty.split_arrows().0.get(index).is_some_and(|parameter| matches!(parameter.kind(), TyKind::Fun(..)))
            && !matches!(self.core.exprs[argument], Expr::Lambda { label: Label::Anonymous(Node::Pat(_)), .. })
    }

    fn let_group(&mut self, bindings: &'db [Binding], recursive: bool, body: ExprId) -> Reach {
        self.has_loop |= recursive;
        self.bind(bindings.iter().map(|binding| binding.local));
        let mut values = Vec::new();
        for binding in bindings {
            let (mentions, function) = self.measured(binding.value);
            if function != Reach::default() {
                self.found.functions.insert(binding.local, function);
            }
            values.push((binding.local, mentions));
        }
        let reach = self.expr(body);
        for (local, mentions) in values {
            self.mark_all(&mentions, self.found.thunks.get(local).copied());
        }
        reach
    }

    fn case(&mut self, case: &'db Case) -> Reach {
        let (mentions, scrutinee) = self.measured(case.scrutinee);
        let fields = || {
            case.alternatives.iter().flat_map(|alternative| match &alternative.pattern {
                Pattern::Constructor { fields, .. } => fields.iter().copied(),
                Pattern::Literal(_) => [].iter().copied(),
            })
        };
        self.bind(fields());
        if let Some(cause) = scrutinee.others {
            self.found.functions.extend(fields().map(|field| (field, Reach::all(cause))));
        }
        let reach = case.branches().fold(Reach::default(), |all, branch| all.join(&self.expr(branch)));
        self.mark_all(&mentions, fields().filter_map(|field| self.found.thunks.get(field).copied()).min());
        reach
    }

    fn measured(&mut self, id: ExprId) -> (Mentions, Reach) {
        let (start, bound_before) = (self.mentioned.len(), self.bound);
        let reach = self.expr(id);
        (Mentions { expr: id, range: start..self.mentioned.len(), bound_before }, reach)
    }

    fn bind(&mut self, locals: impl IntoIterator<Item = LocalId>) {
        for local in locals {
            self.order.insert(local, self.bound);
            self.bound += 1;
        }
    }

    fn mark(&mut self, local: LocalId, cause: Option<Unseen>) {
        if let Some(cause) = either(self.found.thunks.get(local).copied(), cause) {
            self.found.thunks.insert(local, cause);
        }
    }

    /// An interface may read each field of what it is given many times.
    fn mark_stored(&mut self, expr: ExprId, cause: Unseen) {
        let mut pending = vec![expr];
        while let Some(id) = pending.pop() {
            if let Expr::Construct { fields, .. } = &self.core.exprs[id] {
                fields
                    .iter()
                    .filter_map(|field| self.core.plain_local(*field))
                    .for_each(|it| self.mark(it, Some(cause)));
                pending.extend(fields);
            }
        }
    }

    /// Marks the free variables of a thunk. It is evaluated once however often an interface demands it.
    fn mark_all(&mut self, mentions: &Mentions, cause: Option<Unseen>) {
        if let Some(cause) = cause.filter(|cause| cause.kind == UnseenKind::Interface) {
            self.mark_stored(mentions.expr, cause);
        } else if cause.is_some() {
            for at in mentions.range.clone() {
                let local = self.mentioned[at];
                if self.order.get(local).is_some_and(|order| *order < mentions.bound_before) {
                    self.mark(local, cause);
                }
            }
        }
    }
}
