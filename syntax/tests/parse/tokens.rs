use expect_test::expect;
use thunkscope_syntax::Literal;

use super::*;

#[test]
fn names_and_comments() {
    let parsed =
        parse_with("a = A.B.c A.. (A.:+) f.g x' ∘ αβ --> Ωb `M.op` () {- {- -} -} ---x", &ParseOptions::default());
    let names = parsed.syntax().descendants().filter_map(ast::Name::cast);
    let shown: Vec<_> =
        names.map(|name| format!("{:?} {} {}", name.qualifier(), name.text(), name.is_constructor())).collect();
    expect![[r#"
        None a false
        Some("A.B") c false
        Some("A") . false
        Some("A") :+ true
        None f false
        None . false
        None g false
        None x' false
        None ∘ false
        None αβ false
        None --> false
        None Ωb true
        Some("M") op false
        None () true"#]]
    .assert_eq(&shown.join("\n"));
}

#[test]
fn literal_values() {
    let text = r#"{-# LANGUAGE HexFloatLiterals, MultilineStrings #-}
a = [0XfF, 0o17, 0b1_0, 1_000, 1.50, 2e-3, 1E+99999999999, 0x1.8p1, 1.e, '\'', '"', 'λ', '\^A',
  "\SOH\SO\&H\1234\x41\o101\DEL\n\
     \z", """
    a
     "b"
    """]"#;
    let parsed = parse_with(text, &ParseOptions::default());
    assert_eq!(parsed.errors, []);
    let values =
        parsed.syntax().descendants().filter_map(ast::LiteralExpr::cast).map(|literal| literal.value().unwrap());
    expect![[r#"
        Integer { digits: "ff", radix: 16 }
        Integer { digits: "17", radix: 8 }
        Integer { digits: "10", radix: 2 }
        Integer { digits: "1000", radix: 10 }
        Decimal { digits: "150", exponent: -2 }
        Decimal { digits: "2", exponent: -3 }
        Decimal { digits: "1", exponent: 2147483647 }
        Decimal { digits: "3", exponent: 0 }
        Integer { digits: "1", radix: 10 }
        Char(39)
        Char(34)
        Char(955)
        Char(1)
        String([1, 14, 72, 1234, 65, 65, 127, 10, 122])
        String([97, 10, 32, 34, 98, 34])
    "#]]
    .assert_eq(&values.map(|value| format!("{value:?}\n")).collect::<String>());
    assert_eq!(Literal::decode(r#""\1114112""#), None);
}
