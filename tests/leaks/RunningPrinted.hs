-- Running totals that are printed as they come.
module Main (main) where

import System.Environment (getArgs)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  mapM_ print (scanl (+) 0 [1 .. n])
