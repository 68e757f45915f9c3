//! The results of a solved group.

use rustc_hash::FxHashMap;

use super::constraint::{Failure, Origin, Tables, TypeError, Use};
use super::export::Exporter;
use super::solve::Solver;
use super::{Job, Member};
use crate::names::hir::{Decl, Node, Problem};
use crate::names::ids::{BindingId, Symbol};
use crate::source::{Code, Name};
use crate::types::display::suggest_names;
use crate::types::groups::stated_scheme;
use crate::types::restricted::Facts;
use crate::types::result::{Generalisation, Inference, Instantiation};
use crate::types::ty::{Evidence, EvidenceKind, Scheme, Ty, TyVar};
use crate::types::type_size_message;
use crate::types::walk::declared_binders;

/// More errors than this in one group say nothing new.
const MAX_PROBLEMS: usize = 20;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(in crate::types) struct GroupTypes {
    pub(in crate::types) inferences: FxHashMap<BindingId, Box<Inference>>,
    /// The schemes that no signature gives.
    pub(in crate::types) schemes: FxHashMap<BindingId, Scheme>,
    /// Present if this is a draft that has to be done again.
    pub(in crate::types) facts: Option<Facts>,
}

impl Solver<'_> {
    pub(in crate::types) fn finish(mut self, job: &Job<'_>) -> GroupTypes {
        let errors = std::mem::take(&mut self.errors);
        let mut problems = self.problems(job, &errors[..errors.len().min(MAX_PROBLEMS)]);
        for (var, ty) in std::mem::take(&mut self.aliases) {
            self.store().link(var, ty);
        }
        self.reduce_families();
        let tables = std::mem::take(&mut self.system.tables);
        let mut exporter = Exporter::new(&mut self.system);
        let root_poly = tables[0].generalised.get(job.members[0].body.root);
        let root = root_poly.map(|poly| exporter.generalisation(*poly)).unwrap_or_default();
        let mut inferences: Vec<_> = tables.iter().map(|tables| export_tables(&mut exporter, tables)).collect();
        let mut names = std::mem::take(&mut exporter.names);
        if exporter.exceeded && problems.is_empty() {
            self.fail(Origin::NOWHERE, Failure::Other(Code::LimitExceeded, type_size_message()), None);
            problems = self.problems(job, &self.errors.clone());
        }
        let is_signed = stated_scheme(self.db, job.members[0].binding).is_some();
        let context: Vec<_> = root.dicts.iter().map(|(_, predicate)| predicate.clone()).collect();
        suggest_names(&root.vars, &context, &mut names);
        let mut schemes = FxHashMap::default();
        for (inference, member) in inferences.iter_mut().zip(&job.members) {
            inference.var_names = names.clone();
            inference.in_broken_group = !problems.is_empty();
            if !is_signed {
                if inference.in_broken_group {
                    inference.generalised.insert(member.body.root, Generalisation::default());
                }
                schemes.extend(root_types(*member, inference).into_iter().map(|(binding, ty)| {
                    (binding, if problems.is_empty() { scheme(&root, &names, ty) } else { Scheme::unknown() })
                }));
            }
        }
        for (member, problem) in problems {
            inferences[member].problems.push(problem);
        }
        let inferences =
            job.members.iter().map(|member| member.binding).zip(inferences.into_iter().map(Box::new)).collect();
        GroupTypes { inferences, schemes, facts: self.facts }
    }

    fn problems(&mut self, job: &Job<'_>, errors: &[TypeError]) -> Vec<(usize, Problem)> {
        // One construct that we do not follow may be behind all of them, and one note says so.
        let excused = errors.iter().find(|error| error.excuse.is_some()).map(std::slice::from_ref);
        let all = excused.unwrap_or(errors).iter().map(|error| (error.origin.member, self.problem(job, error)));
        let mut problems: Vec<_> = all.collect();
        problems.dedup_by(|later, earlier| later.1.code == Code::Unsupported && earlier.1.code == Code::Unsupported);
        problems
    }
}

/// The name of a declaration, or its pattern.
pub(super) fn root_node(member: Member<'_>) -> Node {
    match member.body.decls[member.body.root] {
        Decl::Function { binder, .. } | Decl::Declared { binder, .. } => Node::Binder(binder),
        Decl::Pattern { pat, .. } => Node::Pat(pat),
    }
}

fn root_types(Member { binding, body }: Member<'_>, inference: &Inference) -> Vec<(BindingId, Ty)> {
    let variables = declared_binders(body, body.root).into_iter().filter_map(|binder| {
        let symbol = Symbol { file: binding.file(), name: body.binders[binder].name };
        Some((BindingId::Value(symbol), *inference.binder_types.get(binder)?))
    });
    let whole = match body.decls[body.root] {
        Decl::Pattern { pat, .. } => inference.pat_types.get(pat).map(|ty| (binding, *ty)),
        _ => None,
    };
    variables.chain(whole).collect()
}

/// A variable that is neither generalised nor constrained is left to each user.
fn scheme(root: &Generalisation, names: &FxHashMap<TyVar, Name>, ty: Ty) -> Scheme {
    let close = |var: TyVar| (var.0 as usize >= root.vars.len()).then(Ty::unknown);
    Scheme {
        vars: root.vars.iter().map(|var| (*var, names[var])).collect(),
        context: root.dicts.iter().map(|(_, predicate)| predicate.substitute(&close)).collect(),
        ty: ty.substitute(&close),
    }
}

fn export_tables(exporter: &mut Exporter<'_>, tables: &Tables) -> Inference {
    let generalised = tables.generalised.iter().map(|(decl, poly)| (decl, exporter.generalisation(*poly))).collect();
    let uses = tables.uses.iter().map(|(expr, each)| (expr, instantiation(exporter, each))).collect();
    let pat_evidence = tables.pat_evidence.iter();
    Inference {
        generalised,
        uses,
        binder_types: tables.binder_types.iter().map(|(binder, ty)| (binder, exporter.ty(*ty))).collect(),
        expr_types: tables.expr_types.iter().map(|(expr, ty)| (expr, exporter.ty(*ty))).collect(),
        pat_types: tables.pat_types.iter().map(|(pat, ty)| (pat, exporter.ty(*ty))).collect(),
        pat_evidence: pat_evidence
            .map(|(pat, all)| (*pat, all.iter().map(|it| exporter.evidence(*it)).collect()))
            .collect(),
        pat_givens: tables.pat_givens.iter().map(|(pat, poly)| (*pat, exporter.dicts(*poly))).collect(),
        expr_givens: tables.expr_givens.iter().map(|(expr, poly)| (*expr, exporter.generalisation(*poly))).collect(),
        declarations: tables.declarations.clone(),
        ..Inference::default()
    }
}

fn instantiation(exporter: &mut Exporter<'_>, each: &Use) -> Instantiation {
    match each {
        Use::Instance { types, evidence } => Instantiation {
            types: types.iter().map(|ty| exporter.ty(*ty)).collect(),
            evidence: evidence.iter().map(|slot| exporter.evidence(*slot)).collect(),
        },
        Use::Recursive(poly) => {
            let Generalisation { vars, dicts } = exporter.generalisation(*poly);
            Instantiation {
                types: vars.into_iter().map(Ty::var).collect(),
                evidence: dicts.into_iter().map(|(dict, _)| Evidence::new(EvidenceKind::Given(dict))).collect(),
            }
        }
    }
}
