-- A loop in `IO` that carries a statistic to its end.
module Main (main) where

import Control.Monad (when)
import System.Environment (getArgs)

loop :: Int -> Int -> IO ()
loop 0 bytes = putStrLn ("read " ++ show bytes)
loop remaining bytes = do
  when (remaining == 50) (putStrLn "nearly done")
  loop (remaining - 1) (bytes + remaining `mod` 512)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  loop n 0
