{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}
-- | Foldable, Traversable, and the Prelude's functions over them.
module Thunkscope.Foldable where

import Thunkscope.Base
import Thunkscope.List

infix 4 `elem`, `notElem`

-- Functions composed right to left, and left to right: the monoids behind the default folds.
newtype Rightwards b = Rightwards (b -> b)
newtype Leftwards b = Leftwards (b -> b)

instance Semigroup (Rightwards b) where
  Rightwards f <> Rightwards g = Rightwards (\z -> f (g z))

instance Monoid (Rightwards b) where
  mempty = Rightwards id

instance Semigroup (Leftwards b) where
  Leftwards f <> Leftwards g = Leftwards (\z -> g (f z))

instance Monoid (Leftwards b) where
  mempty = Leftwards id

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  fold t = foldMap id t
  foldMap f t = foldr (\x rest -> mappend (f x) rest) mempty t
  foldMap' f t = foldl' (\acc x -> acc <> f x) mempty t
  foldr f z t = case foldMap (\x -> Rightwards (f x)) t of Rightwards run -> run z
  foldr' f z t = foldl (\next x acc -> next $! f x acc) id t z
  foldl f z t = case foldMap (\x -> Leftwards (\acc -> f acc x)) t of Leftwards run -> run z
  -- Older versions of base do not force the start.
  foldl' f z t = case toList t of { [] -> z; x : xs -> foldl' f (f z x) xs }
  foldr1 f t = maybe (emptyList "foldr1") id (foldr (\x m -> Just (maybe x (f x) m)) Nothing t)
  foldl1 f t = maybe (emptyList "foldl1") id (foldl (\m x -> Just (maybe x (`f` x) m)) Nothing t)
  toList t = foldr (:) [] t
  null t = foldr (\_ _ -> False) True t
  length t = foldl' (\n _ -> n + 1) 0 t
  elem x t = any (x ==) t
  maximum t = bestBy "maximum" (>=) t
  minimum t = bestBy "minimum" (<=) t
  sum t = foldl' (+) 0 t
  product t = foldl' (*) 1 t

bestBy :: Foldable t => String -> (a -> a -> Bool) -> t a -> a
bestBy name stays t = maybe (emptyList name) id (foldl' step Nothing t)
  where
    step Nothing x = Just x
    step (Just best) x = if stays best x then Just best else Just x

instance Foldable [] where
  fold xs = mconcat xs
  foldMap _ [] = mempty
  foldMap f (x : xs) = mappend (f x) (foldMap f xs)
  foldr _ z [] = z
  foldr f z (x : xs) = f x (foldr f z xs)
  foldl _ acc [] = acc
  foldl f acc (x : xs) = foldl f (f acc x) xs
  foldl' _ acc [] = acc
  foldl' f acc (x : xs) = acc `seq` foldl' f (f acc x) xs
  foldr1 _ [] = emptyList "foldr1"
  foldr1 f (x : xs) = case xs of { [] -> x; _ -> f x (foldr1 f xs) }
  foldl1 _ [] = emptyList "foldl1"
  foldl1 f (x : xs) = foldl f x xs
  toList xs = xs
  null [] = True
  null _ = False
  length xs = countOnto 0 xs
  elem _ [] = False
  elem wanted (x : xs) = wanted == x || elem wanted xs
  maximum [] = emptyList "maximum"
  maximum (x : xs) = foldl' max x xs
  minimum [] = emptyList "minimum"
  minimum (x : xs) = foldl' min x xs
  sum xs = sumOnto 0 xs
  product xs = productOnto 1 xs

countOnto :: Int -> [a] -> Int
countOnto !n [] = n
countOnto !n (_ : xs) = countOnto (n + 1) xs

sumOnto, productOnto :: Num a => a -> [a] -> a
sumOnto !acc [] = acc
sumOnto !acc (x : xs) = sumOnto (acc + x) xs
productOnto !acc [] = acc
productOnto !acc (x : xs) = productOnto (acc * x) xs

instance Foldable Maybe where
  foldMap f m = maybe mempty f m
  foldr _ z Nothing = z
  foldr f z (Just x) = f x z
  foldl _ z Nothing = z
  foldl f z (Just x) = f z x

instance Foldable (Either e) where
  foldMap f e = either (\_ -> mempty) f e
  foldr _ z (Left _) = z
  foldr f z (Right x) = f x z

instance Foldable ((,) a) where
  foldMap f (_, x) = f x
  foldr f z (_, x) = f x z
  length _ = 1
  null _ = False

instance Foldable NonEmpty where
  foldMap f ~(x :| xs) = mappend (f x) (foldMap f xs)
  foldr f z ~(x :| xs) = f x (foldr f z xs)
  foldl f z (x :| xs) = foldl f (f z x) xs
  foldr1 f (x :| xs) = foldr1 f (x : xs)
  foldl1 f (x :| xs) = foldl f x xs
  toList ~(x :| xs) = x : xs

concat :: Foldable t => t [a] -> [a]
concat t = foldr (++) [] t

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f t = foldr (\x rest -> f x ++ rest) [] t

and, or :: Foldable t => t Bool -> Bool
and t = foldr (&&) True t
or t = foldr (||) False t

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any test t = foldr (\x rest -> test x || rest) False t
all test t = foldr (\x rest -> test x && rest) True t

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x t = not (elem x t)

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f t = foldr (\x rest -> f x >> rest) (return ()) t

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ t = foldr (>>) (return ()) t

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f t = sequenceA (fmap f t)
  sequenceA t = traverse id t
  mapM f t = traverse f t
  sequence t = sequenceA t

instance Traversable [] where
  traverse _ [] = pure []
  traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse f (Just x) = fmap Just (f x)

instance Traversable (Either e) where
  traverse _ (Left e) = pure (Left e)
  traverse f (Right x) = fmap Right (f x)

instance Traversable ((,) a) where
  traverse f (a, x) = fmap (\y -> (a, y)) (f x)

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)
