use expect_test::{Expect, expect};

use super::super::fixture::with_cursor;
use crate::source::{Db, FileId};

/// Shows the files after the renaming, or the refusal.
fn check(new_name: &str, text: &str, expected: Expect) {
    let shown = with_cursor(text, |it| match super::rename(it.db, it.files, it.file, it.offset, new_name) {
        Err(refusal) => refusal.0,
        Ok(replacements) => {
            let renamed = |&file: &FileId| {
                let mut text = it.db.source(file).text(it.db).to_string();
                for each in replacements.iter().rev().filter(|each| each.place.file == file) {
                    text.replace_range(std::ops::Range::<usize>::from(each.place.range), &each.text);
                }
                text
            };
            it.files.iter().map(renamed).collect()
        }
    });
    expected.assert_eq(&shown);
}

#[test]
fn a_function_with_its_signatures_exports_and_imports() {
    check(
        "count",
        "-- file: A.hs\nmodule A (size) where\ninfixl 5 `size`\nsize :: [a] -> Int\nsize : S\n{-# INLINE size #-}\n\
         size [] = 0 -- size\nsize (_ : xs) = si$0ze xs\n\
         -- file: B.hs\nmodule B where\nimport A (size)\nimport qualified A as Q hiding (size)\nf size = size + A.size []\n",
        expect![[r#"
            module A (count) where
            infixl 5 `count`
            count :: [a] -> Int
            count : S
            {-# INLINE count #-}
            count [] = 0 -- size
            count (_ : xs) = count xs
            module B where
            import A (count)
            import qualified A as Q hiding (count)
            f size = size + A.count []
        "#]],
    );
}

#[test]
fn a_local_function_with_its_signatures() {
    check(
        "loop",
        "go = 1\nf = g$0o 1\n where\n  go :: Int -> Int\n  {- STRICTNESS go : S -}\n  go 0 = 0\n  go n = go 0\n",
        expect![[r#"
            go = 1
            f = loop 1
             where
              loop :: Int -> Int
              {- STRICTNESS loop : S -}
              loop 0 = 0
              loop n = loop 0
        "#]],
    );
}

#[test]
fn a_type_leaves_its_constructor() {
    let program = "module M (T (T)) where\ndata T = T\nf :: T -> T\nf T = T\n";
    check(
        "U",
        &program.replace("data T", "data T$0"),
        expect![[r#"
        module M (U (T)) where
        data U = T
        f :: U -> U
        f T = T
    "#]],
    );
    check(
        "U",
        &program.replace("f T", "f T$0"),
        expect![[r#"
        module M (T (U)) where
        data T = U
        f :: T -> T
        f U = U
    "#]],
    );
}

#[test]
fn puns_and_wildcards_are_written_out() {
    let program = "{-# LANGUAGE RecordWildCards, NamedFieldPuns #-}\ndata R = R { a :: Int }\n\
                   f R {a} = R {a}\ng R {..} = a\nh R {..} = 0\ni a = R {..}\nj r = r { a = a r }\n";
    check(
        "b",
        &program.replace("{ a ::", "{ a$0 ::"),
        expect![[r#"
        {-# LANGUAGE RecordWildCards, NamedFieldPuns #-}
        data R = R { b :: Int }
        f R {b = a} = R {b = a}
        g R {b = a, ..} = a
        h R {..} = 0
        i a = R {b = a, ..}
        j r = r { b = b r }
    "#]],
    );
    check(
        "b",
        &program.replace("} = a\n", "} = a$0\n").replace("f R {a} = R {a}\n", ""),
        expect![[r#"
        {-# LANGUAGE RecordWildCards, NamedFieldPuns #-}
        data R = R { a :: Int }
        g R {a = b, ..} = b
        h R {..} = 0
        i a = R {..}
        j r = r { a = a r }
    "#]],
    );
}

#[test]
fn blocks_that_start_after_the_name_move_with_it() {
    let program = "run$0 x = do print x\n           case x of 1 -> run 2\n                     _ -> do run 1\n                             run 3\n  where y = 1\n";
    check(
        "r",
        program,
        expect![[r#"
        r x = do print x
                 case x of 1 -> r 2
                           _ -> do r 1
                                   r 3
          where y = 1
    "#]],
    );
    check(
        "runAll",
        program,
        expect![[r#"
        runAll x = do print x
                      case x of 1 -> runAll 2
                                _ -> do runAll 1
                                        runAll 3
          where y = 1
    "#]],
    );
    check(
        "ab",
        "abcd$0 = do print 1\n\t  print 2\n",
        expect![[r#"
        ab = do print 1
                print 2
    "#]],
    );
}

#[test]
fn a_capture_is_refused() {
    check(
        "y",
        "f x$0 = \\y -> x + y",
        expect!["The local variable `y` would capture a use of `x` (module `Main`, line 1)."],
    );
    check(
        "y",
        "y = 1\nf x$0 = x + y",
        expect!["The renamed variable would capture a use of `y` (module `Main`, line 2)."],
    );
    check(
        "y",
        "x$0 = 1\nf y = x",
        expect!["The local variable `y` would capture a use of `x` (module `Main`, line 2)."],
    );
    check("y", "f x$0 y = 0", expect!["`y` is already bound in the same place (module `Main`, line 1)."]);
    check(
        "y",
        "y = 1\nf x$0 = x + (\\y -> y) 1",
        expect![[r#"
        y = 1
        f y = y + (\y -> y) 1"#]],
    );
}

#[test]
fn a_clash_is_refused() {
    check("g", "f$0 = 1\ng = 2", expect!["`g` is already defined (module `Main`, line 2)."]);
    check(
        "map",
        "f$0 = 1\ng = f",
        expect!["`map` is already in scope, so it would be ambiguous (module `Main`, line 2)."],
    );
    check(
        "g",
        "-- file: A.hs\nmodule A where\nf$0 = 1\n-- file: B.hs\nmodule B where\nimport A\ng = 1\nh = g\n",
        expect!["A use of another `g` would become ambiguous (module `B`, line 4)."],
    );
}

#[test]
fn a_bad_name_is_refused() {
    for name in ["", "Big", "where", "a b", "M.x", "+", "x) + (y", "_", "1"] {
        let shown =
            with_cursor("f$0 = 1", |it| format!("{:?}", super::rename(it.db, it.files, it.file, it.offset, name)));
        assert!(shown.contains("cannot take the place of `f`"), "{name}: {shown}");
    }
    check(
        "->",
        "a <+$0> b = a",
        expect![
            "`->` cannot take the place of `<+>`: the name must be an operator that is not reserved and does not start with a colon."
        ],
    );
    check("(<|>)", "a <+$0> b = (<+>) a b", expect!["a <|> b = (<|>) a b"]);
}

#[test]
fn what_is_not_ours_to_change_is_refused() {
    check("x", "f = ma$0p", expect!["`map` belongs to the bundled library, so it cannot be renamed."]);
    check("x", "ma$0in = return ()", expect!["`main` is where the program starts, so it cannot be renamed."]);
    check(
        "x",
        "import Absent (g)\nf = g$0",
        expect!["`g` is defined where thunkscope cannot see it, so it cannot be renamed."],
    );
    check(
        "x",
        "f$0 = 1\ng = ) f",
        expect!["`f` also stands in code with a syntax error, where its meaning is not known (module `Main`, line 2)."],
    );
    check(
        "x",
        "{-# LANGUAGE CPP #-}\nf$0 = 1\n#if 0\ng = f\n#endif\n",
        expect![
            "`f` also stands in a branch that the preprocessor leaves out, where its meaning is not known (module `Main`, line 4)."
        ],
    );
}
