module Main (main) where

import Machine
import Stack

limit = 10

program :: Int -> [Op]
program n = [Push n, Block [Apply (repeatedly (* 2) limit) | isEven n]]

outcome :: Int -> Int
outcome n = let ops = program n in maybe (cost ops) total (run ops empty)

main :: IO ()
main = mapM_ (print . outcome) [1 .. limit]
