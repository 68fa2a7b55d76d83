//! Pictures of approximation error and its worst case, the Stern–Brocot tree and Ford circles.
//!
//! Each type here implements [`Picture`]. Import that trait to save a picture as SVG or PNG, or to
//! draw it on a plotters drawing area. The font, DejaVu Sans, is built in. The colours are chosen
//! so that colour-blind readers can tell them apart.
//!
//! ```no_run
//! use mediant::Number;
//! use mediant::plot::{ErrorPlot, Picture};
//!
//! ErrorPlot::new(1_000_000).series("π", Number::PI)?.series("φ", Number::PHI)?.save("error.svg")?;
//! # Ok::<(), mediant::Error>(())
//! ```

mod axes;
mod canvas;
mod chart;
mod error_plot;
mod file;
mod ford;
mod labels;
mod legend;
mod marker;
mod picture;
mod scene;
mod svg;
mod text;
mod ticks;
mod tree;
mod worst_case;

pub use error_plot::ErrorPlot;
pub use ford::FordCircles;
pub use picture::Picture;
pub use plotters;
pub use tree::TreePlot;
pub use worst_case::WorstCasePlot;
