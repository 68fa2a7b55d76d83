//! Picks change gears to cut metric threads on a lathe whose leadscrew has 8 threads to the inch.

use mediant::{Compound, Error, Rational};

const STOCK: [u32; 13] = [20, 20, 25, 30, 35, 38, 40, 45, 50, 55, 60, 63, 70];

fn main() -> Result<(), Error> {
    let leadscrew_mm = "25.4".parse::<Rational>()? / 8;
    let two_stages = Compound::from_stock(STOCK, 2);
    for pitch_mm in ["0.7", "1", "1.25", "1.75"] {
        let wanted = pitch_mm.parse::<Rational>()? / &leadscrew_mm;
        let train = two_stages.best(&wanted)?;
        let microns_per_metre = (train.products().to_rational() / wanted - 1) * 1_000_000;
        println!("{pitch_mm:>4} mm: {train} ({microns_per_metre:+.0} µm in a metre)");
    }
    Ok(())
}
