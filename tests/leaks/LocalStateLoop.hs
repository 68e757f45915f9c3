-- `modify` in a local loop of the program's own, which GHC does not fuse as it does `mapM_`.
module Main (main) where

import Control.Monad.State.Strict
import System.Environment (getArgs)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
      go 0 = return ()
      go k = modify (+ k) >> go (k - 1)
  print (execState (go n) 0)
