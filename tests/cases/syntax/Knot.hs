{-# LANGUAGE RecordWildCards, RecursiveDo #-}
module Knot where

data Point = Point {across :: Int}

-- This wildcard binds nothing in the block, so `seq` is the Prelude's.
tied :: Point -> Int -> Maybe Int
tied p n = mdo -- expect tied(L?, S?)
  x <- n `seq` Just (case p of Point {..} -> across)
  Just x
