//! What is said of the fraction that is chosen in the views.

use mediant::Rational;
use mediant::stern_brocot::Node;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::decimal::Decimal;
use crate::reading::{log10, node, one_number};
use crate::reply::{Reply, reply};
use crate::stairs::{Miss, Point};

#[derive(Serialize, Tsify)]
pub struct Chosen {
    /// Digits that end in dots may leave its error unknown.
    point: Option<Point>,
    fraction: String,
    decimal: Option<Decimal>,
    /// The tree holds only positive fractions.
    place: Option<Place>,
}

#[derive(Serialize, Tsify)]
pub struct Place {
    depth: String,
    path: String,
    /// The two fractions whose mediant it is, which may be 0/1 and 1/0.
    parents: [String; 2],
}

/// Takes any fraction, which need not be a best approximation.
#[wasm_bindgen]
pub fn chosen(value: &str, fraction: &str) -> Reply<Chosen> {
    let (x, fraction) = (one_number(value)?, node(fraction)?);
    let log10_den = log10(&fraction.denom())?;
    let point = |miss| Point { fraction: fraction.to_string(), log10_den, miss };
    reply(Chosen {
        point: Miss::of(&x, &fraction).ok().map(point),
        fraction: fraction.to_string(),
        decimal: Decimal::of_fraction(&fraction)?,
        place: Node::try_from(&fraction).ok().as_ref().map(Place::of),
    })
}

impl Place {
    fn of(node: &Node) -> Self {
        let (bounds, path) = (node.bounds(), node.path());
        let parent = |end: Option<Rational>| end.map_or("1/0".into(), |end| end.to_fraction());
        Self {
            depth: path.depth().to_string(),
            path: path.to_string(),
            parents: [bounds.lower, bounds.upper].map(parent),
        }
    }
}
