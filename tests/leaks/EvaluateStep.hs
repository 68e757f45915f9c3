-- A loop in `IO` that evaluates each new value.
module Main (main) where

import Control.Exception (evaluate)
import System.Environment (getArgs)

loop :: Int -> Int -> IO Int
loop 0 acc = return acc
loop k acc = evaluate (acc + k) >>= loop (k - 1)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  loop n 0 >>= print
