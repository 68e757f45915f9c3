module Data.Ix (Ix(..)) where

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  index ends i
    | inRange ends i = length (takeWhile (/= i) (range ends))
    | otherwise = outOfRange
  rangeSize ends@(_, high) = if inRange ends high then index ends high + 1 else 0

outOfRange :: a
outOfRange = error "Error in array index"

instance Ix Int where
  range (low, high) = enumFromTo low high
  index (low, high) i = if low <= i && i <= high then i - low else outOfRange
  inRange (low, high) i = low <= i && i <= high

instance Ix Integer where
  range (low, high) = enumFromTo low high
  index (low, high) i = if low <= i && i <= high then fromInteger (i - low) else outOfRange
  inRange (low, high) i = low <= i && i <= high

instance Ix Word where
  range (low, high) = enumFromTo low high
  index (low, high) i = if low <= i && i <= high then fromEnum (i - low) else outOfRange
  inRange (low, high) i = low <= i && i <= high

instance Ix Char where
  range (low, high) = enumFromTo low high
  index (low, high) i = if low <= i && i <= high then fromEnum i - fromEnum low else outOfRange
  inRange (low, high) i = low <= i && i <= high

instance Ix Bool where
  range (low, high) = enumFromTo low high
  index (low, high) i = if low <= i && i <= high then fromEnum i - fromEnum low else outOfRange
  inRange (low, high) i = low <= i && i <= high

instance Ix Ordering where
  range (low, high) = enumFromTo low high
  index (low, high) i = if low <= i && i <= high then fromEnum i - fromEnum low else outOfRange
  inRange (low, high) i = low <= i && i <= high

instance Ix () where
  range ((), ()) = [()]
  index ((), ()) () = 0
  inRange ((), ()) () = True

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a0, b0), (a1, b1)) =
    [(a, b) | a <- range (a0, a1), b <- range (b0, b1)]
  index ((a0, b0), (a1, b1)) (a, b) =
    index (a0, a1) a * rangeSize (b0, b1) + index (b0, b1) b
  inRange ((a0, b0), (a1, b1)) (a, b) = inRange (a0, a1) a && inRange (b0, b1) b

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((a0, b0, c0), (a1, b1, c1)) =
    [(a, b, c) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1)]
  index ((a0, b0, c0), (a1, b1, c1)) (a, b, c) =
    index ((a0, b0), (a1, b1)) (a, b)
      * rangeSize (c0, c1) + index (c0, c1) c
  inRange ((a0, b0, c0), (a1, b1, c1)) (a, b, c) =
    inRange ((a0, b0), (a1, b1)) (a, b)
      && inRange (c0, c1) c

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range ((a0, b0, c0, d0), (a1, b1, c1, d1)) =
    [(a, b, c, d) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1),
      d <- range (d0, d1)]
  index ((a0, b0, c0, d0), (a1, b1, c1, d1)) (a, b, c, d) =
    index ((a0, b0, c0), (a1, b1, c1)) (a, b, c)
      * rangeSize (d0, d1) + index (d0, d1) d
  inRange ((a0, b0, c0, d0), (a1, b1, c1, d1)) (a, b, c, d) =
    inRange ((a0, b0, c0), (a1, b1, c1)) (a, b, c)
      && inRange (d0, d1) d

instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e) where
  range ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) =
    [(a, b, c, d, e) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1),
      d <- range (d0, d1), e <- range (e0, e1)]
  index ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) (a, b, c, d, e) =
    index ((a0, b0, c0, d0), (a1, b1, c1, d1)) (a, b, c, d)
      * rangeSize (e0, e1) + index (e0, e1) e
  inRange ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) (a, b, c, d, e) =
    inRange ((a0, b0, c0, d0), (a1, b1, c1, d1)) (a, b, c, d)
      && inRange (e0, e1) e

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f) where
  range ((a0, b0, c0, d0, e0, f0), (a1, b1, c1, d1, e1, f1)) =
    [(a, b, c, d, e, f) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1),
      d <- range (d0, d1), e <- range (e0, e1), f <- range (f0, f1)]
  index ((a0, b0, c0, d0, e0, f0), (a1, b1, c1, d1, e1, f1)) (a, b, c, d, e, f) =
    index ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) (a, b, c, d, e)
      * rangeSize (f0, f1) + index (f0, f1) f
  inRange ((a0, b0, c0, d0, e0, f0), (a1, b1, c1, d1, e1, f1)) (a, b, c, d, e, f) =
    inRange ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) (a, b, c, d, e)
      && inRange (f0, f1) f

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g) => Ix (a, b, c, d, e, f, g) where
  range ((a0, b0, c0, d0, e0, f0, g0), (a1, b1, c1, d1, e1, f1, g1)) =
    [(a, b, c, d, e, f, g) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1),
      d <- range (d0, d1), e <- range (e0, e1), f <- range (f0, f1), g <- range (g0, g1)]
  index ((a0, b0, c0, d0, e0, f0, g0), (a1, b1, c1, d1, e1, f1, g1)) (a, b, c, d, e, f, g) =
    index ((a0, b0, c0, d0, e0, f0), (a1, b1, c1, d1, e1, f1)) (a, b, c, d, e, f)
      * rangeSize (g0, g1) + index (g0, g1) g
  inRange ((a0, b0, c0, d0, e0, f0, g0), (a1, b1, c1, d1, e1, f1, g1)) (a, b, c, d, e, f, g) =
    inRange ((a0, b0, c0, d0, e0, f0), (a1, b1, c1, d1, e1, f1)) (a, b, c, d, e, f)
      && inRange (g0, g1) g
