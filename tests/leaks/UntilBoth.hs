-- `until` on a pair whose test looks at both halves.
module Main (main) where

import System.Environment (getArgs)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (until (\(i, acc) -> acc < 0 || i >= n) (\(i, acc) -> (i + 1, acc + i)) (0, 0 :: Int))
