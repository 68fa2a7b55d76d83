//! Plots how closely fractions approach π, into the file named or else `error.svg`.

use mediant::plot::{ErrorPlot, Picture};
use mediant::{Approx, Error, Number};

const MAX_DEN: u64 = 1_000_000;

fn main() -> Result<(), Error> {
    let file = std::env::args_os().nth(1).unwrap_or("error.svg".into());
    ErrorPlot::new(MAX_DEN).series("π", Number::PI)?.save(&file)?;
    println!("{} shows these convergents:", file.display());

    // The plot's points are also available as numbers.
    for stair in Approx::new().max_den(MAX_DEN).staircase(Number::PI)? {
        if stair.is_convergent {
            println!("  {} is off by {:.2e}", stair.fraction, 10f64.powf(stair.log10_error));
        }
    }
    Ok(())
}
