{- INTERFACE -}
{- INCOMPLETE -}
module Data.Text
  ( Text, StrictText, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf,
    commonPrefixes, compareLength, concat, concatMap, cons, copy, count, drop, dropAround, dropEnd,
    dropWhile, dropWhileEnd, elem, empty, filter, find, findIndex, foldl, foldl', foldl1, foldl1',
    foldlM', foldr, foldr', foldr1, group, groupBy, head, index, init, inits, initsNE, intercalate,
    intersperse, isAscii, isInfixOf, isPrefixOf, isSuffixOf, justifyLeft, justifyRight, last,
    length, lines, map, mapAccumL, mapAccumR, maximum, measureOff, minimum, null, pack, partition,
    replace, replicate, reverse, scanl, scanl1, scanr, scanr1, show, singleton, snoc, span,
    spanEndM, spanM, split, splitAt, splitOn, strip, stripEnd, stripPrefix, stripStart, stripSuffix,
    tail, tails, tailsNE, take, takeEnd, takeWhile, takeWhileEnd, toCaseFold, toLower, toTitle,
    toUpper, transpose, uncons, unfoldr, unfoldrN, unlines, unpack, unsnoc, unwords, words, zip,
    zipWith
  ) where

import qualified Data.List as List
import Data.List.NonEmpty (NonEmpty)
import Prelude (Bool, Char, Int, Maybe, Monad, Ordering, Show)
import Thunkscope.Text (StrictText, Text, pack, unpack)

infixr 5 `cons`

-- Leaks depend on the folds, so they have bodies.
foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f z items = List.foldl f z (unpack items)
foldl' f z items = List.foldl' f z (unpack items)

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f z items = List.foldr f z (unpack items)

{- STRICTNESS all : L -> S -}
{- STRICTNESS any : L -> S -}
all, any :: (Char -> Bool) -> Text -> Bool

{- STRICTNESS append : S -> S -}
append :: Text -> Text -> Text

{- STRICTNESS break : L -> S -}
{- STRICTNESS span : L -> S -}
break, partition, span :: (Char -> Bool) -> Text -> (Text, Text)

{- STRICTNESS breakOn : S -> S -}
breakOn, breakOnEnd :: Text -> Text -> (Text, Text)

{- STRICTNESS breakOnAll : S -> S -}
breakOnAll :: Text -> Text -> [(Text, Text)]

{- STRICTNESS center : S -> L -> S -}
{- STRICTNESS justifyLeft : S -> L -> S -}
{- STRICTNESS justifyRight : S -> L -> S -}
center, justifyLeft, justifyRight :: Int -> Char -> Text -> Text

{- STRICTNESS chunksOf : S -> S -}
chunksOf :: Int -> Text -> [Text]

{- STRICTNESS commonPrefixes : S -> S -}
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)

{- STRICTNESS compareLength : S -> S -}
compareLength :: Text -> Int -> Ordering

{- STRICTNESS concat : S -}
{- STRICTNESS unlines : S -}
{- STRICTNESS unwords : S -}
concat, unlines, unwords :: [Text] -> Text

{- STRICTNESS concatMap : L -> S -}
concatMap :: (Char -> Text) -> Text -> Text

{- STRICTNESS cons : S -> S -}
{- STRICTNESS intersperse : L -> S -}
cons, intersperse :: Char -> Text -> Text

{- STRICTNESS copy : S -}
{- STRICTNESS init : S -}
{- STRICTNESS reverse : S -}
{- STRICTNESS strip : S -}
{- STRICTNESS stripEnd : S -}
{- STRICTNESS stripStart : S -}
{- STRICTNESS tail : S -}
{- STRICTNESS toCaseFold : S -}
{- STRICTNESS toLower : S -}
{- STRICTNESS toTitle : S -}
{- STRICTNESS toUpper : S -}
copy, init, reverse, strip, stripEnd, stripStart, tail, toCaseFold, toLower, toTitle :: Text -> Text
toUpper :: Text -> Text

{- STRICTNESS count : S -> S -}
count :: Text -> Text -> Int

{- STRICTNESS drop : S -> S -}
{- STRICTNESS dropEnd : S -> S -}
{- STRICTNESS replicate : S -> S -}
{- STRICTNESS take : S -> S -}
{- STRICTNESS takeEnd : S -> S -}
drop, dropEnd, replicate, take, takeEnd :: Int -> Text -> Text

