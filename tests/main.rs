//! End-to-end tests: each one drives the real `thunkscope` binary.

mod cases;
mod command_line;
mod files_as_saved;
mod fixes;
mod leaks;
mod projects;
mod protocol;
mod sandbox;
