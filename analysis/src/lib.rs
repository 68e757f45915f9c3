//! Incremental queries from source text to editor answers.
