//! Replaces the variables of a type by concrete types, so that the claims of particular instances are checked too.

use std::collections::{BTreeSet, HashMap};

use anyhow::Result;

use super::ghci;
use super::types::{Type, split_qualifier};

/// The types tried for a variable, by the number of arguments that it takes.
const CANDIDATES: [&[&str]; 3] = [
    &[
        "Prelude.Int",
        "Prelude.Double",
        "Prelude.Integer",
        "Prelude.String",
        "()",
        "Prelude.Ordering",
        "Prelude.Char",
        "Data.Word.Word8",
        "Data.Int.Int64",
        "Prelude.Rational",
        "Prelude.Maybe Prelude.String",
        "(Prelude.Int, Prelude.Int)",
        "Data.Complex.Complex Prelude.Double",
        "Data.Monoid.Any",
        "Data.Set.Set Prelude.Int",
        "Data.Map.Map Prelude.Int Prelude.Int",
        "Data.Sequence.Seq Prelude.Int",
        "Data.Text.Text",
        "Data.Text.Lazy.Text",
        "Data.ByteString.ByteString",
        "Data.ByteString.Lazy.ByteString",
        "Control.Exception.SomeException",
    ],
    &[
        "[]",
        "Prelude.Maybe",
        "Prelude.IO",
        "Prelude.Either Prelude.Int",
        "Data.Functor.Identity.Identity",
        "(,) Prelude.String",
        "Data.List.NonEmpty.NonEmpty",
        "Data.Map.Map Prelude.Int",
        "Data.IntMap.IntMap",
        "Data.Set.Set",
        "Data.Sequence.Seq",
        "Data.Tree.Tree",
        "Data.Array.Array Prelude.Int",
        "Control.Monad.ST.ST ()",
        "Control.Monad.Trans.State.Lazy.StateT Prelude.Int Data.Functor.Identity.Identity",
        "Control.Monad.Trans.State.Strict.StateT Prelude.Int Prelude.Maybe",
        "Control.Monad.Trans.Writer.Lazy.WriterT Prelude.String Data.Functor.Identity.Identity",
        "Control.Monad.Trans.Writer.Strict.WriterT Prelude.String Data.Functor.Identity.Identity",
        "Control.Monad.Trans.Except.ExceptT Prelude.Int Data.Functor.Identity.Identity",
        "Control.Monad.Trans.Maybe.MaybeT []",
    ],
    &["(->)", "(,)", "Prelude.Either"],
];

/// One instance of each class with several parameters.
const RELATIONS: [(&str, &[&str]); 6] = [
    ("MonadState", &["Prelude.Int", "Control.Monad.Trans.State.Strict.StateT Prelude.Int Prelude.Maybe"]),
    ("MonadReader", &["Prelude.Int", "Control.Monad.Trans.Reader.ReaderT Prelude.Int Prelude.Maybe"]),
    ("MonadWriter", &["Prelude.String", "Control.Monad.Trans.Writer.Lazy.WriterT Prelude.String Prelude.Maybe"]),
    ("MonadError", &["Prelude.Int", "Prelude.Either Prelude.Int"]),
    ("IArray", &["Data.Array.Unboxed.UArray", "Prelude.Int"]),
    ("MArray", &["Data.Array.IO.IOArray", "Prelude.Int", "Prelude.IO"]),
];

/// A key or an element is only compared, so a few types for it are enough.
const ELEMENT_VARIANTS: usize = 2;

struct Candidate {
    ty: &'static str,
    arguments: usize,
    classes: BTreeSet<String>,
}

pub(super) struct Instances {
    candidates: Vec<Candidate>,
}

impl Instances {
    pub(super) fn ask_ghc() -> Result<Self> {
        let all = || {
            CANDIDATES.iter().enumerate().flat_map(|(arguments, types)| types.iter().map(move |ty| (arguments, *ty)))
        };
        // `:instances` lists only the classes that are in scope.
        let classes = "Prelude Control.Applicative Control.Arrow Control.Category Control.DeepSeq Control.Exception \
                       Control.Monad Control.Monad.Fix Control.Monad.IO.Class Data.Bifunctor Data.Bits Data.Ix Data.String";
        let mut commands = vec![format!(":module + {classes}")];
        commands.extend(all().map(|(_, ty)| format!(":instances {ty}")));
        let class = |line: &str| {
            let head = line.strip_prefix("instance ")?.rsplit("=> ").next()?.trim_start_matches("[safe] ");
            Some(split_qualifier(head.split(' ').next()?).1.to_owned())
        };
        let candidate = |((arguments, ty), reply): (_, &String)| Candidate {
            ty,
            arguments,
            classes: reply.lines().filter_map(class).collect(),
        };
        Ok(Self { candidates: all().zip(&ghci::run(&commands)?[1..]).map(candidate).collect() })
    }

    /// Types without variables, in which each variable runs through the candidates that satisfy its constraints.
    pub(super) fn specialise(&self, ty: &Type) -> Vec<Type> {
        let choices: HashMap<_, _> = ty.free_variables().into_iter().map(|it| (it, self.choices(ty, it))).collect();
        if choices.values().any(Vec::is_empty) {
            return Vec::new();
        }
        let variant = |index: usize| {
            let substitute = |token: &String| match choices.get(token.as_str()) {
                Some(types) => Type::parse(&format!("({})", types[index % types.len()])).tokens,
                None => vec![token.clone()],
            };
            Type { tokens: ty.body().iter().flat_map(substitute).collect() }
        };
        (0..choices.values().map(Vec::len).max().unwrap_or(1)).map(variant).collect()
    }

    fn choices(&self, ty: &Type, variable: &str) -> Vec<&'static str> {
        let mut classes = Vec::new();
        for constraint in ty.constraints() {
            let Some((class, arguments)) = constraint.split_first() else { continue };
            let Some(position) = arguments.iter().position(|argument| argument == variable) else { continue };
            let class = split_qualifier(class).1;
            match RELATIONS.iter().find(|(name, types)| *name == class && types.len() == arguments.len()) {
                Some((_, types)) => return vec![types[position]],
                None if arguments.len() == 1 => classes.push(class),
                None => {}
            }
        }
        let fitting = self.candidates.iter().filter(|it| classes.iter().all(|class| it.classes.contains(*class)));
        if classes.is_empty() {
            // The `m` of `StateT s m a` takes an argument even where it is never applied.
            let arguments = ty.arguments_of(variable).max(usize::from(matches!(variable, "m" | "n")));
            return fitting.filter(|it| it.arguments == arguments).map(|it| it.ty).take(1).collect();
        }
        let is_element = classes.iter().all(|class| matches!(*class, "Eq" | "Ord" | "Ix"))
            && ty.body().iter().filter(|token| token.contains('.')).any(|token| !token.starts_with("Prelude."));
        fitting.map(|it| it.ty).take(if is_element { ELEMENT_VARIANTS } else { usize::MAX }).collect()
    }
}
