-- `foldM` in `IO` with a pair of totals.
module Main (main) where

import Control.Monad (foldM, when)
import System.Environment (getArgs)

step :: (Int, Int) -> Int -> IO (Int, Int)
step (evens, odds) x = do
  when (x < 0) (putStrLn "negative")
  return (if even x then (evens + x, odds) else (evens, odds + x))

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  foldM step (0, 0) [1 .. n] >>= print
