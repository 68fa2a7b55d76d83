//! Finite continued fractions.

use alloc::vec::Vec;
use core::{fmt, iter::FusedIterator, ops::Range};

use num_bigint::BigInt;

use super::written::write_terms;
use crate::integer::Int;
use crate::rational::padding::padded;
use crate::real::{Convergents, FiniteTerms, Form, Terms, expand};
use crate::{Error, Rational, Real};

/// The continued fraction of a rational number, with all its terms stored.
///
/// The first term is the floor. The last term is never 1, unless it is the only one. A term below
/// 2³¹ takes four bytes.
///
/// Converting to or from a [`Rational`] costs O(M(n) log n), where n is the number of digits and
/// M(n) is the cost of multiplying two such numbers.
///
/// ```
/// use mediant::{ContinuedFraction, Rational};
///
/// let x = Rational::new(-16, 7)?;
/// let expansion = ContinuedFraction::from(&x);
/// assert_eq!(expansion.to_string(), "[-3; 1, 2, 2]");
/// assert_eq!(expansion.len(), 4);
/// assert_eq!(expansion.to_rational(), x);
/// assert_eq!(expansion, "[-3; 1, 2, 1, 1]".parse()?);
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ContinuedFraction(pub(crate) FiniteTerms);

impl ContinuedFraction {
    /// Creates a continued fraction from its terms. The first may be any integer, and the others
    /// must be positive. A final 1 is accepted, and is added to the term before it.
    ///
    /// # Errors
    ///
    /// There are no terms, or one after the first is not positive.
    pub fn new(terms: impl IntoIterator<Item: Into<BigInt>>) -> Result<Self, Error> {
        let terms: Vec<BigInt> = terms.into_iter().map(Into::into).collect();
        let checked = Terms::new(terms).collect::<Result<Vec<BigInt>, Error>>()?;
        Ok(Self(FiniteTerms::new(checked)))
    }

    /// Returns the number of terms, the floor included.
    #[expect(clippy::len_without_is_empty, reason = "there is always a floor")]
    pub fn len(&self) -> usize {
        self.0.fractional.len().max(1)
    }

    /// Returns the term at `index`, in constant time. The floor is at index 0.
    pub fn get(&self, index: usize) -> Option<BigInt> {
        self.0.get(index)
    }

    /// Returns the terms, starting with the floor.
    pub fn iter(&self) -> Iter<'_> {
        Iter { expansion: self, indices: 0..self.len() }
    }

    /// Returns the convergents: the values of the first term, the first two terms, and so on.
    ///
    /// Unlike the items of [`Terms::convergents`], these cannot be errors.
    ///
    /// ```
    /// let expansion: mediant::ContinuedFraction = "[3; 7, 16]".parse()?;
    /// let convergents: Vec<_> = expansion.convergents().collect();
    /// assert_eq!(format!("{convergents:?}"), "[3, 22/7, 355/113]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn convergents(&self) -> impl ExactSizeIterator<Item = Rational> + FusedIterator + Clone {
        InfallibleConvergents(Convergents::new(self.iter().map(|term| Ok(term.into()))))
    }

    /// Returns the value as a fraction.
    pub fn to_rational(&self) -> Rational {
        self.0.value()
    }
}

/// `map` would lose the jumps of `nth` and `last`.
#[derive(Clone)]
struct InfallibleConvergents<I>(Convergents<I>);

impl<I: Iterator<Item = Result<Int, Error>>> Iterator for InfallibleConvergents<I> {
    type Item = Rational;

    fn next(&mut self) -> Option<Rational> {
        self.0.next()?.ok()
    }

    fn nth(&mut self, n: usize) -> Option<Rational> {
        self.0.nth(n)?.ok()
    }

    fn last(self) -> Option<Rational> {
        self.0.last()?.ok()
    }

    fn count(self) -> usize {
        self.0.count()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<I: ExactSizeIterator<Item = Result<Int, Error>>> ExactSizeIterator
    for InfallibleConvergents<I>
{
}

impl<I: FusedIterator<Item = Result<Int, Error>>> FusedIterator for InfallibleConvergents<I> {}

/// An iterator over the terms of a [`ContinuedFraction`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Iter<'a> {
    expansion: &'a ContinuedFraction,
    indices: Range<usize>,
}

impl Iterator for Iter<'_> {
    type Item = BigInt;

    fn next(&mut self) -> Option<BigInt> {
        self.expansion.get(self.indices.next()?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl DoubleEndedIterator for Iter<'_> {
    fn next_back(&mut self) -> Option<BigInt> {
        self.expansion.get(self.indices.next_back()?)
    }
}

impl ExactSizeIterator for Iter<'_> {}

impl FusedIterator for Iter<'_> {}

impl<'a> IntoIterator for &'a ContinuedFraction {
    type Item = BigInt;
    type IntoIter = Iter<'a>;

    fn into_iter(self) -> Iter<'a> {
        self.iter()
    }
}

impl From<&Rational> for ContinuedFraction {
    fn from(value: &Rational) -> Self {
        Self(expand(value))
    }
}

impl From<Rational> for ContinuedFraction {
    fn from(value: Rational) -> Self {
        Self::from(&value)
    }
}

impl Real for ContinuedFraction {
    fn terms(&self) -> Terms {
        let terms = self.0.clone();
        Terms::trusted((0..).map_while(move |index| terms.get(index)).map(Ok))
    }

    fn form(&self) -> Result<Form<'_>, Error> {
        Ok(Form::FiniteTerms)
    }
}

/// Writes `[3; 7, 16]`, or `[5]`.
impl fmt::Display for ContinuedFraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(written) = padded(self, f) {
            return written;
        }
        f.write_str("[")?;
        let short = |index: usize| match index {
            0 => u64::try_from(&self.0.floor).ok(),
            _ => self.0.fractional.short(index),
        };
        write_terms(f, self.len(), short, |index| self.get(index).unwrap_or_default())?;
        f.write_str("]")
    }
}

impl fmt::Debug for ContinuedFraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
