-- `deepseq` reaches the parts.
module Main (main) where

import Control.DeepSeq (deepseq)
import System.Environment (getArgs)

moments :: [Double] -> (Double, Double)
moments = go (0, 0)
  where
    go sums [] = sums
    go sums@(first, second) (x : xs) = sums `deepseq` go (first + x, second + x * x) xs

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (moments (map fromIntegral [1 .. n]))
