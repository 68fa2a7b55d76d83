//! Sets of factors, and of their products.

use alloc::{borrow::Cow, format, vec::Vec};
use core::ops::RangeInclusive;

use crate::budget::{Budget, Exhausted};
use crate::limits::{MAX_COMPOUND_PRODUCTS, MAX_COMPOUND_STEPS};
use crate::{Error, ErrorKind};

/// One or more positive numbers in increasing order. Consecutive numbers are always a `Range`, so
/// `==` compares the members.
#[derive(Clone, PartialEq, Eq)]
pub(super) enum Set {
    Range(RangeInclusive<u64>),
    List(Vec<u64>),
}

impl Set {
    pub(super) const ONE: Self = Self::Range(1..=1);

    pub(super) fn of(mut members: Vec<u64>) -> Self {
        // The members come in sorted runs, which this sort merges.
        members.sort();
        members.dedup();
        Self::of_increasing(members)
    }

    fn of_increasing(members: Vec<u64>) -> Self {
        match members[..] {
            [first, .., last] if last - first >= members.len() as u64 => Self::List(members),
            [first, .., last] | [first @ last] => Self::Range(first..=last),
            [] => Self::List(members),
        }
    }

    pub(super) fn len(&self) -> u64 {
        match self {
            Self::Range(range) => range.end() - range.start() + 1,
            Self::List(members) => members.len() as u64,
        }
    }

    pub(super) fn get(&self, index: u64) -> Option<u64> {
        match self {
            Self::Range(range) => {
                range.start().checked_add(index).filter(|member| member <= range.end())
            }
            Self::List(members) => members.get(usize::try_from(index).ok()?).copied(),
        }
    }

    /// The number of members that are at most `most`.
    pub(super) fn count_up_to(&self, most: u64) -> u64 {
        match self {
            Self::Range(range) => most.min(*range.end()).saturating_sub(range.start() - 1),
            Self::List(members) => members.partition_point(|&member| member <= most) as u64,
        }
    }

    pub(super) fn contains(&self, value: u64) -> bool {
        self.count_up_to(value).checked_sub(1).and_then(|index| self.get(index)) == Some(value)
    }

    pub(super) fn first(&self) -> u64 {
        self.get(0).unwrap_or(1)
    }

    pub(super) fn last(&self) -> u64 {
        self.get(self.len().saturating_sub(1)).unwrap_or(1)
    }

    /// The members from `least` on.
    pub(super) fn from(&self, least: u64) -> impl Iterator<Item = u64> {
        (self.count_up_to(least.saturating_sub(1))..self.len()).filter_map(|index| self.get(index))
    }

    /// The distinct products of a member of each.
    pub(super) fn times(&self, other: &Self, budget: &mut Budget) -> Result<Self, Error> {
        /// The work of forming a product and sorting it in.
        const PAIR_STEPS: u64 = 4;
        /// Products repeat, but more pairs than this give too many distinct ones anyway.
        const MAX_PAIRS: u64 = 16 * MAX_COMPOUND_PRODUCTS;
        let (few, many) = if self.len() < other.len() { (self, other) } else { (other, self) };
        if *few == Self::ONE {
            return Ok(many.clone());
        }
        few.last().checked_mul(many.last()).ok_or_else(too_large)?;
        if many.len() > MAX_COMPOUND_PRODUCTS || few.len() * many.len() > MAX_PAIRS {
            return Err(too_many());
        }
        let mut products = Vec::new();
        for factor in few.from(1) {
            budget.spend(PAIR_STEPS * many.len()).map_err(too_long)?;
            products.extend(many.from(1).map(|other| factor * other));
            if products.len() as u64 > 2 * MAX_COMPOUND_PRODUCTS {
                products = Self::of(products).checked()?.from(1).collect();
            }
        }
        Self::of(products).checked()
    }

    /// These members, if there are any, together with `factor` times each of `other`'s. One merge keeps
    /// them in order.
    pub(super) fn with_multiples(
        members: Option<&Self>,
        other: &Self,
        factor: u64,
    ) -> Result<Self, Error> {
        other.last().checked_mul(factor).ok_or_else(too_large)?;
        let (members, other) = (members.map(Self::listed).unwrap_or_default(), other.listed());
        let mut merged = Vec::with_capacity(members.len() + other.len());
        let (mut at, mut other_at) = (0, 0);
        while let (Some(&member), Some(&multiplied)) = (members.get(at), other.get(other_at)) {
            let multiple = multiplied * factor;
            merged.push(member.min(multiple));
            at += usize::from(member <= multiple);
            other_at += usize::from(multiple <= member);
        }
        merged.extend(&members[at..]);
        merged.extend(other[other_at..].iter().map(|multiplied| multiplied * factor));
        Self::of_increasing(merged).checked()
    }

    fn listed(&self) -> Cow<'_, [u64]> {
        match self {
            Self::Range(range) => range.clone().collect(),
            Self::List(members) => members.into(),
        }
    }

    pub(super) fn checked(self) -> Result<Self, Error> {
        if self.len() <= MAX_COMPOUND_PRODUCTS { Ok(self) } else { Err(too_many()) }
    }
}

pub(super) fn too_large() -> Error {
    let message =
        "a product is past the limit of 2^64 - 1; only one range over one range may be larger";
    Error::new(ErrorKind::LimitExceeded, message)
}

pub(super) fn too_many() -> Error {
    let message = format!(
        "the products are past the limit of {MAX_COMPOUND_PRODUCTS}; use smaller sets, or fewer"
    );
    Error::new(ErrorKind::LimitExceeded, message)
}

pub(super) fn too_long(_: Exhausted) -> Error {
    let message = format!(
        "the search is past its limit of {MAX_COMPOUND_STEPS} steps; use smaller sets, or fewer"
    );
    Error::new(ErrorKind::LimitExceeded, message)
}
