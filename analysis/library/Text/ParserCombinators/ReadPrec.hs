module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, (+++), (<++), choice, get, lift, look, minPrec, pfail, prec, readP_to_Prec,
    readPrec_to_P, readPrec_to_S, readS_to_Prec, reset, step
  ) where

import Text.ParserCombinators.ReadP (ReadP, readP_to_S, readS_to_P)
import Thunkscope.Base
import Thunkscope.Read


type Prec = Int

instance Functor ReadPrec where
  fmap f p = toReadPrec (\d text -> [(f a, rest) | (a, rest) <- fromReadPrec p d text])

instance Applicative ReadPrec where
  pure a = toReadPrec (\_ text -> [(a, text)])
  p <*> q = p >>= \f -> fmap f q

instance Monad ReadPrec where
  p >>= k = toReadPrec $ \d text ->
    concat [fromReadPrec (k a) d rest | (a, rest) <- fromReadPrec p d text]

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  p <|> q = p +++ q

instance MonadPlus ReadPrec

minPrec :: Prec
minPrec = 0

lift :: ReadP a -> ReadPrec a
lift p = toReadPrec (\_ -> readP_to_S p)

prec :: Prec -> ReadPrec a -> ReadPrec a
prec level p = toReadPrec (\d text -> if d <= level then fromReadPrec p level text else [])

step, reset :: ReadPrec a -> ReadPrec a
step p = toReadPrec (\d -> fromReadPrec p (d + 1))
reset p = toReadPrec (\_ -> fromReadPrec p minPrec)

get :: ReadPrec Char
get = toReadPrec (\_ text -> [(c, rest) | c : rest <- [text]])

look :: ReadPrec String
look = toReadPrec (\_ text -> [(text, text)])

pfail :: ReadPrec a
pfail = toReadPrec (\_ _ -> [])

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
p +++ q = toReadPrec (\d text -> fromReadPrec p d text ++ fromReadPrec q d text)
p <++ q = toReadPrec $ \d text ->
  case fromReadPrec p d text of { [] -> fromReadPrec q d text; parses -> parses }

choice :: [ReadPrec a] -> ReadPrec a
choice ps = hidden (foldr (+++) pfail ps)

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S p d text = fromReadPrec p d text

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec parser = toReadPrec parser

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P p d = hidden (readS_to_P (fromReadPrec p d))

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec parser = toReadPrec (\d -> readP_to_S (parser d))
