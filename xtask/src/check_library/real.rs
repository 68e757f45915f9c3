//! What GHC's own libraries export, and the translation between its names and ours.

use std::collections::HashMap;

use anyhow::Result;

use super::ghci;
use super::types::{Type, is_constructor, split_qualifier};

pub(super) struct Export {
    pub(super) module: String,
    /// Qualified by the module that defines it, which is often an internal one.
    pub(super) original: String,
    /// `None` for a type or a class.
    pub(super) ty: Option<Type>,
}

#[derive(Default)]
pub(super) struct Library {
    pub(super) exports: Vec<Export>,
    /// Our modules that GHC does not have.
    pub(super) absent: Vec<String>,
}

impl Export {
    pub(super) fn name(&self) -> &str {
        split_qualifier(&self.original).1
    }

    /// As an expression or an import item: `M.name` or `(M.!)`.
    pub(super) fn written(&self, qualifier: &str) -> String {
        match self.name() {
            name if name.starts_with(|first: char| first.is_alphabetic() || first == '_') => {
                format!("{qualifier}{name}")
            }
            operator => format!("({qualifier}{operator})"),
        }
    }

    pub(super) fn qualified(&self) -> String {
        self.written(&format!("{}.", self.module))
    }

    /// Reads `M.name :: type` or `type M.Name :: kind`, and passes over the other lines of `:browse!`.
    fn parse(module: &str, line: &str) -> Option<Self> {
        let (head, signature) = line.split_once(" :: ")?;
        let (name, ty) = match head.strip_prefix("type ") {
            Some(name) => (name, None),
            None => (head.strip_prefix("pattern ").unwrap_or(head), Some(Type::parse(signature))),
        };
        let original = name.trim_start_matches('(').trim_end_matches(')').to_owned();
        (!name.contains(' ')).then(|| Self { module: module.to_owned(), original, ty })
    }
}

impl Library {
    pub(super) fn browse(modules: &[String]) -> Result<Self> {
        let mut commands = vec![":module".to_owned()];
        commands.extend(modules.iter().map(|module| format!(":browse! {module}")));
        let mut library = Self::default();
        for (module, reply) in modules.iter().zip(ghci::run(&commands)?.iter().skip(1)) {
            if ghci::is_error(reply) {
                library.absent.push(module.clone());
            } else {
                let reply = without_packages(&reply.replace("\n ", " "));
                library.exports.extend(reply.lines().filter_map(|line| Export::parse(module, line)));
            }
        }
        Ok(library)
    }

    /// A type or class under a name that both libraries know, for use beside the exports of `near`.
    fn public_name(&self, near: &str, matches: impl Fn(&Export) -> bool) -> Option<String> {
        let candidates = self.exports.iter().filter(|export| export.ty.is_none() && matches(export));
        let rank = |export: &&Export| {
            let home = split_qualifier(&export.original).0;
            (export.module != "Prelude", export.module != near, !home.starts_with(&export.module), export.module.len())
        };
        candidates.min_by_key(rank).map(Export::qualified)
    }

    /// GHC's type in public names. `None` if it mentions a type from outside our modules.
    pub(super) fn publish(&self, real: &Type, near: &str) -> Option<Type> {
        rename(real, |name| self.public_name(near, |export| export.original == name))
    }

    /// Our type, which is printed without qualifiers, in public names. The nth `Text` in it is taken for the nth `Text`
    /// in the real type; the check in the other direction notices if that is wrong.
    pub(super) fn qualify(&self, ours: &Type, real: &Type, near: &str) -> Option<Type> {
        let mut counts = HashMap::<String, usize>::new();
        rename(ours, |name| {
            let name = split_qualifier(name).1;
            let earlier = *counts.entry(name.to_owned()).and_modify(|count| *count += 1).or_default();
            let namesakes = real.tokens.iter().filter(|token| split_qualifier(token).1 == name);
            match namesakes.take(earlier + 1).last() {
                Some(original) => self.public_name(near, |export| export.original == *original),
                None => self.public_name(near, |export| export.name() == name),
            }
        })
    }
}

/// GHC writes a name from a hidden module as `base-4.15.1.0:Data.OldList.sort`.
fn without_packages(text: &str) -> String {
    let ends_in_version = |part: &str| part.ends_with(|last: char| last.is_ascii_digit());
    let in_package = |letter: char| letter.is_ascii_alphanumeric() || matches!(letter, '-' | '.');
    let parts = text.split_inclusive(':').map(|part| match part.strip_suffix(':') {
        Some(before) if ends_in_version(before) => before.trim_end_matches(in_package),
        _ => part,
    });
    parts.collect()
}

fn rename(ty: &Type, mut new_name: impl FnMut(&str) -> Option<String>) -> Option<Type> {
    let tokens =
        ty.tokens.iter().map(|token| if is_constructor(token) { new_name(token) } else { Some(token.clone()) });
    Some(Type { tokens: tokens.collect::<Option<_>>()? })
}
