//! Lowers `data` and `newtype` declarations, in ordinary and in GADT syntax.

use thunkscope_syntax::Extension;
use thunkscope_syntax::ast::{self, AstNode};

use super::type_expr::mentioned_variables;
use crate::names::declarations::{ConstructorDecl, DataDecl, FieldDecl, TypeExpr};
use crate::names::resolver::{Resolver, text_of};
use crate::source::{Code, Name};

/// One constructor. A GADT signature may declare several.
pub(in crate::names) struct WrittenConstructor {
    pub(in crate::names) name: ast::Name,
    form: Form,
}

enum Form {
    Ordinary(ast::Constructor),
    Gadt(ast::GadtConstructor),
}

impl WrittenConstructor {
    fn record(&self) -> Option<ast::RecordFields> {
        match &self.form {
            Form::Ordinary(constructor) => constructor.record(),
            Form::Gadt(constructor) => constructor.record(),
        }
    }

    pub(in crate::names) fn field_names(&self) -> impl Iterator<Item = ast::Name> + use<> {
        self.record().into_iter().flat_map(|record| record.fields()).flat_map(|field| field.names())
    }
}

pub(in crate::names) fn written_constructors(data: &ast::DataDecl) -> Vec<WrittenConstructor> {
    let ordinary =
        data.constructors().filter_map(|it| Some(WrittenConstructor { name: it.name()?, form: Form::Ordinary(it) }));
    let gadts = data
        .gadt_constructors()
        .flat_map(|it| it.names().map(move |name| WrittenConstructor { name, form: Form::Gadt(it.clone()) }));
    ordinary.chain(gadts).collect()
}

/// Each derived class, with its clause.
pub(in crate::names) fn derived_classes(
    data: &ast::DataDecl,
) -> impl Iterator<Item = (ast::Deriving, ast::Type)> + use<> {
    data.derivings().flat_map(|clause| clause.classes().map(move |class| (clause.clone(), class)))
}

/// The arguments of a GADT constructor's result, if they are distinct variables and no equality constrains them.
pub(in crate::names) fn result_variables(constructor: &ast::GadtConstructor) -> Option<Vec<Name>> {
    let is_equality = |name: ast::Name| matches!(text_of(&name).as_str(), "~" | "~~");
    if constructor.context().is_some_and(|it| it.syntax().descendants().filter_map(ast::Name::cast).any(is_equality)) {
        return None;
    }
    let mut variables = Vec::new();
    match constructor.result()? {
        ast::Type::Con(_) => {}
        ast::Type::App(result) => {
            for arg in result.args() {
                let ast::Type::Var(variable) = arg else { return None };
                variables.push(Some(text_of(&variable.name()?)).filter(|name| !variables.contains(name))?);
            }
        }
        _ => return None,
    }
    Some(variables)
}

pub(super) fn has_kind_annotation(head: Option<ast::DeclHead>) -> bool {
    head.is_some_and(|head| head.binders().any(|binder| binder.kind().is_some()))
}

