-- `modifyMVar_` that returns the sum unevaluated.
module Main (main) where

import Control.Concurrent.MVar
import Control.Monad (forM_)
import System.Environment (getArgs)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  counter <- newMVar (0 :: Int)
  forM_ [1 .. n] $ \x -> modifyMVar_ counter (\old -> return (old + x))
  readMVar counter >>= print
