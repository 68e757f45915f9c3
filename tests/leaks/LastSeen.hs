-- A lazy map whose values are overwritten.
module Main (main) where

import qualified Data.IntMap as IntMap
import System.Environment (getArgs)

record :: IntMap.IntMap Int -> [Int] -> IntMap.IntMap Int
record seen [] = seen
record seen (time : rest) = (record $! IntMap.insert (time `mod` 3) (time * 1000) seen) rest

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (record IntMap.empty [1 .. n])
