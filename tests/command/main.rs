//! The command, run as a user runs it.

mod advice;
mod answers;
mod appended;
mod chains;
mod columns;
#[cfg(unix)]
mod documented;
mod errors;
mod figures;
mod formats;
mod front_ends;
mod habits;
mod lines;
mod misreads;
mod printed_tables;
mod rationalize;
mod refusals;
mod reports;
mod support;
mod tables;
mod together;
mod trees;
mod written_tables;
