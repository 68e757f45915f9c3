{-# LANGUAGE BangPatterns #-}
-- The bang reaches the pair and not its parts.
module Main (main) where

import System.Environment (getArgs)

moments :: [Double] -> (Double, Double)
moments = go (0, 0)
  where
    go !sums [] = sums
    go !(first, second) (x : xs) = go (first + x, second + x * x) xs

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (moments (map fromIntegral [1 .. n]))
