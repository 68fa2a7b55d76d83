use itertools::{Itertools, iproduct};
use mediant::num_bigint::{BigInt, BigUint};
use mediant::stern_brocot::Direction::{Left, Right};
use mediant::stern_brocot::*;
use mediant::{Bracket, ContinuedFraction, ErrorKind, Number, Rational, Real};
use proptest::prelude::*;

use crate::naive;
use crate::support::*;

struct Visit {
    value: Rational,
    bounds: Bracket,
    steps: Vec<Direction>,
}

/// One mediant at a time.
fn descend(x: &Rational) -> Vec<Visit> {
    let (mut lower, mut upper, mut steps, mut visits) = ((0, 1), (1, 0), Vec::new(), Vec::new());
    loop {
        let mediant = (lower.0 + upper.0, lower.1 + upper.1);
        let value = ratio(mediant.0, mediant.1);
        let bounds = Bracket {
            lower: Some(ratio(lower.0, lower.1)),
            upper: Rational::new(upper.0, upper.1).ok(),
        };
        visits.push(Visit { value: value.clone(), bounds, steps: steps.clone() });
        if value == *x {
            return visits;
        }
        steps.push(if value < *x { Right } else { Left });
        *if value < *x { &mut lower } else { &mut upper } = mediant;
    }
}

fn positives(most: i64) -> Vec<Rational> {
    small_fractions(most).into_iter().filter(Rational::is_positive).collect()
}

fn node(x: &Rational) -> Node {
    Node::try_from(x).unwrap()
}

fn values(nodes: impl IntoIterator<Item = Node>) -> Vec<Rational> {
    nodes.into_iter().map(|node| node.value()).collect()
}

#[test]
fn all_small_nodes_against_single_mediants() {
    for x in positives(25) {
        let (visits, node) = (descend(&x), node(&x));
        let last = visits.last().unwrap();
        assert_eq!(
            (node.value(), node.bounds(), node.depth()),
            (x.clone(), last.bounds.clone(), last.steps.len().into())
        );
        assert_eq!(node.path().steps().collect_vec(), last.steps);
        assert_eq!(node.path(), last.steps.iter().copied().collect());
        assert_eq!(
            node.parent().map(|parent| parent.value()),
            visits.iter().rev().nth(1).map(|visit| visit.value.clone())
        );
        assert_eq!(
            [Left, Right].map(|way| node.child(way).parent()),
            [Some(node.clone()), Some(node.clone())]
        );
        assert!(node.child(Left).value() < x && x < node.child(Right).value());

        let on_the_way = visits.iter().map(|visit| visit.value.clone()).collect_vec();
        assert_eq!(values((0usize..).map_while(|depth| node.ancestor(depth))), on_the_way);
        assert_eq!(values(all_ok(Node::ROOT.walk(&x).unwrap())), on_the_way);
        let is_turn =
            |depth: usize| depth == 0 || last.steps.get(depth) != last.steps.get(depth - 1);
        let turns = on_the_way
            .iter()
            .enumerate()
            .filter(|(depth, _)| is_turn(*depth))
            .map(|(_, value)| value.clone());
        assert_eq!(values(all_ok(Node::ROOT.walk_by_runs(&x).unwrap())), turns.collect_vec());
    }
}

