-- A counter in `State` under `ReaderT`, with `get` and `put`.
module Main (main) where

import Control.Monad.Reader
import Control.Monad.State
import System.Environment (getArgs)

tick :: ReaderT Int (State Int) ()
tick = do
  step <- ask
  old <- get
  put (old + step)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (execState (runReaderT (replicateM_ n tick) 2) 0)
