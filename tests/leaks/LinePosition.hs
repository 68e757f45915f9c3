-- A scanner that carries a position for an error message that is seldom needed.
module Main (main) where

import System.Environment (getArgs)

data Position = Position Int Int deriving Show

scan :: Position -> String -> Maybe Position
scan _ [] = Nothing
scan at ('!' : _) = Just at
scan (Position line _) ('\n' : rest) = scan (Position (line + 1) 0) rest
scan (Position line column) (_ : rest) = scan (Position line (column + 1)) rest

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (scan (Position 1 0) (replicate n 'x' ++ "!"))
