//! Draws the pictures in the docs, into the folder named or else `docs/pictures`.

use std::path::PathBuf;

use mediant::farey::Farey;
use mediant::plot::{ErrorPlot, FordCircles, Picture, TreePlot, WorstCasePlot};
use mediant::stern_brocot::Node;
use mediant::{Approx, Error, Number, Rational};

fn main() -> Result<(), Error> {
    let folder = PathBuf::from(std::env::args_os().nth(1).unwrap_or("docs/pictures".into()));
    ErrorPlot::new(1_000_000)
        .series("π", Number::PI)?
        .series("φ", Number::PHI)?
        .save(folder.join("error.svg"))?;
    TreePlot::new(Node::ROOT, 4).highlight(Rational::new(5, 7)?)?.save(folder.join("tree.svg"))?;
    ErrorPlot::new(10u128.pow(30))
        .scaled()
        .series("π", Number::PI)?
        .save(folder.join("scaled.svg"))?;
    TreePlot::new(Node::ROOT, 4).trace(Rational::new(355, 113)?)?.save(folder.join("path.svg"))?;
    let band = Rational::new(3, 10)?..=Rational::new(4, 10)?;
    WorstCasePlot::new(&Approx::new().max_den(4095), band)?
        .relative()
        .save(folder.join("worst.svg"))?;
    FordCircles::new(Farey::new(9)?, ..)?.save(folder.join("ford.svg"))
}
