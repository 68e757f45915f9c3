{-# LANGUAGE StaticPointers #-}
module Static where

import GHC.StaticPtr (StaticPtr)
pointer :: StaticPtr (Bool -> Bool)
pointer = static not

independent :: Bool -> Int
independent flag = if flag then 1 else 0
