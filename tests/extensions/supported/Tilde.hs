module Tilde where

(a, b) ~ (c, d) = a == c && b == d
firstOf ~(a, _) = a
