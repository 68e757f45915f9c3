-- The positions are summed on each step.
module Main (main) where

import System.Environment (getArgs)

advance :: Int -> [Double] -> [Double]
advance 0 positions = positions
advance k positions = if sum moved > 1e9 then moved else advance (k - 1) moved
  where moved = map (\x -> x * 0.5 + 1) positions

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (advance n [1, 2, 3])
