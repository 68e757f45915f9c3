{-# LANGUAGE FlexibleContexts, FlexibleInstances, ScopedTypeVariables, UndecidableInstances #-}

-- | Looks for a call that has ⊥ in a strict position and still reaches weak head normal form.
module Probe (judge, calls, samples, headBottoms, spineBottoms, elementsBottoms, (<*>)) where

import Control.Exception
import Control.Monad.ST (ST)
import Control.Monad.Trans.Cont (ContT (..))
import Control.Monad.Trans.Except (ExceptT (..))
import Control.Monad.Trans.Maybe (MaybeT (..))
import Control.Monad.Trans.Reader (ReaderT (..))
import qualified Control.Monad.Trans.RWS.Lazy as Lazy
import qualified Control.Monad.Trans.RWS.Strict as Strict
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict
import Data.Array.Unboxed (Array, IArray, Ix, UArray, listArray)
import qualified Data.ByteString.Char8 as Bytes
import qualified Data.ByteString.Lazy.Char8 as LazyBytes
import Data.Complex (Complex (..))
import Data.Functor.Identity (Identity (..))
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Monoid (Any (..))
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import qualified Data.Text as Text
import qualified Data.Text.Lazy as LazyText
import Data.Tree (Tree (..))
import Data.Word
import Prelude
import System.IO (Handle, stdout)
import System.Mem (disableAllocationLimit, enableAllocationLimit, setAllocationCounter)
import System.Timeout (timeout)
import Text.ParserCombinators.ReadP (ReadP, pfail)
import qualified Text.PrettyPrint as Pretty

data Verdict = Holds | Refuted | NotExercised deriving Show

judge :: [[()]] -> IO ()
judge = mapM_ (\results -> verdict results >>= putStrLn . ("\nverdict " ++) . show)

calls :: [a] -> [()]
calls = map (`seq` ()) . take 2000

verdict :: [()] -> IO Verdict
verdict [] = pure NotExercised
verdict results = search results
  where
    search [] = pure Holds
    search (result : rest) = do
      outcome <- timeout 1000000 (try (bounded (evaluate result)))
      case outcome of
        Just (Right ()) -> pure Refuted
        Just (Left (_ :: SomeException)) -> search rest
        Nothing -> search rest
    -- A call on these small arguments that allocates so much does not end.
    bounded = bracket_ (setAllocationCounter 2000000 >> enableAllocationLimit) disableAllocationLimit

headBottoms :: [a]
headBottoms = [undefined]

spineBottoms, elementsBottoms :: Partial a => [a]
spineBottoms = undefined : cutShort
elementsBottoms = spineBottoms ++ withHole

-- | Structures with ⊥ for a recursive field, and with ⊥ for an element.
class Partial a where
  cutShort, withHole :: [a]
  cutShort = []
  withHole = []

instance {-# OVERLAPPABLE #-} Partial a

instance Sample a => Partial [a] where
  cutShort = [front ++ undefined | front <- samples]
  withHole = [front ++ undefined : back | front <- samples, back <- take 2 samples]

instance Sample a => Partial (NonEmpty a) where
  cutShort = (:|) <$> samples <*> cutShort
  withHole = [first :| rest | first : rest <- withHole]

instance Sample a => Partial (Tree a) where
  cutShort = Node <$> samples <*> [undefined, [undefined]]
  withHole = Node undefined [] : [Node label [Node undefined []] | label <- samples]

instance (Ord k, Sample k, Sample a) => Partial (Map.Map k a) where
  withHole = Map.fromList . zip samples <$> withHole

instance Sample a => Partial (IntMap.IntMap a) where
  withHole = IntMap.fromList . zip samples <$> withHole

instance Sample a => Partial (Seq.Seq a) where
  withHole = Seq.fromList <$> withHole

-- | A few defined values. A type without an instance has none, and leaves its claims unexercised.
class Sample a where
  samples :: [a]

instance {-# OVERLAPPABLE #-} Sample a where samples = []

numbers :: Num a => [a]
numbers = [0, 1, -1, 2, 100]

strings :: [String]
strings = ["", "a", "ab a\n1"]

instance Sample () where samples = [()]
instance Sample Bool where samples = [False, True]
instance Sample Ordering where samples = [LT, EQ, GT]
instance Sample Char where samples = "a 1"
instance Sample Int where samples = numbers
instance Sample Int64 where samples = numbers
instance Sample Integer where samples = numbers
instance Sample Word8 where samples = numbers
instance Sample Rational where samples = 0.5 : numbers
instance Sample Float where samples = 0 / 0 : numbers
instance Sample Double where samples = 0 / 0 : numbers
instance Sample Any where samples = Any <$> samples
instance Sample Handle where samples = [stdout]
instance Sample IOException where samples = [userError "sample"]
instance Sample SomeException where samples = [toException Overflow]
instance Sample Text.Text where samples = Text.pack <$> strings
instance Sample LazyText.Text where samples = LazyText.pack <$> strings
instance Sample Bytes.ByteString where samples = Bytes.pack <$> strings
instance Sample LazyBytes.ByteString where samples = LazyBytes.pack <$> strings
instance Sample IntSet.IntSet where samples = IntSet.fromList <$> samples
instance Sample Pretty.Doc where samples = [Pretty.empty, Pretty.text "a", Pretty.text "a" Pretty.$$ Pretty.text "b"]
instance Sample Pretty.Style where samples = [Pretty.style]

instance Sample a => Sample [a] where samples = [] : [take size (cycle samples) | not (null (samples :: [a])), size <- [1, 2, 5]]
instance Sample a => Sample (Maybe a) where samples = Nothing : map Just (take 3 samples)
instance Sample a => Sample (NonEmpty a) where samples = [first :| rest | first : rest <- samples]
instance Sample a => Sample (Identity a) where samples = Identity <$> samples
instance Sample a => Sample (Complex a) where samples = uncurry (:+) <$> samples
instance Sample a => Sample (IO a) where samples = pure <$> take 2 samples
instance Sample a => Sample (ST s a) where samples = pure <$> take 2 samples
instance Sample a => Sample (ReadP a) where samples = pfail : map pure (take 1 samples)
instance Sample a => Sample (Seq.Seq a) where samples = Seq.fromList <$> samples
instance Sample a => Sample (IntMap.IntMap a) where samples = IntMap.fromList . zip samples <$> samples
instance Sample a => Sample (Tree a) where samples = [Node label (map pure rest) | label : rest <- samples]
instance (Ord a, Sample a) => Sample (Set.Set a) where samples = Set.fromList <$> samples
instance (Ord k, Sample k, Sample a) => Sample (Map.Map k a) where samples = Map.fromList . zip samples <$> samples
instance (Sample a, Sample b) => Sample (Either a b) where samples = map Left (take 2 samples) ++ map Right (take 2 samples)
instance (Sample a, Sample b) => Sample (a, b) where samples = (,) <$> take 2 samples <*> take 3 samples
instance (Sample a, Sample b, Sample c) => Sample (a, b, c) where samples = uncurry (,,) <$> samples <*> take 1 samples

-- A function that ignores its argument is the best witness against a claim.
instance Sample b => Sample (a -> b) where samples = const <$> take 4 samples

arrays :: (IArray array e, Ix i, Sample i, Sample e) => [array i e]
arrays = [listArray bounds (repeat element) | bounds <- samples, element <- take 1 samples]

instance (Ix i, Sample i, Sample e) => Sample (Array i e) where samples = arrays
instance (IArray UArray e, Ix i, Sample i, Sample e) => Sample (UArray i e) where samples = arrays

instance Sample (m r) => Sample (ContT r m a) where samples = ContT <$> samples
instance Sample (m a) => Sample (ReaderT r m a) where samples = ReaderT <$> samples
instance Sample (m (Maybe a)) => Sample (MaybeT m a) where samples = MaybeT <$> samples
instance Sample (m (Either e a)) => Sample (ExceptT e m a) where samples = ExceptT <$> samples
instance Sample (m (a, s)) => Sample (Lazy.StateT s m a) where samples = Lazy.StateT <$> samples
instance Sample (m (a, s)) => Sample (Strict.StateT s m a) where samples = Strict.StateT <$> samples
instance Sample (m (a, w)) => Sample (Lazy.WriterT w m a) where samples = Lazy.WriterT <$> samples
instance Sample (m (a, w)) => Sample (Strict.WriterT w m a) where samples = Strict.WriterT <$> samples
instance Sample (m (a, s, w)) => Sample (Lazy.RWST r w s m a) where samples = Lazy.RWST <$> samples
instance Sample (m (a, s, w)) => Sample (Strict.RWST r w s m a) where samples = Strict.RWST <$> samples
