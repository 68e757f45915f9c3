//! `thunk-buildup`: a monad's `>>=` appends the logs of its two sides after both have run, as `WriterT` does.
//!
//! Over a lazy base the log can be used up while it is written. Over `IO` none of it can until the last action has run,
//! so each bind leaves a frame and a thunk behind, even one that logs nothing.

use crate::core::core;
use crate::core::ir::{Core, Expr, ExprId};
use crate::lints::leaks::Remedy;
use crate::lints::leaks::finding::{Finding, Problem, warning_if};
use crate::lints::leaks::places::{application_of, definition, place};
use crate::lints::leaks::rehearsal::scenario::monad;
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::sizes::{Size, data_type, size};
use crate::names::ids::{BindingId, InstanceId, Symbol};
use crate::source::{Db, Name, resolve_import};
use crate::types::ty::{Evidence, EvidenceKind};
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
}

pub(super) fn finding(db: &dyn Db, binding: BindingId, core: &Core) -> Option<Finding> {
    // A few actions that are run on the spot cost little. A monad that functions are written in runs for long.
    let (_, result) = core.locals[core.root.local].ty.split_arrows();
    let is_programs_monad = || monad(db, binding.file(), result).is_some_and(|it| logging_layer(db, it).is_some());
    let found = core.exprs.iter().filter_map(|(id, expr)| {
        let (Expr::Global(_, used) | Expr::Method(_, used)) = expr else { return None };
        let (monad, matching, base) = used.evidence.iter().find_map(|evidence| logging_layer(db, *evidence))?;
        let is_loop = is_open_loop(db, core, id);
        let matters = match (matching, base) {
            (Matching::Lazy, Base::Io) => is_loop || is_programs_monad(),
            (Matching::Lazy, Base::Unknown) | (Matching::Strict, Base::Io) => is_loop,
            (Matching::Strict, Base::Unknown) => false,
        };
        Some(Finding {
            place: place(binding, core, application_of(core, id))?,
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

/// A function that calls itself, and has no structure to walk over: `forever`, or a loop that counts or waits.
fn is_open_loop(db: &dyn Db, user: &Core, mention: ExprId) -> bool {
    let Expr::Global(callee, _) = user.exprs[mention] else { return false };
    let Some(core) = core(db, callee) else { return false };
    let loops = |expr: &Expr| match expr {
        Expr::Global(other, _) => *other == callee,
        _ => matches!(expr, Expr::Let { recursive: true, .. }),
    };
    let (parameters, result) = core.locals[core.root.local].ty.split_arrows();
    let is_structure = |ty| *size(db, ty) == Size::Large;
    // A tuple of traversals takes its structures later.
    let is_tuple = data_type(result).and_then(Symbol::tuple_size).is_some();
    core.exprs.values().any(loops) && !is_tuple && !parameters.into_iter().any(is_structure)
}

/// The layer of a monad stack that keeps a log, if the stack does not stand on a pure monad.
fn logging_layer(db: &dyn Db, monad: Evidence) -> Option<(Symbol, Matching, Base)> {
    let (mut layer, mut log) = (monad, None);
    loop {
        let EvidenceKind::Instance { id, context, .. } = layer.kind() else {
            return log.map(|(monad, matching)| (monad, matching, Base::Unknown));
        };
        let info = types::instance_info(db, *id).filter(|info| info.head.class.is_base("Monad"))?;
        let monad = data_type(*info.head.types.first()?)?;
        log = log.or(appends_logs(db, *id).map(|matching| (monad, matching)));
        match info.context.iter().zip(context).find(|(wanted, _)| wanted.class.is_base("Monad")) {
            Some((_, inner)) => layer = *inner,
            None => return log.filter(|_| monad.is_base("IO")).map(|(monad, matching)| (monad, matching, Base::Io)),
        }
    }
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
