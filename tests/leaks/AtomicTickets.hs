-- `atomicModifyIORef` with a result that nobody reads.
module Main (main) where

import Control.Monad (forM_)
import Data.IORef
import System.Environment (getArgs)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  sold <- newIORef (0 :: Int)
  forM_ [1 .. n] $ \seats -> atomicModifyIORef sold (\total -> (total + seats, ()))
  readIORef sold >>= print
