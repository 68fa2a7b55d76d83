//! The question, and its sets.

use alloc::{format, string::String, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigInt;

use super::chain::{Chain, Limit};
use super::factor::{Factor, FractionPart};
use super::near::{Near, while_near};
use super::plan::Plan;
use super::products::Products;
use super::ranges::Ranges;
use super::set::{Set, too_large};
use super::setting::{Choice, Setting};
use crate::approx::positive_bound;
use crate::budget::Budget;
use crate::limits::{
    MAX_COMPOUND_FACTORS, MAX_COMPOUND_GEARS, MAX_COMPOUND_PRODUCTS, MAX_COMPOUND_STEPS,
};
use crate::real::{Enclosure, FIRST_PRECISION, decide_each, describe, precision_for};
use crate::search::tolerance::Tolerance;
use crate::{Error, ErrorKind, Expression, Rational, Real};

/// Finds the closest ratio that given factors can make, such as gears or the dividers of a PLL.
///
/// The ratio is a product of numerator factors over a product of denominator factors. For each
/// factor, add the set of values that it can take: a range, or a list. Then call
/// [`best`](Self::best) for as many target values as you like. The result is a [`Setting`], which
/// is one choice of all the factors.
///
/// The best setting minimises |x − N/D|, where N and D are the two products. The ratio is not
/// reduced. A tie goes to the smaller D, then to the smaller N, and then to the factors that come
/// first in lexicographic order. Swapping two factors that come from equal sets does not count as a
/// different setting.
///
/// For a clock tree, set the [`source`](Self::source) frequency. Then add the factors in the order
/// of the datasheet's diagram, with a [`limit`](Self::limit) wherever it restricts the frequency
/// between two stages.
///
/// # Cost
///
/// One range over one range, with no `limit`, takes logarithmic time however large the ranges are.
/// Otherwise the search uses the cheaper of two methods. One sorts the distinct products of the
/// numerator and of the denominator. The other tries every combination of the factors except the
/// one with the largest set, and solves for that one. With a `limit`, it always uses the second.
///
/// # Example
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
    factors: Vec<(FractionPart, Members)>,
    limits: Vec<Limit<Option<Rational>>>,
    tolerance: Option<Tolerance>,
    source: Option<Rational>,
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
    /// Creates a search that has no factors yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Creates a search that picks from a stock of gears: `stages` of them for the numerator, and
    /// as many for the denominator.
    ///
    /// Each gear is used at most as often as it is listed. You cannot add other factors or a
    /// [`limit`](Self::limit) to this search.
    pub fn from_stock(gears: impl IntoIterator<Item: Into<BigInt>>, stages: usize) -> Self {
        let gears = gears.into_iter().map(Into::into).collect();
        Self { stock: Some(Stock { gears, stages }), ..Self::default() }
    }

    /// Adds a factor to the numerator, which may be any integer in `range`.
    pub fn num(mut self, range: RangeInclusive<impl Into<BigInt>>) -> Self {
        self.factors.push((FractionPart::Num, Members::range(range)));
        self
    }

    /// Adds a factor to the denominator, which may be any integer in `range`.
    pub fn den(mut self, range: RangeInclusive<impl Into<BigInt>>) -> Self {
        self.factors.push((FractionPart::Den, Members::range(range)));
        self
    }

    /// Adds a factor to the numerator, which may be any integer in `list`.
    pub fn num_among(mut self, list: impl IntoIterator<Item: Into<BigInt>>) -> Self {
        self.factors.push((FractionPart::Num, Members::list(list)));
        self
    }

    /// Adds a factor to the denominator, which may be any integer in `list`.
    pub fn den_among(mut self, list: impl IntoIterator<Item: Into<BigInt>>) -> Self {
        self.factors.push((FractionPart::Den, Members::list(list)));
        self
    }

    /// Sets the input frequency, which the ratio multiplies. The default is 1. The target value and
    /// each [`limit`](Self::limit) must be in the same unit.
    pub fn source(self, frequency: impl Into<Rational>) -> Self {
        Self { source: Some(frequency.into()), ..self }
    }

    /// Requires the frequency at this point in the chain to lie in `range`.
    ///
    /// That frequency is the source, multiplied by the numerator factors added so far and divided
    /// by the denominator factors added so far. The search skips the settings that a limit rules
    /// out.
    ///
    /// ```
    /// let pll = mediant::Compound::new()
    ///     .source(25_000_000)
    ///     .den(2..=63)
    ///     .limit(1_000_000..=2_000_000)
    ///     .num(50..=432)
    ///     .limit(100_000_000..=432_000_000)
    ///     .den_among([2, 4, 6, 8]);
    /// assert_eq!(pll.best(49_152_000)?.to_string(), "173/(22*4)");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn limit(self, range: RangeInclusive<impl Into<Rational>>) -> Self {
        let (low, high) = range.into_inner();
        self.limited(Some(low.into()), Some(high.into()))
    }

    /// Adds a [`limit`](Self::limit) that has only a lower end.
    pub fn at_least(self, low: impl Into<Rational>) -> Self {
        self.limited(Some(low.into()), None)
    }

    /// Adds a [`limit`](Self::limit) that has only an upper end.
    pub fn at_most(self, high: impl Into<Rational>) -> Self {
        self.limited(None, Some(high.into()))
    }

    fn limited(mut self, low: Option<Rational>, high: Option<Rational>) -> Self {
        self.limits.push(Limit { factors: self.factors.len(), low, high });
        self
    }

    /// Keeps only the settings whose output is at most `tolerance` from the target value. If there
    /// is none, the search returns an error that names the closest setting.
    ///
    /// ```
    /// let divider = mediant::Compound::new().source(100).den(1..=8);
    /// assert_eq!(divider.clone().within(1).best(33)?.to_string(), "1/3");
    /// assert!(divider.within(1).best(40).is_err());
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn within(self, tolerance: impl Into<Expression>) -> Self {
        Self { tolerance: Some(Tolerance::Absolute(tolerance.into())), ..self }
    }

    /// Like [`within`](Self::within), but allows an error of up to `tolerance` times the target
    /// value.
    pub fn relative(self, tolerance: impl Into<Expression>) -> Self {
        Self { tolerance: Some(Tolerance::Relative(tolerance.into())), ..self }
    }

    /// Returns the setting whose output is closest to `x`.
    ///
    /// # Errors
    ///
    /// - `x` is NaN, infinite or not positive.
    /// - There are no factors, a set is empty or has a member below 1, or the stock has too few
    ///   gears.
    /// - The source is not positive.
    /// - No setting satisfies every [`limit`](Self::limit). The error names the first one that
    ///   cannot be met.
    /// - The tolerance is negative, or no setting meets it.
    /// - The number of factors, products or steps exceeds one of the crate's
    ///   [`limits`](crate::limits).
    /// - A product does not fit a `u64`. This does not apply to one range over one range with no
    ///   `limit`.
    pub fn best(&self, x: impl Real) -> Result<Setting, Error> {
        self.settings(x)?.next().expect("sets that are not empty have a setting")
    }

    /// Returns every setting, lazily, closest first. Use it to find the best setting that meets
    /// conditions of your own.
    ///
    /// # Errors
    ///
    /// As for [`best`](Self::best). An item is an error if `x` is not known precisely enough to
    /// decide it, if finding it takes too many steps, or if even the closest setting misses the
    /// tolerance. The iterator ends after an error.
    pub fn settings<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<Setting, Error>> + Send + Sync + use<X>, Error> {
        let mut enclosure = Enclosure::new(&x, FIRST_PRECISION)?;
        if !enclosure.decide(|x| Ok(x.is_positive()))? {
            let x = describe(&x);
            return Err(invalid(format!("{x} is not positive, but every ratio of the sets is")));
        }
        let near = self.tolerance.as_ref().map(|allowed| Near::new(&x, allowed)).transpose()?;
        let source = self.source.clone().unwrap_or(Rational::ONE);
        let (plan, compound) = (self.plan(&source)?, self.clone());
        // Two settings change places at their midpoint.
        enclosure.refine(precision_for(2 * plan.den_bits() + source.den_bits()))?;
        let low = enclosure.low().clone();
        let enclosed = enclosure.exact().is_none().then_some(enclosure);
        let ratio_source = source.clone();
        let choices = decide_each(&low, enclosed, move |x| {
            plan.choices(&(Enclosure::new(x, FIRST_PRECISION)?.low() / &ratio_source))
        })?;
        Ok(while_near(choices.map(move |choice| Ok(compound.setting(choice?, &source))), near))
    }

    fn setting(&self, Choice { nums, dens }: Choice, source: &Rational) -> Setting {
        let level = |nums: &[BigInt], dens: &[BigInt]| {
            source * nums.iter().product::<BigInt>() / dens.iter().product::<BigInt>()
        };
        let after = |count: usize| {
            let above =
                self.factors[..count].iter().filter(|(part, _)| *part == FractionPart::Num).count();
            level(&nums[..above], &dens[..count - above])
        };
        Setting {
            output: level(&nums, &dens),
            at_limits: self.limits.iter().map(|limit| after(limit.factors)).collect(),
            nums,
            dens,
        }
    }

    fn plan(&self, source: &Rational) -> Result<Plan, Error> {
        if !source.is_positive() {
            return Err(invalid(format!("the source is {}, but must be positive", source.brief())));
        }
        if let Some(stock) = &self.stock {
            check_factor_count(stock.stages)?;
            if !self.factors.is_empty() || !self.limits.is_empty() {
                let message = "a stock cannot be used with sets or limits; give one or the other";
                return Err(invalid(message));
            }
            return stock.plan();
        }
        let [nums, dens]: [Vec<&Members>; 2] = [FractionPart::Num, FractionPart::Den].map(|side| {
            let on_side = self.factors.iter().filter(|(part, _)| *part == side);
            on_side.map(|(_, members)| members).collect()
        });
        check_factor_count(nums.len().max(dens.len()))?;
        nums.iter().chain(&dens).try_for_each(|members| members.check())?;
        if let ([Members::Range(nums)], [Members::Range(dens)]) = (&nums[..], &dens[..])
            && self.limits.is_empty()
        {
            return Ok(Plan::Ranges(Ranges { nums: nums.clone(), dens: dens.clone() }));
        }
        let factor = |(part, members): &(FractionPart, Members)| {
            Ok(Factor { part: *part, set: members.to_set()? })
        };
        let factors: Vec<Factor> = self.factors.iter().map(factor).collect::<Result<_, Error>>()?;
        let mut budget = Budget::of(MAX_COMPOUND_STEPS);
        if !self.limits.is_empty() || has_fewer_streams_than_products(&factors) {
            return Ok(Plan::Chain(Chain::new(factors, source, &self.limits, &mut budget)?));
        }
        let mut side = |part: FractionPart| {
            let side = factors.iter().filter(|factor| factor.part == part);
            Products::of_sets(side.map(|factor| factor.set.clone()).collect(), &mut budget)
        };
        let above = side(FractionPart::Num)?;
        let below = if dens == nums { above.clone() } else { side(FractionPart::Den)? };
        Ok(Plan::Products { nums: above, dens: below })
    }
}

