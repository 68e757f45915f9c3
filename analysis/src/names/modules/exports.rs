//! What a module exports (Report, section 5.2).

use thunkscope_syntax::Extension;

use super::header::{Exports, ListItem, Mention, header};
use super::imports::{imports_where, unbundled_message};
use super::module_name;
use super::scope::{Resolution, ScopedName, is_bundled, is_qualifier, look_up};
use super::versions::surer_export;
use crate::names::ids::{Namespace, Symbol};
use crate::names::items::{Span, dialect, outline};
use crate::names::resolver::Report;
use crate::names::table::{Entity, Kind, Openness, Table};
use crate::source::{Code, Db, FileId, Name};

#[derive(Debug, Default, PartialEq, Eq)]
struct Exported {
    table: Table,
    reports: Vec<Report>,
}

query! {
    fn checked_exports(FileId) -> Exported = collect
}

pub(in crate::names) fn exports(db: &dyn Db, file: FileId) -> &Table {
    &checked_exports(db, file).table
}

pub(in crate::names) fn export_reports(db: &dyn Db, file: FileId) -> &[Report] {
    &checked_exports(db, file).reports
}

/// What the module exports under this name, if we know its declaration.
pub(crate) fn exported(db: &dyn Db, file: FileId, namespace: Namespace, name: Name) -> Option<Symbol> {
    exports(db, file).get(namespace, name).filter(Entity::is_known).map(|entity| entity.symbol)
}

/// Whether its own module exports this value, constructor, field or method.
pub(crate) fn is_exported(db: &dyn Db, value: Symbol) -> bool {
    exported(db, value.file, Namespace::Value, value.name) == Some(value)
}

fn collect(db: &dyn Db, file: FileId) -> Exported {
    let mut exporter = Exporter { db, file, result: Exported::default() };
    match &header(db, file).exports {
        Exports::Everything => exporter.own_declarations(Span::default()),
        Exports::Unreadable => {
            exporter.own_declarations(Span::default());
            exporter.result.table.widen(Openness::Unseen);
        }
        Exports::Main => {
            if let Some(main) = outline(db, file).table.get(Namespace::Value, Name::from("main")) {
                exporter.result.table.insert(Namespace::Value, main);
            }
        }
        Exports::Listed { items, modules } => {
            modules.iter().for_each(|module| exporter.module(*module));
            items.iter().for_each(|item| exporter.item(item));
        }
    }
    if dialect(db, file).is_incomplete {
        exporter.result.table.openness = Openness::Incomplete(module_name(db, file));
    }
    if db.source(file).settings(db).may_be_another_version {
        exporter.result.table.widen(Openness::Incomplete(module_name(db, file)));
    }
    exporter.result
}

struct Exporter<'db> {
    db: &'db dyn Db,
    file: FileId,
    result: Exported,
}

