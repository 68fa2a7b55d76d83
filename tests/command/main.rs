//! The command, run as a user runs it.

mod answers;
#[cfg(unix)]
mod documented;
mod files;
mod habits;
mod reports;
mod support;
