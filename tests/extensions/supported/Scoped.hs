{-# LANGUAGE ScopedTypeVariables #-}
module Scoped where

import Control.Exception
pairs :: forall a. Ord a => [a] -> [(a, a)]
pairs xs = go xs
  where
    go :: [a] -> [(a, a)]
    go (x : y : rest) = (min x y, max x y) : go rest
    go _ = []
total text = let (n :: Int) = read text in n + 1
quietly action = action `catch` \(_ :: IOException) -> pure ()
readTwo = do { n :: Int <- readLn; (xs :: [Double]) <- readLn; print (n, xs) }
newtype Box a = Box [a]
instance forall a. Show a => Show (Box a) where
  show (Box xs) = concatMap (show :: a -> String) xs
