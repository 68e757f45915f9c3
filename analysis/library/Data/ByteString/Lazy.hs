{- INTERFACE -}
{- INCOMPLETE -}
module Data.ByteString.Lazy
  ( ByteString, all, any, append, appendFile, break, concat, concatMap, cons, cons', copy, count,
    cycle, drop, dropWhile, elem, elemIndex, elemIndexEnd, elemIndices, empty, filter, find,
    findIndex, findIndexEnd, findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr1, fromChunks,
    fromStrict, getContents, group, groupBy, hGet, hGetContents, hGetNonBlocking, hPut,
    hPutNonBlocking, hPutStr, head, index, init, inits, interact, intercalate, intersperse,
    isPrefixOf, isSuffixOf, iterate, last, length, map, mapAccumL, mapAccumR, maximum, minimum,
    notElem, null, pack, partition, putStr, putStrLn, readFile, repeat, replicate, reverse, scanl,
    singleton, snoc, span, split, splitAt, splitWith, stripPrefix, stripSuffix, tail, tails, take,
    takeWhile, toChunks, toStrict, transpose, uncons, unfoldr, unpack, unsnoc, unzip, writeFile,
    zip, zipWith, foldlChunks, foldrChunks
  ) where

import Data.Int (Int64)
import Data.Word (Word8)
import Prelude (Bool, FilePath, IO, Int, Maybe)
import System.IO (Handle)
import Thunkscope.LazyByteString
import qualified Thunkscope.ByteString as Strict

{- STRICTNESS all : L -> S -}
all :: (Word8 -> Bool) -> ByteString -> Bool

{- STRICTNESS any : L -> S -}
any :: (Word8 -> Bool) -> ByteString -> Bool

{- STRICTNESS append : S -> L -}
append :: ByteString -> ByteString -> ByteString

{- STRICTNESS appendFile : L -> L -}
appendFile :: FilePath -> ByteString -> IO ()

{- STRICTNESS break : L -> S -}
break :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS concat : L -}
concat :: [ByteString] -> ByteString

{- STRICTNESS concatMap : L -> S -}
concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString

{- STRICTNESS cons : L -> L -}
cons :: Word8 -> ByteString -> ByteString

{- STRICTNESS cons' : L -> S -}
cons' :: Word8 -> ByteString -> ByteString

{- STRICTNESS copy : S -}
copy :: ByteString -> ByteString

{- STRICTNESS count : L -> S -}
count :: Word8 -> ByteString -> Int64

{- STRICTNESS cycle : S -}
cycle :: ByteString -> ByteString

{- STRICTNESS drop : L -> S -}
drop :: Int64 -> ByteString -> ByteString

{- STRICTNESS dropWhile : L -> S -}
dropWhile :: (Word8 -> Bool) -> ByteString -> ByteString

{- STRICTNESS elem : L -> S -}
elem :: Word8 -> ByteString -> Bool

{- STRICTNESS elemIndex : L -> S -}
elemIndex :: Word8 -> ByteString -> Maybe Int64

{- STRICTNESS elemIndexEnd : L -> S -}
elemIndexEnd :: Word8 -> ByteString -> Maybe Int64

{- STRICTNESS elemIndices : L -> S -}
elemIndices :: Word8 -> ByteString -> [Int64]

empty :: ByteString

{- STRICTNESS filter : L -> S -}
filter :: (Word8 -> Bool) -> ByteString -> ByteString

{- STRICTNESS find : L -> S -}
find :: (Word8 -> Bool) -> ByteString -> Maybe Word8

{- STRICTNESS findIndex : L -> S -}
findIndex :: (Word8 -> Bool) -> ByteString -> Maybe Int64

{- STRICTNESS findIndexEnd : L -> S -}
findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int64

{- STRICTNESS findIndices : L -> S -}
findIndices :: (Word8 -> Bool) -> ByteString -> [Int64]

{- STRICTNESS foldl : L -> L -> S -}
foldl :: (a -> Word8 -> a) -> a -> ByteString -> a

{- STRICTNESS foldl' : L -> L -> S -}
foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a

{- STRICTNESS foldl1 : L -> S -}
foldl1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8

{- STRICTNESS foldl1' : L -> S -}
foldl1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8

{- STRICTNESS foldr : L -> L -> S -}
foldr :: (Word8 -> a -> a) -> a -> ByteString -> a

{- STRICTNESS foldr1 : L -> S -}
foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8

{- STRICTNESS fromChunks : L -}
fromChunks :: [Strict.ByteString] -> ByteString

{- STRICTNESS fromStrict : L -}
fromStrict :: Strict.ByteString -> ByteString

getContents :: IO ByteString

{- STRICTNESS group : S -}
group :: ByteString -> [ByteString]

{- STRICTNESS groupBy : L -> S -}
groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]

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

{- STRICTNESS head : S -}
head :: ByteString -> Word8

{- STRICTNESS index : S -> L -}
index :: ByteString -> Int64 -> Word8

{- STRICTNESS init : S -}
init :: ByteString -> ByteString

{- STRICTNESS inits : L -}
inits :: ByteString -> [ByteString]

{- STRICTNESS interact : L -}
interact :: (ByteString -> ByteString) -> IO ()

{- STRICTNESS intercalate : L -> L -}
intercalate :: ByteString -> [ByteString] -> ByteString

{- STRICTNESS intersperse : L -> S -}
intersperse :: Word8 -> ByteString -> ByteString

{- STRICTNESS isPrefixOf : S -> L -}
isPrefixOf :: ByteString -> ByteString -> Bool

{- STRICTNESS isSuffixOf : S -> L -}
isSuffixOf :: ByteString -> ByteString -> Bool

{- STRICTNESS iterate : L -> L -}
iterate :: (Word8 -> Word8) -> Word8 -> ByteString

{- STRICTNESS last : S -}
last :: ByteString -> Word8

{- STRICTNESS length : S -}
length :: ByteString -> Int64

{- STRICTNESS map : L -> S -}
map :: (Word8 -> Word8) -> ByteString -> ByteString

{- STRICTNESS mapAccumL : L -> L -> S -}
mapAccumL :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)

{- STRICTNESS mapAccumR : L -> L -> S -}
mapAccumR :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)

