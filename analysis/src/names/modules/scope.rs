//! What a top-level name means in a file.

use std::fmt;

use smallvec::SmallVec;
use thunkscope_syntax::Extension;

use super::header::{Import, header};
use super::imports::{Imported, imports_where};
use super::versions::{self, Meaning};
use crate::names::ids::{Namespace, Symbol};
use crate::names::items::{dialect, outline};
use crate::names::table::{Entity, Kind, Openness};
use crate::source::{Db, FileId, ImportTarget, Name, given_target};

/// A name as it is written in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ScopedName {
    pub(in crate::names) file: FileId,
    pub(in crate::names) namespace: Namespace,
    pub(in crate::names) qualifier: Option<Name>,
    pub(in crate::names) name: Name,
}

key!(pub(crate) struct ScopedNameSlot(ScopedName));

impl fmt::Display for ScopedName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.qualifier.iter().try_for_each(|qualifier| write!(f, "{qualifier}."))?;
        f.write_str(&self.name)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::names) enum Resolution {
    Found(Entity),
    /// Each meaning, by the module that provides it.
    Ambiguous(Vec<Name>),
    /// The openness says whether it may exist all the same.
    NotFound(Openness),
}

/// One way to write a top-level name in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct NameInScope {
    pub(crate) qualifier: Option<Name>,
    pub(crate) namespace: Namespace,
    pub(crate) symbol: Symbol,
}

query! {
    /// A query for each name, so that a new declaration or import reruns only the bodies that mention what it changes.
    pub(in crate::names) fn resolve(ScopedName) -> Resolution = look_up
}

