{- INCOMPLETE -}
module Text.Read (Read(..), ReadS, reads, read, readParen, lex, readEither, readMaybe) where

import Thunkscope.Read

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (\_ -> Nothing) Just (readEither text)
