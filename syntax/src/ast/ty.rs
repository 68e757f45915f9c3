//! Types, kinds and contexts.

use super::*;

choice! {
    /// A type, a kind or a constraint.
    Type {
        Var(VarType), Con(ConType), App(AppType), Fun(FunType), Infix(InfixType), List(ListType), Tuple(TupleType),
        Paren(ParenType), Forall(ForallType), Qualified(QualifiedType), Kinded(KindedType), Strict(StrictType),
        Lazy(LazyType), Wildcard(WildcardType), Unsupported(UnsupportedType),
    }
}

nodes! {
    VarType { name: child Name }
    ConType { name: child Name }
    AppType { head: child Type }
    FunType { param: child Type, result: second Type }
    InfixType {}
    ListType { element: child Type }
    TupleType { elements: children Type }
    ParenType { inner: child Type }
    ForallType { binders: children TypeBinder, body: child Type }
    QualifiedType { context: child Context, body: child Type }
    KindedType { inner: child Type, kind: second Type }
    StrictType { inner: child Type }
    LazyType { inner: child Type }
    WildcardType {}
    TypeBinder {
        name: child Name, kind: child Type,
        /// Written in braces, so that type applications skip it.
        is_inferred: has LBrace
    }
    Context { ty: child Type }
}

impl AppType {
    pub fn args(&self) -> impl Iterator<Item = Type> + use<> {
        children(&self.0).skip(1)
    }
}

impl InfixType {
    pub fn items(&self) -> impl Iterator<Item = ChainItem<Type>> + use<> {
        chain(&self.0)
    }
}

impl Context {
    /// The constraints, with parentheses and tuples flattened.
    pub fn constraints(&self) -> Vec<Type> {
        let mut constraints = Vec::new();
        self.ty().into_iter().for_each(|ty| flatten(ty, &mut constraints));
        constraints
    }
}

fn flatten(ty: Type, constraints: &mut Vec<Type>) {
    match &ty {
        Type::Paren(_) | Type::Tuple(_) => children(ty.syntax()).for_each(|inner| flatten(inner, constraints)),
        Type::Con(unit) if unit.name().is_some_and(|name| name.text() == "()") => {}
        _ => constraints.push(ty),
    }
}
