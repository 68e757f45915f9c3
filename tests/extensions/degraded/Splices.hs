{-# LANGUAGE TemplateHaskell #-}
module Splices where

import Language.Haskell.TH
data Point = Point Int
[d| generated = 1 :: Int; instance Show Point where show _ = "p" |]
uses = generated + $(litE (integerL 2)) + length (show (Point 1))
quoted n = [| n + 1 :: Int |] :: Q Exp

independent :: Bool -> Int
independent flag = if flag then 1 else 0
