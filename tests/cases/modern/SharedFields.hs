{-# LANGUAGE DuplicateRecordFields #-}
module SharedFields where

import Far

data Near = Near {name :: !Int, other :: Int}

-- `Remote` may have a lazy field `name`.
remote :: Remote -> Int -> Remote
remote r x = r {name = x} -- expect remote(L?, L?)

annotated r x = (r :: Remote) {name = x} -- expect annotated(L?, L?)

near :: Near -> Int -> Near
near r x = r {name = x} -- expect near(S1, S1)

built x = (Near 1 2) {name = x} -- expect built(S1)
