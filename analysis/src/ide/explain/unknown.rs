//! The code behind an answer that is not known, and what would make it known.

use thunkscope_syntax::ast::{self, AstNode};

use super::reason::Unseen;
use super::tree::Tree;
use super::{Explainer, Topic};
use crate::core::ir::Expr;
use crate::facts::{self, Annotation, UnseenKind};
use crate::ide::binding_view::BindingView;
use crate::ide::wording::{self, quote, quote_name};
use crate::names::ids::BindingId;
use crate::names::{self, hir};
use crate::solver::Outcome;
use crate::source::{self, Db, FileRange, Name};

impl Explainer<'_> {
    /// A name that the reasons mention comes first, so that the two agree.
    pub(in crate::ide) fn unseen(&self, topic: Option<Topic>, annotation: Annotation) -> Option<Unseen> {
        let (view, db) = (self.view, self.view.db);
        let (Some(topic), None) = (topic, of_whole(view)) else { return of_whole(view) };
        let reasons = self.strictness(topic, annotation).into_iter().chain(self.usage(topic, annotation));
        let mentioned: Vec<Unseen> = reasons.filter_map(|reason| reason.cause.unseen()).collect();
        let behind = || match topic {
            Topic::Variable(local) => facts::unseen_behind(db, view.id, local, None),
            Topic::Parameter(function, index) => facts::unseen_behind(db, view.id, function, Some(index)),
        };
        let named = mentioned.iter().copied().find(|unseen| matches!(unseen, Unseen::Name(..)));
        named.or_else(|| locate(db, behind()?)).or(mentioned.first().copied())
    }
}

fn locate(db: &dyn Db, found: facts::Unseen) -> Option<Unseen> {
    Some(match found.kind {
        UnseenKind::Error => Unseen::Broken(found.binding),
        UnseenKind::Limit => Unseen::Limit(found.binding),
        UnseenKind::NoBody => Unseen::NoBody(found.binding),
        UnseenKind::Interface => Unseen::Interface(found.binding),
        UnseenKind::Continuations => Unseen::Continuations,
        UnseenKind::Code if found.binding.file().is_bundled() => Unseen::NoBody(found.binding),
        UnseenKind::Code | UnseenKind::Instance => {
            let (view, node) = (BindingView::new(db, found.binding)?, found.node(db)?);
            let tree = Tree::new(&view, view.core?);
            let mut there = tree.core.exprs.iter().filter(|(id, _)| tree.core.origins.get(*id) == Some(&node));
            there.find_map(|(id, expr)| match expr {
                Expr::Unknown(_) => tree.unseen_code(id),
                _ => tree.unseen_instance(id),
            })?
        }
    })
}

/// Why nothing of a binding is known, if that is so.
pub(in crate::ide) fn of_whole(view: &BindingView<'_>) -> Option<Unseen> {
    match view.core {
        None => Some(Unseen::Broken(view.id)),
        Some(_) if facts::is_declared(view.db, view.id) => Some(Unseen::NoBody(view.id)),
        Some(_) => (view.facts.outcome == Outcome::Abandoned).then_some(Unseen::Limit(view.id)),
    }
}

impl Unseen {
    pub(in crate::ide) fn place(self, db: &dyn Db) -> Option<FileRange> {
        match self {
            Self::Name(place, _)
            | Self::Instance(place)
            | Self::InstanceWithoutCode(place, _)
            | Self::Pattern(place)
            | Self::Error(place)
            | Self::Code(place) => Some(place),
            Self::Continuations => None,
            Self::NoBody(binding) | Self::Interface(binding) | Self::Broken(binding) | Self::Limit(binding) => {
                let root = BindingView::new(db, binding)?.root_binder()?;
                Some(FileRange { file: binding.file(), range: names::range_of(db, binding, hir::Node::Binder(root))? })
            }
        }
    }
}

/// What an answer rests on, and how to make it known. Neither has a final stop.
pub(in crate::ide) struct NotKnown {
    pub(in crate::ide) cause: String,
    pub(in crate::ide) remedy: Option<String>,
}

