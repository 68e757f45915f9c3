//! Edits of the arguments of a call and of the elements of a tuple: another order, fewer, or more.

use super::{Likelihood, Proposer, is_operation};
use crate::names::hir::{Body, Expr, ExprId, Node, Notation, Pat, PatId};
use crate::names::ids::Symbol;
use crate::types::blame::siblings;
use crate::types::blame::splice::{Anchor, Piece, Splice};
use crate::types::infer::name_of;
use crate::types::walk::Part;

/// Up to this many parts every order and every selection is tried. Beyond it, only single changes are.
const EXHAUSTIVE: usize = 4;
pub(super) const MAX_PARTS: usize = 9;

/// A list of expressions that can be edited.
struct Parts<'a> {
    owner: ExprId,
    items: &'a [ExprId],
    /// `None` for a tuple.
    head: Option<ExprId>,
    noun: &'static str,
    whose: String,
}

/// What is inserted, and how it is written.
struct Filler {
    expr: Expr,
    text: &'static str,
    likelihood: Likelihood,
}

impl Parts<'_> {
    /// The change that leaves what `build` makes of the items.
    fn change<F: Fn(&mut Body, &[ExprId]) -> Vec<ExprId>>(&self, build: F) -> impl Fn(&mut Body) + use<F> {
        let (owner, head, items) = (self.owner, self.head, self.items.to_vec());
        move |body| {
            let items = build(body, &items);
            body.exprs[owner] = match head {
                Some(head) if items.is_empty() => body.exprs[head].clone(),
                Some(head) => Expr::Apply { head, args: items, notation: Notation::Prefix },
                None => Expr::Tuple(items.into_iter().map(Some).collect()),
            };
        }
    }

    fn node(&self, position: usize) -> Node {
        Node::Expr(self.items[position])
    }
}

