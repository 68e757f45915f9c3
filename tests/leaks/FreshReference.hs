-- Each round changes a reference of its own.
module Main (main) where

import Control.Monad (forM_)
import Data.IORef
import System.Environment (getArgs)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  latest <- newIORef 0
  forM_ [1 .. n] $ \seats -> do
    basket <- newIORef (0 :: Int)
    modifyIORef basket (+ seats)
    modifyIORef basket (* 2)
    readIORef basket >>= writeIORef latest
  readIORef latest >>= print
