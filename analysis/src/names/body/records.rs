//! Lowers record construction, update and patterns, with puns and wildcards.

use line_index::TextRange;
use thunkscope_syntax::ast::{self, AstNode};
use thunkscope_syntax::{Extension, SyntaxKind, SyntaxNode};

use super::Lowerer;
use super::exprs::global_expr;
use super::locals::{Lookup, Scope};
use super::patterns::Constructor;
use crate::names::advice::nearest;
use crate::names::declarations::{ConstructorDecl, TypeDecl};
use crate::names::decls::type_decl;
use crate::names::hir::{Expr, ExprId, Owner, Pat};
use crate::names::ids::{Namespace, Symbol};
use crate::names::modules::{ScopedName, is_in_scope, may_name_unseen_field};
use crate::names::resolver::text_of;
use crate::names::table::{Entity, Kind};
use crate::source::{Code, Name};

/// The values or patterns of a record, in the order of its constructor's fields.
struct Slots<T> {
    placed: Vec<Option<T>>,
    /// Those of a field that is wrong or repeated, or of a constructor that we do not know.
    unplaced: Vec<T>,
}

impl<T> Slots<T> {
    fn into_all(self) -> Vec<T> {
        self.placed.into_iter().flatten().chain(self.unplaced).collect()
    }
}

fn wildcard_range(record: &SyntaxNode) -> Option<TextRange> {
    record.children_with_tokens().find(|element| element.kind() == SyntaxKind::DotDot).map(|dots| dots.text_range())
}

fn repeated_message(field: Name) -> String {
    format!("The field `{field}` is given twice. Remove one of them.")
}

