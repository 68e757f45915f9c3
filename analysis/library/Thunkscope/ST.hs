{-# LANGUAGE RankNTypes #-}
-- | The ST monad, and the escapes from it and from IO.
module Thunkscope.ST where

import Thunkscope.Base

newtype ST s a = ST (World -> Done a)

data RealWorld

unST :: ST s a -> World -> Done a
unST (ST m) = m

instance Functor (ST s) where
  fmap f (ST m) = ST (\w -> case m w of Done a -> Done (f a))

instance Applicative (ST s) where
  pure x = ST (\_ -> Done x)
  ST m <*> ST n = ST (\w -> case m w of Done f -> case n w of Done a -> Done (f a))
  liftA2 f (ST m) (ST n) = ST (\w -> case m w of Done a -> case n w of Done b -> Done (f a b))
  ST m *> ST n = ST (\w -> case m w of Done _ -> n w)

instance Monad (ST s) where
  ST m >>= k = ST (\w -> case m w of Done a -> unST (k a) w)
  ST m >> ST n = ST (\w -> case m w of Done _ -> n w)
  return x = ST (\_ -> Done x)

instance MonadFail (ST s) where
  fail message = error message

instance Semigroup a => Semigroup (ST s a) where
  a <> b = liftA2 (<>) a b

instance Monoid a => Monoid (ST s a) where
  mempty = pure mempty

instance Show (ST s a) where
  show _ = "<<ST action>>"

outcome :: Done a -> a
outcome (Done a) = a

runST :: (forall s. ST s a) -> a
runST m = outcome (unST m World)

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (\w -> let done = unST (f (outcome done)) w in done)

fixIO :: (a -> IO a) -> IO a
fixIO f = IO (\w -> let done = unIO (f (outcome done)) w in done)

stToIO :: ST RealWorld a -> IO a
stToIO (ST m) = IO m

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST m) = IO m

unsafeIOToST :: IO a -> ST s a
unsafeIOToST (IO m) = ST (\w -> m w)

unsafePerformIO, unsafeDupablePerformIO :: IO a -> a
unsafePerformIO (IO m) = outcome (m World)
unsafeDupablePerformIO (IO m) = outcome (m World)

unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO (IO m) = IO (\w -> Done (outcome (m w)))

unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST (ST m) = ST (\w -> Done (outcome (m w)))
