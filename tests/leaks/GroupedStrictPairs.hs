-- The values of the strict map have strict fields.
module Main (main) where

import Data.List (foldl')
import qualified Data.Map.Strict as Map
import System.Environment (getArgs)

data Group = Group !Int !Int deriving (Show)

summarise :: [Int] -> Map.Map Bool Group
summarise = foldl' (\groups x -> Map.insertWith merge (even x) (Group x 1) groups) Map.empty
  where
    merge (Group x one) (Group total count) = Group (total + x) (count + one)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (summarise [1 .. n])
