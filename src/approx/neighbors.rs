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
        // The descent saw |x| = n + f. The floor comes first, so a negative x has the convergent
        // −(n + 1), and then −n only if f < 1/2.
        let Stop { fixed, moving, direction } = stop;
        let skips_whole = sign == Sign::Minus
            && *direction == Direction::Left
            && fixed.fraction.den == T::one()
            && moving.fraction.den <= T::one()
            && fixed.residual
                >= moving.residual.clone() + fixed.residual.times(&moving.fraction.den)
                    - &fixed.residual;
        let convergent = signed(if skips_whole { moving } else { fixed }.fraction.clone());
        Self { bracket: Bracket { lower, upper }, closest, convergent }
    }
}