impl Proposer<'_> {
    pub(super) fn application(&mut self, owner: ExprId, head: ExprId, items: &[ExprId], notation: Notation) {
        if items.len() > MAX_PARTS {
            return;
        }
        let whose = name_of(self.body, head).map_or_else(|| "the call".to_owned(), |name| format!("`{name}`"));
        let parts = Parts { owner, items, head: Some(head), noun: "argument", whose };
        self.reorderings(&parts, |this, item| {
            let expr = &this.body.exprs[item];
            let is_operand = notation == Notation::Infix && matches!(expr, Expr::Apply { .. }) && !is_operation(expr);
            if is_operand { Piece::Copy(Node::Expr(item)) } else { this.as_argument(item) }
        });
        if notation == Notation::Infix {
            return;
        }
        let Some(function) = self.inference.expr_types.get(head).filter(|ty| !ty.mentions_unknown()) else { return };
        let arity = function.split_arrows().0.len();
        // Where no signature expects anything, dropping arguments until the rest fit would always succeed.
        let is_expected = matches!(self.around.last(), Some(Part::Decl(decl)) if self.is_stated(*decl));
        self.removals(&parts, if is_expected { arity.min(1) } else { arity });
        self.groupings(&parts);
        self.insertions(&parts, arity.saturating_sub(items.len()).min(2));
    }

    pub(super) fn tuple(&mut self, owner: ExprId, items: &[ExprId]) {
        if items.len() > MAX_PARTS {
            return;
        }
        let parts = Parts { owner, items, head: None, noun: "element", whose: "the tuple".to_owned() };
        self.reorderings(&parts, |_, item| Piece::Copy(Node::Expr(item)));
        // Removing an element that is wrong in itself would only hide the mistake.
        if self.is_suspect {
            self.removals(&parts, 2);
            self.insertions(&parts, 2);
        }
        self.curried(&parts);
    }

    pub(super) fn tuple_pattern(&mut self, id: PatId, tuple: Symbol, items: &[PatId]) {
        for order in orders(items.len()) {
            let moved = moved(&order);
            let copy =
                |at: &usize| Splice::replace(Node::Pat(items[*at]), vec![Piece::Copy(Node::Pat(items[order[*at]]))]);
            let pattern = Pat::Constructor(tuple, order.iter().map(|from| items[*from]).collect());
            let advice = reordering_advice(&moved, items.len(), "element", "the pattern");
            self.add(Likelihood::Grouping, advice, moved.iter().map(copy).collect(), move |body| {
                body.pats[id] = pattern.clone()
            });
        }
    }

    fn reorderings(&mut self, parts: &Parts<'_>, copy: impl Fn(&Self, ExprId) -> Piece) {
        for order in orders(parts.items.len()) {
            let moved = moved(&order);
            let replace = |at: &usize| Splice::replace(parts.node(*at), vec![copy(self, parts.items[order[*at]])]);
            let splices = moved.iter().map(replace).collect();
            let advice = reordering_advice(&moved, order.len(), parts.noun, &parts.whose);
            let change = parts.change(move |_, items| order.iter().map(|from| items[*from]).collect());
            self.add(Likelihood::Reordering, advice, splices, change);
        }
    }

    fn removals(&mut self, parts: &Parts<'_>, fewest: usize) {
        let count = parts.items.len();
        for removed in selections(count).into_iter().filter(|removed| count - removed.len() >= fewest) {
            // An item goes with the separator before it, or if none before it stays, with the one after it.
            let delete = |&at: &usize| match (parts.head, (0..at).all(|before| removed.contains(&before))) {
                (Some(head), _) if at == 0 => {
                    Splice::delete(Anchor::End(Node::Expr(head)), Anchor::End(parts.node(at)))
                }
                (None, true) => Splice::delete(Anchor::Start(parts.node(at)), Anchor::Start(parts.node(at + 1))),
                _ => Splice::delete(Anchor::End(parts.node(at - 1)), Anchor::End(parts.node(at))),
            };
            let splices = removed.iter().map(delete).collect();
            let advice = format!("remove the {} of {}", naming(&removed, parts.noun), parts.whose);
            let kept: Vec<_> = (0..count).filter(|at| !removed.contains(at)).map(|at| parts.items[at]).collect();
            self.add(Likelihood::Removal, advice, splices, parts.change(move |_, _| kept.clone()));
        }
    }

    fn insertions(&mut self, parts: &Parts<'_>, most: usize) {
        let count = parts.items.len();
        for binder in if most > 0 { self.unused_parameters() } else { Vec::new() } {
            let text = self.body.binders[binder].name.as_str();
            let filler = Filler { expr: Expr::Local(binder), text, likelihood: Likelihood::UnusedParameter };
            for position in (0..=count).rev() {
                let advice = format!("insert `{text}` as the {} of {}", naming(&[position], parts.noun), parts.whose);
                self.insertion(parts, vec![position], &filler, advice);
            }
        }
        let Some(undefined) = self.library("undefined") else { return };
        let expr = siblings::reference(self.db, undefined);
        let filler = Filler { expr, text: undefined.name.as_str(), likelihood: Likelihood::Placeholder };
        for added in 1..=most {
            for positions in selections(count + added).into_iter().filter(|positions| positions.len() == added) {
                let article = if added == 1 { "a " } else { "" };
                let advice = format!("give {} {article}{}", parts.whose, naming(&positions, parts.noun));
                self.insertion(parts, positions, &filler, advice);
            }
        }
    }

    /// `positions` are those that the new items have in the end.
    fn insertion(&mut self, parts: &Parts<'_>, positions: Vec<usize>, filler: &Filler, advice: String) {
        let (separator, text, new) = (if parts.head.is_some() { " " } else { ", " }, filler.text, filler.expr.clone());
        let insert = |(earlier, position): (usize, &usize)| match position - earlier {
            0 => Splice::insert(Anchor::Start(parts.node(0)), format!("{text}{separator}")),
            next => Splice::insert(Anchor::End(parts.node(next - 1)), format!("{separator}{text}")),
        };
        let splices = positions.iter().enumerate().map(insert).collect();
        let change = parts.change(move |body, items| {
            let mut items = items.to_vec();
            positions.iter().for_each(|at| items.insert(*at, body.exprs.alloc(new.clone())));
            items
        });
        self.add(filler.likelihood, advice, splices, change);
    }

    /// `print length xs` is meant as `print (length xs)`.
    fn groupings(&mut self, parts: &Parts<'_>) {
        let count = parts.items.len();
        for (first, last) in (0..count).flat_map(|first| (first + 1..count).map(move |last| (first, last))) {
            let Some(function) = name_of(self.body, parts.items[first]) else { continue };
            let (open, close) = (Anchor::Start(parts.node(first)), Anchor::End(parts.node(last)));
            let arguments = if last - first == 1 { "argument" } else { "arguments" };
            let advice = format!("put parentheses around `{function}` and its {arguments}");
            let change = parts.change(move |body, items| {
                let (head, args) = (items[first], items[first + 1..=last].to_vec());
                let call = body.exprs.alloc(Expr::Apply { head, args, notation: Notation::Prefix });
                [&items[..first], &[call], &items[last + 1..]].concat()
            });
            self.add(Likelihood::Grouping, advice, vec![Splice::insert(open, "("), Splice::insert(close, ")")], change);
        }
    }

    /// `f (x, y)` is meant as `f x y`.
    fn curried(&mut self, tuple: &Parts<'_>) {
        if let Some(&Part::Expr(call)) = self.around.last()
            && let Expr::Apply { head, args, notation: Notation::Prefix } = &self.body.exprs[call]
            && args[..] == [tuple.owner]
        {
            let spaced = tuple.items.iter().flat_map(|item| [Piece::Text(" ".to_owned()), self.as_argument(*item)]);
            let (from, to) = (Anchor::End(Node::Expr(*head)), Anchor::End(Node::Expr(tuple.owner)));
            let splice = Splice { from, to, text: spaced.collect() };
            let curried = Expr::Apply { head: *head, args: tuple.items.to_vec(), notation: Notation::Prefix };
            let advice = "pass the elements of the tuple as separate arguments".to_owned();
            self.add(Likelihood::Grouping, advice, vec![splice], move |body| body.exprs[call] = curried.clone());
        }
    }
}