impl Resolver<'_> {
    pub(super) fn data_decl(&mut self, data: &ast::DataDecl) -> DataDecl {
        let mut params = self.parameters(data.head());
        let context = self.context(data.context());
        // `data T :: Type -> Type` has a parameter without a name.
        let mut kind = data.kind();
        while let Some(ast::Type::Fun(arrow)) = kind {
            params.push(Name::from(&format!("t{}", params.len() + 1)));
            kind = arrow.result();
        }
        let constructors = written_constructors(data).iter().map(|it| self.constructor(it, &params)).collect();
        let kind_annotated = data.kind().is_some() || has_kind_annotation(data.head());
        let mut decl = DataDecl { params, context, is_newtype: data.is_newtype(), kind_annotated, constructors };
        if decl.is_newtype {
            self.check_newtype(data, &mut decl);
        }
        decl
    }

    fn constructor(&mut self, written: &WrittenConstructor, params: &[Name]) -> ConstructorDecl {
        let name = text_of(&written.name);
        match &written.form {
            Form::Ordinary(constructor) => self.with_type_scope(|this| ConstructorDecl {
                name,
                existentials: this.bind_type_variables(constructor.binders()),
                context: this.context(constructor.context()),
                fields: this.fields(constructor.fields(), constructor.record()),
                declared_infix: constructor.is_infix(),
            }),
            Form::Gadt(constructor) => self.gadt_constructor(name, constructor, params),
        }
    }

    /// The result's variables become the type's parameters, and the others are existential.
    fn gadt_constructor(&mut self, name: Name, constructor: &ast::GadtConstructor, params: &[Name]) -> ConstructorDecl {
        let outer = self.type_variables.take();
        let context = self.context(constructor.context());
        let mut fields = self.fields(constructor.fields().into_iter(), constructor.record());
        self.type_variables = outer;

        let universal = result_variables(constructor).unwrap_or_default();
        let mut renaming: Vec<(Name, Name)> = universal.into_iter().zip(params.iter().copied()).collect();
        let mentioned: Vec<Name> = mentioned_variables(constructor.syntax()).collect();
        let mut existentials = Vec::new();
        for &variable in &mentioned {
            if renaming.iter().all(|&(renamed, _)| renamed != variable) {
                let mut fresh = variable;
                while params.contains(&fresh) || existentials.contains(&fresh) {
                    fresh = Name::from(&format!("{fresh}'"));
                }
                renaming.push((variable, fresh));
                existentials.push(fresh);
            }
        }
        let rename = |name| renaming.iter().find(|&&(from, _)| from == name).map(|&(_, to)| TypeExpr::Var(to));
        fields.iter_mut().for_each(|field| field.ty = field.ty.substituted(&rename));
        let context = context.iter().map(|constraint| constraint.substituted(&rename)).collect();
        ConstructorDecl { name, existentials, context, fields, declared_infix: false }
    }

    fn fields(
        &mut self,
        positional: impl Iterator<Item = ast::Type>,
        record: Option<ast::RecordFields>,
    ) -> Vec<FieldDecl> {
        let mut fields: Vec<FieldDecl> = positional.map(|ty| self.field(Some(ty))).collect();
        for declared in record.iter().flat_map(ast::RecordFields::fields) {
            let field = self.field(declared.ty());
            fields.extend(declared.names().map(|name| FieldDecl { name: Some(text_of(&name)), ..field.clone() }));
        }
        fields
    }

    fn field(&mut self, ty: Option<ast::Type>) -> FieldDecl {
        let strict = is_marked_strict(ty.clone()).unwrap_or(self.has(Extension::StrictData));
        FieldDecl { name: None, strict, ty: self.ty(ty) }
    }

    /// A misshapen newtype is taken for a data type, so that the layers above can rely on the shape.
    fn check_newtype(&mut self, written: &ast::DataDecl, decl: &mut DataDecl) {
        let has_bang = written.syntax().descendants().any(|node| ast::StrictType::can_cast(node.kind()));
        let flaw = match &mut decl.constructors[..] {
            [ConstructorDecl { fields, .. }] if fields.len() != 1 => "must have exactly one field",
            [ConstructorDecl { existentials, context, .. }] if !existentials.is_empty() || !context.is_empty() => {
                "cannot hide a type variable or a constraint"
            }
            [_] if has_bang => "cannot have a strict field",
            [ConstructorDecl { fields, .. }] => return fields[0].strict = false,
            _ => "must have exactly one constructor",
        };
        decl.is_newtype = false;
        if let Some(name) = written.head().and_then(|head| head.name()) {
            let message = format!("The newtype `{}` {flaw}. Declare it with `data` instead.", name.text());
            self.report(Code::InvalidDeclaration, name.range(), message);
        }
    }
}

/// `Some` if the field has a `!` or a `~`.
fn is_marked_strict(ty: Option<ast::Type>) -> Option<bool> {
    match ty? {
        ast::Type::Strict(_) => Some(true),
        ast::Type::Lazy(_) => Some(false),
        ast::Type::Paren(inner) => is_marked_strict(inner.inner()),
        _ => None,
    }
}
