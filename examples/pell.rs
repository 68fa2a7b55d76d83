//! Solves Pell's equation, x² − d·y² = 1, from the period of √d.

use mediant::continued_fraction::Quadratic;
use mediant::{ContinuedFraction, Error, Real};

fn main() -> Result<(), Error> {
    for d in [2, 61, 109, 661] {
        let root = Quadratic::new(0, 1, d, 1)?;
        // One period gives ±1, so an odd one is needed twice.
        let period = root.to_periodic(10_000)?.period().len();
        let terms = root.terms().take(period << (period % 2)).collect::<Result<Vec<_>, _>>()?;
        let solution = ContinuedFraction::new(terms)?.to_rational();
        let (x, y) = (solution.numer(), solution.denom());
        println!("{x}² − {d}·{y}² = {}", &x * &x - d * &y * &y);
    }
    Ok(())
}
