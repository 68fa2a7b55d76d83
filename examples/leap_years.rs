//! Lists the best leap rules for the mean tropical year, beside the Gregorian one.

use mediant::{Approx, Error, Rational};

fn main() -> Result<(), Error> {
    let extra_day: Rational = "0.24219".parse()?;
    let mut rules =
        Approx::new().max_den(400).all(&extra_day)?.skip(1).collect::<Result<Vec<_>, _>>()?;
    rules.push(Rational::new(97, 400)?);
    for rule in rules {
        let years_per_day_lost = (&rule - &extra_day).recip().abs();
        println!(
            "{:>2} leap days in {:>3} years: a day out after {years_per_day_lost:.0}",
            rule.numer(),
            rule.denom()
        );
    }
    Ok(())
}
