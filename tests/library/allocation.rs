//! Word-sized work stays in machine words.

use std::hint::black_box;

use mediant::farey::Farey;
use mediant::stern_brocot::{Node, calkin_wilf, search};
use mediant::{Approx, Rational, Real, Rounding, best_approx, fit, rationalize, simplest};

use crate::support::*;

#[track_caller]
fn allocates_nothing<T>(work: impl FnOnce() -> T) {
    assert_eq!(allocation_counter::measure(|| drop(black_box(work()))).count_total, 0);
}

#[test]
fn arithmetic() {
    let (a, b) = (r("-1000000007/998244353"), r("123456789/2147483648"));
    allocates_nothing(|| [&a + &b, &a - 1, &a * &b, &a / &b, &a % &b, a.floor(), -&a, a.recip()]);
    allocates_nothing(|| (a < b, a.to_f64(), Rational::new(6, -4), Rational::try_from(0.1)));
}

#[test]
fn questions_about_doubles() {
    // The last three have denominators past a word.
    for x in [0.0, 0.1, -123.456, 1e-5, -1e-12, 1e-300] {
        allocates_nothing(|| (best_approx(x, 1000), best_approx(x, u64::MAX), fit::<i32>(x)));
        allocates_nothing(|| Approx::new().max_num(1000).max_den(99).round(Rounding::Up).best(x));
    }
    for x in [0.0, 0.1, -123.456, 1e-5, -1e-12] {
        allocates_nothing(|| (simplest(x), simplest(x as f32)));
        allocates_nothing(|| (rationalize(x), rationalize(x as f32), rationalize(x + 1.0 / 7.0)));
    }
}

#[test]
fn questions_about_small_fractions() {
    let x = r("-1000000007/998244353");
    allocates_nothing(|| (best_approx(&x, 1000), Approx::new().max_num(50).bracket(&x)));
    allocates_nothing(|| Farey::new(100).unwrap().iter().count());
}

#[test]
fn trees_terms_and_lists_of_small_numbers() {
    let x = r("1000000007/998244353");
    let node = Node::try_from(&x).unwrap();
    allocates_nothing(|| (node.level(9).count(), node.in_order(9).count()));
    allocates_nothing(|| (node.breadth_first().nth(999), calkin_wilf().nth(999)));
    allocates_nothing(|| (node.parent(), node.ancestor(9), node.depth(), node.bounds()));
    allocates_nothing(|| node.lowest_common_ancestor(&Node::try_from(r("65/64")).unwrap()));
    allocates_nothing(|| (Node::ROOT.walk(&x).unwrap().count(), search(999, 999, |y| *y > x)));
    allocates_nothing(|| (x.terms().count(), (-0.3).terms().convergents().for_each(drop)));
    allocates_nothing(|| Approx::new().max_den(1_000_000).all(&x).unwrap().count());
}

#[test]
fn a_lopsided_product_needs_a_few_copies_of_its_result() {
    let [long, short] = [8_000_000, 20_000].map(|bits| Rational::from(random_bits(1, bits)));
    let peak = allocation_counter::measure(|| drop(black_box(&long * &short))).bytes_max;
    assert!(peak < 6_000_000, "{peak}");
}

#[test]
fn a_period_past_the_limit_is_refused_before_it_is_stored() {
    let text = format!("[({}2)]", "1,".repeat(mediant::limits::MAX_PERIOD_TERMS));
    let refusal =
        || assert_eq!(kind(text.parse::<mediant::Number>()), mediant::ErrorKind::LimitExceeded);
    assert!(allocation_counter::measure(refusal).bytes_max < 1000);
}

#[test]
fn parsed_terms_take_a_few_bytes_each() {
    for term in ["1,", "-3,3,"] {
        let text = format!("[0;{}5]", term.repeat(100_000));
        let parse = || drop(text.parse::<mediant::ContinuedFraction>().unwrap());
        assert!(allocation_counter::measure(parse).bytes_max < 8 * text.len() as u64);
    }
}
