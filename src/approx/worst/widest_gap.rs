//! The widest gap between two fractions, found without listing the gaps.
//!
//! Neighbours p/q and p′/q′ are 1/(q·q′) apart. At their middle the error is 1/(2q·q′), and the
//! relative error is 1/(p·q′ + p′·q). Call that q·q′, or that p·q′ + p′·q, the gap's *cost*. The worst
//! gap has the least cost. Just one part of the fractions is bounded here, by N.
//!
//! *Lemma.* Let e and t be positive neighbours, where neither part of t is the smaller. Then the gap beside
//! e, toward t, beats every gap between them that touches neither.
//!
//! *Proof.* Such a gap's ends f and g are sums of positive multiples of e and t. So both their parts
//! are at least twice e's, and f + g = A·t + B·e with A, B ≥ 2 and A + B ≥ 5. That mediant is past
//! the bound.
//!
//! - For relative error, swap the parts if need be so that the denominator is the bounded one. A cost
//!   is then 2p·q′ ± 1. Beside e, that is at most 2p·N + 1 for the p of e. Between f and g, p is at
//!   least twice as large and the larger denominator is at least N/2 + 1, so the cost is greater.
//! - For absolute error, measure each part in units of e's. Let t have the denominator r and the
//!   bounded part r + δ. Here δ is 0 if the denominator is bounded, and otherwise ±1/(p·q) for the
//!   parts of e. The gap beside e ends at some t + k·e within the bound, so it costs r + k, with
//!   k < (A − 1)(r + δ) + B. The denominators x and y of f and g are at least 2, so
//!   x·y ≥ 2(x + y) − 4 = 2(A·r + B) − 4. That exceeds r + k if A·r + B − 4 ≥ (A − 1)δ, which
//!   holds if δ ≤ 1/2. Otherwise e = 1/1 and δ = 1, and it holds if r ≥ 2. That leaves t = 2/1. All is
//!   then in integers, so at worst the costs are equal, and the tie goes to e's gap because its middle
//!   is smaller.
//!
//! Now let the simplest fraction in the range be the mediant of L and U. Two runs lead away from it,
//! L + k·U to the right and U + k·L to the left. Their fractions cut the whole range into pieces as in
//! the lemma, each with its e in the range. So the worst gap touches one of the two runs.
//!
//! A run may have billions of fractions. Its k-th, f, has the neighbours m·f ± s, where s is the
//! run's stride and m is as large as the bound allows. m never rises along the run. While it stays the
//! same, no part shrinks as k grows, so the cost never falls and the middle gets less simple. So only
//! the first k with each m is a candidate, and [`Run::least_cost`] rules out whole stretches of those.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use num_bigint::BigUint;

use crate::Rational;
use crate::approx::Scale;
use crate::budget::{Budget, Exhausted, long_product_steps};
use crate::euclid::interval::{Edge, Endpoint, Ends};
use crate::euclid::{Direction, Fraction};
use crate::integer::Int;
use crate::limits::MAX_WORST_CASE_STEPS;

/// What is searched for, and how much work is left.
pub(crate) struct Search {
    pub(crate) scale: Scale,
    /// If this is given, a gap may be passed over unless it beats the best so far by more than one
    /// part in this many.
    resolution: Option<Int>,
    budget: Budget,
}

/// The part of the fractions that a bound applies to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    Numerator,
    Denominator,
}

/// A gap, ordered so that the least has the worst error, and then the simplest middle.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Gap {
    cost: Int,
    /// The middle, which is always in lowest terms.
    den: Int,
    num: Int,
}

/// The gaps on one side of each fraction `base` + k·`stride`.
///
/// If the numerator is bounded, these are the reciprocals of the real fractions. So here the bound is
/// always on the denominator.
struct Run<'a> {
    base: &'a Fraction<Int>,
    stride: &'a Fraction<Int>,
    /// +1 for the gaps toward the stride, and −1 for those away from it.
    turn: i64,
    /// p′·q − p·q′ for a fraction and its neighbour: +1 for the gaps above, and −1 for those below.
    side: i64,
    bound: &'a Int,
    part: Part,
    scale: Scale,
}

