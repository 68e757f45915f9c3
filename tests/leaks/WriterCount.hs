-- `tell` in the strict `Writer`.
module Main (main) where

import Control.Monad.Writer.Strict
import System.Environment (getArgs)

countDown :: Int -> Writer (Sum Int) ()
countDown 0 = return ()
countDown k = tell (Sum k) >> countDown (k - 1)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (execWriter (countDown n))
