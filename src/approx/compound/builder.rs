//! The question, and its sets.

use alloc::{format, string::String, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigInt;

use super::factors::Side;
use super::plan::Plan;
use super::ranges::Ranges;
use super::set::{Set, too_large};
use super::setting::Setting;
use crate::approx::positive_bound;
use crate::limits::{MAX_COMPOUND_FACTORS, MAX_COMPOUND_GEARS};
use crate::real::{FIRST_REACH, StandIn, decide_each, describe, reach_for};
use crate::{Error, ErrorKind, Rational, Real};

/// The closest ratio of two products, with each factor from a set: a train of gears, or the
/// registers of a PLL. Add a set for each factor, then ask about any number of values.
///
/// It minimises |x − ∏n/∏d|, and does not reduce. A tie goes to the smaller ∏d, then the smaller
/// ∏n, and then the lexicographically least factors. Factors that only swap places between equal
/// sets make one setting.
///
/// One range over one range takes logarithmic time at any size. Otherwise the cost is that of
/// sorting each side's distinct products.
///
/// ```
/// use mediant::{Compound, Rational};
///
/// let two_stages = Compound::new().num(12..=60).num(12..=60).den(12..=60).den(12..=60);
/// assert_eq!(two_stages.best(Rational::new(1000, 6931)?)?.to_string(), "16*19/(43*49)");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Compound {
    nums: Vec<Members>,
    dens: Vec<Members>,
    stock: Option<Stock>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Members {
    Range(RangeInclusive<BigInt>),
    List(Vec<BigInt>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Stock {
    gears: Vec<BigInt>,
    stages: usize,
}

impl Compound {
    /// Starts with no factors.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes `stages` gears for each side from a stock, using each at most as often as it is listed.
    /// No sets can be added to this.
    pub fn from_stock(gears: impl IntoIterator<Item: Into<BigInt>>, stages: usize) -> Self {
        Self {
            stock: Some(Stock { gears: gears.into_iter().map(Into::into).collect(), stages }),
            ..Self::default()
        }
    }

    /// Adds a factor of the numerator, from a range.
    pub fn num(mut self, range: RangeInclusive<impl Into<BigInt>>) -> Self {
        self.nums.push(Members::range(range));
        self
    }

    /// Adds a factor of the denominator, from a range.
    pub fn den(mut self, range: RangeInclusive<impl Into<BigInt>>) -> Self {
        self.dens.push(Members::range(range));
        self
    }

    /// Adds a factor of the numerator, from a list.
    pub fn num_among(mut self, list: impl IntoIterator<Item: Into<BigInt>>) -> Self {
        self.nums.push(Members::List(list.into_iter().map(Into::into).collect()));
        self
    }

    /// Adds a factor of the denominator, from a list.
    pub fn den_among(mut self, list: impl IntoIterator<Item: Into<BigInt>>) -> Self {
        self.dens.push(Members::List(list.into_iter().map(Into::into).collect()));
        self
    }

    /// Returns the closest setting.
    ///
    /// # Errors
    ///
    /// - `x` is not finite, or not positive.
    /// - There is no set, a set is empty or has a member below 1, or the stock is too small.
    /// - There are too many factors or products, by the [`limits`](crate::limits), or a product is
    ///   past a `u64` where the sets are not one range over one range.
    pub fn best(&self, x: impl Real) -> Result<Setting, Error> {
        self.settings(x)?.next().expect("sets that are not empty have a setting")
    }

    /// Returns every setting, lazily and closest first, so that a caller can take the first that
    /// meets conditions of its own.
    ///
    /// # Errors
    ///
    /// As for [`best`](Self::best). An item is an error only where `x` is undecided.
    pub fn settings<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<Setting, Error>> + Send + Sync + use<X>, Error> {
        let mut stand_in = StandIn::new(&x, FIRST_REACH)?;
        if !stand_in.decide(|x| Ok(x.is_positive()))? {
            return Err(invalid(format!(
                "{} is not positive, as every ratio of the sets is",
                describe(&x)
            )));
        }
        let plan = self.plan()?;
        // Two settings change places at their midpoint.
        stand_in.refine(reach_for(2 * plan.den_bits()))?;
        let low = stand_in.low().clone();
        let enclosed = stand_in.exact().is_none().then_some(stand_in);
        decide_each(&low, enclosed, move |x| {
            Ok(plan.settings(StandIn::new(x, FIRST_REACH)?.low())?.map(Ok))
        })
    }

    #[inline]
    fn plan(&self) -> Result<Plan, Error> {
        let most_factors = self.nums.len().max(self.dens.len());
        if let Some(Stock { gears, stages }) = &self.stock {
            check_factor_count(*stages)?;
            if most_factors > 0 {
                return Err(invalid(
                    "a stock cannot be used with sets; give one or the other".into(),
                ));
            }
            if gears.len() < 2 * stages {
                return Err(invalid(format!(
                    "the stock has {} gears, but the stages need {}",
                    gears.len(),
                    2 * stages
                )));
            }
            if gears.len() > MAX_COMPOUND_GEARS {
                return Err(Error::new(
                    ErrorKind::LimitExceeded,
                    format!("the stock is past the limit of {MAX_COMPOUND_GEARS} gears"),
                ));
            }
            let side = Side::of_stock(gears.iter().map(word).collect::<Result<_, _>>()?, *stages)?;
            return Ok(Plan::Products { nums: side.clone(), dens: side });
        }
        check_factor_count(most_factors)?;
        self.nums.iter().chain(&self.dens).try_for_each(Members::check)?;
        if let ([Members::Range(nums)], [Members::Range(dens)]) = (&self.nums[..], &self.dens[..]) {
            return Ok(Plan::Ranges(Ranges { nums: nums.clone(), dens: dens.clone() }));
        }
        let side = |sets: &[Members]| {
            Side::of_sets(sets.iter().map(Members::to_set).collect::<Result<_, _>>()?)
        };
        let nums = side(&self.nums)?;
        Ok(Plan::Products {
            dens: if self.dens == self.nums { nums.clone() } else { side(&self.dens)? },
            nums,
        })
    }
}

impl Members {
    fn range(range: RangeInclusive<impl Into<BigInt>>) -> Self {
        let (first, last) = range.into_inner();
        Self::Range(first.into()..=last.into())
    }

    #[inline]
    fn check(&self) -> Result<(), Error> {
        let least = match self {
            Self::Range(range) if range.is_empty() => {
                let [first, last] =
                    [range.start(), range.end()].map(|end| Rational::from(end.clone()).brief());
                return Err(invalid(format!(
                    "the range from {first} to {last} is empty; put the smaller end first"
                )));
            }
            Self::Range(range) => range.start(),
            Self::List(members) => {
                members.iter().min().ok_or_else(|| invalid("a set is empty".into()))?
            }
        };
        positive_bound("a factor", least).map(drop)
    }

    #[inline]
    fn to_set(&self) -> Result<Set, Error> {
        Ok(match self {
            Self::Range(range) => Set::Range(word(range.start())?..=word(range.end())?),
            Self::List(members) => Set::of(members.iter().map(word).collect::<Result<_, _>>()?),
        })
    }
}

#[inline]
fn word(factor: &BigInt) -> Result<u64, Error> {
    positive_bound("a factor", factor)?.try_into().map_err(|_| too_large())
}

#[inline]
fn check_factor_count(count: usize) -> Result<(), Error> {
    match count {
        0 => Err(invalid("there are no factors; give a set or a stage".into())),
        1..=MAX_COMPOUND_FACTORS => Ok(()),
        _ => Err(Error::new(
            ErrorKind::LimitExceeded,
            format!("{count} factors on a side are past the limit of {MAX_COMPOUND_FACTORS}"),
        )),
    }
}

#[inline]
fn invalid(message: String) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}
