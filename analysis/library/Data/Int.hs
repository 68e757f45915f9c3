{-# LANGUAGE GeneralizedNewtypeDeriving #-}
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Data.Bits
import Data.Ix
import Thunkscope.Sized

newtype Int64 = Int64 Int
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Show Int64 where
  showsPrec d (Int64 n) rest = showsPrec d n rest

instance Read Int64 where
  readsPrec d text = readsWrapped d text

newtype Int8 = Int8 Int deriving (Eq, Ord, Ix, Real)

instance Bounded Int8 where { minBound = Int8 (negate 128); maxBound = Int8 127 }

toInt8 :: Int -> Int8
toInt8 n = Int8 (shiftR (shiftL n 56) 56)

instance Num Int8 where
  Int8 a + Int8 b = toInt8 (a + b)
  Int8 a - Int8 b = toInt8 (a - b)
  Int8 a * Int8 b = toInt8 (a * b)
  abs (Int8 a) = toInt8 (abs a)
  signum (Int8 a) = Int8 (signum a)
  fromInteger n = toInt8 (fromInteger n)

instance Enum Int8 where
  toEnum n = checkedToEnum n
  fromEnum (Int8 a) = a
  enumFrom a = enumFromTo a maxBound
  enumFromThen a b = boundedEnumFromThen a b

instance Integral Int8 where
  quotRem (Int8 a) (Int8 b) = bothForced toInt8 (quotRem a b)
  divMod (Int8 a) (Int8 b) = bothForced toInt8 (divMod a b)
  toInteger (Int8 a) = toInteger a

instance Bits Int8 where
  Int8 a .&. Int8 b = Int8 (a .&. b)
  Int8 a .|. Int8 b = Int8 (a .|. b)
  Int8 a `xor` Int8 b = Int8 (a `xor` b)
  complement (Int8 a) = toInt8 (complement a)
  shiftL (Int8 a) n = toInt8 (shiftL a n)
  shiftR (Int8 a) n = Int8 (shiftR a n)
  rotate (Int8 a) n = toInt8 (rotateLow 8 a n)
  bit n = toInt8 (bit n)
  testBit a n = testBitDefault a n
  popCount a = popCountDefault a
  bitSizeMaybe _ = Just 8
  isSigned _ = True

instance FiniteBits Int8 where
  finiteBitSize _ = 8

instance Show Int8 where
  showsPrec d (Int8 a) rest = showsPrec d a rest

instance Read Int8 where
  readsPrec d text = readsWrapped d text

newtype Int16 = Int16 Int deriving (Eq, Ord, Ix, Real)

instance Bounded Int16 where { minBound = Int16 (negate 32768); maxBound = Int16 32767 }

toInt16 :: Int -> Int16
toInt16 n = Int16 (shiftR (shiftL n 48) 48)

instance Num Int16 where
  Int16 a + Int16 b = toInt16 (a + b)
  Int16 a - Int16 b = toInt16 (a - b)
  Int16 a * Int16 b = toInt16 (a * b)
  abs (Int16 a) = toInt16 (abs a)
  signum (Int16 a) = Int16 (signum a)
  fromInteger n = toInt16 (fromInteger n)

instance Enum Int16 where
  toEnum n = checkedToEnum n
  fromEnum (Int16 a) = a
  enumFrom a = enumFromTo a maxBound
  enumFromThen a b = boundedEnumFromThen a b

instance Integral Int16 where
  quotRem (Int16 a) (Int16 b) = bothForced toInt16 (quotRem a b)
  divMod (Int16 a) (Int16 b) = bothForced toInt16 (divMod a b)
  toInteger (Int16 a) = toInteger a

instance Bits Int16 where
  Int16 a .&. Int16 b = Int16 (a .&. b)
  Int16 a .|. Int16 b = Int16 (a .|. b)
  Int16 a `xor` Int16 b = Int16 (a `xor` b)
  complement (Int16 a) = toInt16 (complement a)
  shiftL (Int16 a) n = toInt16 (shiftL a n)
  shiftR (Int16 a) n = Int16 (shiftR a n)
  rotate (Int16 a) n = toInt16 (rotateLow 16 a n)
  bit n = toInt16 (bit n)
  testBit a n = testBitDefault a n
  popCount a = popCountDefault a
  bitSizeMaybe _ = Just 16
  isSigned _ = True

instance FiniteBits Int16 where
  finiteBitSize _ = 16

instance Show Int16 where
  showsPrec d (Int16 a) rest = showsPrec d a rest

instance Read Int16 where
  readsPrec d text = readsWrapped d text

newtype Int32 = Int32 Int deriving (Eq, Ord, Ix, Real)

instance Bounded Int32 where { minBound = Int32 (negate 2147483648); maxBound = Int32 2147483647 }

toInt32 :: Int -> Int32
toInt32 n = Int32 (shiftR (shiftL n 32) 32)

instance Num Int32 where
  Int32 a + Int32 b = toInt32 (a + b)
  Int32 a - Int32 b = toInt32 (a - b)
  Int32 a * Int32 b = toInt32 (a * b)
  abs (Int32 a) = toInt32 (abs a)
  signum (Int32 a) = Int32 (signum a)
  fromInteger n = toInt32 (fromInteger n)

instance Enum Int32 where
  toEnum n = checkedToEnum n
  fromEnum (Int32 a) = a
  enumFrom a = enumFromTo a maxBound
  enumFromThen a b = boundedEnumFromThen a b

instance Integral Int32 where
  quotRem (Int32 a) (Int32 b) = bothForced toInt32 (quotRem a b)
  divMod (Int32 a) (Int32 b) = bothForced toInt32 (divMod a b)
  toInteger (Int32 a) = toInteger a

instance Bits Int32 where
  Int32 a .&. Int32 b = Int32 (a .&. b)
  Int32 a .|. Int32 b = Int32 (a .|. b)
  Int32 a `xor` Int32 b = Int32 (a `xor` b)
  complement (Int32 a) = toInt32 (complement a)
  shiftL (Int32 a) n = toInt32 (shiftL a n)
  shiftR (Int32 a) n = Int32 (shiftR a n)
  rotate (Int32 a) n = toInt32 (rotateLow 32 a n)
  bit n = toInt32 (bit n)
  testBit a n = testBitDefault a n
  popCount a = popCountDefault a
  bitSizeMaybe _ = Just 32
  isSigned _ = True

instance FiniteBits Int32 where
  finiteBitSize _ = 32

instance Show Int32 where
  showsPrec d (Int32 a) rest = showsPrec d a rest

instance Read Int32 where
  readsPrec d text = readsWrapped d text
