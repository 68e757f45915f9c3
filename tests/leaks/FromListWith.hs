-- `fromListWith` of the lazy `Map`, with few keys.
module Main (main) where

import qualified Data.Map as Map
import System.Environment (getArgs)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (Map.fromListWith (+) [(x `mod` 5, x) | x <- [1 .. n]])