{- STRICTNESS maximum : S -}
maximum :: ByteString -> Word8

{- STRICTNESS minimum : S -}
minimum :: ByteString -> Word8

{- STRICTNESS notElem : L -> S -}
notElem :: Word8 -> ByteString -> Bool

{- STRICTNESS null : S -}
null :: ByteString -> Bool

{- STRICTNESS pack : L -}
pack :: [Word8] -> ByteString

{- STRICTNESS partition : L -> S -}
partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS putStr : L -}
putStr :: ByteString -> IO ()

{- STRICTNESS putStrLn : L -}
putStrLn :: ByteString -> IO ()

{- STRICTNESS readFile : L -}
readFile :: FilePath -> IO ByteString

{- STRICTNESS repeat : L -}
repeat :: Word8 -> ByteString

{- STRICTNESS replicate : L -> L -}
replicate :: Int64 -> Word8 -> ByteString

{- STRICTNESS reverse : S -}
reverse :: ByteString -> ByteString

{- STRICTNESS scanl : L -> L -> L -}
scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString

{- STRICTNESS singleton : L -}
singleton :: Word8 -> ByteString

{- STRICTNESS snoc : S -> L -}
snoc :: ByteString -> Word8 -> ByteString

{- STRICTNESS span : L -> S -}
span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS split : L -> S -}
split :: Word8 -> ByteString -> [ByteString]

{- STRICTNESS splitAt : L -> L -}
splitAt :: Int64 -> ByteString -> (ByteString, ByteString)

{- STRICTNESS splitWith : L -> S -}
splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]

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

{- STRICTNESS takeWhile : L -> S -}
takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString

{- STRICTNESS toChunks : S -}
toChunks :: ByteString -> [Strict.ByteString]

{- STRICTNESS toStrict : S -}
toStrict :: ByteString -> Strict.ByteString

{- STRICTNESS transpose : L -}
transpose :: [ByteString] -> [ByteString]

{- STRICTNESS uncons : S -}
uncons :: ByteString -> Maybe (Word8, ByteString)

{- STRICTNESS unfoldr : L -> L -}
unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString

{- STRICTNESS unpack : S -}
unpack :: ByteString -> [Word8]

{- STRICTNESS unsnoc : S -}
unsnoc :: ByteString -> Maybe (ByteString, Word8)

{- STRICTNESS unzip : L -}
unzip :: [(Word8, Word8)] -> (ByteString, ByteString)

{- STRICTNESS writeFile : L -> L -}
writeFile :: FilePath -> ByteString -> IO ()

{- STRICTNESS zip : S -> L -}
zip :: ByteString -> ByteString -> [(Word8, Word8)]

{- STRICTNESS zipWith : L -> S -> L -}
zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]

{- STRICTNESS foldlChunks : L -> L -> S -}
foldlChunks :: (a -> Strict.ByteString -> a) -> a -> ByteString -> a

{- STRICTNESS foldrChunks : L -> L -> S -}
foldrChunks :: (Strict.ByteString -> a -> a) -> a -> ByteString -> a
