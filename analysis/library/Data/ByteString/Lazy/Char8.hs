{- INTERFACE -}
{- INCOMPLETE -}
module Data.ByteString.Lazy.Char8
  ( ByteString, all, any, break, concatMap, cons, cons', count, dropWhile, elem, elemIndex,
    elemIndices, filter, find, findIndex, findIndices, foldl, foldl', foldl1, foldl1', foldr,
    foldr1, groupBy, hPutStrLn, head, index, intersperse, iterate, last, lines, map, mapAccumL,
    mapAccumR, maximum, minimum, notElem, pack, partition, putStrLn, readInt, readInteger, repeat,
    replicate, scanl, singleton, snoc, span, split, splitWith, takeWhile, uncons, unfoldr, unlines,
    unpack, unsnoc, unwords, words, zip, zipWith, append, appendFile, concat, copy, cycle, drop,
    empty, fromChunks, fromStrict, getContents, group, hGet, hGetContents, hGetNonBlocking, hPut,
    hPutNonBlocking, hPutStr, init, inits, interact, intercalate, isPrefixOf, isSuffixOf, length,
    null, putStr, readFile, reverse, splitAt, stripPrefix, stripSuffix, tail, tails, take, toChunks,
    toStrict, transpose, writeFile
  ) where

import Data.Int (Int64)
import Prelude (Bool, Char, FilePath, IO, Int, Integer, Maybe, Ordering, String)
import System.IO (Handle)
import Thunkscope.LazyByteString
import qualified Thunkscope.ByteString as Strict

{- STRICTNESS all : L -> S -}
all :: (Char -> Bool) -> ByteString -> Bool

{- STRICTNESS any : L -> S -}
any :: (Char -> Bool) -> ByteString -> Bool

{- STRICTNESS break : L -> S -}
break :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS concatMap : L -> S -}
concatMap :: (Char -> ByteString) -> ByteString -> ByteString

{- STRICTNESS cons : L -> L -}
cons :: Char -> ByteString -> ByteString

{- STRICTNESS cons' : L -> S -}
cons' :: Char -> ByteString -> ByteString

{- STRICTNESS count : L -> S -}
count :: Char -> ByteString -> Int64

{- STRICTNESS dropWhile : L -> S -}
dropWhile :: (Char -> Bool) -> ByteString -> ByteString

{- STRICTNESS elem : L -> S -}
elem :: Char -> ByteString -> Bool

{- STRICTNESS elemIndex : L -> S -}
elemIndex :: Char -> ByteString -> Maybe Int64

{- STRICTNESS elemIndices : L -> S -}
elemIndices :: Char -> ByteString -> [Int64]

{- STRICTNESS filter : L -> S -}
filter :: (Char -> Bool) -> ByteString -> ByteString

{- STRICTNESS find : L -> S -}
find :: (Char -> Bool) -> ByteString -> Maybe Char

{- STRICTNESS findIndex : L -> S -}
findIndex :: (Char -> Bool) -> ByteString -> Maybe Int64

{- STRICTNESS findIndices : L -> S -}
findIndices :: (Char -> Bool) -> ByteString -> [Int64]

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

{- STRICTNESS foldr1 : L -> S -}
foldr1 :: (Char -> Char -> Char) -> ByteString -> Char

{- STRICTNESS groupBy : L -> S -}
groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]

{- STRICTNESS hPutStrLn : L -> L -}
hPutStrLn :: Handle -> ByteString -> IO ()

{- STRICTNESS head : S -}
head :: ByteString -> Char

{- STRICTNESS index : S -> L -}
index :: ByteString -> Int64 -> Char

{- STRICTNESS intersperse : L -> S -}
intersperse :: Char -> ByteString -> ByteString

{- STRICTNESS iterate : L -> L -}
iterate :: (Char -> Char) -> Char -> ByteString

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
pack :: [Char] -> ByteString

{- STRICTNESS partition : L -> S -}
partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS putStrLn : L -}
putStrLn :: ByteString -> IO ()

{- STRICTNESS readInt : S -}
readInt :: ByteString -> Maybe (Int, ByteString)

{- STRICTNESS readInteger : S -}
readInteger :: ByteString -> Maybe (Integer, ByteString)

{- STRICTNESS repeat : L -}
repeat :: Char -> ByteString

{- STRICTNESS replicate : L -> L -}
replicate :: Int64 -> Char -> ByteString

