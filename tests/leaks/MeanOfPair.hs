-- Both parts of the lazy pair are needed at once, so the optimiser unboxes them.
module Main (main) where

import Data.List (foldl')
import System.Environment (getArgs)

mean :: [Double] -> Double
mean xs = total / count
  where
    (total, count) = foldl' (\(t, c) x -> (t + x, c + 1)) (0, 0) xs

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (mean (map fromIntegral [1 .. n]))
