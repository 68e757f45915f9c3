module Ratio (module Data.Ratio) where

import Data.Ratio
