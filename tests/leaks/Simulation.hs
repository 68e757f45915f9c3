-- Indexing into `iterate` skips the states in between.
module Main (main) where

import System.Environment (getArgs)

advance :: Int -> Int
advance seed = (seed * 1103515245 + 12345) `mod` 2147483648

after :: Int -> Int
after steps = iterate advance 1 !! steps

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (after n)
