//! Approximation error against denominator.

mod cloud;
mod drawing;
mod series;
mod view;

use alloc::{format, vec::Vec};

use num_bigint::BigInt;

use super::Picture;
use super::chart::NATURAL_SIZE;
use super::font::printable;
use super::options::Options;
use super::scene::{Scene, Size};
use crate::approx::Scale;
use crate::limits::{MAX_PLOT_DENOMINATORS, MAX_PLOT_SERIES};
use crate::{Approx, Error, ErrorKind, Rational, Real};
use drawing::Drawing;
use series::Series;
use view::View;

const LONGEST_LABEL: usize = 100;

/// A log–log plot of approximation error against denominator, for one number or several.
///
/// Each point is a best approximation p/q. Convergents have solid markers, and the most telling are
/// labelled. Semiconvergents have hollow markers. An error of exactly zero is drawn in a separate
/// row.
///
/// Two dashed lines serve as guides. The error of every convergent is below 1/q². For an irrational
/// number, infinitely many are also below 1/(√5 q²).
///
/// To get the data without the picture, use [`Approx::staircase`] and
/// [`every_denominator`](crate::every_denominator).
#[derive(Clone, Debug)]
#[must_use]
pub struct ErrorPlot {
    max_den: BigInt,
    series: Vec<Series>,
    is_scaled: bool,
    scale: Scale,
    has_every_denominator: bool,
}

impl ErrorPlot {
    /// Creates an empty plot for denominators up to `max_den`.
    pub fn new(max_den: impl Into<BigInt>) -> Self {
        Self {
            max_den: max_den.into(),
            series: Vec::new(),
            is_scaled: false,
            scale: Scale::Absolute,
            has_every_denominator: false,
        }
    }

    /// Adds the number `x` to the plot. `label` names it in the legend, and is cut short after
    /// 100 characters.
    ///
    /// # Errors
    ///
    /// As for [`Approx::staircase`]. It is also an error if the plot already has
    /// [`MAX_PLOT_SERIES`] numbers.
    pub fn series(mut self, label: &str, x: impl Real) -> Result<Self, Error> {
        if self.series.len() == MAX_PLOT_SERIES {
            let message =
                format!("a plot is at its limit of {MAX_PLOT_SERIES} numbers; start another");
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        let stairs = Approx::new().max_den(self.max_den.clone()).staircase(x)?;
        let mut label = printable(label);
        if let Some((cut, _)) = label.char_indices().nth(LONGEST_LABEL) {
            label.replace_range(cut.., "…");
        }
        self.series.push(Series::new(label, stairs));
        Ok(self)
    }

    /// Plots q²·|error| instead of the error, for the convergents only. This view stays readable
    /// however large `max_den` is.
    ///
    /// An unusually good approximation shows as a dip, and the deepest dips are labelled. By
    /// Hurwitz's theorem, every irrational number dips below 1/√5 infinitely often. The points of
    /// the golden ratio converge to that level.
    pub fn scaled(self) -> Self {
        Self { is_scaled: true, ..self }
    }

    /// Divides each error by the size of its number. The guides are then left out, and drawing the
    /// plot is an error if a number is 0.
    pub fn relative(self) -> Self {
        Self { scale: Scale::Relative, ..self }
    }

    /// Adds the error of the nearest fraction with each denominator, as a faint cloud behind the best
    /// approximations. If `max_den` is 120 or less, the denominators get a linear axis.
    ///
    /// Drawing the plot is then an error if `max_den` is past [`MAX_PLOT_DENOMINATORS`].
    pub fn every_denominator(self) -> Self {
        Self { has_every_denominator: true, ..self }
    }

    fn view(&self) -> Result<View, Error> {
        if self.scale == Scale::Relative
            && let Some(zero) = self.series.iter().find(|series| series.log10_size.is_infinite())
        {
            let message = format!(
                "{} is 0, which has no relative error; plot the absolute error",
                zero.label
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let max_den = Rational::from(self.max_den.clone().max(BigInt::ONE));
        let cloud = match u64::try_from(&max_den) {
            _ if !self.has_every_denominator => None,
            Ok(max_den @ ..=MAX_PLOT_DENOMINATORS) => Some(max_den),
            _ => {
                let message = format!(
                    "{} denominators are past the limit of {MAX_PLOT_DENOMINATORS} for a picture of \
                     every one; lower the bound",
                    max_den.brief()
                );
                return Err(Error::new(ErrorKind::LimitExceeded, message));
            }
        };
        Ok(View { decades: max_den.log10(), is_scaled: self.is_scaled, scale: self.scale, cloud })
    }
}

impl Picture for ErrorPlot {
    fn natural_size(&self, _: &Options) -> Result<Size, Error> {
        Ok(NATURAL_SIZE)
    }

    fn scene_in(&self, size: Size, options: &Options) -> Result<Option<Scene>, Error> {
        Ok(Drawing { view: self.view()?, series: &self.series, options }.scene_in(size))
    }
}
