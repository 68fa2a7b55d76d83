//! The denominators that several intervals admit, as the lattice points of a cone.
//!
//! Take an interval of centre c and radius r, and let M = ⌊S/r⌋ and C be the integer nearest to M·c.
//! If p/q is inside, then |q·C − p·M| ≤ M·q·r + q/2 ≤ q·(S + 1). So the vector that has q·(S + 1) and
//! then each interval's q·C − p·M has no entry larger than its first. All those up to a denominator
//! therefore lie in one cone, which is listed whole. A larger denominator only scales the cone, so one
//! reduction serves the whole search.

use alloc::{vec, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;

use crate::Rational;
use crate::budget::{Budget, Exhausted};
use crate::integer::isqrt;
use crate::search::lattice::{Lattice, Vector, shortened};

/// S. The cone of the lattice is wider than the true one by about its reciprocal.
const SCALE: u16 = 1 << 10;

pub(super) struct Cone {
    axes: Vec<Axis>,
    lattice: Lattice,
    /// No vector is short enough to have a smaller denominator.
    pub(super) least_den: BigInt,
}

struct Axis {
    interval: RangeInclusive<Rational>,
    /// M.
    unit: BigInt,
    /// C.
    centre: BigInt,
}

impl Cone {
    /// The width of each interval must be above 0 and below 1.
    pub(super) fn new<'a>(
        intervals: impl Iterator<Item = &'a RangeInclusive<Rational>>,
        budget: &mut Budget,
    ) -> Result<Self, Exhausted> {
        let axis = |interval: &RangeInclusive<Rational>| {
            let unit = (Rational::from(2 * SCALE) / (interval.end() - interval.start())).floor();
            let centre = ((interval.start() + interval.end()) / 2u8 * &unit).round().numer();
            Axis { interval: interval.clone(), unit: unit.numer(), centre }
        };
        let axes: Vec<Axis> = intervals.map(axis).collect();
        let mut rows = vec![vec![BigInt::ZERO; axes.len() + 1]; axes.len() + 1];
        rows[0][0] = (SCALE + 1).into();
        for (index, axis) in (1..).zip(&axes) {
            (rows[0][index], rows[index][index]) = (axis.centre.clone(), axis.unit.clone());
        }
        let lattice = Lattice::reduced(shortened(rows, budget)?, budget)?;
        let height = isqrt((lattice.least_square() / (axes.len() + 1)).magnitude());
        Ok(Self { least_den: (height / (SCALE + 1)).into(), lattice, axes })
    }

    pub(super) fn len(&self) -> usize {
        self.axes.len()
    }

    pub(super) fn least_among(
        &self,
        dens: &RangeInclusive<BigInt>,
        budget: &mut Budget,
    ) -> Result<Option<BigInt>, Exhausted> {
        let heights = dens.start() * (SCALE + 1)..=dens.end() * (SCALE + 1);
        let mut least: Option<BigInt> = None;
        self.lattice.lines_in_cone(&heights, budget, &mut |point| {
            let negative: Vector = point.iter().map(|entry| -entry).collect();
            let found = [point, &negative].map(|point| self.least_on_line(point, &heights));
            least = found.into_iter().chain([least.take()]).flatten().min();
        })?;
        Ok(least)
    }

    /// Each condition is linear along the line, so together they leave one range of steps.
    fn least_on_line(&self, point: &[BigInt], heights: &RangeInclusive<BigInt>) -> Option<BigInt> {
        let along = self.lattice.first();
        let mut steps = IntegerRange::default();
        steps.require(&point[0] - heights.start(), along[0].clone())?;
        steps.require(heights.end() - &point[0], -&along[0])?;
        // The lattice's own cone rules out nearly every line, with short numbers.
        for (at, slope) in point.iter().zip(along).skip(1) {
            steps.require(&point[0] - at, &along[0] - slope)?;
            steps.require(&point[0] + at, &along[0] + slope)?;
        }
        let [den, den_slope] = [point, along].map(|vector| &vector[0] / (SCALE + 1));
        for (index, Axis { interval, unit, centre }) in (1..).zip(&self.axes) {
            let [num, num_slope] = [(&den, point), (&den_slope, along)]
                .map(|(den, vector)| (den * centre - &vector[index]) / unit);
            let above =
                |end: &Rational, num: &BigInt, den: &BigInt| num * end.denom() - den * end.numer();
            let (low, high) = (interval.start(), interval.end());
            steps.require(above(low, &num, &den), above(low, &num_slope, &den_slope))?;
            steps.require(-above(high, &num, &den), -above(high, &num_slope, &den_slope))?;
        }
        let step = if den_slope.sign() == Sign::Minus { steps.most } else { steps.least };
        Some(den + den_slope * step.unwrap_or_default())
    }
}

/// The integers x that meet every condition so far. An end that is `None` is unbounded.
#[derive(Default)]
struct IntegerRange {
    least: Option<BigInt>,
    most: Option<BigInt>,
}

impl IntegerRange {
    /// Keeps those with `at` + x·`slope` ≥ 0, and returns `None` if there are none.
    fn require(&mut self, at: BigInt, slope: BigInt) -> Option<()> {
        match slope.sign() {
            Sign::NoSign => return (at.sign() != Sign::Minus).then_some(()),
            Sign::Plus => self.least = self.least.take().max(Some(-at.div_floor(&slope))),
            Sign::Minus => {
                self.most = self.most.take().into_iter().chain([at.div_floor(&-slope)]).min()
            }
        }
        let is_empty =
            matches!((&self.least, &self.most), (Some(least), Some(most)) if least > most);
        (!is_empty).then_some(())
    }
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};

    use super::*;
    use crate::approx::admitted::admits;

    /// The ends are simple fractions, or very near them, so that many points are on the edge.
    #[test]
    fn all_small_cones_match_a_scan() {
        let margin = Rational::dyadic(1.into(), -80);
        let ends = [(-1, 7), (0, 1), (1, 9), (1, 8), (2, 5), (3, 7)]
            .map(|(p, q)| Rational::new(p, q).unwrap());
        let closed = ends.into_iter().array_combinations().map(|[low, high]| low..=high);
        let open =
            closed.clone().step_by(2).map(|ends| ends.start() + &margin..=ends.end() - &margin);
        let intervals = closed.chain(open).collect_vec();
        for (count, (first, last)) in iproduct!(2..=3, [(1, 12), (7, 7), (20, 25)]) {
            for chosen in intervals.iter().combinations(count).step_by(count * count - 3) {
                let mut budget = Budget::of(u64::MAX);
                let cone = Cone::new(chosen.iter().copied(), &mut budget);
                let least_den = cone.as_ref().map(|cone| cone.least_den.clone()).ok();
                let found = cone
                    .and_then(|cone| cone.least_among(&(first.into()..=last.into()), &mut budget));
                let is_admitted =
                    |den: &BigInt| chosen.iter().all(|interval| admits(interval, den));
                assert!(found.as_ref().is_ok_and(|found| found.is_none() || *found >= least_den));
                assert_eq!(
                    found.ok(),
                    Some((first..=last).map(BigInt::from).find(is_admitted)),
                    "{chosen:?}"
                );
            }
        }
    }
}
