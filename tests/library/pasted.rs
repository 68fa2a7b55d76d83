//! Formulas as other programs write them.

use mediant::syntax::Note;
use mediant::{Expression, Given};

use crate::support::*;

#[test]
fn a_pasted_formula_is_the_plain_one() {
    #[rustfmt::skip]
    let pairs = [
        (r"\sqrt{2}", "sqrt(2)"), (r"$\frac{1+\sqrt{5}}{2}$", "phi"), (r"\sqrt[3]{2}", "2^(1/3)"),
        ("2^{1/12}", "2^(1/12)"), (r"2\cdot\pi", "tau"), (r"\frac\pi4", "pi/4"), (r"\log_2(3)", "ln(3)/ln(2)"),
        (r"\sin\left(1\right)", "sin(1)"), ("math.sqrt(2)*np.pi", "sqrt(2)*pi"), ("Math.PI/4", "pi/4"),
        ("pow(2,0.5)", "sqrt(2)"), ("=PI()/4", "pi/4"), ("POWER(2;0.5)", "sqrt(2)"), ("sin(30deg)", "1/2"),
        ("2 pi", "tau"), ("π²", "pi^2"), ("∛2", "2^(1/3)"), ("log_3(81)", "4"),
        ("sinh(1)", "(e-1/e)/2"), ("cosh(-2)", "(e^2+e^-2)/2"), ("tanh(1/3)", "(exp(2/3)-1)/(exp(2/3)+1)"),
        ("tanh(-50)", "(exp(-100)-1)/(exp(-100)+1)"), ("cot(1)", "1/tan(1)"), ("cot(pi/2)", "0"),
        ("sec(1)", "1/cos(1)"), ("csc(30°)", "2"),
    ];
    for (pasted, plain) in pairs {
        let value = formula(pasted);
        assert_eq!(format!("{value:.80}"), format!("{:.80}", formula(plain)), "{pasted}");
        assert_eq!(value.to_string().parse(), Ok(value));
    }
}

#[test]
fn a_formula_with_two_meanings_is_refused() {
    for text in
        ["atan(3,4)", "ln(8,2)", "log(8,2)", "1,5*2.5", "=-2^2", "=2^3^2", "cot(0)", "1920x1080"]
    {
        assert!(text.parse::<Given>().is_err(), "{text}");
    }
    assert!("atan(3,4)".parse::<Expression>().is_err());
}

#[test]
fn a_seldom_meant_reading_is_noted() {
    for (text, expected) in [
        ("1920×1080", Some(Note::SizeAsProduct)),
        ("99-032", Some(Note::CodeAsDifference)),
        ("11.520(12)", Some(Note::BracketsAsPeriod)),
        ("sqrt(2,25)", Some(Note::CommaAsDecimal)),
        ("1920*1080", None),
        ("99 - 32", None),
        ("0.(3)", None),
    ] {
        let notes: Vec<Note> = text.parse::<Given>().unwrap().notes().collect();
        assert_eq!(notes, Vec::from_iter(expected), "{text}");
    }
}

#[test]
fn a_hostile_formula_is_answered_or_refused() {
    let tiny = formula("exp(-2e7)");
    assert_eq!(mediant::Real::terms(&tiny).next(), Some(Ok(0.into())));
    let roots = formula("(((sin(1)-sin(1))^(1/23))^(1/23))^(1/23)");
    assert_eq!(mediant::best_approx(&roots, 1000), Ok(0.into()));
    assert_eq!(kind(mediant::best_approx(&roots, 1_000_000)), mediant::ErrorKind::Undecided);
}
