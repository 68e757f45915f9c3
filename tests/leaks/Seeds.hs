-- A generator whose seed is threaded through `State` and tested on each draw.
module Main (main) where

import Control.Monad.State.Strict
import System.Environment (getArgs)

draw :: StateT Int IO ()
draw = do
  seed <- gets (\old -> (old * 1103515245 + 12345) `mod` 2147483648)
  put seed
  when (seed == 0) (lift (putStrLn "zero"))

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  execStateT (replicateM_ n draw) 1 >>= print
