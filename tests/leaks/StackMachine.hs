-- An interpreter whose stack holds unevaluated sums.
module Main (main) where

import System.Environment (getArgs)

data Instruction = Push Int | Add

execute :: [Instruction] -> [Int] -> [Int]
execute [] stack = stack
execute (Push x : rest) stack = execute rest (x : stack)
execute (Add : rest) (a : b : stack) = execute rest (a + b : stack)
execute (Add : _) _ = []

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (execute (concat [[Push x, Add] | x <- [1 .. n]]) [0])
