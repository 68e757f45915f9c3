{- INTERFACE -}
{- INCOMPLETE -}
module Data.ByteString.Char8
  ( ByteString, all, any, break, breakEnd, concatMap, cons, count, dropSpace, dropWhile,
    dropWhileEnd, elem, elemIndex, elemIndexEnd, elemIndices, filter, find, findIndex, findIndices,
    foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', groupBy, hPutStrLn, head, index,
    intersperse, last, lines, map, mapAccumL, mapAccumR, maximum, minimum, notElem, pack, partition,
    putStrLn, readInt, readInteger, replicate, scanl, scanl1, scanr, scanr1, singleton, snoc, span,
    spanEnd, split, splitWith, strip, takeWhile, takeWhileEnd, uncons, unfoldr, unfoldrN, unlines,
    unpack, unsnoc, unwords, unzip, words, zip, zipWith, append, appendFile, breakSubstring, concat,
    copy, drop, empty, getContents, getLine, group, hGet, hGetContents, hGetLine, hGetNonBlocking,
    hGetSome, hPut, hPutNonBlocking, hPutStr, init, inits, interact, intercalate, isInfixOf,
    isPrefixOf, isSuffixOf, length, null, putStr, readFile, reverse, sort, splitAt, stripPrefix,
    stripSuffix, tail, tails, take, transpose, writeFile
  ) where

import Prelude (Bool, Char, FilePath, IO, Int, Integer, Maybe, Ordering, String)
import System.IO (Handle)
import Thunkscope.ByteString

{- STRICTNESS all : L -> S -}
all :: (Char -> Bool) -> ByteString -> Bool

{- STRICTNESS any : L -> S -}
any :: (Char -> Bool) -> ByteString -> Bool

{- STRICTNESS break : L -> L -}
break :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS breakEnd : L -> S -}
breakEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS concatMap : L -> L -}
concatMap :: (Char -> ByteString) -> ByteString -> ByteString

{- STRICTNESS cons : L -> S -}
cons :: Char -> ByteString -> ByteString

{- STRICTNESS count : L -> S -}
count :: Char -> ByteString -> Int

{- STRICTNESS dropSpace : S -}
dropSpace :: ByteString -> ByteString

{- STRICTNESS dropWhile : L -> S -}
dropWhile :: (Char -> Bool) -> ByteString -> ByteString

{- STRICTNESS dropWhileEnd : L -> S -}
dropWhileEnd :: (Char -> Bool) -> ByteString -> ByteString

{- STRICTNESS elem : L -> S -}
elem :: Char -> ByteString -> Bool

{- STRICTNESS elemIndex : L -> S -}
elemIndex :: Char -> ByteString -> Maybe Int

{- STRICTNESS elemIndexEnd : L -> S -}
elemIndexEnd :: Char -> ByteString -> Maybe Int

{- STRICTNESS elemIndices : L -> S -}
elemIndices :: Char -> ByteString -> [Int]

{- STRICTNESS filter : L -> S -}
filter :: (Char -> Bool) -> ByteString -> ByteString

{- STRICTNESS find : L -> S -}
find :: (Char -> Bool) -> ByteString -> Maybe Char

{- STRICTNESS findIndex : L -> S -}
findIndex :: (Char -> Bool) -> ByteString -> Maybe Int

{- STRICTNESS findIndices : L -> S -}
findIndices :: (Char -> Bool) -> ByteString -> [Int]

{- STRICTNESS foldl : L -> L -> S -}
foldl :: (a -> Char -> a) -> a -> ByteString -> a

