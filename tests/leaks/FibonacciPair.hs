-- A pair that is stepped under a strict counter.
module Main (main) where

import System.Environment (getArgs)

fibonacci :: Int -> (Int, Int) -> (Int, Int)
fibonacci 0 pair = pair
fibonacci k (a, b) = fibonacci (k - 1) (b, (a + b) `mod` 1000003)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (fibonacci n (0, 1))
