//! Swaps the import of a monad that appends its logs late for that of its `.CPS` sibling, where the file stays right.
//!
//! The two are different types with nearly the same interface. So the monad must not leave the file, and each use
//! must be one that the sibling allows.

use thunkscope_syntax::ast::{self, AstNode};

use super::editing::{File, replace};
use super::{Effect, Offer};
use crate::core::core;
use crate::core::ir::{Core, Expr};
use crate::lints::redundant_force::conditional::is_within_conditional;
use crate::names::ids::{BindingId, Symbol};
use crate::names::{self, Namespace, hir};
use crate::solver::actions::wrapped;
use crate::solver::families::{any_part, declared_types};
use crate::solver::variant::{Detail, is_flat};
use crate::source::{self, Db, FileId, Name, resolve_import};
use crate::types;
use crate::types::result::Instantiation;
use crate::types::ty::{Evidence, EvidenceKind, Ty, TyKind};

pub(super) fn swap_import(file: File<'_>, monad: Symbol, module: Name) -> Option<Offer> {
    let swap = Swap { db: file.db, file: file.id, monad, sibling: resolve_import(file.db, file.id, module)? };
    let import = swap.only_import()?;
    let name = import.module()?;
    let range = name.syntax().text_range();
    let is_safe = !is_within_conditional(file.db, file.id, range)
        && !file.text.contains(&format!("{}.", name.text()))
        && swap.brings_same_names(&import)
        && swap.stays_in_file()
        && names::bindings(file.db, file.id).iter().all(|binding| swap.allows(*binding));
    let title = format!("Use the `{}` of `{module}`", monad.name);
    is_safe.then(|| Offer { title, effect: Effect::Termination, edits: vec![replace(range, module.as_str())] })
}

struct Swap<'db> {
    db: &'db dyn Db,
    file: FileId,
    monad: Symbol,
    sibling: FileId,
}

