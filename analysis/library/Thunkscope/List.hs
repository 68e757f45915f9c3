{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}
-- | The Prelude's functions on lists alone.
module Thunkscope.List where

import Thunkscope.Base
import Thunkscope.Char

infixl 9 !!

emptyList :: String -> a
emptyList name = error ("Prelude." ++ name ++ ": empty list")

head :: [a] -> a
head (x : _) = x
head [] = emptyList "head"

tail :: [a] -> [a]
tail (_ : xs) = xs
tail [] = emptyList "tail"

last :: [a] -> a
last [] = emptyList "last"
last (x : xs) = go x xs
  where
    go y [] = y
    go _ (y : ys) = go y ys

init :: [a] -> [a]
init [] = emptyList "init"
init (x : xs) = go x xs
  where
    go _ [] = []
    go y (z : zs) = y : go z zs

(!!) :: [a] -> Int -> a
list !! index = if index < 0 then error "Prelude.!!: negative index" else go list index
  where
    go :: [b] -> Int -> b
    go [] _ = error "Prelude.!!: index too large"
    go (x : xs) n = if n == 0 then x else go xs (n - 1)

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter keep (x : xs) = if keep x then x : filter keep xs else filter keep xs

reverse :: [a] -> [a]
reverse list = onto [] list
  where
    onto acc [] = acc
    onto acc (x : xs) = onto (x : acc) xs

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f acc list = acc : case list of { [] -> []; x : xs -> scanl f (f acc x) xs }

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ z [] = [z]
scanr f z (x : xs) = let rest = scanr f z xs in f x (head rest) : rest

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 f (x : xs) = case xs of
  [] -> [x]
  _ -> let rest = scanr1 f xs in f x (head rest) : rest

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

repeat :: a -> [a]
repeat x = let loop = x : loop in loop

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

cycle :: [a] -> [a]
cycle [] = emptyList "cycle"
cycle xs = let loop = xs ++ loop in loop

take :: Int -> [a] -> [a]
take n list = if n <= 0 then [] else case list of { [] -> []; x : xs -> x : take (n - 1) xs }

drop :: Int -> [a] -> [a]
drop n list = if n <= 0 then list else case list of { [] -> []; _ : xs -> drop (n - 1) xs }

splitAt :: Int -> [a] -> ([a], [a])
splitAt n list = if n <= 0 then ([], list) else case list of
  [] -> ([], [])
  x : xs -> let (front, back) = splitAt (n - 1) xs in (x : front, back)

dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile _ [] = []
dropWhile skip list@(x : xs) = if skip x then dropWhile skip xs else list

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span _ [] = ([], [])
span keep list@(x : xs)
  | keep x = let (front, back) = span keep xs in (x : front, back)
  | otherwise = ([], list)
break stop list = span (\x -> not (stop x)) list

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((key, value) : rest) = if wanted == key then Just value else lookup wanted rest

zip :: [a] -> [b] -> [(a, b)]
zip (a : as) (b : bs) = (a, b) : zip as bs
zip _ _ = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (a : as) (b : bs) (c : cs) = (a, b, c) : zip3 as bs cs
zip3 _ _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (a : as) (b : bs) = f a b : zipWith f as bs
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (a : as) (b : bs) (c : cs) = f a b c : zipWith3 f as bs cs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((a, b) : rest) = let (as, bs) = unzip rest in (a : as, b : bs)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((a, b, c) : rest) = let (as, bs, cs) = unzip3 rest in (a : as, b : bs, c : cs)

lines :: String -> [String]
lines [] = []
lines text = let (line, rest) = break (== '\n') text in
  line : case rest of { [] -> []; _ : more -> lines more }

words :: String -> [String]
words text = case dropWhile isSpace text of
  [] -> []
  start -> let (word, rest) = break isSpace start in word : words rest

unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest

unwords :: [String] -> String
unwords [] = []
unwords (word : rest) = word ++ concatMapList (' ' :) rest
