//! Any text parses or fails cleanly, prints as it reads, and has the same answers at any precision.

#![no_main]

use libfuzzer_sys::fuzz_target;
use mediant::num_bigint::BigInt;
use mediant::{Approx, Expression, Real, best_approx};

fuzz_target!(|text: &str| {
    if mediant_fuzz::has_long_exponent(text) {
        return;
    }
    let x = match text.parse::<Expression>() {
        Ok(x) => x,
        Err(error) => {
            return assert!(
                error.position().is_none_or(|position| text.is_char_boundary(position))
            );
        }
    };
    let written = x.to_string();
    // A value of very many digits only costs time.
    if written.len() > 10_000 || !x.to_f64().is_ok_and(f64::is_finite) {
        return;
    }
    assert_eq!(written.parse(), Ok(x.clone()));
    let Ok(fine) = Approx::new().max_den(BigInt::ONE << 600).best(&x) else { return };
    if fine.denom().bits() > 100 {
        assert_eq!(best_approx(&x, 1000), best_approx(&fine, 1000));
        assert_eq!(x.terms().next(), fine.terms().next());
        assert_eq!(Approx::new().max_den(BigInt::ONE << 600).best(-&x), Ok(-fine));
    }
});
