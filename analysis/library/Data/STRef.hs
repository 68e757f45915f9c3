{-# LANGUAGE BangPatterns #-}
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Thunkscope.Base
import Thunkscope.Ref
import Thunkscope.ST

newtype STRef s a = STRef (Ref a)

instance Eq (STRef s a) where
  STRef a == STRef b = primSameRef a b

newSTRef :: a -> ST s (STRef s a)
newSTRef x = ST (\w -> case primNewRef x w of Done ref -> Done (STRef ref))

readSTRef :: STRef s a -> ST s a
readSTRef (STRef ref) = ST (\w -> primReadRef ref w)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef ref) x = ST (\w -> primWriteRef ref x w)

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef (STRef ref) f =
  ST (\w -> case primReadRef ref w of Done old -> primWriteRef ref (f old) w)
modifySTRef' (STRef ref) f =
  ST (\w -> case primReadRef ref w of Done old -> let !new = f old in primWriteRef ref new w)
