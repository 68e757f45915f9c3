//! Patterns.

use super::*;

choice! {
    /// A pattern.
    Pat {
        Var(VarPat), Wildcard(WildcardPat), Literal(LiteralPat), Con(ConPat), Infix(InfixPat), Record(RecordPat),
        As(AsPat), Lazy(LazyPat), Bang(BangPat), Paren(ParenPat), Tuple(TuplePat), List(ListPat), Typed(TypedPat),
        View(ViewPat), NPlusK(NPlusKPat), Unsupported(UnsupportedPat),
    }
}

nodes! {
    VarPat { name: child Name }
    WildcardPat {}
    LiteralPat { is_negative: has Minus }
    ConPat { name: child Name, type_args: children TypeArg, args: children Pat }
    InfixPat {}
    RecordPat { name: child Name, fields: children FieldPat, has_wildcard: has DotDot }
    AsPat { name: child Name, inner: child Pat }
    LazyPat { inner: child Pat }
    BangPat { inner: child Pat }
    ParenPat { inner: child Pat }
    TuplePat { elements: children Pat }
    ListPat { elements: children Pat }
    TypedPat { inner: child Pat, ty: child Type }
    ViewPat { view: child Expr, inner: child Pat }
    NPlusKPat { name: child Name }
    FieldPat {
        name: child Name,
        /// Absent in a pun.
        pat: child Pat
    }
}

impl Pat {
    /// The variables that it binds, left to right, leaving out those of a record wildcard.
    pub fn bound_names(&self) -> Vec<Name> {
        let mut names = Vec::new();
        collect_bound(self.syntax(), &mut names);
        names
    }
}

fn collect_bound(node: &SyntaxNode, names: &mut Vec<Name>) {
    use SyntaxKind as K;
    let is_pun = node.kind() == K::FieldPat && !has(node, K::Equals);
    if is_pun || matches!(node.kind(), K::VarPat | K::AsPat | K::NPlusKPat) {
        names.extend(nth_child::<Name>(node, 0));
    }
    for child in node.children().filter(|child| Pat::can_cast(child.kind()) || child.kind() == K::FieldPat) {
        collect_bound(&child, names);
    }
}

impl LiteralPat {
    /// The value without its sign.
    pub fn value(&self) -> Option<crate::Literal> {
        literal(&self.0)
    }
}

impl InfixPat {
    pub fn items(&self) -> impl Iterator<Item = ChainItem<Pat>> + use<> {
        chain(&self.0)
    }
}

impl NPlusKPat {
    /// The `k`.
    pub fn value(&self) -> Option<crate::Literal> {
        literal(&self.0)
    }
}
