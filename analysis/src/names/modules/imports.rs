//! What one import brings into scope. Nothing is copied: each name is looked up in the imported module's exports.

use super::exports::exports;
use super::graph::{Target, import_targets};
use super::header::{Import, ImportList, ImportSource, ListItem, Mention, header};
use super::{module_name, versions};
use crate::names::advice::nearest;
use crate::names::ids::{Namespace, Symbol};
use crate::names::resolver::Report;
use crate::names::table::{Entity, Kind, Openness, Table};
use crate::source::{Code, Db, FileId, ImportTarget, Name, given_target, library};

/// An import together with what its module exports.
#[derive(Clone, Copy)]
pub(super) struct Imported<'db> {
    importer: FileId,
    pub(super) import: &'db Import,
    /// `None` for a module that we cannot see.
    table: Option<&'db Table>,
    target: Option<FileId>,
}

/// The imports that `select` picks. The modules of the others are not read.
pub(super) fn imports_where(
    db: &dyn Db,
    importer: FileId,
    select: impl Fn(&Import) -> bool,
) -> impl Iterator<Item = Imported<'_>> {
    let imports = header(db, importer).imports.iter().zip(import_targets(db, importer));
    imports.filter(move |(import, _)| select(import)).map(move |(import, target)| Imported {
        importer,
        import,
        table: target.file().map(|file| exports(db, file)),
        target: target.file(),
    })
}

impl Import {
    pub(super) fn answers_to(&self, qualifier: Option<Name>) -> bool {
        self.source == ImportSource::Unreadable || qualifier.map_or(!self.is_qualified, |it| it == self.qualifier)
    }
}

impl<'db> Imported<'db> {
    pub(super) fn get(self, namespace: Namespace, name: Name) -> Option<Entity> {
        let found = self.table.and_then(|table| table.get(namespace, name));
        let Some(list) = &self.import.list else { return found };
        let is_named = list.names.contains(&(namespace, name));
        if is_named && !list.is_hiding {
            // If the module lacks it, that is reported once, at the import.
            return found.or(Some(Entity::unseen(Symbol { file: self.importer, name })));
        }
        if found.is_none() && namespace == Namespace::Type && self.may_list_associated_type(name) {
            return Some(Entity::unseen(Symbol { file: self.importer, name }));
        }
        let entity = found?;
        // A pattern synonym may be listed with several types, and a data instance's constructor is with its family.
        let is_member = || match entity.parent {
            _ if entity.is_shared() && list.is_hiding => false,
            Some(parent) if entity.is_known() && !entity.is_bundlable() && !parent.contains(' ') => {
                list.with_all_members.contains(&parent)
            }
            _ => list.with_all_members.iter().any(|&parent| self.members(parent).any(|(_, it)| it == entity)),
        };
        // An associated type is listed like a constructor.
        let is_named = is_named || (entity.parent.is_some() && list.names.contains(&(Namespace::Value, name)));
        ((is_named || is_member()) != list.is_hiding).then_some(entity)
    }

    /// The `Item` of `import M (Container (Item))` is a constructor or a type, and only `M` can say which.
    fn may_list_associated_type(self, name: Name) -> bool {
        let is_listed = |list: &ImportList| !list.is_hiding && list.names.contains(&(Namespace::Value, name));
        let is_value = |table: &Table| table.get(Namespace::Value, name).is_some_and(|entity| entity.is_known());
        self.import.list.as_ref().is_some_and(is_listed) && !self.table.is_some_and(is_value)
    }

    fn members(self, parent: Name) -> impl Iterator<Item = (Namespace, Entity)> + 'db {
        self.table.into_iter().flat_map(move |table| table.possible_children(parent))
    }

    /// The members of a type or class that this import lets through.
    pub(super) fn children(self, parent: Name) -> impl Iterator<Item = (Namespace, Entity)> + 'db {
        self.members(parent).filter(move |(namespace, child)| self.get(*namespace, child.symbol.name).is_some())
    }

    pub(super) fn entities(self) -> Vec<(Namespace, Entity)> {
        let names: Vec<(Namespace, Name)> = match &self.import.list {
            Some(list) if !list.is_hiding => {
                let members = list.with_all_members.iter().flat_map(|&parent| self.members(parent));
                list.names.iter().copied().chain(members.map(|(namespace, it)| (namespace, it.symbol.name))).collect()
            }
            _ => self
                .table
                .into_iter()
                .flat_map(Table::iter)
                .map(|(namespace, it)| (namespace, it.symbol.name))
                .collect(),
        };
        names.into_iter().filter_map(|(namespace, name)| Some((namespace, self.get(namespace, name)?))).collect()
    }

    /// Whether it may provide names that `get` does not find.
    pub(super) fn openness(self) -> Openness {
        let whole = self.table.map_or(Openness::Unseen, |table| table.openness);
        let Some(list) = self.import.list.as_ref().filter(|list| !list.is_hiding) else { return whole };
        let of_members = |&parent: &Name| match self.table.and_then(|table| table.get(Namespace::Type, parent)) {
            Some(entity) if entity.is_known() && whole == Openness::Unseen => Openness::Closed,
            Some(entity) if entity.is_known() => whole,
            _ => Openness::Unseen,
        };
        list.with_all_members.iter().map(of_members).max().unwrap_or_default()
    }

    /// Whether it may provide this name, which `get` does not find.
    pub(super) fn openness_to(self, namespace: Namespace, name: Name) -> Openness {
        match &self.import.list {
            Some(list) if list.is_hiding && list.names.contains(&(namespace, name)) => Openness::Closed,
            // `T(..)` brings types only if `T` is a class that we cannot see.
            Some(list) if !list.is_hiding && namespace == Namespace::Type && self.table.is_some() => Openness::Closed,
            Some(list) if !list.is_hiding => self.openness(),
            _ => {
                let other_version = self.target.and_then(|target| versions::may_export(target, name));
                self.openness().max(other_version.map_or(Openness::Closed, Openness::Incomplete))
            }
        }
    }
}

