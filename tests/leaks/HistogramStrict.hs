-- `fromListWith` of the strict map.
module Main (main) where

import qualified Data.Map.Strict as Map
import System.Environment (getArgs)

histogram :: [Int] -> Map.Map Int Int
histogram xs = Map.fromListWith (+) [(x `mod` 10, 1) | x <- xs]

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (histogram [1 .. n])
