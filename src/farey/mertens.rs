//! The Mertens function M(x) = Σ μ(d), d ≤ x, at every x = ⌊n/k⌋, in O(n^⅔) time.

use alloc::{vec, vec::Vec};

use crate::interrupt::checkpoint;

/// The sieve works on this many numbers at a time, to stay in the cache.
const SEGMENT: usize = 1 << 15;

pub(super) struct Mertens {
    n: u64,
    /// M(x) at index x. |M(x)| < √x is known to hold far past 2³⁰, so 16 bits suffice.
    small: Vec<i16>,
    /// M(⌊n/k⌋) at index k, for quotients past the sieve.
    large: Vec<i64>,
}

/// The values of d that share ⌊n/d⌋.
pub(super) struct Group {
    pub(super) quotient: u64,
    /// Σ μ(d) over them.
    pub(super) weight: i64,
}

impl Mertens {
    pub(super) fn new(n: u64) -> Self {
        // Sieving to L costs L, and the rest about 4n/√L divisions.
        let cube_root = libm::cbrt(n as f64) as u64;
        let small = sieve((cube_root * cube_root / 2).max(n.isqrt()) as usize + 1);
        let count = (n / small.len() as u64) as usize;
        let mut mertens = Self { n, small, large: vec![0; count + 1] };
        for k in (1..=count).rev() {
            checkpoint();
            mertens.large[k] = mertens.by_recurrence(k as u64);
        }
        mertens
    }

    /// The groups whose weight is not zero. There are under 2√n.
    pub(super) fn groups(&self) -> impl Iterator<Item = Group> {
        let root = self.n.isqrt();
        let single = (1..=self.n / (root + 1))
            .map(|d| Group { quotient: self.n / d, weight: self.at(d) - self.at(d - 1) });
        let shared = (1..=root).map(|quotient| Group {
            quotient,
            weight: self.at_quotient(quotient) - self.at_quotient(quotient + 1),
        });
        single.chain(shared).filter(|group| group.weight != 0)
    }

    fn at(&self, x: u64) -> i64 {
        self.small[x as usize].into()
    }

    /// M(⌊n/k⌋).
    fn at_quotient(&self, k: u64) -> i64 {
        if k < self.large.len() as u64 { self.large[k as usize] } else { self.at(self.n / k) }
    }

    /// For x = ⌊n/k⌋, Σ M(⌊x/d⌋) over all d is 1. Split at u = ⌊√x⌋, the terms with d > u add up
    /// to Σ μ(m)·⌊x/m⌋ − u·M(v) over m ≤ v = ⌊x/(u + 1)⌋.
    fn by_recurrence(&self, k: u64) -> i64 {
        let x = self.n / k;
        let u = x.isqrt();
        let v = x / (u + 1);
        let last_large = (((self.large.len() - 1) as u64) / k).clamp(1, u);
        let mut sum: i64 = (2..=last_large).map(|d| self.large[(k * d) as usize]).sum();
        sum += (last_large + 1..u + 1).map(|d| self.at(divide(x, d))).sum::<i64>();
        let mobius = self.small[..=v as usize].windows(2).map(|pair| i64::from(pair[1] - pair[0]));
        sum += mobius.zip(1..).map(|(sign, m)| sign * divide(x, m) as i64).sum::<i64>();
        1 - sum + u as i64 * self.at(v)
    }
}

/// ⌊a/b⌋ for operands below 2⁵², where the floor of the rounded quotient is the true one. Floating
/// division is pipelined, and integer division is not.
fn divide(a: u64, b: u64) -> u64 {
    (a as i64 as f64 / b as i64 as f64) as i64 as u64
}

/// M(x) for each x below `len`.
fn sieve(len: usize) -> Vec<i16> {
    let mut primes: Vec<usize> = Vec::new();
    for candidate in 2..=len.isqrt() {
        if primes.iter().take_while(|&&p| p * p <= candidate).all(|&p| !candidate.is_multiple_of(p))
        {
            primes.push(candidate);
        }
    }
    let mut sums = Vec::with_capacity(len);
    sums.push(0);
    let mut sum = 0i16;
    for start in (1..len).step_by(SEGMENT) {
        checkpoint();
        // Each entry becomes ± the product of its small prime factors, or 0 if one repeats.
        let mut products = vec![1i32; SEGMENT.min(len - start)];
        for &p in &primes {
            let first_multiple = |step: usize| start.next_multiple_of(step) - start;
            products
                .iter_mut()
                .skip(first_multiple(p))
                .step_by(p)
                .for_each(|product| *product *= -(p as i32));
            products
                .iter_mut()
                .skip(first_multiple(p * p))
                .step_by(p * p)
                .for_each(|product| *product = 0);
        }
        sums.extend(products.iter().zip(start..).map(|(&product, number)| {
            let has_large_factor = product.unsigned_abs() as usize != number;
            sum += product.signum() as i16 * if has_large_factor { -1 } else { 1 };
            sum
        }));
    }
    sums
}
