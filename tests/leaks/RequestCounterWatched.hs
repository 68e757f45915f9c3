-- The count is tested after each request.
module Main (main) where

import Control.Monad (replicateM_, when)
import Data.IORef
import System.Environment (getArgs)

serve :: IORef Int -> IO ()
serve served = do
  modifyIORef served (+ 1)
  count <- readIORef served
  when (count == 1000) (putStrLn "a thousand served")

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  served <- newIORef 0
  replicateM_ n (serve served)
  readIORef served >>= print
