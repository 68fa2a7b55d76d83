//! The vector kernel against the scalar path.

#![no_main]

use libfuzzer_sys::fuzz_target;
use mediant::{best_approx, best_approx_many};

fuzz_target!(|input: (u64, u8, Vec<(u64, u8)>)| {
    let (bound, shift, seeds) = input;
    let max_den = (bound >> (shift % 64)).max(1);
    // Random bits are mostly huge or tiny, so most lanes are made near a quotient instead.
    let value = |&(bits, kind): &(u64, u8)| {
        let quotient = f64::from((bits >> 32) as i32 >> (kind % 32))
            / f64::from(bits as u32 >> (kind % 32) | 1);
        match kind >> 5 {
            0 => f64::from_bits(bits),
            1 => quotient,
            2 => quotient.next_up(),
            3 => quotient / max_den as f64,
            4 => (quotient.round() + 0.5) / max_den as f64,
            5 => bits as i64 as f64 / f64::from(kind % 32 * 2 + 12).exp2(),
            _ => quotient.next_down() / 2.0,
        }
    };
    let values: Vec<f64> = seeds.iter().map(value).collect();
    let singly: Result<Vec<_>, _> = values.iter().map(|&x| best_approx(x, max_den)).collect();
    assert_eq!(
        best_approx_many(&values, max_den).map_err(|error| error.kind()),
        singly.map_err(|error| error.kind())
    );
});
