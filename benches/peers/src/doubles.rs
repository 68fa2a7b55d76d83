//! From doubles to fractions.

use malachite_nz::natural::Natural;
use malachite_q::Rational as Malachite;
use malachite_q::rational::arithmetic::traits::Approximate;
use mediant::num_rational::Ratio;
use mediant::{Approx, Rational, Rounding, best_approx, best_approx_many};

use crate::c_peers::av_d2q;
use crate::measure::{Random, each, job, race, table, time};

/// Too many for the branch predictor to learn.
const COUNT: usize = 50_000;

/// dashu steps one mediant at a time, which takes minutes where a term is huge.
const DASHU_COUNT: usize = 200;

struct Sample {
    name: &'static str,
    values: Vec<f64>,
}

fn samples() -> [Sample; 3] {
    let sample = |name: &'static str, draw: fn(&mut Random) -> f64| {
        let mut random = Random(1);
        Sample { name, values: (0..COUNT).map(|_| draw(&mut random)).collect() }
    };
    [
        sample("uniform", Random::unit),
        sample("log-uniform", |random| {
            10f64.powf(12.0 * random.unit() - 6.0).copysign(random.unit() - 0.5)
        }),
        sample("prices", |random| (random.word() % 100_000 + 1) as f64 / 100.0),
    ]
}

fn per_value(seconds: f64) -> String {
    time(seconds / COUNT as f64)
}

/// The share of answers further from their value than `closest` is. No answer counts as further.
fn not_closest(
    values: &[f64],
    closest: impl Fn(f64) -> Rational,
    peer: impl Fn(f64) -> Option<Rational>,
) -> String {
    let is_further = |x: f64| {
        let distance = |answer: Rational| (answer - Rational::try_from(x).expect("finite")).abs();
        peer(x).is_none_or(|answer| distance(answer) > distance(closest(x)))
    };
    let count = values.iter().filter(|&&x| is_further(x)).count();
    format!("{:.1}%", 100.0 * count as f64 / values.len() as f64)
}

fn reparse(answer: impl ToString) -> Option<Rational> {
    answer.to_string().parse().ok()
}

fn ffmpeg(x: f64, max: i32) -> Option<Rational> {
    let answer = av_d2q(x, max);
    Rational::new(answer.num, answer.den).ok()
}

pub fn closest() {
    table(
        "Closest fraction: time per value (share not closest)",
        "Input | Bound | `best_approx` | `best_approx_many` | malachite | single | batch | dashu | av_d2q",
    );
    for Sample { name, values } in samples() {
        for bound in [1000, 1_000_000, i32::MAX] {
            let max_den = bound as u64;
            let (natural, ubig) = (Natural::from(max_den), max_den.into());
            let malachite = |x: f64| Malachite::try_from(x).expect("finite").approximate(&natural);
            let dashu =
                |x: f64| dashu_ratio::RBig::try_from(x).expect("finite").nearest(&ubig).value();
            let [single, batch, of_malachite, of_ffmpeg] = race([
                each(&values, |&x| best_approx(x, max_den)),
                job(|| best_approx_many(&values, max_den)),
                each(&values, |&x| malachite(x)),
                each(&values, |&x| av_d2q(x, bound)),
            ]);
            let ours = |x: f64| best_approx(x, max_den).expect("finite");
            assert!(
                best_approx_many(&values, max_den)
                    .expect("finite")
                    .into_iter()
                    .eq(values.iter().map(|&x| ours(x)))
            );
            assert!(values.iter().all(|&x| {
                reparse(malachite(x)).is_some_and(|theirs| !is_closer(x, &theirs, &ours(x)))
            }));

            let few = &values[..DASHU_COUNT];
            let of_dashu = if name == "prices" && bound == i32::MAX {
                "not run".into()
            } else {
                let [seconds] = race([each(few, |&x| dashu(x))]);
                format!(
                    "{} ({})",
                    time(seconds / few.len() as f64),
                    not_closest(few, ours, |x| reparse(dashu(x)))
                )
            };
            // av_d2q bounds the numerator too, so it is judged within both bounds.
            let both = mediant::Approx::new().max_num(bound).max_den(bound);
            println!(
                "| {name} | {bound} | {} | {} | {} ({}) | {:.1}× | {:.0}× | {of_dashu} | {} ({}) |",
                per_value(single),
                per_value(batch),
                per_value(of_malachite),
                not_closest(&values, ours, |x| reparse(malachite(x))),
                of_malachite / single,
                of_malachite / batch,
                per_value(of_ffmpeg),
                not_closest(&values, |x| both.best(x).expect("finite"), |x| ffmpeg(x, bound)),
            );
        }
    }
}

