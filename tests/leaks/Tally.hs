-- The strict `Writer` never forces its log.
module Main (main) where

import Control.Monad.Writer.Strict
import System.Environment (getArgs)

weigh :: [Int] -> Writer (Sum Int) ()
weigh = mapM_ (tell . Sum)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (runWriter (weigh [1 .. n]))
