//! `thunk-buildup`: a monad's `>>=` appends the logs of its two sides after both have run, as `WriterT` does.
//!
//! Over a lazy base the log can be used up while it is written. Over `IO` none of it can until the last action has run,
//! so each bind leaves a frame and a thunk behind, even one that logs nothing. The same holds over any base for a log
//! that is a total.

use std::cell::LazyCell;

use super::streams::{is_long, is_long_recursion, is_open_loop};
use crate::core::core;
use crate::core::ir::{Expr, ExprId};
use crate::lints::leaks::Remedy;
use crate::lints::leaks::calls::Calls;
use crate::lints::leaks::finding::{Finding, Problem, warning_if};
use crate::lints::leaks::places::{application_of, definition, is_program, place};
use crate::lints::leaks::rehearsal::scenario::monad;
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::sizes::{Size, data_type, is_list, size};
use crate::names::ids::{BindingId, InstanceId, Symbol};
use crate::source::{Db, Name, resolve_import};
use crate::types::ty::{Evidence, EvidenceKind, Ty, TyKind};
use crate::{names, types};

/// How a `>>=` takes the results of its sides apart. Lazily, it also keeps each result until the log is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Matching {
    Strict,
    Lazy,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Base {
    Io,
    Unknown,
    /// With a total for its log.
    Pure,
}

pub(super) fn finding(calls: &Calls<'_>) -> Option<Finding> {
    let Calls { db, binding, core, .. } = *calls;
    // A few actions that are run on the spot cost little. A monad that functions are written in runs for long.
    let (_, result) = core.locals[core.root.local].ty.split_arrows();
    // It is mended in the module that declares it.
    let is_programs_monad = || {
        data_type(result).is_none_or(|it| it.file == binding.file() || !it.file.is_workspace())
            && monad(db, binding.file(), result).is_some_and(|it| logging_layer(db, it).is_some())
            && !is_unit_log(result)
    };
    let goes_on = LazyCell::new(|| is_long_recursion(db, binding));
    let found = core.exprs.iter().filter_map(|(id, expr)| {
        let (Expr::Global(_, used) | Expr::Method(_, used)) = expr else { return None };
        let (monad, matching, base) = used.evidence.iter().find_map(|evidence| logging_layer(db, *evidence))?;
        let is_loop = is_open_loop(db, core, id) || runs_over_stream(calls, id) || *goes_on;
        if base == Base::Pure && !is_loop {
            return None;
        }
        let matters = match (matching, base) {
            (Matching::Lazy, Base::Io) => is_loop || is_programs_monad(),
            (Matching::Lazy, Base::Unknown) | (Matching::Strict, Base::Io) => is_loop,
            (Matching::Strict, Base::Unknown) => false,
            (_, Base::Pure) => is_program(db, binding.file()),
        };
        Some(Finding {
            place: place(db, binding, core, application_of(core, id))?,
            problem: Problem::PendingLog { monad },
            growth: if is_loop { Growth::Time } else { Growth::Count },
            severity: warning_if(matters),
            remedies: eager_sibling(db, binding, monad).into_iter().collect(),
            seen_from_within: true,
        })
    });
    found.min_by_key(|finding| (finding.severity, std::cmp::Reverse(finding.growth)))
}

fn eager_sibling(db: &dyn Db, user: BindingId, monad: Symbol) -> Option<Remedy> {
    let home = names::module_info(db, monad.file).name;
    let module = Name::from(&format!("{}.CPS", home.rsplit_once('.')?.0));
    resolve_import(db, user.file(), module).map(|_| Remedy::OtherMonad { monad, module })
}

/// An `RWST` that is there for its environment and its state.
fn is_unit_log(action: Ty) -> bool {
    matches!(action.kind(), TyKind::Con(_, args) if args.iter().rev().skip(1).any(|ty| *ty == Ty::tuple(&[])))
}

/// A library's loop, such as `mapM_`, that is given a long list.
fn runs_over_stream(calls: &Calls<'_>, mention: ExprId) -> bool {
    calls.is_bundled(mention)
        && is_program(calls.db, calls.binding.file())
        && calls
            .arguments(mention)
            .into_iter()
            .any(|argument| calls.type_of(argument).is_some_and(is_list) && is_long(calls, argument))
}

/// The layer of a monad stack that keeps a log, unless it stands on a pure monad and the log can be streamed.
fn logging_layer(db: &dyn Db, monad: Evidence) -> Option<(Symbol, Matching, Base)> {
    let (mut layer, mut log, mut is_total) = (monad, None, false);
    loop {
        let EvidenceKind::Instance { id, context, .. } = layer.kind() else {
            return log.map(|(monad, matching)| (monad, matching, Base::Unknown));
        };
        let info = types::instance_info(db, *id).filter(|info| info.head.class.is_base("Monad"))?;
        let monad = data_type(*info.head.types.first()?)?;
        if let (None, Some(matching)) = (log, appends_logs(db, *id)) {
            (log, is_total) = (Some((monad, *matching)), logs_total(db, layer));
        }
        match info.context.iter().zip(context).find(|(wanted, _)| wanted.class.is_base("Monad")) {
            Some((_, inner)) => layer = *inner,
            None => {
                let base = if monad.is_base("IO") { Some(Base::Io) } else { is_total.then_some(Base::Pure) };
                return log.zip(base).map(|((monad, matching), base)| (monad, matching, base));
            }
        }
    }
}

/// Every monoid that the instance needs is a number or a small record.
fn logs_total(db: &dyn Db, instance: Evidence) -> bool {
    let EvidenceKind::Instance { id, types, .. } = instance.kind() else { return false };
    let monoids = types::instance_info(db, *id).into_iter().flat_map(|info| &info.context);
    let logs = monoids.filter(|wanted| wanted.class.is_base("Monoid")).flat_map(|wanted| &wanted.types);
    let mut logs = logs.map(|ty| ty.substitute(&|var| types.get(var.0 as usize).copied())).peekable();
    logs.peek().is_some() && logs.all(|log| *size(db, log) == Size::Small)
}

query! {
    fn appends_logs(InstanceId) -> Option<Matching> = |db, instance: InstanceId| {
        let bind = Name::from(">>=");
        names::instance_decl(db, instance).filter(|it| it.methods.contains(&bind))?;
        let core = core(db, BindingId::InstanceMethod(instance, bind)).as_ref()?;
        let fields = core.exprs.values().flat_map(|expr| if let Expr::Construct { fields, .. } = expr { &fields[..] } else { &[] });
        fields.into_iter().find_map(|field| {
            let Expr::Apply { head, args, .. } = &core.exprs[*field] else { return None };
            let Expr::Method(method, _) = core.exprs[*head] else { return None };
            let class = types::method_info(db, method)?.class;
            let is_lazy = args.iter().any(|log| core.plain_local(*log).is_some_and(|it| definition(core, it).is_some()));
            (class.is_base("Monoid") || class.is_base("Semigroup")).then_some(if is_lazy { Matching::Lazy } else { Matching::Strict })
        })
    }
}
