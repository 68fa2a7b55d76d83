//! What the page asks of the library. Each call takes text as it was typed, and keeps no state.
//!
//! Fractions go out as text, and doubles only as places on the screen.

mod answers;
mod chosen;
mod circles;
mod decimal;
mod euclid;
mod expansion;
mod interrupt;
mod reading;
mod reply;
mod stairs;
mod tree;
