-- Reads a reference and writes back its successor.
module Main (main) where

import Control.Monad (replicateM_)
import Data.IORef
import System.Environment (getArgs)

serve :: IORef Int -> IO ()
serve served = do
  count <- readIORef served
  writeIORef served (count + 1)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  served <- newIORef 0
  replicateM_ n (serve served)
  readIORef served >>= print
