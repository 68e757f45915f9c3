{- INCOMPLETE -}
module Data.Typeable (Typeable, cast, Proxy(..)) where

import Data.Proxy
import Thunkscope.Exception
