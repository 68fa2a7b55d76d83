//! Each iterator, across the step where its numbers stop fitting machine words.

use itertools::{Itertools, iproduct};
use mediant::num_bigint::BigInt;
use mediant::stern_brocot::Direction::{Left, Right};
use mediant::stern_brocot::{Direction, Node, Path, search};
use mediant::{Approx, ContinuedFraction, Deviation, Rational, Real, Rounding, fractions_in};
use proptest::prelude::*;

use crate::naive;
use crate::support::*;

/// Short terms, whose convergents pass 2⁶³ and 2⁶⁴ a few steps at a time.
fn long_expansion() -> impl Strategy<Value = Vec<BigInt>> {
    let floor = prop_oneof![(-3..4).prop_map(BigInt::from), integer()];
    (floor, prop::collection::vec(1..6, 20..75)).prop_map(|(floor, later)| {
        [floor].into_iter().chain(later.into_iter().chain([2]).map(BigInt::from)).collect()
    })
}

fn convergents(terms: &[BigInt]) -> Vec<Rational> {
    naive::convergents(terms).into_iter().map(|(num, den)| ratio(num, den)).collect()
}

fn semiconvergents(terms: &[BigInt]) -> Vec<Rational> {
    let mut all = vec![Rational::from(terms[0].clone())];
    for index in 1..terms.len() {
        for last in 1..=u32::try_from(&terms[index]).unwrap() {
            all.push(naive::value(&[&terms[..index], &[last.into()]].concat()));
        }
    }
    all
}

/// A node as four big integers, moved one mediant at a time.
#[derive(Clone)]
struct Twin([[BigInt; 2]; 2]);

impl Twin {
    fn of(node: &Node) -> Self {
        let bounds = node.bounds();
        Self([bounds.lower, bounds.upper].map(|end| match end {
            Some(end) => [end.numer(), end.denom()],
            None => [1.into(), 0.into()],
        }))
    }

    fn mediant(&self) -> [BigInt; 2] {
        [0, 1].map(|part| &self.0[0][part] + &self.0[1][part])
    }

    fn value(&self) -> Rational {
        let [num, den] = self.mediant();
        ratio(num, den)
    }

    fn child(&self, direction: Direction) -> Self {
        let mut child = self.clone();
        child.0[usize::from(direction == Left)] = self.mediant();
        child
    }

    /// Each value with its depth, in increasing order.
    fn in_order(&self, depth: usize, last: usize) -> Vec<(usize, Rational)> {
        let below =
            |way| if depth < last { self.child(way).in_order(depth + 1, last) } else { vec![] };
        [below(Left), vec![(depth, self.value())], below(Right)].concat()
    }
}

/// Also checks that each node equals the one made afresh, however it was reached.
fn values(nodes: impl Iterator<Item = Node>) -> Vec<Rational> {
    let value = |node: Node| {
        assert_eq!(Node::try_from(node.value()).unwrap(), node);
        node.value()
    };
    nodes.map(value).collect()
}

#[test]
fn traversals_leave_words_and_come_back() {
    for (bits, offset) in iproduct!([58, 60, 61, 62, 63, 64], -2..=2) {
        let large = Rational::from((BigInt::ONE << bits) + offset);
        for x in [large.clone(), large.recip(), &large + r("1/2"), &large / (&large + 1)] {
            let top = Node::try_from(x).unwrap();
            let all = Twin::of(&top).in_order(0, 5);
            let level = |depth| all.iter().filter(move |at| at.0 == depth).map(|at| at.1.clone());
            assert_eq!(values(top.in_order(5)), all.iter().map(|at| at.1.clone()).collect_vec());
            assert_eq!(values(top.level(5)), level(5).collect_vec());
            assert_eq!(values(top.breadth_first().take(63)), (0..=5).flat_map(level).collect_vec());
        }
    }
}

#[test]
fn a_level_of_any_depth_starts_at_once() {
    for depth in [63, 64, 65, usize::MAX / 2, usize::MAX - 1, usize::MAX] {
        let d = BigInt::from(depth);
        let first = [ratio(1, &d + 1), ratio(2, &d * 2 - 1), ratio(3, &d * 3 - 4)];
        assert_eq!(values(Node::ROOT.level(depth).take(3)), first);
        let [a, b, _] = first;
        assert_eq!(values(Node::ROOT.in_order(depth).take(3)), [a, ratio(1, d), b]);
    }
}

