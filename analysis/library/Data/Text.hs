{- INTERFACE -}
{- INCOMPLETE -}
module Data.Text
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf,
    commonPrefixes, compareLength, concat, concatMap, cons, copy, count, drop, dropAround, dropEnd,
    dropWhile, dropWhileEnd, elem, filter, find, findIndex, foldl, foldl', foldl1, foldl1', foldr,
    foldr1, group, groupBy, head, index, init, inits, intercalate, intersperse, isInfixOf,
    isPrefixOf, isSuffixOf, justifyLeft, justifyRight, last, length, lines, map, mapAccumL,
    mapAccumR, maximum, minimum, null, pack, partition, replace, replicate, reverse, scanl, scanl1,
    scanr, scanr1, snoc, span, split, splitAt, splitOn, strip, stripEnd, stripPrefix, stripStart,
    stripSuffix, tail, tails, take, takeEnd, takeWhile, takeWhileEnd, toCaseFold, toLower, toTitle,
    toUpper, transpose, uncons, unfoldr, unfoldrN, unlines, unsnoc, unwords, words, zip, zipWith,
    empty, singleton, unpack, foldr'
  ) where

import Prelude (Bool, Char, Int, Maybe, Ordering, String)
import Thunkscope.Text

{- STRICTNESS all : L -> S -}
all :: (Char -> Bool) -> Text -> Bool

{- STRICTNESS any : L -> S -}
any :: (Char -> Bool) -> Text -> Bool

{- STRICTNESS append : S -> S -}
append :: Text -> Text -> Text

{- STRICTNESS break : L -> S -}
break :: (Char -> Bool) -> Text -> (Text, Text)

{- STRICTNESS breakOn : S -> S -}
breakOn :: Text -> Text -> (Text, Text)

{- STRICTNESS breakOnAll : S -> S -}
breakOnAll :: Text -> Text -> [(Text, Text)]

{- STRICTNESS breakOnEnd : L -> L -}
breakOnEnd :: Text -> Text -> (Text, Text)

{- STRICTNESS center : S -> L -> S -}
center :: Int -> Char -> Text -> Text

{- STRICTNESS chunksOf : S -> S -}
chunksOf :: Int -> Text -> [Text]

{- STRICTNESS commonPrefixes : S -> S -}
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)

{- STRICTNESS compareLength : S -> S -}
compareLength :: Text -> Int -> Ordering

{- STRICTNESS concat : L -}
concat :: [Text] -> Text

{- STRICTNESS concatMap : L -> S -}
concatMap :: (Char -> Text) -> Text -> Text

{- STRICTNESS cons : L -> S -}
cons :: Char -> Text -> Text

{- STRICTNESS copy : S -}
copy :: Text -> Text

{- STRICTNESS count : S -> S -}
count :: Text -> Text -> Int

{- STRICTNESS drop : S -> S -}
drop :: Int -> Text -> Text

{- STRICTNESS dropAround : L -> S -}
dropAround :: (Char -> Bool) -> Text -> Text

{- STRICTNESS dropEnd : S -> S -}
dropEnd :: Int -> Text -> Text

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

{- STRICTNESS findIndex : L -> S -}
findIndex :: (Char -> Bool) -> Text -> Maybe Int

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

{- STRICTNESS group : S -}
group :: Text -> [Text]

{- STRICTNESS groupBy : L -> S -}
groupBy :: (Char -> Char -> Bool) -> Text -> [Text]

{- STRICTNESS head : S -}
head :: Text -> Char

{- STRICTNESS index : S -> S -}
index :: Text -> Int -> Char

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

{- STRICTNESS isPrefixOf : S -> S -}
isPrefixOf :: Text -> Text -> Bool

{- STRICTNESS isSuffixOf : S -> S -}
isSuffixOf :: Text -> Text -> Bool

{- STRICTNESS justifyLeft : S -> L -> S -}
justifyLeft :: Int -> Char -> Text -> Text

{- STRICTNESS justifyRight : S -> L -> S -}
justifyRight :: Int -> Char -> Text -> Text

{- STRICTNESS last : S -}
last :: Text -> Char

{- STRICTNESS length : S -}
length :: Text -> Int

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

{- STRICTNESS pack : S -}
pack :: String -> Text

{- STRICTNESS partition : L -> L -}
partition :: (Char -> Bool) -> Text -> (Text, Text)

{- STRICTNESS replace : S -> S -> S -}
replace :: Text -> Text -> Text -> Text

{- STRICTNESS replicate : S -> S -}
replicate :: Int -> Text -> Text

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

{- STRICTNESS snoc : S -> L -}
snoc :: Text -> Char -> Text

{- STRICTNESS span : L -> S -}
span :: (Char -> Bool) -> Text -> (Text, Text)

{- STRICTNESS split : L -> S -}
split :: (Char -> Bool) -> Text -> [Text]

{- STRICTNESS splitAt : S -> S -}
splitAt :: Int -> Text -> (Text, Text)

{- STRICTNESS splitOn : S -> S -}
splitOn :: Text -> Text -> [Text]

{- STRICTNESS strip : S -}
strip :: Text -> Text

{- STRICTNESS stripEnd : S -}
stripEnd :: Text -> Text

{- STRICTNESS stripPrefix : S -> S -}
stripPrefix :: Text -> Text -> Maybe Text

{- STRICTNESS stripStart : S -}
stripStart :: Text -> Text

{- STRICTNESS stripSuffix : S -> S -}
stripSuffix :: Text -> Text -> Maybe Text

{- STRICTNESS tail : S -}
tail :: Text -> Text

{- STRICTNESS tails : L -}
tails :: Text -> [Text]

{- STRICTNESS take : S -> S -}
take :: Int -> Text -> Text

{- STRICTNESS takeEnd : S -> S -}
takeEnd :: Int -> Text -> Text

{- STRICTNESS takeWhile : L -> S -}
takeWhile :: (Char -> Bool) -> Text -> Text

{- STRICTNESS takeWhileEnd : L -> S -}
takeWhileEnd :: (Char -> Bool) -> Text -> Text

{- STRICTNESS toCaseFold : S -}
toCaseFold :: Text -> Text

{- STRICTNESS toLower : S -}
toLower :: Text -> Text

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

{- STRICTNESS unfoldrN : S -> L -> L -}
unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text

{- STRICTNESS unlines : L -}
unlines :: [Text] -> Text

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

{- STRICTNESS singleton : L -}
singleton :: Char -> Text

{- STRICTNESS unpack : S -}
unpack :: Text -> String

{- STRICTNESS foldr' : L -> L -> S -}
foldr' :: (Char -> a -> a) -> a -> Text -> a
