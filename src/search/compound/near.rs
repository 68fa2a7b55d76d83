//! Keeping only the settings that meet a tolerance.

use alloc::format;
use core::iter;

use super::setting::Setting;
use crate::real::{Enclosure, FIRST_PRECISION, describe, narrow_together};
use crate::search::tolerance::{Tolerance, distances};
use crate::{Error, ErrorKind, Rational, Real};

/// A positive value, and the error that is allowed.
pub(super) struct Near {
    x: Enclosure,
    tolerance: Enclosure,
    is_relative: bool,
}

impl Near {
    pub(super) fn new(x: &dyn Real, tolerance: &Tolerance) -> Result<Self, Error> {
        Ok(Self {
            x: Enclosure::new(x, FIRST_PRECISION)?,
            tolerance: tolerance.enclose()?,
            is_relative: matches!(tolerance, Tolerance::Relative(_)),
        })
    }

    fn holds(&mut self, output: &Rational) -> Result<bool, Error> {
        loop {
            let (mut least, mut most) = self.tolerance.ends().into_inner();
            if self.is_relative {
                (least, most) = (least * self.x.low(), most * self.x.high());
            }
            let distance = distances(output, &self.x.ends());
            if *distance.end() <= least || *distance.start() > most {
                return Ok(*distance.end() <= least);
            }
            let tie = || format!("the error of {} seems to equal the tolerance", describe(output));
            narrow_together(&mut [&mut self.x, &mut self.tolerance], FIRST_PRECISION, Some(&tie))?;
        }
    }
}

/// Ends `settings`, which come closest first, at the first that is not `near`. It is an error if that
/// is the very first.
pub(super) fn while_near(
    mut settings: impl Iterator<Item = Result<Setting, Error>>,
    mut near: Option<Near>,
) -> impl Iterator<Item = Result<Setting, Error>> {
    let mut is_first = true;
    let mut is_over = false;
    iter::from_fn(move || {
        let setting = if is_over { None } else { settings.next() }?;
        let checked = setting.and_then(|setting| {
            match near.as_mut().map_or(Ok(true), |near| near.holds(&setting.output))? {
                false if is_first => Err(too_far(&setting)),
                holds => Ok(holds.then_some(setting)),
            }
        });
        (is_first, is_over) = (false, !matches!(checked, Ok(Some(_))));
        checked.transpose()
    })
    .fuse()
}

fn too_far(best: &Setting) -> Error {
    let message = format!(
        "no setting is within the tolerance; the closest is {best}, which gives {}",
        best.output.roughly()
    );
    Error::new(ErrorKind::NoSolution, message)
}
