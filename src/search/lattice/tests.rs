use alloc::{vec, vec::Vec};

use itertools::{Itertools, iproduct};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::{Lattice, Vector};
use crate::budget::Budget;

fn inner(a: &[BigInt], b: &[BigInt]) -> BigInt {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The lattice of (x, y, z) with y ≡ a·x and z ≡ b·x, modulo m.
#[test]
fn every_small_lattice_is_reduced_and_listed_whole() {
    for (m, a, b) in iproduct!([1i64, 2, 7, 12], 0..7i64, 0..12i64) {
        let vector = |entries: [i64; 3]| -> Vector { entries.map(BigInt::from).into() };
        let rows = vec![vector([1, a, b]), vector([0, m, 0]), vector([0, 0, m])];
        let mut budget = Budget::of(u64::MAX);
        let Ok(lattice) = Lattice::reduced(rows, &mut budget) else { panic!("unlimited") };
        let Lattice { rows, volumes, lambdas } = &lattice;
        assert_eq!([&volumes[1], &volumes[3]], [&inner(&rows[0], &rows[0]), &m.pow(4).into()]);
        assert!(lattice.least_square() <= volumes[1]);
        for row in 1..3 {
            assert_eq!(lambdas[row][0], inner(&rows[row], &rows[0]));
            assert!((0..row).all(|j| lambdas[row][j].abs() * 2 <= volumes[j + 1]));
            let swapped = &volumes[row - 1] * &volumes[row + 1] + lambdas[row][row - 1].pow(2);
            assert!(swapped * 100 >= volumes[row].pow(2) * 99);
        }

        // Two points are on one line, or on its negative, just if these agree.
        let line = |point: &[BigInt]| {
            let minor = |[i, j]: [usize; 2]| &point[i] * &rows[0][j] - &point[j] * &rows[0][i];
            let minors: Vector = (0..3).array_combinations().map(minor).collect();
            minors.iter().map(|minor| -minor).collect_vec().max(minors)
        };
        let mut visited = Vec::new();
        let listing =
            lattice.lines_within(&36.into(), &mut budget, &mut |point| visited.push(line(point)));
        assert!(listing.is_ok() && visited.iter().all_unique());
        for (x, y, z) in iproduct!(-6..=6, -6..=6, -6..=6) {
            let is_member = ((y - a * x) % m).is_zero() && ((z - b * x) % m).is_zero();
            if is_member && x * x + y * y + z * z <= 36 {
                assert!(visited.contains(&line(&vector([x, y, z]))), "{m} {a} {b}: {x} {y} {z}");
            }
        }
    }
}
