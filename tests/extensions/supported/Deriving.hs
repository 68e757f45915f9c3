{-# LANGUAGE GeneralizedNewtypeDeriving, StandaloneDeriving, DeriveTraversable, DerivingStrategies, UndecidableInstances #-}
module Deriving where

import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
newtype App a = App (ReaderT Int (StateT String (ExceptT String IO)) a)
  deriving (Functor, Applicative, Monad, MonadIO, MonadReader Int, MonadState String, MonadError String)
newtype Age = Age Int deriving newtype (Eq, Ord, Num, Enum, Real, Integral) deriving stock Show
data Rose a = Rose a [Rose a] deriving (Functor, Foldable, Traversable)
newtype Fix f = Fix (f (Fix f))
deriving instance Show (f (Fix f)) => Show (Fix f)
deriving instance Eq a => Eq (Rose a)
run :: App Int
run = do { n <- ask; put (show n); liftIO (print n); when (n < 0) (throwError "negative"); pure n }
oldest :: Rose Age -> Age
oldest = maximum . fmap (+ 1)
shown = show (Fix (Just (Fix Nothing)))