{- STRICTNESS foldl' : L -> L -> S -}
foldl' :: (a -> Char -> a) -> a -> ByteString -> a

{- STRICTNESS foldl1 : L -> S -}
foldl1 :: (Char -> Char -> Char) -> ByteString -> Char

{- STRICTNESS foldl1' : L -> S -}
foldl1' :: (Char -> Char -> Char) -> ByteString -> Char

{- STRICTNESS foldr : L -> L -> S -}
foldr :: (Char -> a -> a) -> a -> ByteString -> a

{- STRICTNESS foldr' : L -> L -> S -}
foldr' :: (Char -> a -> a) -> a -> ByteString -> a

{- STRICTNESS foldr1 : L -> S -}
foldr1 :: (Char -> Char -> Char) -> ByteString -> Char

{- STRICTNESS foldr1' : L -> S -}
foldr1' :: (Char -> Char -> Char) -> ByteString -> Char

{- STRICTNESS groupBy : L -> S -}
groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]

{- STRICTNESS hPutStrLn : L -> L -}
hPutStrLn :: Handle -> ByteString -> IO ()

{- STRICTNESS head : S -}
head :: ByteString -> Char

{- STRICTNESS index : S -> L -}
index :: ByteString -> Int -> Char

{- STRICTNESS intersperse : L -> S -}
intersperse :: Char -> ByteString -> ByteString

{- STRICTNESS last : S -}
last :: ByteString -> Char

{- STRICTNESS lines : S -}
lines :: ByteString -> [ByteString]

{- STRICTNESS map : L -> S -}
map :: (Char -> Char) -> ByteString -> ByteString

{- STRICTNESS mapAccumL : L -> L -> S -}
mapAccumL :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)

{- STRICTNESS mapAccumR : L -> L -> S -}
mapAccumR :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)

{- STRICTNESS maximum : S -}
maximum :: ByteString -> Char

{- STRICTNESS minimum : S -}
minimum :: ByteString -> Char

{- STRICTNESS notElem : L -> S -}
notElem :: Char -> ByteString -> Bool

{- STRICTNESS pack : L -}
pack :: String -> ByteString

{- STRICTNESS partition : L -> S -}
partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS putStrLn : L -}
putStrLn :: ByteString -> IO ()

{- STRICTNESS readInt : S -}
readInt :: ByteString -> Maybe (Int, ByteString)

{- STRICTNESS readInteger : S -}
readInteger :: ByteString -> Maybe (Integer, ByteString)

{- STRICTNESS replicate : L -> L -}
replicate :: Int -> Char -> ByteString

{- STRICTNESS scanl : L -> L -> L -}
scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString

{- STRICTNESS scanl1 : L -> S -}
scanl1 :: (Char -> Char -> Char) -> ByteString -> ByteString

{- STRICTNESS scanr : L -> L -> S -}
scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString

{- STRICTNESS scanr1 : L -> S -}
scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString

{- STRICTNESS singleton : L -}
singleton :: Char -> ByteString

{- STRICTNESS snoc : S -> L -}
snoc :: ByteString -> Char -> ByteString

{- STRICTNESS span : L -> L -}
span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS spanEnd : L -> S -}
spanEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS split : L -> S -}
split :: Char -> ByteString -> [ByteString]

{- STRICTNESS splitWith : L -> S -}
splitWith :: (Char -> Bool) -> ByteString -> [ByteString]

{- STRICTNESS strip : S -}
strip :: ByteString -> ByteString

{- STRICTNESS takeWhile : L -> S -}
takeWhile :: (Char -> Bool) -> ByteString -> ByteString

{- STRICTNESS takeWhileEnd : L -> S -}
takeWhileEnd :: (Char -> Bool) -> ByteString -> ByteString

{- STRICTNESS uncons : S -}
uncons :: ByteString -> Maybe (Char, ByteString)

{- STRICTNESS unfoldr : L -> L -}
unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString

{- STRICTNESS unfoldrN : L -> L -> L -}
unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)

{- STRICTNESS unlines : L -}
unlines :: [ByteString] -> ByteString

{- STRICTNESS unpack : S -}
unpack :: ByteString -> [Char]

{- STRICTNESS unsnoc : S -}
unsnoc :: ByteString -> Maybe (ByteString, Char)

{- STRICTNESS unwords : L -}
unwords :: [ByteString] -> ByteString

