//! Sets a PLL whose output is crystal · N/(M·P), and whose oscillator, crystal · N/M, has limits.

use std::ops::RangeInclusive;

use mediant::{Compound, Error, Rational, Setting};

const CRYSTAL_HZ: u32 = 25_000_000;
const OSCILLATOR_HZ: RangeInclusive<u32> = 100_000_000..=432_000_000;

fn oscillator_is_in_range(setting: &Setting) -> bool {
    let hz = Rational::from(&setting.nums[0] * CRYSTAL_HZ) / setting.dens[0].clone();
    (Rational::from(*OSCILLATOR_HZ.start())..=Rational::from(*OSCILLATOR_HZ.end())).contains(&hz)
}

fn main() -> Result<(), Error> {
    let registers = Compound::new().num(50..=432).den(2..=63).den_among([2, 4, 6, 8]);
    for wanted_hz in [48_000_000, 49_152_000, 135_475_200] {
        let wanted = Rational::new(wanted_hz, CRYSTAL_HZ)?;
        // Settings come best first, so the first that the chip allows is the best that it allows.
        for setting in registers.settings(&wanted)? {
            let setting = setting?;
            if oscillator_is_in_range(&setting) {
                let parts_per_million =
                    (setting.products().to_rational() / &wanted - 1) * 1_000_000;
                println!("{wanted_hz:>9} Hz: × {setting:<11} ({parts_per_million:.1} ppm)");
                break;
            }
        }
    }
    Ok(())
}
