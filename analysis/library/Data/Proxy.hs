{-# LANGUAGE PolyKinds #-}
{- INCOMPLETE -}
module Data.Proxy (Proxy(..), asProxyTypeOf) where

data Proxy t = Proxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x

instance Eq (Proxy t) where
  _ == _ = True

instance Ord (Proxy t) where
  compare _ _ = EQ

instance Show (Proxy t) where
  showsPrec _ p rest = p `seq` "Proxy" ++ rest

instance Functor Proxy where
  fmap _ _ = Proxy

instance Applicative Proxy where
  pure _ = Proxy
  _ <*> _ = Proxy

instance Monad Proxy where
  _ >>= _ = Proxy
