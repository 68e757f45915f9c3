module Machine (Op (..), Costly (..), run, isEven) where

import Stack

data Op = Push Int | Apply (Int -> Int) | Block [Op]

class Costly a where
  cost :: a -> Int

instance Costly Op where
  cost (Push _) = 1
  cost (Apply _) = 2
  cost (Block ops) = cost ops

instance Costly a => Costly [a] where
  cost = sum . map cost

step : S -> L
step (Push n) stack = Just (push n stack)
step (Block ops) stack = run ops stack
step (Apply f) stack = do
  (x, rest) <- pop stack
  return (push (f x) rest)

run [] stack = Just stack
run (op : ops) stack = step op stack >>= run ops

isEven, isOdd :: Int -> Bool
isEven n = n == 0 || isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)
