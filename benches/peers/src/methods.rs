//! Short methods on small values, beside `Ratio<i64>`.

use mediant::Rational;
use mediant::num_rational::Ratio;
use num_traits::{Signed, ToPrimitive};

use crate::measure::{Random, each, race, table, time};

const COUNT: usize = 20_000;

pub fn on_small_values() {
    let mut random = Random(5);
    let mut part = || 1 + (random.word() >> 50) as i64;
    let parts: Vec<[i64; 4]> =
        (0..COUNT).map(|_| [part() * 2 - 16_385, part(), part(), part()]).collect();
    let new = |num: i64, den: i64| Rational::new(num, den).expect("a positive denominator");
    let ours: Vec<[Rational; 2]> =
        parts.iter().map(|&[p, q, r, s]| [new(p, q), new(r, s)]).collect();
    let theirs: Vec<[Ratio<i64>; 2]> =
        parts.iter().map(|&[p, q, r, s]| [Ratio::new(p, q), Ratio::new(r, s)]).collect();

    table("Small values", "Method | mediant | `Ratio<i64>`'s time over ours");
    let print = |name: &str, [ours, theirs]: [f64; 2]| {
        println!("| `{name}` | {} | {:.2}× |", time(ours / COUNT as f64), theirs / ours)
    };
    macro_rules! row {
        ($name:literal, $pair:pat => $both:expr) => { row!($name, $pair => $both, $both) };
        ($name:literal, $pair:pat => $ours:expr, $theirs:expr) => {
            print($name, race([each(&ours, |$pair| $ours), each(&theirs, |$pair| $theirs)]))
        };
    }
    print(
        "new",
        race([each(&parts, |&[p, q, ..]| new(p, q)), each(&parts, |&[p, q, ..]| Ratio::new(p, q))]),
    );
    row!("+", [a, b] => a + b);
    row!("*", [a, b] => a * b);
    row!("/", [a, b] => a / b);
    row!("%", [a, b] => a % b);
    row!("* 3", [a, _] => a * 3);
    row!("<", [a, b] => a < b);
    row!("neg", [a, _] => -a);
    row!("abs", [a, _] => a.abs());
    row!("signum", [a, _] => a.signum());
    row!("recip", [a, _] => a.recip());
    row!("pow(3)", [a, _] => a.pow(3));
    row!("floor", [a, _] => a.floor());
    row!("ceil", [a, _] => a.ceil());
    row!("round", [a, _] => a.round_ties_away(), a.round());
    row!("trunc", [a, _] => a.trunc());
    row!("fract", [a, _] => a.fract());
    row!("to_i64", [a, _] => a.to_i64());
    row!("to_f64", [a, _] => a.to_f64());
    row!("mediant", [a, b] => a.mediant(b), Ratio::new(a.numer() + b.numer(), a.denom() + b.denom()));
}
