module Foreign where

import Foreign.C.Types
import Foreign.Ptr
import Vendor (Managed (..))

newtype App a = App (IO a)

foreign import ccall "erf" erf :: Double -> Double
foreign import ccall "putchar" putchar :: CInt -> IO CInt
foreign import ccall "putchar" inApp :: CInt -> App CInt
foreign import ccall "putchar" managed :: CInt -> Managed CInt
foreign import ccall "wrapper" callback :: (Int -> Int) -> IO (FunPtr (Int -> Int))

pure' :: Double -> Double
pure' x = erf x -- expect pure'(S1)

put :: CInt -> IO CInt
put c = putchar c -- expect put(Lω) -- expect run put(S?)

wrapped :: CInt -> App CInt
wrapped c = inApp c -- expect wrapped(Lω) -- expect run wrapped(S?)

-- It may be a newtype over `IO`.
unseen :: CInt -> Managed CInt
unseen c = managed c -- expect unseen(Lω)

exported :: (Int -> Int) -> IO (FunPtr (Int -> Int))
exported f = callback f -- expect run exported(L?)
