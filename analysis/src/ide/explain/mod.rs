//! The reasons behind the answers. They are worked out only when asked for, so typing does not pay for them.

mod strictness;
mod tree;
mod usage;

use std::cell::OnceCell;

use la_arena::ArenaMap;
use line_index::TextSize;

use self::tree::Tree;
use super::annotations::callee;
use super::answers::{BinderKind, Callee, Claim, Explanation};
use super::binding_view::{BindingView, Role};
use super::hover::{About, strictness_in_words, usage_in_words};
use super::subject::{Found, Subject, subject_at};
use super::wording::{self, capitalised, ordinal, prefix_name};
use crate::core::ir::{Expr, ExprId, Label, LocalId};
use crate::facts::{self, Annotation};
use crate::names::hir::{self, BinderId, Global, Node};
use crate::names::ids::BindingId;
use crate::source::{Db, FileId, FileRange, Related};
use crate::strictness::value::Value;
use crate::usage::Usage;
use crate::{closures, names};

/// How many functions a chain of reasons is followed through.
const MAX_CHAIN: usize = 12;

/// A clause of a sentence, and the code that it is about.
pub(super) struct Reason {
    pub(super) place: FileRange,
    pub(super) text: String,
    /// The binding, function and parameter whose own reasons go on from here.
    onward: Option<(BindingId, LocalId, usize)>,
}

#[derive(Clone, Copy)]
pub(super) enum Topic {
    Variable(LocalId),
    /// A function and the position of a parameter.
    Parameter(LocalId, usize),
}

/// Explains the facts of one binding, running each analysis again at most once.
pub(super) struct Explainer<'a> {
    view: &'a BindingView<'a>,
    tree: OnceCell<Option<Tree<'a>>>,
    strictness: OnceCell<Option<ArenaMap<ExprId, Value>>>,
    usage: OnceCell<Option<crate::usage::Trace>>,
}

impl<'a> Explainer<'a> {
    pub(super) fn new(view: &'a BindingView<'a>) -> Self {
        Self { view, tree: OnceCell::new(), strictness: OnceCell::new(), usage: OnceCell::new() }
    }

    fn tree(&self) -> Option<&Tree<'a>> {
        let has_code = || !facts::is_declared(self.view.db, self.view.id);
        self.tree.get_or_init(|| self.view.core.filter(|_| has_code()).map(|core| Tree::new(self.view, core))).as_ref()
    }

    fn usage_trace(&self) -> Option<&crate::usage::Trace> {
        self.usage.get_or_init(|| crate::usage::trace(self.view.db, self.view.id)).as_ref()
    }

    /// The local to explain and the arguments that follow it, or else the one reason there is.
    fn locate(&self, topic: Topic) -> Result<(&Tree<'a>, LocalId, usize), Option<Reason>> {
        let tree = self.tree().ok_or(None)?;
        match topic {
            Topic::Variable(local) => Ok((tree, local, 0)),
            Topic::Parameter(function, index) => match tree.parameter(function, index).ok_or(None)? {
                Ok((local, extra)) => Ok((tree, local, extra)),
                Err((value, index)) => {
                    let text = format!("it is passed on to {}", tree.name(value));
                    Err(match &tree.core.exprs[value] {
                        Expr::Apply { head, args, .. } => tree.reason_in_call(value, *head, args.len() + index, text),
                        _ => tree.reason_in_call(value, value, index, text),
                    })
                }
            },
        }
    }

    pub(super) fn strictness(&self, topic: Topic, annotation: Annotation) -> Vec<Reason> {
        let (tree, local, extra) = match self.locate(topic) {
            Ok(found) => found,
            Err(reason) => return reason.into_iter().collect(),
        };
        let trace = self.strictness.get_or_init(|| crate::strictness::trace(self.view.db, self.view.id));
        let (Some(trace), Some(scope)) = (trace, tree.scope(local)) else { return Vec::new() };
        let mut search = strictness::Search::new(tree, trace, local);
        match annotation.strict {
            Some(_) if tree.core.locals[local].forced => tree
                .parents
                .get(scope)
                .and_then(|alias| tree.reason(*alias, "its own pattern forces it"))
                .into_iter()
                .collect(),
            Some(_) => search.why_strict(scope, extra),
            None if tree.mentions(local).is_empty() => Vec::new(),
            None => search.why_lazy(scope, extra).into_iter().collect(),
        }
    }

    pub(super) fn usage(&self, topic: Topic, annotation: Annotation) -> Vec<Reason> {
        if annotation.usage != Usage::Many {
            return Vec::new();
        }
        match (self.locate(topic), self.usage_trace()) {
            (Ok((tree, local, _)), Some(trace)) => usage::Search { tree, trace }.why_many(local),
            (Ok(_), None) => Vec::new(),
            (Err(reason), _) => reason.into_iter().collect(),
        }
    }

    /// Whether a lambda is called at most once, and what that means for floating a binding (Gedell 1.1.4).
    pub(super) fn lambda(&self, source: hir::ExprId) -> Option<&'static str> {
        let core = self.view.core?;
        let is_it = |(id, expr): &(ExprId, &Expr)| {
            matches!(expr, Expr::Lambda { .. }) && core.origins.get(*id) == Some(&Node::Expr(source))
        };
        Some(match self.usage_trace()?.lambdas.get(core.exprs.iter().find(is_it)?.0)? {
            Usage::Never => "This function is never called.",
            Usage::Once => {
                "This function is called at most once, so moving a binding into it or out of it does not change the work done."
            }
            Usage::Many => {
                "This function may be called more than once. A binding moved into it is computed again on each call; \
                 one moved out of it is computed once and shared, but stays in memory."
            }
        })
    }
}

