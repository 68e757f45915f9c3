-- A reference that is read and written back, in a loop of the program's own.
module Main (main) where

import Data.IORef
import System.Environment (getArgs)

times :: Int -> IO () -> IO ()
times 0 _ = return ()
times k action = action >> times (k - 1) action

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  ref <- newIORef (1 :: Int)
  times n (readIORef ref >>= \old -> writeIORef ref (old * 3 `mod` 1009))
  readIORef ref >>= print
