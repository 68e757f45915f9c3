{- INTERFACE -}
{- INCOMPLETE -}
module Data.Text.Lazy
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf,
    commonPrefixes, compareLength, concat, concatMap, cons, count, cycle, drop, dropAround, dropEnd,
    dropWhile, dropWhileEnd, elem, filter, find, foldl, foldl', foldl1, foldl1', foldr, foldr1,
    fromChunks, fromStrict, group, groupBy, head, index, init, inits, intercalate, intersperse,
    isInfixOf, isPrefixOf, isSuffixOf, iterate, justifyLeft, justifyRight, last, length, lines, map,
    mapAccumL, mapAccumR, maximum, minimum, null, pack, partition, repeat, replace, replicate,
    reverse, scanl, scanl1, scanr, scanr1, singleton, snoc, span, split, splitAt, splitOn, strip,
    stripEnd, stripPrefix, stripStart, stripSuffix, tail, tails, take, takeEnd, takeWhile,
    takeWhileEnd, toCaseFold, toChunks, toLower, toStrict, toTitle, toUpper, transpose, uncons,
    unfoldr, unfoldrN, unlines, unpack, unsnoc, unwords, words, zip, zipWith, empty, foldlChunks,
    foldrChunks
  ) where

import Data.Int (Int64)
import Prelude (Bool, Char, Maybe, Ordering, String)
import Thunkscope.LazyText
import qualified Thunkscope.Text as Strict

{- STRICTNESS all : L -> S -}
all :: (Char -> Bool) -> Text -> Bool

{- STRICTNESS any : L -> S -}
any :: (Char -> Bool) -> Text -> Bool

{- STRICTNESS append : S -> L -}
append :: Text -> Text -> Text

{- STRICTNESS break : L -> S -}
break :: (Char -> Bool) -> Text -> (Text, Text)

{- STRICTNESS breakOn : S -> L -}
breakOn :: Text -> Text -> (Text, Text)

{- STRICTNESS breakOnAll : S -> L -}
breakOnAll :: Text -> Text -> [(Text, Text)]

{- STRICTNESS breakOnEnd : L -> L -}
breakOnEnd :: Text -> Text -> (Text, Text)

{- STRICTNESS center : L -> L -> S -}
center :: Int64 -> Char -> Text -> Text

{- STRICTNESS chunksOf : L -> S -}
chunksOf :: Int64 -> Text -> [Text]

{- STRICTNESS commonPrefixes : S -> L -}
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)

{- STRICTNESS compareLength : S -> L -}
compareLength :: Text -> Int64 -> Ordering

{- STRICTNESS concat : L -}
concat :: [Text] -> Text

{- STRICTNESS concatMap : L -> S -}
concatMap :: (Char -> Text) -> Text -> Text

{- STRICTNESS cons : L -> L -}
cons :: Char -> Text -> Text

{- STRICTNESS count : S -> L -}
count :: Text -> Text -> Int64

{- STRICTNESS cycle : S -}
cycle :: Text -> Text

{- STRICTNESS drop : L -> S -}
drop :: Int64 -> Text -> Text

{- STRICTNESS dropAround : L -> S -}
dropAround :: (Char -> Bool) -> Text -> Text

{- STRICTNESS dropEnd : L -> S -}
dropEnd :: Int64 -> Text -> Text

{- STRICTNESS dropWhile : L -> S -}
dropWhile :: (Char -> Bool) -> Text -> Text

{- STRICTNESS dropWhileEnd : L -> S -}
dropWhileEnd :: (Char -> Bool) -> Text -> Text

{- STRICTNESS elem : L -> S -}
elem :: Char -> Text -> Bool

{- STRICTNESS filter : L -> S -}
filter :: (Char -> Bool) -> Text -> Text

{- STRICTNESS find : L -> S -}
find :: (Char -> Bool) -> Text -> Maybe Char

{- STRICTNESS foldl : L -> L -> S -}
foldl :: (a -> Char -> a) -> a -> Text -> a

{- STRICTNESS foldl' : L -> L -> S -}
foldl' :: (a -> Char -> a) -> a -> Text -> a

{- STRICTNESS foldl1 : L -> S -}
foldl1 :: (Char -> Char -> Char) -> Text -> Char

{- STRICTNESS foldl1' : L -> S -}
foldl1' :: (Char -> Char -> Char) -> Text -> Char

{- STRICTNESS foldr : L -> L -> S -}
foldr :: (Char -> a -> a) -> a -> Text -> a

{- STRICTNESS foldr1 : L -> S -}
foldr1 :: (Char -> Char -> Char) -> Text -> Char

{- STRICTNESS fromChunks : L -}
fromChunks :: [Strict.Text] -> Text

{- STRICTNESS fromStrict : L -}
fromStrict :: Strict.Text -> Text

{- STRICTNESS group : S -}
group :: Text -> [Text]

{- STRICTNESS groupBy : L -> S -}
groupBy :: (Char -> Char -> Bool) -> Text -> [Text]

{- STRICTNESS head : S -}
head :: Text -> Char

{- STRICTNESS index : S -> L -}
index :: Text -> Int64 -> Char

{- STRICTNESS init : S -}
init :: Text -> Text

{- STRICTNESS inits : L -}
inits :: Text -> [Text]

{- STRICTNESS intercalate : L -> L -}
intercalate :: Text -> [Text] -> Text

{- STRICTNESS intersperse : L -> S -}
intersperse :: Char -> Text -> Text

{- STRICTNESS isInfixOf : S -> L -}
isInfixOf :: Text -> Text -> Bool

{- STRICTNESS isPrefixOf : S -> L -}
isPrefixOf :: Text -> Text -> Bool

{- STRICTNESS isSuffixOf : S -> L -}
isSuffixOf :: Text -> Text -> Bool

{- STRICTNESS iterate : L -> L -}
iterate :: (Char -> Char) -> Char -> Text

{- STRICTNESS justifyLeft : L -> L -> S -}
justifyLeft :: Int64 -> Char -> Text -> Text

{- STRICTNESS justifyRight : L -> L -> S -}
justifyRight :: Int64 -> Char -> Text -> Text

{- STRICTNESS last : S -}
last :: Text -> Char

{- STRICTNESS length : S -}
length :: Text -> Int64

{- STRICTNESS lines : S -}
lines :: Text -> [Text]

{- STRICTNESS map : L -> S -}
map :: (Char -> Char) -> Text -> Text

{- STRICTNESS mapAccumL : L -> L -> S -}
mapAccumL :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)

{- STRICTNESS mapAccumR : L -> L -> S -}
mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)

