//! Runs a kernel on blocks of values, and the single call on each lane that it does not prove.

use super::sink::{Refusal, Sink, Words};
use crate::{Error, PrimitiveFloat, Rational};

/// The values in one call of a kernel, a multiple of every back end's group.
pub(super) const BLOCK: usize = 64;

/// A denominator of 0 marks a lane left to the single call.
pub(super) struct Answers {
    pub(super) nums: [u64; BLOCK],
    pub(super) dens: [u64; BLOCK],
}

impl Answers {
    pub(super) const NONE: Self = Self { nums: [0; BLOCK], dens: [0; BLOCK] };

    #[inline(always)]
    pub(super) fn lanes(&self, count: usize) -> impl Iterator<Item = Words> {
        self.nums.iter().zip(&self.dens[..count]).map(|(&num, &den)| Words { num: num as i64, den })
    }
}

/// One question, in both its forms.
pub(super) struct Batch<V, C> {
    /// `None` where no kernel can answer.
    pub(super) kernel: Option<V>,
    pub(super) single: C,
}

impl<V: Fn(&[f64; BLOCK], &mut Answers), C> Batch<V, C> {
    pub(super) fn answer<F: PrimitiveFloat, K: Sink>(
        &self,
        values: &[F],
        mut sink: K,
    ) -> Result<K, Error>
    where
        C: Fn(F) -> Result<Rational, Error>,
    {
        let mut answers = Answers::NONE;
        for (chunk, start) in values.chunks(BLOCK).zip((0..).step_by(BLOCK)) {
            if let Some(kernel) = &self.kernel {
                let mut block = [0.0; BLOCK];
                block.iter_mut().zip(chunk).for_each(|(lane, &x)| *lane = x.into());
                kernel(&block, &mut answers);
            }
            let lanes = answers.lanes(chunk.len());
            if answers.dens.contains(&0) {
                for (place, (words, &x)) in lanes.zip(chunk).enumerate() {
                    let answer =
                        if words.den == 0 { (self.single)(x) } else { Ok(words.to_rational()) };
                    answer
                        .and_then(|answer| sink.put(answer))
                        .map_err(|error| error.at_index(start + place))?;
                }
            } else {
                sink.put_all(lanes)
                    .map_err(|Refusal { place, error }| error.at_index(start + place))?;
            }
        }
        Ok(sink)
    }
}
