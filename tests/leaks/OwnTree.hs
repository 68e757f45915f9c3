-- A search tree of the program's own, with lazy values.
module Main (main) where

import Data.List (foldl')
import System.Environment (getArgs)

data Tree = Leaf | Node !Tree !Int Int !Tree deriving (Show)

upsert :: (Int -> Int) -> Int -> Tree -> Tree
upsert change key Leaf = Node Leaf key (change 0) Leaf
upsert change key (Node left here value right)
  | key < here = Node (upsert change key left) here value right
  | key > here = Node left here value (upsert change key right)
  | otherwise = Node left here (change value) right

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' (\tree x -> upsert (+ x) (x `mod` 4) tree) Leaf [1 .. n])
