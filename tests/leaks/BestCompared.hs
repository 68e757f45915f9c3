-- The best candidate so far, chosen by a comparison.
module Main (main) where

import Data.List (foldl')
import System.Environment (getArgs)

better :: Maybe Int -> Int -> Maybe Int
better (Just best) x | best >= x = Just best
better _ x = Just x

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' better Nothing [x * 7 `mod` 1000003 | x <- [1 .. n]])