{- STRICTNESS scanl : L -> L -> L -}
scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString

{- STRICTNESS singleton : L -}
singleton :: Char -> ByteString

{- STRICTNESS snoc : S -> L -}
snoc :: ByteString -> Char -> ByteString

{- STRICTNESS span : L -> S -}
span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS split : L -> S -}
split :: Char -> ByteString -> [ByteString]

{- STRICTNESS splitWith : L -> S -}
splitWith :: (Char -> Bool) -> ByteString -> [ByteString]

{- STRICTNESS takeWhile : L -> S -}
takeWhile :: (Char -> Bool) -> ByteString -> ByteString

{- STRICTNESS uncons : S -}
uncons :: ByteString -> Maybe (Char, ByteString)

{- STRICTNESS unfoldr : L -> L -}
unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString

{- STRICTNESS unlines : L -}
unlines :: [ByteString] -> ByteString

{- STRICTNESS unpack : S -}
unpack :: ByteString -> [Char]

{- STRICTNESS unsnoc : S -}
unsnoc :: ByteString -> Maybe (ByteString, Char)

{- STRICTNESS unwords : L -}
unwords :: [ByteString] -> ByteString

{- STRICTNESS words : S -}
words :: ByteString -> [ByteString]

{- STRICTNESS zip : S -> L -}
zip :: ByteString -> ByteString -> [(Char, Char)]

{- STRICTNESS zipWith : L -> S -> L -}
zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]

{- STRICTNESS append : S -> L -}
append :: ByteString -> ByteString -> ByteString

{- STRICTNESS appendFile : L -> L -}
appendFile :: FilePath -> ByteString -> IO ()

{- STRICTNESS concat : L -}
concat :: [ByteString] -> ByteString

{- STRICTNESS copy : S -}
copy :: ByteString -> ByteString

{- STRICTNESS cycle : S -}
cycle :: ByteString -> ByteString

{- STRICTNESS drop : L -> S -}
drop :: Int64 -> ByteString -> ByteString

empty :: ByteString

{- STRICTNESS fromChunks : L -}
fromChunks :: [Strict.ByteString] -> ByteString

{- STRICTNESS fromStrict : L -}
fromStrict :: Strict.ByteString -> ByteString

getContents :: IO ByteString

{- STRICTNESS group : S -}
group :: ByteString -> [ByteString]

{- STRICTNESS hGet : L -> L -}
hGet :: Handle -> Int -> IO ByteString

{- STRICTNESS hGetContents : L -}
hGetContents :: Handle -> IO ByteString

{- STRICTNESS hGetNonBlocking : L -> L -}
hGetNonBlocking :: Handle -> Int -> IO ByteString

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

{- STRICTNESS isPrefixOf : S -> L -}
isPrefixOf :: ByteString -> ByteString -> Bool

{- STRICTNESS isSuffixOf : S -> L -}
isSuffixOf :: ByteString -> ByteString -> Bool

{- STRICTNESS length : S -}
length :: ByteString -> Int64

{- STRICTNESS null : S -}
null :: ByteString -> Bool

{- STRICTNESS putStr : L -}
putStr :: ByteString -> IO ()

{- STRICTNESS readFile : L -}
readFile :: FilePath -> IO ByteString

{- STRICTNESS reverse : S -}
reverse :: ByteString -> ByteString

{- STRICTNESS splitAt : L -> L -}
splitAt :: Int64 -> ByteString -> (ByteString, ByteString)

{- STRICTNESS stripPrefix : S -> L -}
stripPrefix :: ByteString -> ByteString -> Maybe ByteString

{- STRICTNESS stripSuffix : S -> L -}
stripSuffix :: ByteString -> ByteString -> Maybe ByteString

{- STRICTNESS tail : S -}
tail :: ByteString -> ByteString

{- STRICTNESS tails : L -}
tails :: ByteString -> [ByteString]

{- STRICTNESS take : L -> L -}
take :: Int64 -> ByteString -> ByteString

{- STRICTNESS toChunks : S -}
toChunks :: ByteString -> [Strict.ByteString]

{- STRICTNESS toStrict : S -}
toStrict :: ByteString -> Strict.ByteString

{- STRICTNESS transpose : L -}
transpose :: [ByteString] -> [ByteString]

{- STRICTNESS writeFile : L -> L -}
writeFile :: FilePath -> ByteString -> IO ()
