{- INCOMPLETE -}
module System.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO) where

import Thunkscope.ST
