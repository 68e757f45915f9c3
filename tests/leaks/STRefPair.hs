-- `modifySTRef'` on a pair.
module Main (main) where

import Control.Monad (forM_)
import Control.Monad.ST
import Data.STRef
import System.Environment (getArgs)

moments :: Int -> (Int, Int)
moments size = runST $ do
  ref <- newSTRef (0, 0)
  forM_ [1 .. size] $ \x -> modifySTRef' ref (\(s, q) -> (s + x, q + x * x))
  readSTRef ref

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (moments n)
