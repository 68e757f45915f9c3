{-# LANGUAGE TypeApplications, ScopedTypeVariables, AllowAmbiguousTypes #-}
module Applications where

import Control.Exception
import Data.Proxy
import qualified Data.Map as M
import Text.Read
class Named a where name :: String
instance Named Int where name = "Int"
both :: forall a b. (Named a, Named b) => String
both = name @a ++ name @b
number = show . read @Int
widen = fromIntegral @_ @Double . length @[]
attempt = try @SomeException . evaluate . readMaybe @Int
limits = (maxBound @Char, Proxy @Int, M.empty @Int @Bool, Left @Int @Bool 1, both @Int @Int, fmap @Maybe @Int @Bool)
