{- INTERFACE -}
{- INCOMPLETE -}
module Data.ByteString
  ( ByteString, all, any, append, appendFile, break, breakEnd, breakSubstring, concat, concatMap,
    cons, copy, count, drop, dropWhile, dropWhileEnd, elem, elemIndex, elemIndexEnd, elemIndices,
    empty, filter, find, findIndex, findIndexEnd, findIndices, foldl, foldl', foldl1, foldl1',
    foldr, foldr', foldr1, foldr1', getContents, getLine, group, groupBy, hGet, hGetContents,
    hGetLine, hGetNonBlocking, hGetSome, hPut, hPutNonBlocking, hPutStr, hPutStrLn, head, index,
    init, inits, interact, intercalate, intersperse, isInfixOf, isPrefixOf, isSuffixOf, last,
    length, map, mapAccumL, mapAccumR, maximum, minimum, notElem, null, pack, partition, putStr,
    putStrLn, readFile, replicate, reverse, scanl, scanl1, scanr, scanr1, singleton, snoc, sort,
    span, spanEnd, split, splitAt, splitWith, stripPrefix, stripSuffix, tail, tails, take,
    takeWhile, takeWhileEnd, transpose, uncons, unfoldr, unfoldrN, unpack, unsnoc, unzip, writeFile,
    zip, zipWith
  ) where

import Data.Word (Word8)
import Prelude (Bool, FilePath, IO, Int, Maybe)
import System.IO (Handle)
import Thunkscope.ByteString

{- STRICTNESS all : L -> S -}
all :: (Word8 -> Bool) -> ByteString -> Bool

{- STRICTNESS any : L -> S -}
any :: (Word8 -> Bool) -> ByteString -> Bool

{- STRICTNESS append : L -> L -}
append :: ByteString -> ByteString -> ByteString

{- STRICTNESS appendFile : L -> L -}
appendFile :: FilePath -> ByteString -> IO ()

{- STRICTNESS break : L -> L -}
break :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS breakEnd : L -> S -}
breakEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS breakSubstring : S -> L -}
breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)

{- STRICTNESS concat : L -}
concat :: [ByteString] -> ByteString

{- STRICTNESS concatMap : L -> L -}
concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString

{- STRICTNESS cons : L -> S -}
cons :: Word8 -> ByteString -> ByteString

{- STRICTNESS copy : S -}
copy :: ByteString -> ByteString

{- STRICTNESS count : L -> S -}
count :: Word8 -> ByteString -> Int

{- STRICTNESS drop : L -> S -}
drop :: Int -> ByteString -> ByteString

{- STRICTNESS dropWhile : L -> S -}
dropWhile :: (Word8 -> Bool) -> ByteString -> ByteString

{- STRICTNESS dropWhileEnd : L -> S -}
dropWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString

{- STRICTNESS elem : L -> S -}
elem :: Word8 -> ByteString -> Bool

{- STRICTNESS elemIndex : L -> S -}
elemIndex :: Word8 -> ByteString -> Maybe Int

{- STRICTNESS elemIndexEnd : L -> S -}
elemIndexEnd :: Word8 -> ByteString -> Maybe Int

{- STRICTNESS elemIndices : L -> S -}
elemIndices :: Word8 -> ByteString -> [Int]

empty :: ByteString

{- STRICTNESS filter : L -> S -}
filter :: (Word8 -> Bool) -> ByteString -> ByteString

{- STRICTNESS find : L -> S -}
find :: (Word8 -> Bool) -> ByteString -> Maybe Word8

{- STRICTNESS findIndex : L -> S -}
findIndex :: (Word8 -> Bool) -> ByteString -> Maybe Int

{- STRICTNESS findIndexEnd : L -> S -}
findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int

{- STRICTNESS findIndices : L -> S -}
findIndices :: (Word8 -> Bool) -> ByteString -> [Int]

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

{- STRICTNESS foldr' : L -> L -> S -}
foldr' :: (Word8 -> a -> a) -> a -> ByteString -> a

{- STRICTNESS foldr1 : L -> S -}
foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8

{- STRICTNESS foldr1' : L -> S -}
foldr1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8

getContents :: IO ByteString

getLine :: IO ByteString

{- STRICTNESS group : S -}
group :: ByteString -> [ByteString]

{- STRICTNESS groupBy : L -> S -}
groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]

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

{- STRICTNESS hPutStrLn : L -> L -}
hPutStrLn :: Handle -> ByteString -> IO ()

{- STRICTNESS head : S -}
head :: ByteString -> Word8

{- STRICTNESS index : S -> L -}
index :: ByteString -> Int -> Word8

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

{- STRICTNESS isInfixOf : S -> L -}
isInfixOf :: ByteString -> ByteString -> Bool

{- STRICTNESS isPrefixOf : S -> S -}
isPrefixOf :: ByteString -> ByteString -> Bool

{- STRICTNESS isSuffixOf : S -> S -}
isSuffixOf :: ByteString -> ByteString -> Bool

{- STRICTNESS last : S -}
last :: ByteString -> Word8

{- STRICTNESS length : S -}
length :: ByteString -> Int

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

{- STRICTNESS replicate : L -> L -}
replicate :: Int -> Word8 -> ByteString

{- STRICTNESS reverse : S -}
reverse :: ByteString -> ByteString

{- STRICTNESS scanl : L -> L -> L -}
scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString

{- STRICTNESS scanl1 : L -> S -}
scanl1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString

{- STRICTNESS scanr : L -> L -> S -}
scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString

{- STRICTNESS scanr1 : L -> S -}
scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString

{- STRICTNESS singleton : L -}
singleton :: Word8 -> ByteString

{- STRICTNESS snoc : S -> L -}
snoc :: ByteString -> Word8 -> ByteString

{- STRICTNESS sort : S -}
sort :: ByteString -> ByteString

{- STRICTNESS span : L -> L -}
span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS spanEnd : L -> S -}
spanEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)

{- STRICTNESS split : L -> S -}
split :: Word8 -> ByteString -> [ByteString]

{- STRICTNESS splitAt : L -> S -}
splitAt :: Int -> ByteString -> (ByteString, ByteString)

{- STRICTNESS splitWith : L -> S -}
splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]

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

{- STRICTNESS takeWhile : L -> S -}
takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString

{- STRICTNESS takeWhileEnd : L -> S -}
takeWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString

{- STRICTNESS transpose : L -}
transpose :: [ByteString] -> [ByteString]

{- STRICTNESS uncons : S -}
uncons :: ByteString -> Maybe (Word8, ByteString)

{- STRICTNESS unfoldr : L -> L -}
unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString

{- STRICTNESS unfoldrN : L -> L -> L -}
unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (ByteString, Maybe a)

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
