use expect_test::expect;
use thunkscope_syntax::{IncludedFile, includes};

use super::*;

#[test]
fn conditionals() {
    let text = "\
#if defined(NO) || !defined YES
no (
#elif __GLASGOW_HASKELL__ >= 900 && MIN_VERSION_base(4,9,0) && \\
      (LEVEL << 1) % 4 == 2 /* odd */ && MIN_VERSION_text(2,0,0)
a = 1
#  ifdef NO
#    if 1
no
#    endif
#  else
  + 2
#  endif
#else
no
#endif
#undef YES
#if MIN_VERSION_base(9,0,0) || YES
no
#endif
";
    check_with(
        text,
        &ParseOptions { defines: vec!["YES".into(), "LEVEL=3".into()], ..ParseOptions::default() },
        expect![[r#"
            Equation⟨PrefixLhs⟨a⟩ Rhs⟨= InfixExpr⟨1 + 2⟩⟩⟩
        "#]],
    );
}

#[test]
fn unbalanced_conditionals() {
    check(
        "#endif\na = 1\n#ifdef NO\nb = 1",
        expect![[r##"
        Equation⟨PrefixLhs⟨a⟩ Rhs⟨= 1⟩⟩
        Syntax on line 1 at "#endif": This line has no `#if` before it.
        Syntax on line 3 at "#ifdef NO": This conditional is never closed. Add an `#endif` line.
    "##]],
    );
}

#[test]
fn directives_in_comments_count_only_with_the_preprocessor_on() {
    check(
        "{-\n#if 0\n-}\na = 1",
        expect![[r#"
        Equation⟨PrefixLhs⟨a⟩ Rhs⟨= 1⟩⟩
    "#]],
    );
    check(
        "{-# LANGUAGE CPP #-}\n{-\n#define A 2\n-}\na = A /* note */",
        expect![[r#"
        Equation⟨PrefixLhs⟨a⟩ Rhs⟨= 2⟩⟩
    "#]],
    );
}

#[test]
fn macros_are_parsed_as_their_expansion() {
    check(
        "\
#define ADD `plus`
#define TWICE(x) (x ADD x)
#define DEFINE(name, type) name/**/Of :: type; name/**/Of = \"name\"
#define LOOP (1 : LOOP)
#define NOTHING
a = TWICE(TWICE(f (1, ','))) NOTHING TWICE \"ADD\"
DEFINE(size, Int)
b = LOOP",
        expect![[r#"
            Equation⟨PrefixLhs⟨a⟩ Rhs⟨= AppExpr⟨ParenExpr⟨( InfixExpr⟨ParenExpr⟨( InfixExpr⟨AppExpr⟨f TupleExpr⟨( 1 , ',' )⟩⟩ `plus` AppExpr⟨f TupleExpr⟨( 1 , ',' )⟩⟩⟩ )⟩ `plus` ParenExpr⟨( InfixExpr⟨AppExpr⟨f TupleExpr⟨( 1 , ',' )⟩⟩ `plus` AppExpr⟨f TupleExpr⟨( 1 , ',' )⟩⟩⟩ )⟩⟩ )⟩ TWICE "ADD"⟩⟩⟩
            TypeSig⟨sizeOf :: Int⟩
            Equation⟨PrefixLhs⟨sizeOf⟩ Rhs⟨= "size"⟩⟩
            Equation⟨PrefixLhs⟨b⟩ Rhs⟨= ParenExpr⟨( InfixExpr⟨1 : LOOP⟩ )⟩⟩⟩
        "#]],
    );
}

#[test]
fn includes_give_macros_and_declarations() {
    let text = "#include \"defs.h\"\n# include <gone.h>\nb = ONE";
    assert_eq!(includes(text), ["defs.h", "gone.h"]);
    let file = IncludedFile { name: "defs.h".into(), text: "#define ONE 1\na x =\n  ONE\n".into() };
    let options = ParseOptions { includes: vec![file], ..ParseOptions::default() };
    check_with(
        text,
        &options,
        expect![[r#"
        Equation⟨PrefixLhs⟨a x⟩ Rhs⟨= 1⟩⟩
        Equation⟨PrefixLhs⟨b⟩ Rhs⟨= 1⟩⟩
    "#]],
    );
    let parsed = parse(text, &options);
    assert!(parsed.has_included_code);
    assert_eq!(parsed.missing_includes.iter().map(|missing| &missing.name).collect::<Vec<_>>(), ["gone.h"]);
}

#[test]
fn continuation_lines_are_joined_in_strings() {
    check(
        "{-# LANGUAGE CPP #-}\na = \"one \\\n two\" ++ b\nc = 1",
        expect![[r#"
        Equation⟨PrefixLhs⟨a⟩ Rhs⟨= InfixExpr⟨"one  two" ++ b⟩⟩⟩
        Equation⟨PrefixLhs⟨c⟩ Rhs⟨= 1⟩⟩
    "#]],
    );
}
