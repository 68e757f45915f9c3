module Callees (result, leaked, throughClass) where

import Data.IORef

class Runner r where
  runWith :: r -> (Int -> Int) -> Int

instance Runner Bool where
  runWith _ f = f 1 -- expect f -> {*}

inc, double :: Int -> Int
inc x = x + 1
double x = x * 2

add :: Int -> Int -> Int
add a b = a + b

inner, outer, private :: (Int -> Int) -> Int
inner g = g 1 -- expect g -> {inc, double}
outer h = inner h + inner double
private p = p 2 -- expect p -> {inc, *}

-- Exporting `leaked` lets anyone call `private`.
leaked :: (Int -> Int) -> Int
leaked = private

callback :: ((Int -> Int) -> Int) -> Int
callback use = use double -- expect use -> {Given}

loop :: Int -> (Int -> Int) -> Int
loop 0 k = k 0 -- expect k -> {inc, Wrapper}
loop n k = loop (n - 1) $
  \r -> k (r + 1) -- label Wrapper -- expect k -> {inc, Wrapper}

throughClass :: Runner r => r -> Int
throughClass r = runWith r inc

fromReference :: IORef (Int -> Int) -> IO Int
fromReference ref = do
  stored <- readIORef ref
  return (stored 1) -- expect stored -> {*}

result :: Int -> Int
result n =
  outer inc + private inc + loop n inc + partial n + constructor n + mapped
    + callback (\given -> given 1) -- label Given -- expect given -> {double}
  where
    partial m = let f = add 1 in f m -- expect f -> {add}
    constructor m = let wrap = Just in maybe 0 id (wrap m) -- expect wrap -> {Just}
    mapped = sum (map (\f -> f 1) [inc, double]) -- expect f -> {inc, double}
