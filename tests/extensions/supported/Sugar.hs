{-# LANGUAGE LambdaCase, MultiWayIf, TupleSections, BlockArguments, NumericUnderscores, ImportQualifiedPost #-}
module Sugar where

import Control.Monad
import Data.Map.Strict qualified as M
import Data.List qualified
size = \case { [] -> 0 :: Int; _ : xs | null xs -> 1 | otherwise -> 2 }
sign n = if | n < 0 -> -1_000
            | Just _ <- M.lookup n M.empty, n > 2 -> 0xff_ff
            | otherwise -> if | n == 0 -> 0
                              | otherwise -> 1
tagged xs = map (,True,) (Data.List.sort xs)
report xs = forM_ xs \x -> when (x > 1_0.5e0) do
  print x
  either print print do Left 'a' :: Either Char ()
applied = zipWith do (+)
                  do [0 :: Int]
