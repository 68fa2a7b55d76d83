//! Turns the frame rates that people type into exact time bases.

use mediant::{Error, Rational, snap_frame_rate};

fn main() -> Result<(), Error> {
    for typed in ["23.976", "25", "29.97", "59.94", "12.5"] {
        let typed_rate: Rational = typed.parse()?;
        // A rate far from every standard one is taken at its word.
        let rate = snap_frame_rate(&typed_rate).unwrap_or(typed_rate);
        println!("{typed:>6} fps is {rate:<10} and an hour has {:.3} frames", &rate * 3600);
    }
    Ok(())
}
