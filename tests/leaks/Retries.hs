-- A counter that starts again at zero on most rounds.
module Main (main) where

import System.Environment (getArgs)

poll :: Int -> [Int] -> Maybe Int
poll failures [] = Just failures
poll failures (x : xs)
  | failures > 3 = Nothing
  | x `mod` 3 == 0 = poll (failures + 1) xs
  | otherwise = poll 0 xs

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (poll 0 [1 .. n])