/// The other orders of `count` parts, those that move the fewest first.
fn orders(count: usize) -> Vec<Vec<usize>> {
    let mut orders = vec![(0..count).collect::<Vec<_>>()];
    for first in (0..count).filter(|_| count <= MAX_PARTS) {
        let bases = if count <= EXHAUSTIVE { orders.len() } else { 1 };
        for (base, second) in (0..bases).flat_map(|base| (first + 1..count).map(move |second| (base, second))) {
            let mut order = orders[base].clone();
            order.swap(first, second);
            orders.push(order);
        }
    }
    orders.sort_by_cached_key(|order| moved(order).len());
    orders.split_off(1)
}

fn moved(order: &[usize]) -> Vec<usize> {
    (0..order.len()).filter(|at| order[*at] != *at).collect()
}

/// Sets of positions: the smaller first, and of equal ones the later.
fn selections(count: usize) -> Vec<Vec<usize>> {
    if count > EXHAUSTIVE + 1 {
        return (0..count).rev().map(|position| vec![position]).collect();
    }
    let positions = |set: u32| (0..count).filter(|position| set >> position & 1 == 1).collect::<Vec<_>>();
    let mut all: Vec<_> = (1..1 << count).rev().map(positions).collect();
    all.sort_by_key(Vec::len);
    all
}

fn reordering_advice(moved: &[usize], count: usize, noun: &str, whose: &str) -> String {
    match moved.len() {
        2 if count == 2 => format!("swap the two {noun}s of {whose}"),
        2 => format!("swap the {} of {whose}", naming(moved, noun)),
        _ => format!("reorder the {noun}s of {whose}"),
    }
}

/// `first and third arguments`.
fn naming(positions: &[usize], noun: &str) -> String {
    let ordinals: Vec<_> = positions.iter().map(|position| ordinal(*position)).collect();
    match ordinals.split_last() {
        Some((last, others @ [_, ..])) => format!("{} and {last} {noun}s", others.join(", ")),
        _ => format!("{} {noun}", ordinals.concat()),
    }
}

pub(super) fn ordinal(position: usize) -> &'static str {
    let words = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
    words.get(position).copied().unwrap_or("further")
}
