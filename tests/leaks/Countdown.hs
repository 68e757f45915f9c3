-- The loop's test forces the state that `put` stores lazily.
module Main (main) where

import Control.Monad (unless)
import Control.Monad.State.Strict
import System.Environment (getArgs)

burn :: StateT Int IO ()
burn = do
  left <- get
  unless (left == 0) $ do
    put (left - 1)
    burn

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  execStateT burn n >>= print
