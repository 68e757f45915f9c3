{-# LANGUAGE BangPatterns, ExistentialQuantification, RankNTypes #-}
-- Facts through data types of every build.
module Data where

data Rose a = Rose a [Rose a]
data Expr = Number Int | Add Expr Expr | Block Stmt
data Stmt = Done | Then Expr Stmt
data Mixed = Both Mixed Mixed | Some [Mixed] | None
data Lazy = End | More (() -> Lazy) Lazy
data Nat = Zero | Next Nat
data Pair = Pair !Int Int
data Predicate = Predicate (Int -> Bool)
data Hidden = forall s. Hidden s (s -> Int)
newtype Wrapped = Wrapped [Int]

size :: Rose a -> Int
size (Rose _ children) = 1 + sum (map size children) -- expect size(S1:spine)

weight :: Rose Int -> Int
weight (Rose x children) = x + sum (map weight children) -- expect weight(S1:elements)

width :: Rose a -> Int
width (Rose _ children) = length children -- expect width(S1:head)

value :: Expr -> Int
value (Number n) = n -- expect value(S1:elements)
value (Add a b) = value a + value b
value (Block s) = run s

run :: Stmt -> Int
run Done = 0 -- expect run(S1:elements)
run (Then e s) = value e + run s

skipsBlocks :: Expr -> Int
skipsBlocks (Add a b) = skipsBlocks a + skipsBlocks b -- expect skipsBlocks(S1:head)
skipsBlocks _ = 0

skipsLists :: Mixed -> Int
skipsLists (Both a b) = skipsLists a + skipsLists b -- expect skipsLists(S1:head)
skipsLists _ = 0

skipsFunctions :: Lazy -> Int
skipsFunctions End = 0 -- expect skipsFunctions(S1:head)
skipsFunctions (More _ rest) = skipsFunctions rest

toInt :: Nat -> Int
toInt Zero = 0 -- expect toInt(S1:spine)
toInt (Next n) = 1 + toInt n

byDefault :: [a] -> Int
byDefault (_ : rest) = 1 + byDefault rest -- expect byDefault(S1:spine)
byDefault _ = 0

everyOther :: [Int] -> Int
everyOther (x : _ : rest) = x + everyOther rest -- expect everyOther(S1:spine)
everyOther _ = 0

unwrapped :: Wrapped -> Int
unwrapped (Wrapped xs) = sum xs -- expect unwrapped(S1:elements)

composed :: [Int] -> Int
composed = sum . map (* 2) . filter even -- expect composed(S1:elements)

nested :: [[Int]] -> Int
nested xss = sum (concat xss) -- expect nested(S1:elements)

comprehension :: [Int] -> Int
comprehension xs = sum [x * 2 | x <- xs] -- expect comprehension(S1:elements)

zipped :: [Int] -> [Int] -> Int
zipped xs ys = sum (zipWith (+) xs ys) -- expect zipped(S1:head, L1)

strictField :: Int -> Int -> Int
strictField a b = case Pair a b of Pair x _ -> x + x -- expect strictField(S1, L0)

eachHalfOnce :: Int -> Int -> Int
eachHalfOnce a b = let p = (a, b) in fst p + snd p -- expect eachHalfOnce(S1, S1)

oneHalfTwice :: Int -> Int -> Int
oneHalfTwice a b = let p = (a, b) in fst p + fst p -- expect oneHalfTwice(Sω, L0)

throughMaybe :: Int -> Int
throughMaybe x = maybe 0 (+ 1) (Just x) -- expect throughMaybe(?1)

contravariant :: Int -> Bool
contravariant x = case Predicate (\v -> v * v > 0) of Predicate test -> test x -- expect contravariant(Sω)

existential :: Int -> Int
existential x = case Hidden x (\v -> v * v) of Hidden s f -> f s -- expect existential(?ω)

higherRank :: (forall a. a -> (a, a)) -> Int -> Int
higherRank copy x = case copy x of (a, b) -> a + b -- expect higherRank(S1, Lω)

cyclicPair :: Int -> Int
cyclicPair x = let (a, b) = (x, a + a) in b -- expect cyclicPair(S1) -- expect a = Sω

banged :: Int -> (Int, Int) -> Int
banged 0 (!a, _) = 0 -- expect a = S1
banged _ (b, _) = b