/// "`acc`", or "the second argument" where no equation names it.
pub(super) fn parameter_name(view: &BindingView<'_>, function: BinderId, index: usize) -> String {
    let mut patterns = view.parameter_patterns.iter().filter(|each| each.function == function && each.index == index);
    match patterns.find_map(|pattern| pattern.variable).filter(|variable| view.body.binders[*variable].written) {
        Some(variable) => format!("`{}`", view.name(variable)),
        None => format!("the {} argument", ordinal(index)),
    }
}

pub(super) struct CalleeRoute {
    /// `None` for a function from outside.
    pub(super) callee: Option<Callee>,
    pub(super) reasons: Vec<Reason>,
}

/// How each callee gets to a call.
pub(super) fn callee_routes(view: &BindingView<'_>, head: hir::ExprId) -> Vec<CalleeRoute> {
    let db = view.db;
    let route = |route: closures::Route| {
        let mut reasons = Vec::new();
        let mut say = |place: Option<FileRange>, text: String| {
            reasons.extend(place.map(|place| Reason { place, text, onward: None }))
        };
        let (first, first_name) = (route.through[0], route.through[0].symbol().name);
        let name_in = |binding: BindingId| {
            BindingView::new(db, binding).and_then(|view| view.place(Node::Binder(view.root_binder()?)))
        };
        match route.function {
            Some(function) if route.through.len() == 1 => match mention_of(db, first, function.binding, function.label)
            {
                Some(place) => say(Some(place), format!("which flows here from {}", wording::quote(db, place))),
                None if function.binding == first => {}
                None => say(name_in(first), format!("which a function that `{first_name}` calls hands back")),
            },
            None if !matches!(first, BindingId::Value(_)) => {
                say(name_in(first), format!("as any caller of the method `{first_name}` may pass one"))
            }
            None if names::is_exported(db, first.symbol()) => {
                say(name_in(first), format!("as `{first_name}` is exported"))
            }
            _ => {}
        }
        for pair in route.through.windows(2) {
            let (caller, called) = (pair[0].symbol().name, pair[1].symbol().name);
            say(mention_of(db, pair[0], pair[1], Label::Root), format!("which `{caller}` passes to `{called}`"));
        }
        CalleeRoute { callee: route.function.and_then(|function| callee(db, function)), reasons }
    };
    let mut routes: Vec<CalleeRoute> = closures::routes(db, view.id, head).into_iter().map(route).collect();
    routes.sort_by_key(|route| {
        (route.callee.is_none(), route.callee.as_ref().map(|callee| (callee.place.file, callee.place.range.start())))
    });
    routes
}

/// Where one binding first names a function.
fn mention_of(db: &dyn Db, user: BindingId, owner: BindingId, label: Label) -> Option<FileRange> {
    let is_mention = |expr: &hir::Expr| match (expr, label) {
        (hir::Expr::Local(used), Label::Named(binder)) => user == owner && *used == binder,
        (hir::Expr::Global(Global::Method(used)), Label::Root) => used.name == owner.symbol().name,
        (hir::Expr::Global(Global::Value(used) | Global::Field(used)) | hir::Expr::Constructor(used), Label::Root) => {
            *used == owner.symbol()
        }
        _ => false,
    };
    let (id, _) = names::body(db, user)?.exprs.iter().find(|(_, expr)| is_mention(expr))?;
    Some(FileRange { file: user.file(), range: names::range_of(db, user, Node::Expr(id))? })
}

/// Which of a variable's two claims a chain is about.
#[derive(Clone, Copy)]
enum Aspect {
    Strictness,
    Usage,
}

