//! Draws the pictures in the docs, into the folder named or else `docs/pictures`.

use std::path::PathBuf;

use mediant::plot::{
    ErrorPlot, Figure, FigureSize, FordCircles, Picture, Theme, TreePlot, WorstCasePlot,
};
use mediant::stern_brocot::Node;
use mediant::{Approx, Error, Expression, Number, Rational};

fn main() -> Result<(), Error> {
    let folder = PathBuf::from(std::env::args_os().nth(1).unwrap_or("docs/pictures".into()));
    let (column, page) = (FigureSize::mm(86.0, 60.0), FigureSize::mm(170.0, 70.0));

    let errors =
        |max_den: u64| ErrorPlot::new(max_den).series("π", Number::PI)?.series("φ", Number::PHI);
    errors(1_000_000)?.save(folder.join("error.svg"))?;
    let scaled = Figure::new(errors(10u64.pow(12))?.scaled());
    scaled.size(column).theme(Theme::Print).save(folder.join("scaled.svg"))?;
    let fifths = ErrorPlot::new(60)
        .every_denominator()
        .series("a fifth", "log2(3/2)".parse::<Expression>()?)?;
    Figure::new(fifths).size(page).save(folder.join("fifths.svg"))?;

    let band = Rational::new(3, 10)?..=Rational::new(4, 10)?;
    let worst = WorstCasePlot::new(&Approx::new().max_den(4095), band)?;
    worst.relative().save(folder.join("worst.svg"))?;

    let tree = TreePlot::new(Node::ROOT, 4);
    tree.clone().highlight(Rational::new(5, 7)?)?.parents().save(folder.join("tree.svg"))?;
    let scales = TreePlot::new(Node::between(&Rational::new(4, 7)?, &Rational::new(3, 5)?)?, 3);
    Figure::new(scales.parents())
        .title("Fifths")
        .theme(Theme::Dark)
        .save(folder.join("scales.svg"))?;
    Figure::new(tree.trace(Number::PI)?)
        .size(FigureSize::mm(190.0, 60.0))
        .save(folder.join("path.svg"))?;
    Figure::new(TreePlot::calkin_wilf(3)).size(column).save(folder.join("calkin-wilf.svg"))?;

    FordCircles::up_to(9, 0..=1)?.save(folder.join("ford.svg"))?;
    let arcs = FordCircles::up_to(60, Rational::new(31, 10)?..=Rational::new(32, 10)?)?.arcs();
    Figure::new(arcs).size(page).save(folder.join("arcs.svg"))
}
