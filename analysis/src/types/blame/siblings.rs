//! Things that are mistaken for each other: functions of the library, and kinds of literal.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;

use crate::names::hir::{Expr, Global, Literal};
use crate::names::ids::Symbol;
use crate::names::{Namespace, method_class, names_in_scope};
use crate::source::{Db, FileId, Name};
use crate::types::wired::WIRED;

#[rustfmt::skip]
const PAIRS: &[[&str; 2]] = &[
    [":", "++"], ["/", "div"], [".", "$"], ["+", "++"], ["^", "**"], [">>", ">>="], ["<$>", "<*>"], ["&&", "and"],
    ["||", "or"], ["++", "concat"], ["ord", "chr"], ["toEnum", "fromEnum"], ["fst", "snd"], ["curry", "uncurry"],
    ["foldr", "foldr1"], ["foldl", "foldl1"], ["foldl", "foldr"], ["scanl", "scanl1"], ["scanr", "scanr1"],
    ["map", "concatMap"], ["map", "fmap"], ["map", "mapM_"], ["mapM", "mapM_"], ["forM", "forM_"], ["max", "maximum"],
    ["min", "minimum"], ["zip", "zipWith"], ["words", "unwords"], ["lines", "unlines"], ["take", "takeWhile"],
    ["drop", "dropWhile"], ["repeat", "replicate"], ["sort", "sortBy"], ["putStrLn", "print"], ["putStr", "putChar"],
    ["fromInteger", "fromIntegral"], ["any", "or"], ["all", "and"],
];

/// The siblings of a name of the library.
pub(super) fn of_function(symbol: Symbol) -> impl Iterator<Item = &'static str> {
    PAIRS.iter().filter(move |_| symbol.is_in_library()).filter_map(move |pair| {
        let position = pair.iter().position(|name| symbol.name == *name)?;
        Some(pair[1 - position])
    })
}

query!(
    /// What the file can name of the library without a qualifier.
    fn library_in_scope(FileId) -> Vec<Symbol> = find_library_in_scope
);

fn find_library_in_scope(db: &dyn Db, file: FileId) -> Vec<Symbol> {
    let names = names_in_scope(db, file).into_iter();
    let plain = names.filter(|name| name.qualifier.is_none() && name.namespace == Namespace::Value);
    let mut symbols: Vec<_> = plain.map(|name| name.symbol).collect();
    symbols.sort_unstable_by_key(|symbol| (symbol.name, symbol.file));
    symbols.dedup();
    let unambiguous = symbols.chunk_by(|a, b| a.name == b.name).filter(|same| same.len() == 1).flatten();
    unambiguous.filter(|symbol| symbol.is_in_library()).copied().collect()
}

/// The library's function of this name, if the file can use it so.
pub(super) fn library_symbol(db: &dyn Db, file: FileId, name: &str) -> Option<Symbol> {
    let name = Name::from(name);
    library_in_scope(db, file).iter().chain([&WIRED.cons]).copied().find(|symbol| symbol.name == name)
}

pub(super) fn reference(db: &dyn Db, symbol: Symbol) -> Expr {
    match method_class(db, symbol) {
        _ if symbol == WIRED.cons => Expr::Constructor(symbol),
        Some(_) => Expr::Global(Global::Method(symbol)),
        None => Expr::Global(Global::Value(symbol)),
    }
}

/// The same value as a literal of another kind.
pub(super) struct Sibling {
    pub(super) literal: Literal,
    pub(super) kind: &'static str,
    pub(super) text: String,
}

pub(super) fn of_literal(literal: &Literal) -> Option<Sibling> {
    let (literal, kind, text) = match literal {
        Literal::Char(code) => (Literal::String(Box::new([*code])), "string", quoted(*code, '"')?),
        Literal::String(codes) if codes.len() == 1 => (Literal::Char(codes[0]), "character", quoted(codes[0], '\'')?),
        Literal::Decimal { digits, exponent: exponent @ -18..=18 } if digits.sign() != Sign::Minus => {
            let scale = BigInt::from(10_u64.pow(exponent.unsigned_abs() as u32));
            let (whole, rest) = if *exponent < 0 { digits.div_rem(&scale) } else { (digits * scale, BigInt::ZERO) };
            let text = (rest == BigInt::ZERO).then(|| whole.to_string())?;
            (Literal::Integer(whole), "integer", text)
        }
        _ => return None,
    };
    Some(Sibling { literal, kind, text })
}

fn quoted(code: u32, quote: char) -> Option<String> {
    let inside = match char::from_u32(code)? {
        '\n' => "\\n".to_owned(),
        '\t' => "\\t".to_owned(),
        '`' => "\\96".to_owned(),
        special if special == '\\' || special == quote => format!("\\{special}"),
        plain if plain.is_ascii_graphic() || plain == ' ' || plain.is_alphanumeric() => plain.to_string(),
        _ => format!("\\{code}"),
    };
    Some(format!("{quote}{inside}{quote}"))
}
