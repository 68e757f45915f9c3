-- What is in the `Just` is replaced, not built on.
module Main (main) where

import Data.List (foldl')
import System.Environment (getArgs)

latest :: Maybe Integer -> Int -> Maybe Integer
latest Nothing x = Just (toInteger x)
latest (Just old) x = if even x then Just (toInteger x * 2) else Just old

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' latest Nothing [1 .. n])