#[test]
fn ancestors_and_walks_between_all_small_pairs() {
    for (a, b) in iproduct!(&positives(10), &positives(10)) {
        let shared =
            descend(a).into_iter().zip(descend(b)).take_while(|(a, b)| a.value == b.value).last();
        let ancestor = shared.unwrap().0.value;
        assert_eq!(node(a).lowest_common_ancestor(&node(b)).value(), ancestor);

        let below_a =
            descend(b).into_iter().map(|visit| visit.value).skip_while(|value| value != a);
        let walked = node(a).walk(b).map(|nodes| values(all_ok(nodes))).ok();
        assert_eq!(walked, (ancestor == *a).then(|| below_a.collect_vec()));
        if let Ok(runs) = node(a).runs_toward(b) {
            assert_eq!(runs.fold(node(a), |node, run| node.follow(&run.unwrap())), node(b));
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn paths_convert_every_way_and_back(terms in terms(150)) {
        let x = naive::value(&terms).abs();
        prop_assume!(x.is_positive());
        let (path, expansion) = (Path::try_from(&x).unwrap(), ContinuedFraction::from(&x));
        prop_assert_eq!(&path.to_rational(), &x);
        prop_assert_eq!(&Node::from(&path).value(), &x);
        prop_assert_eq!(&ContinuedFraction::from(&path), &expansion);
        prop_assert_eq!(&Path::try_from(&expansion).unwrap(), &path);
        prop_assert_eq!(&path.to_string().parse::<Path>().unwrap(), &path);
        prop_assert_eq!(all_ok(Node::ROOT.runs_toward(&x).unwrap()), path.runs().collect_vec());
        prop_assert_eq!(BigInt::from(path.depth()) + 1, expansion.iter().sum::<BigInt>());
    }

    #[test]
    fn search_finds_both_neighbours_in_few_calls(terms in terms(60), max_num in positive(), max_den in positive()) {
        let x = naive::value(&terms).abs() + r("1e-999");
        let mut calls = 0;
        let is_above = |probe: &Rational| {
            calls += 1;
            assert!(probe.is_positive() && probe.numer() <= max_num && probe.denom() <= max_den);
            *probe > x
        };
        let bracket = search(max_num.clone(), max_den.clone(), is_above).unwrap();
        naive::certify_bracket(&x, &bracket, Some(&max_num), Some(&max_den));
        prop_assert!(calls <= 4 * (max_num.max(max_den).bits() - 1) + 3);
    }
}

#[test]
fn search_on_all_small_inputs_stays_within_its_stated_calls() {
    for (x, max_num, max_den) in iproduct!(&positives(14), 1..=9, 1..=9) {
        let mut calls = 0;
        let bracket = search(max_num, max_den, |probe| (calls += 1, probe > x).1).unwrap();
        assert_eq!(bracket, naive::bracket(&(x + r("1e-6")), max_num, max_den));
        assert!(f64::from(calls) <= 4.0 * (max_num.max(max_den) as f64).log2() + 3.0);
    }
    for term in 1..10 {
        let (x, mut calls) = (naive::value(&ints(&[term; 200])), 0);
        search(u64::MAX, u64::MAX, |probe| (calls += 1, *probe > x).1).unwrap();
        assert!(calls <= 4 * 64 + 3, "{calls} calls");
    }
    assert_eq!(kind(search(0, 1, |_| true)), ErrorKind::InvalidArgument);
}

#[test]
fn reads_paths() {
    for text in ["L2 R4", "LLRRRR", "L^2 R^4", "l2r4", "R0 L L R2 L0 R 2"] {
        assert_eq!(text.parse::<Path>().unwrap().to_string(), "L2 R4");
    }
    assert_eq!("L2147483647 L1 L1".parse::<Path>().unwrap().to_rational(), r("1/2147483650"));
    assert_eq!(("I".parse(), "L0".parse()), (Ok(Path::default()), Ok(Path::default())));
    for text in ["", "X", "2L", "L^", "I L", "L1.5"] {
        assert_eq!(kind(text.parse::<Path>()), ErrorKind::Syntax, "{text}");
    }
}

#[test]
fn cost_does_not_follow_the_size_of_a_run() {
    let deep = node(&r("1e-30"));
    assert_eq!(deep.path().to_string(), format!("L{}", "9".repeat(30)));
    assert_eq!(deep.path().steps().take(2).collect_vec(), [Left, Left]);
    assert_eq!(deep.ancestor(10u128.pow(29) - 1).unwrap().value(), r("1e-29"));
    assert_eq!(kind(deep.index()), ErrorKind::LimitExceeded);
    assert_eq!(kind(calkin_wilf_index(&r("1e-30"))), ErrorKind::LimitExceeded);
    assert_eq!(kind(question_mark(&r("1e-30"))), ErrorKind::LimitExceeded);
    assert_eq!(Node::ROOT.level(1 << 30).next().unwrap().value(), ratio(1, (1 << 30) + 1));
}

#[test]
fn only_positive_numbers_are_in_the_tree() {
    for x in [r("0"), r("-1/2")] {
        assert_eq!(kind(Node::try_from(&x)), ErrorKind::InvalidArgument);
        assert_eq!(kind(Path::try_from(&ContinuedFraction::from(&x))), ErrorKind::InvalidArgument);
        assert_eq!(kind(Node::ROOT.walk(&x)), ErrorKind::InvalidArgument);
    }
    assert_eq!(kind(Node::from_index(0)), ErrorKind::InvalidArgument);
    assert_eq!(
        values(all_ok(Node::ROOT.walk_by_runs(Number::PI).unwrap().take(4))),
        ["1", "4", "25/8", "355/113"].map(r)
    );
}

#[test]
fn traversals_match_repeated_children() {
    for top in ["1", "2/5", "7", "1e-30"].map(|x| node(&r(x))) {
        let children = |level: &Vec<Node>| {
            Some(level.iter().flat_map(|node| [node.child(Left), node.child(Right)]).collect_vec())
        };
        let levels = std::iter::successors(Some(vec![top.clone()]), children).take(7).collect_vec();
        for depth in 0..7 {
            assert_eq!(top.level(depth).collect_vec(), levels[depth]);
            assert_eq!(
                values(top.in_order(depth)),
                values(levels[..=depth].concat()).into_iter().sorted().collect_vec()
            );
        }
        assert_eq!(top.breadth_first().take(127).collect_vec(), levels.concat());
    }
}

#[test]
fn indices_follow_both_orders() {
    let mut stern = vec![0u32, 1];
    (2..1100).for_each(|n| stern.push(stern[n / 2] + stern[n.div_ceil(2)] * (n % 2) as u32));
    for ((index, node), fraction) in
        (1..1000usize).zip(Node::ROOT.breadth_first()).zip(calkin_wilf())
    {
        assert_eq!((node.index(), Node::from_index(index)), (Ok(index.into()), Ok(node.clone())));
        assert_eq!(fraction, ratio(stern[index], stern[index + 1]));
        assert_eq!(
            (calkin_wilf_index(&fraction), calkin_wilf_from_index(index)),
            (Ok(index.into()), Ok(fraction.clone()))
        );
        assert_eq!(diatomic(index), Ok(BigUint::from(stern[index])));
    }
    let long = random_bits(1, 5000);
    assert_eq!(BigInt::from(Node::from_index(long.clone()).unwrap().index().unwrap()), long);
}

/// Denjoy's series, a₀ + 2·Σ (−1)ⁿ⁺¹/2^(a₁ + … + aₙ).
fn denjoy(terms: &[BigInt]) -> Rational {
    let depths = terms[1..]
        .iter()
        .scan(0, |depth, term| Some((*depth += i32::try_from(term).unwrap(), *depth).1));
    Rational::from(terms[0].clone())
        + depths
            .zip([2, -2].into_iter().cycle())
            .map(|(depth, sign)| r("2").pow(-depth) * sign)
            .sum::<Rational>()
}

#[test]
fn the_question_mark_and_its_inverse() {
    for x in small_fractions(20) {
        let image = question_mark(&x).unwrap();
        assert_eq!(image, denjoy(&naive::terms(&x)));
        assert_eq!(question_mark_inverse(&image), Ok(x.clone().into()));

        let preimage = question_mark_inverse(&x).unwrap();
        assert!((denjoy(&all_ok(preimage.terms().take(100))) - &x).abs() < r("1e-29"), "{x}");
    }
    assert_eq!(kind(question_mark_inverse(&r("1/1000003"))), ErrorKind::LimitExceeded);
}

#[test]
fn diatomic_names_its_least_index() {
    assert_eq!(diatomic(-1).unwrap_err().to_string(), "the index is -1, but must be at least 0");
}

#[test]
fn a_node_is_between_its_bounds_and_no_other_pair() {
    let ends: Vec<Rational> =
        Node::ROOT.in_order(3).map(|node| node.value()).chain([r("0"), r("-1")]).collect();
    for (a, b) in itertools::iproduct!(&ends, ends.iter().map(Some).chain([None])) {
        let is_between = |node: &Node| {
            let mediant::Bracket { lower, upper } = node.bounds();
            let bounds = [lower.as_ref(), upper.as_ref()];
            bounds == [Some(a), b] || bounds == [b, Some(a)]
        };
        assert_eq!(Node::between(a, b).ok(), Node::ROOT.in_order(4).find(is_between), "{a} {b:?}");
    }
}

#[test]
fn traversals_run_from_both_ends_and_know_their_length() {
    fn check(mut nodes: impl DoubleEndedIterator<Item = Node> + Clone, from_front: u32) {
        let mut expected: std::collections::VecDeque<Node> = nodes.clone().collect();
        assert!(expected.iter().is_sorted_by(|a, b| a < b));
        for turn in 0..expected.len() + 2 {
            assert_eq!(nodes.size_hint(), (expected.len(), Some(expected.len())));
            match from_front >> (turn % 4) & 1 {
                1 => assert_eq!(nodes.next(), expected.pop_front()),
                _ => assert_eq!(nodes.next_back(), expected.pop_back()),
            }
        }
    }
    let tops = ["1", "3/5", "1/9223372036854775805", "1e30"].map(|x| Node::try_from(r(x)).unwrap());
    for (top, depth, from_front) in itertools::iproduct!(tops, 0..6, 0..16) {
        check(top.level(depth), from_front);
        check(top.in_order(depth), from_front);
    }
    assert_eq!(Node::ROOT.level(200).size_hint(), (usize::MAX, None));
    assert_eq!(Node::ROOT.level(200).nth_back(1).unwrap().value(), r("399/2"));
}

#[test]
fn a_walk_is_the_same_when_it_is_folded() {
    for x in ["1", "5/11", "1e-2", "1.6180339887498948482045868343656381177203091798"].map(r) {
        let (mut walk, mut nodes) = (Node::ROOT.walk(&x).unwrap(), Vec::new());
        if x.denom() > 100.into() {
            nodes.extend(walk.by_ref().take(3));
        }
        walk.for_each(|node| nodes.push(node));
        assert!(Node::ROOT.walk(&x).unwrap().eq(nodes));
    }
}
