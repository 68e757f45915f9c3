module Imports where

import Data.Time
import Text.Parsec hiding (count)
import qualified System.Directory as D
data Stamp = Stamp UTCTime Day deriving (Eq, Show)
digits :: Parsec String () Int
digits = read <$> many1 digit <* spaces <|> pure 0 <?> "number"
exists path = D.doesFileExist path >>= print
day UTCTime { utctDay = d } = d

independent :: Bool -> Int
independent flag = if flag then 1 else 0
