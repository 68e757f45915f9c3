{-# LANGUAGE GeneralizedNewtypeDeriving #-}
module Data.Functor.Identity (Identity(..)) where

import Data.Ix
import Thunkscope.Base
import Thunkscope.Foldable
import Thunkscope.Read
import Thunkscope.Show

newtype Identity a = Identity {runIdentity :: a}
  deriving ( Eq, Ord, Bounded, Ix, Semigroup, Monoid, IsString, Enum, Num, Real, Integral
           , Fractional, Floating, RealFrac, RealFloat )

instance Show a => Show (Identity a) where
  showsPrec d (Identity a) rest = showsUnary "Identity" d a rest

instance Read a => Read (Identity a) where
  readsPrec d text = readUnary "Identity" Identity d text

instance Functor Identity where
  fmap f (Identity a) = Identity (f a)

instance Applicative Identity where
  pure a = Identity a
  Identity f <*> Identity a = Identity (f a)

instance Monad Identity where
  Identity a >>= k = k a

instance Foldable Identity where
  foldMap f (Identity a) = f a
  foldr f z (Identity a) = f a z
  foldl' f z (Identity a) = f z a
  foldr' f z (Identity a) = f a z
  sum (Identity a) = a
  product (Identity a) = a

instance Traversable Identity where
  traverse f (Identity a) = fmap Identity (f a)
