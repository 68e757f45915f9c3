-- A pair that `force` evaluates on each round.
module Main (main) where

import Control.DeepSeq (force)
import Data.List (foldl')
import System.Environment (getArgs)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' (\(s, c) x -> force (s + x, c + 1)) (0, 0 :: Int) [1 .. n])
