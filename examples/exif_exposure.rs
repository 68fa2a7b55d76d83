//! Stores exposure times in EXIF's RATIONAL, which is a pair of `u32`.

use mediant::{Error, fit, simplest};

fn main() -> Result<(), Error> {
    for seconds in [1.0 / 250.0, 1.0 / 60.0, 0.3, 2.5_f32] {
        // The f32 nearest 1/250 is not 1/250, so first recover the fraction that was meant.
        let field = fit::<u32>(simplest(seconds)?)?;
        println!("{seconds:<12} s is stored as {}/{}", field.numer(), field.denom());
    }
    Ok(())
}
