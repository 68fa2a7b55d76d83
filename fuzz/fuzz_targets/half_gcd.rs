//! The half-gcd against plain Euclid, on numbers long enough to reach every method.

#![no_main]

use libfuzzer_sys::fuzz_target;
use mediant::num_bigint::{BigInt, BigUint};
use mediant::{Approx, ContinuedFraction, Rational};

/// Stretches of words: noise, zeros and ones, which make long carries and huge terms.
fn stretched(pieces: &[(u8, u32)]) -> BigInt {
    let words = pieces.iter().take(24).flat_map(|&(shape, seed)| {
        let mut state = seed;
        (0..=usize::from(shape >> 2).pow(2) / 16).map(move |_| {
            state = state.wrapping_mul(747_796_405).wrapping_add(2_891_336_453);
            [state, state ^ state >> 15, 0, u32::MAX][usize::from(shape % 4)]
        })
    });
    BigInt::from(BigUint::new(words.collect())) + 1
}

/// Schoolbook Euclid, with the convergents' denominators up to `max_den`.
fn plain(mut num: BigInt, mut den: BigInt, max_den: &BigInt) -> (Vec<BigInt>, BigInt) {
    let (mut terms, mut dens, mut is_within) = (Vec::new(), [BigInt::ONE, BigInt::ZERO], true);
    while den != BigInt::ZERO {
        // num-bigint is slow at a short quotient of long numbers, so subtract those out.
        let mut term = if num.bits() > den.bits() + 3 { &num / &den } else { BigInt::ZERO };
        num -= &term * &den;
        while num >= den {
            num -= &den;
            term += 1;
        }
        if is_within {
            let next = &term * &dens[1] + &dens[0];
            is_within = next <= *max_den;
            if is_within {
                dens = [dens[1].clone(), next];
            }
        }
        terms.push(term);
        std::mem::swap(&mut num, &mut den);
    }
    (terms, dens[1].clone())
}

fuzz_target!(|input: [Vec<(u8, u32)>; 3]| {
    let [num, den, max_den] = input.map(|pieces| stretched(&pieces));
    let x = Rational::new(num.clone(), den.clone()).unwrap();
    assert!(x.numer() * &den == x.denom() * &num);

    let (terms, last_den) = plain(num, den, &max_den);
    let expansion = ContinuedFraction::from(&x);
    assert!(expansion.iter().eq(terms));
    assert!(expansion.to_rational() == x);
    assert!(Approx::new().max_den(max_den).convergent(&x).unwrap().denom() == last_den);
});
