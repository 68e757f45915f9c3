//! The lossless syntax tree of Haskell source.
