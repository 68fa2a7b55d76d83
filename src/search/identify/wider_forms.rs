//! Powers, logarithms, and roots of small polynomials.

use alloc::{vec, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::score::{Interval, MAX_SCORE, ScoredName, chance_of, winner};
use crate::approx::simplest_in;
use crate::budget::Budget;
use crate::expression::algebraic::{Polynomial, RealRoots};
use crate::expression::{Function, Operator};
use crate::limits::MAX_ROOT_STEPS;
use crate::search::lattice::{Lattice, Vector};
use crate::{Error, Expression, Number, Rational};

const POWERS: RangeInclusive<u8> = 3..=12;
const DEGREES: RangeInclusive<u8> = 2..=4;

/// There are 23 forms: the powers, the degrees, and ten with π, e or a logarithm. Each counts four
/// times, since digits may be read in three ways, and all tries together must seldom match noise.
const WEIGHT: usize = 4 * 23;

/// Past this, an exponential of a value is too long to be a simple fraction.
const LARGEST_EXPONENT: u8 = 64;

/// The lattice uses this many bits after the point, and only for a value within 2^± this in size.
const LATTICE_BITS: i64 = 256;

/// An increasing function of a positive value, which may take it to a simple fraction.
enum WiderForm {
    /// x to a power, over a unit.
    Power(u8, Expression),
    /// A logarithm, with its base. Then x is the base to the power of the fraction.
    Logarithm(Function, Expression),
    /// The inverse of such a logarithm. Then x is the logarithm of the fraction.
    Exponential(Function, Expression),
}

pub(super) fn name(interval: &Interval) -> Result<Option<Expression>, Error> {
    let Interval { low, high, least, most } = interval;
    if least.signum() != most.signum() {
        return Ok(None);
    }
    let (inner, outer) = if least.is_positive() { (low, high) } else { (high, low) };
    let size =
        Interval::from((inner.as_ref().map(Rational::abs), outer.as_ref().map(Rational::abs)));
    let forms = WiderForm::all().filter(|form| {
        !matches!(form, WiderForm::Exponential(..)) || size.most <= LARGEST_EXPONENT.into()
    });
    let signed = |ScoredName { constant, chance }| ScoredName {
        constant: if least.is_positive() { constant } else { -constant },
        chance,
    };
    let by_form = forms
        .filter_map(|form| form.candidate(&size).transpose())
        .map(|candidate| candidate.map(signed));
    let by_root = DEGREES.filter_map(|degree| as_root(interval, degree).transpose());
    winner(WEIGHT, by_form.chain(by_root))
}

impl WiderForm {
    fn all() -> impl Iterator<Item = Self> {
        let [one, pi, e] = [1u8.into(), Number::PI.into(), Number::E.into()].map(|x: Expression| x);
        let others = [
            Self::Power(1, &one / &e),
            Self::Power(1, &pi * &pi),
            Self::Power(1, &one / &pi / &pi),
            Self::Power(2, &one / &pi),
            Self::Power(2, pi),
            Self::Logarithm(Function::Ln, e.clone()),
            Self::Logarithm(Function::Log2, 2u8.into()),
            Self::Exponential(Function::Ln, e),
            Self::Exponential(Function::Log2, 2u8.into()),
            Self::Exponential(Function::Log10, 10u8.into()),
        ];
        POWERS.map(move |power| Self::Power(power, one.clone())).chain(others)
    }

    fn candidate(
        &self,
        Interval { low, high, least, most }: &Interval,
    ) -> Result<Option<ScoredName>, Error> {
        let (from, to) = (self.of(least)?, self.of(most)?);
        let simplest = simplest_in((low.as_ref().map(|_| &from), high.as_ref().map(|_| &to)))?;
        let chance = chance_of(&simplest, to - from);
        // A long fraction is slow to fold, and cannot win.
        if chance.to_figures(1)? > MAX_SCORE {
            return Ok(None);
        }
        let constant = match self {
            Self::Power(2, unit) => (unit * simplest).call(Function::Sqrt)?,
            Self::Power(power, unit) => {
                (unit * simplest).operate(Operator::Power, Rational::from(*power).recip().into())?
            }
            Self::Logarithm(_, base) => base.clone().operate(Operator::Power, simplest.into())?,
            Self::Exponential(log, _) => Expression::from(simplest).call(*log)?,
        };
        Ok(Some(ScoredName { constant, chance }))
    }

    fn of(&self, x: &Rational) -> Result<Expression, Error> {
        match self {
            Self::Power(power, unit) => Ok(Expression::from(x.pow((*power).into())) / unit),
            Self::Logarithm(log, _) => Expression::from(x).call(*log),
            Self::Exponential(_, base) => base.clone().operate(Operator::Power, x.into()),
        }
    }
}

/// Up to sign there are (2H + 1)ᵈ⁺¹/2 polynomials of degree d with no coefficient past H. By Kac's
/// formula for normal coefficients, one of degree at most 4 has on average under 1/(2·max(1, x²)) real
/// roots in a unit around x. Their product with the width estimates the chance.
fn as_root(
    Interval { least, most, .. }: &Interval,
    degree: u8,
) -> Result<Option<ScoredName>, Error> {
    let (width, size) = (most - least, least.abs().max(Rational::ONE));
    let Some(coefficients) = small_polynomial(least, &width, degree) else { return Ok(None) };
    let height = coefficients.iter().map(BigInt::abs).max().unwrap_or_default();
    let chance =
        Rational::from(height * 2u8 + 1u8).pow(i32::from(degree) + 1) * width / size.pow(2) / 4u8;
    let polynomial = Polynomial::new(coefficients.clone());
    if chance > MAX_SCORE || !(polynomial.at(least) * polynomial.at(most)).is_negative() {
        return Ok(None);
    }
    let root_from = |polynomial: &Polynomial, x: &Rational| {
        let roots = RealRoots::of(polynomial, &mut Budget::of(MAX_ROOT_STEPS))?;
        let place = roots.place_from(x);
        roots.choose(Some(place)).map(Expression::of_root)
    };
    let is_even = degree == 4 && coefficients[1].is_zero() && coefficients[3].is_zero();
    let constant = if is_even {
        let of_square = Polynomial::new(coefficients.into_iter().step_by(2));
        let size = root_from(&of_square, &least.pow(2).min(most.pow(2)))?.call(Function::Sqrt)?;
        if least.is_positive() { size } else { -size }
    } else {
        root_from(&polynomial, least)?
    };
    // A neighbouring root may be too near the end to have been told from it.
    let is_inside = (&constant - least).sign()? > (&constant - most).sign()?;
    Ok(is_inside.then(|| ScoredName { constant, chance: chance.into() }))
}

/// A polynomial with a root within `width` of x is small there: about the width times its slope. So
/// its coefficients, with its value scaled up by as much, are a short vector.
fn small_polynomial(x: &Rational, width: &Rational, degree: u8) -> Option<Vector> {
    let finest = Rational::dyadic(1.into(), -LATTICE_BITS);
    if x.abs() < finest || x.abs() > finest.recip() {
        return None;
    }
    let x = (x / &finest).round() * &finest;
    let slope = x.abs().max(Rational::ONE).pow(i32::from(degree) - 1);
    let (scale, count) = ((width.max(&finest) * slope).recip(), usize::from(degree) + 1);
    let row = |power: usize| {
        let mut row = vec![BigInt::ZERO; count + 1];
        (row[power], row[count]) = (BigInt::ONE, (x.pow(power as i32) * &scale).round().numer());
        row
    };
    let rows: Vec<Vector> = (0..count).map(row).collect();
    let lattice = Lattice::reduced(rows, &mut Budget::of(MAX_ROOT_STEPS)).ok()?;
    Some(lattice.first()[..count].into())
}
