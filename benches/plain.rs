//! The loops that a user would write in `u64`, with no thought for overflow or bad input.

use std::cmp::Ordering;
use std::hint::black_box;

#[derive(Clone, Copy, PartialEq)]
pub struct Fraction {
    pub num: u64,
    pub den: u64,
}

/// The two fractions whose mediant a node is.
#[derive(Clone, Copy)]
pub struct Node {
    lower: Fraction,
    upper: Fraction,
}

pub const ZERO: Fraction = Fraction { num: 0, den: 1 };
pub const INFINITY: Fraction = Fraction { num: 1, den: 0 };
const ROOT: Node = Node { lower: ZERO, upper: INFINITY };

impl Fraction {
    /// The exact value of a double that is a multiple of 2⁻⁵³.
    pub fn of_double(x: f64) -> Self {
        Self { num: (x * (1u64 << 53) as f64) as u64, den: 1 << 53 }
    }

    fn plus(self, count: u64, other: Self) -> Self {
        Self { num: self.num + count * other.num, den: self.den + count * other.den }
    }

    pub fn is_above(self, other: Self) -> bool {
        self.num * other.den > other.num * self.den
    }

    /// Takes off the first term, and leaves a denominator of 0 after the last.
    fn next_term(&mut self) -> Option<u64> {
        let term = self.num.checked_div(self.den)?;
        *self = Self { num: self.den, den: self.num % self.den };
        Some(term)
    }
}

impl Node {
    pub fn value(self) -> Fraction {
        self.lower.plus(1, self.upper)
    }

    pub fn after(self, is_right: bool, steps: u64) -> Self {
        if is_right {
            Self { lower: self.lower.plus(steps, self.upper), ..self }
        } else {
            Self { upper: self.upper.plus(steps, self.lower), ..self }
        }
    }

    pub fn parent(self) -> Self {
        let minus = |a: Fraction, b: Fraction| Fraction { num: a.num - b.num, den: a.den - b.den };
        if self.lower.num >= self.upper.num {
            Self { lower: minus(self.lower, self.upper), ..self }
        } else {
            Self { upper: minus(self.upper, self.lower), ..self }
        }
    }
}

/// The two ends are separate arguments, since a `Node` would be passed through memory.
pub fn level(lower: Fraction, upper: Fraction, depth: usize) {
    let mediant = lower.plus(1, upper);
    if depth == 0 {
        black_box(mediant);
    } else {
        level(lower, mediant, depth - 1);
        level(mediant, upper, depth - 1);
    }
}

pub fn in_order(lower: Fraction, upper: Fraction, depth: usize) {
    let mediant = lower.plus(1, upper);
    if depth > 0 {
        in_order(lower, mediant, depth - 1);
    }
    black_box(mediant);
    if depth > 0 {
        in_order(mediant, upper, depth - 1);
    }
}

pub fn walk(x: Fraction) {
    let mut node = ROOT;
    while black_box(node.value()) != x {
        node = node.after(x.is_above(node.value()), 1);
    }
}

pub fn terms(mut x: Fraction) {
    while let Some(term) = x.next_term() {
        black_box(term);
    }
}

pub fn convergents(mut x: Fraction) {
    let (mut before, mut last) = (ZERO, INFINITY);
    while let Some(term) = x.next_term() {
        (before, last) = (last, black_box(before.plus(term, last)));
    }
}

pub fn semiconvergents(mut x: Fraction) {
    let (mut before, mut last) = (ZERO, INFINITY);
    while let Some(term) = x.next_term() {
        for step in if last.den == 0 { term } else { 1 }..=term {
            black_box(before.plus(step, last));
        }
        (before, last) = (last, before.plus(term, last));
    }
}

/// Calls `visit` with each best approximation, by the half rule.
pub fn best_approximations(mut x: Fraction, max_den: u64, mut visit: impl FnMut(Fraction)) {
    let (mut before, mut last) = (ZERO, INFINITY);
    while let Some(term) = x.next_term() {
        let half_is_closer = term % 2 == 0 && x.den * last.den < before.den * x.num;
        let first = if last.den == 0 { term } else { term / 2 + u64::from(!half_is_closer) };
        for step in first..=term {
            let fraction = before.plus(step, last);
            if fraction.den > max_den {
                return;
            }
            visit(fraction);
        }
        (before, last) = (last, before.plus(term, last));
    }
}

pub fn difference(fraction: Fraction, x: Fraction) -> f64 {
    let cross = |a: u64, b: u64| i128::from(a) * i128::from(b);
    (cross(fraction.num, x.den) - cross(x.num, fraction.den)) as f64
        / (fraction.den as f64 * x.den as f64)
}

pub fn side(fraction: Fraction, x: Fraction) -> Ordering {
    let cross = |a: u64, b: u64| u128::from(a) * u128::from(b);
    cross(fraction.num, x.den).cmp(&cross(x.num, fraction.den))
}