#[test]
fn one_long_run_passes_the_word() {
    for bits in [63, 64, 127, 128] {
        let end = BigInt::ONE << bits;
        let start = Node::try_from(ratio(1, &end - 3)).unwrap();
        let expected = (-3..=3).map(|offset| ratio(1, &end + offset)).collect_vec();
        assert_eq!(values(start.walk(&expected[6]).unwrap().map(Result::unwrap)), expected);
        let first = values(Node::ROOT.walk(&expected[6]).unwrap().take(3).map(Result::unwrap));
        assert_eq!(first, ["1", "1/2", "1/3"].map(r));
        let best = all_ok(Approx::new().all(&expected[6]).unwrap().take(3));
        let half: BigInt = (&end + 3) / 2;
        assert_eq!(best, [r("0"), ratio(1, &half + 1), ratio(1, half + 2)]);
    }
    let mut all = ratio(1, u128::MAX).terms().semiconvergents();
    assert_eq!(all.nth(usize::MAX), Some(Ok(ratio(1, usize::MAX))));
    assert_eq!(all.next(), Some(Ok(ratio(1, usize::MAX as u128 + 1))));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn terms_of_every_width(x in fraction(), double in double()) {
        prop_assert_eq!(all_ok(x.terms()), naive::terms(&x));
        prop_assert_eq!(all_ok(double.terms()), naive::terms(&double.try_into().unwrap()));
    }

    #[test]
    fn convergents_and_semiconvergents(terms in long_expansion(), stride in 1..90usize) {
        let x = naive::value(&terms);
        let (whole, semi) = (convergents(&terms), semiconvergents(&terms));
        prop_assert_eq!(&all_ok(x.terms().convergents()), &whole);
        prop_assert_eq!(&ContinuedFraction::from(&x).convergents().collect_vec(), &whole);
        prop_assert_eq!(&all_ok(x.terms().semiconvergents()), &semi);
        let sampled = |all: Vec<Rational>| all.into_iter().step_by(stride).collect_vec();
        prop_assert_eq!(all_ok(x.terms().convergents().step_by(stride)), sampled(whole));
        prop_assert_eq!(all_ok(x.terms().semiconvergents().step_by(stride)), sampled(semi));
        prop_assert_eq!(x.terms().convergents().last(), Some(Ok(x.clone())));
        prop_assert_eq!(x.terms().semiconvergents().skip(1).last(), Some(Ok(x)));
    }

    #[test]
    fn walks_and_relatives(mut terms in long_expansion(), turn in 0..60usize) {
        terms[0] = 1.into();
        let x = naive::value(&terms);
        let nodes = all_ok(Node::ROOT.walk(&x).unwrap());
        let mut twin = Twin::of(&Node::ROOT);
        let last = nodes.last().unwrap();
        for (depth, node) in nodes.iter().enumerate() {
            prop_assert_eq!((node.value(), node.depth()), (twin.value(), depth.into()));
            prop_assert_eq!(last.ancestor(depth), Some(node.clone()));
            prop_assert_eq!(node.parent(), depth.checked_sub(1).map(|up| nodes[up].clone()));
            twin = twin.child(if node.value() < x { Right } else { Left });
        }
        prop_assert_eq!((last.value(), last.ancestor(nodes.len())), (x.clone(), None));
        prop_assert_eq!(&Node::from(&Path::try_from(x.clone()).unwrap()), last);
        let fork = &nodes[nodes.len().saturating_sub(turn + 2)];
        let away = if fork.value() < x { Left } else { Right };
        prop_assert_eq!(&fork.child(away).child(Left).lowest_common_ancestor(last), fork);
    }

    #[test]
    fn best_approximations_and_their_stairs(
        terms in long_expansion(),
        max_num in positive(),
        max_den in positive(),
        rounding in prop::sample::select(vec![Rounding::Nearest, Rounding::Down, Rounding::Up]),
    ) {
        let x = naive::value(&terms);
        let max_num = max_num + x.abs().ceil().numer();
        let approx = Approx::new().max_num(max_num).max_den(max_den.clone()).round(rounding);
        let dens = semiconvergents(&terms).into_iter().map(|near| near.denom());
        let best_at = |den| approx.clone().max_den(den).best(&x).unwrap();
        let expected = dens.filter(|den| *den <= max_den).map(best_at).dedup().collect_vec();
        prop_assert_eq!(&all_ok(approx.all(&x).unwrap()), &expected);

        let stairs = approx.staircase(&x).unwrap();
        prop_assert_eq!(stairs.iter().map(|stair| stair.fraction.clone()).collect_vec(), expected);
        for stair in stairs {
            let deviation = Deviation::new(&x, &stair.fraction).unwrap();
            prop_assert_eq!(stair.side, deviation.side());
            let (found, exact) = (stair.log10_error, deviation.log10());
            prop_assert!(found == exact || (found - exact).abs() < 1e-12);
        }
    }

    #[test]
    fn a_search_passes_the_word(terms in long_expansion(), bits in 62..66u32, offset in -1..2i8) {
        let (x, bound) = (naive::value(&terms).abs() + r("1e-999"), (BigInt::ONE << bits) + offset);
        let bracket = search(bound.clone(), bound.clone(), |probe| *probe > x).unwrap();
        naive::certify_bracket(&x, &bracket, Some(&bound), Some(&bound));
    }

    #[test]
    fn an_interval_lists_alike_wherever_it_is_moved(shift in integer(), low in 1..50i32, width in 1..50i32) {
        let (low, high) = (ratio(low, 101), ratio(low + width, 101));
        let first = |low: Rational, high: Rational| {
            let mut all = all_ok(fractions_in(low..=high).unwrap().take_while(|x| x.as_ref().unwrap().denom() < 120.into()));
            all.sort();
            all
        };
        let moved = first(&low + shift.clone(), &high + shift.clone());
        prop_assert_eq!(moved, first(low, high).into_iter().map(|x| x + shift.clone()).collect_vec());
    }
}
