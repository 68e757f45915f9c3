-- The best candidate so far, kept in a `Maybe`.
module Main (main) where

import Data.List (foldl')
import System.Environment (getArgs)

better :: Maybe Int -> Int -> Maybe Int
better best x = Just (maybe x (max x) best)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' better Nothing [x * 7 `mod` 1000003 | x <- [1 .. n]])
