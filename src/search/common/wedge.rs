//! The first point with whole coordinates between two lines that spread apart.

use alloc::vec::Vec;

use crate::Rational;

/// y = `slope`·x + `start`.
pub(super) struct Line {
    pub(super) slope: Rational,
    pub(super) start: Rational,
}

/// The least whole x ≥ 0 for which a whole y lies between the lines, or on one. `upper` is the steeper,
/// and starts no lower.
///
/// This is Euclid's algorithm on the two slopes. A shear brings the lower one below 1. If the upper one
/// is below 1 too, the first point has the least y, and finding that is the same problem with the axes
/// swapped.
pub(super) fn first_between(mut lower: Line, mut upper: Line) -> Rational {
    let mut swapped: Vec<Line> = Vec::new();
    let mut least = loop {
        if lower.start.ceil() <= upper.start {
            break Rational::ZERO;
        }
        let (shear, shift) = (lower.slope.floor(), lower.start.floor());
        for line in [&mut lower, &mut upper] {
            (line.slope, line.start) = (&line.slope - &shear, &line.start - &shift);
        }
        let to_next = |line: &Line| Rational::ONE - &line.start;
        if upper.slope >= Rational::ONE {
            // The wedge takes in a line between y = x and y = x + 1, so it meets one of those first.
            let meets_lower = (&lower.start / (Rational::ONE - &lower.slope)).ceil();
            let meets_upper = to_next(&upper).checked_div(&(&upper.slope - 1u8));
            break meets_upper.into_iter().map(|x| x.ceil()).fold(meets_lower, Ord::min);
        }
        if lower.slope.is_zero() {
            break (to_next(&upper) / upper.slope).ceil();
        }
        let from_next =
            |line: &Line| Line { slope: line.slope.recip(), start: to_next(line) / &line.slope };
        swapped.push(from_next(&upper));
        (lower, upper) = (from_next(&upper), from_next(&lower));
    };
    for Line { slope, start } in swapped.into_iter().rev() {
        least = (slope * least + start).ceil();
    }
    least
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_the_first_that_trying_each_finds() {
        let over = |num: i64, den: u64| Rational::new_const(num, den);
        for (slope, spread, start, gap) in itertools::iproduct!(-9..40, 1..9, -3..11, 0..3) {
            let lower = Line { slope: over(slope, 30), start: over(start, 11) };
            let upper = Line {
                slope: &lower.slope + over(spread * spread, 60),
                start: &lower.start + over(gap, 13),
            };
            let at = |line: &Line, x: i64| &line.slope * x + &line.start;
            let expected = (0..).find(|&x| at(&lower, x).ceil() <= at(&upper, x)).unwrap();
            assert_eq!(first_between(lower, upper), expected.into());
        }
    }
}
