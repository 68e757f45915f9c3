//! Follows evidence to the code of a method.

use crate::names::declarations::InstanceOrigin;
use crate::names::ids::{BindingId, Symbol};
use crate::source::Db;
use crate::types::result::Instantiation;
use crate::types::ty::{DictVar, Evidence, EvidenceKind, Ty};
use crate::{names, types};

/// Superclass evidence may be defined through itself. No real hierarchy is this deep.
const MAX_SUPERCLASS_STEPS: u32 = 64;

/// Replaces the variables of `evidence` and takes its superclass steps, leaving instances and `Unknown`.
pub(crate) fn close_evidence(
    db: &dyn Db,
    evidence: Evidence,
    close_type: &dyn Fn(Ty) -> Ty,
    given: &dyn Fn(DictVar) -> Evidence,
) -> Evidence {
    close_within(db, evidence, close_type, given, MAX_SUPERCLASS_STEPS)
}

fn close_within(
    db: &dyn Db,
    evidence: Evidence,
    close_type: &dyn Fn(Ty) -> Ty,
    given: &dyn Fn(DictVar) -> Evidence,
    steps: u32,
) -> Evidence {
    match evidence.kind() {
        EvidenceKind::Unknown => evidence,
        EvidenceKind::Given(dict) => given(*dict),
        EvidenceKind::Instance { types, context, .. } if types.is_empty() && context.is_empty() => evidence,
        EvidenceKind::Instance { id, types, context } => Evidence::new(EvidenceKind::Instance {
            id: *id,
            types: types.iter().map(|ty| close_type(*ty)).collect(),
            context: context.iter().map(|inner| close_within(db, *inner, close_type, given, steps)).collect(),
        }),
        EvidenceKind::Superclass(subclass, position) => {
            let subclass = close_within(db, *subclass, close_type, given, steps);
            let EvidenceKind::Instance { id, types, context } = subclass.kind() else { return Evidence::unknown() };
            let Some(superclass) = types::superclasses(db, *id).get(*position as usize).filter(|_| steps > 0) else {
                return Evidence::unknown();
            };
            let from_context = |dict: DictVar| context.get(dict.0 as usize).copied().unwrap_or_else(Evidence::unknown);
            close_within(db, *superclass, &|ty| ty.instantiate(types), &from_context, steps - 1)
        }
    }
}

/// The binding that a method is at closed evidence, and its arguments. `None` if we cannot see its code.
pub(crate) fn implementation(db: &dyn Db, method: Symbol, used: &Instantiation) -> Option<(BindingId, Instantiation)> {
    let (class, own_evidence) = used.evidence.split_first()?;
    let EvidenceKind::Instance { id, types, context } = class.kind() else { return None };
    let instance = names::instance_decl(db, *id)?;
    if instance.methods.contains(&method.name) {
        let (types, evidence) = ([types, &used.types[..]].concat().into(), [context, own_evidence].concat().into());
        return Some((BindingId::InstanceMethod(*id, method.name), Instantiation { types, evidence }));
    }
    if instance.origin == InstanceOrigin::Opaque || !types::method_info(db, method)?.has_default {
        return None;
    }
    let class_types = types::instance_info(db, *id)?.head.types.iter().map(|ty| ty.instantiate(types));
    let types = class_types.chain(used.types.iter().copied()).collect();
    Some((BindingId::DefaultMethod(method), Instantiation { types, evidence: used.evidence.clone() }))
}
