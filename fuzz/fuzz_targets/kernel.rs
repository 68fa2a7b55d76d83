//! The vector kernels against the single calls.

#![no_main]

use libfuzzer_sys::fuzz_target;
use mediant::{
    Approx, Error, Rational, Rounding, best_approx, best_approx_many, simplest, simplest_many,
};

/// Values with no answer are asked alone, so that they do not hide the rest.
fn check<F: Copy>(
    values: &[F],
    single: impl Fn(F) -> Result<Rational, Error>,
    many: impl Fn(&[F]) -> Result<Vec<Rational>, Error>,
) {
    let (good, bad): (Vec<F>, Vec<F>) = values.iter().partition(|&&x| single(x).is_ok());
    assert_eq!(many(&good), good.iter().map(|&x| single(x)).collect());
    assert!(bad.into_iter().all(|x| many(&[x]).is_err()));
}

/// Random bits, and a byte that says what to make of them.
type Seed = (u64, u8);

fuzz_target!(|input: ([Seed; 2], u8, Vec<Seed>)| {
    let (bounds, options, seeds) = input;
    let [max_num, max_den] = bounds.map(|(bound, shift)| (bound >> (shift % 64)).max(1));
    // Random bits are mostly huge or tiny, so most lanes are made near a quotient instead.
    let value = |&(bits, kind): &Seed| {
        let quotient = f64::from((bits >> 32) as i32 >> (kind % 32))
            / f64::from(bits as u32 >> (kind % 32) | 1);
        match kind >> 5 {
            0 => f64::from_bits(bits),
            1 => quotient,
            2 => quotient.next_up(),
            3 => quotient / max_den as f64,
            4 => (quotient.round() + 0.5) / max_den as f64,
            5 => bits as i64 as f64 / f64::from(kind % 32 * 2 + 12).exp2(),
            6 => (max_num as f64 + 0.5) / quotient.round(),
            _ => quotient.next_down() / 2.0,
        }
    };
    let values: Vec<f64> = seeds.iter().map(value).collect();
    let singles: Vec<f32> = values.iter().map(|&x| x as f32).collect();
    let rounding = [Rounding::Nearest, Rounding::Down, Rounding::Up][usize::from(options % 3)];
    let approx = Approx::new().max_num(max_num).max_den(max_den).round(rounding);
    let approx = match options >> 6 {
        0 => approx.within_type::<i8>(),
        1 => approx.within_type::<u32>(),
        _ => approx,
    };
    check(&values, |x| best_approx(x, max_den), |xs| best_approx_many(xs, max_den));
    check(&values, |x| approx.best(x), |xs| approx.best_many(xs));
    check(&values, simplest, simplest_many);
    check(&singles, simplest, simplest_many);
});