/// Some successive values of k, and a cost that none of their gaps is below.
struct Stretch {
    places: RangeInclusive<Int>,
    least_cost: Int,
}

impl Search {
    pub(super) fn exact(scale: Scale) -> Self {
        Self { scale, resolution: None, budget: Budget::of(MAX_WORST_CASE_STEPS) }
    }

    /// A search whose error is right to six figures. Among the fractions 1/k, the exact relative
    /// error needs the greatest remainder of the bound by any k, and only trial finds that.
    #[cfg(feature = "plot")]
    pub(crate) fn to_six_figures(scale: Scale) -> Self {
        Self { resolution: Some(Int::Small(1_000_000)), ..Self::exact(scale) }
    }

    /// Pays for `count` products or quotients of numbers with this many bits.
    pub(super) fn spend(&mut self, count: u64, bits: u64) -> Result<(), Exhausted> {
        let short_steps = if bits < 64 { 8 } else { 24 };
        self.budget.spend(count * (short_steps + long_product_steps(bits, bits)))
    }

    /// Returns the middle of the worst gap from `low` to `high`. These are distinct positive fractions
    /// whose `part` is within `bound`.
    pub(super) fn worst_middle(
        &mut self,
        [low, high]: [&Rational; 2],
        part: Part,
        bound: BigUint,
    ) -> Result<Rational, Exhausted> {
        let ends = match part {
            Part::Denominator => [low.magnitude(), high.magnitude()],
            Part::Numerator => [inverted(high.magnitude()), inverted(low.magnitude())],
        };
        let [low, high] = ends.map(|at| Endpoint { at, edge: Edge::Closed });
        let mut ends = Ends { low, high };
        let node = ends.descend_big(&mut ()).expect("the range is not empty").map(Int::from);
        let (bound, scale) = (&Int::from(bound), self.scale);

        let mut worst = None;
        for (direction, end, side) in
            [(Direction::Left, ends.low, -1), (Direction::Right, ends.high, 1)]
        {
            let (base, stride) = (node.end(direction), node.end(direction.opposite()));
            let (length, remainder) = end.at.run(direction);
            let last = Int::from(length);
            // A run that stops on the end of the range has no gap beyond that.
            let last_onward = &last - i64::from(remainder == BigUint::ZERO);
            let onward = Run { base, stride, turn: 1, side, bound, part, scale };
            self.visit(&onward, Int::ONE..=last_onward, &mut worst)?;
            // The gap behind the first fraction is the other run's first.
            let backward = Run { turn: -1, side: -side, ..onward };
            self.visit(&backward, Int::Small(2)..=last, &mut worst)?;
        }
        let Gap { num, den, .. } = worst.expect("two fractions have a gap between them");
        Ok(Rational::from_big(num.into(), den.into()))
    }

    /// Replaces `worst` by any gap at these places in the run that beats it.
    fn visit(
        &mut self,
        run: &Run,
        places: RangeInclusive<Int>,
        worst: &mut Option<Gap>,
    ) -> Result<(), Exhausted> {
        let bits = run.bound.bits().max(run.base.num.bits()).max(run.stride.num.bits());
        let mut pending = run.stretches([places]);
        while let Some(Stretch { places, least_cost }) = pending.pop() {
            if worst.as_ref().is_some_and(|worst| !self.may_beat(&least_cost, worst)) {
                continue;
            }
            self.spend(40, bits)?;
            let (first, last) = places.into_inner();
            let candidate = run.first_with_multiple_of(&last).max(first.clone());
            let gap = run.gap(&candidate);
            if worst.as_ref().is_none_or(|worst| gap < *worst) {
                *worst = Some(gap);
            }
            let half = split_point(&first, &candidate);
            pending.extend(run.stretches([first..=&half - 1, half..=&candidate - 1]));
        }
        Ok(())
    }

    fn may_beat(&self, cost: &Int, worst: &Gap) -> bool {
        match &self.resolution {
            Some(resolution) => &(&worst.cost - cost) * resolution > *cost,
            None => *cost <= worst.cost,
        }
    }
}