impl Lowerer<'_> {
    pub(super) fn record(&mut self, record: &ast::RecordExpr) -> Expr {
        match record.head() {
            Some(ast::Expr::Con(head)) if let Some(name) = head.name() => self.construction(record, &name),
            head => {
                let target = self.expr_in(head, record.syntax().text_range());
                self.update(record, target)
            }
        }
    }

    fn field_values(&mut self, record: &ast::RecordExpr) -> Vec<(ast::Name, ExprId)> {
        let lower = |field: ast::FieldBind| {
            let name = field.name()?;
            let value = match field.expr() {
                Some(value) => self.expr(&value),
                None => self.pun(text_of(&name), name.range()),
            };
            Some((name, value))
        };
        record.fields().filter_map(lower).collect()
    }

    fn pun(&mut self, name: Name, range: TextRange) -> ExprId {
        let written = ScopedName { file: self.names.file, namespace: Namespace::Value, qualifier: None, name };
        let (variable, _) = self.value(written, range);
        self.add_expr(variable, range)
    }

    /// A field is found by its constructor, whatever else in scope has its name.
    fn place<T>(&mut self, constructor: Option<Constructor>, given: Vec<(ast::Name, T)>) -> Slots<T> {
        let fields = constructor.map_or(&[][..], |constructor| constructor.fields);
        let mut slots = Slots { placed: fields.iter().map(|_| None).collect(), unplaced: Vec::new() };
        for (written, value) in given {
            let name = text_of(&written);
            match (fields.iter().position(|field| field.name == Some(name)), constructor) {
                (Some(index), _) if slots.placed[index].is_none() => {
                    slots.placed[index] = Some(value);
                    continue;
                }
                (Some(_), _) => self.report(Code::DuplicateDefinition, written.range(), repeated_message(name)),
                (None, Some(constructor)) => self.report_missing_field(constructor, &written),
                (None, None) => {}
            }
            slots.unplaced.push(value);
        }
        slots
    }

    fn report_missing_field(&mut self, constructor: Constructor, written: &ast::Name) {
        let (owner, name) = (constructor.symbol.name, text_of(written));
        let near = nearest(name, constructor.fields.iter().filter_map(|field| field.name));
        let advice = near.map(|near| format!(" Did you mean `{near}`?")).unwrap_or_default();
        if constructor.symbol.file.is_bundled() && constructor.symbol.file != self.names.file {
            let message = format!("thunkscope's copy of `{owner}` has no field `{name}`.{advice}");
            self.report(Code::Unsupported, written.range(), message);
        } else {
            self.report(Code::UnboundName, written.range(), format!("`{owner}` has no field `{name}`.{advice}"));
        }
    }

    /// The fields that `..` stands for: those in scope that are not given.
    fn omitted<T>(&self, constructor: Constructor, slots: &Slots<T>) -> Vec<(usize, Name)> {
        let is_visible = |name| is_in_scope(self.names.db, self.names.file, Symbol { name, ..constructor.symbol });
        let fields = constructor.fields.iter().enumerate().filter_map(|(index, field)| Some((index, field.name?)));
        fields.filter(|&(index, name)| slots.placed[index].is_none() && is_visible(name)).collect()
    }

    fn construction(&mut self, record: &ast::RecordExpr, name: &ast::Name) -> Expr {
        let constructor = self.constructor(name);
        let given = self.field_values(record);
        let mut slots = self.place(constructor, given);
        match (wildcard_range(record.syntax()), constructor) {
            (Some(dots), Some(constructor)) => {
                for (index, field) in self.omitted(constructor, &slots) {
                    if !matches!(self.locals.look_up(field), Lookup::Global) {
                        slots.placed[index] = Some(self.pun(field, dots));
                    }
                }
            }
            (Some(dots), None) => slots.unplaced.push(self.missing_expr(dots)),
            (None, _) => {}
        }
        let Some(constructor) = constructor.filter(|_| slots.unplaced.is_empty()) else {
            return self.apply_unknown(text_of(name), name.range(), slots.into_all());
        };
        let mut fields = constructor.fields.iter().zip(&slots.placed);
        if let Some((field, _)) = fields.find(|(field, value)| field.strict && value.is_none()) {
            let which = field.name.map_or("a strict field".into(), |field| format!("the strict field `{field}`"));
            let message = format!("`{}` is built without {which}. Give it a value.", constructor.symbol.name);
            self.report(Code::InvalidDeclaration, name.range(), message);
        }
        if constructor.entity.is_bundlable() {
            let head = self.add_expr(global_expr(constructor.entity, text_of(name)), name.range());
            let at = name.range().start();
            let given = |value: Option<ExprId>| value.unwrap_or_else(|| self.library_value("Prelude", "undefined", at));
            let args = slots.placed.into_iter().map(given).collect();
            return Expr::Do(Vec::new(), self.call(head, args, at));
        }
        Expr::Record(self.add_expr(Expr::Constructor(constructor.symbol), name.range()), slots.placed)
    }

    fn update(&mut self, record: &ast::RecordExpr, target: ExprId) -> Expr {
        let given = self.field_values(record);
        let range = record.syntax().text_range();
        if given.is_empty() || record.has_wildcard() {
            self.report(
                Code::SyntaxError,
                range,
                "A record update must name each field that it sets, and at least one.",
            );
        }
        if let Some(updated) = self.synonym_update(target, &given, range) {
            return updated;
        }
        let mut fields: Vec<Entity> = Vec::new();
        for (name, _) in &given {
            match self.updated_field(name) {
                Some(field) if fields.contains(&field) => {
                    self.report(Code::DuplicateDefinition, name.range(), repeated_message(field.symbol.name));
                }
                field => fields.extend(field),
            }
        }
        let values = given.iter().map(|(_, value)| *value);
        if fields.len() == given.len() && self.check_common_constructor(&fields, range) {
            let may_be_shared = |(name, _): &(ast::Name, ExprId)| {
                *may_name_unseen_field(self.names.db, self.names.scoped(Namespace::Value, name))
            };
            let owner = if given.iter().all(may_be_shared) { Owner::Doubtful } else { Owner::Sure };
            return Expr::Update(target, fields.iter().map(|field| field.symbol).zip(values).collect(), owner);
        }
        let (name, name_range) =
            given.first().map_or((Name::from("_"), range), |(name, _)| (text_of(name), name.range()));
        self.apply_unknown(name, name_range, std::iter::once(target).chain(values).collect())
    }

    fn updated_field(&mut self, name: &ast::Name) -> Option<Entity> {
        let entity = self.names.lookup(self.names.scoped(Namespace::Value, name), name.range())?;
        // With these, a field that we know nothing of may share its name with a function.
        let may_be_shared =
            self.names.has(Extension::DisambiguateRecordFields) || !self.names.has(Extension::FieldSelectors);
        if entity.kind != Kind::Field && entity.is_known() && !entity.is_bundlable() && !may_be_shared {
            if entity.symbol.file.is_bundled() {
                let message = format!("`{}` is not a record field in thunkscope's copy of its module.", name.text());
                self.report(Code::Unsupported, name.range(), message);
            } else {
                self.report(
                    Code::TypeError,
                    name.range(),
                    format!("`{}` is not a record field, so it cannot be set.", name.text()),
                );
            }
        }
        (entity.kind == Kind::Field).then_some(entity)
    }

    fn check_common_constructor(&mut self, fields: &[Entity], range: TextRange) -> bool {
        let Some(owner) = fields.first().and_then(Entity::owner) else { return false };
        let TypeDecl::Data(data) = type_decl(self.names.db, owner) else { return false };
        let has = |constructor: &ConstructorDecl, field: &Entity| {
            field.owner() == Some(owner) && constructor.fields.iter().any(|it| it.name == Some(field.symbol.name))
        };
        let exists = data.constructors.iter().any(|constructor| fields.iter().all(|field| has(constructor, field)));
        if !exists {
            let names: Vec<String> = fields.iter().map(|field| format!("`{}`", field.symbol.name)).collect();
            self.report(Code::TypeError, range, format!("No constructor has all of the fields {}.", names.join(", ")));
        }
        exists
    }

    pub(super) fn record_pat(&mut self, record: &ast::RecordPat, name: &ast::Name, scope: Scope) -> Pat {
        let constructor = self.constructor(name);
        let lower = |field: ast::FieldPat| {
            let name = field.name()?;
            let pat = match field.pat() {
                Some(pat) => self.pat(Some(pat), scope),
                None => self.variable_pats(std::slice::from_ref(&name), scope).pop()?,
            };
            Some((name, pat))
        };
        let given = record.fields().filter_map(lower).collect();
        let mut slots = self.place(constructor, given);
        match (wildcard_range(record.syntax()), constructor) {
            (Some(dots), Some(constructor)) => {
                for (index, field) in self.omitted(constructor, &slots) {
                    let binder = self.bind(field, dots, scope);
                    self.binders[binder].written = false;
                    slots.placed[index] = Some(self.add_pat(Pat::Var(binder), dots));
                }
            }
            (Some(_), None) => self.locals.veil(scope),
            (None, _) => {}
        }
        let Some(constructor) = constructor.filter(|_| slots.unplaced.is_empty()) else {
            return Pat::Unknown(slots.into_all());
        };
        let range = record.syntax().text_range();
        let fields = slots.placed.into_iter().map(|pat| pat.unwrap_or_else(|| self.add_pat(Pat::Wildcard, range)));
        let fields = fields.collect();
        self.saturated(Some(constructor), fields, range)
    }
}
