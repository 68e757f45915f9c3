-- `foldM` in `Either` returns each sum unevaluated.
module Main (main) where

import Control.Monad (foldM)
import System.Environment (getArgs)

validatedSum :: [Int] -> Either String Int
validatedSum = foldM add 0
  where
    add total x
      | x < 0 = Left "negative entry"
      | otherwise = Right (total + x)

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (validatedSum [1 .. n])
