-- Every state of `iterate` is looked at in turn.
module Main (main) where

import System.Environment (getArgs)

advance :: Int -> Int
advance seed = (seed * 1103515245 + 12345) `mod` 2147483648

evens :: Int -> Int
evens steps = length (filter even (take steps (iterate advance 1)))

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (evens n)
