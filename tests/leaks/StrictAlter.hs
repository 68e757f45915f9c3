-- `alter` on a strict `IntMap`.
module Main (main) where

import qualified Data.IntMap.Strict as IntMap
import Data.List (foldl')
import System.Environment (getArgs)

bump :: IntMap.IntMap Int -> Int -> IntMap.IntMap Int
bump counts x = IntMap.alter (Just . maybe x (+ x)) (x `mod` 8) counts

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (foldl' bump IntMap.empty [1 .. n])
