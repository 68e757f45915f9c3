{-# LANGUAGE RecordWildCards, NamedFieldPuns, ViewPatterns #-}
module Records where

import qualified Data.Map as M
data Config = Config { width, height :: Int, title :: String } | Default
area Config{..} = width * height
area Default = 0
build = do { width <- readLn; let { height = 2; title = "t" }; pure Config{..} }
retitle c@Config{title = 'x' : _, width} = c { title = show width }
grow height c = c { height }
local c = width + height where Config{..} = c
find key (M.lookup key -> Just (words -> [word, read -> n])) = length word + n
find _ _ = 0
