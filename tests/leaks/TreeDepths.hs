-- A depth that is handed down a balanced tree.
module Main (main) where

import System.Environment (getArgs)

data Tree = Tip | Fork Tree Tree

grow :: Int -> Tree
grow size = if size <= 1 then Tip else Fork (grow (size `div` 2)) (grow (size - size `div` 2))

depths :: Int -> Tree -> [Int]
depths depth Tip = [depth]
depths depth (Fork left right) = depths (depth + 1) left ++ depths (depth + 1) right

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  mapM_ print (depths 0 (grow n))
