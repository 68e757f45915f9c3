//! Reads `.cabal` and `cabal.project` files, leniently: what we do not understand is passed over.

use std::iter::Peekable;
use std::path::Path;

use rustc_hash::FxHashMap;

use super::condition::{self, Flags};
use super::package::{Branch, Component, words};

const MAX_NESTING: usize = 64;

enum Item {
    Field { name: String, value: String },
    Section { name: String, argument: String, items: Vec<Item> },
}

struct Line<'a> {
    indent: usize,
    text: &'a str,
}

pub(super) fn parse(text: &str, folder: &Path) -> Vec<Component> {
    let items = items(text);
    let package = field(&items, "name").unwrap_or_default();
    let mut reader = Reader { folder, flags: Flags::default(), common: FxHashMap::default(), imported: Vec::new() };
    for (name, argument, items) in sections(&items) {
        if name == "flag" {
            let default = field(items, "default").is_none_or(|value| value.eq_ignore_ascii_case("true"));
            reader.flags.insert(argument.to_lowercase(), default);
        } else if name == "common" {
            reader.common.insert(argument, items);
        }
    }
    let mut components = Vec::new();
    for (name, argument, items) in sections(&items) {
        let mut component = Component::default();
        match name {
            "library" => component.library_names.push(if argument.is_empty() { package } else { argument }.to_owned()),
            "executable" | "test-suite" | "benchmark" | "foreign-library" => {}
            _ => continue,
        }
        components.push(reader.component(component, items));
    }
    // Before Cabal had sections, the fields of the one library stood at the top.
    if components.is_empty() {
        components.push(reader.component(Component::default(), &items));
    }
    components
}

/// The patterns under `packages` in a `cabal.project`.
pub(super) fn project_packages(text: &str) -> Vec<String> {
    let patterns = |item: &Item| match item {
        Item::Field { name, value } if name == "packages" || name == "optional-packages" => {
            value.split_whitespace().map(|word| word.trim_matches([',', '"']).to_owned()).collect()
        }
        _ => Vec::new(),
    };
    items(text).iter().flat_map(patterns).collect()
}

struct Reader<'a> {
    folder: &'a Path,
    flags: Flags,
    common: FxHashMap<&'a str, &'a [Item]>,
    /// The common stanzas that the current component has taken in, which also ends a loop of imports.
    imported: Vec<(&'a str, Branch)>,
}

impl<'a> Reader<'a> {
    fn component(&mut self, mut component: Component, items: &'a [Item]) -> Component {
        self.imported.clear();
        self.read(&mut component, items, Branch::Taken);
        component.finish(self.folder)
    }

    fn read(&mut self, component: &mut Component, items: &'a [Item], branch: Branch) {
        let mut earlier_held = false;
        for item in items {
            match item {
                Item::Field { name, value } if name == "import" => {
                    for stanza in words(value) {
                        if let Some(items) = self.common.get(stanza).copied()
                            && !self.imported.contains(&(stanza, branch))
                        {
                            self.imported.push((stanza, branch));
                            self.read(component, items, branch);
                        }
                    }
                }
                Item::Field { name, value } => component.add_field(self.folder, name, value, branch),
                Item::Section { name, argument, items } => {
                    let holds = match name.as_str() {
                        "if" => {
                            earlier_held = false;
                            condition::holds(argument, &self.flags)
                        }
                        "elif" => !earlier_held && condition::holds(argument, &self.flags),
                        "else" => !earlier_held,
                        _ => continue,
                    };
                    earlier_held |= holds;
                    self.read(component, items, branch.and(holds));
                }
            }
        }
    }
}

fn field<'a>(items: &'a [Item], wanted: &str) -> Option<&'a str> {
    items.iter().find_map(|item| match item {
        Item::Field { name, value } if name == wanted => Some(value.trim()),
        _ => None,
    })
}

fn sections(items: &[Item]) -> impl Iterator<Item = (&str, &str, &[Item])> {
    items.iter().filter_map(|item| match item {
        Item::Section { name, argument, items } => Some((name.as_str(), argument.as_str(), items.as_slice())),
        Item::Field { .. } => None,
    })
}

/// Files that group with braces are indented too, so a brace that opens or closes a line is dropped.
fn items(text: &str) -> Vec<Item> {
    let lines = text.lines().filter_map(|line| {
        let text = line.trim().trim_start_matches('}').trim_end_matches('{').trim();
        let indent = line.chars().take_while(|c| c.is_whitespace()).count();
        (!text.is_empty() && !text.starts_with("--")).then_some(Line { indent, text })
    });
    block(&mut lines.peekable(), None, 0)
}

fn block<'a>(lines: &mut Peekable<impl Iterator<Item = Line<'a>>>, outer: Option<usize>, depth: usize) -> Vec<Item> {
    let mut items = Vec::new();
    while let Some(Line { indent, text }) = lines.next_if(|line| Some(line.indent) > outer) {
        let name_end = text.find(|c: char| !c.is_alphanumeric() && c != '-' && c != '_').unwrap_or(text.len());
        let (name, rest) = (text[..name_end].to_lowercase(), text[name_end..].trim_start());
        if let Some(first) = rest.strip_prefix(':') {
            let mut value = first.to_owned();
            while let Some(line) = lines.next_if(|line| line.indent > indent) {
                value.extend(["\n", line.text]);
            }
            items.push(Item::Field { name, value });
        } else if depth < MAX_NESTING {
            let argument = rest.split(" --").next().unwrap_or(rest).trim().trim_matches('"').to_owned();
            items.push(Item::Section { name, argument, items: block(lines, Some(indent), depth + 1) });
        }
    }
    items
}

#[cfg(test)]
mod tests {
    use expect_test::{Expect, expect};

    use super::*;

    fn check(text: &str, expected: Expect) {
        let root = crate::disk::normalise(Path::new("/p"));
        let show = |component: &Component| {
            let folders: Vec<_> = component.source_folders().map(|it| it.strip_prefix(&root).unwrap()).collect();
            let Component { library_names, language, extensions, defines, .. } = component;
            format!("{library_names:?} {folders:?} {language:?} {extensions:?} {defines:?}\n")
        };
        expected.assert_eq(&parse(text, &root).iter().map(show).collect::<String>());
    }

    #[test]
    fn common_stanzas_and_conditionals() {
        check(
            r#"
Name: demo
flag Fast
  default: False
common shared
  import: shared
  default-language: GHC2021
  default-extensions: LambdaCase,
    -- a comment between values
    StrictData
library
  import: shared
  HS-Source-Dirs: src, "more src"
  if flag(fast)
    hs-source-dirs: fast
    cpp-options: -DFAST
  elif impl(ghc >= 8.0)
    cpp-options: -DLEVEL=2
  else
    cpp-options: -DOLD
executable demo {
  ghc-options: -Wall -XMultiWayIf
}
"#,
            expect![[r#"
                ["demo"] ["src", "more src", "fast"] Some("GHC2021") ["LambdaCase", "StrictData"] ["LEVEL=2"]
                [] [""] None ["MultiWayIf"] []
            "#]],
        );
    }
}
