-- What the tests of both editors open. The signature is wrong: `x` is lazy.
module Sample where

{- STRICTNESS pick : S -> S -> L -}
pick :: Bool -> Int -> Int -> Int
pick c x y = if c then x else y

double :: Int -> Int
double n = n
