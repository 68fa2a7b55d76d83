//! The figures that need no peer. Arguments pick sections: `farey`, `toolkit`, `worst`, `rationalize`,
//! `terms`, `formulas`, `identify`, `noise` (some minutes), `common`, `compound`, `chains`.

mod errors;
mod measure;
mod naming;
mod plain;
mod rationalize;
mod searches;
mod toolkit;

use measure::{Random, is_wanted, job, race, table, time};
use mediant::farey::Farey;
use mediant::{ContinuedFraction, Expression, Number, Rational, Real, best_approx};

fn main() {
    let sections: [(&str, fn()); 11] = [
        ("farey", farey),
        ("toolkit", toolkit::beside_plain_loops),
        ("worst", errors::worst_case),
        ("rationalize", rationalize::run),
        ("terms", terms),
        ("formulas", formulas),
        ("identify", naming::doubles),
        ("noise", naming::digits),
        ("common", searches::common),
        ("compound", searches::compound),
        ("chains", searches::chains),
    ];
    sections.into_iter().filter(|(name, _)| is_wanted(name)).for_each(|(_, run)| run());
}

fn farey() {
    let of_order = |power: u32| Farey::new(10u64.pow(power)).expect("a positive order");
    table("Farey sequences", "Job | Time | Ratio");
    let lengths = race([9, 10, 11, 12].map(|power| job(move || of_order(power).count(..))));
    for (power, pair) in (10..).zip(lengths.windows(2)) {
        println!(
            "| length at order 1e{power} | {} | {:.1}× the time at 1e{} |",
            time(pair[1]),
            pair[1] / pair[0],
            power - 1
        );
    }
    // Beside 1/2 lies a wide gap, where the first guess is worst.
    let half = of_order(9).rank(0.5).expect("a small order");
    let [typical, worst] =
        race([half / 1000 * 777, half + 1].map(|rank| job(move || of_order(9).nth(rank))));
    println!(
        "| the term of a given rank, at order 1e9 | {} | |\n\
         | the term just after 1/2 by its rank, at order 1e9, where the first guess is worst | {} | |",
        time(typical),
        time(worst)
    );
}

fn terms() {
    let mut random = Random(5);
    let text = format!("{}/{}", random.digits(1_000_000), random.digits(1_000_000));
    let x: Rational = text.parse().expect("a fraction");
    let times = race([
        job(|| text.parse::<Rational>()),
        job(|| x.terms().take(10).count()),
        job(|| ContinuedFraction::from(&x)),
        job(|| Number::PI.terms().take(500_000).count()),
    ]);
    table(
        "A million digits",
        "Parse and reduce | First ten terms | All terms | 500,000 terms of π",
    );
    println!("| {} |", times.map(time).join(" | "));
}

fn formulas() {
    table("Parsing a formula, and its closest fraction within 1e6", "Formula | Time");
    for text in [
        "125e6/(16*57871)",
        "1.047/pi",
        "2^(251/1200)",
        "log2(3/2)",
        "sin(sqrt(2))+ln(pi)",
        "acos(1/3)",
    ] {
        let [seconds] = race([job(|| best_approx(text.parse::<Expression>()?, 1_000_000))]);
        println!("| `{text}` | {} |", time(seconds));
    }
}
