//! π and e.

use num_bigint::Sign;

use super::ball::Ball;
use crate::real::{EnclosureSource, Nature, Terms};

/// Euler's pattern, [2; 1, 2, 1, 1, 4, 1, 1, 6, …]. Negation changes only the start, to [−3; 3, …].
pub(super) fn e_terms(sign: Sign) -> Terms {
    let start: &[i64] = if sign == Sign::Minus { &[-3, 3, 1] } else { &[2, 1, 2, 1] };
    Terms::new(start.iter().copied().chain((2..).flat_map(|k| [1, 2 * k, 1])))
}

pub(super) fn pi_enclosure(sign: Sign) -> EnclosureSource {
    EnclosureSource::new(Nature::Irrational, move |precision| {
        let pi = Ball::pi(precision);
        Ok(if sign == Sign::Minus { -pi } else { pi }.ends(precision))
    })
}
