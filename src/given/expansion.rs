//! A continued fraction as it is shown to a person.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use num_bigint::BigInt;

use super::value::Given;
use crate::continued_fraction::Periodic;
use crate::interrupt::with_checkpoints;
use crate::syntax::Source;
use crate::{ContinuedFraction, Error, Rational, Real};

const DEFAULT_IRRATIONAL_TERMS: usize = 20;
const MAX_SHOWN_PERIOD: usize = 10_000;

/// A continued fraction for display, which may be cut short. [`Given::expansion`] returns one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Expansion {
    /// All the terms of a fraction, as in `[3; 7, 16]`.
    Finite(ContinuedFraction),
    /// All the terms of a fraction in the nearest-integer form, as in `[1; 5, -4, 2, 2]`.
    Nearest(Vec<BigInt>),
    /// A quadratic irrational with its period, as in `[1; (2)]`.
    Periodic(Periodic),
    /// The first terms of an expansion that may continue, as in `[3; 7, 15, ...]`.
    Partial(Vec<BigInt>),
}

impl Given {
    /// Returns the continued fraction of the value, cut off after `max_terms` terms.
    ///
    /// If `max_terms` is `None`, the length depends on the value:
    ///
    /// - A fraction gets all its terms.
    /// - A quadratic irrational gets its whole period, if that has at most 10,000 terms.
    /// - Any other irrational gets 20 terms.
    ///
    /// Digits that end in dots, such as `3.141...`, get only the terms that those digits make
    /// certain.
    ///
    /// # Errors
    ///
    /// The value is NaN or infinite, a term cannot be decided, or `max_terms` fails
    /// [`check_term_count`](Self::check_term_count).
    ///
    /// ```
    /// let root: mediant::Given = "sqrt(2)".parse()?;
    /// assert_eq!(root.expansion(None)?.to_string(), "[1; (2)]");
    /// assert_eq!(root.expansion(Some(3))?.to_string(), "[1; 2, 2, ...]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn expansion(&self, max_terms: Option<usize>) -> Result<Expansion, Error> {
        if matches!(&self.kind, Source::Digits(digits) if digits.is_dotted()) {
            let mut certain = self.certain_terms()?.unwrap_or_default();
            certain.truncate(max_terms.unwrap_or(usize::MAX));
            return Ok(Expansion::Partial(certain));
        }
        if max_terms.is_none() {
            let Some(x) = self.irrational() else {
                return Ok(Expansion::Finite(self.fraction()?.into()));
            };
            let periodic =
                x.to_number().and_then(|x| x.as_quadratic()?.to_periodic(MAX_SHOWN_PERIOD).ok());
            if let Some(periodic) = periodic {
                return Ok(Expansion::Periodic(periodic));
            }
        }
        let count = max_terms.unwrap_or(DEFAULT_IRRATIONAL_TERMS);
        // `Terms::take` tells the expansion how far to work, and a fraction needs one term more.
        let terms = self.terms().take(count.saturating_add(self.irrational().is_none().into()));
        self.first_terms(terms, count, |all| ContinuedFraction::new(all).map(Expansion::Finite))
    }

    /// Returns the nearest-integer continued fraction of the value, cut off after `max_terms`
    /// terms. If `max_terms` is `None`, a fraction gets all its terms and an irrational gets 20.
    ///
    /// # Errors
    ///
    /// As for [`expansion`](Self::expansion).
    pub fn nearest_expansion(&self, max_terms: Option<usize>) -> Result<Expansion, Error> {
        let count = max_terms.or(self.irrational().map(|_| DEFAULT_IRRATIONAL_TERMS));
        let terms = self.terms().nearest();
        self.first_terms(terms, count.unwrap_or(usize::MAX), |all| Ok(Expansion::Nearest(all)))
    }

    /// Takes `count` of the terms, and hands them to `whole` if there are no more.
    fn first_terms(
        &self,
        mut terms: impl Iterator<Item = Result<BigInt, Error>>,
        count: usize,
        whole: fn(Vec<BigInt>) -> Result<Expansion, Error>,
    ) -> Result<Expansion, Error> {
        self.check_term_count(count)?;
        let first = with_checkpoints(terms.by_ref().take(count)).collect::<Result<_, _>>()?;
        // An irrational is known to go on without its next term, which may be vast.
        let goes_on = self.irrational().is_some() || terms.next().is_some();
        if goes_on { Ok(Expansion::Partial(first)) } else { whole(first) }
    }
}

impl Expansion {
    /// Returns LaTeX for the nested fractions. It needs the package amsmath.
    ///
    /// An expansion that goes on ends in `\ddots`. A period is written out twice before those.
    ///
    /// ```
    /// let x: mediant::Given = "355/113".parse()?;
    /// assert_eq!(x.expansion(None)?.to_latex(), r"3 + \cfrac{1}{7 + \cfrac{1}{16}}");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn to_latex(&self) -> String {
        let (terms, goes_on) = match self {
            Self::Finite(finite) => (finite.iter().collect(), false),
            Self::Nearest(terms) => (terms.clone(), false),
            Self::Periodic(x) => ([x.prefix(), x.period(), x.period()].concat(), true),
            Self::Partial(terms) => (terms.clone(), true),
        };
        let texts: Vec<String> = with_checkpoints(terms.into_iter())
            .map(|term| Rational::from(term).to_string())
            .collect();
        let dots = match (goes_on, texts.is_empty()) {
            (false, _) => "",
            (true, false) => r" + \ddots",
            (true, true) => r"\ddots",
        };
        texts.join(r" + \cfrac{1}{") + dots + &"}".repeat(texts.len().saturating_sub(1))
    }
}

impl fmt::Display for Expansion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (terms, is_partial) = match self {
            Self::Finite(finite) => return write!(f, "{finite}"),
            Self::Periodic(periodic) => return write!(f, "{periodic}"),
            Self::Nearest(terms) => (terms, false),
            Self::Partial(terms) => (terms, true),
        };
        let before = |index: usize| ["", "; ", ", "][index.min(2)];
        f.write_str("[")?;
        // A `Rational` prints long digits faster than a `BigInt` does.
        for (index, term) in with_checkpoints(terms.iter().cloned().map(Rational::from)).enumerate()
        {
            write!(f, "{}{term}", before(index))?;
        }
        if is_partial { write!(f, "{}...]", before(terms.len())) } else { f.write_str("]") }
    }
}
