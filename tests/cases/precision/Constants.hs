module Constants where

data Checks = Bounds | Internal

isOn :: Checks -> Bool
isOn Bounds = True
isOn Internal = False

check :: Checks -> Bool -> a -> a
check kind ok x -- expect check(S1, L1, S1)
  | not (isOn kind) || ok = x
  | otherwise = error "failed"

bounded, unchecked :: Int -> Int
bounded i = check Bounds (i >= 0) 1 -- expect bounded(S1)
unchecked i = check Internal (i >= 0) 1 -- expect unchecked(L?)

-- Only the second test leads to a result.
both, oneOf :: Bool -> Bool -> Int
both a b = if a && b then 1 else error "no" -- expect both(S1, S1)
oneOf a b = if a || b then 1 else error "no" -- expect oneOf(S1, L1)

alternate :: Bool -> Int -> Int -> Int
alternate b n x = if n == 0 then (if b then x else 0) else alternate (not b) (n - 1) x

started :: Int -> Int -> Int
started n x = alternate True n x -- expect started(S?, L?)
