//! Pictures of approximation error, the Stern–Brocot tree and Ford circles.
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
mod error_plot;
mod file;
mod ford;
mod labels;
mod legend;
mod picture;
mod scene;
mod text;
mod tree;

pub use error_plot::ErrorPlot;
pub use ford::FordCircles;
pub use picture::Picture;
pub use plotters;
pub use tree::TreePlot;
