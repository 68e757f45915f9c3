{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
module Control.Monad.Error.Class
  ( MonadError(..), liftEither, tryError, withError, handleError, mapError, modifyError
  ) where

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
import Thunkscope.Exception (IOException, catch)

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither result = either throwError return result

tryError :: MonadError e m => m a -> m (Either e a)
tryError m = fmap Right m `catchError` \e -> pure (Left e)

withError :: MonadError e m => (e -> e) -> m a -> m a
withError f m = tryError m >>= either (throwError . f) pure

handleError :: MonadError e m => (e -> m a) -> m a -> m a
handleError handler m = catchError m handler

mapError :: (MonadError e m, MonadError d n) => (m (Either e a) -> n (Either d b)) -> m a -> n b
mapError f m = f (tryError m) >>= liftEither

modifyError :: MonadError d m => (e -> d) -> ExceptT e m a -> m a
modifyError f (ExceptT m) = m >>= either (throwError . f) pure

instance MonadError IOException IO where
  throwError e = ioError e
  catchError m handler = catch m handler

instance MonadError () Maybe where
  throwError () = Nothing
  catchError m handler = maybe (handler ()) Just m

instance MonadError e (Either e) where
  throwError e = Left e
  catchError m handler = either handler Right m

instance Monad m => MonadError e (ExceptT e m) where
  throwError e = throwE e
  catchError m handler = catchE m handler

instance MonadError e m => MonadError e (IdentityT m) where
  throwError e = lift (throwError e)
  catchError (IdentityT m) handler = IdentityT $
    m `catchError` \e -> runIdentityT (handler e)

instance MonadError e m => MonadError e (MaybeT m) where
  throwError e = lift (throwError e)
  catchError (MaybeT m) handler = MaybeT $
    m `catchError` \e -> runMaybeT (handler e)

instance MonadError e m => MonadError e (ReaderT r m) where
  throwError e = lift (throwError e)
  catchError (ReaderT m) handler = ReaderT $ \r ->
    m r `catchError` \e -> runReaderT (handler e) r

instance MonadError e m => MonadError e (LazyState.StateT s m) where
  throwError e = lift (throwError e)
  catchError (LazyState.StateT m) handler = LazyState.StateT $ \s ->
    m s `catchError` \e -> LazyState.runStateT (handler e) s

instance (Monoid w, MonadError e m) => MonadError e (LazyWriter.WriterT w m) where
  throwError e = lift (throwError e)
  catchError (LazyWriter.WriterT m) handler = LazyWriter.WriterT $
    m `catchError` \e -> LazyWriter.runWriterT (handler e)

instance (Monoid w, MonadError e m) => MonadError e (LazyRWS.RWST r w s m) where
  throwError e = lift (throwError e)
  catchError (LazyRWS.RWST m) handler = LazyRWS.RWST $ \r s ->
    m r s `catchError` \e -> LazyRWS.runRWST (handler e) r s

instance MonadError e m => MonadError e (StrictState.StateT s m) where
  throwError e = lift (throwError e)
  catchError (StrictState.StateT m) handler = StrictState.StateT $ \s ->
    m s `catchError` \e -> StrictState.runStateT (handler e) s

instance (Monoid w, MonadError e m) => MonadError e (StrictWriter.WriterT w m) where
  throwError e = lift (throwError e)
  catchError (StrictWriter.WriterT m) handler = StrictWriter.WriterT $
    m `catchError` \e -> StrictWriter.runWriterT (handler e)

instance (Monoid w, MonadError e m) => MonadError e (StrictRWS.RWST r w s m) where
  throwError e = lift (throwError e)
  catchError (StrictRWS.RWST m) handler = StrictRWS.RWST $ \r s ->
    m r s `catchError` \e -> StrictRWS.runRWST (handler e) r s
