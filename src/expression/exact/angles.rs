//! The angles whose sines and tangents are fractions or quadratic irrationals.

use super::arithmetic::HALF;
use super::value::{Base, Exact, Folded};
use crate::Rational;
use crate::expression::ball::Undefined;

/// The value at π·`angle[0]`/`angle[1]` is (a + b·√d)/c, for `value` = [a, b, d, c].
struct SpecialAngle {
    angle: [i8; 2],
    value: [i8; 4],
}

/// From 0 to π/2.
#[rustfmt::skip]
const SINES: &[SpecialAngle] = &[
    SpecialAngle { angle: [0, 1], value: [0, 0, 0, 1] },
    SpecialAngle { angle: [1, 10], value: [-1, 1, 5, 4] },
    SpecialAngle { angle: [1, 6], value: [1, 0, 0, 2] },
    SpecialAngle { angle: [1, 4], value: [0, 1, 2, 2] },
    SpecialAngle { angle: [3, 10], value: [1, 1, 5, 4] },
    SpecialAngle { angle: [1, 3], value: [0, 1, 3, 2] },
    SpecialAngle { angle: [1, 2], value: [1, 0, 0, 1] },
];

#[rustfmt::skip]
const TANGENTS: &[SpecialAngle] = &[
    SpecialAngle { angle: [0, 1], value: [0, 0, 0, 1] },
    SpecialAngle { angle: [1, 12], value: [2, -1, 3, 1] },
    SpecialAngle { angle: [1, 8], value: [-1, 1, 2, 1] },
    SpecialAngle { angle: [1, 6], value: [0, 1, 3, 3] },
    SpecialAngle { angle: [1, 4], value: [1, 0, 0, 1] },
    SpecialAngle { angle: [1, 3], value: [0, 1, 3, 1] },
    SpecialAngle { angle: [3, 8], value: [1, 1, 2, 1] },
    SpecialAngle { angle: [5, 12], value: [2, 1, 3, 1] },
];

impl SpecialAngle {
    fn angle(&self) -> Rational {
        Rational::from(self.angle[0]) / self.angle[1]
    }

    fn value(&self) -> Exact {
        let [a, b, d, c] = self.value.map(Rational::from);
        Exact::surd(a / &c, &(b / c), &d)
    }
}

/// Both functions are odd. Angles are in half turns, from −1/2 to 1/2.
fn value_at(table: &[SpecialAngle], angle: &Rational) -> Option<Exact> {
    let value = table.iter().find(|special| special.angle() == angle.abs())?.value();
    Some(if angle.is_negative() { -value } else { value })
}

fn angle_of(table: &[SpecialAngle], x: &Exact) -> Option<Rational> {
    // No value in a table has a longer part.
    let magnitude = Some(x).filter(|x| x.bits() <= 5)?.abs();
    let angle = table.iter().find(|special| special.value() == magnitude)?.angle();
    Some(if magnitude == *x { angle } else { -angle })
}

/// Each half turn changes the sign.
fn sine_of_half_turns(angle: &Rational) -> Option<Exact> {
    let whole = angle.round();
    let rest = angle - &whole;
    value_at(SINES, &if whole.numer().bit(0) { -rest } else { rest })
}

pub(super) fn sin(x: &Exact) -> Option<Exact> {
    sine_of_half_turns(&x.multiple_of(&Base::Pi)?)
}

pub(super) fn cos(x: &Exact) -> Option<Exact> {
    sine_of_half_turns(&(x.multiple_of(&Base::Pi)? + HALF))
}

pub(super) fn tan(x: &Exact) -> Folded {
    match x.multiple_of(&Base::Pi).map(|angle| &angle - angle.round()) {
        Some(rest) if rest.abs() == HALF => Err(Undefined::Tangent),
        rest => Ok(rest.and_then(|rest| value_at(TANGENTS, &rest))),
    }
}

pub(super) fn cot(x: &Exact) -> Folded {
    let Some(angle) = x.multiple_of(&Base::Pi) else { return Ok(None) };
    tan(&Exact::multiple(HALF - angle, Base::Pi)).map_err(|_| Undefined::Division)
}

pub(super) fn asin(x: &Exact) -> Folded {
    Ok(arcsine_in_half_turns(x)?.map(|angle| Exact::multiple(angle, Base::Pi)))
}

pub(super) fn acos(x: &Exact) -> Folded {
    Ok(arcsine_in_half_turns(x)?.map(|angle| Exact::multiple(HALF - angle, Base::Pi)))
}

pub(super) fn atan(x: &Exact) -> Option<Exact> {
    angle_of(TANGENTS, x).map(|angle| Exact::multiple(angle, Base::Pi))
}

fn arcsine_in_half_turns(x: &Exact) -> Result<Option<Rational>, Undefined> {
    if x.as_rational().is_some_and(|x| x.abs() > Rational::ONE) {
        return Err(Undefined::Arcsine);
    }
    Ok(angle_of(SINES, x))
}