pub(super) fn look_up(db: &dyn Db, written: ScopedName) -> Resolution {
    let ScopedName { file, namespace, qualifier, name } = written;
    let (outline, own_name) = (outline(db, file), header(db, file).name);
    let may_be_own = qualifier.is_none_or(|qualifier| qualifier == own_name);
    let own = outline.table.get(namespace, name).filter(|_| may_be_own);
    if let Some(entity) = own.filter(|entity| !entity.is_known()) {
        return Resolution::Found(entity);
    }
    let mut meanings: SmallVec<[Meaning<'_>; 2]> =
        own.map(|entity| Meaning { entity, import: None }).into_iter().collect();
    let mut unknown = None;
    let mut openness = Openness::Closed;
    for imported in imports_where(db, file, |import| import.answers_to(qualifier)) {
        match imported.get(namespace, name) {
            // In a valid program, what we cannot see is the same as what we can.
            Some(entity) if !entity.is_known() => unknown = unknown.filter(Entity::is_shared).or(Some(entity)),
            Some(entity) => meanings.push(Meaning { entity, import: Some(imported.import) }),
            None if meanings.is_empty() => openness = openness.max(imported.openness_to(namespace, name)),
            None => {}
        }
    }
    if meanings.iter().any(|it| it.entity.symbol != meanings[0].entity.symbol) {
        versions::keep_surest(db, file, namespace, &mut meanings);
    }
    for index in (1..meanings.len()).rev() {
        if meanings[..index].iter().any(|earlier| earlier.entity.symbol == meanings[index].entity.symbol) {
            meanings.remove(index);
        }
    }
    if may_be_own && (outline.table.openness == Openness::Unseen || outline.perhaps_declared.contains(&name)) {
        openness = Openness::Unseen;
    }
    match meanings[..] {
        [] => unknown.map_or(Resolution::NotFound(openness), Resolution::Found),
        // An update may mean the field of another type.
        [only] if only.entity.kind == Kind::Field && may_be_disambiguated(db, file, &meanings) => {
            Resolution::Found(unknown.filter(Entity::is_shared).unwrap_or(only.entity))
        }
        [only] if versions::was_removed(only.entity.symbol) && has_unseen_import(db, written) => {
            Resolution::NotFound(Openness::Unseen)
        }
        [only] => Resolution::Found(only.entity),
        _ if may_be_disambiguated(db, file, &meanings) => Resolution::NotFound(Openness::Unseen),
        _ => Resolution::Ambiguous(meanings.iter().map(|it| it.import.map_or(own_name, |it| it.module)).collect()),
    }
}

query! {
    /// Whether a field of a module out of sight could have this name too, in a valid program.
    pub(in crate::names) fn may_name_unseen_field(ScopedName) -> bool = |db, written: ScopedName| {
        dialect(db, written.file).extensions.contains(Extension::DuplicateRecordFields) && has_unseen_import(db, written)
    }
}

fn has_unseen_import(db: &dyn Db, ScopedName { file, namespace, qualifier, name }: ScopedName) -> bool {
    imports_where(db, file, |import| import.answers_to(qualifier)).any(|it| match it.get(namespace, name) {
        Some(entity) => !entity.is_known(),
        None => it.openness_to(namespace, name) == Openness::Unseen,
    })
}

/// The modules out of sight from which the name may come, each with the reason that the host gave. Those whose import
/// lists the name, if there are any.
pub(crate) fn unseen_imports(
    db: &dyn Db,
    file: FileId,
    qualifier: Option<Name>,
    name: Name,
) -> Vec<(Name, Option<String>)> {
    let imports = || imports_where(db, file, |import| import.answers_to(qualifier));
    let is_unknown = |it: &Imported<'_>| it.get(Namespace::Value, name).is_some_and(|entity| !entity.is_known());
    let mut suspects: Vec<_> = imports().filter(is_unknown).collect();
    if suspects.is_empty() {
        suspects.extend(imports().filter(|it| it.openness_to(Namespace::Value, name) != Openness::Closed));
    }
    let reason = |import: &Import| match given_target(db, file, import.module, import.package)? {
        ImportTarget::Unseen(reason) => reason.clone(),
        ImportTarget::File(_) => None,
    };
    suspects.iter().map(|it| (it.import.module, reason(it.import))).collect()
}

/// What a name that is written in the file stands for, if that is one thing.
pub(crate) fn meaning(
    db: &dyn Db,
    file: FileId,
    namespace: Namespace,
    qualifier: Option<Name>,
    name: Name,
) -> Option<Symbol> {
    match look_up(db, ScopedName { file, namespace, qualifier, name }) {
        Resolution::Found(entity) => Some(entity.symbol),
        _ => None,
    }
}

/// Whether it stands for one thing or for several.
pub(crate) fn has_meaning(
    db: &dyn Db,
    file: FileId,
    namespace: Namespace,
    qualifier: Option<Name>,
    name: Name,
) -> bool {
    !matches!(look_up(db, ScopedName { file, namespace, qualifier, name }), Resolution::NotFound(_))
}

pub(super) fn is_bundled(entity: &Entity) -> bool {
    entity.symbol.file.is_bundled()
}

/// With `DisambiguateRecordFields` the context may pick one of several fields.
fn may_be_disambiguated(db: &dyn Db, file: FileId, meanings: &[Meaning<'_>]) -> bool {
    dialect(db, file).extensions.contains(Extension::DisambiguateRecordFields)
        && meanings.iter().any(|it| it.entity.kind == Kind::Field)
}

/// Whether the file can name this value in some way, qualified or not.
pub(in crate::names) fn is_in_scope(db: &dyn Db, file: FileId, value: Symbol) -> bool {
    let is_it = |entity: Entity| entity.symbol == value || !entity.is_known();
    value.file == file
        || imports_where(db, file, |_| true).any(|it| it.get(Namespace::Value, value.name).is_some_and(is_it))
}

pub(in crate::names) fn is_qualifier(db: &dyn Db, file: FileId, qualifier: Name) -> bool {
    let header = header(db, file);
    header.name == qualifier || header.imports.iter().any(|import| import.qualifier == qualifier)
}

/// Every way to write a top-level name in the file, sorted. Its own names are listed unqualified only.
pub(crate) fn names_in_scope(db: &dyn Db, file: FileId) -> Vec<NameInScope> {
    let entry = |qualifier, (namespace, entity): (Namespace, Entity)| NameInScope {
        qualifier,
        namespace,
        symbol: entity.symbol,
    };
    let mut names: Vec<NameInScope> = outline(db, file).table.iter().map(|own| entry(None, own)).collect();
    for imported in imports_where(db, file, |_| true) {
        for entity in imported.entities() {
            names.push(entry(Some(imported.import.qualifier), entity));
            names.extend((!imported.import.is_qualified).then(|| entry(None, entity)));
        }
    }
    names.sort_unstable();
    names.dedup();
    names
}
