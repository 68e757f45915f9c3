{- INTERFACE -}
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, (+++), (<++), between, chainl, chainl1, chainr, chainr1, char, choice, count,
    endBy, endBy1, eof, gather, get, look, many, many1, manyTill, munch, munch1, option, optional,
    pfail, readP_to_S, readS_to_P, satisfy, sepBy, sepBy1, skipMany, skipMany1, skipSpaces, string
  ) where

import Control.Applicative (Alternative)
import Control.Monad (MonadPlus)

infixr 5 +++, <++

data ReadP a

instance Functor ReadP
instance Applicative ReadP
instance Monad ReadP
instance MonadFail ReadP
instance Alternative ReadP
instance MonadPlus ReadP

{- STRICTNESS (+++) : L -> L -}
(+++) :: ReadP a -> ReadP a -> ReadP a

{- STRICTNESS (<++) : L -> L -}
(<++) :: ReadP a -> ReadP a -> ReadP a

{- STRICTNESS between : L -> L -> L -}
between :: ReadP open -> ReadP close -> ReadP a -> ReadP a

{- STRICTNESS chainl : L -> L -> L -}
chainl :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a

{- STRICTNESS chainl1 : L -> L -}
chainl1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a

{- STRICTNESS chainr : L -> L -> L -}
chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a

{- STRICTNESS chainr1 : L -> L -}
chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a

{- STRICTNESS char : L -}
char :: Char -> ReadP Char

{- STRICTNESS choice : L -}
choice :: [ReadP a] -> ReadP a

{- STRICTNESS count : L -> L -}
count :: Int -> ReadP a -> ReadP [a]

{- STRICTNESS endBy : L -> L -}
endBy :: ReadP a -> ReadP sep -> ReadP [a]

{- STRICTNESS endBy1 : L -> L -}
endBy1 :: ReadP a -> ReadP sep -> ReadP [a]

eof :: ReadP ()

{- STRICTNESS gather : L -}
gather :: ReadP a -> ReadP (String, a)

get :: ReadP Char

look :: ReadP String

{- STRICTNESS many : L -}
many :: ReadP a -> ReadP [a]

{- STRICTNESS many1 : L -}
many1 :: ReadP a -> ReadP [a]

{- STRICTNESS manyTill : L -> L -}
manyTill :: ReadP a -> ReadP end -> ReadP [a]

{- STRICTNESS munch : L -}
munch :: (Char -> Bool) -> ReadP String

{- STRICTNESS munch1 : L -}
munch1 :: (Char -> Bool) -> ReadP String

{- STRICTNESS option : L -> L -}
option :: a -> ReadP a -> ReadP a

{- STRICTNESS optional : L -}
optional :: ReadP a -> ReadP ()

pfail :: ReadP a

{- STRICTNESS readP_to_S : L -> L -}
readP_to_S :: ReadP a -> ReadS a

{- STRICTNESS readS_to_P : L -}
readS_to_P :: ReadS a -> ReadP a

{- STRICTNESS satisfy : L -}
satisfy :: (Char -> Bool) -> ReadP Char

{- STRICTNESS sepBy : L -> L -}
sepBy :: ReadP a -> ReadP sep -> ReadP [a]

{- STRICTNESS sepBy1 : L -> L -}
sepBy1 :: ReadP a -> ReadP sep -> ReadP [a]

{- STRICTNESS skipMany : L -}
skipMany :: ReadP a -> ReadP ()

{- STRICTNESS skipMany1 : L -}
skipMany1 :: ReadP a -> ReadP ()

skipSpaces :: ReadP ()

{- STRICTNESS string : L -}
string :: String -> ReadP String
