//! The local variables in scope, and which local declarations use which.

use la_arena::ArenaMap;
use rustc_hash::FxHashMap;

use crate::names::fixity::Fixity;
use crate::names::hir::BinderId;
use crate::source::Name;

/// The state to return to at the end of a scope. The variables bound since then must all differ.
#[derive(Clone, Copy)]
pub(super) struct Scope {
    length: usize,
    veiled: Option<usize>,
}

struct Entry {
    name: Name,
    binder: BinderId,
    shadowed: Option<usize>,
}

pub(super) enum Lookup {
    Local(BinderId),
    Global,
    /// A pattern whose variables we cannot see, such as `Unknown {..}`, may bind it. If not, it is this local.
    Veiled(Option<BinderId>),
}

/// A `let` or `where` whose declarations are being lowered.
#[derive(Default)]
struct OpenBlock {
    current: u32,
    uses: Vec<(u32, u32)>,
}

#[derive(Clone, Copy)]
struct Owner {
    block: usize,
    decl: u32,
}

#[derive(Default)]
pub(super) struct Locals {
    entries: Vec<Entry>,
    innermost: FxHashMap<Name, usize>,
    /// How many entries stand outside the innermost pattern that may bind any name.
    veiled: Option<usize>,
    /// A block gives up its uses when its declarations are done, but keeps its place.
    blocks: Vec<Option<OpenBlock>>,
    owners: ArenaMap<BinderId, Owner>,
    pub(super) fixities: FxHashMap<BinderId, Fixity>,
}

#[derive(Clone, Copy)]
pub(super) struct BlockId(usize);

impl Locals {
    pub(super) fn enter(&self) -> Scope {
        Scope { length: self.entries.len(), veiled: self.veiled }
    }

    pub(super) fn leave(&mut self, scope: Scope) {
        self.veiled = scope.veiled;
        for entry in self.entries.drain(scope.length..).rev() {
            match entry.shadowed {
                Some(outer) => self.innermost.insert(entry.name, outer),
                None => self.innermost.remove(&entry.name),
            };
        }
    }

    pub(super) fn bind(&mut self, name: Name, binder: BinderId) {
        let shadowed = self.innermost.insert(name, self.entries.len());
        self.entries.push(Entry { name, binder, shadowed });
    }

    pub(super) fn veil(&mut self, scope: Scope) {
        self.veiled = Some(scope.length);
    }

    pub(super) fn has_veil_in(&self, scope: Scope) -> bool {
        self.veiled != scope.veiled
    }

    pub(super) fn bound_in(&self, scope: Scope, name: Name) -> Option<BinderId> {
        self.innermost.get(&name).filter(|&&index| index >= scope.length).map(|&index| self.entries[index].binder)
    }

    pub(super) fn bound_since(&self, scope: Scope) -> Vec<(Name, BinderId)> {
        self.entries[scope.length..].iter().map(|entry| (entry.name, entry.binder)).collect()
    }

    /// Counts as a use of the variable.
    pub(super) fn look_up(&mut self, name: Name) -> Lookup {
        let index = self.innermost.get(&name).copied();
        let binder = index.map(|index| self.entries[index].binder);
        binder.into_iter().for_each(|binder| self.note_use(binder));
        // No one names a field with an operator, and taking that for possible would leave nothing known.
        let may_be_field = || name.starts_with(|first: char| first.is_alphabetic() || first == '_');
        match self.veiled {
            Some(veiled) if index.is_none_or(|index| index < veiled) && may_be_field() => Lookup::Veiled(binder),
            _ => binder.map_or(Lookup::Global, Lookup::Local),
        }
    }

    /// Counts as a use of each.
    pub(super) fn use_all(&mut self) -> Vec<BinderId> {
        let mut binders: Vec<BinderId> = self.innermost.values().map(|&index| self.entries[index].binder).collect();
        binders.sort_unstable();
        binders.iter().for_each(|&binder| self.note_use(binder));
        binders
    }

    /// Innermost first.
    pub(super) fn names(&self) -> impl Iterator<Item = Name> {
        self.entries.iter().rev().map(|entry| entry.name)
    }

    pub(super) fn open_block(&mut self) -> BlockId {
        self.blocks.push(Some(OpenBlock::default()));
        BlockId(self.blocks.len() - 1)
    }

    /// Says which of the block's declarations the next uses stand in.
    pub(super) fn start_decl(&mut self, block: BlockId, decl: u32) {
        self.blocks[block.0].iter_mut().for_each(|block| block.current = decl);
    }

    pub(super) fn set_owner(&mut self, binder: BinderId, block: BlockId, decl: u32) {
        self.owners.insert(binder, Owner { block: block.0, decl });
    }

    /// The pairs of a declaration and one that it uses.
    pub(super) fn close_block(&mut self, block: BlockId) -> Vec<(u32, u32)> {
        self.blocks[block.0].take().map(|block| block.uses).unwrap_or_default()
    }

    fn note_use(&mut self, binder: BinderId) {
        if let Some(owner) = self.owners.get(binder)
            && let Some(block) = &mut self.blocks[owner.block]
        {
            block.uses.push((block.current, owner.decl));
        }
    }
}
