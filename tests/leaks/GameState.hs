-- `modify'` forces the record and not its fields.
module Main (main) where

import Control.Monad (unless)
import Control.Monad.State.Strict
import System.Environment (getArgs)

data Game = Game {fuel :: Int, distance :: Int} deriving (Show)

drive :: State Game ()
drive = do
  left <- gets fuel
  unless (left == 0) $ do
    modify' (\game -> game {fuel = left - 1, distance = distance game + left})
    drive

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (execState drive (Game n 0))
