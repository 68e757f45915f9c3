-- `adjust` of the lazy `IntMap`, in a loop that forces the map.
module Main (main) where

import qualified Data.IntMap as IntMap
import System.Environment (getArgs)

post :: IntMap.IntMap Int -> [Int] -> IntMap.IntMap Int
post accounts [] = accounts
post accounts (amount : rest) = (post $! IntMap.adjust (+ amount) (amount `mod` 3) accounts) rest

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (post (IntMap.fromList [(0, 0), (1, 0), (2, 0)]) [1 .. n])
