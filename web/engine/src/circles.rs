//! The Ford circles in a window. Places are found exactly, and only then become doubles, in widths
//! of the window from its left end. So the zoom does not end with a double's precision.

use std::f64::consts::LOG2_10;

use mediant::limits::MAX_STAIRCASE_BITS;
use mediant::num_bigint::BigInt;
use mediant::{Approx, Deviation, Error, Given, Rational, fractions_in, snap_to_step};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::reading::{drawable, ends_of_digits, given, log10, max_den, node, one_number};
use crate::reply::{Reply, reply};

/// The window's height, and the number of the smallest circles that would span it.
const HEIGHT: f64 = 0.6;
const SMALLEST_ACROSS: u32 = 500;
/// A browser draws a larger circle badly.
const LARGEST_RADIUS: f64 = 30.0;

/// At the greatest zoom, a circle of the longest drawable fraction fills the window.
const LEAST_ZOOM: f64 = -3.0;
const GREATEST_ZOOM: f64 = 2.0 * MAX_STAIRCASE_BITS as f64;
/// A place is kept to this many halvings of the window.
const PLACE_BITS: i32 = 14;

#[derive(Deserialize, Serialize, Tsify)]
pub struct Camera {
    /// A fraction, or the value itself.
    anchor: Option<String>,
    /// How far the middle is to the right of the anchor.
    pan: f64,
    /// The window's width is 2 to the minus this.
    zoom: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Circles {
    /// The camera that sees this window, with its pan taken into its anchor.
    camera: Camera,
    height: f64,
    value_at: Option<f64>,
    /// The ends of what the value's digits stand for.
    digits_at: Vec<f64>,
    /// From left to right.
    circles: Vec<Circle>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Circle {
    fraction: String,
    /// Where it touches the axis.
    at: f64,
    shape: Shape,
    is_within_bound: bool,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Shape {
    Disc {
        radius: f64,
    },
    /// The underside of a vast circle, by its heights in the window.
    Arc {
        left: f64,
        middle: f64,
        right: f64,
    },
}

struct Window {
    low: Rational,
    width: Rational,
}

/// With no camera, it frames the circle of `chosen`, or else of the closest fraction.
#[wasm_bindgen]
pub fn circles(
    value: &str,
    bound: &str,
    chosen: Option<String>,
    camera: Option<Ts<Camera>>,
) -> Reply<Circles> {
    let (x, max_den) = (one_number(value)?, max_den(bound)?);
    let chosen = chosen.and_then(|text| node(&text).ok());
    let Camera { anchor, pan, zoom } = match (camera, &chosen) {
        (Some(camera), _) => camera.to_rust()?,
        (None, Some(chosen)) => framing(&x, chosen)?,
        (None, None) => framing(&x, &drawable(Approx::new().max_den(max_den.clone()).best(&x)?)?)?,
    };
    let zoom = zoom.clamp(LEAST_ZOOM, GREATEST_ZOOM);
    let halvings = |count: i32| Rational::from(2).pow(-count);
    let width = Rational::try_from((-zoom.fract()).exp2())? * halvings(zoom as i32);
    let grain = halvings(zoom as i32 + PLACE_BITS);

    let digits = ends_of_digits(&x)?;
    // Digits that end in dots have no one place.
    let value = x.exact().ok().map(|x| snap_to_step(x, &grain)).transpose()?;
    let start = match &anchor {
        Some(text) => given(text)?.fraction()?,
        None => value.iter().chain(&digits).next().cloned().unwrap_or_default(),
    };
    let middle = snap_to_step(start + Rational::try_from(pan)? * &width, &grain)?;
    drawable(middle.trunc())?;
    let window = Window { low: &middle - &width / 2, width };

    let finest = (Rational::from(SMALLEST_ACROSS) / &window.width).floor().numer().sqrt();
    reply(Circles {
        camera: Camera {
            anchor: if pan == 0.0 { anchor } else { Some(middle.to_string()) },
            pan: 0.0,
            zoom,
        },
        height: HEIGHT,
        value_at: value.map(|value| window.place(&value)),
        digits_at: digits.iter().map(|end| window.place(end)).collect(),
        circles: window
            .fractions(&finest, chosen)?
            .iter()
            .filter_map(|x| window.circle(x, &max_den))
            .collect(),
    })
}

/// Centres on the value, in a window that holds the fraction's circle too: three times the diameter
/// or the distance, whichever is greater. If no window is that wide, it centres on the fraction.
fn framing(x: &Given, fraction: &Rational) -> Result<Camera, Error> {
    let zoom_for = |log10_third: f64| -log10_third * LOG2_10 - 3f64.log2();
    let circle = zoom_for(-2.0 * log10(&fraction.denom())?);
    let distance = Deviation::new(x, fraction).ok().map(|miss| zoom_for(miss.log10()));
    Ok(match distance.filter(|&zoom| zoom >= LEAST_ZOOM) {
        Some(zoom) => Camera { anchor: None, pan: 0.0, zoom: zoom.min(circle) },
        None => Camera { anchor: Some(fraction.to_string()), pan: 0.0, zoom: circle },
    })
}

impl Window {
    fn high(&self) -> Rational {
        &self.low + &self.width
    }

    fn place(&self, x: &Rational) -> f64 {
        near(&((x - &self.low) / &self.width))
    }

    /// In order, the fractions whose circles may show. The `chosen` one is marked however small it is.
    fn fractions(&self, finest: &BigInt, chosen: Option<Rational>) -> Result<Vec<Rational>, Error> {
        let is_coarse = |item: &Result<Rational, Error>| {
            item.as_ref().ok().is_none_or(|fraction| fraction.denom() <= *finest)
        };
        let inside = fractions_in(self.low.clone()..=self.high())?.take_while(is_coarse);
        let mut fractions: Vec<Rational> = inside.collect::<Result<_, _>>()?;
        // Any other crosses a side, so is a convergent of that end (Legendre). It does so at a
        // height above 1/(2q)², where q is the next convergent's denominator, and so in sight only
        // if q > finest/64. Denominators double in two steps, so that leaves the last 14.
        for end in [self.low.clone(), self.high()] {
            let convergents = Approx::new().max_den(finest.clone()).convergents(end)?;
            fractions
                .extend(convergents.collect::<Result<Vec<_>, _>>()?.into_iter().rev().take(14));
        }
        fractions.extend(chosen);
        // There are only a few hundred, and `sort` would add 2 kB to the page.
        let mut sorted = Vec::new();
        for fraction in fractions {
            if let Err(place) = sorted.binary_search(&fraction) {
                sorted.insert(place, fraction);
            }
        }
        Ok(sorted)
    }

    /// Returns `None` for one that is out of sight.
    fn circle(&self, fraction: &Rational, max_den: &BigInt) -> Option<Circle> {
        let at = (fraction - &self.low) / &self.width;
        let curvature = &self.width * (fraction.denom().pow(2) * 2u8);
        // r − √(r² − d²), in a form that neither cancels nor overflows. It is NaN past the radius.
        let underside = |halves| {
            let distance = Rational::new_const(halves, 2) - &at;
            let share = &distance * &curvature;
            (distance * &share).to_f64() / (1.0 + (1.0 - share.to_f64().powi(2)).sqrt())
        };
        let lowest = match at.to_f64() {
            ..0.0 => underside(0),
            0.0..=1.0 => 0.0,
            _ => underside(2),
        };
        (lowest < HEIGHT).then(|| Circle {
            fraction: fraction.to_string(),
            at: near(&at),
            shape: match curvature.to_f64().recip() {
                radius @ ..=LARGEST_RADIUS => Shape::Disc { radius },
                _ => Shape::Arc { left: underside(0), middle: underside(1), right: underside(2) },
            },
            is_within_bound: fraction.denom() <= *max_den,
        })
    }
}

/// What is far out of sight is brought near enough to draw.
fn near(place: &Rational) -> f64 {
    place.to_f64().clamp(-1e3, 1e3)
}
