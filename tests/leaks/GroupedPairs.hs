-- The strict map forces each pair, and not its parts.
module Main (main) where

import Data.List (foldl')
import qualified Data.Map.Strict as Map
import System.Environment (getArgs)

summarise :: [Int] -> Map.Map Bool (Int, Int)
summarise = foldl' (\groups x -> Map.insertWith merge (even x) (x, 1) groups) Map.empty
  where
    merge (x, one) (total, count) = (total + x, count + one)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (summarise [1 .. n])