pub fn staircase(x: Fraction, max_den: u64) -> Vec<(Fraction, f64, f64)> {
    let mut stairs = Vec::new();
    best_approximations(x, max_den, |fraction| {
        // This thins a long run to about as many stairs as the library keeps.
        if stairs.len() < 200 {
            let error = difference(fraction, x);
            stairs.push((fraction, (fraction.den as f64).log10(), error.abs().log10()));
        }
    });
    stairs
}

pub fn term_list(mut x: Fraction) -> Vec<u64> {
    let mut terms = Vec::with_capacity(32);
    while let Some(term) = x.next_term() {
        terms.push(term);
    }
    terms
}

/// Returns the node at `depth` on the way to `x`, or that of `x` if it is not so deep.
pub fn ancestor(mut x: Fraction, mut depth: u64) -> Node {
    let (mut node, mut is_right) = (ROOT, true);
    while depth > 0
        && let Some(term) = x.next_term()
    {
        let steps = (term - u64::from(x.den == 0)).min(depth);
        (node, is_right, depth) = (node.after(is_right, steps), !is_right, depth - steps);
    }
    node
}

pub fn common_ancestor(mut x: Fraction, mut y: Fraction) -> Node {
    let (mut node, mut is_right) = (ROOT, true);
    while let Some((a, b)) = x.next_term().zip(y.next_term()) {
        let (a, b) = (a - u64::from(x.den == 0), b - u64::from(y.den == 0));
        (node, is_right) = (node.after(is_right, a.min(b)), !is_right);
        if a != b {
            break;
        }
    }
    node
}

pub fn calkin_wilf(count: usize) {
    let (mut num, mut den) = (1u64, 1);
    for _ in 0..count {
        black_box((num, den));
        (num, den) = (den, (2 * (num / den) + 1) * den - num);
    }
}

/// Finds the length of each run by doubling and then halving.
pub fn search(bound: u64, is_above: impl Fn(Fraction) -> bool) -> Node {
    let is_within = |x: Fraction| x.num <= bound && x.den <= bound;
    let mut node = ROOT;
    while is_within(node.value()) {
        let is_right = !is_above(node.value());
        let goes_on = |steps: u64| {
            let probe = node.after(is_right, steps).value();
            is_within(probe) && is_above(probe) != is_right
        };
        let (mut kept, mut ended) = (0, 1);
        while goes_on(ended) {
            (kept, ended) = (ended, 2 * ended + 1);
        }
        while ended - kept > 1 {
            let middle = (kept + ended) / 2;
            if goes_on(middle) { kept = middle } else { ended = middle }
        }
        node = node.after(is_right, ended);
    }
    node
}

/// Tries every numerator of every denominator.
pub fn fractions_in(low: Fraction, high: Fraction, mut count: usize) {
    fn gcd(a: u64, b: u64) -> u64 {
        if b == 0 { a } else { gcd(b, a % b) }
    }
    for den in 1.. {
        for num in (low.num * den).div_ceil(low.den)..=high.num * den / high.den {
            if gcd(num, den) == 1 {
                black_box((num, den));
                count -= 1;
                if count == 0 {
                    return;
                }
            }
        }
    }
}

pub fn bracket(mut x: Fraction, max_den: u64) -> [Fraction; 2] {
    let (mut before, mut last) = (ZERO, INFINITY);
    while let Some(term) = x.next_term() {
        if before.plus(term, last).den > max_den {
            return [last, before.plus((max_den - before.den) / last.den, last)];
        }
        (before, last) = (last, before.plus(term, last));
    }
    [last; 2]
}

pub fn farey(order: u64) {
    let (mut a, mut b, mut c, mut d) = (0, 1, 1, order);
    while c <= order {
        let k = (order + b) / d;
        (a, b, c, d) = (c, d, k * c - a, k * d - b);
        black_box((a, b));
    }
}

/// The least product of two successive denominators, from `low` to `high`, which are within the bound.
pub fn widest_gap(low: Fraction, high: Fraction, max_den: u64) -> u64 {
    // The neighbour above p/q has the largest denominator d for which p·d + 1 is a multiple of q.
    let den = (1..=max_den).rev().find(|den| (low.num * den + 1).is_multiple_of(low.den));
    let den = den.expect("a denominator within the bound");
    let (mut a, mut b) = (low, Fraction { num: (low.num * den + 1) / low.den, den });
    let mut least = u64::MAX;
    while !b.is_above(high) {
        least = least.min(a.den * b.den);
        let k = (max_den + a.den) / b.den;
        (a, b) = (b, Fraction { num: k * b.num - a.num, den: k * b.den - a.den });
    }
    least
}

/// `x` is the value times 2⁶⁴.
pub fn every_denominator(x: u128, max_den: u64) {
    for den in 1..=max_den {
        let scaled = x * u128::from(den);
        let num = ((scaled + (1 << 63)) >> 64) as u64;
        let error = -(scaled as i64 as f64) / (den as f64 * 2f64.powi(64));
        black_box((num, den, error));
    }
}
