-- Its bind forces the state.
module Main (main) where

import Control.Monad (ap, liftM)
import System.Environment (getArgs)

newtype Metered a = Metered {runMetered :: Int -> Maybe (a, Int)}

instance Functor Metered where
  fmap = liftM

instance Applicative Metered where
  pure x = Metered (\used -> Just (x, used))
  (<*>) = ap

instance Monad Metered where
  Metered m >>= k = Metered (\used -> m used >>= \(x, more) -> more `seq` runMetered (k x) more)

charge :: Int -> Metered ()
charge cost = Metered (\used -> if cost < 0 then Nothing else Just ((), used + cost))

main :: IO ()
main = do
  [size] <- getArgs
  let n = read size :: Int
  print (runMetered (mapM_ charge [1 .. n]) 0)
