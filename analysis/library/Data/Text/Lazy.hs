{- INTERFACE -}
{- INCOMPLETE -}
module Data.Text.Lazy
  ( Text, LazyText, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf,
    commonPrefixes, compareLength, concat, concatMap, cons, count, cycle, drop, dropAround, dropEnd,
    dropWhile, dropWhileEnd, elem, empty, filter, find, foldl, foldl', foldl1, foldl1', foldlChunks,
    foldlM', foldr, foldr1, foldrChunks, fromChunks, fromStrict, group, groupBy, head, index, init,
    inits, initsNE, intercalate, intersperse, isAscii, isInfixOf, isPrefixOf, isSuffixOf, iterate,
    justifyLeft, justifyRight, last, length, lines, map, mapAccumL, mapAccumR, maximum, minimum,
    null, pack, partition, repeat, replace, replicate, reverse, scanl, scanl1, scanr, scanr1, show,
    singleton, snoc, span, spanEndM, spanM, split, splitAt, splitOn, strip, stripEnd, stripPrefix,
    stripStart, stripSuffix, tail, tails, tailsNE, take, takeEnd, takeWhile, takeWhileEnd,
    toCaseFold, toChunks, toLower, toStrict, toTitle, toUpper, transpose, uncons, unfoldr, unfoldrN,
    unlines, unpack, unsnoc, unwords, words, zip, zipWith
  ) where

import Data.Int (Int64)
import qualified Data.List as List
import Data.List.NonEmpty (NonEmpty)
import Prelude ((++), Bool, Char, Maybe, Monad, Ordering, Show, String)
import Thunkscope.LazyText (LazyText, Text, Text(..), chunk, foldlChunks, foldrChunks)
import qualified Thunkscope.Text as Strict

infixr 5 `cons`

-- Leaks depend on the folds, so they have bodies.
foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f z items = List.foldl f z (unpack items)
foldl' f z items = List.foldl' f z (unpack items)

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f z items = List.foldr f z (unpack items)

unpack :: Text -> [Char]
unpack items = foldrChunks (\first rest -> Strict.unpack first ++ rest) [] items

fromChunks :: [Strict.Text] -> Text
fromChunks [] = Empty
fromChunks (first : rest) = chunk first (fromChunks rest)

toChunks :: Text -> [Strict.Text]
toChunks items = foldrChunks (:) [] items

{- STRICTNESS all : L -> S -}
{- STRICTNESS any : L -> S -}
all, any :: (Char -> Bool) -> Text -> Bool

{- STRICTNESS append : S -> L -}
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
center, justifyLeft, justifyRight :: Int64 -> Char -> Text -> Text

{- STRICTNESS chunksOf : L -> S -}
chunksOf :: Int64 -> Text -> [Text]

{- STRICTNESS commonPrefixes : S -> L -}
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)

{- STRICTNESS compareLength : S -> S -}
compareLength :: Text -> Int64 -> Ordering

{- STRICTNESS concat : S -}
{- STRICTNESS unlines : S -}
{- STRICTNESS unwords : S -}
concat, unlines, unwords :: [Text] -> Text

{- STRICTNESS concatMap : L -> S -}
concatMap :: (Char -> Text) -> Text -> Text

{- STRICTNESS cons : S -> L -}
{- STRICTNESS intersperse : L -> S -}
cons, intersperse :: Char -> Text -> Text

{- STRICTNESS count : S -> S -}
count :: Text -> Text -> Int64

{- STRICTNESS cycle : S -}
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
cycle, init, reverse, strip, stripEnd, stripStart, tail, toCaseFold, toLower :: Text -> Text
toTitle, toUpper :: Text -> Text

{- STRICTNESS drop : S -> S -}
{- STRICTNESS dropEnd : S -> S -}
{- STRICTNESS take : S -> L -}
{- STRICTNESS takeEnd : S -> L -}
drop, dropEnd, replicate, take, takeEnd :: Int64 -> Text -> Text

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

{- STRICTNESS foldl1 : L -> S -}
{- STRICTNESS foldl1' : L -> S -}
{- STRICTNESS foldr1 : L -> S -}
foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char

{- STRICTNESS foldlM' : L -> S -> S -}
foldlM' :: Monad m => (a -> Char -> m a) -> a -> Text -> m a

{- STRICTNESS fromStrict : S -}
fromStrict :: Strict.Text -> Text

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
index :: Text -> Int64 -> Char

{- STRICTNESS tailsNE : S -}
initsNE, tailsNE :: Text -> NonEmpty Text

{- STRICTNESS intercalate : L -> S -}
intercalate :: Text -> [Text] -> Text

{- STRICTNESS isAscii : S -}
{- STRICTNESS null : S -}
isAscii, null :: Text -> Bool

{- STRICTNESS isInfixOf : S -> L -}
{- STRICTNESS isPrefixOf : S -> L -}
{- STRICTNESS isSuffixOf : S -> L -}
isInfixOf, isPrefixOf, isSuffixOf :: Text -> Text -> Bool

{- STRICTNESS iterate : L -> S -}
iterate :: (Char -> Char) -> Char -> Text

{- STRICTNESS length : S -}
length :: Text -> Int64

{- STRICTNESS map : L -> S -}
map :: (Char -> Char) -> Text -> Text

{- STRICTNESS mapAccumL : L -> L -> S -}
{- STRICTNESS mapAccumR : L -> L -> S -}
mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)

{- STRICTNESS pack : S -}
pack :: String -> Text

{- STRICTNESS repeat : S -}
{- STRICTNESS singleton : S -}
repeat, singleton :: Char -> Text

{- STRICTNESS replace : S -> L -> S -}
replace :: Text -> Text -> Text -> Text

{- STRICTNESS scanl : L -> S -> L -}
{- STRICTNESS scanr : L -> S -> S -}
scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text

{- STRICTNESS scanl1 : L -> S -}
{- STRICTNESS scanr1 : L -> S -}
scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text

{- STRICTNESS show : S -}
show :: Show a => a -> Text

{- STRICTNESS snoc : S -> L -}
snoc :: Text -> Char -> Text

{- STRICTNESS spanEndM : L -> S -}
{- STRICTNESS spanM : L -> S -}
spanEndM, spanM :: Monad m => (Char -> m Bool) -> Text -> m (Text, Text)

{- STRICTNESS split : L -> S -}
split :: (Char -> Bool) -> Text -> [Text]

{- STRICTNESS splitAt : L -> S -}
splitAt :: Int64 -> Text -> (Text, Text)

{- STRICTNESS splitOn : S -> S -}
splitOn :: Text -> Text -> [Text]

{- STRICTNESS stripPrefix : S -> L -}
{- STRICTNESS stripSuffix : S -> L -}
stripPrefix, stripSuffix :: Text -> Text -> Maybe Text

{- STRICTNESS toStrict : S -}
toStrict :: Text -> Strict.Text

{- STRICTNESS transpose : S -}
transpose :: [Text] -> [Text]

{- STRICTNESS uncons : S -}
uncons :: Text -> Maybe (Char, Text)

{- STRICTNESS unfoldr : S -> S -}
unfoldr :: (a -> Maybe (Char, a)) -> a -> Text

{- STRICTNESS unfoldrN : S -> L -> L -}
unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text

{- STRICTNESS unsnoc : S -}
unsnoc :: Text -> Maybe (Text, Char)

{- STRICTNESS zip : S -> S -}
zip :: Text -> Text -> [(Char, Char)]

{- STRICTNESS zipWith : L -> S -> S -}
zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