impl Swap<'_> {
    fn is_in(&self, ty: Ty) -> bool {
        any_part(ty, &mut |part| matches!(part.kind(), TyKind::Con(symbol, _) if *symbol == self.monad))
    }

    /// It must be the monad's own module or an alias of that. One that adds classes needs instances for the sibling,
    /// which older releases lack.
    fn only_import(&self) -> Option<ast::Import> {
        let home = names::module_info(self.db, self.monad.file).name;
        let gives_monad = |import: &ast::Import| {
            let module = import.module().and_then(|it| resolve_import(self.db, self.file, Name::from(&it.text())));
            module.is_some_and(|it| names::exported(self.db, it, Namespace::Type, self.monad.name) == Some(self.monad))
        };
        let mut imports = source::parse(self.db, self.file).file().imports().filter(gives_monad);
        let only = imports.next().filter(|_| imports.next().is_none())?;
        let name = only.module()?.text();
        (home.as_str() == name || home.rsplit_once('.').is_some_and(|(family, _)| family == name)).then_some(only)
    }

    /// The sibling hides its constructor, and adds a function in its place.
    fn brings_same_names(&self, import: &ast::Import) -> bool {
        let has_members = import.items().is_some_and(|list| list.items().any(|item| item.members().is_some()));
        let added = names::bindings(self.db, self.sibling).iter().filter_map(|binding| match binding {
            BindingId::Value(symbol) if names::is_exported(self.db, *symbol) => Some(symbol.name),
            _ => None,
        });
        let mut added =
            added.filter(|name| names::exported(self.db, self.monad.file, Namespace::Value, *name).is_none());
        let qualifier = import.alias().map(|alias| Name::from(&alias.text()));
        let is_taken = |name, qualifier| names::has_meaning(self.db, self.file, Namespace::Value, qualifier, name);
        !has_members && !added.any(|name| is_taken(name, None) || is_taken(name, qualifier))
    }

    /// No data type holds it, and the file exports only values whose types neither mention it nor let callers pick a log.
    fn stays_in_file(&self) -> bool {
        let mut declared = names::type_decls(self.db, self.file).iter().filter_map(|it| types::data_info(self.db, *it));
        let is_plain_value = |item: ast::Item| {
            let name = item.name().map(|name| Name::from(&name.text()));
            let value = name.and_then(|name| names::exported(self.db, self.file, Namespace::Value, name));
            value.is_some_and(|it| {
                let scheme = types::scheme(self.db, BindingId::Value(it));
                it.file == self.file && scheme.context.is_empty() && !self.is_in(scheme.ty)
            })
        };
        let is_closed = names::module_info(self.db, self.file).name == "Main"
            || (source::parse(self.db, self.file).file().header().and_then(|header| header.exports()))
                .is_some_and(|list| list.modules().next().is_none() && list.items().all(is_plain_value));
        is_closed && !declared.any(|data| declared_types(data).any(|ty| self.is_in(ty)))
    }

    fn allows(&self, binding: BindingId) -> bool {
        let Some(core) = core(self.db, binding) else { return false };
        if !matches!(binding, BindingId::Value(_)) && core.locals.values().any(|local| self.is_in(local.ty)) {
            return false;
        }
        core.exprs.values().all(|expr| match expr {
            Expr::Unknown(_) => false,
            Expr::Global(callee, used) => self.allows_callee(core, *callee, used) && self.allows_use(used),
            Expr::Local(_, used) => self.allows_use(used) && self.picks_scalars(used),
            Expr::Method(_, used) => self.allows_use(used),
            _ => true,
        }) && !self.mentions_constructor(binding)
    }

    /// Core has no newtypes, so this asks the text.
    fn mentions_constructor(&self, binding: BindingId) -> bool {
        let Some(body) = names::body(self.db, binding) else { return false };
        let is_own = |symbol: &Symbol| symbol.file == self.monad.file;
        body.exprs.values().any(|expr| match expr {
            hir::Expr::Constructor(symbol) => is_own(symbol),
            hir::Expr::Update(_, fields, _) => fields.iter().any(|(field, _)| is_own(field)),
            _ => false,
        }) || body.pats.values().any(|pat| matches!(pat, hir::Pat::Constructor(symbol, _) if is_own(symbol)))
    }

    fn allows_callee(&self, user: &Core, callee: BindingId, used: &Instantiation) -> bool {
        let declared = types::scheme(self.db, callee).ty;
        if callee.file() != self.monad.file {
            return if callee.file() == self.file { self.picks_scalars(used) } else { !self.is_in(declared) };
        }
        let ty = declared.instantiate(&used.types);
        names::exported(self.db, self.sibling, Namespace::Value, callee.symbol().name).is_some()
            && self.allows_type(ty)
            && self.logs(ty).into_iter().all(|log| self.is_monoid(user, log))
    }

    fn allows_use(&self, used: &Instantiation) -> bool {
        used.types.iter().all(|ty| self.allows_type(*ty)) && used.evidence.iter().all(|it| self.allows_evidence(*it))
    }

    /// Over a lazy base, a log may be read while it is written. And the sibling appends to the end of the log, which
    /// takes quadratic time with a list, so the log must be one number or the like.
    fn allows_type(&self, ty: Ty) -> bool {
        !any_part(ty, &mut |part| match part.kind() {
            TyKind::Con(symbol, args) if *symbol == self.monad => {
                !matches!(&args[..], [log, base, ..] if *base == Ty::base("IO") && self.is_scalar(*log))
            }
            _ => false,
        })
    }

    /// Any monoid that one of the file's own functions is given could become a log.
    fn picks_scalars(&self, used: &Instantiation) -> bool {
        used.evidence.iter().all(|evidence| {
            let EvidenceKind::Instance { id, types, .. } = evidence.kind() else { return true };
            let monoid = types::instance_info(self.db, *id).filter(|info| info.head.class.is_base("Monoid"));
            monoid.is_none_or(|info| info.head.types.iter().all(|ty| self.is_scalar(ty.instantiate(types))))
        })
    }

    /// A variable counts, as the file itself picks its types.
    fn is_scalar(&self, log: Ty) -> bool {
        match log.kind() {
            TyKind::Var(_, args) => args.is_empty(),
            TyKind::Con(symbol, args) => {
                let inner = wrapped(self.db, *symbol).map(|ty| ty.instantiate(args));
                is_flat(self.db, inner.unwrap_or(log), Detail::Thunks)
            }
            _ => false,
        }
    }

    fn allows_evidence(&self, evidence: Evidence) -> bool {
        let EvidenceKind::Instance { id, context, .. } = evidence.kind() else { return true };
        let Some(info) = types::instance_info(self.db, *id) else { return false };
        let has_twin = || names::instances_of(self.db, self.sibling, info.head.class).next().is_some();
        (!info.head.types.iter().any(|ty| self.is_in(*ty)) || id.file == self.monad.file && has_twin())
            && context.iter().all(|inner| self.allows_evidence(*inner))
    }

    fn logs(&self, ty: Ty) -> Vec<Ty> {
        let mut logs = Vec::new();
        any_part(ty, &mut |part| {
            if let TyKind::Con(symbol, args) = part.kind() {
                logs.extend(args.first().filter(|_| *symbol == self.monad));
            }
            false
        });
        logs
    }

    /// The sibling's functions all ask for this. A binding that binds actions with such a log has it at hand.
    fn is_monoid(&self, user: &Core, log: Ty) -> bool {
        let binds = |expr: &Expr| match expr {
            Expr::Method(method, used) if method.is_base(">>=") || method.is_base(">>") => {
                matches!(used.evidence.first().map(|it| it.kind()), Some(EvidenceKind::Instance { id, types, .. })
                    if id.file == self.monad.file && types.contains(&log))
            }
            _ => false,
        };
        match log.kind() {
            TyKind::Var(..) => user.exprs.values().any(binds),
            _ => types::evidence_for(self.db, self.file, Symbol::base("Monoid"), log).is_some(),
        }
    }
}
