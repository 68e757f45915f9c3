{-# LANGUAGE DuplicateRecordFields #-}
module Chunks where

data Chunk = Chunk {replicas :: [Int]}
data Server = Server {replicas :: Bool}
