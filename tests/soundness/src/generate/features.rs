//! Reads the files in `features/`, each feature of which adds some constructs to a program. `features/README.md` gives
//! the notation.

use std::sync::LazyLock;

const FILES: [&str; 5] = [
    include_str!("../../features/syntax.txt"),
    include_str!("../../features/types.txt"),
    include_str!("../../features/actions.txt"),
    include_str!("../../features/library.txt"),
    include_str!("../../features/modern.txt"),
];

pub(super) static FEATURES: LazyLock<Vec<Feature>> = LazyLock::new(|| {
    FILES.iter().flat_map(|file| file.trim_start_matches("== ").split("\n== ")).map(Feature::read).collect()
});

pub fn feature_names() -> impl Iterator<Item = &'static str> {
    FEATURES.iter().map(|feature| feature.name)
}

#[derive(Default)]
pub(super) struct Feature {
    pub(super) name: &'static str,
    pub(super) is_partly_unknown: bool,
    pub(super) apart_from: Vec<&'static str>,
    pub(super) extensions: Vec<&'static str>,
    /// Those that would change the meaning of `main` and the probes.
    pub(super) library_extensions: Vec<&'static str>,
    pub(super) imports: Vec<&'static str>,
    pub(super) modules: Vec<(&'static str, Vec<Piece>)>,
    pub(super) declarations: Vec<Vec<Piece>>,
    pub(super) shapes: Vec<Shape>,
    pub(super) monads: Vec<&'static str>,
    pub(super) functions: Vec<Function>,
    /// Each with its type.
    pub(super) expressions: Vec<(&'static str, Vec<Piece>)>,
}

/// A type whose constructors the generator may apply and match.
pub(super) struct Shape {
    pub(super) name: &'static str,
    pub(super) parameters: u32,
    pub(super) is_newtype: bool,
    /// A name, and then the type of each field.
    pub(super) constructors: Vec<Vec<&'static str>>,
    pub(super) classes: Vec<&'static str>,
}

pub(super) struct Function {
    pub(super) name: &'static str,
    pub(super) ty: &'static str,
    pub(super) role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// The feature declares it, so it is probed.
    Own,
    /// The same, and its declared type is overloaded. This names the instance that it is used at.
    OwnAt(&'static str),
    Imported,
    /// Imported, and overloaded on its last parameter.
    Anchored,
}

pub(super) enum Piece {
    Text(&'static str),
    /// An expression of this type, with these variables in scope.
    Hole {
        ty: &'static str,
        scope: Vec<(&'static str, &'static str)>,
    },
    Type(&'static str),
    Choice(Vec<Vec<Piece>>),
}

impl Feature {
    fn read(text: &'static str) -> Self {
        let (name, mut rest) = text.split_once('\n').expect("a feature has a body");
        let mut feature = Self { name, ..Self::default() };
        while !rest.is_empty() {
            let is_end = |at: &usize| !rest[at + 1..].starts_with(' ');
            let end = rest.match_indices('\n').map(|(at, _)| at).find(is_end).unwrap_or(rest.len());
            feature.add(&rest[..end]);
            rest = rest.get(end + 1..).unwrap_or_default();
        }
        feature
    }

    fn add(&mut self, entry: &'static str) {
        let (keyword, text) = entry.split_once([' ', '\n']).unwrap_or((entry, ""));
        let split = |separator| text.split_once(separator).unwrap_or_else(|| panic!("no {separator:?} in `{entry}`"));
        let mut function = |role| {
            let (name, ty) = split(" :: ");
            let (ty, role) = ty.split_once(" at ").map_or((ty, role), |(ty, instance)| (ty, Role::OwnAt(instance)));
            self.functions.push(Function { name, ty, role });
        };
        match keyword {
            "" | "--" => {}
            "partly-unknown" => self.is_partly_unknown = true,
            "apart-from" => self.apart_from.extend(text.split(' ')),
            "function" => function(Role::Own),
            "uses" => function(Role::Imported),
            "anchored" => function(Role::Anchored),
            "extensions" => self.extensions.extend(text.split(' ')),
            "library-extensions" => self.library_extensions.extend(text.split(' ')),
            "import" => self.imports.push(entry),
            "module" => self.modules.push((split("\n").0, pieces(split("\n").1))),
            "declare" => self.declarations.push(pieces(text)),
            "data" | "newtype" => self.shapes.push(Shape::read(keyword == "newtype", text)),
            "monad" => self.monads.push(text),
            "expression" => self.expressions.push((split(" = ").0, pieces(split(" = ").1))),
            _ => panic!("`{keyword}` means nothing in the feature `{}`", self.name),
        }
    }
}

impl Shape {
    fn read(is_newtype: bool, text: &'static str) -> Self {
        let (head, rest) = text.split_once(" = ").expect("a type has constructors");
        let (constructors, classes) = rest.split_once(" with ").unwrap_or((rest, ""));
        let head = split_outside(head, ' ', "([", ")]");
        let constructors = constructors.split(" | ").map(|it| split_outside(it, ' ', "([", ")]")).collect();
        let (name, parameters) = (head[0], head.len() as u32 - 1);
        Self { name, parameters, is_newtype, constructors, classes: classes.split_whitespace().collect() }
    }
}

fn split_outside(text: &'static str, separator: char, opening: &str, closing: &str) -> Vec<&'static str> {
    let mut depth = 0;
    let parts = text.split(|letter| {
        depth += i32::from(opening.contains(letter)) - i32::from(closing.contains(letter));
        depth == 0 && letter == separator
    });
    parts.collect()
}

fn pieces(mut text: &'static str) -> Vec<Piece> {
    let mut found = Vec::new();
    while let Some((start, opening)) = text.char_indices().find(|(_, letter)| "«‹⟨".contains(*letter)) {
        found.push(Piece::Text(&text[..start]));
        let (rest, mut depth) = (&text[start + opening.len_utf8()..], 1);
        let closing = rest.char_indices().find(|(_, letter)| {
            depth += i32::from("«‹⟨".contains(*letter)) - i32::from("»›⟩".contains(*letter));
            depth == 0
        });
        let (end, closing) = closing.unwrap_or_else(|| panic!("a bracket is not closed in `{text}`"));
        let inside = &rest[..end];
        found.push(match opening {
            '«' => {
                let (ty, scope) = inside.split_once(" | ").unwrap_or((inside, ""));
                Piece::Hole { ty, scope: scope.split("; ").filter_map(|it| it.split_once(" :: ")).collect() }
            }
            '‹' => Piece::Type(inside),
            _ => Piece::Choice(split_outside(inside, '¦', "⟨", "⟩").into_iter().map(pieces).collect()),
        });
        text = &rest[end + closing.len_utf8()..];
    }
    found.push(Piece::Text(text));
    found
}
