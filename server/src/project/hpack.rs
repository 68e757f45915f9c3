//! Reads `package.yaml` and `stack.yaml`.

use std::path::Path;

use yaml_rust2::parser::Parser;
use yaml_rust2::{Event, Yaml, YamlLoader};

use super::condition::{self, Flags};
use super::package::{Branch, Component};

/// An alias copies what it names, so a small file could expand without bound.
const MAX_NODES: usize = 200_000;
const MAX_NESTING: usize = 64;

pub(super) struct Description {
    pub(super) components: Vec<Component>,
    /// It takes no fields from other files.
    pub(super) is_self_contained: bool,
}

pub(super) fn parse(text: &str, folder: &Path) -> Result<Description, String> {
    let package = load(text)?;
    let flags = entries(&package["flags"])
        .map(|(name, flag)| (name.to_lowercase(), flag["default"].as_bool().unwrap_or(true)))
        .collect();
    let reader = Reader { folder, flags };
    let mut shared = Component::default();
    reader.read(&mut shared, &package, Branch::Taken);

    let mut components = Vec::new();
    let mut add = |section: &Yaml, library_name: Option<&str>| {
        let mut component = shared.clone();
        component.library_names.extend(library_name.map(str::to_owned));
        reader.read(&mut component, section, Branch::Taken);
        components.push(component.finish(folder));
    };
    if !package["library"].is_badvalue() {
        let folder_name = folder.file_name().and_then(|name| name.to_str());
        add(&package["library"], package["name"].as_str().or(folder_name));
    }
    entries(&package["internal-libraries"]).for_each(|(name, section)| add(section, Some(name)));
    if !package["executable"].is_badvalue() {
        add(&package["executable"], None);
    }
    for kind in ["executables", "tests", "benchmarks"] {
        entries(&package[kind]).for_each(|(_, section)| add(section, None));
    }
    let is_self_contained = package["defaults"].is_badvalue() && !text.contains("!include");
    Ok(Description { components, is_self_contained })
}

/// The folders under `packages` in a `stack.yaml`.
pub(super) fn stack_packages(text: &str) -> Result<Vec<String>, String> {
    Ok(strings(&load(text)?["packages"]).into_iter().map(str::to_owned).collect())
}

struct Reader<'a> {
    folder: &'a Path,
    flags: Flags,
}

impl Reader<'_> {
    fn read(&self, component: &mut Component, section: &Yaml, branch: Branch) {
        for (name, value) in entries(section) {
            match name {
                "<<" => list(value).iter().for_each(|merged| self.read(component, merged, branch)),
                "when" => list(value).iter().for_each(|conditional| self.conditional(component, conditional, branch)),
                "source-dirs" | "include-dirs" => {
                    for folder in strings(value) {
                        component.add_field(self.folder, name, &format!("\"{folder}\""), branch);
                    }
                }
                _ => strings(value).into_iter().for_each(|item| component.add_field(self.folder, name, item, branch)),
            }
        }
    }

    fn conditional(&self, component: &mut Component, conditional: &Yaml, branch: Branch) {
        let condition = &conditional["condition"];
        let holds = condition.as_bool().or(condition.as_str().map(|text| condition::holds(text, &self.flags)));
        let holds = holds.unwrap_or(false);
        self.read(component, conditional, branch.and(holds));
        self.read(component, &conditional["then"], branch.and(holds));
        self.read(component, &conditional["else"], branch.and(!holds));
    }
}

fn load(text: &str) -> Result<Yaml, String> {
    check_size(text)?;
    let documents = YamlLoader::load_from_str(text).map_err(|error| format!("not valid YAML: {error}"))?;
    Ok(documents.into_iter().next().unwrap_or(Yaml::Null))
}

fn check_size(text: &str) -> Result<(), String> {
    let mut parser = Parser::new_from_str(text);
    let mut anchor_sizes = rustc_hash::FxHashMap::default();
    let mut open = Vec::new();
    let mut nodes = 0;
    while let Ok((event, _)) = parser.next_token() {
        match event {
            Event::StreamEnd => break,
            Event::MappingStart(anchor, _) | Event::SequenceStart(anchor, _) => open.push((anchor, nodes)),
            Event::MappingEnd | Event::SequenceEnd => {
                anchor_sizes.extend(open.pop().map(|(anchor, start)| (anchor, nodes - start)));
            }
            Event::Alias(anchor) => nodes += anchor_sizes.get(&anchor).unwrap_or(&0),
            _ => {}
        }
        nodes += 1;
        if nodes > MAX_NODES || open.len() > MAX_NESTING {
            return Err(format!("more than {MAX_NODES} YAML nodes, or more than {MAX_NESTING} levels of them"));
        }
    }
    Ok(())
}

fn entries(yaml: &Yaml) -> impl Iterator<Item = (&str, &Yaml)> {
    yaml.as_hash().into_iter().flatten().filter_map(|(key, value)| Some((key.as_str()?, value)))
}

/// hpack takes a single item for a list of one.
fn list(yaml: &Yaml) -> &[Yaml] {
    yaml.as_vec().map_or(std::slice::from_ref(yaml), Vec::as_slice)
}

/// Dependencies may also be the keys of a mapping, or mappings with a `name`.
fn strings(yaml: &Yaml) -> Vec<&str> {
    match yaml {
        Yaml::String(text) => vec![text],
        Yaml::Array(items) => items.iter().flat_map(strings).collect(),
        _ => yaml["name"].as_str().map_or_else(|| entries(yaml).map(|(key, _)| key).collect(), |name| vec![name]),
    }
}
