{-# LANGUAGE OverloadedStrings #-}
module Strings where

import Data.String
import qualified Data.Text as T
import qualified Data.Text.IO as T
import qualified Data.ByteString.Char8 as B
import Text.Printf
newtype Name = Name String deriving (Eq, Show)
instance IsString Name where fromString = Name
isRoot :: Name -> Bool
isRoot "root" = True
isRoot _ = False
greet name = T.putStrLn ("hello " <> name)
fields = map (B.split ',') . filter (/= "") . B.lines
line :: Int -> IO ()
line n = printf "%d %s\n" n (T.pack "x") >> putStrLn ("a" ++ "b")