/// Adds the reasons for a topic, each followed by those of the function that it leads into.
fn chain(
    view: &BindingView<'_>,
    topic: Topic,
    annotation: Annotation,
    aspect: Aspect,
    seen: &mut Vec<(BindingId, LocalId, usize)>,
    out: &mut Vec<Related>,
) {
    let explainer = Explainer::new(view);
    let reasons = match aspect {
        Aspect::Strictness => explainer.strictness(topic, annotation),
        Aspect::Usage => explainer.usage(topic, annotation),
    };
    for reason in reasons {
        out.push(Related { place: reason.place, message: reason.text });
        let Some(onward @ (binding, function, index)) =
            reason.onward.filter(|next| !seen.contains(next) && seen.len() < MAX_CHAIN)
        else {
            continue;
        };
        seen.push(onward);
        let Some(callee) = BindingView::new(view.db, binding) else { continue };
        let inner = callee.facts.locals.get(function).and_then(|facts| facts.parameters.get(index)).copied();
        // The callee's own hint is for any caller, so it may say less than this call gets.
        if let Some(inner) = inner
            .filter(|inner| matches!(aspect, Aspect::Usage) || inner.strict.is_some() == annotation.strict.is_some())
        {
            chain(&callee, Topic::Parameter(function, index), inner, aspect, seen, out);
        }
    }
}

fn claims_of(
    view: &BindingView<'_>,
    name: &str,
    topic: Option<Topic>,
    annotation: Annotation,
    about: About,
) -> [Claim; 2] {
    [Aspect::Strictness, Aspect::Usage].map(|aspect| {
        let (mut seen, mut reasons) = (Vec::new(), Vec::new());
        if let Some(topic) = topic {
            seen.extend(if let Topic::Parameter(function, index) = topic {
                Some((view.id, function, index))
            } else {
                None
            });
            chain(view, topic, annotation, aspect, &mut seen, &mut reasons);
        }
        let statement = match aspect {
            Aspect::Strictness => {
                format!("{name} is {}, {}", annotation.strictness(), strictness_in_words(annotation, about))
            }
            Aspect::Usage => format!("{name} is {}, {}", annotation.usage.as_str(), usage_in_words(annotation.usage)),
        };
        Claim { statement: capitalised(&statement), reasons }
    })
}

fn parameter_claims(view: &BindingView<'_>, function: BinderId, index: usize) -> [Claim; 2] {
    let topic = view.local(function).map(|local| Topic::Parameter(local, index));
    claims_of(view, &parameter_name(view, function, index), topic, view.parameter(function, index), About::Argument)
}

fn variable_explanation(view: &BindingView<'_>, binder: BinderId, used: Option<hir::ExprId>) -> Explanation {
    let mut claims = Vec::new();
    match view.role(binder) {
        Role::Parameter { function, index } => claims.extend(parameter_claims(view, function, index)),
        _ if matches!(view.kind(binder), BinderKind::Top | BinderKind::Method) => {}
        _ => claims.extend(claims_of(
            view,
            &format!("`{}`", view.name(binder)),
            view.local(binder).map(Topic::Variable),
            view.own(binder),
            About::Variable,
        )),
    }
    if matches!(view.role(binder), Role::Declared(_) | Role::Variable) {
        claims.extend((0..view.parameter_count(binder)).flat_map(|index| parameter_claims(view, binder, index)));
    }
    let call = used.filter(|head| facts::callees(view.db, view.id).contains_key(head));
    for route in call.into_iter().flat_map(|head| callee_routes(view, head)) {
        let name = match &route.callee {
            Some(Callee { name: Some(name), .. }) => format!("`{name}`"),
            Some(Callee { place, .. }) => format!("the lambda on line {}", wording::line(view.db, *place)),
            None => "a function from code that we cannot see".to_owned(),
        };
        let defined =
            route.callee.map(|callee| Related { place: callee.place, message: "it is defined here".to_owned() });
        let reasons = defined
            .into_iter()
            .chain(route.reasons.into_iter().map(|each| Related { place: each.place, message: each.text }));
        claims.push(Claim { statement: format!("This call may apply {name}"), reasons: reasons.collect() });
    }
    if view.core.is_none() {
        let statement =
            "This definition has an error or uses something unsupported, so it gets the safe defaults".to_owned();
        claims.push(Claim { statement, reasons: Vec::new() });
    }
    Explanation { title: format!("{} :: {}", prefix_name(view.name(binder)), view.type_text(binder)), claims }
}

pub(super) fn explain(db: &dyn Db, file: FileId, offset: TextSize) -> Option<Explanation> {
    let Found { view, subject, range } = subject_at(db, file, offset)?;
    Some(match subject {
        Subject::Variable(binder, used) => variable_explanation(&view, binder, used),
        Subject::Parameter(function, index) => {
            let title = format!("{} :: {}", prefix_name(view.name(function)), view.type_text(function));
            Explanation { title, claims: parameter_claims(&view, function, index).into() }
        }
        Subject::Global(_, _, binding) => {
            let callee = BindingView::new(db, binding?)?;
            variable_explanation(&callee, callee.root_binder()?, None)
        }
        Subject::Lambda(lambda) => {
            let statement = Explainer::new(&view).lambda(lambda)?.trim_end_matches('.').to_owned();
            let title = format!("the function on line {}", wording::line(db, FileRange { file, range }));
            Explanation { title, claims: vec![Claim { statement, reasons: Vec::new() }] }
        }
    })
}