query! {
    pub(in crate::names) fn import_reports(FileId) -> Vec<Report> = check_imports
}

fn check_imports(db: &dyn Db, file: FileId) -> Vec<Report> {
    let mut reports = Vec::new();
    let mut has_reported_cycle = false;
    for (import, target) in header(db, file).imports.iter().zip(import_targets(db, file)) {
        let Some(span) = import.span else { continue };
        match target {
            Target::File(target) => {
                let items = import.list.iter().filter(|list| !list.is_hiding).flat_map(|list| &list.items);
                let checker = ItemChecker { module: import.module, target: *target, table: exports(db, *target) };
                items.for_each(|item| checker.check(item, &mut reports));
            }
            Target::Missing => {
                reports.extend(missing_message(db, file, import).map(|it| Report::new(Code::UnknownImport, span, it)))
            }
            Target::Cycle(_) if has_reported_cycle => {}
            Target::Cycle(path) => {
                has_reported_cycle = true;
                reports.push(Report::new(Code::ImportCycle, span, cycle_message(db, file, path)));
            }
        }
    }
    reports
}

fn missing_message(db: &dyn Db, file: FileId, import: &Import) -> Option<String> {
    let module = import.module;
    let consequence = "Whatever uses its names gets safe answers.";
    match import.source {
        ImportSource::Unreadable | ImportSource::Guessed => None,
        ImportSource::BootFile => Some(format!("The boot file of `{module}` is not read. {consequence}")),
        ImportSource::Anywhere => {
            let bundled = library::files().filter_map(FileId::library_module).map(Name::from);
            let near = nearest(module, bundled).filter(|near| strsim::osa_distance(near, &module) == 1);
            let advice = near.map(|near| format!(" Did you mean `{near}`?")).unwrap_or_default();
            Some(match given_target(db, file, module, import.package) {
                Some(ImportTarget::Unseen(Some(reason))) => format!("{reason} {consequence}{advice}"),
                _ => format!("The module `{module}` is neither in this project nor bundled. {consequence}{advice}"),
            })
        }
    }
}

fn cycle_message(db: &dyn Db, file: FileId, path: &[FileId]) -> String {
    let name = module_name(db, file);
    if path.len() == 1 {
        return format!("`{name}` imports itself. Remove this import.");
    }
    let chain: Vec<String> = path.iter().map(|&file| format!("`{}`", module_name(db, file))).collect();
    let chain = chain.join(", which imports ");
    format!("The imports form a cycle: `{name}` imports {chain}. Move what they share into a module of its own.")
}

struct ItemChecker<'db> {
    module: Name,
    target: FileId,
    table: &'db Table,
}

impl ItemChecker<'_> {
    fn check(&self, item: &ListItem, reports: &mut Vec<Report>) {
        let Some(parent) = self.table.get(item.namespace, item.name.text) else {
            return reports.extend(self.missing(item.namespace, item.name, None));
        };
        for &member in item.members.iter().filter(|_| parent.is_known()) {
            let found = self.table.get(Namespace::Value, member.text).or(self.table.get(Namespace::Type, member.text));
            let is_child = || self.table.children(item.name.text).any(|(_, child)| child.symbol.name == member.text);
            if !found.is_some_and(|found| !found.is_known() || is_child()) {
                reports.extend(self.missing(Namespace::Value, member, Some(item.name.text)));
            }
        }
    }

    fn missing(&self, namespace: Namespace, mention: Mention, parent: Option<Name>) -> Option<Report> {
        let (module, name) = (self.module, mention.text);
        let is_constructor = |entity: &Entity| matches!(entity.kind, Kind::Constructor { .. });
        let owner = self.table.get(Namespace::Value, name).filter(is_constructor).and_then(|entity| entity.parent);
        let is_ours = self.target.is_bundled();
        if let Some(owner) = owner.filter(|_| self.table.openness == Openness::Closed && !is_ours) {
            let message = format!("`{name}` is a constructor of `{owner}`. Import it as `{owner}({name})`.");
            return Some(Report::new(Code::UnboundName, mention.span, message));
        }
        let candidates = self.table.iter().filter(|(it, _)| *it == namespace).map(|(_, entity)| entity.symbol.name);
        let advice = nearest(name, candidates).map(|near| format!(" Did you mean `{near}`?")).unwrap_or_default();
        let (code, message) = match (self.table.openness, parent) {
            (Openness::Unseen, _) => return None,
            (Openness::Closed, None) if !is_ours => {
                (Code::UnboundName, format!("`{module}` does not export `{name}`."))
            }
            (Openness::Closed, Some(parent)) if !is_ours => {
                (Code::UnboundName, format!("`{module}` does not export `{name}` as a part of `{parent}`."))
            }
            _ => (Code::UnknownImport, unbundled_message(module, name)),
        };
        Some(Report::new(code, mention.span, message + &advice))
    }
}

pub(in crate::names) fn unbundled_message(module: Name, name: Name) -> String {
    format!("`{name}` is not in thunkscope's copy of `{module}`. Whatever uses it gets safe answers.")
}
