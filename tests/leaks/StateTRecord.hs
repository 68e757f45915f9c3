-- A record in `StateT` over `IO`, updated with `modify'`.
module Main (main) where

import Control.Monad.State.Strict
import System.Environment (getArgs)

data Stats = Stats {lineCount :: Int, longest :: Int} deriving Show

note :: Int -> StateT Stats IO ()
note size = modify' (\stats -> stats {lineCount = lineCount stats + 1, longest = max size (longest stats)})

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  execStateT (mapM_ note [1 .. n]) (Stats 0 0) >>= print
