//! The options that every picture has.

use std::path::Path;

use clap::Args;
use mediant::front_end::{THEMES, note_on_font};
use mediant::plot::{Figure, FigureSize, Picture, Theme};

use crate::failure::Outcome;
use crate::options::one_of;
use crate::output::Output;

#[derive(Args)]
#[command(next_help_heading = "Picture")]
pub struct FigureOptions {
    /// Put a title above the picture
    #[arg(long, value_name = "TEXT", requires = "output", allow_hyphen_values = true)]
    title: Option<String>,

    /// The width and height, such as 86x60mm or 3.5x2.5in; with no unit, in pixels
    #[arg(long, value_name = "WxH", requires = "output")]
    size: Option<FigureSize>,

    /// The colours; print is black on white [default: light]
    #[arg(long, value_name = "THEME", requires = "output", value_parser = one_of(THEMES, |_| None))]
    theme: Option<Theme>,

    /// Leave out the background
    #[arg(long, requires = "output")]
    transparent: bool,

    /// Leave out the fractions that label points, circles and nodes
    #[arg(long, requires = "output")]
    no_labels: bool,
}

impl FigureOptions {
    /// `names` are the texts in the picture's legend.
    pub fn save(
        &self,
        picture: impl Picture,
        names: &[String],
        path: &Path,
        output: &mut Output,
    ) -> Outcome {
        let mut figure = Figure::new(picture).theme(self.theme.unwrap_or_default());
        if let Some(title) = &self.title {
            figure = figure.title(title);
        }
        if let Some(size) = self.size {
            figure = figure.size(size);
        }
        if self.transparent {
            figure = figure.transparent();
        }
        if self.no_labels {
            figure = figure.no_labels();
        }
        figure.save(path)?;
        // A PNG or PDF has been refused by now, and Graphviz has fonts of its own.
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg"))
            && let Some(note) = self.title.iter().chain(names).find_map(|text| note_on_font(text))
        {
            output.note(&note)?;
        }
        Ok(())
    }
}
