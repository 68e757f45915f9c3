//! The order in which local declarations give their constraints: Spee's binding group analysis.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

use crate::names::hir::{Body, Decl, DeclId, Group};
use crate::types::walk::{Part, declared_binders, mentioned};

/// A signature cuts its function out of a recursive group, so the others may fall apart into smaller groups. They
/// come first, each after those it uses; the signed ones are checked last.
pub(super) struct Order {
    pub(super) unsigned: Vec<Vec<DeclId>>,
    pub(super) signed: Vec<DeclId>,
}

pub(super) fn order(body: &Body, group: &Group) -> Order {
    let is_signed = |decl: &DeclId| matches!(body.decls[*decl], Decl::Function { signature: Some(_), .. });
    let (signed, unsigned): (Vec<_>, Vec<_>) = group.decls.iter().copied().partition(is_signed);
    let unsigned = match unsigned.len() {
        0 => Vec::new(),
        count if count == 1 || signed.is_empty() => vec![unsigned],
        _ => split(body, &unsigned),
    };
    Order { unsigned, signed }
}

fn split(body: &Body, decls: &[DeclId]) -> Vec<Vec<DeclId>> {
    let mut graph = DiGraph::<DeclId, ()>::new();
    let mut owners = FxHashMap::default();
    for &decl in decls {
        let node = graph.add_node(decl);
        owners.extend(declared_binders(body, decl).into_iter().map(|binder| (binder, node)));
    }
    for (index, &decl) in decls.iter().enumerate() {
        for used in mentioned(body, Part::Decl(decl)).iter().filter_map(|binder| owners.get(binder)) {
            graph.add_edge(NodeIndex::new(index), *used, ());
        }
    }
    kosaraju_scc(&graph).into_iter().map(|nodes| nodes.into_iter().map(|node| graph[node]).collect()).collect()
}
