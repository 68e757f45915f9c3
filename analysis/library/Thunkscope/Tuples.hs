{-# LANGUAGE NoImplicitPrelude #-}
-- | The instances for tuples of four or more. Nothing imports it: it is read when one is needed.
module Thunkscope.Tuples () where

import Data.Ix
import Thunkscope.Base
import Thunkscope.Read
import Thunkscope.Show

instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d) where
  (a, b, c, d) == (a', b', c', d') = a == a' && b == b' && c == c' && d == d'

instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d) where
  compare (a, b, c, d) (a', b', c', d') = compare a a' `thenBy` compare b b' `thenBy` compare c c'
    `thenBy` compare d d'

instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e) where
  (a, b, c, d, e) == (a', b', c', d', e') = a == a' && b == b' && c == c' && d == d' && e == e'

instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e) where
  compare (a, b, c, d, e) (a', b', c', d', e') = compare a a' `thenBy` compare b b' `thenBy`
    compare c c' `thenBy` compare d d' `thenBy` compare e e'

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f) where
  (a, b, c, d, e, f) == (a', b', c', d', e', f') = a == a' && b == b' && c == c' && d == d' &&
    e == e' && f == f'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f) where
  compare (a, b, c, d, e, f) (a', b', c', d', e', f') = compare a a' `thenBy` compare b b' `thenBy`
    compare c c' `thenBy` compare d d' `thenBy` compare e e' `thenBy` compare f f'

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g) where
  (a, b, c, d, e, f, g) == (a', b', c', d', e', f', g') = a == a' && b == b' && c == c' && d == d'
    && e == e' && f == f' && g == g'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g) where
  compare (a, b, c, d, e, f, g) (a', b', c', d', e', f', g') = compare a a' `thenBy` compare b b'
    `thenBy` compare c c' `thenBy` compare d d' `thenBy` compare e e' `thenBy` compare f f' `thenBy`
    compare g g'

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h) => Eq (a, b, c, d, e, f, g, h) where
  (a, b, c, d, e, f, g, h) == (a', b', c', d', e', f', g', h') = a == a' && b == b' && c == c' &&
    d == d' && e == e' && f == f' && g == g' && h == h'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h) =>
    Ord (a, b, c, d, e, f, g, h) where
  compare (a, b, c, d, e, f, g, h) (a', b', c', d', e', f', g', h') = compare a a' `thenBy`
    compare b b' `thenBy` compare c c' `thenBy` compare d d' `thenBy` compare e e' `thenBy`
    compare f f' `thenBy` compare g g' `thenBy` compare h h'

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i) =>
    Eq (a, b, c, d, e, f, g, h, i) where
  (a, b, c, d, e, f, g, h, i) == (a', b', c', d', e', f', g', h', i') = a == a' && b == b' &&
    c == c' && d == d' && e == e' && f == f' && g == g' && h == h' && i == i'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i) =>
    Ord (a, b, c, d, e, f, g, h, i) where
  compare (a, b, c, d, e, f, g, h, i) (a', b', c', d', e', f', g', h', i') = compare a a' `thenBy`
    compare b b' `thenBy` compare c c' `thenBy` compare d d' `thenBy` compare e e' `thenBy`
    compare f f' `thenBy` compare g g' `thenBy` compare h h' `thenBy` compare i i'

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j) =>
    Eq (a, b, c, d, e, f, g, h, i, j) where
  (a, b, c, d, e, f, g, h, i, j) == (a', b', c', d', e', f', g', h', i', j') = a == a' && b == b' &&
    c == c' && d == d' && e == e' && f == f' && g == g' && h == h' && i == i' && j == j'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j) =>
    Ord (a, b, c, d, e, f, g, h, i, j) where
  compare (a, b, c, d, e, f, g, h, i, j) (a', b', c', d', e', f', g', h', i', j') = compare a a'
    `thenBy` compare b b' `thenBy` compare c c' `thenBy` compare d d' `thenBy` compare e e' `thenBy`
    compare f f' `thenBy` compare g g' `thenBy` compare h h' `thenBy` compare i i' `thenBy`
    compare j j'

instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d) where
  minBound = (minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e) where
  minBound = (minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f) =>
    Bounded (a, b, c, d, e, f) where
  minBound = (minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g) =>
    Bounded (a, b, c, d, e, f, g) where
  minBound = (minBound, minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (a', b', c', d') = (a <> a', b <> b', c <> c', d <> d')
  stimes n (a, b, c, d) = (stimes n a, stimes n b, stimes n c, stimes n d)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e) =>
    Semigroup (a, b, c, d, e) where
  (a, b, c, d, e) <> (a', b', c', d', e') = (a <> a', b <> b', c <> c', d <> d', e <> e')
  stimes n (a, b, c, d, e) = (stimes n a, stimes n b, stimes n c, stimes n d, stimes n e)

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) rest = '(' : shows a (showsNext b (showsNext c (showsNext d
    (')' : rest))))

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) rest = '(' : shows a (showsNext b (showsNext c (showsNext d
    (showsNext e (')' : rest)))))

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) rest = '(' : shows a (showsNext b (showsNext c (showsNext d
    (showsNext e (showsNext f (')' : rest))))))

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) =>
    Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) rest = '(' : shows a (showsNext b (showsNext c (showsNext d
    (showsNext e (showsNext f (showsNext g (')' : rest)))))))

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h) =>
    Show (a, b, c, d, e, f, g, h) where
  showsPrec _ (a, b, c, d, e, f, g, h) rest = '(' : shows a (showsNext b (showsNext c (showsNext d
    (showsNext e (showsNext f (showsNext g (showsNext h (')' : rest))))))))

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i) =>
    Show (a, b, c, d, e, f, g, h, i) where
  showsPrec _ (a, b, c, d, e, f, g, h, i) rest = '(' : shows a (showsNext b (showsNext c
    (showsNext d (showsNext e (showsNext f (showsNext g (showsNext h (showsNext i
    (')' : rest)))))))))

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j) =>
    Show (a, b, c, d, e, f, g, h, i, j) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j) rest = '(' : shows a (showsNext b (showsNext c
    (showsNext d (showsNext e (showsNext f (showsNext g (showsNext h (showsNext i (showsNext j
    (')' : rest))))))))))

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readsPrec _ = readTuple (nextField (nextField (nextField (firstField (,,,)))))

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readsPrec _ = readTuple (nextField (nextField (nextField (nextField (firstField (,,,,))))))

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readsPrec _ = readTuple
    (nextField (nextField (nextField (nextField (nextField (firstField (,,,,,)))))))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) =>
    Read (a, b, c, d, e, f, g) where
  readsPrec _ = readTuple
    (nextField (nextField (nextField (nextField (nextField (nextField (firstField (,,,,,,))))))))

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range ((a0, b0, c0, d0), (a1, b1, c1, d1)) =
    [(a, b, c, d) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1),
      d <- range (d0, d1)]
  index ((a0, b0, c0, d0), (a1, b1, c1, d1)) (a, b, c, d) =
    index ((a0, b0, c0), (a1, b1, c1)) (a, b, c)
      * rangeSize (d0, d1) + index (d0, d1) d
  inRange ((a0, b0, c0, d0), (a1, b1, c1, d1)) (a, b, c, d) =
    inRange ((a0, b0, c0), (a1, b1, c1)) (a, b, c)
      && inRange (d0, d1) d

instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e) where
  range ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) =
    [(a, b, c, d, e) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1),
      d <- range (d0, d1), e <- range (e0, e1)]
  index ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) (a, b, c, d, e) =
    index ((a0, b0, c0, d0), (a1, b1, c1, d1)) (a, b, c, d)
      * rangeSize (e0, e1) + index (e0, e1) e
  inRange ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) (a, b, c, d, e) =
    inRange ((a0, b0, c0, d0), (a1, b1, c1, d1)) (a, b, c, d)
      && inRange (e0, e1) e

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f) where
  range ((a0, b0, c0, d0, e0, f0), (a1, b1, c1, d1, e1, f1)) =
    [(a, b, c, d, e, f) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1),
      d <- range (d0, d1), e <- range (e0, e1), f <- range (f0, f1)]
  index ((a0, b0, c0, d0, e0, f0), (a1, b1, c1, d1, e1, f1)) (a, b, c, d, e, f) =
    index ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) (a, b, c, d, e)
      * rangeSize (f0, f1) + index (f0, f1) f
  inRange ((a0, b0, c0, d0, e0, f0), (a1, b1, c1, d1, e1, f1)) (a, b, c, d, e, f) =
    inRange ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) (a, b, c, d, e)
      && inRange (f0, f1) f

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g) => Ix (a, b, c, d, e, f, g) where
  range ((a0, b0, c0, d0, e0, f0, g0), (a1, b1, c1, d1, e1, f1, g1)) =
    [(a, b, c, d, e, f, g) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1),
      d <- range (d0, d1), e <- range (e0, e1), f <- range (f0, f1), g <- range (g0, g1)]
  index ((a0, b0, c0, d0, e0, f0, g0), (a1, b1, c1, d1, e1, f1, g1)) (a, b, c, d, e, f, g) =
    index ((a0, b0, c0, d0, e0, f0), (a1, b1, c1, d1, e1, f1)) (a, b, c, d, e, f)
      * rangeSize (g0, g1) + index (g0, g1) g
  inRange ((a0, b0, c0, d0, e0, f0, g0), (a1, b1, c1, d1, e1, f1, g1)) (a, b, c, d, e, f, g) =
    inRange ((a0, b0, c0, d0, e0, f0), (a1, b1, c1, d1, e1, f1)) (a, b, c, d, e, f)
      && inRange (g0, g1) g
