-- Facts through recursion, classes and monads.
module Control where

import Control.Monad.ST
import Data.IORef
import Data.List (foldl')
import Data.STRef

debug :: Bool
debug = False

class Size a where
  size :: a -> Int -> Int
  sizes :: [a] -> Int -> Int
  sizes [] n = n
  sizes (x : xs) n = size x (sizes xs n)

data Tree = Leaf | Node [Tree] deriving (Eq, Show)

instance Size Tree where
  size Leaf n = n + 1
  size (Node children) n = sizes children n

throughDefaults :: Tree -> Int -> Int
throughDefaults t n = size t n -- expect throughDefaults(S1:spine, S1)

derived :: Tree -> Tree -> Bool
derived a b = a == b -- expect derived(S1, S1)

namedConstant :: Int -> Int -> Int
namedConstant a b = if debug then a else b -- expect namedConstant(L0, S1)

diverges :: Int -> Int -> Int
diverges a b = error (show a) -- expect diverges(S?, S0)

fallsThrough :: Bool -> Int -> Int
fallsThrough c y | c = y -- expect fallsThrough(S1, S1)
fallsThrough _ y = y

literals :: (Eq a, Num a) => a -> Int
literals 0 = 1
literals 1 = 2
literals _ = 3

literalsAtInt :: Int -> Int
literalsAtInt n = literals n -- expect literalsAtInt(S1)

separateCalls :: (Int -> Int) -> Int -> Int
separateCalls f x = f 1 + f x

separateCallsAtStep :: Int -> Int
separateCallsAtStep x = separateCalls (+ 1) x -- expect separateCallsAtStep(S1)

localOverloaded :: Int -> Int -> Int
localOverloaded n start = go n start -- expect localOverloaded(Sω, S1)
  where
    go 0 acc = acc -- expect go(Lω, Lω)
    go k acc = go (k - 1) (acc + 1)

localOverloadedValue :: Int -> Double
localOverloadedValue x = fromIntegral (converted :: Int) + converted -- expect localOverloadedValue(Sω)
  where
    converted :: Num a => a
    converted = fromIntegral x

strictFold :: Int -> [Int] -> Int
strictFold z xs = foldl' (+) z xs -- expect strictFold(S?, S1:elements)

lazyFold :: Int -> [Int] -> Int
lazyFold z xs = foldl (\_ x -> x) z xs -- expect lazyFold(L1, S1:spine)

inMaybe :: Maybe Int -> Maybe Int -> Maybe Int
inMaybe a b = do -- expect inMaybe(S1, L1)
  x <- a
  y <- b
  return (x + y)

inList :: Int -> [Int] -> [Int]
inList k xs = do -- expect inList(Lω, S1)
  x <- xs
  return (x + k)

inST :: Int -> Int
inST n = runST (newSTRef 0 >>= \ref -> n `seq` readSTRef ref) -- expect inST(S1)

storedInReference :: Int -> IO Int
storedInReference n = do
  let k = n * 2 -- expect k = Lω
  ref <- newIORef k
  (+) <$> readIORef ref <*> readIORef ref

sharedWork :: Int -> Int -> Int
sharedWork x = let t = x + 1 in \y -> t + y -- expect sharedWork(S1, S1) -- expect t = Lω

pointFreeLocal :: Int -> Int
pointFreeLocal n = let wrap = Just :: Int -> Maybe Int in maybe 0 (const 1) (wrap n) -- expect wrap(Lω) -- expect pointFreeLocal(L0)

deadCode :: Int -> Int
deadCode n =
  let unused = let twiceUsed = n + 1 in twiceUsed * twiceUsed -- expect twiceUsed = Sω -- expect unused = L0
   in n
