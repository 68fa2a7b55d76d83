//! The products of one side, and the ways to take each apart.

use alloc::vec::Vec;

use super::set::{Set, too_long};
use crate::Error;
use crate::budget::{Budget, Exhausted};
use crate::limits::MAX_COMPOUND_STEPS;

/// The work of looking a product up, or of counting the gears that are left.
const LOOKUP_STEPS: u64 = 12;

#[derive(Clone)]
pub(super) struct Products {
    sets: Vec<Set>,
    /// Entry i holds the products of the factors from i on, so the last holds only 1.
    suffixes: Vec<Set>,
    /// The sorted gears, where each may be used only as often as it is listed.
    stock: Option<Vec<u64>>,
}

impl Products {
    pub(super) fn of_sets(sets: Vec<Set>, budget: &mut Budget) -> Result<Self, Error> {
        let mut suffixes = Vec::from([Set::ONE]);
        for set in sets.iter().rev() {
            suffixes.insert(0, set.times(&suffixes[0], budget)?);
        }
        Ok(Self { sets, suffixes, stock: None })
    }

    /// Takes the gears one at a time. The products of k of them then grow by the new gear times
    /// those of k − 1.
    pub(super) fn of_stock(mut gears: Vec<u64>, stages: usize) -> Result<Self, Error> {
        gears.sort_unstable();
        let mut suffixes: Vec<Option<Set>> =
            (0..=stages).map(|index| (index == stages).then_some(Set::ONE)).collect();
        let mut budget = Budget::of(MAX_COMPOUND_STEPS);
        for &gear in &gears {
            for index in 0..stages {
                if let Some(fewer) = &suffixes[index + 1] {
                    let count = fewer.len() + suffixes[index].as_ref().map_or(0, Set::len);
                    budget.spend(count).map_err(too_long)?;
                    suffixes[index] =
                        Some(Set::with_multiples(suffixes[index].as_ref(), fewer, gear)?);
                }
            }
        }
        let sets = alloc::vec![Set::of(gears.clone()); stages];
        Ok(Self { sets, suffixes: suffixes.into_iter().flatten().collect(), stock: Some(gears) })
    }

    pub(super) fn products(&self) -> &Set {
        &self.suffixes[0]
    }

    /// The lexicographically first factorisation of `product`. The other side has `taken` some gears.
    pub(super) fn first(
        &self,
        product: u64,
        taken: &[u64],
        budget: &mut Budget,
    ) -> Result<Option<Vec<u64>>, Exhausted> {
        let mut factors = Vec::new();
        Ok(self.complete(&mut factors, product, 1, taken, budget)?.then_some(factors))
    }

    /// The next factorisation of the same product.
    pub(super) fn next(
        &self,
        mut factors: Vec<u64>,
        taken: &[u64],
        budget: &mut Budget,
    ) -> Result<Option<Vec<u64>>, Exhausted> {
        let mut cofactor = 1;
        while let Some(last) = factors.pop() {
            cofactor *= last;
            if last < u64::MAX && self.complete(&mut factors, cofactor, last + 1, taken, budget)? {
                return Ok(Some(factors));
            }
        }
        Ok(None)
    }

    /// Appends factors of `cofactor`, the first of them at least `least`. Factors from equal sets are
    /// kept in increasing order, since swapping them makes no new setting.
    fn complete(
        &self,
        factors: &mut Vec<u64>,
        cofactor: u64,
        least: u64,
        taken: &[u64],
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        budget.spend(LOOKUP_STEPS)?;
        let index = factors.len();
        let Some(set) = self.sets.get(index) else { return Ok(cofactor == 1) };
        let twin = (0..index)
            .rfind(|&earlier| self.sets[earlier] == *set)
            .map_or(1, |earlier| factors[earlier]);
        let later = &self.suffixes[index + 1];
        let least = least.max(twin).max(cofactor.div_ceil(later.last()));
        let most = cofactor / later.first();
        // Gears come in increasing order, so this one is the least of those that are left.
        let power = if self.stock.is_some() { (self.sets.len() - index) as u32 } else { 1 };
        let fits = |&factor: &u64| {
            factor <= most && factor.checked_pow(power).is_some_and(|power| power <= cofactor)
        };
        for factor in set.from(least).take_while(fits) {
            budget.spend(1)?;
            if !cofactor.is_multiple_of(factor) {
                continue;
            }
            budget.spend(LOOKUP_STEPS)?;
            if self.has_spare(factor, factors, taken) && later.contains(cofactor / factor) {
                factors.push(factor);
                if self.complete(factors, cofactor / factor, 1, taken, budget)? {
                    return Ok(true);
                }
                factors.pop();
            }
        }
        Ok(false)
    }

    fn has_spare(&self, gear: u64, factors: &[u64], taken: &[u64]) -> bool {
        let count = |gears: &[u64]| gears.iter().filter(|&&other| other == gear).count();
        self.stock.as_ref().is_none_or(|stock| count(factors) + count(taken) < count(stock))
    }
}
