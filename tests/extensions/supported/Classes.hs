{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts, InstanceSigs, UndecidableInstances #-}
module Classes where

import Control.Monad.State
class Container f e | f -> e where
  empty :: f
  insert :: e -> f -> f
instance Container [a] a where
  empty = []
  insert :: a -> [a] -> [a]
  insert = (:)
instance Container f e => Container (Maybe f) e where { empty = Nothing; insert e = fmap (insert e) }
class Pretty a where pretty :: a -> String
instance {-# OVERLAPPING #-} Pretty String where pretty = id
instance Pretty a => Pretty [a] where pretty = concatMap pretty
instance Pretty Bool where pretty = show
two a b = insert a (insert b empty)
shown = pretty "a" ++ pretty [True]
tick :: MonadState Int m => m Int
tick = get <* modify (+ 1)
