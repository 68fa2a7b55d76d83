//! A guess at the fraction that a person meant by a decimal or a float.
//!
//! Let v be the value of the digits, and u the unit of their last place. Each of three *readings*
//! gives an interval around v, and offers the simplest fraction p/q in it. An interval of width w
//! holds a fraction with a denominator up to q with a chance of about 0.3·q²·w. So an offer counts
//! only if it passes a test that makes chance unlikely. The simplest offer that counts is the answer,
//! and v itself if there is none.
//!
//! Every test implies |p/q − v| < 1/(2q²), so by Legendre's theorem an offer that counts is a
//! convergent of v. One pass over the convergents therefore does the work of three searches, and
//! the first that some reading accepts is the simplest.

use core::ops::Bound::{Excluded, Included};

use num_bigint::Sign;

use crate::euclid::bounded::Stop;
use crate::euclid::{Direction, Fraction};
use crate::rational::float::Float;
use crate::rational::{Origin, ShortDecimal};
use crate::real::Span;
use crate::{Digits, Error, Rational, Rounded};

/// Guesses which fraction `x` was meant to be. You need not choose a bound or a tolerance.
///
/// **This is a guess.** If a simple fraction matches the digits too well to be a coincidence, that
/// fraction is returned. Otherwise the result is the decimal as written. A float is treated as the
/// shortest decimal that prints it, and a whole number is returned unchanged.
///
/// Rounding or truncating the result gives back the digits of `x`, with two exceptions:
///
/// - A double with 15 or more significant digits may differ from the result by one part in 10¹².
///   This allows for rounding errors in the arithmetic that produced it.
/// - A double that appears to have been converted from an `f32` gets the same result as that `f32`.
///
/// About one arbitrary decimal in seven matches a simple fraction by chance. For example, 36.66
/// gives 110/3. If you know more about the value, use a function that does not guess:
///
/// | If you know | Use |
/// |---|---|
/// | that it is exact | [`Rational::try_from`](Rational) or `parse` |
/// | that it was rounded | [`simplest`](crate::simplest) |
/// | the largest denominator | [`best_approx`](crate::best_approx) |
/// | that it is a multiple of some step | [`snap_to_step`](crate::snap_to_step) |
///
/// It costs about as much as [`simplest`](crate::simplest). For a float, it allocates only if the
/// result does not fit 64-bit integers.
///
/// # Errors
///
/// `x` is NaN or infinite.
///
/// ```
/// use mediant::{Digits, rationalize};
///
/// assert_eq!(rationalize(0.3333)?.to_string(), "1/3");
/// assert_eq!(rationalize(0.001)?.to_string(), "1/1000");
/// assert_eq!(rationalize(0.1 + 0.2)?.to_string(), "3/10");
/// assert_eq!(rationalize("0.330".parse::<Digits>()?)?.to_string(), "33/100");
/// # Ok::<(), mediant::Error>(())
/// ```
#[inline]
pub fn rationalize(x: impl Rounded) -> Result<Rational, Error> {
    Ok(match x.rounded_from()? {
        Origin::Float(float) => for_float(float),
        Origin::Digits(digits) => for_digits(digits),
    })
}

/// The least whole number with this many digits.
#[inline(always)]
const fn with_digits(count: u32) -> u64 {
    10u64.pow(count - 1)
}

#[inline]
fn for_float(float: Float) -> Rational {
    if float.is_integer() {
        return float.into();
    }
    let decimal = float.shortest_decimal();
    let is_full = decimal.units >= if float.is_single() { with_digits(7) } else { with_digits(15) };
    let offer = best_offer(float.sign, decimal, is_full.then_some(float));
    offer.unwrap_or_else(|| decimal.to_rational(float.sign))
}

#[inline]
fn for_digits(digits: &Digits) -> Rational {
    let value = digits.value();
    if let Some(repeating) = digits.repeating() {
        return repeating;
    }
    let places = match digits.places() {
        Some(places) if !value.is_integer() => places,
        _ => return value.clone(),
    };
    let offer = match digits.short_decimal() {
        Some(decimal) if decimal.units < with_digits(15) => best_offer(value.sign(), decimal, None),
        Some(decimal) if decimal.units < with_digits(18) => {
            // A program may have printed these digits from a double.
            let double = value.to_f64();
            let computed = if double.is_normal() { Float::from_f64(double).ok() } else { None };
            best_offer(value.sign(), decimal, computed)
        }
        _ => offer_for_long_digits(value, places),
    };
    offer.unwrap_or_else(|| value.clone())
}

/// [`Readings::is_rounded_or_cut`] by the interval search, for more digits than a double has.
#[cold]
#[inline]
fn offer_for_long_digits(value: &Rational, places: u32) -> Option<Rational> {
    let unit = Rational::from(10u8).pow(places as i32).recip();
    let (low, high) = (value.abs() - &unit / 2u8, value.abs() + &unit);
    let offer = Span { low: Included(&low), high: Excluded(&high) }.simplest()?;
    (Rational::from(offer.denom()).pow(2) * 3u8 < unit.recip()).then(|| offer * value.signum())
}

