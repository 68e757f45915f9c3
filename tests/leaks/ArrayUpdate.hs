-- A boxed array that is updated from its own elements.
module Main (main) where

import Data.Array
import Data.List (foldl')
import System.Environment (getArgs)

record :: Array Int Int -> Int -> Array Int Int
record counts x = let bin = x `mod` 4 in counts // [(bin, counts ! bin + x)]

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' record (listArray (0, 3) (repeat 0)) [1 .. n])
