{-# LANGUAGE BangPatterns, BlockArguments, DerivingVia, DeriveAnyClass, EmptyCase, ExistentialQuantification,
             FunctionalDependencies, GADTs, ImportQualifiedPost, InstanceSigs, KindSignatures, LambdaCase,
             MultiWayIf, NamedFieldPuns, NPlusKPatterns, NumericUnderscores, PackageImports, RankNTypes,
             RecordWildCards, ScopedTypeVariables, StandaloneDeriving, TupleSections, TypeApplications,
             TypeOperators, ViewPatterns, DatatypeContexts, BinaryLiterals, NondecreasingIndentation #-}
module Everyday
( T (.., A), type (+), (<+>), M.x
, module Data.List,
) where

import "base" Data.List qualified as L hiding (map, (\\))
import qualified Data.Map as M ()

infixl 6 <+>, `plus`
default (Int, Double)
foreign import ccall unsafe "sin" c_sin :: Double -> Double
foreign export ccall safe :: Int

data Empty
data Eq a => T a = A | B !Int {-# UNPACK #-} !(T a) | a :+ Maybe a | !a `Plus` !a | (:*) a a
  | forall b. Show b => E b | R { x, y :: !Int, (%%) :: forall c. c -> c }
  deriving stock (Eq, Ord) deriving anyclass C deriving Show via (Wrapped a)
newtype N (f :: * -> *) = N { unN :: f () } deriving newtype Eq
data a + b = a :| b
data (f :.: g) a = Compose (f (g a))
data G :: * -> * where
  G1, G2 :: forall a. Eq a => !a -> Int -> G a
  G3 :: { field :: Int } -> G Int
  deriving Show
type Reader r = (->) r
deriving via Int instance Eq (N f)

class (Eq a, Show b) => C a b | a -> b, b -> a where
  infix 4 ===
  (===), other :: a ~ b => a -> [] b -> (,) a b
  a === b = undefined
instance {-# OVERLAPPING #-} forall a. Eq a => C [a] Int where { other :: Int; other = 1 }
instance C () () where

(f `on` g) x y = f (g x) (g y)
(x : xs) <+> ~(a, b) = x
a ! i = a!i
strict !n (m + 1) whole@(Just _) (-1) 'c' "s" R {x, y = 0, ..} (length -> n') (z :: Int) = n
(first, second) | True <- c, let d = 1, d > 0 = (1, 2) | otherwise = (, 1) 2 where c = True
z :: Int = 0b11 + 1_000 + 0xFF + 0o7 + truncate 1.5e-3

sections = [(+ 1), (1 +), (`div` 2), (2 `div`), (-) 1, (- 1 +), negate . L.head, (L.\\ []), (,) 1]
ranges = ([1 ..], [1, 3 ..], [1 .. 9], [a | a <- b, let c = a, c], r {x = 1} {y = 2}, R {..})
layout = let a = 1; b = 2 in (case a of 1 -> b) + let {c = 1} in c
choice = if | a -> if | b -> 1
                      | c -> 2
            | otherwise -> \case {}
blocks = do
  value :: Int <- read @Int <$> getLine
  let helper 0 = 1
      helper n = n
  let one = 1 in print one
  if value > 0
  then print 1
  else print 2
  {-# SCC "loop" #-} forM_ [] \item -> do
    print item
  when True do print 3
  when False $ do
  print 4
  `catch` handler
  where
  handler e = case e of
    Just n | n > 0 -> n
           where unused = ()
    _ -> 0
    where local = ()
