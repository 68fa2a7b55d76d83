//! In every style, any text is read or fails cleanly, and styles differ only where they must.

#![no_main]

use libfuzzer_sys::fuzz_target;
use mediant::syntax::Separators::*;
use mediant::syntax::{Style, Typed};
use mediant::{ErrorKind, Number, simplest};

fuzz_target!(|text: &str| {
    if mediant_fuzz::has_long_exponent(text) {
        return;
    }
    let value = |typed: Typed| typed.digits().cloned().ok_or_else(|| typed.exact());
    let unknown = Style::new().accounting().read(text).ok().map(value);
    for separators in [Unknown, DecimalPoint, DecimalComma, GroupingPoint, Mixed, NoCommas] {
        let style = Style::new().accounting().separators(separators);
        match style.read(text) {
            Err(error) => {
                assert!(error.position().is_none_or(|position| text.is_char_boundary(position)));
                assert!(
                    error.kind() == ErrorKind::InvalidArgument || style.check(text) == Err(error)
                );
            }
            Ok(typed) => {
                assert_eq!(style.check(text), Ok(()));
                assert!(typed.digits().is_none_or(|digits| simplest(digits).is_ok()));
                // Only a grouping point changes what could be read without a style.
                let read = Some(value(typed));
                assert!(unknown.is_none() || separators == GroupingPoint || read == unknown);
            }
        }
    }
    if let Ok(number) = text.parse::<Number>() {
        assert_eq!(
            Style::new().accounting().read(text).and_then(|typed| typed.exact()),
            Ok(number.into())
        );
    }
});
