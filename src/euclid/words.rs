//! The descent of [`bounded`](super::bounded), tuned for machine words. Read the plain loop and its
//! proof there first. This one ends at the same two neighbours, and differs only in its test.
//!
//! The time goes to a chain of divisions, and to one exit that the processor cannot predict. So the
//! exit is tested before a run's division, and not after it. Let the value be a/b, let the fixed end
//! have the denominator q and the residual r, and the moving end q′ and r′. Then b = r′·q + r·q′. A
//! run of r′/r steps, unrounded, would therefore end at the denominator b/r.
//!
//! - If b/r is within the bound, so is the real run, which is no longer.
//! - If it is not, the bound allows no more steps than the run has, so this run is the last.
//!
//! The same holds of a and the numerators.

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
    // The value is scaled to the denominator 2⁶³. The residual of `whole`/1 is then the bits after
    // the point, and that of 1/0 is the denominator.
    const DEN: u64 = 1 << 63;
    let value = Fraction { num: u128::from(num) << (63 - shift), den: DEN.into() };
    let after_point = value.num as u64 % DEN;
    let (fixed, moving) = (end(whole, 1, after_point), end(1, 0, DEN));
    descend(Stop { fixed, moving, direction: Direction::Left }, value, bounds).pick(pick)
}

/// The same for a shift of 64 or more, with a bound on the denominator.
///
/// The value's own denominator is past a word, so its first run is taken in 128 bits. That run goes
/// left from 1/0 through 1/1, 1/2, 1/3 and so on, and leaves two residuals that fit words.
#[inline(always)]
pub(crate) fn best_for_small_dyadic(
    num: u64,
    shift: u32,
    bounds: &Bounds<u64>,
    pick: Pick,
) -> Fraction<u64> {
    debug_assert!(shift >= 64 && bounds.den.is_some());
    // The mantissa is scaled up to 62 bits, for the reason given in `best_for_fraction`.
    const SPARE_BITS: u32 = 9;
    let num = num << SPARE_BITS;
    // Where the denominator would pass 2¹²⁷, the value is below 2⁻⁶⁵. All such values have the same
    // neighbours among word fractions, so any one of them will do.
    let den: u128 = 1 << (shift + SPARE_BITS).min(127);
    let value = Fraction { num: num.into(), den };

    let stop = if has_room(num, value, bounds) {
        // The whole first run is within the bound, and ends at 1/`length`.
        let (length, remainder) = den.divide(&value.num);
        let (fixed, moving) = (end(1, length as u64, remainder as u64), end(0, 1, num));
        widened(descend(Stop { fixed, moving, direction: Direction::Right }, value, bounds))
    } else {
        // The bound cuts the first run short, so the neighbours are 0/1 and 1/`max_den`.
        let (fixed, moving) = (end(0, 1, value.num), end(1, 0, den));
        let bounds = Fraction { num: None, den: bounds.den.map(u128::from) };
        Stop { fixed, moving, direction: Direction::Left }.finish(&bounds)
    };
    stop.pick(pick).map(|part| part as u64)
}

/// Picking the closer end takes two products that add up to the value's denominator, so it needs a
/// type that holds that.
#[inline(always)]
fn widened(Stop { fixed, moving, direction }: Stop<u64>) -> Stop<u128> {
    let widen = |Neighbor { fraction, residual }: Neighbor<u64>| Neighbor {
        fraction: fraction.map(u128::from),
        residual: residual.into(),
    };
    Stop { fixed: widen(fixed), moving: widen(moving), direction }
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

/// Whether a run toward an end with this residual surely stays within the bounds. It does not if
/// the residual is 0.
#[inline(always)]
fn has_room(residual: u64, value: Fraction<u128>, bounds: &Bounds<u64>) -> bool {
    let reaches = |part: u128, bound: u64| u128::from(residual) * u128::from(bound) >= part;
    reaches(value.den, bounds.den.unwrap_or(u64::MAX))
        & bounds.num.is_none_or(|bound| reaches(value.num, bound))
}

/// The convergents of `num`/`den` one at a time, for as long as their denominators fit 63 bits.
impl Stop<u64> {
    /// `fixed` is the floor, or the next convergent if `den` is past a word and the floor is therefore 0.
    #[inline(always)]
    pub(crate) fn after_first_run(num: u64, den: u128) -> Option<Self> {
        if let Ok(den) = u64::try_from(den) {
            let (whole, remainder) = num.divide(&den);
            let (fixed, moving) = (end(whole, 1, remainder), end(1, 0, den));
            return Some(Self { fixed, moving, direction: Direction::Left });
        }
        let (length, remainder) = den.divide(&num.into());
        let fixed = end(1, i64::try_from(length).ok()?.cast_unsigned(), remainder as u64);
        Some(Self { fixed, moving: end(0, 1, num), direction: Direction::Right })
    }

    /// Makes `fixed` the next convergent. Returns `None` if there is none, or if its denominator may
    /// not fit, in which case that is past 2⁶².
    #[inline(always)]
    pub(crate) fn take_run_within_words(&mut self, den: u128) -> Option<()> {
        if u128::from(self.fixed.residual) << 63 <= den {
            return None;
        }
        let (length, remainder) = self.moving.residual.divide(&self.fixed.residual);
        self.turn(&length, remainder);
        Some(())
    }
}
