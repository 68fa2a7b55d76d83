//! Any text parses as terms or fails cleanly, and the terms survive a trip through their value.

#![no_main]

use libfuzzer_sys::fuzz_target;
use mediant::continued_fraction::Periodic;
use mediant::{ContinuedFraction, Rational, Real};

fuzz_target!(|inside: &str| {
    let text = format!("[{inside}]");
    if let Ok(expansion) = text.parse::<ContinuedFraction>() {
        let value = expansion.to_rational();
        assert_eq!(text.parse(), Ok(value.clone()));
        assert_eq!(ContinuedFraction::from(&value), expansion);
        assert_eq!(expansion.to_string().parse(), Ok(expansion));
        let nearest: Vec<_> = value.terms().nearest().map(Result::unwrap).collect();
        assert_eq!(format!("{nearest:?}").parse::<Rational>(), Ok(value));
    }
    if let Ok(expansion) = text.parse::<Periodic>() {
        let value = expansion.to_quadratic();
        assert_eq!(value.to_periodic(expansion.period().len()).as_ref(), Ok(&expansion));
        assert_eq!(value.to_string().parse(), Ok(value));
        assert_eq!(expansion.to_string().parse(), Ok(expansion));
    }
});
