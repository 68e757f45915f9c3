-- A lazy `foldl` whose accumulator the optimiser finds strict.
module Main (main) where

import System.Environment (getArgs)

total :: [Int] -> Int
total = foldl (\sofar x -> sofar + x * x) 0

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (total [1 .. n])
