{-# LANGUAGE MultiParamTypeClasses #-}
{- INCOMPLETE -}
module GHC.Stack (HasCallStack) where

-- The compiler supplies a call stack wherever one is asked for.
class HasCallStack

instance HasCallStack
