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
        expect![[]],
    );
}

#[test]
fn a_local_function_with_its_signatures() {
    check(
        "loop",
        "go = 1\nf = g$0o 1\n where\n  go :: Int -> Int\n  {- STRICTNESS go : S -}\n  go 0 = 0\n  go n = go 0\n",
        expect![[]],
    );
}

#[test]
fn a_type_leaves_its_constructor() {
    let program = "module M (T (T)) where\ndata T = T\nf :: T -> T\nf T = T\n";
    check("U", &program.replace("data T", "data T$0"), expect![[]]);
    check("U", &program.replace("f T", "f T$0"), expect![[]]);
}

#[test]
fn puns_and_wildcards_are_written_out() {
    let program = "{-# LANGUAGE RecordWildCards, NamedFieldPuns #-}\ndata R = R { a :: Int }\n\
                   f R {a} = R {a}\ng R {..} = a\nh R {..} = 0\ni a = R {..}\nj r = r { a = a r }\n";
    check("b", &program.replace("{ a ::", "{ a$0 ::"), expect![[]]);
    check("b", &program.replace("} = a\n", "} = a$0\n").replace("f R {a} = R {a}\n", ""), expect![[]]);
}

#[test]
fn blocks_that_start_after_the_name_move_with_it() {
    let program = "run$0 x = do print x\n           case x of 1 -> run 2\n                     _ -> do run 1\n                             run 3\n  where y = 1\n";
    check("r", program, expect![[]]);
    check("runAll", program, expect![[]]);
    check("ab", "abcd$0 = do print 1\n\t  print 2\n", expect![[]]);
}

#[test]
fn a_capture_is_refused() {
    check("y", "f x$0 = \\y -> x + y", expect![[]]);
    check("y", "y = 1\nf x$0 = x + y", expect![[]]);
    check("y", "x$0 = 1\nf y = x", expect![[]]);
    check("y", "f x$0 y = 0", expect![[]]);
    check("y", "y = 1\nf x$0 = x + (\\y -> y) 1", expect![[]]);
}

#[test]
fn a_clash_is_refused() {
    check("g", "f$0 = 1\ng = 2", expect![[]]);
    check("map", "f$0 = 1\ng = f", expect![[]]);
    check(
        "g",
        "-- file: A.hs\nmodule A where\nf$0 = 1\n-- file: B.hs\nmodule B where\nimport A\ng = 1\nh = g\n",
        expect![[]],
    );
}

#[test]
fn a_bad_name_is_refused() {
    for name in ["", "Big", "where", "a b", "M.x", "+", "x) + (y", "_", "1"] {
        let shown =
            with_cursor("f$0 = 1", |it| format!("{:?}", super::rename(it.db, it.files, it.file, it.offset, name)));
        assert!(shown.contains("cannot take the place of `f`"), "{name}: {shown}");
    }
    check("->", "a <+$0> b = a", expect![[]]);
    check("(<|>)", "a <+$0> b = (<+>) a b", expect![[]]);
}

#[test]
fn what_is_not_ours_to_change_is_refused() {
    check("x", "f = ma$0p", expect![[]]);
    check("x", "ma$0in = return ()", expect![[]]);
    check("x", "import Absent (g)\nf = g$0", expect![[]]);
    check("x", "f$0 = 1\ng = ) f", expect![[]]);
    check("x", "{-# LANGUAGE CPP #-}\nf$0 = 1\n#if 0\ng = f\n#endif\n", expect![[]]);
}
