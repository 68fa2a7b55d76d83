//! Whole programs, each written once with `&a + &b` and a new value for every result.

use std::fmt::Display;
use std::ops::{Add, Div, Mul, Sub};

use malachite_q::Rational as Malachite;
use mediant::Rational;

use crate::c_peers::Fmpq;
use crate::measure::{Job, Random, job, race, table, time};

trait Field: Clone + PartialOrd + Display + 'static {
    fn from_ours(x: &Rational) -> Self;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    fn over(&self, other: &Self) -> Self;
}

macro_rules! field {
    ($Type:ty, $from_ours:expr) => {
        impl Field for $Type {
            fn from_ours(x: &Rational) -> Self {
                $from_ours(x)
            }
            field!(plus Add::add, minus Sub::sub, times Mul::mul, over Div::div);
        }
    };
    ($($name:ident $operator:path),*) => {$(
        #[inline(always)]
        fn $name(&self, other: &Self) -> Self {
            $operator(self, other)
        }
    )*};
}
field!(Rational, Rational::clone);
field!(Malachite, |x: &Rational| x.to_string().parse().expect("a fraction"));
field!(Fmpq, |x: &Rational| Fmpq::parse(&x.to_string()));

/// Times one program on all three types, after checking that they agree.
macro_rules! row {
    ($name:literal, $program:ident, $input:expr) => {{
        let input: Vec<Rational> = $input.collect();
        let (answer, ours) = prepared::<Rational>($program, &input);
        let (flint_answer, flint) = prepared::<Fmpq>($program, &input);
        let (malachite_answer, malachite) = prepared::<Malachite>($program, &input);
        assert!(answer == flint_answer && answer == malachite_answer);
        let [ours, flint, malachite] = race([ours, flint, malachite]);
        println!(
            "| {} | {} | {:.2}× | {:.2}× |",
            $name,
            time(ours),
            flint / ours,
            malachite / ours
        );
    }};
}

fn prepared<T: Field>(program: fn(&[T]) -> T, input: &[Rational]) -> (String, Job<'static>) {
    let input: Vec<T> = input.iter().map(T::from_ours).collect();
    (program(&input).to_string(), job(move || program(&input)))
}

pub fn all() {
    table(
        "Whole programs, and each peer's time over ours",
        "Program | mediant | FLINT | malachite",
    );
    let fraction = |num: u64, den: u64| Rational::new(num, den).expect("a positive denominator");
    let random = &mut Random(7);
    let price_or_eighths = |index: u64| match index % 2 {
        0 => fraction(random.word() % 100_000, 100),
        _ => fraction(random.word() % 80, 8),
    };
    row!("a sum of 50,000 prices times eighths", dot_product, (0..100_000).map(price_or_eighths));
    row!(
        "the determinant of a 40×40 Hilbert matrix",
        determinant,
        (0..1600).map(|at| fraction(1, at / 40 + at % 40 + 1))
    );
    row!(
        "Gaussian elimination, 30×30 small integers",
        determinant,
        (0..900).map(|_| Rational::from(random.word() % 199) - 99)
    );
    row!("the harmonic sum to 5,000", sum, (1..=5000).map(|k| fraction(1, k)));
    row!(
        "the Bernoulli number B₁₅₀, by Akiyama–Tanigawa",
        bernoulli,
        (1..=151).map(Rational::from)
    );
    row!(
        "orientation tests on points given as doubles",
        orientations,
        (0..20_000).map(|_| Rational::try_from(random.unit() * 1000.0).expect("finite"))
    );
    row!(
        "the simplex method, 20 constraints on 20 variables",
        simplex,
        (0..440).map(|_| Rational::from(1 + random.word() % 99))
    );
    row!("Newton's iteration for √2, 14 steps", newton, [2u8].into_iter().map(Rational::from));
    row!(
        "a polynomial of degree 200 at 355/113",
        horner,
        (0..201).map(|_| fraction(random.word() % 1000, 1 + random.word() % 50))
    );
}

fn constant<T: Field>(value: u8) -> T {
    T::from_ours(&value.into())
}

