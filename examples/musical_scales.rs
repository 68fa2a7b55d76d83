//! Why an octave has 12 notes, or 41, or 53.
//!
//! A pure fifth is log₂(3/2) of an octave. A scale of q equal steps has a good fifth where p/q is a
//! convergent of that.

use mediant::{Error, Expression, Real};

fn main() -> Result<(), Error> {
    let fifth: Expression = "log2(3/2)".parse()?;
    for convergent in fifth.terms().convergents().skip(4).take(3) {
        let convergent = convergent?;
        let (steps, notes) = convergent.to_parts::<u32>()?;
        let cents = (Expression::from(convergent) - &fifth) * 1200;
        println!("{notes} notes: the fifth is {steps} steps, and off by {cents:+.3} cents");
    }
    Ok(())
}
