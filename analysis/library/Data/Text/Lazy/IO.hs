{- INTERFACE -}
{- INCOMPLETE -}
module Data.Text.Lazy.IO
  ( appendFile, getContents, getLine, hGetContents, hGetLine, hPutStr, hPutStrLn, interact, putStr,
    putStrLn, readFile, writeFile
  ) where

import Prelude (FilePath, IO)
import System.IO (Handle)
import Thunkscope.LazyText

{- STRICTNESS appendFile : L -> L -}
appendFile :: FilePath -> Text -> IO ()

getContents :: IO Text

getLine :: IO Text

{- STRICTNESS hGetContents : L -}
hGetContents :: Handle -> IO Text

{- STRICTNESS hGetLine : L -}
hGetLine :: Handle -> IO Text

{- STRICTNESS hPutStr : L -> L -}
hPutStr :: Handle -> Text -> IO ()

{- STRICTNESS hPutStrLn : L -> L -}
hPutStrLn :: Handle -> Text -> IO ()

{- STRICTNESS interact : L -}
interact :: (Text -> Text) -> IO ()

{- STRICTNESS putStr : L -}
putStr :: Text -> IO ()

{- STRICTNESS putStrLn : L -}
putStrLn :: Text -> IO ()

{- STRICTNESS readFile : L -}
readFile :: FilePath -> IO Text

{- STRICTNESS writeFile : L -> L -}
writeFile :: FilePath -> Text -> IO ()
