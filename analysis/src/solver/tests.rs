//! Counts work on the kind of program whose summaries multiply: combinators through a stack of monads.

use std::fmt::Write;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::source::Database;
use crate::testing::{load, on_big_stack};
use crate::{facts, names};

const PARSERS: &str = r"{-# LANGUAGE RankNTypes #-}
module Main where

import Control.Monad
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State.Strict

newtype ParserT m a = ParserT
  (forall r. String -> (a -> String -> m r) -> (a -> String -> m r) -> (String -> m r) -> (String -> m r) -> m r)

instance Functor (ParserT m) where fmap = liftM
instance Applicative (ParserT m) where
  pure x = ParserT (\s _ empty _ _ -> empty x s)
  (<*>) = ap
instance Monad (ParserT m) where
  ParserT p >>= k = ParserT (\s moved empty late early ->
    p s (\x t -> case k x of ParserT q -> q t moved moved late late)
        (\x t -> case k x of ParserT q -> q t moved empty late early) late early)

orElse :: ParserT m a -> ParserT m a -> ParserT m a
orElse (ParserT p) (ParserT q) = ParserT (\s a b late early -> p s a b late (\_ -> q s a b late early))

several :: ParserT m a -> ParserT m [a]
several p = ((:) <$> p <*> several p) `orElse` pure []

effect :: Monad m => m a -> ParserT m a
effect action = ParserT (\s _ empty _ _ -> action >>= \x -> empty x s)

type App = StateT (Int, [String]) (ReaderT String (ExceptT String IO))

rule0 :: Int -> ParserT App Int
rule0 n = if n > 0 then effect (gets fst) else pure n

step0 :: Int -> App Int
step0 n = if n > 0 then gets fst else pure n
";

/// Each rule and each step gives a type of its own, as the rules of a real grammar do.
fn program(rules: usize) -> String {
    let mut text = PARSERS.to_owned();
    for (before, own) in (0..rules).zip(1..) {
        let previous = if before == 0 { "Int".to_owned() } else { format!("Node{before}") };
        _ = writeln!(
            text,
            "data Node{own} = Leaf{own} | Node{own} [{previous}] (Maybe {previous})
rule{own} :: Int -> ParserT App Node{own}
rule{own} n = do
  items <- several (rule{before} n)
  extra <- (Just <$> rule{before} 1) `orElse` pure Nothing
  effect (step{own} n) >> pure (Node{own} items extra)
step{own} :: Int -> App Node{own}
step{own} n = do
  items <- mapM step{before} [n .. 9]
  when (null items) $ throwError \"none\"
  Node{own} items . Just <$> step{before} n"
        );
    }
    text
}

fn summaries(rules: usize) -> usize {
    on_big_stack(|| {
        let count = Arc::new(AtomicUsize::new(0));
        let counter = Arc::clone(&count);
        let mut db = Database::observed(move |query| {
            let is_solved =
                ["strictness_summary(", "usage_summary(", "closure_summary("].iter().any(|it| query.starts_with(it));
            counter.fetch_add(is_solved.into(), Ordering::Relaxed);
        });
        let file = load(&mut db, &program(rules))[0];
        for binding in names::bindings(&db, file) {
            assert!(facts::facts(&db, *binding).analysed, "{binding:?}");
            facts::callees(&db, *binding);
        }
        count.load(Ordering::Relaxed)
    })
}

#[test]
fn a_new_type_in_monadic_code_costs_no_new_summaries_of_the_combinators() {
    let (few, more) = (summaries(4), summaries(14));
    // Each rule adds its own three bindings, and three pure combinators at its type, in strictness and in usage.
    // With a summary for each type that passes through a monad, it would add over 150.
    assert!(few > 0 && more - few <= 10 * 12, "{few} summaries, and then {more}");
}

#[test]
fn a_huge_action_tells_its_callers_only_what_it_matches() {
    let summary = |equations: usize| {
        let cases: String = (0..equations).map(|at| format!("act {at} x = print (x + {at})\n")).collect();
        let text = format!("act :: Int -> Int -> IO ()\n{cases}act _ x = print x\nuse n x = act n x\n");
        let found = crate::testing::summaries(&text, crate::strictness::print);
        found[found.find("use:").unwrap()..].to_owned()
    };
    let (small, huge) = (summary(3), summary(300));
    assert!(small.contains("⊥(n) ⊃") && small.contains("⊥(x) ⊃"), "{small}");
    assert!(huge.contains("⊥(n) ⊃") && !huge.contains("⊥(x)"), "{huge}");
}
