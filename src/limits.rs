//! The largest inputs and results that this crate accepts.
//!
//! These limits keep a call from running out of time or memory. A call that exceeds one returns a
//! [`LimitExceeded`](crate::ErrorKind::LimitExceeded) or [`Undecided`](crate::ErrorKind::Undecided)
//! error. A later release may raise a limit, but will not lower one.

/// The maximum number of digits in one integer or decimal in parsed text.
pub const MAX_DIGITS: usize = 10_000_000;

/// The maximum absolute value of the exponent in text such as `1e300`.
pub const MAX_EXPONENT: u32 = 1_000_000;

/// The maximum number of digits in the repeating block of a decimal.
pub const MAX_DECIMAL_PERIOD: usize = 1_000_000;

/// The maximum number of bits in a result that can be exponentially longer than its input.
///
/// This applies to a power, the index of a tree node, and Minkowski's ?(x). Also, no intermediate
/// value in a formula may be larger than 2 to this power, or smaller than the reciprocal of that.
pub const MAX_RESULT_BITS: u64 = 1 << 25;

/// The maximum extra precision, in bits, that is tried before a call returns
/// [`Undecided`](crate::ErrorKind::Undecided).
///
/// This applies to a number that is computed to ever higher precision, such as a formula, and to
/// telling two irrational ends of an interval apart. A formula that calls many functions gets fewer
/// bits, because each costs more.
pub const MAX_UNDECIDED_BITS: u64 = 1 << 16;

/// The maximum number of terms in the stored period of a quadratic irrational's continued fraction.
///
/// It also applies to the period and the prefix in parsed text. Iterating over terms has no limit.
pub const MAX_PERIOD_TERMS: usize = 4_000_000;

/// The maximum number of terms of an irrational that
/// [`Given::check_term_count`](crate::Given::check_term_count) allows.
pub const MAX_UNENDING_TERMS: usize = 10_000_000;

/// The maximum number of repeating binary digits in the argument of
/// [`question_mark_inverse`](crate::stern_brocot::question_mark_inverse).
pub const MAX_BINARY_PERIOD: usize = 100_000;

/// The maximum order of a Farey sequence for counting, ranking or indexing its terms. Iterating and
/// finding neighbours work at any order.
pub const MAX_FAREY_COUNT_ORDER: u64 = 1_000_000_000_000;

/// The maximum number of bits in a numerator or denominator in
/// [`Approx::staircase`](crate::Approx::staircase) or an error plot. This allows up to about
/// 10¹²³³.
pub const MAX_STAIRCASE_BITS: u64 = 4096;

/// The maximum number of steps in one call of [`Approx::worst_case`](crate::Approx::worst_case) or
/// [`Approx::max_den_for`](crate::Approx::max_den_for), or in one picture of the worst case. A step
/// takes a few nanoseconds, and work on large numbers counts as more steps.
pub const MAX_WORST_CASE_STEPS: u64 = 1_000_000_000;

/// The maximum number of series in one error plot. More colours would be hard to tell apart.
pub const MAX_PLOT_SERIES: usize = 6;

/// The maximum `max_den` of an error plot that shows every denominator.
pub const MAX_PLOT_DENOMINATORS: u64 = 10_000_000;

/// The maximum number of levels below the root in an SVG or PNG picture of the tree.
pub const MAX_TREE_PICTURE_DEPTH: usize = 6;

/// The maximum number of levels below the root in a Graphviz graph of the tree.
pub const MAX_TREE_GRAPH_DEPTH: usize = 12;

/// The maximum number of digits in a numerator or denominator of a drawn tree.
pub const MAX_TREE_DIGITS: u32 = 12;

/// The maximum width or height of a figure, in pixels. A physical size counts at 300 pixels to the
/// inch, so this allows 846 mm.
pub const MAX_FIGURE_PIXELS: u32 = 10_000;

/// The maximum number of characters in the title of a figure.
pub const MAX_TITLE_CHARS: usize = 200;

/// The maximum number of Ford circles in one picture. The whole Farey sequence of order 127 fits.
pub const MAX_FORD_CIRCLES: usize = 5000;

/// The maximum nesting depth of parentheses, function calls and powers in a parsed formula.
pub const MAX_EXPRESSION_DEPTH: usize = 200;

/// The maximum total count of numbers, names and operators in a parsed formula.
pub const MAX_EXPRESSION_PARTS: usize = 10_000;

/// The maximum total size, in bits, of the large exact values that are computed in simplifying a
/// parsed formula.
pub const MAX_EXPRESSION_BITS: u64 = 1 << 24;

/// The maximum number of bits in the numerator or denominator of a value passed to
/// [`identify`](crate::identify). This allows over 9,000 digits.
pub const MAX_IDENTIFIED_BITS: u64 = 1 << 15;

/// The maximum number of steps in one [`Common`](crate::Common) search. A step takes a few
/// nanoseconds, and work on large numbers counts as more steps.
pub const MAX_COMMON_STEPS: u64 = 1_000_000_000;

/// The maximum number of factors in the numerator of a [`Compound`](crate::Compound) ratio, and in
/// its denominator.
pub const MAX_COMPOUND_FACTORS: usize = 8;

/// The maximum number of distinct products in the numerator of a [`Compound`](crate::Compound)
/// ratio, and in its denominator.
///
/// It does not apply to a side that is a single range. Computing the products may multiply at most
/// 16 times this many pairs of factors.
pub const MAX_COMPOUND_PRODUCTS: u64 = 2_000_000;

/// The maximum number of steps in preparing a [`Compound`](crate::Compound) search, and then in
/// finding each setting. A step takes a few nanoseconds.
pub const MAX_COMPOUND_STEPS: u64 = 1_000_000_000;

/// The maximum number of gears passed to [`Compound::from_stock`](crate::Compound::from_stock).
pub const MAX_COMPOUND_GEARS: usize = 256;

/// The maximum degree of the polynomial P in a formula's `root(P)`.
pub const MAX_ROOT_DEGREE: usize = 64;

/// The maximum number of bits in a coefficient of the polynomial in `root(P)`, as it is expanded
/// and scaled to whole coefficients.
pub const MAX_ROOT_BITS: u64 = 512;

/// The maximum number of steps in separating the polynomial roots in one formula. A step takes a
/// few nanoseconds.
pub const MAX_ROOT_STEPS: u64 = 1_000_000_000;
