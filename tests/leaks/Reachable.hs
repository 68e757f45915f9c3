-- A worklist search that counts the nodes it visits, and returns the count in a pair.
module Main (main) where

import System.Environment (getArgs)

explore :: Int -> [Int] -> Int -> (Int, Bool)
explore _ [] seen = (seen, True)
explore limit (node : queue) seen
  | node >= limit = explore limit queue (seen + 1)
  | otherwise = explore limit (node + 1 : queue) (seen + 1)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (explore n [0] 0)