{- STRICTNESS dropAround : L -> S -}
{- STRICTNESS dropWhile : L -> S -}
{- STRICTNESS dropWhileEnd : L -> S -}
{- STRICTNESS filter : L -> S -}
{- STRICTNESS takeWhile : L -> S -}
{- STRICTNESS takeWhileEnd : L -> S -}
dropAround, dropWhile, dropWhileEnd, filter, takeWhile :: (Char -> Bool) -> Text -> Text
takeWhileEnd :: (Char -> Bool) -> Text -> Text

{- STRICTNESS elem : L -> S -}
elem :: Char -> Text -> Bool

empty :: Text

{- STRICTNESS find : L -> S -}
find :: (Char -> Bool) -> Text -> Maybe Char

{- STRICTNESS findIndex : L -> S -}
findIndex :: (Char -> Bool) -> Text -> Maybe Int

{- STRICTNESS foldl1 : L -> S -}
{- STRICTNESS foldl1' : L -> S -}
{- STRICTNESS foldr1 : L -> S -}
foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char

{- STRICTNESS foldlM' : L -> S -> S -}
foldlM' :: Monad m => (a -> Char -> m a) -> a -> Text -> m a

{- STRICTNESS foldr' : L -> S -> S -}
foldr' :: (Char -> a -> a) -> a -> Text -> a

{- STRICTNESS group : S -}
{- STRICTNESS lines : S -}
{- STRICTNESS tails : S -}
{- STRICTNESS words : S -}
group, inits, lines, tails, words :: Text -> [Text]

{- STRICTNESS groupBy : L -> S -}
groupBy :: (Char -> Char -> Bool) -> Text -> [Text]

{- STRICTNESS head : S -}
{- STRICTNESS last : S -}
{- STRICTNESS maximum : S -}
{- STRICTNESS minimum : S -}
head, last, maximum, minimum :: Text -> Char

{- STRICTNESS index : S -> S -}
index :: Text -> Int -> Char

{- STRICTNESS tailsNE : S -}
initsNE, tailsNE :: Text -> NonEmpty Text

{- STRICTNESS intercalate : L -> S -}
intercalate :: Text -> [Text] -> Text

{- STRICTNESS isAscii : S -}
{- STRICTNESS null : S -}
isAscii, null :: Text -> Bool

{- STRICTNESS isInfixOf : S -> L -}
{- STRICTNESS isPrefixOf : S -> S -}
{- STRICTNESS isSuffixOf : S -> S -}
isInfixOf, isPrefixOf, isSuffixOf :: Text -> Text -> Bool

{- STRICTNESS length : S -}
length :: Text -> Int

{- STRICTNESS map : L -> S -}
map :: (Char -> Char) -> Text -> Text

{- STRICTNESS mapAccumL : L -> L -> S -}
{- STRICTNESS mapAccumR : L -> L -> S -}
mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)

{- STRICTNESS measureOff : S -> S -}
measureOff :: Int -> Text -> Int

{- STRICTNESS replace : S -> S -> S -}
replace :: Text -> Text -> Text -> Text

{- STRICTNESS scanl : L -> S -> S -}
{- STRICTNESS scanr : L -> S -> S -}
scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text

{- STRICTNESS scanl1 : L -> S -}
{- STRICTNESS scanr1 : L -> S -}
scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text

{- STRICTNESS show : S -}
show :: Show a => a -> Text

{- STRICTNESS singleton : S -}
singleton :: Char -> Text

{- STRICTNESS snoc : S -> S -}
snoc :: Text -> Char -> Text

{- STRICTNESS spanEndM : L -> S -}
{- STRICTNESS spanM : L -> S -}
spanEndM, spanM :: Monad m => (Char -> m Bool) -> Text -> m (Text, Text)

{- STRICTNESS split : L -> S -}
split :: (Char -> Bool) -> Text -> [Text]

{- STRICTNESS splitAt : S -> S -}
splitAt :: Int -> Text -> (Text, Text)

{- STRICTNESS splitOn : S -> S -}
splitOn :: Text -> Text -> [Text]

{- STRICTNESS stripPrefix : S -> S -}
{- STRICTNESS stripSuffix : S -> S -}
stripPrefix, stripSuffix :: Text -> Text -> Maybe Text

{- STRICTNESS transpose : S -}
transpose :: [Text] -> [Text]

{- STRICTNESS uncons : S -}
uncons :: Text -> Maybe (Char, Text)

{- STRICTNESS unfoldr : S -> S -}
unfoldr :: (a -> Maybe (Char, a)) -> a -> Text

{- STRICTNESS unfoldrN : S -> L -> L -}
unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text

{- STRICTNESS unsnoc : S -}
unsnoc :: Text -> Maybe (Text, Char)

{- STRICTNESS zip : S -> S -}
zip :: Text -> Text -> [(Char, Char)]

{- STRICTNESS zipWith : L -> S -> S -}
zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
