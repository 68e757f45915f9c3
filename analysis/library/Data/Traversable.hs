module Data.Traversable
  ( Traversable(..), for, forM, forAccumM, mapAccumL, mapAccumR, mapAccumM, fmapDefault,
    foldMapDefault
  ) where

import Data.Functor.Const
import Data.Functor.Identity

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for t f = traverse f t

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM t f = mapM f t

-- A state passed lazily from left to right, from right to left, and through a monad.
newtype Forwards s a = Forwards (s -> (s, a))
newtype Backwards s a = Backwards (s -> (s, a))
newtype Through s m a = Through (s -> m (s, a))

instance Functor (Forwards s) where
  fmap f (Forwards run) = Forwards (\s -> let (t, a) = run s in (t, f a))

instance Functor (Backwards s) where
  fmap f (Backwards run) = Backwards (\s -> let (t, a) = run s in (t, f a))

instance Applicative (Forwards s) where
  pure a = Forwards (\s -> (s, a))
  Forwards left <*> Forwards right =
    Forwards (\s -> let { (t, f) = left s; (u, a) = right t } in (u, f a))

instance Applicative (Backwards s) where
  pure a = Backwards (\s -> (s, a))
  Backwards left <*> Backwards right =
    Backwards (\s -> let { (t, a) = right s; (u, f) = left t } in (u, f a))

instance Monad m => Functor (Through s m) where
  fmap f (Through run) = Through (\s -> run s >>= \(t, a) -> return (t, f a))

instance Monad m => Applicative (Through s m) where
  pure a = Through (\s -> return (s, a))
  Through left <*> Through right =
    Through (\s -> left s >>= \(t, f) -> right t >>= \(u, a) -> return (u, f a))

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start t = case traverse (\a -> Forwards (\s -> f s a)) t of Forwards run -> run start
mapAccumR f start t = case traverse (\a -> Backwards (\s -> f s a)) t of Backwards run -> run start

mapAccumM :: (Monad m, Traversable t) => (s -> a -> m (s, b)) -> s -> t a -> m (s, t b)
mapAccumM f start t = case traverse (\a -> Through (\s -> f s a)) t of Through run -> run start

forAccumM :: (Monad m, Traversable t) => s -> t a -> (s -> a -> m (s, b)) -> m (s, t b)
forAccumM start t f = mapAccumM f start t

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f t = runIdentity (traverse (\a -> Identity (f a)) t)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f t = getConst (traverse (\a -> Const (f a)) t)
