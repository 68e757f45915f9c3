-- Two parameters that trade places, so that each is tested in turn.
module Main (main) where

import System.Environment (getArgs)

chase :: Int -> Int -> Int -> Maybe Int
chase 0 a _ = Just a
chase k a b = if a < 0 then Nothing else chase (k - 1) b ((a + b) `mod` 1000003)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (chase n 0 1)
