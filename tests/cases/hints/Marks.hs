{-# LANGUAGE GeneralizedNewtypeDeriving #-}
module Marks where

import Control.Exception
import Control.Monad
import Control.Monad.Except
import Control.Monad.Reader
import qualified Control.Monad.State.Lazy as Lazy
import Control.Monad.State.Strict
import qualified Data.Text as Text
import Vendor (mystery)

-- Running an action does not apply or run what it returns.
adder :: Int -> Reader Int (Int -> Int)
adder x = return (\y -> x + y) -- expect run adder(L?)

later :: Int -> IO (IO ())
later x = return (print x) -- expect run later(L?)

lazily :: Int -> Lazy.State Int ()
lazily x = (Lazy.put $! x) >> return () -- expect run lazily(L?)

early :: Bool -> Int -> ExceptT String IO ()
early stop x = when stop (throwError "no") >> lift (print x) -- expect run early(S?, L?)

tried :: Int -> IO ()
tried x = void (try (print x) :: IO (Either SomeException ())) -- expect run tried(L?)

newtype App a = App (ReaderT Int (StateT Int IO) a) deriving (Functor, Applicative, Monad, MonadState Int)

stacked :: Int -> Int -> App Int
stacked x y = modify' (+ x) >> return y -- expect run stacked(S?, L?)

-- A local function is described at the instance that it is used at.
total n = go n 0 -- expect instance total(Sω)
  where
    go 0 acc = acc -- expect instance go(Sω, S?)
    go k acc = go (k - 1) (acc + k)

folded :: [Int] -> Int -> Int
folded xs z = foldr mystery z xs -- expect unknown folded(no, yes)

composed :: Int -> Int
composed = mystery . (+ 1) -- expect unknown composed(yes)

-- An interface says what it forces, so this is known to be lazy.
joined :: Bool -> Int -> Int -> Text.Text
joined c a b = if c then Text.pack (show a) <> Text.pack (show b) else Text.empty -- expect unknown joined(no, no, no)

-- It does not say how often it reads the elements.
spaced :: Text.Text -> Text.Text -> Text.Text
spaced a b = Text.unwords [a, b] -- expect unknown spaced(yes, yes)
