-- | The mutable cell behind IORef and STRef.
module Thunkscope.Ref where

import Thunkscope.Base

data Ref a

-- A new cell that holds the value, unforced.
{- STRICTNESS primNewRef : L -> S -}
foreign import prim "newRef" primNewRef :: a -> World -> Done (Ref a)
-- What the cell holds now, unforced.
foreign import prim "readRef" primReadRef :: Ref a -> World -> Done a
-- Stores the value, unforced.
{- STRICTNESS primWriteRef : S -> L -> S -}
foreign import prim "writeRef" primWriteRef :: Ref a -> a -> World -> Done ()
-- Whether both are the same cell.
foreign import prim "sameRef" primSameRef :: Ref a -> Ref a -> Bool
