//! How fast `rationalize` is, and how often it finds the fraction that was meant.

use mediant::{Digits, Error, Rational, Real, Rounded, best_approx, rationalize, simplest};

use crate::measure::{Random, each, race, table, time};

const TRIES: usize = 10_000;

enum Input {
    Typed(Digits),
    Double(f64),
}

/// An input, and the fraction that it was made from.
struct Case {
    input: Input,
    meant: Rational,
}

pub fn run() {
    speed();
    recovery();
}

fn speed() {
    table("Rationalize", "Input | `rationalize` | `simplest` | Ratio");
    let mut random = Random(8);
    let mut row = |name: &str, draw: fn(&mut Random) -> f64| {
        let values: Vec<f64> = (0..5 * TRIES).map(|_| draw(&mut random)).collect();
        let [ours, other] =
            race([each(&values, |&x| rationalize(x)), each(&values, |&x| simplest(x))])
                .map(|seconds| seconds / values.len() as f64);
        println!("| {name} | {} | {} | {:.1}× |", time(ours), time(other), ours / other);
    };
    row("uniform", Random::unit);
    row("log-uniform", |random| 10f64.powf(12.0 * random.unit() - 6.0));
    row("prices", |random| price(random).to_f64());
    row("quotients", |random| fraction(random, 1000).to_f64());
}

/// Up to 4, with a denominator of at least 2 before it is reduced.
fn fraction(random: &mut Random, max_den: u64) -> Rational {
    let den = 2 + random.word() % (max_den - 1);
    Rational::from(1 + random.word() % (4 * den)) / den
}

fn price(random: &mut Random) -> Rational {
    Rational::from(1 + random.word() % 100_000) / 100
}

fn typed(meant: Rational, shown: &Rational, places: usize) -> Case {
    Case { input: Input::Typed(format!("{shown:.places$}").parse().expect("a decimal")), meant }
}

fn recovery() {
    table(
        "The share recovered",
        "Input | `rationalize` | exact | `simplest` | `best_approx` at 10⁶",
    );
    let mut random = Random(9);
    let mut totals: Vec<[f64; 4]> = Vec::new();
    let mut row = |name: &str, draw: &dyn Fn(&mut Random) -> Case| {
        let mut shares = [0.0; 4];
        for Case { input, meant } in (0..TRIES).map(|_| draw(&mut random)) {
            let answers = match &input {
                Input::Typed(digits) => answers(digits, Ok(digits.value().clone())),
                Input::Double(x) => answers(x, Rational::try_from(*x)),
            };
            for (share, answer) in shares.iter_mut().zip(answers) {
                *share += f64::from(answer.as_ref() == Ok(&meant)) / TRIES as f64;
            }
        }
        print_shares(name, shares);
        totals.push(shares);
    };
    for (places, max_den) in [(2, 8), (3, 16), (4, 40), (6, 400), (9, 10_000)] {
        row(&format!("denominators to {max_den}, rounded to {places} places"), &|random| {
            let meant = fraction(random, max_den);
            typed(meant.clone(), &meant, places)
        });
    }
    for (places, max_den) in [(3, 16), (6, 400)] {
        row(&format!("denominators to {max_den}, cut off at {places} places"), &|random| {
            let (meant, scale) = (fraction(random, max_den), 10u64.pow(places as u32));
            typed(meant.clone(), &((meant * scale).floor() / scale), places)
        });
    }
    row("denominators to 100, rounded to 3 places", &|random| {
        let meant = fraction(random, 100);
        typed(meant.clone(), &meant, 3)
    });
    for (name, places) in [
        ("prices", 2),
        ("exact measurements to 3 places", 3),
        ("exact measurements to 6 places", 6),
    ] {
        row(name, &|random| {
            let meant =
                Rational::from(1 + random.word() % 10u64.pow(places + 3)) / 10u64.pow(places);
            typed(meant.clone(), &meant, places as usize)
        });
    }
    row("one division in doubles, denominators to 10⁶", &|random| {
        let meant = fraction(random, 1_000_000);
        Case { input: Input::Double(meant.to_f64()), meant }
    });
    row("sums of ten prices in doubles", &|random| {
        let prices: Vec<Rational> = (0..10).map(|_| price(random)).collect();
        Case {
            input: Input::Double(prices.iter().map(Rational::to_f64).sum()),
            meant: prices.iter().sum(),
        }
    });
    row("products of three fractions in doubles, denominators to 30", &|random| {
        let factors: Vec<Rational> = (0..3).map(|_| fraction(random, 30)).collect();
        let product = factors.iter().map(Rational::to_f64).product();
        Case { input: Input::Double(product), meant: factors.iter().product() }
    });
    row("widened `f32`s, denominators to 400", &|random| {
        let meant = fraction(random, 400);
        Case { input: Input::Double(meant.to_f32().into()), meant }
    });
    let mean =
        |column: usize| totals.iter().map(|row| row[column]).sum::<f64>() / totals.len() as f64;
    print_shares("the mean of these", [0, 1, 2, 3].map(mean));
}

fn answers(x: impl Real + Rounded, exact: Result<Rational, Error>) -> [Result<Rational, Error>; 4] {
    [rationalize(&x), exact, simplest(&x), best_approx(&x, 1_000_000)]
}

fn print_shares(name: &str, shares: [f64; 4]) {
    println!("| {name} | {} |", shares.map(|share| format!("{:.0}%", 100.0 * share)).join(" | "));
}
