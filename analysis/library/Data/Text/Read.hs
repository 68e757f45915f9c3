{- INTERFACE -}
module Data.Text.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Data.Text (Text)

type Reader a = Text -> Either String (a, Text)

{- STRICTNESS decimal : S -}
decimal :: Integral a => Reader a

{- STRICTNESS hexadecimal : S -}
hexadecimal :: Integral a => Reader a

signed :: Num a => Reader a -> Reader a

rational :: Fractional a => Reader a

double :: Reader Double
