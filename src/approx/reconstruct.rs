//! Rational reconstruction.

use alloc::format;

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::One;

use super::positive_bound;
use crate::euclid::{Direction, Fraction, bounded, gcd};
use crate::integer::{Natural, isqrt};
use crate::{Error, ErrorKind, Rational};

/// Recovers a small fraction from its residue modulo an integer (rational reconstruction).
///
/// The result is the p/q for which p ≡ q·`residue` (mod `modulus`), q is coprime to the modulus,
/// and both |p| and q are at most √((`modulus` − 1)/2). At most one such fraction exists.
///
/// The residue may be negative, or larger than the modulus. The cost is subquadratic in the number
/// of digits.
///
/// # Errors
///
/// The modulus is below 2, or there is no such fraction.
///
/// ```
/// // 3·34 ≡ 1 (mod 101)
/// assert_eq!(mediant::reconstruct(34, 101)?.to_string(), "1/3");
/// assert_eq!(mediant::reconstruct(-34, 101)?.to_string(), "-1/3");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn reconstruct(
    residue: impl Into<BigInt>,
    modulus: impl Into<BigInt>,
) -> Result<Rational, Error> {
    let modulus = checked_modulus(modulus.into())?;
    let bound = isqrt(&((&modulus - 1u8) >> 1u8));
    within(&residue.into(), &modulus, &bound, &bound.clone().max(BigUint::ONE))
}

/// Like [`reconstruct`], but with your own bounds: |p| ≤ `max_num` and q ≤ `max_den`.
///
/// # Errors
///
/// - A bound is below 1.
/// - 2·`max_num`·`max_den` is not below the modulus, so the result might not be unique.
/// - There is no such fraction.
///
/// ```
/// assert_eq!(mediant::reconstruct_within(20, 101, 25, 2)?.to_string(), "20");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn reconstruct_within(
    residue: impl Into<BigInt>,
    modulus: impl Into<BigInt>,
    max_num: impl Into<BigInt>,
    max_den: impl Into<BigInt>,
) -> Result<Rational, Error> {
    let (modulus, max_num, max_den) =
        (checked_modulus(modulus.into())?, max_num.into(), max_den.into());
    let (max_num, max_den) =
        (positive_bound("max_num", &max_num)?, positive_bound("max_den", &max_den)?);
    if max_num.times(max_den) << 1u8 >= modulus {
        let [max_num, max_den, modulus] =
            [max_num, max_den, &modulus].map(|n| Rational::from(n.clone()).brief());
        let message = format!(
            "twice the product of the bounds {max_num} and {max_den} must be below the modulus \
             {modulus}"
        );
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    within(&residue.into(), &modulus, max_num, max_den)
}

/// If p = q·r − k·m is a solution, |r/m − k/q| < 1/(2q·`max_den`). By Legendre's theorem k/q is
/// then a convergent of r/m, and the next has a denominator past `max_den`.
fn within(
    residue: &BigInt,
    modulus: &BigUint,
    max_num: &BigUint,
    max_den: &BigUint,
) -> Result<Rational, Error> {
    let value = Fraction { num: residue.magnitude().divide(modulus).1, den: modulus.clone() };
    let stop = bounded::descend_big(value, &Fraction { num: None, den: Some(max_den.clone()) });
    let answer = Fraction { num: stop.fixed.residual, den: stop.fixed.fraction.den };
    // k and q are coprime, so q shares with the modulus just what it shares with p.
    if answer.num > *max_num || !gcd(&answer.num, &answer.den).is_one() {
        let (residue, [max_num, max_den, modulus]) = (
            Rational::from(residue.clone()).brief(),
            [max_num, max_den, modulus].map(|n| Rational::from(n.clone()).brief()),
        );
        let message = format!(
            "no fraction within {max_num}/{max_den} is congruent to {residue} modulo {modulus}; \
             use a larger modulus"
        );
        return Err(Error::new(ErrorKind::NoSolution, message));
    }
    let sign = if stop.direction == Direction::Left { Sign::Plus } else { Sign::Minus };
    Ok(Rational::from_coprime(sign * residue.sign(), answer))
}

fn checked_modulus(modulus: BigInt) -> Result<BigUint, Error> {
    if modulus > BigInt::ONE {
        return Ok(modulus.into_parts().1);
    }
    let message =
        format!("the modulus is {}, but must be at least 2", Rational::from(modulus).brief());
    Err(Error::new(ErrorKind::InvalidArgument, message))
}
