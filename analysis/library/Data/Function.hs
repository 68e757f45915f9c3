module Data.Function (id, const, (.), flip, ($), (&), on, fix, applyWhen) where

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
x & f = f x

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on op f a b = op (f a) (f b)

fix :: (a -> a) -> a
fix f = let knot = f knot in knot

applyWhen :: Bool -> (a -> a) -> a -> a
applyWhen wanted f x = if wanted then f x else x
