{-# LANGUAGE BangPatterns, GeneralizedNewtypeDeriving #-}
module Data.Bits
  ( Bits(..), FiniteBits(..), bitDefault, testBitDefault, popCountDefault, toIntegralSized, oneBits,
    (.^.), (.>>.), (.<<.), (!>>.), (!<<.), And(..), Ior(..), Xor(..), Iff(..)
  ) where

import Thunkscope.Base

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, `unsafeShiftL`, `unsafeShiftR`
infixl 8 .>>., .<<., !>>., !<<.
infixl 7 .&.
infixl 6 `xor`, .^.
infixl 5 .|.

-- Bitwise operations on two's complement.
foreign import prim "intAnd" primIntAnd :: Int -> Int -> Int
foreign import prim "intOr" primIntOr :: Int -> Int -> Int
foreign import prim "intXor" primIntXor :: Int -> Int -> Int
foreign import prim "integerAnd" primIntegerAnd :: Integer -> Integer -> Integer
foreign import prim "integerOr" primIntegerOr :: Integer -> Integer -> Integer
foreign import prim "integerXor" primIntegerXor :: Integer -> Integer -> Integer
-- Shifts by a count of 0 or more; 64 or more shifts every bit out. A right shift copies the sign
-- bit of an Int and fills a Word with zeros.
foreign import prim "intShiftL" primIntShiftL :: Int -> Int -> Int
foreign import prim "intShiftR" primIntShiftR :: Int -> Int -> Int
foreign import prim "wordShiftR" primWordShiftR :: Word -> Int -> Word

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate, shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotateL, rotateR :: a -> Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  shift x n = if n < 0 then shiftR x (negate n) else if n > 0 then shiftL x n else x
  rotate x n = if n < 0 then rotateR x (negate n) else if n > 0 then rotateL x n else x
  shiftL x n = shift x n
  shiftR x n = shift x (negate n)
  unsafeShiftL x n = shiftL x n
  unsafeShiftR x n = shiftR x n
  rotateL x n = rotate x n
  rotateR x n = rotate x (negate n)
  setBit x n = x .|. bit n
  clearBit x n = x .&. complement (bit n)
  complementBit x n = x `xor` bit n
  zeroBits = clearBit (bit 0) 0
  bitSize x = maybe (error "bitSize is undefined") id (bitSizeMaybe x)

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) (reverse [0 .. finiteBitSize x - 1]))
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault n = shiftL 1 n

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x n = x .&. bit n /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault x = if x == 0 then 0 else 1 + popCountDefault (x .&. (x - 1))

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x = hidden (if always || toInteger y == toInteger x then Just y else Nothing)
  where
    y = fromIntegral x
    always = case (bitSizeMaybe x, bitSizeMaybe y) of
      (_, Nothing) -> isSigned y || not (isSigned x)
      (Nothing, _) -> False
      (Just from, Just to)
        | isSigned x == isSigned y -> from <= to
        | otherwise -> isSigned y && from < to

oneBits :: FiniteBits a => a
oneBits = complement zeroBits

(.^.) :: Bits a => a -> a -> a
a .^. b = xor a b

(.>>.), (.<<.), (!>>.), (!<<.) :: Bits a => a -> Int -> a
x .>>. n = shiftR x n
x .<<. n = shiftL x n
x !>>. n = unsafeShiftR x n
x !<<. n = unsafeShiftL x n

shiftCount :: Int -> Int
shiftCount count = let n = count in if n < 0 then primArithmeticError "arithmetic overflow" else n

instance Bits Int where
  a .&. b = primIntAnd a b
  a .|. b = primIntOr a b
  a `xor` b = primIntXor a b
  complement a = negate 1 - a
  shiftL a n = primIntShiftL a (shiftCount n)
  shiftR a n = primIntShiftR a (shiftCount n)
  unsafeShiftL a n = primIntShiftL a (n .&. 63)
  unsafeShiftR a n = primIntShiftR a (n .&. 63)
  rotate a n = primWordToInt (rotate (primIntToWord a) n)
  zeroBits = 0
  bit n = shiftL 1 n
  testBit a n = a .&. bit n /= 0
  popCount a = popCountDefault a
  bitSizeMaybe _ = Just 64
  isSigned _ = True

