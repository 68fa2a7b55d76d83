//! Sets a fractional clock divider with a 10-bit multiplier and a 12-bit divisor.

use mediant::{Approx, Error, Rational, Rounding};

const CRYSTAL_HZ: u32 = 25_000_000;

fn main() -> Result<(), Error> {
    // The clock must never run faster than the part is rated for.
    let registers = Approx::new().max_num(1023).max_den(4095).round(Rounding::Down);
    for wanted_hz in [1_843_200, 11_289_600, 12_288_000] {
        let wanted = Rational::new(wanted_hz, CRYSTAL_HZ)?;
        let setting = registers.best(&wanted)?;
        let parts_per_million = (&setting / wanted - 1) * 1_000_000;
        println!("{wanted_hz:>8} Hz: × {setting:<9} ({parts_per_million:.2} ppm)");
    }
    Ok(())
}
