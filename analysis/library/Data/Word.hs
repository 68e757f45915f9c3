{-# LANGUAGE GeneralizedNewtypeDeriving #-}
module Data.Word
  ( Word, Word8, Word16, Word32, Word64, byteSwap16, byteSwap32, byteSwap64, bitReverse8,
    bitReverse16, bitReverse32, bitReverse64
  ) where

import Data.Bits
import Data.Ix
import Thunkscope.Sized

-- Reverses the order of the groups of that many bits.
reverseGroups :: (FiniteBits a, Num a) => Int -> a -> a
reverseGroups width x = foldl' push 0 [0, width .. finiteBitSize x - 1]
  where push acc at = shiftL acc width .|. shiftR x at .&. (bit width - 1)

byteSwap16 :: Word16 -> Word16
byteSwap16 x = reverseGroups 8 x

byteSwap32 :: Word32 -> Word32
byteSwap32 x = reverseGroups 8 x

byteSwap64 :: Word64 -> Word64
byteSwap64 x = reverseGroups 8 x

bitReverse8 :: Word8 -> Word8
bitReverse8 x = reverseGroups 1 x

bitReverse16 :: Word16 -> Word16
bitReverse16 x = reverseGroups 1 x

bitReverse32 :: Word32 -> Word32
bitReverse32 x = reverseGroups 1 x

bitReverse64 :: Word64 -> Word64
bitReverse64 x = reverseGroups 1 x

newtype Word64 = Word64 Word
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Show Word64 where
  showsPrec d (Word64 n) rest = showsPrec d n rest

instance Read Word64 where
  readsPrec d text = readsWrapped d text

newtype Word8 = Word8 Int deriving (Eq, Ord, Ix, Real)

instance Bounded Word8 where { minBound = Word8 0; maxBound = Word8 255 }

toWord8 :: Int -> Word8
toWord8 n = Word8 (n .&. 255)

instance Num Word8 where
  Word8 a + Word8 b = toWord8 (a + b)
  Word8 a - Word8 b = toWord8 (a - b)
  Word8 a * Word8 b = toWord8 (a * b)
  abs (Word8 a) = toWord8 (abs a)
  signum (Word8 a) = Word8 (signum a)
  fromInteger n = toWord8 (fromInteger n)

instance Enum Word8 where
  toEnum n = checkedToEnum n
  fromEnum (Word8 a) = a
  enumFrom a = enumFromTo a maxBound
  enumFromThen a b = boundedEnumFromThen a b

instance Integral Word8 where
  quotRem (Word8 a) (Word8 b) = bothForced toWord8 (quotRem a b)
  divMod (Word8 a) (Word8 b) = bothForced toWord8 (divMod a b)
  toInteger (Word8 a) = toInteger a

instance Bits Word8 where
  Word8 a .&. Word8 b = Word8 (a .&. b)
  Word8 a .|. Word8 b = Word8 (a .|. b)
  Word8 a `xor` Word8 b = Word8 (a `xor` b)
  complement (Word8 a) = toWord8 (complement a)
  shiftL (Word8 a) n = toWord8 (shiftL a n)
  shiftR (Word8 a) n = Word8 (shiftR a n)
  rotate (Word8 a) n = toWord8 (rotateLow 8 a n)
  bit n = toWord8 (bit n)
  testBit a n = testBitDefault a n
  popCount a = popCountDefault a
  bitSizeMaybe _ = Just 8
  isSigned _ = False

instance FiniteBits Word8 where
  finiteBitSize _ = 8

instance Show Word8 where
  showsPrec d (Word8 a) rest = showsPrec d a rest

instance Read Word8 where
  readsPrec d text = readsWrapped d text

newtype Word16 = Word16 Int deriving (Eq, Ord, Ix, Real)

instance Bounded Word16 where { minBound = Word16 0; maxBound = Word16 65535 }

toWord16 :: Int -> Word16
toWord16 n = Word16 (n .&. 65535)

instance Num Word16 where
  Word16 a + Word16 b = toWord16 (a + b)
  Word16 a - Word16 b = toWord16 (a - b)
  Word16 a * Word16 b = toWord16 (a * b)
  abs (Word16 a) = toWord16 (abs a)
  signum (Word16 a) = Word16 (signum a)
  fromInteger n = toWord16 (fromInteger n)

instance Enum Word16 where
  toEnum n = checkedToEnum n
  fromEnum (Word16 a) = a
  enumFrom a = enumFromTo a maxBound
  enumFromThen a b = boundedEnumFromThen a b

instance Integral Word16 where
  quotRem (Word16 a) (Word16 b) = bothForced toWord16 (quotRem a b)
  divMod (Word16 a) (Word16 b) = bothForced toWord16 (divMod a b)
  toInteger (Word16 a) = toInteger a

instance Bits Word16 where
  Word16 a .&. Word16 b = Word16 (a .&. b)
  Word16 a .|. Word16 b = Word16 (a .|. b)
  Word16 a `xor` Word16 b = Word16 (a `xor` b)
  complement (Word16 a) = toWord16 (complement a)
  shiftL (Word16 a) n = toWord16 (shiftL a n)
  shiftR (Word16 a) n = Word16 (shiftR a n)
  rotate (Word16 a) n = toWord16 (rotateLow 16 a n)
  bit n = toWord16 (bit n)
  testBit a n = testBitDefault a n
  popCount a = popCountDefault a
  bitSizeMaybe _ = Just 16
  isSigned _ = False

instance FiniteBits Word16 where
  finiteBitSize _ = 16

instance Show Word16 where
  showsPrec d (Word16 a) rest = showsPrec d a rest

instance Read Word16 where
  readsPrec d text = readsWrapped d text

newtype Word32 = Word32 Int deriving (Eq, Ord, Ix, Real)

instance Bounded Word32 where { minBound = Word32 0; maxBound = Word32 4294967295 }

toWord32 :: Int -> Word32
toWord32 n = Word32 (n .&. 4294967295)

instance Num Word32 where
  Word32 a + Word32 b = toWord32 (a + b)
  Word32 a - Word32 b = toWord32 (a - b)
  Word32 a * Word32 b = toWord32 (a * b)
  abs (Word32 a) = toWord32 (abs a)
  signum (Word32 a) = Word32 (signum a)
  fromInteger n = toWord32 (fromInteger n)

instance Enum Word32 where
  toEnum n = checkedToEnum n
  fromEnum (Word32 a) = a
  enumFrom a = enumFromTo a maxBound
  enumFromThen a b = boundedEnumFromThen a b

instance Integral Word32 where
  quotRem (Word32 a) (Word32 b) = bothForced toWord32 (quotRem a b)
  divMod (Word32 a) (Word32 b) = bothForced toWord32 (divMod a b)
  toInteger (Word32 a) = toInteger a

instance Bits Word32 where
  Word32 a .&. Word32 b = Word32 (a .&. b)
  Word32 a .|. Word32 b = Word32 (a .|. b)
  Word32 a `xor` Word32 b = Word32 (a `xor` b)
  complement (Word32 a) = toWord32 (complement a)
  shiftL (Word32 a) n = toWord32 (shiftL a n)
  shiftR (Word32 a) n = Word32 (shiftR a n)
  rotate (Word32 a) n = toWord32 (rotateLow 32 a n)
  bit n = toWord32 (bit n)
  testBit a n = testBitDefault a n
  popCount a = popCountDefault a
  bitSizeMaybe _ = Just 32
  isSigned _ = False

instance FiniteBits Word32 where
  finiteBitSize _ = 32

instance Show Word32 where
  showsPrec d (Word32 a) rest = showsPrec d a rest

instance Read Word32 where
  readsPrec d text = readsWrapped d text
