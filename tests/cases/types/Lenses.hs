{-# LANGUAGE RankNTypes #-}
module Lenses where

import Data.Coerce
import Data.Functor.Const
import Data.Functor.Identity

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

lens :: (s -> a) -> (s -> a -> s) -> Lens s a
lens get put f s = put s <$> f (get s)

view :: ((a -> Const a a) -> s -> Const a s) -> s -> a
view l = coerce (l Const)

set :: ((a -> Identity a) -> s -> Identity s) -> a -> s -> s
set l a = coerce (l (\_ -> Identity a))

data Point = Point {_x :: Int, _y :: Int}
data Line = Line {_from :: Point, _to :: Point}

x :: Lens Point Int
x = lens _x (\p v -> p {_x = v})

from :: Lens Line Point
from = lens _from (\l v -> l {_from = v})

viewed :: Int -> Int -> Int
viewed a b = view x (Point a b) -- expect viewed(S1, L0)

replaced :: Int -> Point -> Int
replaced v p = _x (set x v p) -- expect replaced(S1, S1)

composed :: Line -> Int
composed l = view (from . x) l -- expect composed(S1)

-- A parameter of higher rank that is used at one instance.
peek :: Lens s a -> s -> a
peek l s = getConst (l Const s)

over :: Lens s a -> (a -> a) -> s -> s
over l f = runIdentity #. l (Identity #. f)

replace :: Lens s a -> a -> s -> s
replace l a = over l (const a)

(#.) :: Coercible c b => (b -> c) -> (a -> b) -> a -> c
(#.) _ = coerce

peeked :: Int -> Int -> Int
peeked a b = peek x (Point a b) -- expect peeked(S1, L0)

bumped :: Int -> Point -> Int
bumped v p = _x (over x (+ v) p) -- expect bumped(S1, S?)

passedOn :: Int -> Point -> Int
passedOn v p = _x (replace x v p) -- expect passedOn(S1, S?)

nested :: Int -> Line -> Line
nested v l = replace (from . x) v l -- expect nested(L?, S?)

-- At `Identity` the lens does not look at its record, and at `Maybe` it does.
lazyPair :: Lens (a, b) a
lazyPair f ~(a, b) = fmap (\c -> (c, b)) (f a)

twoWays :: Bool -> Lens s Int -> s -> ()
twoWays c l s = if c then l (\n -> n `seq` Just n) s `seq` () else l Identity s `seq` ()

either' :: Bool -> (Int, Int) -> ()
either' c p = twoWays c lazyPair p -- expect either'(S1, L?)

type Optic s t a b = forall f. Functor f => (a -> f b) -> s -> f t
type Simple f s a = f s s a a

-- A polymorphic synonym may be given to another without its arguments.
second :: Simple Optic (a, b) b
second f (a, b) = fmap (\c -> (a, c)) (f b)
