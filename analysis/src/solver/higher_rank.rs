//! Parameters of higher rank that are used at one instance alone, as the lens of `view` or `over` is.
//!
//! Such a parameter is described at that instance, and each caller analyses its argument there. Any other is described
//! for all instances at once, which says little.

use std::iter::repeat;

use rustc_hash::FxHashMap;

use crate::core::core;
use crate::core::ir::{Core, Expr, ExprId, LocalId};
use crate::names::ids::BindingId;
use crate::source::Db;
use crate::types::result::Instantiation;
use crate::types::ty::{DictVar, Evidence, EvidenceKind, Scheme, Ty, TyKind, TyVar};

/// The most instances and dictionaries in the evidence of one use.
const MAX_EVIDENCE: u32 = 24;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct HigherRank {
    /// For each `Overloaded` argument, the instance at which its callee uses it.
    pub(super) arguments: FxHashMap<ExprId, Instantiation>,
    /// The types that the root and its parameters have at their instances.
    pub(super) types: FxHashMap<LocalId, Ty>,
    /// The position of each such parameter, and its instance over the root's own variables.
    parameters: Vec<(usize, Instantiation)>,
}

pub(super) fn of<'db>(db: &'db dyn Db, binding: BindingId, core: &Core) -> Option<&'db HigherRank> {
    let is_needed = overloaded_parameters(core).next().is_some()
        || core.exprs.values().any(|expr| matches!(expr, Expr::Overloaded { .. }));
    is_needed.then(|| higher_rank(db, binding))
}

query! {
    fn higher_rank(BindingId) -> HigherRank = |db, binding| {
        core(db, binding).as_ref().map(|core| gather(db, core)).unwrap_or_default()
    },
    cycle_result = |_, _, _| HigherRank::default()
}

fn overloaded_parameters(core: &Core) -> impl Iterator<Item = (usize, LocalId, &Scheme)> {
    let params = if let Expr::Lambda { params, .. } = &core.exprs[core.root.value] { &params[..] } else { &[] };
    params.iter().enumerate().filter_map(|(position, param)| match core.locals[*param].ty.kind() {
        TyKind::Forall(scheme) if !scheme.context.is_empty() => Some((position, *param, scheme)),
        _ => None,
    })
}

fn gather(db: &dyn Db, core: &Core) -> HigherRank {
    let (mut found, mut supplied) = (HigherRank::default(), Substitution::default());
    // An expression comes after its parts, so this meets an argument before those inside it.
    for expr in core.exprs.values().rev() {
        let Expr::Apply { head, args, .. } = expr else { continue };
        for (position, arg) in args.iter().enumerate() {
            if let (Expr::Global(callee, used), Expr::Overloaded { types, dicts, .. }) =
                (&core.exprs[*head], &core.exprs[*arg])
                && let Some(instance) = wanted_by(db, *callee, position, used).and_then(|it| supplied.apply(&it))
            {
                supplied.extend(types, dicts, &instance);
                found.arguments.insert(*arg, instance);
            }
        }
    }
    let (mut parameter_types, result) = core.locals[core.root.local].ty.split_arrows();
    for (position, param, scheme) in overloaded_parameters(core) {
        let Some(instance) = only_instance(core, param, &supplied) else { continue };
        let Some(declared) = parameter_types.get_mut(position) else { continue };
        let argument = |var: TyVar| {
            let position = scheme.vars.iter().position(|(own, _)| *own == var)?;
            Some(instance.types.get(position).copied().unwrap_or_else(Ty::unknown))
        };
        *declared = scheme.ty.substitute(&argument);
        found.types.insert(param, *declared);
        found.parameters.push((position, instance));
    }
    if !found.parameters.is_empty() {
        found.types.insert(core.root.local, parameter_types.into_iter().rfold(result, |to, from| Ty::fun(from, to)));
    }
    found
}

