{- INCOMPLETE -}
module Control.Monad.Cont.Class (MonadCont(..)) where

import Control.Monad.Trans.Cont (ContT)
import qualified Control.Monad.Trans.Cont as Cont
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Reader
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (ContT r m) where
  callCC f = Cont.callCC f

instance MonadCont m => MonadCont (ExceptT e m) where
  callCC f = ExceptT (callCC (\exit -> runExceptT (f (\a -> ExceptT (exit (Right a))))))

instance MonadCont m => MonadCont (MaybeT m) where
  callCC f = MaybeT (callCC (\exit -> runMaybeT (f (\a -> MaybeT (exit (Just a))))))

instance MonadCont m => MonadCont (ReaderT r m) where
  callCC f = ReaderT (\r -> callCC (\exit -> runReaderT (f (\a -> ReaderT (\_ -> exit a))) r))

instance MonadCont m => MonadCont (Lazy.StateT s m) where
  callCC f = Lazy.StateT $ \s ->
    callCC (\exit -> Lazy.runStateT (f (\a -> Lazy.StateT (\t -> exit (a, t)))) s)

instance MonadCont m => MonadCont (Strict.StateT s m) where
  callCC f = Strict.StateT $ \s ->
    callCC (\exit -> Strict.runStateT (f (\a -> Strict.StateT (\t -> exit (a, t)))) s)
