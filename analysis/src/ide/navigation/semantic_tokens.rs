//! Local variables with what is proven of them, where they are bound and where they are used.

use la_arena::ArenaMap;
use line_index::{TextRange, TextSize};

use crate::facts::Annotation;
use crate::ide::answers::BinderKind;
use crate::ide::binding_view::{BindingView, views_in};
use crate::names::hir::{Expr, Node};
use crate::source::{Db, FileId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SemanticToken {
    pub range: TextRange,
    pub kind: BinderKind,
    pub is_declaration: bool,
    /// `None` where the binding is not analysed.
    pub annotation: Option<Annotation>,
}

pub(super) fn tokens(db: &dyn Db, file: FileId, range: Option<TextRange>) -> Vec<SemanticToken> {
    let text = db.source(file).text(db);
    let mut tokens: Vec<_> = views_in(db, file, range).flat_map(|view| of_binding(&view, text)).collect();
    tokens.sort_by_key(|token| token.range.start());
    tokens.dedup_by_key(|token| token.range.start());
    tokens
}

fn of_binding(view: &BindingView<'_>, text: &str) -> Vec<SemanticToken> {
    let binders = view.body.binders.iter().map(|(binder, _)| (binder, view.kind(binder)));
    let locals: ArenaMap<_, _> = binders
        .filter(|(_, kind)| !matches!(kind, BinderKind::Top | BinderKind::Method))
        .map(|(binder, kind)| (binder, (kind, view.facts.analysed.then(|| view.own(binder)))))
        .collect();
    let uses = view.body.exprs.iter().filter_map(|(id, expr)| match expr {
        Expr::Local(binder) => Some((*binder, Node::Expr(id))),
        _ => None,
    });
    let token = |(binder, node)| {
        let ((kind, annotation), around, name) = (*locals.get(binder)?, view.range(node)?, view.name(binder));
        // Backticks or parentheses may stand around the name, and a `..` stands for it without spelling it.
        let start = around.start() + TextSize::try_from(text[around].find(name)?).ok()?;
        let range = TextRange::at(start, TextSize::of(name));
        Some(SemanticToken { range, kind, is_declaration: matches!(node, Node::Binder(_)), annotation })
    };
    locals.iter().map(|(binder, _)| (binder, Node::Binder(binder))).chain(uses).filter_map(token).collect()
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::with_file;

    #[test]
    fn uses_carry_the_annotation_of_their_variable() {
        let text = "f c op unused = if c then 'a' else twice\n  where twice = 'b' `op` op 'c' 'd'\n";
        let show = |it: super::SemanticToken| {
            format!(
                "{} {:?} {}{}\n",
                &text[it.range],
                it.kind,
                it.annotation.unwrap(),
                if it.is_declaration { " bound" } else { "" }
            )
        };
        expect![[r#"
            c Parameter S1 bound
            op Parameter Lω bound
            unused Parameter L0 bound
            c Parameter S1
            twice Local L1
            twice Local L1 bound
            op Parameter Lω
            op Parameter Lω
        "#]]
        .assert_eq(&with_file(text, |db, file| {
            super::tokens(db, file, None).into_iter().map(show).collect::<String>()
        }));
    }
}