{- STRICTNESS maximum : S -}
maximum :: Text -> Char

{- STRICTNESS minimum : S -}
minimum :: Text -> Char

{- STRICTNESS null : S -}
null :: Text -> Bool

{- STRICTNESS pack : L -}
pack :: String -> Text

{- STRICTNESS partition : L -> L -}
partition :: (Char -> Bool) -> Text -> (Text, Text)

{- STRICTNESS repeat : L -}
repeat :: Char -> Text

{- STRICTNESS replace : S -> L -> L -}
replace :: Text -> Text -> Text -> Text

{- STRICTNESS replicate : L -> L -}
replicate :: Int64 -> Text -> Text

{- STRICTNESS reverse : S -}
reverse :: Text -> Text

{- STRICTNESS scanl : L -> L -> L -}
scanl :: (Char -> Char -> Char) -> Char -> Text -> Text

{- STRICTNESS scanl1 : L -> S -}
scanl1 :: (Char -> Char -> Char) -> Text -> Text

{- STRICTNESS scanr : L -> L -> S -}
scanr :: (Char -> Char -> Char) -> Char -> Text -> Text

{- STRICTNESS scanr1 : L -> S -}
scanr1 :: (Char -> Char -> Char) -> Text -> Text

{- STRICTNESS singleton : L -}
singleton :: Char -> Text

{- STRICTNESS snoc : S -> L -}
snoc :: Text -> Char -> Text

{- STRICTNESS span : L -> S -}
span :: (Char -> Bool) -> Text -> (Text, Text)

{- STRICTNESS split : L -> S -}
split :: (Char -> Bool) -> Text -> [Text]

{- STRICTNESS splitAt : L -> S -}
splitAt :: Int64 -> Text -> (Text, Text)

{- STRICTNESS splitOn : S -> L -}
splitOn :: Text -> Text -> [Text]

{- STRICTNESS strip : S -}
strip :: Text -> Text

{- STRICTNESS stripEnd : S -}
stripEnd :: Text -> Text

{- STRICTNESS stripPrefix : S -> L -}
stripPrefix :: Text -> Text -> Maybe Text

{- STRICTNESS stripStart : S -}
stripStart :: Text -> Text

{- STRICTNESS stripSuffix : S -> L -}
stripSuffix :: Text -> Text -> Maybe Text

{- STRICTNESS tail : S -}
tail :: Text -> Text

{- STRICTNESS tails : L -}
tails :: Text -> [Text]

{- STRICTNESS take : L -> L -}
take :: Int64 -> Text -> Text

{- STRICTNESS takeEnd : L -> L -}
takeEnd :: Int64 -> Text -> Text

{- STRICTNESS takeWhile : L -> S -}
takeWhile :: (Char -> Bool) -> Text -> Text

{- STRICTNESS takeWhileEnd : L -> S -}
takeWhileEnd :: (Char -> Bool) -> Text -> Text

{- STRICTNESS toCaseFold : S -}
toCaseFold :: Text -> Text

{- STRICTNESS toChunks : S -}
toChunks :: Text -> [Strict.Text]

{- STRICTNESS toLower : S -}
toLower :: Text -> Text

{- STRICTNESS toStrict : S -}
toStrict :: Text -> Strict.Text

{- STRICTNESS toTitle : S -}
toTitle :: Text -> Text

{- STRICTNESS toUpper : S -}
toUpper :: Text -> Text

{- STRICTNESS transpose : L -}
transpose :: [Text] -> [Text]

{- STRICTNESS uncons : S -}
uncons :: Text -> Maybe (Char, Text)

{- STRICTNESS unfoldr : L -> L -}
unfoldr :: (a -> Maybe (Char, a)) -> a -> Text

{- STRICTNESS unfoldrN : L -> L -> L -}
unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text

{- STRICTNESS unlines : L -}
unlines :: [Text] -> Text

{- STRICTNESS unpack : S -}
unpack :: Text -> String

{- STRICTNESS unsnoc : S -}
unsnoc :: Text -> Maybe (Text, Char)

{- STRICTNESS unwords : L -}
unwords :: [Text] -> Text

{- STRICTNESS words : S -}
words :: Text -> [Text]

{- STRICTNESS zip : S -> L -}
zip :: Text -> Text -> [(Char, Char)]

{- STRICTNESS zipWith : L -> S -> L -}
zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text

empty :: Text

{- STRICTNESS foldlChunks : L -> L -> S -}
foldlChunks :: (a -> Strict.Text -> a) -> a -> Text -> a

{- STRICTNESS foldrChunks : L -> L -> S -}
foldrChunks :: (Strict.Text -> a -> a) -> a -> Text -> a
