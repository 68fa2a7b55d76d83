//! A message that suggests a spelling or an option is right: following it gives the value meant.

use itertools::Itertools;

use crate::support::run;

#[test]
fn advice_works_when_followed() {
    // What was typed, its input, the advice, what is typed then, and the answer.
    #[rustfmt::skip]
    let cases = [
        ("exact 1920×1080", "", "1920:1080", "exact 1920:1080", "16/9"),
        ("exact 1920x1080", "", "1920*1080", "exact 1920*1080", "2073600"),
        ("exact 1-1/2", "", "spaces around the minus", "exact '1 - 1/2'", "1/2"),
        ("exact log(100)", "", "log10", "exact log10(100)", "2"),
        ("exact ln(8,2)", "", "log_b(x)", "exact log_2(8)", "3"),
        ("exact atan(0,4)", "", "atan(y/x)", "exact atan(0/4)", "0"),
        ("exact 1,5*2.5", "", "points for both", "exact 1.5*2.5", "15/4"),
        ("exact =-2^2", "", "(-a)^b", "exact =(-2)^2", "4"),
        ("exact 1,234", "", "--decimal-comma", "exact 1,234 --decimal-comma", "617/500"),
        ("exact 1,234", "", "--decimal-point", "exact 1,234 --decimal-point", "1234"),
        ("simplest 1.9091-1", "", "--within 0.001", "simplest 1.9091-1 --within 0.001", "10/11"),
        ("simplest 0.707(2)", "", "--within", "simplest 0.707 --within 0.002", "12/17"),
        ("simplest --f64 1.2999999999999998", "", "by 1 (--ulps)", "simplest --f64 1.2999999999999998 --ulps 1", "13/10"),
        ("simplest 1.2999999999999998", "", "by 2 (--ulps)", "simplest 1.2999999999999998 --ulps 2", "13/10"),
        ("approx pi 100", "", "--max-den 100", "approx pi --max-den 100", "311/99"),
        ("common --ratio 0.5 0.7", "", "--within 0", "common --ratio 0.5 0.7 --within 0", "5:7"),
        ("compound 2 --num 2..64:0.125 --den 1", "", "--den 8", "compound 2 --num 16..512 --den 8", "16/8"),
        ("exact", "3-5", "--expressions", "exact --expressions", "-2"),
        ("exact", "1\t1/2", "--column", "exact --column 2", "1/2"),
        ("exact --column x", "id;x\na;563.078", "--decimal-comma", "exact --column x --decimal-comma", "563078"),
        ("exact --column x", "id;x\na;563,078", "--decimal-point", "exact --column x --decimal-point", "563078"),
        ("exact --column x", "id,x\na,\"1,234\"", "--decimal-point", "exact --column x --decimal-point", "1234"),
        ("exact --column x", "x\n1 250\n2 300", "--delimiter space", "exact --column x --delimiter space", "250\n300"),
        ("exact --column 2", "land,2019,2020\nf,5,6", "--header-row 0", "exact --column 2 --header-row 0", "2019\n5"),
    ];
    for (typed, input, advice, followed, answer) in cases {
        let first = run(typed, input).says(advice);
        assert!(first.stderr.lines().all_unique(), "{typed}: {}", first.stderr);
        let second = run(followed, input).answers(answer);
        assert!(!second.stderr.contains(advice), "{followed}: {}", second.stderr);
    }
}

#[test]
fn a_note_is_given_once_a_run() {
    for (arguments, input) in [
        ("exact 1-1/2 2-1/4", ""),
        ("simplest 1.5-1 2.5-1", ""),
        ("identify 0.4285714285 0.8571428571 0.6666666666", ""),
        ("exact", "(1.5)\n(2.5)\n3-"),
        ("exact --column x", "id;x\na;1.234\nb;5.678"),
    ] {
        assert_eq!(run(arguments, input).stderr.lines().count(), 1, "{arguments}");
    }
}
