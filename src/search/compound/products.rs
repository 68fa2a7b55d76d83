//! The products of one side, and the ways to take each apart.

use alloc::vec::Vec;

use super::set::Set;
use crate::Error;

#[derive(Clone)]
pub(super) struct Products {
    sets: Vec<Set>,
    /// Entry i holds the products of the factors from i on, so the last holds only 1.
    suffixes: Vec<Set>,
    /// The sorted gears, where each may be used only as often as it is listed.
    stock: Option<Vec<u64>>,
}

impl Products {
    #[inline]
    pub(super) fn of_sets(sets: Vec<Set>) -> Result<Self, Error> {
        let mut suffixes = Vec::from([Set::ONE]);
        for set in sets.iter().rev() {
            suffixes.insert(0, set.times(&suffixes[0])?);
        }
        Ok(Self { sets, suffixes, stock: None })
    }

    /// Takes the gears one at a time. The products of k of them then grow by the new gear times
    /// those of k − 1.
    #[inline]
    pub(super) fn of_stock(mut gears: Vec<u64>, stages: usize) -> Result<Self, Error> {
        gears.sort_unstable();
        let mut suffixes: Vec<Option<Set>> =
            (0..=stages).map(|index| (index == stages).then_some(Set::ONE)).collect();
        for &gear in &gears {
            for index in 0..stages {
                if let Some(fewer) = &suffixes[index + 1] {
                    let with_gear = fewer.times(&Set::Range(gear..=gear))?;
                    let all =
                        suffixes[index].iter().chain([&with_gear]).flat_map(|set| set.from(1));
                    suffixes[index] = Some(Set::of(all.collect()).checked()?);
                }
            }
        }
        let sets = alloc::vec![Set::of(gears.clone()); stages];
        Ok(Self { sets, suffixes: suffixes.into_iter().flatten().collect(), stock: Some(gears) })
    }

    #[inline]
    pub(super) fn products(&self) -> &Set {
        &self.suffixes[0]
    }

    /// The lexicographically first factorisation of `product`. The other side has `taken` some gears.
    #[inline]
    pub(super) fn first(&self, product: u64, taken: &[u64]) -> Option<Vec<u64>> {
        let mut factors = Vec::new();
        self.complete(&mut factors, product, 1, taken).then_some(factors)
    }

    /// The next factorisation of the same product.
    #[inline]
    pub(super) fn next(&self, mut factors: Vec<u64>, taken: &[u64]) -> Option<Vec<u64>> {
        let mut cofactor = 1;
        while let Some(last) = factors.pop() {
            cofactor *= last;
            if last < u64::MAX && self.complete(&mut factors, cofactor, last + 1, taken) {
                return Some(factors);
            }
        }
        None
    }

    /// Appends factors of `cofactor`, the first of them at least `least`. Factors from equal sets are
    /// kept in increasing order, since swapping them makes no new setting.
    #[inline]
    fn complete(&self, factors: &mut Vec<u64>, cofactor: u64, least: u64, taken: &[u64]) -> bool {
        let index = factors.len();
        let Some(set) = self.sets.get(index) else { return cofactor == 1 };
        let twin = (0..index)
            .rfind(|&earlier| self.sets[earlier] == *set)
            .map_or(1, |earlier| factors[earlier]);
        let later = &self.suffixes[index + 1];
        let least = least.max(twin).max(cofactor.div_ceil(later.last()));
        let most = cofactor / later.first();
        for factor in set.from(least).take_while(|&factor| factor <= most) {
            if cofactor.is_multiple_of(factor)
                && later.contains(cofactor / factor)
                && self.has_spare(factor, factors, taken)
            {
                factors.push(factor);
                if self.complete(factors, cofactor / factor, 1, taken) {
                    return true;
                }
                factors.pop();
            }
        }
        false
    }

    #[inline]
    fn has_spare(&self, gear: u64, factors: &[u64], taken: &[u64]) -> bool {
        let count = |gears: &[u64]| gears.iter().filter(|&&other| other == gear).count();
        self.stock.as_ref().is_none_or(|stock| count(factors) + count(taken) < count(stock))
    }
}
