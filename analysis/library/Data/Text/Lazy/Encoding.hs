{- INTERFACE -}
{- INCOMPLETE -}
module Data.Text.Lazy.Encoding
  ( decodeASCII, decodeLatin1, decodeUtf16BE, decodeUtf16LE, decodeUtf32BE, decodeUtf32LE,
    decodeUtf8, encodeUtf16BE, encodeUtf16LE, encodeUtf32BE, encodeUtf32LE, encodeUtf8
  ) where

import Prelude ()
import Thunkscope.LazyByteString
import Thunkscope.LazyText

{- STRICTNESS decodeASCII : S -}
decodeASCII :: ByteString -> Text

{- STRICTNESS decodeLatin1 : S -}
decodeLatin1 :: ByteString -> Text

{- STRICTNESS decodeUtf16BE : S -}
decodeUtf16BE :: ByteString -> Text

{- STRICTNESS decodeUtf16LE : S -}
decodeUtf16LE :: ByteString -> Text

{- STRICTNESS decodeUtf32BE : S -}
decodeUtf32BE :: ByteString -> Text

{- STRICTNESS decodeUtf32LE : S -}
decodeUtf32LE :: ByteString -> Text

{- STRICTNESS decodeUtf8 : S -}
decodeUtf8 :: ByteString -> Text

{- STRICTNESS encodeUtf16BE : S -}
encodeUtf16BE :: Text -> ByteString

{- STRICTNESS encodeUtf16LE : S -}
encodeUtf16LE :: Text -> ByteString

{- STRICTNESS encodeUtf32BE : S -}
encodeUtf32BE :: Text -> ByteString

{- STRICTNESS encodeUtf32LE : S -}
encodeUtf32LE :: Text -> ByteString

{- STRICTNESS encodeUtf8 : S -}
encodeUtf8 :: Text -> ByteString
