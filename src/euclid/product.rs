//! The way back from runs to their node: a balanced product of matrices.

use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};

use super::limbs::LimbMatrix;
use super::{Direction, Fraction, Matrix, Runs};

/// Leaves grow a word at a time up to this many words.
const LEAF_WORDS: usize = 100;

impl Runs {
    /// The node at the end of the path, in O(M(n) log n).
    pub(crate) fn node(&self) -> Matrix<BigUint> {
        match self.word_node() {
            Some(node) => node.map(BigUint::from),
            None => product(&self.leaves()),
        }
    }

    /// The node, if its entries are found to fit 63 bits.
    pub(crate) fn word_node(&self) -> Option<Matrix<u64>> {
        let mut next = 0;
        let node = self.next_word(&mut next);
        (next == self.len()).then_some(node)
    }

    /// The end that the last run moved: the value of the runs read as a continued fraction.
    /// One column costs about half as much as the node.
    pub(crate) fn last_end(&self) -> Fraction<BigUint> {
        let direction = self.last_direction();
        match self.word_node() {
            Some(node) => node.end(direction).map(BigUint::from),
            None => end_of_product(&self.leaves(), direction),
        }
    }

    /// The last convergent p/q of the runs read as terms, and the one before, p′/q′. A continued
    /// fraction that goes on from these terms with y has the value (p·y + p′)/(q·y + q′).
    pub(crate) fn last_two_convergents(&self) -> [Fraction<BigInt>; 2] {
        let Matrix { lower, upper } = self.node().map(BigInt::from);
        if self.len().is_multiple_of(2) { [upper, lower] } else { [lower, upper] }
    }

    /// Multiplies the runs from `*next` on for as long as the entries fit 63 bits.
    fn next_word(&self, next: &mut usize) -> Matrix<u64> {
        let mut node: Matrix<u64> = Matrix::root();
        while *next < self.len()
            && let Some(length) = self.short(*next)
        {
            let direction = Direction::of_index(*next);
            let end = node.map(u128::from).end_after(direction, &length.into());
            if (end.num | end.den) >> 63 != 0 {
                break;
            }
            node.set_end(direction, end.map(|part| part as u64));
            *next += 1;
        }
        node
    }

    /// Consecutive stretches of the path, each of about [`LEAF_WORDS`] or ending in a long run.
    fn leaves(&self) -> Vec<Matrix<BigUint>> {
        let mut leaves = Vec::new();
        let mut next = 0;
        while next < self.len() {
            let at_short_run = |next: usize| next < self.len() && self.short(next).is_some();
            let mut limbs = LimbMatrix::root();
            while at_short_run(next) && limbs.len() < LEAF_WORDS {
                limbs.follow(&self.next_word(&mut next));
            }
            let mut leaf = limbs.to_matrix();
            if next < self.len() && !at_short_run(next) {
                leaf.descend(Direction::of_index(next), &self.get(next));
                next += 1;
            }
            leaves.push(leaf);
        }
        leaves
    }
}

fn product(leaves: &[Matrix<BigUint>]) -> Matrix<BigUint> {
    if let [leaf] = leaves {
        return leaf.clone();
    }
    let (first, second) = leaves.split_at(leaves.len() / 2);
    let mut node = product(first);
    node.follow(product(second));
    node
}

fn end_of_product(leaves: &[Matrix<BigUint>], direction: Direction) -> Fraction<BigUint> {
    if let [leaf] = leaves {
        return leaf.end(direction).clone();
    }
    let (first, second) = leaves.split_at(leaves.len() / 2);
    product(first).value_of(&end_of_product(second, direction))
}
