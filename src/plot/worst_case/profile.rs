//! The error over a range, as a curve.

use alloc::{vec, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::{BigUint, Sign};

use crate::approx::Scale;
use crate::approx::worst::{Search, check_relative};
use crate::plot::scene::Point;
use crate::plot::ticks::Values;
use crate::{Approx, Error, Rational, WorstCase};

/// A PNG has this many pixels for each unit of a scene's width.
const COLUMNS_PER_UNIT: f64 = 2.0;
const MOST_COLUMNS: f64 = 4000.0;

/// The error itself is drawn if the fractions in the range have this much width each, on average.
const WIDTH_PER_FRACTION: f64 = 8.0;

pub(super) struct Profile {
    /// Each x is from 0 to 1 across the range, and each y is log₁₀ of an error.
    pub(super) curve: Vec<Point>,
    /// Whether the curve is the worst case in each column, and not the error itself.
    pub(super) is_by_columns: bool,
    /// The tallest first. There is at least one.
    pub(super) peaks: Vec<Peak>,
    /// The height at which the plot should start.
    pub(super) floor: f64,
}

pub(super) struct Peak {
    pub(super) case: WorstCase,
    pub(super) height: f64,
    /// Where the value and its fraction lie, from 0 to 1 across the range.
    pub(super) across: f64,
    pub(super) fraction_across: f64,
}

impl Profile {
    pub(super) fn new(
        approx: &Approx,
        range: &RangeInclusive<Rational>,
        scale: Scale,
        values: &Values,
        width: f64,
    ) -> Result<Self, Error> {
        check_relative(range, scale)?;
        let columns = (COLUMNS_PER_UNIT * width).min(MOST_COLUMNS) as u32;
        let step = (range.end() - range.start()) / columns;
        let edges: Vec<Rational> =
            (0..=columns).map(|column| range.start() + &step * column).collect();
        let peak = |case: WorstCase| Peak {
            height: case.error.log10(),
            across: values.share(&case.value),
            fraction_across: values.share(&case.fraction),
            case,
        };

        let (mut curve, mut peaks) = (Vec::new(), Vec::new());
        let few = few_fractions(approx, range, (width / WIDTH_PER_FRACTION) as usize)?;
        let is_by_columns = few.is_none();
        if let Some(fractions) = few {
            let middles = fractions.windows(2).map(|pair| (&pair[0] + &pair[1]) / 2u8);
            let middles: Vec<Rational> = middles.filter(|middle| range.contains(middle)).collect();
            for value in middles.iter().chain([range.start(), range.end()]) {
                peaks.push(peak(approx.case_at(value.clone(), scale)?));
            }
            let mut samples = [edges, middles, fractions].concat();
            samples.sort();
            for value in samples.into_iter().filter(|value| range.contains(value)) {
                curve.push(Point::new(
                    values.share(&value),
                    approx.case_at(value, scale)?.error.log10(),
                ));
            }
        } else {
            let mut search = Search::to_six_figures(scale);
            for slice in edges.windows(2) {
                let worst =
                    peak(approx.worst_in(&(slice[0].clone()..=slice[1].clone()), &mut search)?);
                curve.extend(slice.iter().map(|edge| Point::new(values.share(edge), worst.height)));
                peaks.push(worst);
            }
        }

        peaks.sort_by(|a, b| {
            b.case
                .error
                .abs()
                .cmp(&a.case.error.abs())
                .then_with(|| a.case.value.cmp_simplicity(&b.case.value))
        });
        // An end of the range may have next to no error, which would waste most of the axis.
        let within = peaks.iter().filter(|peak| 0.0 < peak.across && peak.across < 1.0);
        let depth = if is_by_columns { 0.1 } else { 0.7 };
        let floor = within.map(|peak| peak.height - depth).fold(peaks[0].height - 1.2, f64::min);
        Ok(Self { curve, is_by_columns, peaks, floor })
    }

    pub(super) fn worst(&self) -> &Peak {
        &self.peaks[0]
    }
}

/// The fractions within the bounds that lie in the range, and the next one beyond each end, unless
/// there are more than `most`.
fn few_fractions(
    approx: &Approx,
    range: &RangeInclusive<Rational>,
    most: usize,
) -> Result<Option<Vec<Rational>>, Error> {
    if range.contains(&Rational::ZERO) && approx.bounds::<BigUint>(Sign::Plus)?.den.is_none() {
        return Ok(None);
    }
    let around = approx.bracket(range.start())?;
    let mut fractions = vec![around.lower.or(around.upper).expect("0 is within every bound")];
    let bound_bits = approx.check_for_worst_case()?;
    while let Some(last) = fractions.last()
        && last < range.end()
    {
        if fractions.len() > most {
            return Ok(None);
        }
        // The next fraction is further on than this.
        let nudge = Rational::dyadic(1.into(), -2 * (last.bits() + bound_bits + 1) as i64);
        match approx.bracket(last + nudge)?.upper {
            Some(next) => fractions.push(next),
            None => break,
        }
    }
    Ok(Some(fractions))
}
