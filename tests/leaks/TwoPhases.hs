-- Two functions hand their counters to each other.
module Main (main) where

import System.Environment (getArgs)

rising, falling :: Int -> Int -> [Int] -> (Int, Int)
rising ups downs [] = (ups, downs)
rising ups downs (x : xs) = falling (ups + x) downs xs
falling ups downs [] = (ups, downs)
falling ups downs (x : xs) = rising ups (downs + x) xs

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (rising 0 0 [1 .. n])
