use expect_test::expect;
use thunkscope_syntax::{Edition, Extension};

use super::*;

fn literate() -> ParseOptions {
    ParseOptions { literate: true, ..ParseOptions::default() }
}

#[test]
fn bird_style() {
    check_with(
        "Prosé {-\n\n> f = do a\n\n# Title\n\n>\t b\n#if 0\n> no\n#endif\n> s = \"a\\\n>  \\b\"",
        &literate(),
        expect![[r#"
            Equation⟨PrefixLhs⟨f⟩ Rhs⟨= DoExpr⟨do ExprStmt⟨a⟩ ExprStmt⟨b⟩⟩⟩⟩
            Equation⟨PrefixLhs⟨s⟩ Rhs⟨= "a\
               \b"⟩⟩
        "#]],
    );
}

#[test]
fn latex_style() {
    check_with(
        "x = no\n\\begin{code}\nf = 1\n\\end{code}\ny = no\n\\begin{code}\ng = 2\n\\end{code}",
        &literate(),
        expect![[r#"
            Equation⟨PrefixLhs⟨f⟩ Rhs⟨= 1⟩⟩
            Equation⟨PrefixLhs⟨g⟩ Rhs⟨= 2⟩⟩
        "#]],
    );
}

#[test]
fn the_way_a_file_is_saved_changes_nothing() {
    let shown = |text: &str| show(&parse_with(text, &ParseOptions::default()).syntax());
    let clean = "f = do a -- note\n       b\n  where é = 1\n        ü = 2\n";
    let variants = [
        clean.replace('\n', "\r\n"),
        clean.replace('\n', "\r"),
        clean.replace("        ü", "  \tü"),
        clean.replace("f = ", "f\u{a0}= "),
        format!("\u{feff}{clean}"),
        format!("#!/usr/bin/env runghc\n\x0c\n{}", clean.trim_end()),
    ];
    for variant in variants {
        assert_eq!(shown(&variant), shown(clean), "{variant:?}");
    }
}

#[test]
fn extensions_come_from_options_then_pragmas() {
    let options = ParseOptions { extensions: vec!["GHC2021".into(), "LambdaCase".into()], ..ParseOptions::default() };
    let text =
        "{-# language Strict,NoLambdaCase, Safe #-}\n{-# OPTIONS_GHC -Wall -XGADTs #-}\na = 1 {-# LANGUAGE CPP #-}";
    let extensions = parse(text, &options).extensions;
    let asked = [Extension::RankNTypes, Extension::StrictData, Extension::GADTs, Extension::LambdaCase, Extension::CPP];
    assert_eq!(asked.map(|extension| extensions.contains(extension)), [true, true, true, false, false]);
    assert_eq!(extensions.edition(), Some(Edition::Ghc2021));
    assert!(!extensions.has_unknown());
    assert!(parse("{-# LANGUAGE Telepathy #-}", &options).extensions.has_unknown());
}
