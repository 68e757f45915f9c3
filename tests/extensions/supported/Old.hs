{-# LANGUAGE Haskell98 #-}
module Old where

data Eq a => Set a = Set [a]
factorial 0 = 1
factorial (n + 1) = (n + 1) * factorial n
a ~ b = a - b
a ! b = a ~ b
static pattern family role = pattern + family + role