fn sum<T: Field>(values: &[T]) -> T {
    values.iter().fold(constant(0), |sum: T, value| sum.plus(value))
}

fn dot_product<T: Field>(pairs: &[T]) -> T {
    pairs.chunks(2).fold(constant(0), |sum: T, pair| sum.plus(&pair[0].times(&pair[1])))
}

/// Subtracts from `row` the multiple of `pivot` that clears a column.
fn eliminate<T: Field>(row: &mut [T], pivot: &[T], column: usize) {
    let factor = row[column].over(&pivot[column]);
    for (entry, above) in row.iter_mut().zip(pivot) {
        *entry = entry.minus(&factor.times(above));
    }
}

/// No pivot of these matrices is zero.
fn determinant<T: Field>(entries: &[T]) -> T {
    let mut rows: Vec<Vec<T>> = entries.chunks(entries.len().isqrt()).map(<[T]>::to_vec).collect();
    let mut product: T = constant(1);
    for column in 0..rows.len() {
        let (done, below) = rows.split_at_mut(column + 1);
        let pivot = &done[column][column..];
        below.iter_mut().for_each(|row| eliminate(&mut row[column..], pivot, 0));
        product = product.times(&pivot[0]);
    }
    product
}

fn bernoulli<T: Field>(counting: &[T]) -> T {
    let mut row: Vec<T> = Vec::new();
    for (m, count) in counting.iter().enumerate() {
        row.push(counting[0].over(count));
        for j in (0..m).rev() {
            row[j] = counting[j].times(&row[j].minus(&row[j + 1]));
        }
    }
    row.swap_remove(0)
}

/// Counts the left turns along a line through the points.
fn orientations<T: Field>(coordinates: &[T]) -> T {
    let (zero, one): (T, T) = (constant(0), constant(1));
    let mut left_turns = zero.clone();
    for three in coordinates.windows(6).step_by(2) {
        let [ax, ay, bx, by, cx, cy] = three else { unreachable!() };
        let cross = bx.minus(ax).times(&cy.minus(ay)).minus(&by.minus(ay).times(&cx.minus(ax)));
        if cross > zero {
            left_turns = left_turns.plus(&one);
        }
    }
    left_turns
}

/// Maximises by Bland's rule. The input is the objective, the right sides, and then the rows.
fn simplex<T: Field>(input: &[T]) -> T {
    const SIZE: usize = 20;
    let (zero, one): (T, T) = (constant(0), constant(1));
    let mut rows: Vec<Vec<T>> = Vec::new();
    for (index, row) in input[2 * SIZE..].chunks(SIZE).enumerate() {
        let slacks = (0..SIZE).map(|slack| if slack == index { &one } else { &zero });
        let right_side = input[SIZE + index].plus(&constant(200));
        rows.push(row.iter().chain(slacks).chain([&right_side]).cloned().collect());
    }
    let mut costs: Vec<T> = input[..SIZE].iter().map(|gain| zero.minus(gain)).collect();
    costs.resize(2 * SIZE + 1, zero.clone());
    while let Some(column) = costs[..2 * SIZE].iter().position(|cost| *cost < zero) {
        let allowed = (0..SIZE).filter(|&row| rows[row][column] > zero);
        let ratios = allowed.map(|row| (rows[row][2 * SIZE].over(&rows[row][column]), row));
        let (_, leaving) =
            ratios.min_by(|a, b| a.partial_cmp(b).expect("ordered")).expect("bounded");
        let pivot: Vec<T> =
            rows[leaving].iter().map(|entry| entry.over(&rows[leaving][column])).collect();
        rows.iter_mut().chain([&mut costs]).for_each(|row| eliminate(row, &pivot, column));
        rows[leaving] = pivot;
    }
    costs.swap_remove(2 * SIZE)
}

fn newton<T: Field>(input: &[T]) -> T {
    let two = &input[0];
    (0..14).fold(two.clone(), |x, _| x.plus(&two.over(&x)).over(two))
}

fn horner<T: Field>(coefficients: &[T]) -> T {
    let x = T::from_ours(&Rational::new_const(355, 113));
    coefficients.iter().fold(constant(0), |value: T, coefficient| value.times(&x).plus(coefficient))
}
