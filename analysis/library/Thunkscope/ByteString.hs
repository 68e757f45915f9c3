{- INTERFACE -}
{- INCOMPLETE -}
-- | The type and instances of Data.ByteString.
module Thunkscope.ByteString (ByteString) where

import Control.DeepSeq (NFData)
import Data.String (IsString)

data ByteString

instance Eq ByteString where
  {- STRICTNESS (==) : S -> S -}
  {- STRICTNESS (/=) : S -> S -}

instance Ord ByteString where
  {- STRICTNESS compare : S -> S -}

instance Show ByteString
instance Read ByteString
instance Semigroup ByteString
instance Monoid ByteString
instance IsString ByteString
instance NFData ByteString
