use itertools::iproduct;
use mediant::num_bigint::BigInt;
use mediant::{ErrorKind, Rational, reconstruct, reconstruct_within};
use num_integer::gcd;

use crate::support::*;

fn brute_force(
    residue: i64,
    modulus: i64,
    max_num: i64,
    max_den: i64,
) -> Result<Rational, ErrorKind> {
    let solves =
        |&(den, num): &(i64, i64)| gcd(den, modulus) == 1 && (num - den * residue) % modulus == 0;
    iproduct!(1..=max_den, -max_num..=max_num)
        .find(solves)
        .map(|(den, num)| ratio(num, den))
        .ok_or(ErrorKind::NoSolution)
}

#[test]
fn all_small_moduli_against_brute_force() {
    for modulus in 2..90i64 {
        let bound = ((modulus - 1) / 2).isqrt();
        for residue in -modulus - 2..modulus + 3 {
            let answer = reconstruct(residue, modulus).map_err(|error| error.kind());
            assert_eq!(
                answer,
                brute_force(residue, modulus, bound, bound.max(1)),
                "{residue} mod {modulus}"
            );
            for (max_num, max_den) in [(1, 9), (9, 1), (3, 5)] {
                let answer = reconstruct_within(residue, modulus, max_num, max_den)
                    .map_err(|error| error.kind());
                let is_unique = 2 * max_num * max_den < modulus;
                let expected = if is_unique {
                    brute_force(residue, modulus, max_num, max_den)
                } else {
                    Err(ErrorKind::InvalidArgument)
                };
                assert_eq!(answer, expected);
            }
        }
    }
}

#[test]
fn a_long_fraction_comes_back_from_its_residue() {
    let x = ratio(-random_bits(1, 9000), random_bits(2, 9000) | BigInt::ONE);
    let modulus = BigInt::ONE << 18_002;
    let residue = x.numer() * x.denom().modinv(&modulus).unwrap();
    assert!(reconstruct(residue, modulus).unwrap() == x);
}

#[test]
fn bad_input_is_an_error() {
    assert_eq!(kind(reconstruct(0, 1)), ErrorKind::InvalidArgument);
    assert!(
        reconstruct(3, 7)
            .unwrap_err()
            .to_string()
            .contains("within 1/1 is congruent to 3 modulo 7")
    );
    assert_eq!(kind(reconstruct_within(0, 100, 1, 0)), ErrorKind::InvalidArgument);
}
