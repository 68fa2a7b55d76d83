//! Exact powers, roots and logarithms.

use num_bigint::Sign;
use num_traits::ToPrimitive;

use super::arithmetic::{HALF, MAX_POWER_BITS, norm, short_power, unit};
use super::value::{Base, Exact, Folded};
use crate::Rational;
use crate::continued_fraction::Quadratic;
use crate::euclid::Fraction;
use crate::expression::ball::Undefined;
use crate::integer::exact_root;

/// A longer fraction is not searched for being a power.
const MAX_BASE_BITS: u64 = 256;

/// `base`^`exponent`, where the base is above 1 and no power of another fraction.
pub(super) struct Power {
    pub(super) base: Rational,
    pub(super) exponent: i64,
}

impl Power {
    /// `x` is positive, and not 1.
    pub(super) fn of(x: &Rational) -> Option<Self> {
        let (mut base, mut exponent) =
            if *x > Rational::ONE { (x.clone(), 1) } else { (x.recip(), -1) };
        let mut degree = (x.bits() <= MAX_BASE_BITS).then_some(2)?;
        while u64::from(degree) < base.bits() {
            match root(&base, degree) {
                Some(root) => (base, exponent) = (root, exponent * i64::from(degree)),
                None => degree = (degree + 1..).find(|n| (2..*n).all(|factor| n % factor != 0))?,
            }
        }
        Some(Self { base, exponent })
    }
}

/// `x` is positive.
fn root(x: &Rational, degree: u32) -> Option<Rational> {
    let Fraction { num, den } = x.magnitude();
    if u64::from(degree) >= x.bits() {
        return (x.bits() == 1).then_some(Rational::ONE);
    }
    Some(Rational::from_coprime(
        Sign::Plus,
        Fraction { den: exact_root(&den, degree)?, num: exact_root(&num, degree)? },
    ))
}

impl Exact {
    /// 0⁰ is 1, and an odd root of a negative number is real.
    pub(crate) fn power(&self, exponent: &Rational) -> Folded {
        match self.sign() {
            _ if exponent.is_zero() => Ok(Some(Rational::ONE.into())),
            Sign::NoSign if exponent.is_negative() => Err(Undefined::Division),
            Sign::NoSign => Ok(Some(self.clone())),
            Sign::Minus if !exponent.denom().bit(0) => Err(Undefined::EvenRoot),
            Sign::Minus if exponent.numer().bit(0) => {
                Ok(self.abs().positive_power(exponent).map(|power| -power))
            }
            _ => Ok(self.abs().positive_power(exponent)),
        }
    }

    fn positive_power(&self, exponent: &Rational) -> Option<Self> {
        let (count, degree) = (Rational::from(exponent.numer()), exponent.denom().to_u32());
        match self {
            Self::Rational(x) if degree == Some(1) || *x == Rational::ONE => {
                short_power(x, &count).map(Self::from)
            }
            Self::Rational(x) if degree == Some(2) => {
                Some(Self::surd(Rational::ZERO, &short_power(x, &exponent.floor())?, x))
            }
            Self::Rational(x) => match degree.and_then(|degree| root(x, degree)) {
                Some(root) => short_power(&root, &count).map(Self::from),
                None => {
                    let Power { base, exponent: power } = Power::of(x)?;
                    Self::monomial(Rational::ONE, Base::Fraction(base), exponent * power)
                }
            },
            Self::Quadratic(x) if x.offset.is_zero() => {
                Self::from(x.radicand.clone()).positive_power(&(exponent * HALF))
            }
            Self::Quadratic(_) if degree == Some(1) => {
                self.power_in_field(i32::try_from(count).ok()?)
            }
            Self::Quadratic(x) if degree == Some(2) => sqrt_in_field(x)?.positive_power(&count),
            Self::Quadratic(_) => None,
            Self::Monomial(x) => {
                let scale = Self::from(x.coefficient.clone()).positive_power(exponent)?;
                scale.times(&Self::monomial(Rational::ONE, x.base.clone(), &x.exponent * exponent)?)
            }
        }
    }

    fn power_in_field(&self, exponent: i32) -> Option<Self> {
        // Each product reduces several fractions, of up to twice the length.
        const COST: u64 = 8;
        let count = Some(exponent.unsigned_abs())
            .filter(|&count| COST * self.bits() * u64::from(count) <= MAX_POWER_BITS)?;
        let base = if exponent < 0 { self.recip().ok()?? } else { self.clone() };
        (0..count.ilog2()).rev().try_fold(base.clone(), |power, bit| {
            let square = power.times(&power)?;
            if count >> bit & 1 == 1 { square.times(&base) } else { Some(square) }
        })
    }
}

/// √(a ± √d) = √((a + n)/2) ± √((a − n)/2), where n² is the norm. The number is positive.
fn sqrt_in_field(x: &Quadratic) -> Option<Exact> {
    let norm = Some(norm(x)).filter(Rational::is_positive)?;
    let root = root(&norm, 2)?;
    let half = |sign: Sign, radicand: Rational| {
        Exact::surd(Rational::ZERO, &unit(sign), &(radicand * HALF))
    };
    half(Sign::Plus, &x.offset + &root).plus(&half(x.sign, &x.offset - root))
}

/// The whole k for which `x`, which is positive, is `base`^k.
pub(super) fn whole_logarithm(x: &Rational, base: u8) -> Option<Rational> {
    let estimate = libm::round(x.log10() / libm::log10(base.into())) as i32;
    let is_unit_fraction = x.num_bits() == 1;
    ((x.is_integer() || is_unit_fraction) && Rational::from(base).pow(estimate) == *x)
        .then(|| estimate.into())
}
