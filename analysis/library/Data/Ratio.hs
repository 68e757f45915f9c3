module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Thunkscope.Base

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

approxRational :: RealFrac a => a -> a -> Rational
approxRational x tolerance
  | low > 0 = simplest low high
  | high < 0 = negate (simplest (negate high) (negate low))
  | otherwise = 0
  where
    low = toRational x - abs (toRational tolerance)
    high = toRational x + abs (toRational tolerance)
    -- Follows both continued fractions until they part.
    simplest a b
      | whole == a = a
      | whole + 1 <= b = whole + 1
      | otherwise = whole + recip (simplest (recip (b - whole)) (recip (a - whole)))
      where whole = fromInteger (floor a)
