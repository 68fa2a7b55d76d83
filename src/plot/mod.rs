//! Pictures of approximation error and its worst case, the Stern–Brocot tree and Ford circles.
//!
//! Each kind of picture implements [`Picture`]. Import that trait to save one as SVG, PNG or PDF, or
//! to draw it on a plotters drawing area. Wrap it in a [`Figure`] to set a title, a size or a theme.
//! The font, DejaVu Sans, is built in.
//!
//! ```no_run
//! use mediant::Number;
//! use mediant::plot::{ErrorPlot, Figure, Picture, Theme};
//!
//! let plot = ErrorPlot::new(1_000_000).series("π", Number::PI)?.series("φ", Number::PHI)?;
//! plot.save("error.svg")?;
//! Figure::new(plot).size("86x60mm".parse()?).theme(Theme::Print).save("error.pdf")?;
//! # Ok::<(), mediant::Error>(())
//! ```

// A picture is laid out as a scene of plain shapes, in colours that have only roles.
mod color;
mod font;
mod scene;

// The options then make that a page, which is written in one of four ways.
mod canvas;
mod figure;
mod figure_size;
mod file;
mod options;
mod page;
#[cfg(feature = "pdf")]
mod pdf;
mod picture;
mod png;
mod svg;
mod theme;

// The two plots share these.
mod axes;
mod chart;
mod labels;
mod legend;
mod marker;
mod ticks;

// These are the pictures.
mod error_plot;
mod ford;
mod tree;
mod worst_case;

pub(crate) mod front_end;

pub use error_plot::ErrorPlot;
pub use figure::Figure;
pub use figure_size::FigureSize;
pub use ford::FordCircles;
pub use picture::Picture;
/// Version 0.3, whose drawing areas [`Picture::draw`] takes.
pub use plotters;
pub use theme::Theme;
pub use tree::TreePlot;
pub use worst_case::WorstCasePlot;
