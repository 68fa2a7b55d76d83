//! How likely a name is to fit by chance.

use core::ops::Bound;

use crate::real::{FIRST_PRECISION, decide, value_of};
use crate::{Error, Expression, Rational};

/// A form must score below this.
pub(super) const MAX_SCORE: Rational = Rational::new_const(1, 1000);

/// The numbers that a value stands for.
pub(super) struct Interval {
    pub(super) low: Bound<Rational>,
    pub(super) high: Bound<Rational>,
    pub(super) least: Rational,
    pub(super) most: Rational,
}

impl From<(Bound<Rational>, Bound<Rational>)> for Interval {
    fn from((low, high): (Bound<Rational>, Bound<Rational>)) -> Self {
        let [least, most] =
            [&low, &high].map(|end| value_of(end.as_ref()).cloned().unwrap_or_default());
        Self { low, high, least, most }
    }
}

pub(super) struct ScoredName {
    pub(super) constant: Expression,
    /// About the chance that noise would do as well in this one form.
    pub(super) chance: Expression,
}

/// [0, 1] has about 0.3·q² fractions with denominators up to q, so an interval of width w holds one
/// with a chance under q²·w.
pub(super) fn chance_of(simplest: &Rational, width: Expression) -> Expression {
    width * Rational::from(simplest.denom()).pow(2)
}

/// The first candidate with the least chance, if that chance times `weight` is below [`MAX_SCORE`].
pub(super) fn winner(
    weight: usize,
    candidates: impl IntoIterator<Item = Result<ScoredName, Error>>,
) -> Result<Option<Expression>, Error> {
    let (mut best, mut to_beat) = (None, Expression::from(MAX_SCORE / weight));
    for candidate in candidates {
        let ScoredName { constant, chance } = candidate?;
        if decide(&(&chance - &to_beat), FIRST_PRECISION, |excess| Ok(excess.is_negative()))? {
            (best, to_beat) = (Some(constant), chance);
        }
    }
    Ok(best)
}
