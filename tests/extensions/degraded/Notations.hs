{-# LANGUAGE RecursiveDo, Arrows, ImplicitParams, ParallelListComp, MagicHash, UnboxedTuples #-}
module Notations where

import Control.Arrow
import GHC.Exts
knot = mdo { xs <- Just (1 : xs); pure (take 2 (xs :: [Int])) }
circuit :: Int -> Int
circuit = proc x -> do { y <- (+ 1) -< x; returnA -< y }
scaled :: (?scale :: Int) => Int -> Int
scaled n = n * ?scale
zipped xs ys = [(x, y) | x <- xs | y <- ys]
unboxed (I# n) = case (# n +# 1#, n #) of (# m, _ #) -> I# m

independent :: Bool -> Int
independent flag = if flag then 1 else 0
