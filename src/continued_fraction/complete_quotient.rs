//! The complete quotients of a quadratic irrational, from which its terms come.

use alloc::vec::{self, Vec};

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use crate::Rational;
use crate::euclid::{Fraction, Runs, half_gcd};
use crate::integer::{Natural, floor_divide, isqrt, power, signed_product};
use crate::interrupt::checkpoint;

/// Past this length, a term at a time is slower than a batch.
pub(super) const LONG_BITS: u64 = 2048;

/// The number (p + √d)/q, with d − p² = q·`q_before`. It is a root of q·y² − 2p·y − `q_before`.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct CompleteQuotient {
    pub(super) p: BigInt,
    pub(super) q: BigInt,
    pub(super) q_before: BigInt,
}

impl CompleteQuotient {
    fn step(&mut self, term: &BigInt) {
        let p = signed_product(term, &self.q) - &self.p;
        let q = signed_product(term, &(&self.p - &p)) + &self.q_before;
        self.q_before = core::mem::replace(&mut self.q, q);
        self.p = p;
    }

    /// The quotient after some positive terms: their Möbius map is substituted for y in the equation.
    pub(super) fn after(&self, terms: &Runs) -> Self {
        let [Fraction { num: a, den: c }, Fraction { num: b, den: d }] =
            terms.last_two_convergents();
        let row = |u: &BigInt, v: &BigInt| {
            let left = signed_product(&self.q, u) - signed_product(&self.p, v);
            [left, signed_product(&self.p, u) + signed_product(&self.q_before, v)]
        };
        // Multiplying by the determinant keeps the sign of the root.
        let times = |[left, right]: &[BigInt; 2], u: &BigInt, v: &BigInt| {
            let value = signed_product(left, u) - signed_product(right, v);
            if terms.len().is_multiple_of(2) { value } else { -value }
        };
        let (first, second) = (row(&a, &c), row(&b, &d));
        Self {
            q: times(&first, &a, &c),
            p: -times(&first, &b, &d),
            q_before: -times(&second, &b, &d),
        }
    }
}

/// The terms, for ever, in memory that does not grow.
pub(super) struct QuotientTerms {
    /// What follows the `pending` terms.
    quotient: CompleteQuotient,
    pending: vec::IntoIter<BigInt>,
    /// ⌊√d⌋.
    root: BigInt,
    /// How far the next batch may go. It doubles, so that the first terms come soon.
    batch_bits: u64,
}

impl QuotientTerms {
    /// Starts from (`p` + √`radicand`)/`q`.
    pub(super) fn new(p: BigInt, radicand: BigUint, q: BigInt) -> Self {
        // Scaling p, q and √d by the denominator of (d − p²)/q makes that whole.
        let excess = BigInt::from(radicand.clone()) - signed_product(&p, &p);
        let before = Rational::from(excess) / q.clone();
        let scale = before.denom();
        let [p, q] = [p, q].map(|part| signed_product(&part, &scale));
        Self {
            quotient: CompleteQuotient { p, q, q_before: before.numer() },
            pending: Vec::new().into_iter(),
            root: isqrt(&radicand.times(&power(scale.magnitude(), 2))).into(),
            batch_bits: 256,
        }
    }

    /// The next quotient, if it is at hand, above 1, and has its conjugate between −1 and 0. By
    /// Galois's theorem, that is just when the terms from it on are purely periodic.
    pub(super) fn periodic_quotient(&self) -> Option<&CompleteQuotient> {
        let (CompleteQuotient { p, q, .. }, root) = (&self.quotient, &self.root);
        (self.pending.len() == 0 && p <= root && *q > root - p && *q <= root + p)
            .then_some(&self.quotient)
    }

    pub(super) fn next_term(&mut self) -> BigInt {
        checkpoint();
        if let Some(term) = self.pending.next() {
            return term;
        }
        // The quotient is (top + θ)/|q| for some θ strictly between 0 and 1.
        let CompleteQuotient { p, q, .. } = &self.quotient;
        let top = if q.is_negative() { -(p + &self.root) - 1u8 } else { p + &self.root };
        if q.bits() > LONG_BITS && top.is_positive() && top.magnitude() >= q.magnitude() {
            let head = Fraction { num: top.magnitude().clone(), den: q.magnitude().clone() };
            if let Some(term) = self.start_batch(head) {
                return term;
            }
        }
        let term = floor_divide(&top, self.quotient.q.magnitude()).0;
        self.quotient.step(&term);
        term
    }

    /// θ is the low bits of the lemma in [`half_gcd`], so the quotient shares the runs of `head`
    /// until that has lost half its bits.
    fn start_batch(&mut self, mut head: Fraction<BigUint>) -> Option<BigInt> {
        let threshold_bits = (head.bits() / 2 + 1).max(head.bits().saturating_sub(self.batch_bits));
        self.batch_bits = self.batch_bits.saturating_mul(2);
        let mut runs = Runs::default();
        half_gcd::descend(&mut head, threshold_bits, None, &mut runs);
        // The last run may go on.
        let terms: Vec<BigInt> = (1..runs.len()).map(|next| runs.get(next - 1).into()).collect();
        if !terms.is_empty() {
            self.quotient = self.quotient.after(&Runs::of_terms(&terms));
        }
        self.pending = terms.into_iter();
        self.pending.next()
    }
}

/// A [`CompleteQuotient`] modulo a prime, which follows the terms in constant time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Fingerprint {
    p: i128,
    q: i128,
    q_before: i128,
}

impl Fingerprint {
    const PRIME: i128 = (1 << 61) - 1;

    pub(super) fn of(CompleteQuotient { p, q, q_before }: &CompleteQuotient) -> Self {
        Self { p: Self::residue(p), q: Self::residue(q), q_before: Self::residue(q_before) }
    }

    /// As [`CompleteQuotient::step`].
    pub(super) fn step(&mut self, term: &BigInt) {
        let term = Self::residue(term);
        let p = (term * self.q - self.p).rem_euclid(Self::PRIME);
        let q = (term * (self.p - p) + self.q_before).rem_euclid(Self::PRIME);
        *self = Self { p, q, q_before: self.q };
    }

    fn residue(n: &BigInt) -> i128 {
        n.mod_floor(&Self::PRIME.into()).to_i128().unwrap_or_default()
    }
}
