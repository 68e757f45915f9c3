-- `modify` over `IO`: the strict monad is not strict in its state.
module Main (main) where

import Control.Monad (forM_, when)
import Control.Monad.State.Strict
import System.Environment (getArgs)

play :: Int -> StateT Int IO ()
play turns = forM_ [1 .. turns] $ \turn -> do
  when (turn == 100) (lift (putStrLn "warmed up"))
  modify (+ turn)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  execStateT (play n) 0 >>= print
