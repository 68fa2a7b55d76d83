//! A fraction's neighbours within bounds of any size, and all that is read off them.

use num_bigint::{BigUint, Sign};

use super::{Bracket, Rounding};
use crate::Rational;
use crate::euclid::bounded::{self, Bounds, Stop};
use crate::euclid::{Direction, Fraction};
use crate::integer::{Natural, Schoolbook};

/// `None` stands for an answer that would be past the numerator's bound.
pub(super) struct Neighbors {
    pub(super) bracket: Bracket,
    pub(super) closest: Option<Rational>,
    pub(super) convergent: Option<Rational>,
}

impl Neighbors {
    /// In quadratic time, with no long arithmetic.
    #[inline]
    pub(super) fn of_short(x: &Rational, bounds: Bounds<BigUint>) -> Self {
        let Some(small) = x.small() else {
            let bounds = bounds.map(|bound| bound.map(Schoolbook));
            return Self::at(x.sign(), &bounded::descend(x.magnitude().map(Schoolbook), &bounds));
        };
        let bounds: Bounds<u64> = bounds.map(|bound| bound?.try_into().ok());
        Self::at(x.sign(), &bounded::descend(small.magnitude(), &bounds))
    }

    pub(super) fn of(x: &Rational, bounds: Bounds<BigUint>) -> Self {
        match x.small() {
            Some(_) => Self::of_short(x, bounds),
            None => Self::at(x.sign(), &bounded::descend_big(x.magnitude(), &bounds)),
        }
    }

    #[inline]
    pub(super) fn best(self, rounding: Rounding) -> Option<Rational> {
        match rounding {
            Rounding::Nearest => self.closest,
            Rounding::Down => self.bracket.lower,
            Rounding::Up => self.bracket.upper,
        }
    }

    fn at<T: Natural>(sign: Sign, stop: &Stop<T>) -> Self {
        let signed = |magnitude: Fraction<T>| {
            (!magnitude.den.is_zero()).then(|| Rational::from_coprime(sign, magnitude))
        };
        let [closest, lower, upper] = [Rounding::Nearest, Rounding::Down, Rounding::Up]
            .map(|rounding| signed(stop.pick(rounding.pick(sign))));
        let convergent = signed(last_convergent(sign, stop).clone());
        Self { bracket: Bracket { lower, upper }, closest, convergent }
    }
}

/// The magnitude of the last convergent of x within the bounds, from a descent toward |x|.
///
/// The convergents of a negative x are those of |x|, negated, except at the start. Write |x| as
/// n + f, with f below 1. The floor of x is −(n + 1), and its next term is ⌊1/(1 − f)⌋. That term is
/// 1, which gives the convergent −n, only if f < 1/2. So where the descent stopped at n and f ≥ 1/2,
/// the answer is the other end: n + 1, or 1/0 if that is past the bounds.
#[inline]
fn last_convergent<T: Natural>(sign: Sign, stop: &Stop<T>) -> &Fraction<T> {
    let Stop { fixed, moving, direction } = stop;
    let stopped_at_n = *direction == Direction::Left && fixed.fraction.den == T::one();
    if sign == Sign::Minus && stopped_at_n {
        // The residual of n/1 is f·b, where b is the denominator of x.
        let (f_times_b, b) = (&fixed.residual, stop.value_den());
        if *f_times_b >= b - f_times_b {
            return &moving.fraction;
        }
    }
    &fixed.fraction
}
