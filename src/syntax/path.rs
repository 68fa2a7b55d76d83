//! The grammar of a path in the tree.

use core::str::FromStr;

use num_bigint::BigUint;

use super::numeral::Numeral;
use super::scanner::Scanner;
use crate::Error;
use crate::euclid::{Direction, RunSink, Runs};
use crate::stern_brocot::Path;

/// Parses `L2 R4`, `LLRRRR` or `L^2 R^4`, and `I` for the empty path. Lower case is accepted too.
impl FromStr for Path {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        read_path(text).map(Self)
    }
}

fn read_path(text: &str) -> Result<Runs, Error> {
    Scanner::strict(text).whole(|scanner| {
        let mut runs = Runs::default();
        let mut is_complete = scanner.eat_token("I");
        while !is_complete {
            let direction = if scanner.eat_token("L") {
                Direction::Left
            } else if scanner.eat_token("R") {
                Direction::Right
            } else {
                return Err(scanner.expected("L or R, as in L2 R4, or I for the root"));
            };
            let has_length = scanner.eat_token("^") || scanner.at_digit();
            runs.record(
                direction,
                &if has_length {
                    Numeral::scan_digits(scanner, 10)?.significand()
                } else {
                    BigUint::ONE
                },
            );
            scanner.skip_spaces();
            is_complete = scanner.peek().is_none();
        }
        Ok(runs)
    })
}
