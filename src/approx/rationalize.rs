//! A guess at the fraction that a person meant by a decimal or a float.
//!
//! Let v be the value of the digits, and u the unit of their last place. Each *reading* of the digits
//! gives an interval around v, and offers the simplest fraction p/q in it. An interval of width w
//! holds a fraction with a denominator up to q with a chance of about 0.3·q²·w. So an offer counts
//! only if q is small enough to make chance unlikely, and the simplest offer that counts wins. Every
//! interval holds v, so no offer is less simple than v, which is the answer if none counts.

use num_bigint::Sign;

use super::simplest::simplest_for_float;
use crate::euclid::interval::{Edge, Endpoint, Ends};
use crate::euclid::{Fraction, Matrix};
use crate::integer::{Natural, Schoolbook, power};
use crate::rational::float::Float;
use crate::rational::{Origin, ShortDecimal};
use crate::{Digits, Error, Rational, Rounded};

/// Returns the fraction that `x` probably stands for, with no bound or tolerance to choose.
///
/// **This is a guess.** The answer is a simple fraction if one fits the digits too well for chance,
/// and otherwise the decimal as it is written. A float counts as the shortest digits that print it.
/// The answer always rounds or cuts to those digits, except that a double of 15 digits or more may
/// be off by a part in 10¹², as it is after some arithmetic. A double that was widened from an `f32`
/// is answered as that `f32`, and a whole number is itself.
///
/// About one arbitrary decimal in seven gets a simple fraction: 36.66 gives 110/3. If you know more
/// about the value, say so with another call. [`Rational::try_from`](Rational) and `parse` keep it
/// exactly, [`simplest`](crate::simplest) always undoes a rounding, [`best_approx`](crate::best_approx)
/// takes a bound, and [`snap_to_step`](crate::snap_to_step) a step.
///
/// It costs up to three searches like that of [`simplest`](crate::simplest), and allocates nothing
/// for a float from 10⁻² to 10¹⁸, or for one with up to 19 decimal places.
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

#[inline]
fn for_float(float: Float) -> Rational {
    if float.is_integer() {
        return float.into();
    }
    let decimal = float.shortest_decimal();
    let has_all_digits =
        decimal.units >= if float.is_single() { SEVEN_DIGITS } else { FIFTEEN_DIGITS };
    let computed = has_all_digits.then_some(float);
    best_offer(float.sign, decimal, computed).unwrap_or_else(|| decimal.signed_as(float))
}

const SEVEN_DIGITS: u64 = 10u64.pow(6);
const FIFTEEN_DIGITS: u64 = 10u64.pow(14);
const EIGHTEEN_DIGITS: u64 = 10u64.pow(17);

#[inline]
fn for_digits(digits: &Digits) -> Rational {
    let value = digits.value();
    if let Some(repeating) = digits.repeating() {
        return repeating;
    }
    if digits.places().is_none() || value.is_integer() {
        return value.clone();
    }
    let offer = match digits.short_decimal().filter(|x| x.units < EIGHTEEN_DIGITS && x.places < 400)
    {
        Some(decimal) => {
            // A program may have printed these digits from a double.
            let double = (decimal.units >= FIFTEEN_DIGITS).then(|| value.to_f64());
            let computed = double.filter(|x| x.is_normal()).and_then(|x| Float::from_f64(x).ok());
            best_offer(value.sign(), decimal, computed)
        }
        None => rounded_or_cut_long(digits),
    };
    offer.unwrap_or_else(|| value.clone())
}

/// [`Decimal::rounded_or_cut`] in subquadratic time, for digits that no double prints as.
#[cold]
#[inline]
fn rounded_or_cut_long(digits: &Digits) -> Option<Rational> {
    let decimal = Decimal { units: digits.units(), scale: power(&10u8.into(), digits.places()?) };
    let offer = decimal.rounded_or_cut_ends().descend_big(&mut ())?.mediant();
    decimal
        .is_unlikely(3, &offer.den, &offer.den)
        .then(|| Rational::from_coprime(digits.value().sign(), offer))
}

