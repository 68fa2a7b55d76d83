//! Lists a short Farey sequence, and looks into one that is far too long to list.

use mediant::farey::Farey;
use mediant::{Error, Rational};

fn main() -> Result<(), Error> {
    let terms: Vec<String> = Farey::new(6)?.iter().map(|term| term.to_fraction()).collect();
    println!("Order 6: {}", terms.join(" "));

    let farey = Farey::new(1_000_000)?;
    let third = Rational::new(1, 3)?;
    println!("Order {} has {} terms.", farey.order(), farey.count(..)?);
    println!("{} of them are below {third}, and from there it runs:", farey.rank(&third)?);
    for term in farey.range(third..)?.take(4) {
        println!("  {term}");
    }
    Ok(())
}
