//! Dictionaries at run time: closed evidence without its types, by number.

use rustc_hash::FxHashMap;

use crate::core::methods::close_evidence;
use crate::source::Db;
use crate::types::ty::{DictVar, Evidence, EvidenceKind};

pub(super) struct Dictionaries {
    /// Number 0 is the unknown one.
    evidence: Vec<Evidence>,
    numbers: FxHashMap<Evidence, u32>,
    /// Remembered, because evidence is a graph that may be exponentially larger as a tree.
    stripped: FxHashMap<Evidence, Evidence>,
}

impl Dictionaries {
    pub(super) fn new() -> Self {
        let unknown = Evidence::unknown();
        Self { evidence: vec![unknown], numbers: [(unknown, 0)].into_iter().collect(), stripped: FxHashMap::default() }
    }

    pub(super) fn evidence(&self, number: u32) -> Evidence {
        self.evidence.get(number as usize).copied().unwrap_or_else(Evidence::unknown)
    }

    pub(super) fn number(&mut self, closed: Evidence) -> u32 {
        let closed = self.strip(closed);
        *self.numbers.entry(closed).or_insert_with(|| {
            self.evidence.push(closed);
            self.evidence.len() as u32 - 1
        })
    }

    pub(super) fn close(&self, db: &dyn Db, evidence: Evidence, givens: &[(DictVar, u32)]) -> Evidence {
        let given = |var| self.evidence(givens.iter().find(|(given, _)| *given == var).map_or(0, |found| found.1));
        close_evidence(db, evidence, &|ty| ty, &given)
    }

    fn strip(&mut self, evidence: Evidence) -> Evidence {
        let EvidenceKind::Instance { id, context, .. } = evidence.kind() else { return Evidence::unknown() };
        if let Some(known) = self.stripped.get(&evidence) {
            return *known;
        }
        let context = context.iter().map(|inner| self.strip(*inner)).collect();
        let stripped = Evidence::new(EvidenceKind::Instance { id: *id, types: Box::default(), context });
        self.stripped.insert(evidence, stripped);
        stripped
    }
}

/// Adds the dictionary variables that `evidence` mentions.
pub(super) fn add_givens(evidence: Evidence, givens: &mut Vec<DictVar>) {
    match evidence.kind() {
        EvidenceKind::Given(var) if !givens.contains(var) => givens.push(*var),
        EvidenceKind::Given(_) | EvidenceKind::Unknown => {}
        EvidenceKind::Superclass(subclass, _) => add_givens(*subclass, givens),
        EvidenceKind::Instance { context, .. } => context.iter().for_each(|inner| add_givens(*inner, givens)),
    }
}
