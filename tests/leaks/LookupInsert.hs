-- Reads a count from a lazy map and stores its successor.
module Main (main) where

import Data.List (foldl')
import qualified Data.Map as Map
import System.Environment (getArgs)

see :: Map.Map Int Int -> Int -> Map.Map Int Int
see counts key = case Map.lookup key counts of
  Nothing -> Map.insert key 1 counts
  Just count -> Map.insert key (count + 1) counts

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' see Map.empty (map (`mod` 5) [1 .. n]))
