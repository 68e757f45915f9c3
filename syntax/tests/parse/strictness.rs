use expect_test::expect;

use super::*;

#[test]
fn bare_signatures() {
    check(
        "f, g : S -> L\n(+) : S\nx : S = e\na = let h : _ = b; k : L in h\nclass C a where m : S\nbad : Int",
        expect![[r#"
            StrictnessSig⟨f , g : S -> L⟩
            StrictnessSig⟨(+) : S⟩
            PatBind⟨InfixPat⟨x : ConPat⟨S⟩⟩ Rhs⟨= e⟩⟩
            Equation⟨PrefixLhs⟨a⟩ Rhs⟨= LetExpr⟨let Decls⟨PatBind⟨InfixPat⟨h : WildcardPat⟨_⟩⟩ Rhs⟨= b⟩⟩ ; StrictnessSig⟨k : L⟩⟩ in h⟩⟩⟩
            ClassDecl⟨class DeclHead⟨C TypeBinder⟨a⟩⟩ where Decls⟨StrictnessSig⟨m : S⟩⟩⟩
            StrictnessSig⟨bad : Error⟨Int⟩⟩
            Syntax on line 6 at "Int": Expected `S` or `L` in this strictness signature (a type signature takes `::`), but found `Int`.
        "#]],
    );
}

#[test]
fn a_comment_belongs_to_the_block_of_its_column() {
    check(
        "\
{- STRICTNESS f, (.) : S->L -}
f = let {- STRICTNESS a : S -} a = 1
        {- STRICTNESS b : S -}
     in a
  where
    {- STRICTNESS g : S -}
    g = do x
    {- STRICTNESS h : L -}
{- STRICTNESS top : L -}
instance C T where
  {- STRICTNESS m : S -}
",
        expect![[r#"
            StrictnessSig⟨{- STRICTNESS f , (.) : S -> L -}⟩
            Equation⟨PrefixLhs⟨f⟩ Rhs⟨= LetExpr⟨let Decls⟨StrictnessSig⟨{- STRICTNESS a : S -}⟩ Equation⟨PrefixLhs⟨a⟩ Rhs⟨= 1⟩⟩ StrictnessSig⟨{- STRICTNESS b : S -}⟩⟩ in a⟩ where Decls⟨StrictnessSig⟨{- STRICTNESS g : S -}⟩ Equation⟨PrefixLhs⟨g⟩ Rhs⟨= DoExpr⟨do ExprStmt⟨x⟩⟩⟩⟩ StrictnessSig⟨{- STRICTNESS h : L -}⟩⟩⟩⟩
            StrictnessSig⟨{- STRICTNESS top : L -}⟩
            InstanceDecl⟨instance AppType⟨C T⟩ where Decls⟨StrictnessSig⟨{- STRICTNESS m : S -}⟩⟩⟩
        "#]],
    );
}

#[test]
fn a_comment_never_breaks_the_code_around_it() {
    check(
        "f = 1 +\n{- STRICTNESS f : S -}\n  2\n{- STRICTNESS f : S -> X -}\n{- STRICTNESS f :: S -}\n{- STRICTNESSES -}",
        expect![[r#"
            Equation⟨PrefixLhs⟨f⟩ Rhs⟨= InfixExpr⟨1 + 2⟩⟩⟩
            StrictnessComment on line 2 at "{- STRICTNESS f : S -}": This strictness signature is ignored, because no declaration can stand here. Put it on a line of its own, lined up with its function.
            StrictnessComment on line 4 at "X": Expected `S` or `L` in this strictness signature, so it is ignored. Write it like `{- STRICTNESS f : S -> L -}`.
            StrictnessComment on line 5 at "::": Expected a single `:` in this strictness signature, so it is ignored. Write it like `{- STRICTNESS f : S -> L -}`.
        "#]],
    );
}

#[test]
fn header_comments_are_flags() {
    let flags = |text| {
        let parsed = parse(text, &ParseOptions::default());
        [parsed.is_interface, parsed.is_incomplete]
    };
    assert_eq!(flags("{- INTERFACE -}\nmodule M where\n{- INCOMPLETE -}"), [true, false]);
    assert_eq!(flags("-- Doc\n{- INCOMPLETE -}\nmodule M where"), [false, true]);
}
