//! Guessing the fractions of a whole column, which tells more than its cells do.
//!
//! The evidence is the column's distinct cells that are not whole, and u is the unit of a cell's last
//! place. docs/choosing.md states the rule.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::{format, string::String, vec::Vec};

use libm::{lgamma, log};
use num_traits::ToPrimitive;

use crate::rational::float::Float;
use crate::syntax::Source;
use crate::{Digits, Error, Given, Rational, rationalize};

/// Evidence counts if chance would give it less often than this.
const CHANCE: f64 = 1e-3;
/// The share of arbitrary decimals that pass the test of a single value.
const PASSING_BY_CHANCE: f64 = 0.15;
/// Steps 1/q are tried up to this q, on this many cells.
const MOST_STEPS: u64 = 100_000;
const MOST_STEPPED_CELLS: usize = 100;
/// No cell counts for more than this. One with many digits fits every multiple of its own q, and
/// would vouch for them all.
const LEAST_CHANCE: f64 = 0.01;
/// A decimal with this many figures was computed, and not typed.
const COMPUTED_FIGURES: u32 = 15;

/// What a column of values was taken for.
#[derive(Clone, Debug)]
pub struct Column {
    /// Whether its cells are `f32`s that were printed with too many digits.
    is_of_singles: bool,
    /// Most cells have this many places, or figures. A cell with fewer has lost its zeros.
    places: u32,
    figures: u32,
    /// The q of which its cells are multiples of 1/q.
    steps: Option<u64>,
    /// A fraction p/q must have `strictness`·q²·u < 1.
    strictness: usize,
    /// A computed double below this is round-off.
    round_off: Rational,
}

/// A decimal that is not whole, with its last place.
struct Cell {
    value: Rational,
    places: u32,
    figures: u32,
}

impl Cell {
    fn of(given: &Given) -> Option<Self> {
        let float = match given.kind {
            Source::Digits(ref digits) if !digits.is_dotted() && !digits.value().is_integer() => {
                let figures = digits.short_decimal()?.units.ilog10() + 1;
                return Some(Self {
                    value: digits.value().clone(),
                    places: digits.places()?,
                    figures,
                });
            }
            Source::Double(x) => Float::from_f64(x).ok()?,
            Source::Single(x) => Float::from_f32(x).ok()?,
            _ => return None,
        };
        let decimal = (!float.is_integer()).then(|| float.shortest_decimal())?;
        Some(Self {
            value: decimal.to_rational(float.sign),
            places: decimal.places,
            figures: decimal.units.ilog10() + 1,
        })
    }

    /// The `f32` that gives these digits, and the chance that there would be one.
    fn single(&self) -> Option<(f32, f64)> {
        let (single, unit) = (self.value.to_f32(), unit(self.places));
        let error = (Rational::try_from(single).ok()? - &self.value).abs();
        // A short binary fraction is an `f32` too, but is meant as it stands.
        let is_short = error.is_zero() && single.to_bits().trailing_zeros() > 4;
        let spacing = f64::from(single.abs().next_up() - single.abs());
        (error * 2u8 <= unit)
            .then(|| (single, if is_short { 1.0 } else { (unit.to_f64() / spacing).min(1.0) }))
    }
}

fn unit(places: u32) -> Rational {
    Rational::from(10u8).pow(places as i32).recip()
}

fn distinct(values: &[Given]) -> Vec<(Cell, &Given)> {
    let cells = values.iter().filter_map(|given| Some((Cell::of(given)?, given)));
    let by_value: BTreeMap<_, _> = cells.map(|pair| (pair.0.value.clone(), pair)).collect();
    by_value.into_values().collect()
}

/// Whether this many of `count` cells, whose chances have this logarithm in all, are beyond chance.
fn is_beyond_chance(passing: usize, count: usize, log_chance: f64) -> bool {
    let log_factorial = |n: usize| lgamma(n as f64 + 1.0);
    log_factorial(count) - log_factorial(passing) - log_factorial(count - passing) + log_chance
        < log(CHANCE)
}

/// The median, and how many of the numbers equal it.
fn usual(numbers: impl Iterator<Item = u32>) -> (u32, usize) {
    let mut numbers: Vec<u32> = numbers.collect();
    numbers.sort_unstable();
    let median = numbers.get(numbers.len().saturating_sub(1) / 2).copied().unwrap_or(0);
    (median, numbers.iter().filter(|&&number| number == median).count())
}

