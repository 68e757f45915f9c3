{-# LANGUAGE DuplicateRecordFields #-}
module Sent where

import Chunks

data Sent = Sent {replicas :: !Char}

-- This is not the strict field of `Sent`.
replaced :: Chunk -> [Int] -> Chunk
replaced chunk new = (chunk :: Chunk) {replicas = new} -- expect safe replaced(S1, Lω)
