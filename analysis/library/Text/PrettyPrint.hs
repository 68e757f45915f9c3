{- INTERFACE -}
{- INCOMPLETE -}
module Text.PrettyPrint
  ( Doc, ($$), ($+$), (<+>), (<>), braces, brackets, cat, char, colon, comma, double, doubleQuotes,
    empty, equals, fcat, float, fsep, hang, hcat, hsep, int, integer, isEmpty, lbrace, lbrack,
    lparen, nest, parens, ptext, punctuate, quotes, rational, rbrace, rbrack, render, rparen, semi,
    sep, sizedText, space, text, vcat, zeroWidthText
  ) where

import Data.String (IsString)
import Prelude hiding ((<>))

infixl 6 <>, <+>
infixl 5 $$, $+$

data Doc

instance Eq Doc
instance Show Doc
instance Semigroup Doc
instance Monoid Doc
instance IsString Doc

{- STRICTNESS ($$) : L -> L -}
($$) :: Doc -> Doc -> Doc

{- STRICTNESS ($+$) : L -> L -}
($+$) :: Doc -> Doc -> Doc

{- STRICTNESS (<+>) : L -> L -}
(<+>) :: Doc -> Doc -> Doc

{- STRICTNESS (<>) : L -> L -}
(<>) :: Doc -> Doc -> Doc

{- STRICTNESS braces : L -}
braces :: Doc -> Doc

{- STRICTNESS brackets : L -}
brackets :: Doc -> Doc

{- STRICTNESS cat : L -}
cat :: [Doc] -> Doc

{- STRICTNESS char : L -}
char :: Char -> Doc

colon :: Doc

comma :: Doc

{- STRICTNESS double : L -}
double :: Double -> Doc

{- STRICTNESS doubleQuotes : L -}
doubleQuotes :: Doc -> Doc

empty :: Doc

equals :: Doc

{- STRICTNESS fcat : L -}
fcat :: [Doc] -> Doc

{- STRICTNESS float : L -}
float :: Float -> Doc

{- STRICTNESS fsep : L -}
fsep :: [Doc] -> Doc

{- STRICTNESS hang : L -> L -> L -}
hang :: Doc -> Int -> Doc -> Doc

{- STRICTNESS hcat : L -}
hcat :: [Doc] -> Doc

{- STRICTNESS hsep : L -}
hsep :: [Doc] -> Doc

{- STRICTNESS int : L -}
int :: Int -> Doc

{- STRICTNESS integer : L -}
integer :: Integer -> Doc

{- STRICTNESS isEmpty : L -}
isEmpty :: Doc -> Bool

lbrace :: Doc

lbrack :: Doc

lparen :: Doc

{- STRICTNESS nest : L -> L -}
nest :: Int -> Doc -> Doc

{- STRICTNESS parens : L -}
parens :: Doc -> Doc

{- STRICTNESS ptext : L -}
ptext :: String -> Doc

{- STRICTNESS punctuate : L -> L -}
punctuate :: Doc -> [Doc] -> [Doc]

{- STRICTNESS quotes : L -}
quotes :: Doc -> Doc

{- STRICTNESS rational : L -}
rational :: Rational -> Doc

rbrace :: Doc

rbrack :: Doc

{- STRICTNESS render : L -}
render :: Doc -> String

rparen :: Doc

semi :: Doc

{- STRICTNESS sep : L -}
sep :: [Doc] -> Doc

{- STRICTNESS sizedText : L -> L -}
sizedText :: Int -> String -> Doc

space :: Doc

{- STRICTNESS text : L -}
text :: String -> Doc

{- STRICTNESS vcat : L -}
vcat :: [Doc] -> Doc

{- STRICTNESS zeroWidthText : L -}
zeroWidthText :: String -> Doc