/// The instance at which the callee uses this argument, over the caller's variables.
fn wanted_by(db: &dyn Db, callee: BindingId, position: usize, used: &Instantiation) -> Option<Instantiation> {
    let (_, instance) = higher_rank(db, callee).parameters.iter().find(|(at, _)| *at == position)?;
    let root = &core(db, callee).as_ref()?.root;
    let mut arguments = Substitution::default();
    arguments.extend(&root.type_params, &root.dict_params, used);
    arguments.apply(instance)
}

/// It may rest only on the root's variables, as any others differ from one evaluation to the next.
fn only_instance(core: &Core, param: LocalId, supplied: &Substitution) -> Option<Instantiation> {
    let names = names_of(core, param);
    let mut uses = core.exprs.values().filter_map(|expr| match expr {
        Expr::Local(local, used) if names.contains(local) => Some(supplied.apply(used)),
        _ => None,
    });
    let first = uses.next()??;
    let is_fixed = !first.evidence.is_empty() && first.evidence.iter().all(|it| rests_on(*it, &core.root.dict_params));
    let own = |var: TyVar| (!core.root.type_params.contains(&var)).then(Ty::unknown);
    let instance = Substitution::default().apply_with(&first, &own);
    instance.filter(|_| is_fixed && uses.all(|other| other.as_ref() == Some(&first)))
}

fn names_of(core: &Core, param: LocalId) -> Vec<LocalId> {
    let (mut names, mut next) = (vec![param], 0);
    while let Some(&name) = names.get(next) {
        next += 1;
        names.extend(core.exprs.values().filter_map(|expr| match expr {
            Expr::Alias { local, target, .. } if *target == name => Some(*local),
            _ => None,
        }));
    }
    names
}

fn rests_on(evidence: Evidence, dicts: &[DictVar]) -> bool {
    match evidence.kind() {
        EvidenceKind::Instance { context, .. } => context.iter().all(|inner| rests_on(*inner, dicts)),
        EvidenceKind::Given(dict) => dicts.contains(dict),
        EvidenceKind::Superclass(subclass, _) => rests_on(*subclass, dicts),
        EvidenceKind::Unknown => false,
    }
}

/// Replaces some variables and leaves the others open.
#[derive(Default)]
struct Substitution {
    types: FxHashMap<TyVar, Ty>,
    dicts: FxHashMap<DictVar, Evidence>,
}

impl Substitution {
    fn extend(&mut self, types: &[TyVar], dicts: &[DictVar], arguments: &Instantiation) {
        self.types.extend(types.iter().copied().zip(arguments.types.iter().copied().chain(repeat(Ty::unknown()))));
        let evidence = arguments.evidence.iter().copied().chain(repeat(Evidence::unknown()));
        self.dicts.extend(dicts.iter().copied().zip(evidence));
    }

    /// `None` if the evidence is too large.
    fn apply(&self, used: &Instantiation) -> Option<Instantiation> {
        self.apply_with(used, &|var| self.types.get(&var).copied())
    }

    fn apply_with(&self, used: &Instantiation, ty: &dyn Fn(TyVar) -> Option<Ty>) -> Option<Instantiation> {
        let mut room = MAX_EVIDENCE;
        Some(Instantiation {
            types: used.types.iter().map(|each| each.substitute(ty)).collect(),
            evidence: used.evidence.iter().map(|each| self.evidence(*each, ty, &mut room)).collect::<Option<_>>()?,
        })
    }

    fn evidence(&self, evidence: Evidence, ty: &dyn Fn(TyVar) -> Option<Ty>, room: &mut u32) -> Option<Evidence> {
        *room = room.checked_sub(1)?;
        Some(match evidence.kind() {
            EvidenceKind::Instance { id, types, context } => Evidence::new(EvidenceKind::Instance {
                id: *id,
                types: types.iter().map(|each| each.substitute(ty)).collect(),
                context: context.iter().map(|each| self.evidence(*each, ty, room)).collect::<Option<_>>()?,
            }),
            EvidenceKind::Given(dict) => self.dicts.get(dict).copied().unwrap_or(evidence),
            EvidenceKind::Superclass(subclass, position) => {
                Evidence::new(EvidenceKind::Superclass(self.evidence(*subclass, ty, room)?, *position))
            }
            EvidenceKind::Unknown => evidence,
        })
    }
}
