{-# LANGUAGE Arrows, DataKinds, DefaultSignatures, GADTs, ImplicitParams, LambdaCase, LinearTypes, MagicHash #-}
{-# LANGUAGE OverloadedLabels, OverloadedRecordDot, ParallelListComp, PatternSynonyms, QualifiedDo, QuasiQuotes #-}
{-# LANGUAGE RecursiveDo, RoleAnnotations, TemplateHaskell, TypeFamilyDependencies, UnboxedTuples #-}
module Beyond (pattern Zero, T (.., Zero)) where

type family Closed a :: * where
  Closed Int = Bool
  Closed _ = ()
type family a ++ b
type instance Open Int = Bool
data family Vector a
data instance Vector Int = Ints { size :: Int } | None deriving Eq
newtype instance Vector Bool = Bits Int
type T :: * -> *
type role T nominal
class Container f where
  type Element f :: *
  type Element f = Int
  data Index f
  default empty :: Monoid f => f
instance Container Text where
  type Element Text = Char
  data Index Text = Offset Int
pattern Zero :: Int
pattern Zero = 0
pattern x :> xs <- (uncons -> Just (x, xs)) where
  x :> xs = x : xs
pattern Point {px, py} = (px, py)
makeLenses ''T
$(generate 'name)
[persist|
User
  name "unbalanced (
|]
promoted :: Proxy '[ 'True] -> Proxy (a ': b) -> Proxy 3 -> Proxy @k a
linear :: (?width :: Int) => a %1 -> a
quotes = ([| 1 + $x |], [d| f = 1 |], $$(typed), [sql|select|], 'f)
effects = (mdo { a <- b; b }, do { rec { a <- b }; a }, M.do { a }, proc x -> f -< x)
others (# a, b #) 1# = (let ?width = 1 in ?width, #label, (# a | #), r.field, (.field), \cases { 1 2 -> 3 })
zipped = [(a, b) | a <- as | b <- bs]
