module Stack where

data Stack a = Stack !Int [a] deriving (Eq, Show)

empty :: Stack a
empty = Stack 0 []

push :: a -> Stack a -> Stack a
push x (Stack n xs) = Stack (n + 1) (x : xs)

pop :: Stack a -> Maybe (a, Stack a)
pop (Stack n (x : xs)) = Just (x, Stack (n - 1) xs)
pop _ = Nothing

total (Stack _ items) = go (0 :: Int) items
  where
    go acc [] = acc
    go acc (x : xs) = go (acc + x) xs

repeatedly :: (Int -> Int) -> Int -> Int -> Int
repeatedly f n x = if n == 0 then x else f (repeatedly f (n - 1) x)