fn is_closer(x: f64, a: &Rational, b: &Rational) -> bool {
    let x = Rational::try_from(x).expect("finite");
    (a - &x).abs() < (b - &x).abs()
}

pub fn simplest() {
    table(
        "Simplest fraction for a double: time per value",
        "Input | `simplest` | `simplest_many` | malachite | single | batch",
    );
    for Sample { name, values } in samples() {
        let malachite = |x: f64| Malachite::try_from_float_simplest(x).expect("finite");
        assert!(values.iter().all(|&x| reparse(malachite(x)) == mediant::simplest(x).ok()));
        let [ours, batch, theirs] = race([
            each(&values, |&x| mediant::simplest(x)),
            job(|| mediant::simplest_many(&values)),
            each(&values, |&x| malachite(x)),
        ]);
        let times = [ours, batch, theirs].map(per_value).join(" | ");
        println!("| {name} | {times} | {:.1}× | {:.0}× |", theirs / ours, theirs / batch);
    }
}

pub fn fit() {
    table(
        "Fitting `i32`: time per value (share not closest)",
        "Input | `fit` | av_d2q | ratio | num-rational | ratio",
    );
    for Sample { name, values } in samples() {
        let [ours, of_ffmpeg, of_num] = race([
            each(&values, |&x| mediant::fit::<i32>(x)),
            each(&values, |&x| av_d2q(x, i32::MAX)),
            each(&values, |&x| Ratio::<i32>::approximate_float(x)),
        ]);
        let closest =
            |x: f64| mediant::fit::<i32>(x).and_then(Rational::try_from).expect("within i32");
        println!(
            "| {name} | {} | {} ({}) | {:.1}× | {} ({}) | {:.1}× |",
            per_value(ours),
            per_value(of_ffmpeg),
            not_closest(&values, closest, |x| ffmpeg(x, i32::MAX)),
            of_ffmpeg / ours,
            per_value(of_num),
            not_closest(&values, closest, |x| Ratio::<i32>::approximate_float(x)?.try_into().ok()),
            of_num / ours,
        );
    }
}

pub fn batches() {
    table(
        "Batches with both bounds: time per value, and the single call's over it",
        "Input | `fit_many::<i32>` | `fit_into` for `i32`, rounding down | `best_many` within 1023/4095, rounding up",
    );
    let down = Approx::new().within_type::<i32>().round(Rounding::Down);
    let up = Approx::new().max_num(1023).max_den(4095).round(Rounding::Up);
    for Sample { name, values } in samples() {
        let (mut nums, mut dens) = (vec![0_i32; COUNT], vec![0; COUNT]);
        let within: Vec<f64> = values.iter().map(|x| x % 1023.0).collect();
        let cells = [
            race([
                job(|| mediant::fit_many::<i32>(&values)),
                each(&values, |&x| mediant::fit::<i32>(x)),
            ]),
            race([
                job(|| down.fit_into(&values, &mut nums, &mut dens)),
                each(&values, |&x| down.best(x)),
            ]),
            race([job(|| up.best_many(&within)), each(&within, |&x| up.best(x))]),
        ];
        let cells =
            cells.map(|[batch, single]| format!("{} ({:.1}×)", per_value(batch), single / batch));
        println!("| {name} | {} |", cells.join(" | "));
    }
}
