-- The guard compares the accumulator on every round.
module Main (main) where

import System.Environment (getArgs)

spend :: Int -> [Int] -> Int
spend total [] = total
spend total (cost : costs)
  | total + cost < 0 = -1
  | otherwise = spend (total + cost) costs

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (spend 0 [1 .. n])
