//! Trees, continued fractions and error curves on small numbers, each beside a plain loop.

use std::hint::black_box;

use mediant::farey::Farey;
use mediant::stern_brocot::{Direction, Node, Path, calkin_wilf, search};
use mediant::{Approx, ContinuedFraction, Deviation, Number, Rational, Real};
use mediant::{best_approx, every_denominator, fractions_in};

use crate::measure::{Job, Random, each, job, race, table, time};
use crate::plain::{self, Fraction, INFINITY, ZERO};

/// Too many for the processor to learn their branches.
const VALUES: usize = 20_000;
const DEPTH: usize = 17;
const MILLION: u64 = 1_000_000;

/// One input, in the form that each side takes.
struct Value {
    exact: Rational,
    words: Fraction,
}

impl Value {
    fn new(exact: Rational) -> Self {
        let (num, den) = exact.to_parts().expect("parts that fit words");
        Self { exact, words: Fraction { num, den } }
    }
}

pub fn beside_plain_loops() {
    table("Small numbers", "Work | Timed for each | mediant | Plain loop | Ratio");
    let mut random = Random(4);
    let doubles: Vec<f64> = (0..VALUES).map(|_| random.unit()).collect();
    let mut part = || random.word() >> 35 | 1 << 29;
    let fraction = |_| Value::new(Rational::new(part(), part()).expect("a positive denominator"));
    let fractions: Vec<Value> = (0..VALUES).map(fraction).collect();
    traversals();
    relatives(&fractions);
    expansions(&doubles, &fractions);
    approximations(&doubles, &fractions);
    lists();
}

fn row(work: &str, unit: &str, count: usize, ours: Job, plain: Job) {
    let [ours, plain] = race([ours, plain]).map(|seconds| seconds / count as f64);
    println!("| {work} | {unit} | {} | {} | {:.1}× |", time(ours), time(plain), ours / plain);
}

/// A `for` loop, since `for_each` lets some iterators take a shortcut.
#[inline(always)]
fn consume<T, U>(items: impl IntoIterator<Item = T>, read: impl Fn(T) -> U) {
    for item in items {
        black_box(read(item));
    }
}

fn traversals() {
    let depth = || black_box(DEPTH);
    let (width, size) = (1 << DEPTH, (2 << DEPTH) - 1);
    let ours = job(|| consume(Node::ROOT.level(depth()), |node| node.value()));
    row("`level(17)`", "node", width, ours, job(|| plain::level(ZERO, INFINITY, depth())));
    let ours = job(|| consume(Node::ROOT.in_order(depth()), |node| node.value()));
    row("`in_order(17)`", "node", size, ours, job(|| plain::in_order(ZERO, INFINITY, depth())));
    let ours = job(|| consume(Node::ROOT.breadth_first().take(size), |node| node.value()));
    let levels = job(|| (0..=depth()).for_each(|depth| plain::level(ZERO, INFINITY, depth)));
    row("`breadth_first()`, to depth 17", "node", size, ours, levels);
    let ours = job(|| consume(calkin_wilf().take(black_box(size)), |x| x));
    row("`calkin_wilf()`", "fraction", size, ours, job(|| plain::calkin_wilf(black_box(size))));
}

fn relatives(fractions: &[Value]) {
    let row = |work: &str, ours: Job, plain: Job| row(work, "call", VALUES, ours, plain);
    let node = |x: &Value| Node::try_from(&x.exact).expect("a positive value");
    let plain_node = |x: &Value| plain::ancestor(x.words, u64::MAX);
    let nodes: Vec<Node> = fractions.iter().map(node).collect();
    let plain_nodes: Vec<plain::Node> = fractions.iter().map(plain_node).collect();

    let walk = |x: &Value| {
        let nodes = Node::ROOT.walk(&x.exact).expect("a positive value");
        consume(nodes, |node| node.expect("a fraction").value());
    };
    row("`walk` to a fraction", each(fractions, walk), each(fractions, |x| plain::walk(x.words)));
    let walks =
        || fractions.iter().flat_map(|x| Node::ROOT.walk(&x.exact).expect("a positive value"));
    let value = |node: Result<Node, mediant::Error>| node.expect("a fraction").value();
    row(
        "the same under `flat_map`",
        job(|| consume(walks(), value)),
        each(fractions, |x| plain::walk(x.words)),
    );
    let for_each = job(|| walks().for_each(|node| drop(black_box(value(node)))));
    row("the same with `for_each`", for_each, each(fractions, |x| plain::walk(x.words)));
    row("`Node::try_from`", each(fractions, node), each(fractions, plain_node));
    row(
        "`child`",
        each(&nodes, |node| node.child(Direction::Left).value()),
        each(&plain_nodes, |node| node.after(false, 1).value()),
    );
    row(
        "`parent`",
        each(&nodes, |node| node.parent().map(|node| node.value())),
        each(&plain_nodes, |node| node.parent().value()),
    );
    row(
        "`ancestor(40)`",
        each(&nodes, |node| node.ancestor(40u8).map(|node| node.value())),
        each(&plain_nodes, |node| plain::ancestor(node.value(), 40).value()),
    );
    let (other, plain_other) = (&nodes[0], plain_nodes[0].value());
    row(
        "`lowest_common_ancestor`",
        each(&nodes, |node| node.lowest_common_ancestor(other).value()),
        each(&plain_nodes, |node| plain::common_ancestor(node.value(), plain_other).value()),
    );
    row(
        "`search` within 10⁶",
        each(fractions, |x| search(MILLION, MILLION, |probe| *probe > x.exact)),
        each(fractions, |x| plain::search(MILLION, |probe| probe.is_above(x.words))),
    );
}

