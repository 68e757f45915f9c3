{-# LANGUAGE BangPatterns #-}
-- | What the fixed-width numbers of Data.Int and Data.Word share.
module Thunkscope.Sized
  ( boundedEnumFromThen, bothForced, checkedToEnum, readsWrapped, rotateLow
  ) where

import Data.Bits
import Thunkscope.Base

bothForced :: (a -> b) -> (a, a) -> (b, b)
bothForced f (q, r) = let { !a = f q; !b = f r } in (a, b)

checkedToEnum :: Integral a => Int -> a
checkedToEnum n = let x = fromIntegral n in
  if fromIntegral x == n then x else error ("Enum.toEnum: " ++ show n ++ " is out of range")

readsWrapped :: Num a => Int -> ReadS a
readsWrapped d text = [(fromInteger n, rest) | (n, rest) <- readsPrec d text]

-- Rotates the low bits to the left. The caller drops those above the width.
rotateLow :: Int -> Int -> Int -> Int
rotateLow width x n = shiftL low k .|. shiftR low (width - k)
  where
    low = x .&. (bit width - 1)
    k = n `mod` width
