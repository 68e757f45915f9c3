module Complex (module Data.Complex) where

import Data.Complex
