{- INTERFACE -}
{- INCOMPLETE -}
-- | The type and instances of Data.Text.
module Thunkscope.Text (Text) where

import Control.DeepSeq (NFData)
import Data.String (IsString)
import Text.Printf (PrintfArg)

data Text

instance Eq Text where
  {- STRICTNESS (==) : S -> S -}
  {- STRICTNESS (/=) : S -> S -}

instance Ord Text where
  {- STRICTNESS compare : S -> S -}

instance Show Text
instance Read Text
instance Semigroup Text
instance Monoid Text
instance IsString Text
instance NFData Text
instance PrintfArg Text
