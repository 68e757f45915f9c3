//! The language server, driven over standard input and output.

mod burst;
mod editing;
mod editor;
mod lifecycle;
mod navigation;
mod settings;
mod workspace;
