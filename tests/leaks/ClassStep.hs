-- A step that comes from a class, on a type with a lazy field.
module Main (main) where

import Data.List (foldl')
import System.Environment (getArgs)

class Accumulator a where
  feed :: a -> Int -> a

data Mean = Empty | Mean Int Int deriving Show

instance Accumulator Mean where
  feed Empty x = Mean x 1
  feed (Mean total count) x = Mean (total + x) (count + 1)

summarise :: Accumulator a => a -> [Int] -> a
summarise = foldl' feed

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (summarise Empty [1 .. n])
