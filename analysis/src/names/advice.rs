//! What to do about a name that is not in scope.

use super::ids::Namespace;
use super::modules::{Resolution, ScopedName, exported, is_qualifier, names_in_scope, resolve};
use super::resolver::Unbound;
use crate::source::{Db, FileId, Name, library};

/// Where a name that several bundled modules export is best taken from.
const USUAL_MODULES: &[&str] =
    &["Prelude", "Data.List", "Data.Char", "Data.Maybe", "Control.Monad", "Data.Foldable", "System.IO"];

/// The candidate that `name` is most likely a misspelling of.
pub(super) fn nearest(name: Name, candidates: impl Iterator<Item = Name>) -> Option<Name> {
    let length = name.chars().count();
    // Comparing costs the product of the lengths.
    if length > 64 {
        return None;
    }
    let tolerance = ((length + 1) / 4).min(3);
    let is_word = |name: &str| name.starts_with(|first: char| first.is_alphabetic() || first == '_');
    let distance =
        |other: Name| if other.eq_ignore_ascii_case(&name) { 0 } else { strsim::osa_distance(&name, &other) };
    candidates
        .filter(|&other| other != name && other.len().abs_diff(name.len()) <= 3 && is_word(&other) == is_word(&name))
        .map(|other| (distance(other), other))
        .filter(|&(distance, _)| distance <= tolerance)
        .min()
        .map(|(_, other)| other)
}

fn quoted_after<'a>(message: &'a str, words: &str) -> Option<&'a str> {
    Some(message.rsplit_once(words)?.1.strip_prefix(" `")?.split_once('`')?.0)
}

/// The name that a message of this layer proposes instead of the one it is about.
pub(crate) fn suggested_spelling(message: &str) -> Option<&str> {
    quoted_after(message, "id you mean")
}

/// The module that a message of this layer proposes to import.
pub(crate) fn suggested_module(message: &str) -> Option<&str> {
    quoted_after(message, "Import it from")
}

pub(super) fn advise(db: &dyn Db, unbound: Unbound) -> String {
    let written = unbound.name;
    if let Some(qualifier) = written.qualifier.filter(|&qualifier| !is_qualifier(db, written.file, qualifier)) {
        return format!("No module is imported as `{qualifier}`.");
    }
    if let Some(local) = unbound.similar_local {
        return format!("Did you mean `{local}`?");
    }
    advice_from_scope(db, written).clone()
}

query! {
    fn advice_from_scope(ScopedName) -> String = search_scope
}

fn search_scope(db: &dyn Db, written: ScopedName) -> String {
    let ScopedName { file, namespace, qualifier, name } = written;
    let other = if namespace == Namespace::Type { Namespace::Value } else { Namespace::Type };
    if matches!(resolve(db, ScopedName { namespace: other, ..written }), Resolution::Found(_)) {
        return match namespace {
            Namespace::Type => format!("`{name}` is a constructor; write the name of its type here."),
            Namespace::Value => {
                format!("`{name}` is a type or a class; write one of its constructors or methods here.")
            }
        };
    }
    let mut in_scope = names_in_scope(db, file);
    in_scope.retain(|entry| entry.namespace == namespace);
    let prefix = |qualifier: Option<Name>| qualifier.map(|qualifier| format!("{qualifier}.")).unwrap_or_default();
    if let Some(entry) = in_scope.iter().find(|entry| entry.symbol.name == name) {
        return format!("Did you mean `{}{name}`?", prefix(entry.qualifier));
    }
    let candidates = in_scope.iter().filter(|entry| entry.qualifier == qualifier).map(|entry| entry.symbol.name);
    let spelling = nearest(name, candidates).map(|near| format!("{}{near}", prefix(qualifier)));
    match (bundled_home(db, namespace, name).filter(|_| qualifier.is_none()), spelling) {
        (Some(module), Some(near)) => format!("Import it from `{module}`. Or did you mean `{near}`?"),
        (Some(module), None) => format!("Import it from `{module}`."),
        (None, Some(near)) => format!("Did you mean `{near}`?"),
        (None, None) => "Define it or import it.".into(),
    }
}

/// A bundled module that exports the name. Searching the texts first spares parsing the whole library.
fn bundled_home(db: &dyn Db, namespace: Namespace, name: Name) -> Option<&'static str> {
    let is_name_part = |letter: char| letter.is_alphanumeric() || letter == '_' || letter == '\'';
    let mentions = |file: &FileId| {
        let text = library::text(*file).unwrap_or_default();
        let stands_alone =
            |(at, _)| !text[..at].ends_with(is_name_part) && !text[at + name.len()..].starts_with(is_name_part);
        text.match_indices(name.as_str()).any(stands_alone)
    };
    let mut mentioning: Vec<FileId> = library::files().filter(mentions).collect();
    if mentioning.is_empty() || (name.len() == 1 && name.starts_with(is_name_part)) {
        return None;
    }
    // The names from before hierarchical modules come last.
    mentioning.sort_by_key(|file| file.library_module().map(|module| (!module.contains('.'), module.len())));
    let candidates = USUAL_MODULES.iter().filter_map(|module| library::find(module)).chain(mentioning);
    let mut public = candidates.filter(|file| file.library_module().is_some_and(|it| !it.starts_with("Thunkscope.")));
    public.find(|&file| exported(db, file, namespace, name).is_some())?.library_module()
}
