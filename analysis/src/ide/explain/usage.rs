//! Why a variable may be used more than once: two uses, a closure that is reused, or a use that shares it.

use super::Reason;
use super::tree::{Definition, Tree};
use crate::core::ir::{Expr, ExprId, LocalId};
use crate::usage::{Trace, Usage};

/// Two uses on one path are looked for among this many.
const MAX_MENTIONS: usize = 40;

pub(super) struct Search<'a> {
    pub(super) tree: &'a Tree<'a>,
    pub(super) trace: &'a Trace,
}

impl Search<'_> {
    pub(super) fn why_many(&self, variable: LocalId) -> Vec<Reason> {
        let mentions = self.live_mentions(variable);
        let shared = || mentions.iter().find(|mention| self.trace.mentions.get(**mention) == Some(&Usage::Many));
        self.two_uses(&mentions, "it is used", "and again")
            .or_else(|| self.captured(variable, &mentions))
            .or_else(|| Some(vec![self.shared_by(*shared()?, "it")?]))
            .or_else(|| {
                Some(vec![self.tree.reason(*mentions.first()?, "it is used in code that may run more than once")?])
            })
            .unwrap_or_default()
    }

    fn live_mentions(&self, variable: LocalId) -> Vec<ExprId> {
        let mentions = self.tree.mentions(variable).into_iter();
        mentions.filter(|mention| self.trace.mentions.get(*mention) != Some(&Usage::Never)).take(MAX_MENTIONS).collect()
    }

    fn two_uses(&self, mentions: &[ExprId], first: &str, again: &str) -> Option<Vec<Reason>> {
        let mut pairs = mentions
            .iter()
            .enumerate()
            .flat_map(|(at, left)| mentions[at + 1..].iter().map(move |right| (*left, *right)));
        let (left, right) = pairs.find(|(left, right)| self.on_one_path(*left, *right))?;
        let describe = |mention: ExprId, start: &str| {
            let parent = self.tree.parents.get(mention).copied();
            let text = match parent.map(|parent| (parent, &self.tree.core.exprs[parent])) {
                Some((parent, Expr::Apply { .. } | Expr::Construct { .. })) => {
                    format!("{start} in {}", self.tree.name(parent))
                }
                Some((_, Expr::Case(case))) if case.scrutinee == mention => format!("{start} to choose a branch"),
                _ => format!("{start} here"),
            };
            self.tree.reason(mention, text)
        };
        Some(vec![describe(left, first)?, describe(right, again)?])
    }

    /// Different branches of a case exclude each other. So do an equation's result and the equations after it.
    fn on_one_path(&self, left: ExprId, right: ExprId) -> bool {
        let path = |mention: ExprId| std::iter::once(mention).chain(self.tree.ancestors(mention)).collect::<Vec<_>>();
        let (mut left, mut right) = (path(left), path(right));
        let mut meeting = None;
        while left.last() == right.last() && !left.is_empty() {
            (meeting, _) = (left.pop(), right.pop());
        }
        let (Some(meeting), Some(left_top), Some(right_top)) = (meeting, left.last(), right.last()) else {
            return true;
        };
        match &self.tree.core.exprs[meeting] {
            Expr::Case(case) => [left_top, right_top].contains(&&case.scrutinee),
            Expr::Try { body, .. } => {
                let in_body = if left_top == body { &left } else { &right };
                in_body.windows(2).any(|pair| match &self.tree.core.exprs[pair[1]] {
                    Expr::Case(case) => case.scrutinee == pair[0] && self.can_fail(pair[1]),
                    Expr::Let { body, .. } => *body != pair[0] && self.can_fail(*body),
                    _ => false,
                })
            }
            _ => true,
        }
    }

    fn can_fail(&self, expr: ExprId) -> bool {
        match &self.tree.core.exprs[expr] {
            Expr::Fail => true,
            Expr::Let { body, .. } | Expr::Alias { body, .. } | Expr::Try { fallback: body, .. } => {
                self.can_fail(*body)
            }
            Expr::Case(case) => case.branches().any(|branch| case.can_take(branch) && self.can_fail(branch)),
            _ => false,
        }
    }

    fn captured(&self, variable: LocalId, mentions: &[ExprId]) -> Option<Vec<Reason>> {
        let tree = self.tree;
        let binder = *tree.parents.get(tree.scope(variable)?)?;
        mentions.iter().find_map(|mention| {
            let mut between = tree.ancestors(*mention).take_while(|ancestor| *ancestor != binder);
            between.find_map(|lambda| {
                let reuse = self.reuse(lambda)?;
                let capture = tree.reason(*mention, format!("it is captured by {}", tree.lambda_name(lambda)))?;
                Some(std::iter::once(capture).chain(reuse).collect())
            })
        })
    }

    /// Where a closure is called again, if it may be.
    fn reuse(&self, lambda: ExprId) -> Option<Vec<Reason>> {
        let tree = self.tree;
        let Expr::Lambda { .. } = tree.core.exprs[lambda] else { return None };
        let is_own = |(local, definition): (LocalId, &Definition<'_>)| {
            matches!(definition, Definition::Let(binding, _) if binding.value == lambda).then_some(local)
        };
        let Some(function) = tree.definitions.iter().find_map(is_own) else {
            return (self.trace.lambdas.get(lambda) == Some(&Usage::Many))
                .then(|| self.shared_by(lambda, "which").into_iter().collect());
        };
        let mentions = self.live_mentions(function);
        if let Some(recursive) =
            mentions.iter().find(|mention| tree.ancestors(**mention).any(|ancestor| ancestor == lambda))
        {
            let text =
                if tree.local_name(function).is_some() { "which calls itself" } else { "which runs for each element" };
            return Some(tree.reason(*recursive, text).into_iter().collect());
        }
        let is_called = |mention: &&ExprId| matches!(tree.parents.get(**mention).map(|parent| &tree.core.exprs[*parent]), Some(Expr::Apply { head, .. }) if head == *mention);
        self.two_uses(&mentions, "which is used", "and again")
            .or_else(|| Some(vec![self.shared_by(*mentions.iter().find(|mention| !is_called(mention))?, "which")?]))
    }

    /// What the context of an expression does with it that may use it again.
    pub(super) fn shared_by(&self, expr: ExprId, subject: &str) -> Option<Reason> {
        let tree = self.tree;
        let mut inner = expr;
        for outer in tree.ancestors(expr) {
            match &tree.core.exprs[outer] {
                Expr::Let { body, .. } | Expr::Alias { body, .. } if *body == inner => inner = outer,
                Expr::Apply { head, args, .. } if *head != inner => {
                    let again = tree.obstacle(*head).unwrap_or("which may use it again or share it");
                    let index = args.iter().position(|arg| *arg == inner)?;
                    return tree.reason_in_call(
                        expr,
                        *head,
                        index,
                        format!("{subject} is passed to {}, {again}", tree.name(*head)),
                    );
                }
                Expr::Construct { constructor, .. } => {
                    let holder = tree.constructor_name(*constructor);
                    return tree
                        .reason(expr, format!("{subject} is stored in {holder}, whose users may read it again"));
                }
                Expr::Unknown(_) => return tree.reason(expr, format!("{subject} is used by code that we cannot see")),
                _ => break,
            }
        }
        tree.reason(expr, format!("{subject} is part of a result that may be used again"))
    }
}
