//! Many doubles at once: choosing a back end and feeding the kernel.

use alloc::vec::Vec;

use super::kernel::{self, Answers, BLOCK, Block};
use crate::approx::closest::closest_to_double;
use crate::approx::positive_bound;
use crate::simd::BackEnd;
use crate::{Error, Rational};

/// Returns [`best_approx`](crate::best_approx) of each value, several times faster.
///
/// The answers are identical to the single call's. They come from a vector kernel on AVX-512,
/// AVX2 or NEON, chosen at run time, for bounds up to 2⁵⁰. Without the `std` feature the choice
/// is made at compile time.
///
/// # Errors
///
/// `max_den` is 0, or a value is NaN or infinite. [`Error::index`] gives the first such.
///
/// ```
/// let fractions = mediant::best_approx_many(&[0.75, 2.54, -0.333], 100)?;
/// assert_eq!(format!("{fractions:?}"), "[3/4, 127/50, -1/3]");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn best_approx_many(values: &[f64], max_den: u64) -> Result<Vec<Rational>, Error> {
    positive_bound("max_den", &max_den.into())?;
    match BackEnd::all().next() {
        Some(back_end) => vector(back_end, values, max_den),
        None => scalar(values, max_den),
    }
}

type Batch = Result<Vec<Rational>, Error>;

fn scalar(values: &[f64], max_den: u64) -> Batch {
    let closest = |(index, &x): (usize, &f64)| {
        closest_to_double(x, max_den).map_err(|error| error.at_index(index))
    };
    values.iter().enumerate().map(closest).collect()
}

fn vector(back_end: BackEnd, values: &[f64], max_den: u64) -> Batch {
    if max_den > kernel::MAX_DEN {
        return scalar(values, max_den);
    }
    let mut fractions = Vec::with_capacity(values.len());
    let mut answers = Answers { nums: [0; BLOCK], dens: [0; BLOCK] };
    for chunk in values.chunks(BLOCK) {
        let mut block = [0.0; BLOCK];
        block[..chunk.len()].copy_from_slice(chunk);
        back_end.run(Block { values: &block, max_den, answers: &mut answers });
        let start = fractions.len();
        let lanes = answers.nums.iter().zip(&answers.dens[..chunk.len()]);
        fractions.extend(lanes.map(|(&num, &den)| Rational::from_words(num as i64, den.max(1))));
        if answers.dens.contains(&0) {
            for index in (start..fractions.len()).filter(|index| answers.dens[index - start] == 0) {
                fractions[index] = closest_to_double(values[index], max_den)
                    .map_err(|error| error.at_index(index))?;
            }
        }
    }
    Ok(fractions)
}

#[cfg(test)]
#[path = "tests.rs"]
mod tests;
