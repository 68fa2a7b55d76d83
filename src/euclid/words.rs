//! The bounded descent in machine words, where its time is a chain of divisions and one exit that
//! the processor cannot predict.
//!
//! So the exit is tested before a run's division, and not after it. For a value a/b,
//! b = `moving.residual`·`fixed.den` + `fixed.residual`·`moving.den`. If the run could take the whole of
//! `moving.residual`/`fixed.residual` steps, unrounded, its denominator would therefore be b/`fixed.residual`.
//! Where that is within the bound, so is the run. Where it is not, the bound allows no more steps
//! than the run has, and the descent ends in this run or just after it. The same holds of a and
//! the numerators.

use super::bounded::{Bounds, Neighbor, Pick, Stop};
use super::{Direction, Fraction, Matrix};
use crate::integer::Natural;

/// The neighbour of `value` within the bounds, which is 1/0 past the numerator's.
#[inline(always)]
pub(crate) fn best_for_fraction(
    value: Fraction<u64>,
    bounds: &Bounds<u64>,
    pick: Pick,
) -> Fraction<u64> {
    // Scaling up keeps the residuals past 32 bits, below which the compiler branches to a short
    // division and the processor mispredicts.
    let spare_bits = (value.num | value.den).leading_zeros();
    let value = value.map(|part| part << spare_bits);
    descend(Stop::at(Matrix::root(), value), value.map(u128::from), bounds).pick(pick)
}

/// The same for `num`/2^`shift`, where `num` is below 2⁵³ and the shift is from 1 to 63.
#[inline(always)]
pub(crate) fn best_for_dyadic(
    num: u64,
    shift: u32,
    bounds: &Bounds<u64>,
    pick: Pick,
) -> Fraction<u64> {
    debug_assert!((1..64).contains(&shift));
    // The first run is a shift, not a division.
    let whole = num >> shift;
    if bounds.num.is_some_and(|bound| whole > bound) {
        return best_for_fraction(Fraction { num, den: 1 << shift }, bounds, pick);
    }
    let value = Fraction { num: u128::from(num) << (63 - shift), den: 1 << 63 };
    let (fixed, moving) = (end(whole, 1, num << (64 - shift) >> 1), end(1, 0, 1 << 63));
    descend(Stop { fixed, moving, direction: Direction::Left }, value, bounds).pick(pick)
}

/// The same for a shift of 64 or more, with a bound on the denominator.
#[inline(always)]
pub(crate) fn best_for_small_dyadic(
    num: u64,
    shift: u32,
    bounds: &Bounds<u64>,
    pick: Pick,
) -> Fraction<u64> {
    debug_assert!(shift >= 64 && bounds.den.is_some());
    // Below 2⁻⁶⁵ every value is nearer to 0 than to any word fraction, so its size is no matter.
    let (num, den) = (num << 9, 1 << (shift + 9).min(127));
    let value = Fraction { num: num.into(), den };
    let stop = if has_room(num, value, bounds) {
        // The first run is within the bound, and after it both residuals fit a word.
        let (length, remainder) = den.divide(&value.num);
        let (fixed, moving) = (end(1, length as u64, remainder as u64), end(0, 1, num));
        let Stop { fixed, moving, direction } =
            descend(Stop { fixed, moving, direction: Direction::Right }, value, bounds);
        let [fixed, moving] = [fixed, moving].map(|end| Neighbor {
            fraction: end.fraction.map(u128::from),
            residual: end.residual.into(),
        });
        Stop { fixed, moving, direction }
    } else {
        let bounds = Fraction { num: None, den: bounds.den.map(u128::from) };
        Stop { fixed: end(0, 1, value.num), moving: end(1, 0, den), direction: Direction::Left }
            .finish(&bounds)
    };
    stop.pick(pick).map(|part| part as u64)
}

#[inline(always)]
fn end<T>(num: T, den: T, residual: T) -> Neighbor<T> {
    Neighbor { fraction: Fraction { num, den }, residual }
}

#[inline(always)]
fn descend(mut stop: Stop<u64>, value: Fraction<u128>, bounds: &Bounds<u64>) -> Stop<u64> {
    while has_room(stop.fixed.residual, value, bounds) {
        let (length, remainder) = stop.moving.residual.divide(&stop.fixed.residual);
        stop.turn(&length, remainder);
    }
    stop.finish(bounds)
}

/// Whether a run toward an end with this residual surely stays within the bounds. It does not if the
/// residual is 0.
#[inline(always)]
fn has_room(residual: u64, value: Fraction<u128>, bounds: &Bounds<u64>) -> bool {
    let reaches = |part: u128, bound: u64| u128::from(residual) * u128::from(bound) >= part;
    reaches(value.den, bounds.den.unwrap_or(u64::MAX))
        & bounds.num.is_none_or(|bound| reaches(value.num, bound))
}