impl Run<'_> {
    fn fraction(&self, place: &Int) -> Fraction<Int> {
        let Self { base, stride, .. } = self;
        Fraction {
            num: &base.num + &(place * &stride.num),
            den: &base.den + &(place * &stride.den),
        }
    }

    /// m·`fraction` ± s.
    fn neighbor(&self, fraction: &Fraction<Int>, multiple: &Int) -> Fraction<Int> {
        let part = |own: &Int, stride: &Int| &(multiple * own) + &(stride * self.turn);
        Fraction {
            num: part(&fraction.num, &self.stride.num),
            den: part(&fraction.den, &self.stride.den),
        }
    }

    /// The most that m times a fraction's denominator may be.
    fn room(&self) -> Int {
        self.bound - &(&self.stride.den * self.turn)
    }

    /// The least place, in the run or before it, that has the same m as this one.
    fn first_with_multiple_of(&self, place: &Int) -> Int {
        if self.stride.den.is_zero() {
            return Int::ZERO;
        }
        let multiple = self.room().div_floor(&self.fraction(place).den);
        let largest_den_before = self.room().div_floor(&(&multiple + 1));
        &(&largest_den_before - &self.base.den).div_floor(&self.stride.den) + 1
    }

    fn cost(&self, fraction: &Fraction<Int>, neighbor: &Fraction<Int>) -> Int {
        match (self.scale, self.part) {
            (Scale::Absolute, Part::Denominator) => &fraction.den * &neighbor.den,
            (Scale::Absolute, Part::Numerator) => &fraction.num * &neighbor.num,
            (Scale::Relative, _) => self.cross_sum(fraction, neighbor),
        }
    }

    /// p·q′ + p′·q.
    fn cross_sum(&self, fraction: &Fraction<Int>, neighbor: &Fraction<Int>) -> Int {
        &(&(&fraction.num * &neighbor.den) * 2) + self.side
    }

    fn gap(&self, place: &Int) -> Gap {
        let fraction = self.fraction(place);
        let neighbor = self.neighbor(&fraction, &self.room().div_floor(&fraction.den));
        let real_dens = match self.part {
            Part::Denominator => &fraction.den * &neighbor.den,
            Part::Numerator => &fraction.num * &neighbor.num,
        };
        Gap {
            cost: self.cost(&fraction, &neighbor),
            den: &real_dens * 2,
            num: self.cross_sum(&fraction, &neighbor),
        }
    }

    /// A cost grows with each part. No fraction at these places has smaller parts than the first, or a
    /// smaller m than the last. Also, the denominators at a gap's ends add up to more than the bound.
    fn least_cost(&self, places: &RangeInclusive<Int>) -> Int {
        let (first, last) = (self.fraction(places.start()), self.fraction(places.end()));
        let mut neighbor = self.neighbor(&first, &self.room().div_floor(&last.den));
        neighbor.den = neighbor.den.max(&(self.bound - &last.den) + 1);
        self.cost(&first, &neighbor)
    }

    /// The ranges that are not empty, with the most promising last.
    fn stretches<const N: usize>(&self, ranges: [RangeInclusive<Int>; N]) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        for places in ranges.into_iter().filter(|places| !places.is_empty()) {
            stretches.push(Stretch { least_cost: self.least_cost(&places), places });
        }
        stretches.sort_by(|a, b| b.least_cost.cmp(&a.least_cost));
        stretches
    }
}

/// Where to cut the places from `first` to `last`. Costs change by ratios, so if `last` is much the
/// longer number, it is the length that is halved.
fn split_point(first: &Int, last: &Int) -> Int {
    if last.bits() > first.bits() + 8 {
        Int::from(BigUint::ONE << first.bits().midpoint(last.bits()))
    } else {
        (first + last).div_floor(&Int::Small(2))
    }
}

fn inverted(Fraction { num, den }: Fraction<BigUint>) -> Fraction<BigUint> {
    Fraction { num: den, den: num }
}
