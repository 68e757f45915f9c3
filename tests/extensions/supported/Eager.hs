{-# LANGUAGE Strict #-}
module Eager where

data Pair = Pair Int ~Int
pick a ~b = let c = a + b; ~d = b in Pair c d
