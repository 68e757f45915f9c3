module Data.Either
  ( Either(..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight
  ) where

lefts :: [Either a b] -> [a]
lefts list = [a | Left a <- list]

rights :: [Either a b] -> [b]
rights list = [b | Right b <- list]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (e : rest) = case e of { Left a -> (a : as, bs); Right b -> (as, b : bs) }
  where (as, bs) = partitionEithers rest

isLeft, isRight :: Either a b -> Bool
isLeft e = case e of { Left _ -> True; Right _ -> False }
isRight e = case e of { Left _ -> False; Right _ -> True }

fromLeft :: a -> Either a b -> a
fromLeft fallback e = case e of { Left a -> a; Right _ -> fallback }

fromRight :: b -> Either a b -> b
fromRight fallback e = case e of { Left _ -> fallback; Right b -> b }
