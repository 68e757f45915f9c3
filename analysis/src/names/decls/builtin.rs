//! The types that have syntax of their own: lists, tuples, the unit and functions.

use crate::names::declarations::{ConstructorDecl, DataDecl, FieldDecl, TypeExpr};
use crate::names::fixity::Fixity;
use crate::names::ids::{Namespace, Symbol};
use crate::names::table::{Entity, Kind};
use crate::source::{Name, library};

pub(in crate::names) fn entity(namespace: Namespace, name: Name) -> Option<Entity> {
    let symbol = Symbol { file: library::BASE, name };
    let is_own_type = name == "[]" || symbol.tuple_size().is_some();
    let (kind, parent, fixity) = match namespace {
        Namespace::Type if is_own_type || name == "->" => (Kind::Type, None, Fixity::DEFAULT),
        Namespace::Value if is_own_type => (Kind::Constructor { index: 0 }, Some(name), Fixity::DEFAULT),
        Namespace::Value if name == ":" => (Kind::Constructor { index: 1 }, Some(Name::from("[]")), Fixity::CONS),
        _ => return None,
    };
    Some(Entity { symbol, kind, parent, fixity: Some(fixity) })
}

pub(super) fn data_decl(symbol: Symbol) -> Option<DataDecl> {
    let (params, constructors) = if symbol.is_base("[]") {
        let element = TypeExpr::Var(Name::from("a"));
        let list = TypeExpr::Con(symbol).applied_to(vec![element.clone()]);
        (variables(1), vec![constructor(symbol.name, Vec::new()), constructor(Name::from(":"), vec![element, list])])
    } else if symbol.is_base("->") {
        (variables(2), Vec::new())
    } else {
        let params = variables(symbol.tuple_size()?);
        let fields = params.iter().copied().map(TypeExpr::Var).collect();
        (params, vec![constructor(symbol.name, fields)])
    };
    Some(DataDecl { params, context: Vec::new(), is_newtype: false, kind_annotated: false, constructors })
}

/// `a` to `z`, then `t26` and so on.
fn variables(count: usize) -> Vec<Name> {
    let name = |index| ('a'..='z').nth(index).map_or_else(|| format!("t{index}"), String::from);
    (0..count).map(|index| Name::from(&name(index))).collect()
}

fn constructor(name: Name, fields: Vec<TypeExpr>) -> ConstructorDecl {
    ConstructorDecl {
        name,
        existentials: Vec::new(),
        context: Vec::new(),
        fields: fields.into_iter().map(|ty| FieldDecl { name: None, strict: false, ty }).collect(),
        declared_infix: name == ":",
    }
}
