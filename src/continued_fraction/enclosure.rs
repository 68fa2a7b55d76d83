//! Terms from ever narrower enclosures.

use alloc::{format, sync::Arc, vec::Vec};
use core::{fmt::Debug, ops::RangeInclusive};

use num_bigint::BigInt;

use super::terms::FromFn;
use super::{Terms, common_terms};
use crate::limits::MAX_UNDECIDED_BITS;
use crate::{Error, ErrorKind, Rational, Real};

/// Returns the number that `enclose` brackets.
///
/// `enclose(bits)` gives an interval that holds the number and is about 2^−`bits` wide. It is
/// called with doubling precision as terms are needed, and only terms that the whole interval
/// shares are used, so every answer is certain.
///
/// A fraction is recognised only from an interval of one point. Where [`MAX_UNDECIDED_BITS`] more
/// bits decide no further term, the next one is an [`Undecided`](ErrorKind::Undecided) error.
///
/// ```
/// use mediant::{Rational, best_approx, continued_fraction::from_enclosure, num_bigint::BigInt};
///
/// let cube_root_of_two = from_enclosure(|bits| {
///     let scale = BigInt::from(1) << bits;
///     let root = Rational::from((BigInt::from(2) * scale.pow(3)).cbrt());
///     let scale = Rational::from(scale);
///     &root / &scale..=(root + 1) / scale
/// });
/// assert_eq!(best_approx(cube_root_of_two, 1000)?.to_string(), "635/504");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn from_enclosure<F>(enclose: F) -> impl Real + Clone + Debug + Send + Sync
where
    F: Fn(u64) -> RangeInclusive<Rational> + Send + Sync + 'static,
{
    let enclose = Arc::new(enclose);
    FromFn(move || {
        let enclose = Arc::clone(&enclose);
        Terms::trusted(Enclosed {
            enclose,
            bits: 32,
            known: Vec::new(),
            is_complete: false,
            next: 0,
        })
    })
}

struct Enclosed<F> {
    enclose: Arc<F>,
    /// The precision last asked for.
    bits: u64,
    known: Vec<BigInt>,
    is_complete: bool,
    next: usize,
}

impl<F: Fn(u64) -> RangeInclusive<Rational>> Enclosed<F> {
    fn decide_more(&mut self) -> Result<(), Error> {
        let give_up_at = self.bits.saturating_add(MAX_UNDECIDED_BITS);
        while self.bits < give_up_at {
            self.bits = self.bits.saturating_mul(2);
            let enclosure = (self.enclose)(self.bits);
            self.is_complete = enclosure.start() == enclosure.end();
            let terms = common_terms(enclosure)?;
            let is_consistent = terms.starts_with(&self.known)
                || !self.is_complete && self.known.starts_with(&terms);
            if !is_consistent {
                let message =
                    format!("the enclosure for {} bits is disjoint from an earlier one", self.bits);
                return Err(Error::new(ErrorKind::InvalidArgument, message));
            }
            if terms.len() > self.known.len() || self.is_complete {
                self.known = terms;
                return Ok(());
            }
        }
        let message = format!(
            "term {} is undecided at {} bits, the limit; \
             the enclosure must narrow, and give a fraction as one point",
            self.next, self.bits
        );
        Err(Error::new(ErrorKind::Undecided, message))
    }
}

impl<F: Fn(u64) -> RangeInclusive<Rational>> Iterator for Enclosed<F> {
    type Item = Result<BigInt, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.next == self.known.len()
            && !self.is_complete
            && let Err(error) = self.decide_more()
        {
            return Some(Err(error));
        }
        self.next += 1;
        self.known.get(self.next - 1).cloned().map(Ok)
    }
}
