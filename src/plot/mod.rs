//! Pictures: approximation error, the Stern–Brocot tree and Ford circles.
//!
//! Each is a [`Picture`], which saves itself as SVG or PNG or draws on a plotters area. They use
//! a built-in face, DejaVu Sans, and colours that colour-blind readers can tell apart.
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
mod picture;
mod scene;
mod text;
mod tree;

pub use error_plot::ErrorPlot;
pub use ford::FordCircles;
pub use picture::Picture;
pub use plotters;
pub use tree::TreePlot;
