-- A counter in a lazily produced list, whose consumer reads each number.
module Main (main) where

import System.Environment (getArgs)

number :: Int -> [a] -> [(Int, a)]
number _ [] = []
number next (x : xs) = (next, x) : number (next + 1) xs

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (length [() | (at, x) <- number 0 [1 .. n], at < x])
