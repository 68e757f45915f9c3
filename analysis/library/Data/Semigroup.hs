{-# LANGUAGE GeneralizedNewtypeDeriving, DeriveTraversable #-}
{- INCOMPLETE -}
module Data.Semigroup
  ( Semigroup(..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault, Min(..),
    Max(..), First(..), Last(..), Dual(..), Endo(..), All(..), Any(..), Sum(..), Product(..), diff,
    cycle1, Arg(..), ArgMin, ArgMax
  ) where

import Data.Monoid hiding (First (..), Last (..))
import Thunkscope.Base

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent n x = if n <= 0 then error "stimesIdempotent: positive multiplier expected" else x

stimesIdempotentMonoid, mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid n x = if n == 0 then mempty else stimesIdempotent n x
mtimesDefault n x = if n == 0 then mempty else stimes n x

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

cycle1 :: Semigroup m => m -> m
cycle1 x = let loop = x <> loop in loop

newtype Min a = Min {getMin :: a}
  deriving (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where
  Min a <> Min b = Min (min a b)
  stimes n x = stimesIdempotent n x

newtype Max a = Max {getMax :: a}
  deriving (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Max a) where
  Max a <> Max b = Max (max a b)
  stimes n x = stimesIdempotent n x

newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)

instance Semigroup (First a) where
  First a <> First b = First (a)
  stimes n x = stimesIdempotent n x

newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)

instance Semigroup (Last a) where
  Last a <> Last b = Last (b)
  stimes n x = stimesIdempotent n x

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = Min maxBound

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = Max minBound

data Arg a b = Arg a b deriving (Show, Read, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg a _ == Arg b _ = a == b

instance Ord a => Ord (Arg a b) where
  compare (Arg a _) (Arg b _) = compare a b
  min x@(Arg a _) y@(Arg b _) = if a <= b then x else y
  max x@(Arg a _) y@(Arg b _) = if a >= b then x else y