pub(in crate::ide) fn in_words(db: &dyn Db, unseen: Option<Unseen>) -> NotKnown {
    const FETCH: &str = "To make it known, run `thunkscope deps --fetch` or add its source to `package-dirs`";
    const LIST: &str = "`thunkscope deps` lists the sources that are missing";
    let rests_on = |cause: String, remedy: Option<&str>| NotKnown {
        cause: format!("this rests on {cause}"),
        remedy: remedy.map(str::to_owned),
    };
    let name = |binding: BindingId| {
        let package = wording::package(db, binding.file()).map(|package| format!(" of {package}"));
        format!("`{}`{}", binding.symbol().name, package.unwrap_or_default())
    };
    let Some(unseen) = unseen else {
        return rests_on("code that we cannot see, an error or a limit".into(), Some(LIST));
    };
    match unseen {
        Unseen::Name(place, name) => {
            let mut imports = names::unseen_imports(db, place.file, qualifier(db, place), name);
            // A bundled module lacks few names, so it is the least likely source.
            imports.sort_by_key(|(module, _)| source::resolve_import(db, place.file, *module).is_some());
            let (written, modules) = (quote_name(db, place), imports.iter().map(|it| it.0).collect::<Vec<_>>());
            let remedy = match imports.as_slice() {
                [] => return rests_on(format!("{written}, which is not in scope"), Some("Define it or import it")),
                [(_, Some(package_and_remedy))] => package_and_remedy.trim_end_matches('.'),
                _ => FETCH,
            };
            rests_on(format!("{written} from {}, which we cannot see", any_of(&modules)), Some(remedy))
        }
        Unseen::Instance(place) => {
            rests_on(format!("a type or an instance that we cannot see, at {}", quote(db, place)), Some(LIST))
        }
        Unseen::InstanceWithoutCode(_, instance) => {
            let why = if instance.file.is_bundled() { "the bundled library lacks" } else { "we cannot see" };
            rests_on(format!("the instance `{}`, whose code {why}", instance.head), None)
        }
        Unseen::Pattern(place) => {
            rests_on(format!("the pattern {}, whose constructor we cannot see", quote(db, place)), Some(FETCH))
        }
        Unseen::Error(place) => rests_on(format!("{}, which has an error", quote(db, place)), None),
        Unseen::Code(place) => rests_on(format!("{}, which thunkscope does not analyse", quote(db, place)), None),
        Unseen::NoBody(binding) if binding.file().is_bundled() => {
            rests_on(format!("{}, whose code the bundled library lacks", name(binding)), None)
        }
        Unseen::NoBody(binding) => rests_on(
            format!("{}, which has no body", name(binding)),
            Some("A strictness signature can say what it forces"),
        ),
        Unseen::Interface(binding) => rests_on(
            format!("{}, whose signature says what it forces, but not how often it uses an argument", name(binding)),
            None,
        ),
        Unseen::Continuations => {
            rests_on("how often the parser goes on to its next statement, which thunkscope cannot count".into(), None)
        }
        Unseen::Broken(binding) => {
            rests_on(format!("{}, which has an error or uses something unsupported", name(binding)), None)
        }
        Unseen::Limit(binding) => rests_on(
            format!("{}, which is past the analysis limit", name(binding)),
            Some("Moving its local functions to the top level usually helps"),
        ),
    }
}

fn any_of(modules: &[Name]) -> String {
    match modules {
        [] => "a module".to_owned(),
        [only] => format!("`{only}`"),
        [first, second] => format!("`{first}` or `{second}`"),
        [first, others @ ..] => format!("`{first}` or one of {} other imports", others.len()),
    }
}

/// The qualifier of the name at a place.
fn qualifier(db: &dyn Db, place: FileRange) -> Option<Name> {
    let name = source::wording::tokens_in(db, place).find(|token| token.kind().is_name())?;
    ast::Name::cast(name.parent()?)?.with_parts(|qualifier, _| qualifier.map(Name::from))
}
