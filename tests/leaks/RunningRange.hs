-- A strict fold over a record with lazy fields.
module Main (main) where

import Data.List (foldl')
import System.Environment (getArgs)

data Range = Range {lowest :: Int, highest :: Int} deriving (Show)

widen :: Range -> Int -> Range
widen range x = range {lowest = min (lowest range) x, highest = max (highest range) x}

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' widen (Range maxBound minBound) [1 .. n])
