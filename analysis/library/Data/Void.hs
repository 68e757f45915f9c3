{-# LANGUAGE EmptyCase #-}
module Data.Void (Void, absurd, vacuous) where

import Thunkscope.Exception

data Void

absurd :: Void -> a
absurd v = v `seq` error "absurd"

vacuous :: Functor f => f Void -> f a
vacuous m = fmap absurd m

instance Eq Void where
  _ == _ = True

instance Ord Void where
  compare _ _ = EQ

instance Show Void where
  showsPrec _ v = absurd v

instance Read Void where
  readsPrec _ _ = []

instance Semigroup Void where
  v <> _ = v

instance Exception Void
