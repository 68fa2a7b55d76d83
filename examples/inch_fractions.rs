//! Finds the nearest mark on an inch ruler for metric sizes.

use mediant::{Error, Rational, snap_to_step};

fn main() -> Result<(), Error> {
    let (mm_per_inch, mark): (Rational, Rational) = ("25.4".parse()?, "1/64".parse()?);
    for mm in [3, 8, 19, 30, 132] {
        let inches = snap_to_step(mm / &mm_per_inch, &mark)?;
        println!(
            "{mm:>3} mm ≈ {:>7} in ({:+.3} mm)",
            inches.to_mixed(),
            &inches * &mm_per_inch - mm
        );
    }
    Ok(())
}
