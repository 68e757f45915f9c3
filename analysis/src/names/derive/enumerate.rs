//! Derived `Enum`, `Bounded` and `Ix`.

use super::{Data, joined, quoted};

fn failure(data: &Data, method: &str, reason: &str) -> String {
    format!("error {}", quoted(&format!("Prelude.Enum.{}.{method}: {reason}", data.symbol.name)))
}

/// The constructor at position `n`.
fn from_tag(data: &Data) -> String {
    let alternatives: String =
        (0..data.decl.constructors.len()).map(|index| format!("{index} -> C{index}; ")).collect();
    format!("(case n :: Int of {{ {alternatives}_ -> {} }})", failure(data, "toEnum", "bad argument"))
}

pub(super) fn enum_method(method: &str, data: &Data) -> String {
    let last = data.decl.constructors.len() - 1;
    let neighbour = |step: isize| {
        data.case("a", "x", |index, _| match index.checked_add_signed(step).filter(|&next| next <= last) {
            Some(next) => format!("C{next}"),
            None => failure(data, method, "bad argument"),
        })
    };
    match method {
        "succ" => format!("succ a = {}", neighbour(1)),
        "pred" => format!("pred a = {}", neighbour(-1)),
        "toEnum" => format!("toEnum n = {}", from_tag(data)),
        "fromEnum" => format!("fromEnum a = {}", data.tag("a")),
        "enumFrom" => format!("enumFrom a = map toEnum (enumFromTo (fromEnum a) {last})"),
        _ => format!(
            "enumFromThen a b = let {{ i = fromEnum a; j = fromEnum b }} \
             in map toEnum (enumFromThenTo i j (if i > j then 0 else {last}))"
        ),
    }
}

pub(super) fn bound(method: &str, data: &Data) -> String {
    let index = if method == "minBound" { 0 } else { data.decl.constructors.len() - 1 };
    format!("{method} = C{index}{}", format!(" {method}").repeat(data.decl.constructors[index].fields.len()))
}

pub(super) fn ix_method(method: &str, data: &Data) -> String {
    if data.is_enumeration() { enumeration_ix(method, data) } else { product_ix(method, data) }
}

fn enumeration_ix(method: &str, data: &Data) -> String {
    let (low, high, at) = (data.tag("l"), data.tag("u"), data.tag("i"));
    match method {
        "range" => format!("range (l, u) = map (\\n -> {}) (enumFromTo {low} {high})", from_tag(data)),
        _ => {
            format!("{method} (l, u) i = let {{ !low = {low}; !high = {high}; !at = {at} }} in {method} (low, high) at")
        }
    }
}

fn product_ix(method: &str, data: &Data) -> String {
    let fields = 0..data.decl.constructors[0].fields.len();
    let (bounds, at) = (format!("({}, {})", data.pattern(0, "l"), data.pattern(0, "u")), data.pattern(0, "i"));
    match method {
        "range" => {
            let generators = joined(fields.map(|n| format!("i{n} <- range (l{n}, u{n})")), ", ", "True");
            format!("range {bounds} = [{at} | {generators}]")
        }
        "inRange" => {
            let tests = joined(fields.map(|n| format!("inRange (l{n}, u{n}) i{n}")), " && ", "True");
            format!("inRange {bounds} {at} = {tests}")
        }
        _ => {
            let add_digit = |higher, n| format!("index (l{n}, u{n}) i{n} + rangeSize (l{n}, u{n}) * ({higher})");
            format!("index {bounds} {at} = {}", fields.skip(1).fold("index (l0, u0) i0".to_owned(), add_digit))
        }
    }
}
