-- `modifySTRef` in a loop.
module Main (main) where

import Control.Monad.ST
import Data.STRef
import System.Environment (getArgs)

checksum :: [Int] -> Int
checksum xs = runST $ do
  hash <- newSTRef 7
  mapM_ (\x -> modifySTRef hash (\h -> (h * 31 + x) `mod` 65521)) xs
  readSTRef hash

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (checksum [1 .. n])
