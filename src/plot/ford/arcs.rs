//! The Farey diagram, which joins each pair of neighbours by a semicircle.

use alloc::{collections::BTreeSet, vec::Vec};

use num_bigint::BigInt;

use super::window::Window;
use crate::plot::color::Color;
use crate::plot::scene::{Pen, Point, Rect, Scene};
use crate::{Approx, Rational};

/// The arcs from one fraction to a run of neighbours outside the picture soon merge into one line.
const MOST_OUTER_ARCS: u8 = 100;

/// Draws the arcs that show in the frame. `x` gives a value's place.
pub(super) fn draw(scene: &mut Scene, window: &Window, frame: Rect, x: &dyn Fn(&Rational) -> f64) {
    for [left, right] in neighbors(window) {
        draw_arc(scene, frame, x(&left), x(&right));
    }
}

/// Each pair whose arc is over some part of the window.
fn neighbors(window: &Window) -> BTreeSet<[Rational; 2]> {
    let mut pairs = BTreeSet::new();
    for term in &window.terms {
        let [lower, upper] = parents(term);
        pairs.extend([[lower, term.clone()], [term.clone(), upper]]);
    }
    // Any other arc passes over an end of the window.
    for end in [window.range.start(), window.range.end()] {
        let [mut simpler, mut other] = match end.denom() <= window.max_den {
            true if end.is_integer() => continue,
            true => parents(end),
            false => bracket(end, window.max_den.clone()),
        };
        loop {
            pairs.insert(in_order(&simpler, &other));
            if simpler.denom() > other.denom() {
                core::mem::swap(&mut simpler, &mut other);
            }
            if other.is_integer() {
                break;
            }
            let run: BigInt = (other.denom() - 1u8) / simpler.denom();
            let earlier = |steps: BigInt| {
                Rational::new(
                    other.numer() - &steps * simpler.numer(),
                    other.denom() - steps * simpler.denom(),
                )
                .expect("the run leaves a positive denominator")
            };
            let nearest = (1..=MOST_OUTER_ARCS).map(BigInt::from).take_while(|steps| *steps < run);
            pairs.extend(nearest.map(|steps| in_order(&simpler, &earlier(steps))));
            other = earlier(run);
        }
    }
    pairs
}

fn in_order(a: &Rational, b: &Rational) -> [Rational; 2] {
    [a.min(b).clone(), a.max(b).clone()]
}

/// The two neighbours of a fraction that are no less simple than it.
fn parents(term: &Rational) -> [Rational; 2] {
    if term.is_integer() { [term - 1u8, term + 1u8] } else { bracket(term, term.denom() - 1u8) }
}

fn bracket(value: &Rational, max_den: BigInt) -> [Rational; 2] {
    let bracket = Approx::new().max_den(max_den).bracket(value).expect("the bound is positive");
    [bracket.lower, bracket.upper].map(|side| side.expect("the numerator has no bound"))
}

/// Each half is measured from its own foot, so that a vast arc loses no precision.
fn draw_arc(scene: &mut Scene, frame: Rect, left: f64, right: f64) {
    let (radius, room) = ((right - left) / 2.0, frame.bottom - frame.top);
    let reach = if radius > room {
        room * room / (radius + (radius * radius - room * room).sqrt())
    } else {
        radius
    };
    let pen = Pen::solid(Color::series(0), (0.45 + radius / 60.0).min(1.2));
    for (foot, sign) in [(left, 1.0), (right, -1.0)] {
        let [a, b] = [frame.left, frame.right].map(|side| (sign * (side - foot)).clamp(0.0, reach));
        let (from, to) = (a.min(b), a.max(b));
        if to - from > 1e-9 * reach.min(1.0) {
            let segments = (2.0 + 2.5 * radius.sqrt()).min(60.0) as u32;
            let point = |step: u32| {
                let inward = from + (to - from) * (f64::from(step) / f64::from(segments)).powi(2);
                Point::new(
                    foot + sign * inward,
                    frame.bottom - (inward * (2.0 * radius - inward)).sqrt(),
                )
            };
            scene.line((0..=segments).map(point).collect::<Vec<Point>>(), pen);
        }
    }
}
