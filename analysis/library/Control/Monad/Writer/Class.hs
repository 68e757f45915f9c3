{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
module Control.Monad.Writer.Class (MonadWriter(..), listens, censor) where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT (..))
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Reader (ReaderT (..), mapReaderT)
import qualified Control.Monad.Trans.RWS.Lazy as LazyRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer ~(a, w) = tell w >> return a
  tell w = writer ((), w)

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = listen m >>= \ ~(a, w) -> return (a, f w)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (m >>= \a -> return (a, f))

instance Monoid w => MonadWriter w ((,) w) where
  writer ~(a, w) = (w, a)
  tell w = (w, ())
  listen ~(w, a) = (w, (a, w))
  pass ~(w, (a, f)) = (f w, a)

instance (Monoid w, Monad m) => MonadWriter w (LazyWriter.WriterT w m) where
  writer result = LazyWriter.writer result
  tell w = LazyWriter.tell w
  listen m = LazyWriter.listen m
  pass m = LazyWriter.pass m

instance (Monoid w, Monad m) => MonadWriter w (LazyRWS.RWST r w s m) where
  writer result = LazyRWS.writer result
  tell w = LazyRWS.tell w
  listen m = LazyRWS.listen m
  pass m = LazyRWS.pass m

instance MonadWriter w m => MonadWriter w (LazyState.StateT s m) where
  writer result = lift (writer result)
  tell w = lift (tell w)
  listen m = LazyState.mapStateT (fmap (\ ~((a, s), w) -> ((a, w), s)) . listen) m
  pass m = LazyState.mapStateT (pass . fmap (\ ~((a, f), s) -> ((a, s), f))) m

instance (Monoid w, Monad m) => MonadWriter w (StrictWriter.WriterT w m) where
  writer result = StrictWriter.writer result
  tell w = StrictWriter.tell w
  listen m = StrictWriter.listen m
  pass m = StrictWriter.pass m

instance (Monoid w, Monad m) => MonadWriter w (StrictRWS.RWST r w s m) where
  writer result = StrictRWS.writer result
  tell w = StrictRWS.tell w
  listen m = StrictRWS.listen m
  pass m = StrictRWS.pass m

instance MonadWriter w m => MonadWriter w (StrictState.StateT s m) where
  writer result = lift (writer result)
  tell w = lift (tell w)
  listen m = StrictState.mapStateT (fmap (\((a, s), w) -> ((a, w), s)) . listen) m
  pass m = StrictState.mapStateT (pass . fmap (\((a, f), s) -> ((a, s), f))) m

instance MonadWriter w m => MonadWriter w (IdentityT m) where
  writer result = lift (writer result)
  tell w = lift (tell w)
  listen m = mapIdentityT listen m
  pass m = mapIdentityT pass m

instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  writer result = lift (writer result)
  tell w = lift (tell w)
  listen m = mapReaderT listen m
  pass m = mapReaderT pass m

instance MonadWriter w m => MonadWriter w (ExceptT e m) where
  writer result = lift (writer result)
  tell w = lift (tell w)
  listen m = mapExceptT listenInside m
  pass m = mapExceptT passInside m

instance MonadWriter w m => MonadWriter w (MaybeT m) where
  writer result = lift (writer result)
  tell w = lift (tell w)
  listen m = mapMaybeT listenInside m
  pass m = mapMaybeT passInside m

-- For a result that may be missing.
listenInside :: (MonadWriter w m, Functor t) => m (t a) -> m (t (a, w))
listenInside m = listen m >>= \(result, w) -> return (fmap (\a -> (a, w)) result)

passInside :: (MonadWriter w m, Traversable t) => m (t (a, w -> w)) -> m (t a)
passInside m = pass (m >>= \result -> return (fmap fst result, foldr (const . snd) id result))
