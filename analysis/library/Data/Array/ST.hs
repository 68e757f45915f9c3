module Data.Array.ST (STArray, STUArray, module Data.Array.MArray, runSTArray, runSTUArray) where

import Data.Array.Base (STArray, STUArray, runSTArray, runSTUArray)
import Data.Array.MArray
