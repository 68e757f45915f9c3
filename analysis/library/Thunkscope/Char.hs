{-# LANGUAGE NoImplicitPrelude #-}
-- | The character classes that showing, reading and @words@ need.
module Thunkscope.Char where

import Thunkscope.Base

-- The Unicode general category, numbered from 0 in the order Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No
-- Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn.
foreign import prim "charCategory" primCharCategory :: Char -> Int

between :: Int -> Int -> Int -> Bool
between low high n = n >= low && n <= high

isSpace, isDigit, isOctDigit, isHexDigit, isAlpha, isAlphaNum :: Char -> Bool
isSpace c = let n = ord c in
  n == 32 || between 9 13 n || n > 127 && primCharCategory (primIntToChar n) == 22
isDigit c = between 48 57 (ord c)
isOctDigit c = between 48 55 (ord c)
isHexDigit c = isDigit c || between 65 70 (ord c) || between 97 102 (ord c)
isAlpha c = primCharCategory c <= 4
isAlphaNum c = primCharCategory c <= 10

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - 48
  | isHexDigit c = ord c `rem` 32 + 9
  | otherwise = error ("Char.digitToInt: not a digit '" ++ c : "'")

-- The escape names of the code points 0 to 31.
controlNames :: [String]
controlNames =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO"
  , "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS"
  , "GS", "RS", "US" ]
