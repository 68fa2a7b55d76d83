//! The best approximations, for the table and the error plot.

use mediant::{Approx, Deviation, Error, Given, Rational};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::reading::{max_den, one_number};
use crate::reply::{Reply, reply};

/// A fraction less the value.
#[derive(Serialize, Tsify)]
pub struct Miss {
    /// −1, 0 or 1.
    sign: i8,
    /// Of its size, which no double may be able to hold.
    log10: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Point {
    pub fraction: String,
    pub log10_den: f64,
    pub miss: Miss,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Stair {
    point: Point,
    /// Its place among all the best approximations, from 1. Those of a long run are not all listed.
    rank: String,
    is_convergent: bool,
}

#[derive(Serialize, Tsify)]
pub struct Stairs(Vec<Stair>);

impl Miss {
    pub fn of(x: &Given, fraction: &Rational) -> Result<Self, Error> {
        let deviation = Deviation::new(x, fraction)?;
        Ok(Self { sign: deviation.side() as i8, log10: deviation.log10() })
    }
}

#[wasm_bindgen]
pub fn stairs(value: &str, bound: &str) -> Reply<Stairs> {
    let (x, approx) = (one_number(value)?, Approx::new().max_den(max_den(bound)?));
    let stairs = approx.staircase(&x)?;
    let mut rank = Rational::ONE;
    let ranked = stairs.iter().enumerate().map(|(index, stair)| {
        // Each step of a run adds 1 to the determinant, and successive runs meet in neighbours.
        let (this, last) = (&stair.fraction, &stairs[index.saturating_sub(1)].fraction);
        rank += Rational::from(this.numer() * last.denom() - last.numer() * this.denom()).abs();
        let miss = Miss { sign: stair.side as i8, log10: stair.log10_error };
        Stair {
            point: Point { fraction: this.to_string(), log10_den: stair.log10_den, miss },
            rank: rank.to_string(),
            is_convergent: stair.is_convergent,
        }
    });
    reply(Stairs(ranked.collect()))
}
