{-# LANGUAGE DeriveTraversable #-}
module Data.Complex
  ( Complex(..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate
  ) where

infix 6 :+

data Complex a = !a :+ !a deriving (Eq, Show, Read, Functor, Foldable, Traversable)

realPart, imagPart :: Complex a -> a
realPart (re :+ _) = re
imagPart (_ :+ im) = im

conjugate :: Num a => Complex a -> Complex a
conjugate (re :+ im) = re :+ negate im

mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius angle = radius * cos angle :+ radius * sin angle

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

magnitude, phase :: RealFloat a => Complex a -> a
magnitude z = case nearOne z of (size, a, b) -> scaleFloat size (sqrt (a * a + b * b))
phase (re :+ im) = if re == 0 && im == 0 then 0 else atan2 im re

-- A power of two and both parts divided by it, so that their squares cannot overflow.
nearOne :: RealFloat a => Complex a -> (Int, a, a)
nearOne (re :+ im) = (size, scaleFloat (negate size) re, scaleFloat (negate size) im)
  where size = max (exponent re) (exponent im)

timesI, overI :: Num a => Complex a -> Complex a
timesI (re :+ im) = negate im :+ re
overI (re :+ im) = im :+ negate re

instance RealFloat a => Num (Complex a) where
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate (a :+ b) = negate a :+ negate b
  abs z = magnitude z :+ 0
  signum z@(a :+ b) = if z == 0 then 0 else let r = magnitude z in a / r :+ b / r
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (a :+ b) / z@(c :+ d) = case nearOne z of
    (_, u, v) -> let norm = c * u + d * v in (a * u + b * v) / norm :+ (b * u - a * v) / norm
  fromRational r = fromRational r :+ 0

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (a :+ b) = mkPolar (exp a) b
  log z = log (magnitude z) :+ phase z
  z ** w
    | w == 0 = 1
    | z == 0 = if realPart w > 0 then 0 else 1 / 0 :+ 0
    | otherwise = exp (log z * w)
  sqrt z@(a :+ b)
    | z == 0 = 0
    | a < 0 = small :+ signed large
    | otherwise = large :+ signed small
    where
      large = sqrt ((magnitude z + abs a) / 2)
      small = abs b / (large * 2)
      signed x = if b < 0 then negate x else x
  sin (a :+ b) = sin a * cosh b :+ cos a * sinh b
  cos (a :+ b) = cos a * cosh b :+ negate (sin a * sinh b)
  sinh (a :+ b) = cos b * sinh a :+ sin b * cosh a
  cosh (a :+ b) = cos b * cosh a :+ sin b * sinh a
  asin z = overI (log (timesI z + sqrt (1 - z * z)))
  acos z = overI (log (z + timesI (sqrt (1 - z * z))))
  atan z = overI (log ((1 + timesI z) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = log ((1 + z) / (1 - z)) / 2

instance Applicative Complex where
  pure a = a :+ a
  (f :+ g) <*> (a :+ b) = f a :+ g b

instance Monad Complex where
  (a :+ b) >>= k = realPart (k a) :+ imagPart (k b)
