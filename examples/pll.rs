//! Sets a PLL shaped like an STM32F4's. The limits are an example: a chip's datasheet decides.

use mediant::{Compound, Error};

fn main() -> Result<(), Error> {
    let pll = Compound::new()
        .source(25_000_000)
        .den(2..=63)
        .limit(1_000_000..=2_000_000)
        .num(50..=432)
        .limit(100_000_000..=432_000_000)
        .den_among([2, 4, 6, 8]);
    for wanted_hz in [48_000_000, 49_152_000, 135_475_200] {
        let setting = pll.best(wanted_hz)?;
        let parts_per_million = (&setting.output / wanted_hz - 1) * 1_000_000;
        let oscillator_hz = &setting.at_limits[1];
        println!(
            "{wanted_hz:>9} Hz: × {setting:<11} ({parts_per_million:.1} ppm, oscillator at {oscillator_hz:.0} Hz)"
        );
    }
    Ok(())
}
