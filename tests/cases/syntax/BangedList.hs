{-# LANGUAGE BangPatterns, OverloadedLists, TypeFamilies #-}
module BangedList where

import GHC.Exts (IsList (..))

data Bag = Bag

instance IsList Bag where
  type Item Bag = Int
  fromList _ = Bag
  toList _ = 1 : mempty

-- GHC 9.0 drops this bang, and a compiler that keeps it demands the argument.
firstOf :: Bag -> Int
firstOf ![x] = x -- expect firstOf(Lω)
firstOf _ = 0

bound :: Bag -> Int
bound bag = let ![x] = bag in 5 -- expect bound(Lω)
