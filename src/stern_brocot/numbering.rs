//! Paths as binary numbers: a leading 1, and then 0 for each step left and 1 for each step right.

use alloc::{format, vec};

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

use super::{Direction, Node, Path};
use crate::approx::positive_bound;
use crate::limits::MAX_RESULT_BITS;
use crate::{Error, ErrorKind, Rational};

impl Node {
    /// Returns the node's index in breadth-first order. Nodes are numbered as in a binary heap: the
    /// root is 1, and the children of n are 2n and 2n + 1.
    ///
    /// # Errors
    ///
    /// The depth is [`MAX_RESULT_BITS`] or more. The index needs one bit for each level.
    ///
    /// ```
    /// use mediant::{Rational, stern_brocot::Node};
    ///
    /// let node = Node::try_from(&Rational::new(2, 3)?)?;
    /// assert_eq!(node.index()?, 5u8.into());
    /// assert_eq!(Node::from_index(5)?, node);
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn index(&self) -> Result<BigUint, Error> {
        self.path().to_index()
    }

    /// Returns the node with this [`index`](Self::index).
    ///
    /// # Errors
    ///
    /// The index is below 1.
    pub fn from_index(index: impl Into<BigInt>) -> Result<Self, Error> {
        Ok(Self::from(&Path::from_index(positive_bound("the index", &index.into())?)))
    }
}

impl Path {
    pub(super) fn to_index(&self) -> Result<BigUint, Error> {
        let Some(depth) = self.depth().to_u64().filter(|&depth| depth < MAX_RESULT_BITS) else {
            let depth = Rational::from(self.depth()).brief();
            let message = format!(
                "at depth {depth} the result is past the limit of {MAX_RESULT_BITS} bits; \
                 use the path"
            );
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        };
        let mut words = vec![0u32; depth as usize / 32 + 1];
        let mut set = |bit: usize| words[bit / 32] |= 1 << (bit % 32);
        let mut next = depth as usize;
        set(next);
        for run in self.runs() {
            let end = next - run.length.to_usize().unwrap_or_default();
            if run.direction == Direction::Right {
                (end..next).for_each(&mut set);
            }
            next = end;
        }
        Ok(BigUint::new(words))
    }

    /// `index` is at least 1.
    pub(super) fn from_index(index: &BigUint) -> Self {
        let step = |bit: u64| if index.bit(bit) { Direction::Right } else { Direction::Left };
        (0..index.bits() - 1).rev().map(step).collect()
    }

    pub(super) fn reversed(&self) -> Self {
        self.runs().rev().collect()
    }
}
