use alloc::{vec, vec::Vec};

use itertools::{Itertools, iproduct};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::{Lattice, Vector, shortened};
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
        for (lowest, height) in [(1, 1), (1, 6), (5, 6), (6, 6)] {
            let (heights, mut visited) = (lowest.into()..=height.into(), Vec::new());
            let listing = lattice
                .lines_in_cone(&heights, &mut budget, &mut |point| visited.push(line(point)));
            assert!(listing.is_ok() && visited.iter().all_unique());
            for (x, y, z) in (lowest..=height).flat_map(|x| iproduct!([x], -x..=x, -x..=x)) {
                if ((y - a * x) % m).is_zero() && ((z - b * x) % m).is_zero() {
                    assert!(
                        visited.contains(&line(&vector([x, y, z]))),
                        "{m} {a} {b}: {x} {y} {z}"
                    );
                }
            }
        }
    }
}

/// The rows are those of a common denominator, with one axis that may be coarser than the rest.
#[test]
fn leading_bits_keep_the_lattice_and_shorten_its_rows() {
    // The coarse row has no leading bits, so the shortening stops where its axis is the longest.
    for (count, (coarse_bits, most_bits)) in iproduct!(2..6u32, [(900u32, 760), (600, 850)]) {
        let unit = |axis: u32| BigInt::ONE << if axis == 1 { coarse_bits } else { 900 };
        let centre = |axis: u32| BigInt::from(2 * axis + 1).pow(700) % unit(axis);
        let entry = |row: u32, axis: u32| match (row, axis) {
            (0, 0) => BigInt::ONE,
            (0, _) => centre(axis),
            _ => unit(axis) * u8::from(row == axis),
        };
        let rows = (0..=count).map(|row| (0..=count).map(|axis| entry(row, axis)).collect());
        let mut budget = Budget::of(u64::MAX);
        let Ok(rows) = shortened(rows.collect(), &mut budget) else { panic!("unlimited") };
        for (row, axis) in iproduct!(&rows, 1..=count) {
            let entry = &row[axis as usize];
            assert!(((entry - &row[0] * centre(axis)) % unit(axis)).is_zero());
            assert!(entry.bits() < most_bits, "{count} {coarse_bits}: {}", entry.bits());
        }
        // Members that span the same volume are a basis.
        let Ok(lattice) = Lattice::reduced(rows, &mut budget) else { panic!("unlimited") };
        assert_eq!(lattice.volumes.last(), Some(&(1..=count).map(unit).product::<BigInt>().pow(2)));
    }
}
