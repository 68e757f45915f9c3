-- `foldl'` with the monoid of pairs.
module Main (main) where

import Data.List (foldl')
import Data.Monoid (Sum (..))
import System.Environment (getArgs)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' (\acc x -> acc <> (Sum x, Sum (1 :: Int))) mempty [1 .. n])
