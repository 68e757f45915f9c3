-- A total that one guard forces on every thousandth round.
module Main (main) where

import System.Environment (getArgs)

{-# NOINLINE total #-}
total :: Int -> Int -> Maybe Int
total 0 acc = Just acc
total i acc
  | i `mod` 1000 == 0 = acc `seq` total (i - 1) (acc + i)
  | otherwise = total (i - 1) (acc + i)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (total n 0)
