//! Feeding a kernel, and asking singly what it leaves.

use super::kernel::{Answers, BLOCK, Block, Question};
use super::sink::{Refusal, Sink, Words};
use crate::simd::BackEnd;
use crate::{Error, PrimitiveFloat, Rational};

/// One question, in both its forms.
pub(super) struct Batch<Q, C> {
    /// `None` where the kernel cannot answer.
    pub(super) question: Option<Q>,
    pub(super) single: C,
}

impl<Q: Question, C> Batch<Q, C> {
    pub(super) fn answer<F: PrimitiveFloat, K: Sink>(
        &self,
        values: &[F],
        sink: K,
    ) -> Result<K, Error>
    where
        C: Fn(F) -> Result<Rational, Error>,
    {
        self.answer_on(BackEnd::all().next(), values, sink)
    }

    pub(super) fn answer_on<F: PrimitiveFloat, K: Sink>(
        &self,
        back_end: Option<BackEnd>,
        values: &[F],
        mut sink: K,
    ) -> Result<K, Error>
    where
        C: Fn(F) -> Result<Rational, Error>,
    {
        let mut answers = Answers { nums: [0; BLOCK], dens: [0; BLOCK] };
        for (chunk, start) in values.chunks(BLOCK).zip((0..).step_by(BLOCK)) {
            if let (Some(back_end), Some(question)) = (back_end, self.question) {
                let mut block = [0.0; BLOCK];
                block.iter_mut().zip(chunk).for_each(|(lane, &x)| *lane = x.into());
                back_end.run(Block { values: &block, question, answers: &mut answers });
            }
            let lanes = answers.nums.iter().zip(&answers.dens[..chunk.len()]);
            let lanes = lanes.map(|(&num, &den)| Words { num: num as i64, den });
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
