//! Long products, quotients, roots and digits.
//!
//! num-bigint holds the digits and does short arithmetic. This is what it does slowly at our sizes.

mod bits;
mod cold_box;
pub(crate) mod decimal_words;
mod divide;
mod exact;
mod int;
mod multiply;
mod natural;
mod radix;
mod roots;
mod schoolbook;

pub(crate) use bits::{from_limbs, leading_word, low_bits};
pub(crate) use cold_box::ColdBox;
pub(crate) use divide::floor_divide;
pub(crate) use exact::{exact_quotient, residue, subtract_multiple};
pub(crate) use int::Int;
pub(crate) use multiply::{Entries, matrix_product, signed_product, vector_product};
pub(crate) use natural::Natural;
pub(crate) use radix::{
    from_decimal, from_digits, most_digits, push_decimal, push_short_decimal, to_decimal,
};
pub(crate) use roots::{exact_root, exact_sqrt, iroot, isqrt, power};
pub(crate) use schoolbook::Schoolbook;
