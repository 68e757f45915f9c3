//! Derived `Show` and `Read` (Report, section 11.4).

use super::{Data, joined, quoted};
use crate::names::declarations::ConstructorDecl;
use crate::names::ids::Symbol;
use crate::names::items::fixity;
use crate::source::Name;

const APPLICATION: u8 = 10;

/// How a constructor is written.
struct Layout {
    pieces: Vec<Piece>,
    /// It needs parentheses where the precedence is higher than this.
    precedence: Option<u8>,
}

enum Piece {
    Lexeme(String),
    Space,
    Field { index: usize, precedence: u8 },
}

fn lexeme(text: &str) -> Piece {
    Piece::Lexeme(text.to_owned())
}

fn is_operator(name: Name) -> bool {
    !name.starts_with(|first: char| first.is_alphabetic() || first == '_')
}

fn prefix(name: Name) -> Vec<Piece> {
    if is_operator(name) { vec![lexeme("("), lexeme(&name), lexeme(")")] } else { vec![lexeme(&name)] }
}

fn layout(data: &Data, constructor: &ConstructorDecl) -> Layout {
    let name = constructor.name;
    if constructor.declared_infix {
        let precedence = fixity(data.db, Symbol { name, ..data.symbol }).precedence;
        let operand = |index| Piece::Field { index, precedence: precedence + 1 };
        let mut pieces = vec![operand(0), Piece::Space];
        pieces.extend(if is_operator(name) {
            vec![lexeme(&name)]
        } else {
            vec![lexeme("`"), lexeme(&name), lexeme("`")]
        });
        pieces.extend([Piece::Space, operand(1)]);
        return Layout { pieces, precedence: Some(precedence) };
    }
    let mut pieces = prefix(name);
    for (index, field) in constructor.fields.iter().enumerate() {
        let Some(label) = field.name else {
            pieces.extend([Piece::Space, Piece::Field { index, precedence: APPLICATION + 1 }]);
            continue;
        };
        pieces.extend(if index == 0 { [Piece::Space, lexeme("{")] } else { [lexeme(","), Piece::Space] });
        pieces.extend(prefix(label));
        pieces.extend([Piece::Space, lexeme("="), Piece::Space, Piece::Field { index, precedence: 0 }]);
    }
    pieces.extend(is_record(constructor).then(|| lexeme("}")));
    Layout { pieces, precedence: (!constructor.fields.is_empty()).then_some(APPLICATION) }
}

fn is_record(constructor: &ConstructorDecl) -> bool {
    constructor.fields.iter().any(|field| field.name.is_some())
}

pub(super) fn shows_prec(data: &Data) -> String {
    let body = data.case("a", "x", |_, constructor| {
        let Layout { pieces, precedence } = layout(data, constructor);
        let is_text = |piece: &Piece| !matches!(piece, Piece::Field { .. });
        let shown = joined(pieces.chunk_by(|a, b| is_text(a) && is_text(b)).map(show_run), " . ", "id");
        precedence.map_or(shown.clone(), |precedence| format!("showParen (d > {precedence}) ({shown})"))
    });
    format!("showsPrec d a = {body}")
}

/// One field, or the text between two.
fn show_run(run: &[Piece]) -> String {
    let mut text = String::new();
    for piece in run {
        match piece {
            Piece::Field { index, precedence } => return format!("showsPrec {precedence} x{index}"),
            Piece::Lexeme(lexeme) => text.push_str(lexeme),
            Piece::Space => text.push(' '),
        }
    }
    format!("showString {}", quoted(&text))
}

/// A `ReadS` function, and the pattern for what it reads.
struct Parser {
    function: String,
    result: String,
}

fn parser(piece: &Piece) -> Option<Parser> {
    match piece {
        Piece::Field { index, precedence } => {
            Some(Parser { function: format!("readsPrec {precedence}"), result: format!("x{index}") })
        }
        Piece::Lexeme(text) => Some(Parser { function: "lex".into(), result: quoted(text) }),
        Piece::Space => None,
    }
}

pub(super) fn reads_prec(data: &Data) -> String {
    let reader = |(index, constructor)| {
        let Layout { pieces, precedence } = layout(data, constructor);
        let parsers: Vec<Parser> = pieces.iter().filter_map(parser).collect();
        let step = |(at, it): (usize, &Parser)| format!("({}, s{}) <- {} s{at}", it.result, at + 1, it.function);
        let steps = joined(parsers.iter().enumerate().map(step), ", ", "True");
        // A record is shown in parentheses as an argument, but is read without them too.
        let precedence = precedence.map(|precedence| precedence + u8::from(is_record(constructor)));
        let is_needed = precedence.map_or("False".into(), |precedence| format!("(d > {precedence})"));
        format!("readParen {is_needed} (\\s0 -> [({}, s{}) | {steps}]) s", data.pattern(index, "x"), parsers.len())
    };
    format!("readsPrec d s = {}", joined(data.decl.constructors.iter().enumerate().map(reader), " ++ ", "[]"))
}
