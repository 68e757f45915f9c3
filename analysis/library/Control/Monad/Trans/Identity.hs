{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{- INCOMPLETE -}
module Control.Monad.Trans.Identity (IdentityT(..), mapIdentityT) where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Trans.Class

newtype IdentityT m a = IdentityT {runIdentityT :: m a}
  deriving (Functor, Applicative, Monad, MonadFail, Alternative, MonadPlus, MonadIO)

instance MonadTrans IdentityT where
  lift m = IdentityT m

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f (IdentityT m) = IdentityT (f m)
