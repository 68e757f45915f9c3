{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{- INCOMPLETE -}
module Numeric.Natural (Natural) where

import Control.Exception (ArithException (Underflow), throw)
import Data.Ix (Ix)

newtype Natural = Natural Integer deriving (Eq, Ord, Ix, Real, Integral)

natural :: Integer -> Natural
natural n = if n < 0 then throw Underflow else Natural n

instance Num Natural where
  Natural a + Natural b = Natural (a + b)
  Natural a - Natural b = natural (a - b)
  Natural a * Natural b = Natural (a * b)
  abs n = n
  signum (Natural a) = Natural (signum a)
  fromInteger n = natural n

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum n = natural (toInteger n)
  fromEnum (Natural a) = fromEnum a
  enumFrom (Natural a) = map Natural [a ..]
  enumFromThen (Natural a) (Natural b) = map Natural (if b < a then [a, b .. 0] else [a, b ..])
  enumFromTo (Natural a) (Natural z) = map Natural [a .. z]
  enumFromThenTo (Natural a) (Natural b) (Natural z) = map Natural [a, b .. z]

instance Show Natural where
  showsPrec d (Natural a) rest = showsPrec d a rest

instance Read Natural where
  readsPrec d text = [(Natural n, rest) | (n, rest) <- readsPrec d text, n >= 0]
