{- INCOMPLETE -}
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceWith, traceShowWith, traceIO, traceM, traceShowM
  ) where

import Thunkscope.IO
import Thunkscope.ST

traceIO :: String -> IO ()
traceIO message = hPutStrLn stderr message

trace :: String -> a -> a
trace message x = unsafePerformIO (traceIO message) `seq` x

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow shown x = trace (show shown) x

traceShowId :: Show a => a -> a
traceShowId x = trace (show x) x

traceWith :: (a -> String) -> a -> a
traceWith describe x = trace (describe x) x

traceShowWith :: Show b => (a -> b) -> a -> a
traceShowWith view x = trace (show (view x)) x

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM x = traceM (show x)
