//! Any text parses or fails cleanly, prints as it reads, and can be asked every question.

#![no_main]

use libfuzzer_sys::fuzz_target;
use mediant::farey::Farey;
use mediant::{Approx, Digits, Number, Rational, Real};

fuzz_target!(|text: &str| {
    if mediant_fuzz::has_long_exponent(text) {
        return;
    }
    let number = match text.parse::<Number>() {
        Ok(number) => number,
        Err(error) => {
            assert!(error.position().is_none_or(|position| text.is_char_boundary(position)));
            return assert!(text.parse::<Rational>().is_err());
        }
    };
    assert_eq!(number.to_string().parse(), Ok(number.clone()));
    if let Ok(digits) = text.parse::<Digits>() {
        let x = digits.value();
        assert_eq!(number.as_rational(), Some(x));
        assert_eq!((x.to_mixed().parse(), x.to_latex().parse()), (Ok(x.clone()), Ok(x.clone())));
        assert!(mediant::simplest(&digits).unwrap().cmp_simplicity(x).is_le());
    }
    if let Ok(double) = text.parse::<f64>() {
        assert_eq!(number.to_f64(), double);
    }

    let approx = Approx::new().max_den(1000);
    let best = approx.best(&number).unwrap();
    assert_eq!(approx.all(&number).unwrap().last(), Some(Ok(best.clone())));
    assert_eq!(mediant::best_approx(-number.clone(), 1000), Ok(-best));
    let convergent = approx.convergent(&number).unwrap();
    assert!(number.terms().convergents().take(20).any(|found| found.unwrap() == convergent));
    Farey::new(u64::MAX).unwrap().neighbors(&number).unwrap();
});