/// `computed` is the float, if the digits are all that its type holds. It is then likely to be the
/// result of arithmetic, and not something that a person typed.
#[inline]
fn best_offer(sign: Sign, decimal: ShortDecimal, computed: Option<Float>) -> Option<Rational> {
    if let Some(single) = computed.and_then(narrowed) {
        return Some(for_float(single));
    }
    let is_double = computed.is_some_and(|float| !float.is_single());
    // The widest interval needs twelve more places, and a `u128` holds 38.
    let ShortDecimal { units, places } = decimal;
    let of_digits = if places <= 26 {
        Decimal { units: u128::from(units), scale: 10u128.pow(places) }.offer(sign, is_double)
    } else {
        Decimal { units: units.into(), scale: Schoolbook::power(10, places) }.offer(sign, is_double)
    };
    match (of_digits, computed.and_then(one_division)) {
        (Some(a), Some(b)) => Some(if a.cmp_simplicity(&b).is_le() { a } else { b }),
        (a, b) => a.or(b),
    }
}

/// The `f32` that a double was widened from. With 20 significant bits or more it is unlikely to be a
/// short binary fraction, such as 3/65536, that is meant exactly.
#[inline]
fn narrowed(double: Float) -> Option<Float> {
    let significant_bits = (double.mantissa >> double.mantissa.trailing_zeros()).ilog2() + 1;
    let x = if double.sign == Sign::Minus { -double.magnitude() } else { double.magnitude() };
    let is_widened = !double.is_single() && significant_bits >= 20 && f64::from(x as f32) == x;
    is_widened.then(|| Float::from_f32(x as f32).ok())?
}

/// The float is p/q, rounded once. Its interval is one last place wide, so the test is 3q²·ulp < 1.
#[inline]
fn one_division(float: Float) -> Option<Rational> {
    let places = u32::try_from(-float.exponent).ok()?;
    let offer = simplest_for_float(float);
    let den = u128::from(offer.small()?.den.get());
    ((den * den).checked_mul(3)?.unbounded_shr(places) == 0).then_some(offer)
}

/// v = `units`/`scale`, and u = 1/`scale`.
struct Decimal<T> {
    units: T,
    scale: T,
}

impl<T: Natural> Decimal<T> {
    /// The interval of a few roundings holds that of the digits, so its offer is the simpler.
    #[inline(always)]
    fn offer(&self, sign: Sign, is_double: bool) -> Option<Rational> {
        let offer = if is_double { self.few_roundings() } else { None };
        offer.or_else(|| self.rounded_or_cut()).map(|offer| Rational::from_coprime(sign, offer))
    }

    /// The digits are p/q, rounded or cut off. That is from v − u/2 up to but excluding v + u, and
    /// the test 3q²·u < 1 lets about 15% of arbitrary digits through.
    #[inline]
    fn rounded_or_cut(&self) -> Option<Fraction<T>> {
        let offer = self.rounded_or_cut_ends().descend(Matrix::root(), &mut ()).mediant();
        self.is_unlikely(3, &offer.den, &offer.den).then_some(offer)
    }

    #[inline(always)]
    fn rounded_or_cut_ends(&self) -> Ends<T> {
        let (halves, den) = (self.units.clone() + &self.units, self.scale.clone() + &self.scale);
        ends([halves.clone() - T::one(), halves + T::from(2)], den, Edge::Open)
    }

    /// The double is p/q after a few roundings, which moved it by up to v/10¹². So wide an interval
    /// needs a far stricter test, 1000q²·max(u, |p/q − v|) < 1.
    #[inline]
    fn few_roundings(&self) -> Option<Fraction<T>> {
        let trillion = T::from(10u64.pow(12));
        let (centre, den) = (self.units.times(&trillion), self.scale.times(&trillion));
        let nums = [centre.clone() - &self.units, centre + &self.units];
        let offer = ends(nums, den, Edge::Closed).descend(Matrix::root(), &mut ()).mediant();
        if !self.is_unlikely(1000, &offer.den, &offer.den) {
            return None;
        }
        // |p/q − v| is u/q times the residual.
        let (ours, theirs) = (offer.num.times(&self.scale), self.units.times(&offer.den));
        let residual = if ours < theirs { theirs - ours } else { ours - theirs };
        self.is_unlikely(1000, &residual, &offer.den).then_some(offer)
    }

    /// The test `factor`·`a`·`den`·u < 1, that chance is unlikely, with no product that could overflow.
    #[inline(always)]
    fn is_unlikely(&self, factor: u64, a: &T, den: &T) -> bool {
        a.times(&factor.into()) <= (self.scale.clone() - T::one()).divide(den).0
    }
}

/// The interval between two numerators over `den`. The lower end is included.
#[inline(always)]
fn ends<T: Natural>([low, high]: [T; 2], den: T, high_edge: Edge) -> Ends<T> {
    let end = |num: T, edge: Edge| Endpoint { at: Fraction { num, den: den.clone() }, edge };
    Ends { low: end(low, Edge::Closed), high: end(high, high_edge) }
}
