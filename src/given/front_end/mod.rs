//! What the command and the Python package share, and no other program should use. It may change in
//! any release.

mod cell;
mod choices;
mod many;