instance FiniteBits Int where
  finiteBitSize _ = 64

instance Bits Word where
  a .&. b = primIntToWord (primIntAnd (primWordToInt a) (primWordToInt b))
  a .|. b = primIntToWord (primIntOr (primWordToInt a) (primWordToInt b))
  a `xor` b = primIntToWord (primIntXor (primWordToInt a) (primWordToInt b))
  complement a = maxBound - a
  shiftL a n = primIntToWord (shiftL (primWordToInt a) n)
  shiftR a n = primWordShiftR a (shiftCount n)
  unsafeShiftL a n = shiftL a (n .&. 63)
  unsafeShiftR a n = shiftR a (n .&. 63)
  rotate a n = let k = n `mod` 64 in shiftL a k .|. shiftR a (64 - k)
  zeroBits = 0
  bit n = shiftL 1 n
  testBit a n = a .&. bit n /= 0
  popCount a = popCountDefault a
  bitSizeMaybe _ = Just 64
  isSigned _ = False

instance FiniteBits Word where
  finiteBitSize _ = 64

instance Bits Integer where
  -- GHC 9.0 does not look at the second operand if the first decides the result.
  a .&. b = if a == 0 then maySeq b 0 else primIntegerAnd a b
  a .|. b = if a == negate 1 then maySeq b a else primIntegerOr a b
  a `xor` b = primIntegerXor a b
  complement a = negate 1 - a
  shiftL a n = primIntegerShift a (shiftCount n)
  shiftR a n = primIntegerShift a (negate (shiftCount n))
  rotate a n = shift a n
  zeroBits = 0
  bit n = shiftL 1 n
  testBit a !n = if n < 0 then a < 0 else odd (shiftR a n)
  popCount a = if a < 0 then negate (popCountDefault (negate a)) else popCountDefault a
  bitSizeMaybe _ = Nothing
  isSigned _ = True

instance Bits Bool where
  a .&. b = a && b
  a .|. b = a || b
  xor a b = a /= b
  complement a = not a
  shift a n = n == 0 && a
  rotate a _ = a
  bit n = n == 0
  testBit a n = n == 0 && a
  popCount a = fromEnum a
  bitSizeMaybe _ = Just 1
  isSigned _ = False

instance FiniteBits Bool where
  finiteBitSize _ = 1

newtype And a = And {getAnd :: a} deriving (Eq, Bounded, Enum, Bits, FiniteBits, Show, Read)

instance Bits a => Semigroup (And a) where
  And a <> And b = And (a .&. b)

instance FiniteBits a => Monoid (And a) where
  mempty = And oneBits

newtype Ior a = Ior {getIor :: a} deriving (Eq, Bounded, Enum, Bits, FiniteBits, Show, Read)

instance Bits a => Semigroup (Ior a) where
  Ior a <> Ior b = Ior (a .|. b)

instance Bits a => Monoid (Ior a) where
  mempty = Ior zeroBits

newtype Xor a = Xor {getXor :: a} deriving (Eq, Bounded, Enum, Bits, FiniteBits, Show, Read)

instance Bits a => Semigroup (Xor a) where
  Xor a <> Xor b = Xor (xor a b)

instance Bits a => Monoid (Xor a) where
  mempty = Xor zeroBits

newtype Iff a = Iff {getIff :: a} deriving (Eq, Bounded, Enum, Bits, FiniteBits, Show, Read)

instance FiniteBits a => Semigroup (Iff a) where
  Iff a <> Iff b = Iff (complement (xor a b))

instance FiniteBits a => Monoid (Iff a) where
  mempty = Iff oneBits
