//! The sizes past which a call returns [`LimitExceeded`](crate::ErrorKind::LimitExceeded) or
//! [`Undecided`](crate::ErrorKind::Undecided), and does not run out of time or memory.
//!
//! A later release may raise a limit, but will not lower one.

/// The most digits in one integer or decimal of parsed text.
pub const MAX_DIGITS: usize = 10_000_000;

/// The largest magnitude of the exponent in `1e…`.
pub const MAX_EXPONENT: u32 = 1_000_000;

/// The most digits in the period of a repeating decimal.
pub const MAX_DECIMAL_PERIOD: usize = 1_000_000;

/// The most bits in a result that is exponentially longer than its input: a power, the index of
/// a tree node, or Minkowski's ?(x). No part of a formula may be larger than 2 to this power, or
/// smaller than its reciprocal.
pub const MAX_RESULT_BITS: u64 = 1 << 25;

/// The bits of extra precision after which a question about an enclosed number is given up, as
/// are two irrational ends of an interval that still agree. A formula of many functions gets fewer.
pub const MAX_UNDECIDED_BITS: u64 = 1 << 16;

/// The most terms in the listed period of a quadratic irrational, and in the period or prefix of
/// text that is read as one. Any number can be streamed.
pub const MAX_PERIOD_TERMS: usize = 4_000_000;

/// The most terms of an irrational that [`Given::check_term_count`](crate::Given::check_term_count)
/// allows.
pub const MAX_UNENDING_TERMS: usize = 10_000_000;

/// The longest binary period whose preimage under Minkowski's ?(x) is computed.
pub const MAX_BINARY_PERIOD: usize = 100_000;

/// The highest order of a Farey sequence whose terms are counted or ranked. Iteration and
/// neighbours work at any order.
pub const MAX_FAREY_COUNT_ORDER: u64 = 1_000_000_000_000;

/// The most bits in a numerator or denominator of a staircase or an error plot, about 10¹²³³.
pub const MAX_STAIRCASE_BITS: u64 = 4096;

/// The most numbers in one error plot, which is how many colours can be told apart.
pub const MAX_PLOT_SERIES: usize = 6;

/// The most levels below the root in a picture of the tree.
pub const MAX_TREE_PICTURE_DEPTH: usize = 6;

/// The most levels below the root in a Graphviz graph of the tree.
pub const MAX_TREE_GRAPH_DEPTH: usize = 12;

/// The most digits in a numerator or denominator of a drawn tree.
pub const MAX_TREE_DIGITS: u32 = 12;

/// The most Ford circles in one picture. The whole sequence of order 127 has fewer.
pub const MAX_FORD_CIRCLES: usize = 5000;

/// The most levels of parentheses, calls and powers in a parsed formula.
pub const MAX_EXPRESSION_DEPTH: usize = 200;

/// The most numbers, names and operators in a parsed formula.
pub const MAX_EXPRESSION_PARTS: usize = 10_000;

/// The most bits in all the long exact values that are met in folding a parsed formula.
pub const MAX_EXPRESSION_BITS: u64 = 1 << 24;

/// The most bits in a part of a value that is identified, which is over 9,000 digits.
pub const MAX_IDENTIFIED_BITS: u64 = 1 << 15;

/// The most steps, of a few nanoseconds each, in one search for a common denominator. Work on long
/// numbers counts for more steps.
pub const MAX_COMMON_STEPS: u64 = 1_000_000_000;

/// The most factors on each side of a compound ratio.
pub const MAX_COMPOUND_FACTORS: usize = 8;

/// The most distinct products on a side of a compound ratio, unless that side is one range. Forming
/// them may take at most 16 times as many pairs of factors.
pub const MAX_COMPOUND_PRODUCTS: u64 = 2_000_000;

/// The most steps, of a few nanoseconds each, in preparing the sets of a compound ratio, and in
/// finding each next setting.
pub const MAX_COMPOUND_STEPS: u64 = 1_000_000_000;

/// The most gears in a stock.
pub const MAX_COMPOUND_GEARS: usize = 256;

/// The highest degree of a polynomial in `root(P)`.
pub const MAX_ROOT_DEGREE: usize = 64;

/// The most bits in a coefficient of that polynomial, as it is multiplied out and made whole.
pub const MAX_ROOT_BITS: u64 = 512;

/// The most steps, of a few nanoseconds each, in telling apart the roots in one formula.
pub const MAX_ROOT_STEPS: u64 = 1_000_000_000;
