//! Arithmetic and expansion.

use malachite_q::Rational as Malachite;
use malachite_q::rational::conversion::traits::ContinuedFraction as _;
use mediant::num_rational::Ratio;
use mediant::{ContinuedFraction, Rational};

use crate::c_peers::Fmpq;
use crate::measure::{Random, each, job, race, table, time};

pub fn add() {
    const COUNT: usize = 50_000;
    fn pairs<T: std::str::FromStr>() -> Vec<[T; 2]> {
        let mut random = Random(2);
        let mut part = || random.word() >> 34 | 1 << 29;
        (0..COUNT)
            .map(|_| {
                [(); 2].map(|()| format!("{}/{}", part(), part()).parse().ok().expect("a fraction"))
            })
            .collect()
    }
    let (ours, malachite) = (pairs::<Rational>(), pairs::<Malachite>());
    let (dashu, num) = (pairs::<dashu_ratio::RBig>(), pairs::<Ratio<i64>>());
    let times = race([
        each(&ours, |[a, b]| a + b),
        each(&malachite, |[a, b]| a + b),
        each(&dashu, |[a, b]| a + b),
        each(&num, |[a, b]| a + b),
    ]);
    let cells = times
        .map(|seconds| format!("{} ({:.1}×)", time(seconds / COUNT as f64), seconds / times[0]));
    table("Adding fractions with 30-bit parts", "mediant | malachite | dashu | `Ratio<i64>`");
    println!("| {} |", cells.join(" | "));
}

pub fn expand() {
    table(
        "Expanding a random fraction",
        "Digits | mediant | FLINT | mediant/FLINT | malachite | rebuilding | closest | simplest",
    );
    for digits in [10_000, 100_000, 1_000_000] {
        let mut random = Random(3);
        let x: Rational = format!("{}/{}", random.digits(digits), random.digits(digits))
            .parse()
            .expect("a fraction");
        let (text, expansion) = (x.to_string(), ContinuedFraction::from(&x));
        let flint = Fmpq::parse(&text);
        assert_eq!(flint.expand(), expansion.len());

        // The bound and the tolerance have a tenth of the digits.
        let bound: Rational = random.digits(digits / 10).parse().expect("an integer");
        let (approx, tolerance) = (mediant::Approx::new().max_den(bound.numer()), bound.recip());
        let [ours, of_flint, rebuilding, closest, simplest] = race([
            job(|| ContinuedFraction::from(&x)),
            job(|| flint.expand()),
            job(|| expansion.to_rational()),
            job(|| approx.best(&x)),
            job(|| mediant::simplest_within(&x, &tolerance)),
        ]);
        let of_malachite = if digits <= 100_000 {
            let x: Malachite = text.parse().expect("a fraction");
            time(race([job(|| (&x).continued_fraction().1.count())])[0])
        } else {
            "not run".into()
        };
        let cells = [rebuilding, closest, simplest].map(time).join(" | ");
        println!(
            "| {digits} | {} | {} | {:.2} | {of_malachite} | {cells} |",
            time(ours),
            time(of_flint),
            ours / of_flint
        );
    }
}