{- STRICTNESS unzip : L -}
unzip :: [(Char, Char)] -> (ByteString, ByteString)

{- STRICTNESS words : S -}
words :: ByteString -> [ByteString]

{- STRICTNESS zip : S -> L -}
zip :: ByteString -> ByteString -> [(Char, Char)]

{- STRICTNESS zipWith : L -> S -> L -}
zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]

{- STRICTNESS append : L -> L -}
append :: ByteString -> ByteString -> ByteString

{- STRICTNESS appendFile : L -> L -}
appendFile :: FilePath -> ByteString -> IO ()

{- STRICTNESS breakSubstring : S -> L -}
breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)

{- STRICTNESS concat : L -}
concat :: [ByteString] -> ByteString

{- STRICTNESS copy : S -}
copy :: ByteString -> ByteString

{- STRICTNESS drop : L -> S -}
drop :: Int -> ByteString -> ByteString

empty :: ByteString

getContents :: IO ByteString

getLine :: IO ByteString

{- STRICTNESS group : S -}
group :: ByteString -> [ByteString]

{- STRICTNESS hGet : L -> L -}
hGet :: Handle -> Int -> IO ByteString

{- STRICTNESS hGetContents : L -}
hGetContents :: Handle -> IO ByteString

{- STRICTNESS hGetLine : L -}
hGetLine :: Handle -> IO ByteString

{- STRICTNESS hGetNonBlocking : L -> L -}
hGetNonBlocking :: Handle -> Int -> IO ByteString

{- STRICTNESS hGetSome : L -> L -}
hGetSome :: Handle -> Int -> IO ByteString

{- STRICTNESS hPut : L -> L -}
hPut :: Handle -> ByteString -> IO ()

{- STRICTNESS hPutNonBlocking : L -> L -}
hPutNonBlocking :: Handle -> ByteString -> IO ByteString

{- STRICTNESS hPutStr : L -> L -}
hPutStr :: Handle -> ByteString -> IO ()

{- STRICTNESS init : S -}
init :: ByteString -> ByteString

{- STRICTNESS inits : L -}
inits :: ByteString -> [ByteString]

{- STRICTNESS interact : L -}
interact :: (ByteString -> ByteString) -> IO ()

{- STRICTNESS intercalate : L -> L -}
intercalate :: ByteString -> [ByteString] -> ByteString

{- STRICTNESS isInfixOf : S -> L -}
isInfixOf :: ByteString -> ByteString -> Bool

{- STRICTNESS isPrefixOf : S -> S -}
isPrefixOf :: ByteString -> ByteString -> Bool

{- STRICTNESS isSuffixOf : S -> S -}
isSuffixOf :: ByteString -> ByteString -> Bool

{- STRICTNESS length : S -}
length :: ByteString -> Int

{- STRICTNESS null : S -}
null :: ByteString -> Bool

{- STRICTNESS putStr : L -}
putStr :: ByteString -> IO ()

{- STRICTNESS readFile : L -}
readFile :: FilePath -> IO ByteString

{- STRICTNESS reverse : S -}
reverse :: ByteString -> ByteString

{- STRICTNESS sort : S -}
sort :: ByteString -> ByteString

{- STRICTNESS splitAt : L -> S -}
splitAt :: Int -> ByteString -> (ByteString, ByteString)

{- STRICTNESS stripPrefix : S -> S -}
stripPrefix :: ByteString -> ByteString -> Maybe ByteString

{- STRICTNESS stripSuffix : S -> S -}
stripSuffix :: ByteString -> ByteString -> Maybe ByteString

{- STRICTNESS tail : S -}
tail :: ByteString -> ByteString

{- STRICTNESS tails : L -}
tails :: ByteString -> [ByteString]

{- STRICTNESS take : L -> S -}
take :: Int -> ByteString -> ByteString

{- STRICTNESS transpose : L -}
transpose :: [ByteString] -> [ByteString]

{- STRICTNESS writeFile : L -> L -}
writeFile :: FilePath -> ByteString -> IO ()
