//! The expressions of `#if` and `#elif`.

use super::{Macros, is_word_char, split_word};

/// The packages whose version is tied to the compiler's, as they come with GHC 9.10.
const BUNDLED: [(&str, &[i64]); 5] = [
    ("GLASGOW_HASKELL", &[9, 10, 1, 0]),
    ("base", &[4, 20, 0, 0]),
    ("ghc", &[9, 10, 1, 0]),
    ("ghc_prim", &[0, 11, 0, 0]),
    ("template_haskell", &[2, 22, 0, 0]),
];

/// Longer spellings come before their prefixes.
#[rustfmt::skip]
const OPERATORS: [(&str, u8); 18] = [
    ("||", 1), ("&&", 2), ("==", 6), ("!=", 6), ("<=", 7), (">=", 7), ("<<", 8), (">>", 8), ("|", 3), ("^", 4),
    ("&", 5), ("<", 7), (">", 7), ("+", 9), ("-", 9), ("*", 10), ("/", 10), ("%", 10),
];

const MAX_DEPTH: u32 = 200;

/// Whether a condition is true. One that cannot be read is false.
pub(crate) fn holds(condition: &str, macros: &Macros) -> bool {
    let Ok(expanded) = macros.expand(&resolve_defined(condition, macros)) else { return false };
    Reader { rest: &resolve_defined(&expanded, macros) }.conditional(0).is_some_and(|value| value != 0)
}

fn resolve_defined(mut rest: &str, macros: &Macros) -> String {
    let mut output = String::new();
    while let Some(start) = rest.find(is_word_char) {
        output.push_str(&rest[..start]);
        let word;
        (word, rest) = split_word(&rest[start..]);
        if word != "defined" {
            output.push_str(word);
            continue;
        }
        // Any parentheses stay, around the answer.
        let (opening, operand) = rest.split_at(rest.find(is_word_char).unwrap_or(rest.len()));
        let name;
        (name, rest) = split_word(operand);
        output.push_str(opening);
        output.push(if macros.contains(name) || name.starts_with("MIN_VERSION_") { '1' } else { '0' });
    }
    output + rest
}

struct Reader<'a> {
    rest: &'a str,
}

impl Reader<'_> {
    fn eat(&mut self, symbol: &str) -> bool {
        self.rest.trim_start().strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    fn conditional(&mut self, depth: u32) -> Option<i64> {
        let condition = self.binary(0, depth)?;
        if !self.eat("?") {
            return Some(condition);
        }
        let if_true = self.conditional(depth + 1)?;
        self.eat(":").then_some(())?;
        let if_false = self.conditional(depth + 1)?;
        Some(if condition != 0 { if_true } else { if_false })
    }

    fn binary(&mut self, above: u8, depth: u32) -> Option<i64> {
        let mut left = self.unary(depth)?;
        loop {
            let next = OPERATORS.iter().find(|(symbol, _)| self.rest.trim_start().starts_with(symbol));
            let Some(&(symbol, precedence)) = next.filter(|(_, precedence)| *precedence > above) else {
                return Some(left);
            };
            self.eat(symbol);
            left = apply(symbol, left, self.binary(precedence, depth + 1)?);
        }
    }

    fn unary(&mut self, depth: u32) -> Option<i64> {
        if depth > MAX_DEPTH {
            None
        } else if self.eat("!") {
            Some((self.unary(depth + 1)? == 0).into())
        } else if self.eat("-") {
            Some(self.unary(depth + 1)?.wrapping_neg())
        } else if self.eat("+") {
            self.unary(depth + 1)
        } else if self.eat("~") {
            Some(!self.unary(depth + 1)?)
        } else if self.eat("(") {
            self.conditional(depth + 1).filter(|_| self.eat(")"))
        } else {
            self.word(depth)
        }
    }

    fn word(&mut self, depth: u32) -> Option<i64> {
        let word;
        (word, self.rest) = split_word(self.rest.trim_start());
        if word.chars().next()?.is_ascii_digit() {
            let digits = word.trim_end_matches(['u', 'U', 'l', 'L']);
            return match digits.strip_prefix("0x") {
                Some(hex) => i64::from_str_radix(hex, 16).ok(),
                None => i64::from_str_radix(digits, if digits.starts_with('0') { 8 } else { 10 }).ok(),
            };
        }
        let mut args = Vec::new();
        if self.eat("(") {
            while !self.eat(")") {
                args.push(self.conditional(depth + 1)?);
                self.eat(",");
            }
        }
        let Some(package) = word.strip_prefix("MIN_VERSION_") else { return Some(0) };
        let bundled = BUNDLED.iter().find(|(name, _)| *name == package);
        Some(bundled.is_none_or(|(_, version)| args[..] <= **version).into())
    }
}

fn apply(operator: &str, left: i64, right: i64) -> i64 {
    match operator {
        "||" => (left != 0 || right != 0).into(),
        "&&" => (left != 0 && right != 0).into(),
        "==" => (left == right).into(),
        "!=" => (left != right).into(),
        "<=" => (left <= right).into(),
        ">=" => (left >= right).into(),
        "<" => (left < right).into(),
        ">" => (left > right).into(),
        "<<" => left.wrapping_shl(right as u32),
        ">>" => left.wrapping_shr(right as u32),
        "|" => left | right,
        "^" => left ^ right,
        "&" => left & right,
        "+" => left.wrapping_add(right),
        "-" => left.wrapping_sub(right),
        "*" => left.wrapping_mul(right),
        "/" => left.checked_div(right).unwrap_or(0),
        _ => left.checked_rem(right).unwrap_or(0),
    }
}
