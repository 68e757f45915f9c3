-- A strict fold forces the `Just` but not what is in it.
module Main (main) where

import Data.List (foldl')
import System.Environment (getArgs)

add :: Maybe Integer -> Int -> Maybe Integer
add Nothing x = Just (toInteger x)
add (Just total) x = Just (total + toInteger x)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' add Nothing [1 .. n])
