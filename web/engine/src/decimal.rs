//! A number in decimal digits, as a calculator shows it.

use mediant::{Error, Expression, Given, Rational};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::reading::given;
use crate::reply::{Reply, reply};

const FIGURES: usize = 12;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Decimal {
    text: String,
    is_exact: bool,
}

#[wasm_bindgen]
pub fn decimal(value: &str) -> Reply<Decimal> {
    reply(Decimal::new(&given(value)?.exact()?)?)
}

impl Decimal {
    /// A whole number is its own decimal, and has none.
    pub fn of_fraction(x: &Rational) -> Result<Option<Self>, Error> {
        (!x.is_integer()).then(|| Self::new(&x.into())).transpose()
    }

    fn new(x: &Expression) -> Result<Self, Error> {
        let size = x.to_f64()?.abs();
        let rounded = if (1e-6..1e15).contains(&size) {
            let places = (FIGURES as f64 - 1.0 - size.log10().floor()).max(3.0) as usize;
            format!("{x:.places$}")
        } else {
            format!("{x:.places$e}", places = FIGURES - 1)
        };
        let read = rounded.parse::<Given>().and_then(|read| read.fraction());
        let is_exact = read.is_ok_and(|read| x.as_rational() == Some(&read));
        let (digits, exponent) = rounded.split_at(rounded.find('e').unwrap_or(rounded.len()));
        let digits =
            if is_exact { digits.trim_end_matches('0').trim_end_matches('.') } else { digits };
        Ok(Self { text: format!("{digits}{exponent}"), is_exact })
    }
}
