-- A total that is threaded through a balanced tree, inside `Either`.
module Main (main) where

import System.Environment (getArgs)

data Tree = Tip | Fork Tree Int Tree

grow :: Int -> Int -> Tree
grow low high
  | low > high = Tip
  | otherwise = let middle = (low + high) `div` 2 in Fork (grow low (middle - 1)) middle (grow (middle + 1) high)

{-# NOINLINE total #-}
total :: Int -> Tree -> Either String Int
total acc Tip = Right acc
total acc (Fork left x right)
  | x < 0 = Left "negative"
  | otherwise = total (acc + x) left >>= \soFar -> total soFar right

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (total 0 (grow 1 n))
