{-# LANGUAGE RankNTypes #-}
module Continuations where

import Control.Monad (ap, liftM)
import qualified Data.Text as Text

newtype Parser a = Parser {run :: forall r. String -> (a -> String -> r) -> (String -> r) -> r}

instance Functor Parser where fmap = liftM

instance Applicative Parser where
  pure a = Parser (\input ok _ -> ok a input)
  (<*>) = ap

instance Monad Parser where
  p >>= k = Parser (\input ok failed -> run p input (\a rest -> run (k a) rest ok failed) failed)

item :: Parser Char
item = Parser (\input ok failed -> case input of { c : rest -> ok c rest; [] -> failed input })

-- `early` is used once, which we cannot prove. `twice` and `given` may really be used again.
line :: Char -> Parser (Bool, Bool)
line given = do -- expect unknown line(no)
  early <- item
  twice <- item
  _ <- item
  pure (early == given, twice == twice)

-- An interface does not say how often it reads the elements.
joined :: Text.Text -> Text.Text -> Text.Text
joined a b = Text.unwords [a, b] -- expect unknown joined(yes, yes)