impl Exporter<'_> {
    fn report(&mut self, code: Code, span: Span, message: String) {
        self.result.reports.push(Report::new(code, span, message));
    }

    fn add(&mut self, namespace: Namespace, entity: Entity, span: Span) {
        let name = entity.symbol.name;
        match self.result.table.get(namespace, name) {
            Some(other) if other.is_known() && entity.is_known() && other.symbol != entity.symbol => {
                let are_fields = other.kind == Kind::Field && entity.kind == Kind::Field;
                if are_fields && dialect(self.db, self.file).extensions.contains(Extension::DuplicateRecordFields) {
                    self.result.table.insert(namespace, Entity { kind: Kind::Unknown, ..entity });
                } else if let Some(surer) = surer_export(self.db, self.file, namespace, [other, entity]) {
                    self.result.table.insert(namespace, surer);
                } else {
                    let [first, second] = [other, entity].map(|it| module_name(self.db, it.symbol.file));
                    let message =
                        format!("Both `{first}.{name}` and `{second}.{name}` are exported. Keep one of them.");
                    self.report(Code::AmbiguousName, span, message);
                }
            }
            // One more type has a field of this name.
            Some(other)
                if other.kind == Kind::Field && entity.is_shared()
                    || other.is_shared() && entity.kind == Kind::Field =>
            {
                self.result.table.insert(namespace, Entity { kind: Kind::Unknown, ..entity });
            }
            // A pattern synonym may be exported both alone and with a type.
            Some(other) if other.is_known() && !(entity.is_bundlable() && entity.parent.is_some()) => {}
            _ => self.result.table.insert(namespace, entity),
        }
    }

    fn own_declarations(&mut self, span: Span) {
        let outline = outline(self.db, self.file);
        outline.table.iter().for_each(|(namespace, entity)| self.add(namespace, entity, span));
        // These have no parent, so `T(..)` might mean them too.
        let is_uncertain = !outline.perhaps_declared.is_empty();
        self.result.table.widen(if is_uncertain { Openness::Unseen } else { outline.table.openness });
    }

    /// `module M` exports what is in scope both as `x` and as `M.x`.
    fn module(&mut self, module: Mention) {
        let (db, file) = (self.db, self.file);
        if !is_qualifier(db, file, module.text) {
            let message = format!("`{}` is exported but not imported. Import it, or remove it here.", module.text);
            return self.report(Code::UnboundName, module.span, message);
        }
        if module.text == module_name(db, file) {
            self.own_declarations(module.span);
        }
        for imported in imports_where(db, file, |import| import.qualifier == module.text) {
            self.result.table.widen(imported.openness());
            for (namespace, entity) in imported.entities() {
                let is_it = |found: Entity| found.symbol == entity.symbol;
                let mut unqualified = imports_where(db, file, |import| !import.is_qualified);
                if !imported.import.is_qualified
                    || unqualified.any(|other| other.get(namespace, entity.symbol.name).is_some_and(is_it))
                {
                    self.add(namespace, entity, module.span);
                }
            }
        }
    }

    fn item(&mut self, item: &ListItem) {
        let entity = self.named(item.namespace, item.name);
        self.add(item.namespace, entity, item.name.span);
        if !item.has_all_members && item.members.is_empty() {
            return;
        }
        let mut children = self.children(entity);
        // It may have come with another type too.
        children.iter_mut().filter(|(_, it)| it.is_bundlable()).for_each(|(_, it)| it.parent = Some(item.name.text));
        if item.has_all_members {
            children.iter().for_each(|&(namespace, child)| self.add(namespace, child, item.name.span));
            if !entity.is_known() {
                self.result.table.widen(Openness::Unseen);
            }
        }
        for &member in &item.members {
            match children.iter().find(|(_, child)| child.symbol.name == member.text) {
                Some(&(namespace, child)) => self.add(namespace, child, member.span),
                None => self.foreign_member(entity, member),
            }
        }
    }

    fn named(&mut self, namespace: Namespace, mention: Mention) -> Entity {
        let written = ScopedName { file: self.file, namespace, qualifier: mention.qualifier, name: mention.text };
        match look_up(self.db, written) {
            Resolution::Found(entity) => entity,
            failure => {
                self.result.reports.extend(Report::unresolved(written, &failure, mention.span));
                Entity::unseen(Symbol { file: self.file, name: mention.text })
            }
        }
    }

    /// The members that are in scope, qualified or not.
    fn children(&self, parent: Entity) -> Vec<(Namespace, Entity)> {
        let name = parent.symbol.name;
        let own = outline(self.db, self.file).table.children(name);
        if parent.symbol.file == self.file && parent.is_known() {
            return own.collect();
        }
        let imported = imports_where(self.db, self.file, |_| true).flat_map(|imported| imported.children(name));
        // Pattern synonyms may be declared anywhere, and so may the constructors of a data family's instance, which
        // have that instance for their parent.
        let is_its = |child: &Entity| {
            child.symbol.file == parent.symbol.file || child.parent != Some(name) || child.is_bundlable()
        };
        own.chain(imported).filter(|(_, child)| is_its(child) || !child.is_known()).collect()
    }

    /// A listed member that is not among the known ones: a pattern synonym, one that we cannot see, or a mistake.
    fn foreign_member(&mut self, parent: Entity, member: Mention) {
        let (name, owner) = (member.text, parent.symbol.name);
        let written = ScopedName { file: self.file, namespace: Namespace::Value, qualifier: None, name };
        let resolution = look_up(self.db, written);
        let unqualified = if let Resolution::Found(entity) = resolution { Some(entity) } else { None };
        let imported = imports_where(self.db, self.file, |_| true).filter_map(|it| it.get(Namespace::Value, name));
        if let Some(synonym) = unqualified.into_iter().chain(imported).find(Entity::is_bundlable) {
            return self.add(Namespace::Value, Entity { parent: Some(owner), ..synonym }, member.span);
        }
        let is_unseen = match resolution {
            Resolution::Found(entity) => !entity.is_known(),
            Resolution::NotFound(openness) => openness != Openness::Closed,
            Resolution::Ambiguous(_) => false,
        };
        if parent.is_known() && !is_unseen {
            if is_bundled(&parent) && parent.symbol.file != self.file {
                let module = module_name(self.db, parent.symbol.file);
                self.report(Code::UnknownImport, member.span, unbundled_message(module, name));
            } else {
                let message = format!("`{name}` is not a constructor, field or method of `{owner}` that is in scope.");
                self.report(Code::UnboundName, member.span, message);
            }
        }
        let entity = Entity { parent: Some(owner), ..Entity::unseen(Symbol { file: self.file, name }) };
        self.add(Namespace::Value, entity, member.span);
    }
}
