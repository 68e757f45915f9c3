-- Counts in a boxed mutable array.
module Main (main) where

import Control.Monad (forM_)
import Data.Array.IO
import System.Environment (getArgs)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  buckets <- newArray (0, 7) 0 :: IO (IOArray Int Int)
  forM_ [1 .. n] $ \x -> do
    count <- readArray buckets (x `mod` 8)
    writeArray buckets (x `mod` 8) (count + 1)
  getElems buckets >>= print