impl Column {
    /// Decides from some of a column's values.
    pub fn new(values: &[Given]) -> Self {
        let mut column = Self {
            is_of_singles: false,
            places: 0,
            figures: 0,
            steps: None,
            strictness: 3,
            round_off: Rational::ZERO,
        };
        if values.len() < 2 {
            return column;
        }
        let cells = distinct(values);
        let chances: Vec<f64> =
            cells.iter().filter_map(|(cell, _)| Some(log(cell.single()?.1))).collect();
        column.is_of_singles = 10 * chances.len() >= 9 * cells.len()
            && is_beyond_chance(chances.len(), cells.len(), chances.iter().sum());

        let values: Vec<Given> = values.iter().map(|given| column.narrowed(given)).collect();
        let largest = values.iter().filter_map(|given| Some(given.fraction().ok()?.abs())).max();
        column.round_off = largest.unwrap_or_default() * unit(12);
        let mut cells = distinct(&values);
        cells.retain(|(cell, _)| !column.is_round_off(cell));
        // A column is printed to a number of places or to a number of figures.
        let (places, with_places) = usual(cells.iter().map(|(cell, _)| cell.places));
        let (figures, with_figures) = usual(cells.iter().map(|(cell, _)| cell.figures));
        if with_places >= with_figures {
            column.places = places
        } else {
            column.figures = figures
        }

        // Prices that all end in .95 are one piece of evidence, and not many.
        let (count, mut seen) = (cells.len(), BTreeSet::new());
        cells.retain(|(cell, _)| seen.insert(cell.value.fract().abs()));
        let passing = cells
            .iter()
            .filter(|(cell, given)| column.simple_fraction(cell, given).is_some())
            .count();
        if 10 * passing < 9 * cells.len() {
            column.round_off = Rational::ZERO;
        }
        let log_chance = passing as f64 * log(PASSING_BY_CHANCE)
            + (cells.len() - passing) as f64 * log(1.0 - PASSING_BY_CHANCE);
        if 3 * passing < cells.len() || !is_beyond_chance(passing, cells.len(), log_chance) {
            column.strictness = count.max(3);
        }
        let spread = cells.iter().step_by(cells.len().div_ceil(MOST_STEPPED_CELLS).max(1));
        column.steps = column.least_steps(spread.map(|(cell, _)| cell));
        column
    }

    /// Guesses the fraction that one of the column's values stands for.
    ///
    /// # Errors
    ///
    /// As for [`Given::rationalize`].
    pub fn rationalize(&self, given: &Given) -> Result<Rational, Error> {
        let given = &self.narrowed(given);
        let Some(cell) = Cell::of(given) else { return given.rationalize() };
        if self.is_round_off(&cell) {
            return Ok(Rational::ZERO);
        }
        if let Some(steps) = self.steps {
            let (multiple, unit) =
                ((&cell.value * steps).round() / steps, unit(self.places_of(&cell)));
            let excess = multiple.abs() - cell.value.abs();
            if -&unit <= &excess * 2u8 && excess < unit {
                return Ok(multiple);
            }
        }
        match self.simple_fraction(&cell, given) {
            Some(fraction) => Ok(fraction),
            None if self.strictness == 3 && self.places_of(&cell) == cell.places => {
                given.rationalize()
            }
            None => Ok(cell.value),
        }
    }

    /// Says what the column was taken for.
    pub fn describe(&self) -> String {
        let kind = match (self.steps, self.strictness) {
            (Some(steps), _) => format!("multiples of 1/{steps}"),
            (None, 3) => "fractions that were rounded".into(),
            (None, _) => {
                "prices or measurements, which stay as written unless a very simple fraction fits"
                    .into()
            }
        };
        format!(
            "the column is taken for {kind}{}",
            if self.is_of_singles { ", stored as f32" } else { "" }
        )
    }

    fn narrowed(&self, given: &Given) -> Given {
        let single =
            if self.is_of_singles { Cell::of(given).and_then(|cell| cell.single()) } else { None };
        single
            .filter(|&(_, chance)| chance < 1.0)
            .map_or_else(|| given.clone(), |(single, _)| single.into())
    }

    fn is_round_off(&self, cell: &Cell) -> bool {
        cell.figures >= COMPUTED_FIGURES && cell.value.abs() < self.round_off
    }

    fn places_of(&self, cell: &Cell) -> u32 {
        (cell.places + self.figures.saturating_sub(cell.figures)).max(self.places)
    }

    /// The guess for a single value, at the column's precision, if it passes the column's test.
    fn simple_fraction(&self, cell: &Cell, given: &Given) -> Option<Rational> {
        let places = self.places_of(cell);
        let guess = if places > cell.places && cell.figures < COMPUTED_FIGURES {
            rationalize(Digits::new(cell.value.clone(), Some(-(places as i32))))
        } else {
            given.rationalize()
        };
        guess
            .ok()
            .filter(|guess| unit(places) * guess.denom().pow(2) * self.strictness < Rational::ONE)
    }

    /// The least q for which nine cells in ten round or are cut from multiples of 1/q, beyond chance.
    /// It only chooses q, so fixed point is enough.
    fn least_steps<'a>(&self, cells: impl Iterator<Item = &'a Cell>) -> Option<u64> {
        let fixed = |x: Rational| (x * (1u128 << 64)).to_u64().unwrap_or(u64::MAX);
        let cells: Vec<[u64; 2]> = cells
            .map(|cell| [cell.value.fract().abs(), unit(self.places_of(cell))].map(fixed))
            .collect();
        (2..=MOST_STEPS).find(|&steps| {
            let (mut misses, mut chances) = (0, 1.0);
            for &[part, unit] in &cells {
                let reach = unit.saturating_mul(steps);
                // The distance up to a multiple, from half a unit below the cell. Rounding moved it by
                // up to 2q, which must neither lose the lower end nor gain the upper.
                let distance =
                    part.wrapping_mul(steps).wrapping_neg().wrapping_add(reach / 2 + 2 * steps);
                if reach <= u64::MAX / 3 && distance < reach + reach / 2 {
                    chances *= (1.5 * reach as f64 / u64::MAX as f64).max(LEAST_CHANCE);
                } else {
                    misses += 1;
                    if 10 * misses > cells.len() {
                        return false;
                    }
                }
            }
            // Each smaller q had its chance too.
            is_beyond_chance(cells.len() - misses, cells.len(), log(chances * steps as f64))
        })
    }
}
