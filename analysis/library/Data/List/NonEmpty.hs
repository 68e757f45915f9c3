{- INCOMPLETE -}
module Data.List.NonEmpty
  ( NonEmpty(..), nonEmpty, toList, fromList, singleton, head, tail, last, init, length, (<|), cons,
    uncons, append, appendList, prependList, map, reverse, sort, sortBy, sortOn, sortWith, nub,
    nubBy, intersperse, iterate, repeat, scanl, take, drop, splitAt, takeWhile, dropWhile, span,
    break, filter, partition, group, groupBy, groupWith, groupAllWith, (!!), zip, zipWith, unzip
  ) where

import qualified Data.List as List
import Prelude hiding
  ( break, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse, scanl
  , span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!) )
import Thunkscope.Base (NonEmpty (..))
import qualified Thunkscope.Foldable as Foldable

infixr 5 <|
infixl 9 !!

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

fromList :: [a] -> NonEmpty a
fromList [] = error "NonEmpty.fromList: empty list"
fromList (x : xs) = x :| xs

singleton, repeat :: a -> NonEmpty a
singleton x = x :| []
repeat x = x :| List.repeat x

head, last :: NonEmpty a -> a
head (x :| _) = x
last list = List.last (toList list)

tail, init :: NonEmpty a -> [a]
tail (_ :| xs) = xs
init list = List.init (toList list)

length :: NonEmpty a -> Int
length (_ :| xs) = 1 + List.length xs

(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| list = x :| toList list
cons x list = x :| toList list

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

append :: NonEmpty a -> NonEmpty a -> NonEmpty a
append a b = a <> b

appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (x :| xs) ys = x :| (xs ++ ys)

prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList [] list = list
prependList (x : xs) list = x :| (xs ++ toList list)

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map f list = fmap f list

reverse :: NonEmpty a -> NonEmpty a
reverse list = fromList (List.reverse (toList list))

sort :: Ord a => NonEmpty a -> NonEmpty a
sort list = sortBy compare list

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order list = fromList (List.sortBy order (toList list))

sortOn, sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortOn key list = sortWith key list
sortWith key list = sortBy (\a b -> compare (key a) (key b)) list

nub :: Eq a => NonEmpty a -> NonEmpty a
nub list = nubBy (==) list

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same (x :| xs) = x :| List.nubBy same (List.filter (\y -> not (same x y)) xs)

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse gap ~(x :| xs) = x :| concatMap (\y -> [gap, y]) xs

iterate :: (a -> a) -> a -> NonEmpty a
iterate f x = x :| List.iterate f (f x)

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f start t = fromList (List.scanl f start (Foldable.toList t))

take, drop :: Int -> NonEmpty a -> [a]
take n list = List.take n (toList list)
drop n list = List.drop n (toList list)

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n list = List.splitAt n (toList list)

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test list = List.takeWhile test (toList list)
dropWhile test list = List.dropWhile test (toList list)
filter test list = List.filter test (toList list)

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test list = List.span test (toList list)
break test list = List.break test (toList list)
partition test list = List.partition test (toList list)

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group t = groupBy (==) t

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same t = List.map fromList (List.groupBy same (Foldable.toList t))

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key t = groupBy (\a b -> key a == key b) t

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key list = groupWith key (List.sortBy (\a b -> compare (key a) (key b)) list)

(!!) :: NonEmpty a -> Int -> a
list !! n = toList list List.!! n

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip xs ys = zipWith (,) xs ys

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(x :| xs) ~(y :| ys) = f x y :| List.zipWith f xs ys

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip m = (fmap fst m, fmap snd m)
