{- INTERFACE -}
module Data.Text.Lazy.Builder
  ( Builder, toLazyText, toLazyTextWith, singleton, fromText, fromLazyText, fromString, flush
  ) where

import Data.String (IsString)
import qualified Data.Text as Strict
import qualified Data.Text.Lazy as Lazy

data Builder

instance Eq Builder
instance Ord Builder
instance Show Builder
instance Semigroup Builder
instance Monoid Builder
instance IsString Builder

{- STRICTNESS toLazyText : S -}
toLazyText :: Builder -> Lazy.Text

toLazyTextWith :: Int -> Builder -> Lazy.Text

singleton :: Char -> Builder

fromText :: Strict.Text -> Builder

fromLazyText :: Lazy.Text -> Builder

fromString :: String -> Builder

flush :: Builder
