//! Minkowski's question-mark function, which reads a path as binary digits.

use alloc::{format, vec::Vec};

use num_bigint::BigInt;

use super::{Direction, Path};
use crate::continued_fraction::Periodic;
use crate::limits::MAX_BINARY_PERIOD;
use crate::rational::positional::{Positional, Radix};
use crate::{Error, ErrorKind, Number, Rational};

/// Returns Minkowski's question-mark function ?(x).
///
/// The denominator of the result is a power of two. Outside the interval from 0 to 1, the function
/// is extended by ?(x + 1) = ?(x) + 1.
///
/// # Errors
///
/// The fractional part of `x` lies at a depth of
/// [`MAX_RESULT_BITS`](crate::limits::MAX_RESULT_BITS) or more in the tree.
///
/// ```
/// use mediant::{Rational, stern_brocot::question_mark};
///
/// assert_eq!(question_mark(&Rational::new(2, 5)?)?, Rational::new(3, 8)?);
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn question_mark(x: &Rational) -> Result<Rational, Error> {
    if x.is_integer() {
        return Ok(x.clone());
    }
    // The index is 1, 0 for the first step left, and the other steps. The image is those steps
    // and a final 1, after the point.
    let floor = x.floor();
    let mut index = Path::try_from(&(x - &floor))?.to_index()?;
    let depth = index.bits() - 1;
    index.set_bit(depth, false);
    Ok(floor + Rational::dyadic(BigInt::from(index) * 2u8 + 1u8, -(depth as i64)))
}

/// Returns the x for which ?(x) = `y`. This is the inverse of [`question_mark`].
///
/// The result is a fraction if the denominator of `y` is a power of two. Otherwise it is a
/// quadratic irrational.
///
/// # Errors
///
/// The binary digits of `y` have a period longer than [`MAX_BINARY_PERIOD`].
///
/// ```
/// use mediant::{Number, Rational, stern_brocot::question_mark_inverse};
///
/// assert_eq!(question_mark_inverse(&Rational::new(3, 8)?)?.to_string(), "2/5");
/// assert_eq!(question_mark_inverse(&Rational::new(5, 3)?)?, Number::PHI);
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn question_mark_inverse(y: &Rational) -> Result<Number, Error> {
    let floor = y.floor();
    let digits = Positional::new((y - &floor).magnitude(), Radix::Binary, MAX_BINARY_PERIOD);
    let Some(Positional { prefix, period }) = digits else {
        let message = format!(
            "the binary period of {} is past the limit of {MAX_BINARY_PERIOD} digits",
            y.brief()
        );
        return Err(Error::new(ErrorKind::LimitExceeded, message));
    };
    if period.is_empty() {
        let Some(steps) = prefix.strip_suffix('1') else { return Ok(floor.into()) };
        return Ok((floor + path_of(&format!("0{steps}")).to_rational()).into());
    }
    // Start the period at a turn, so that its runs are whole.
    let turn = period.find(if period.starts_with('0') { '1' } else { '0' }).unwrap_or_default();
    let (head, tail) = period.split_at(turn);
    let lengths =
        |digits: &str| path_of(digits).runs().map(|run| run.length.into()).collect::<Vec<BigInt>>();
    let prefix = [floor.numer()].into_iter().chain(lengths(&format!("0{prefix}{head}")));
    Ok(Periodic::new(prefix, lengths(&format!("{tail}{head}")))?.to_quadratic().into())
}

fn path_of(digits: &str) -> Path {
    digits
        .bytes()
        .map(|digit| if digit == b'1' { Direction::Right } else { Direction::Left })
        .collect()
}
