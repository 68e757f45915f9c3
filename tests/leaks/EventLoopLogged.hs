-- The statistic is written out on every round.
module Main (main) where

import System.Environment (getArgs)
import System.IO

loop :: Int -> Int -> IO ()
loop 0 _ = hFlush stdout
loop remaining bytes = do
  putStrLn ("read " ++ show bytes)
  loop (remaining - 1) (bytes + remaining `mod` 512)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  loop n 0