impl Stock {
    fn plan(&self) -> Result<Plan, Error> {
        let (count, needed) = (self.gears.len(), 2 * self.stages);
        if count < needed {
            return Err(invalid(format!(
                "the stock has {count} gears, but the stages need {needed}"
            )));
        }
        if count > MAX_COMPOUND_GEARS {
            let message = format!("the stock is past the limit of {MAX_COMPOUND_GEARS} gears");
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        let gears = self.gears.iter().map(word).collect::<Result<_, _>>()?;
        let products = Products::of_stock(gears, self.stages)?;
        Ok(Plan::Products { nums: products.clone(), dens: products })
    }
}

/// Whether a [`Chain`] is cheaper than multiplying out a side's products.
fn has_fewer_streams_than_products(factors: &[Factor]) -> bool {
    let mut sizes: Vec<u64> = factors.iter().map(|factor| factor.set.len()).collect();
    sizes.sort_unstable();
    let streams = sizes.into_iter().rev().skip(1).fold(1, u64::saturating_mul);
    let costs_more = |part: FractionPart| {
        let side = || factors.iter().filter(move |factor| factor.part == part);
        side().count() > 1
            && side().map(|factor| factor.set.len()).fold(1, u64::saturating_mul) > streams
    };
    streams <= MAX_COMPOUND_PRODUCTS
        && (costs_more(FractionPart::Num) || costs_more(FractionPart::Den))
}

impl Members {
    fn range(range: RangeInclusive<impl Into<BigInt>>) -> Self {
        let (first, last) = range.into_inner();
        Self::Range(first.into()..=last.into())
    }

    fn list(list: impl IntoIterator<Item: Into<BigInt>>) -> Self {
        Self::List(list.into_iter().map(Into::into).collect())
    }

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
            Self::List(members) => members.iter().min().ok_or_else(|| invalid("a set is empty"))?,
        };
        positive_bound("a factor", least).map(drop)
    }

    fn to_set(&self) -> Result<Set, Error> {
        Ok(match self {
            Self::Range(range) => Set::Range(word(range.start())?..=word(range.end())?),
            Self::List(members) => Set::of(members.iter().map(word).collect::<Result<_, _>>()?),
        })
    }
}

fn word(factor: &BigInt) -> Result<u64, Error> {
    positive_bound("a factor", factor)?.try_into().map_err(|_| too_large())
}

fn check_factor_count(count: usize) -> Result<(), Error> {
    match count {
        0 => Err(invalid("there are no factors; give a set or a stage")),
        1..=MAX_COMPOUND_FACTORS => Ok(()),
        _ => Err(Error::new(
            ErrorKind::LimitExceeded,
            format!("{count} factors on a side are past the limit of {MAX_COMPOUND_FACTORS}"),
        )),
    }
}

fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}
