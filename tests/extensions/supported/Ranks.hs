{-# LANGUAGE ExistentialQuantification, RankNTypes #-}
module Ranks where

import Control.Monad.ST
import Data.Functor.Const
import Data.Functor.Identity
import Data.STRef
data Shape = forall a. Show a => Shape a | forall s. Machine { state :: s, step :: s -> Int }
draw (Shape a) = show a
draw Machine { state = s, step = f } = show (f s)
type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
first :: Lens (a, b) a
first f (a, b) = fmap (\x -> (x, b)) (f a)
view :: Lens s a -> s -> a
view l = getConst . l Const
over :: Lens s a -> (a -> a) -> s -> s
over l f = runIdentity . l (Identity . f)
bump = over (first . first) (+ (1 :: Int))
newtype Church = Church { fold :: forall a. (a -> a) -> a -> a }
next n = Church $ \s z -> s (fold n s z)
twice :: (forall a. [a] -> [a]) -> ([b], [c]) -> ([b], [c])
twice f (xs, ys) = (f xs, f ys)
count n = runST $ do { r <- newSTRef n; modifySTRef r (+ 1); readSTRef r }