fn expansions(doubles: &[f64], fractions: &[Value]) {
    let row = |work: &str, ours: Job, plain: Job| row(work, "call", VALUES, ours, plain);
    row(
        "`terms()` of a double",
        each(doubles, |x| consume(x.terms(), Result::unwrap)),
        each(doubles, |&x| plain::terms(Fraction::of_double(x))),
    );
    row(
        "`convergents()` of a double",
        each(doubles, |x| consume(x.terms().convergents(), Result::unwrap)),
        each(doubles, |&x| plain::convergents(Fraction::of_double(x))),
    );
    row(
        "`semiconvergents()` of a fraction",
        each(fractions, |x| consume(x.exact.terms().semiconvergents(), Result::unwrap)),
        each(fractions, |x| plain::semiconvergents(x.words)),
    );
    let term_list = || each(fractions, |x| plain::term_list(x.words));
    row("`Path::try_from`", each(fractions, |x| Path::try_from(&x.exact)), term_list());
    let ours = each(fractions, |x| ContinuedFraction::from(&x.exact));
    row("`ContinuedFraction::from`", ours, term_list());
}

fn approximations(doubles: &[f64], fractions: &[Value]) {
    let row = |work: &str, ours: Job, plain: Job| row(work, "call", VALUES, ours, plain);
    let approx = Approx::new().max_den(MILLION);
    let visit = |fraction: Fraction| _ = black_box(fraction);
    row(
        "`Approx::all` of a fraction, to 10⁶",
        each(fractions, |x| consume(approx.all(&x.exact).expect("a bound"), Result::unwrap)),
        each(fractions, |x| plain::best_approximations(x.words, MILLION, visit)),
    );
    row(
        "`bracket` of a fraction, within 10⁶",
        each(fractions, |x| approx.bracket(&x.exact)),
        each(fractions, |x| plain::bracket(x.words, MILLION)),
    );
    row(
        "`staircase` of a double, to 10⁶",
        each(doubles, |&x| approx.staircase(x)),
        each(doubles, |&x| plain::staircase(Fraction::of_double(x), MILLION)),
    );
    let with_closest = |&x: &f64| (x, Value::new(best_approx(x, MILLION).expect("a bound")));
    let pairs: Vec<(f64, Value)> = doubles.iter().map(with_closest).collect();
    row(
        "`Deviation` from a double, as an `f64`",
        each(&pairs, |(x, closest)| Deviation::new(x, &closest.exact).map(|error| error.to_f64())),
        each(&pairs, |(x, closest)| plain::difference(closest.words, Fraction::of_double(*x))),
    );
    row(
        "the same, as its `log10`",
        each(&pairs, |(x, closest)| Deviation::new(x, &closest.exact).map(|error| error.log10())),
        each(&pairs, |(x, closest)| {
            plain::difference(closest.words, Fraction::of_double(*x)).abs().log10()
        }),
    );
    row(
        "the same, as its `side`",
        each(&pairs, |(x, closest)| Deviation::new(x, &closest.exact).map(|error| error.side())),
        each(&pairs, |(x, closest)| plain::side(closest.words, Fraction::of_double(*x))),
    );
}

fn lists() {
    let nearest = || every_denominator(Number::PI, MILLION).expect("a bound");
    let pi = u128::try_from(
        (best_approx(Number::PI, u64::MAX).expect("a bound") * (1u128 << 64)).round(),
    );
    let pi = pi.expect("66 bits");
    row(
        "`every_denominator` of π, to 10⁶",
        "fraction",
        MILLION as usize,
        job(|| consume(nearest(), |nearest| nearest.expect("a decided item"))),
        job(|| plain::every_denominator(black_box(pi), black_box(MILLION))),
    );
    for (low, high) in [("0.3", "0.5"), ("0.31415", "0.31416")] {
        let work = format!("`fractions_in` from {low} to {high}");
        let [low, high] = [low, high].map(|end| Value::new(end.parse().expect("a decimal")));
        let fractions = || fractions_in(&low.exact..=&high.exact).expect("an interval");
        let ours = job(|| consume(fractions().take(VALUES), Result::unwrap));
        let plain = job(|| plain::fractions_in(black_box(low.words), high.words, VALUES));
        row(&work, "fraction", VALUES, ours, plain);
    }
    let farey = Farey::new(3000).expect("a positive order");
    let count = farey.count(..).expect("a small order") as usize;
    let ours = job(|| consume(black_box(farey), |x| x));
    row(
        "a Farey sequence",
        "fraction",
        count,
        ours,
        job(|| plain::farey(black_box(farey.order()))),
    );
}