/// `computed` is the float, if the digits are all that its type holds. It is then more likely the
/// result of arithmetic than something that a person typed.
#[inline]
fn best_offer(sign: Sign, decimal: ShortDecimal, computed: Option<Float>) -> Option<Rational> {
    if let Some(single) = computed.and_then(narrowed) {
        return Some(for_float(single));
    }
    // Past 38 places even the first convergent after 0 is too long for every test.
    let (units, scale) = (decimal.units, decimal.scale()?);
    let readings = Readings { units, scale, computed };
    let most_square = readings.most_square();
    let mut stop = Stop::after_first_run(units, scale)?;
    while 3 * product(stop.fixed.fraction.den, stop.fixed.fraction.den) < most_square {
        if readings.accept(&stop) {
            return Some(Rational::from_coprime(sign, stop.fixed.fraction));
        }
        stop.take_run_within_words(scale)?;
    }
    None
}

#[inline(always)]
fn product(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

/// The `f32` that a double was widened from. With 20 significant bits or more it is unlikely to be a
/// short binary fraction, such as 3/65536, that is meant exactly.
#[inline]
fn narrowed(double: Float) -> Option<Float> {
    let significant_bits = (double.mantissa >> double.mantissa.trailing_zeros()).ilog2() + 1;
    if double.is_single() || !(20..=f32::MANTISSA_DIGITS).contains(&significant_bits) {
        return None;
    }
    let x = if double.sign == Sign::Minus { -double.magnitude() } else { double.magnitude() };
    if f64::from(x as f32) == x { Float::from_f32(x as f32).ok() } else { None }
}

/// The tests of a convergent p/q, which is the fixed end of a [`Stop`]. Its residual r puts it
/// r·u/q from v.
struct Readings {
    /// v/u.
    units: u64,
    /// 1/u.
    scale: u128,
    computed: Option<Float>,
}

impl Readings {
    /// Every test needs 3q² to be below this.
    #[inline(always)]
    fn most_square(&self) -> u128 {
        self.computed.map_or(0, inverse_ulp).max(self.scale)
    }

    #[inline(always)]
    fn accept(&self, stop: &Stop<u64>) -> bool {
        let Some(float) = self.computed else { return self.is_rounded_or_cut(stop) };
        // An ulp is under 128u, so this spares most convergents the first two tests.
        let is_near = stop.fixed.residual / 128 < stop.fixed.fraction.den;
        is_near && (self.is_rounded_or_cut(stop) || is_one_division(stop.fixed.fraction, float))
            || !float.is_single() && self.is_few_roundings(stop)
    }

    /// The digits are p/q, rounded or cut off. The interval runs from v − u/2 up to but excluding
    /// v + u, and the test is 3q²·u < 1. Two fractions that pass it are more than 3u apart, so one that
    /// lies in the interval is the simplest there.
    #[inline(always)]
    fn is_rounded_or_cut(&self, Stop { fixed, direction, .. }: &Stop<u64>) -> bool {
        let (q, r) = (fixed.fraction.den, fixed.residual);
        r < q && (*direction == Direction::Right || 2 * r <= q) && 3 * product(q, q) < self.scale
    }

    /// The double is p/q after a few roundings, which moved it by up to v/10¹². So wide an interval
    /// needs a far stricter test, 1000q²·max(u, |p/q − v|) < 1. The fraction is the simplest in the
    /// interval if both its parents in the tree lie outside.
    #[inline(always)]
    fn is_few_roundings(&self, Stop { fixed, moving, .. }: &Stop<u64>) -> bool {
        let (q, r) = (fixed.fraction.den, fixed.residual);
        let is_within = |q: u64, r: u64| product(r, 10u64.pow(12)) <= product(q, self.units);
        product(q, q.max(r)).saturating_mul(1000) < self.scale
            && is_within(q, r)
            && !is_within(moving.fraction.den, moving.residual)
            && !is_within(q - moving.fraction.den, r.saturating_add(moving.residual))
    }
}

/// The float is p/q, rounded once. The interval is all that rounds to the float, and the test is
/// 3q²·ulp < 1, which again leaves room for only one fraction.
#[inline(always)]
fn is_one_division(Fraction { num: p, den: q }: Fraction<u64>, float: Float) -> bool {
    let (low, high) = float.rounding_quarters().into_inner();
    let quarters = u128::from(p) * 4 * inverse_ulp(float);
    product(low as u64, q) < quarters
        && quarters < product(high as u64, q)
        && 3 * product(q, q) < inverse_ulp(float)
}

/// 1/ulp, or 0 for a float so large or small that no fraction passes the test of one division.
#[inline(always)]
fn inverse_ulp(float: Float) -> u128 {
    if (-120..0).contains(&float.exponent) { 1 << -float.exponent } else { 0 }
}
