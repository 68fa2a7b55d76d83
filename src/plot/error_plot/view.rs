//! The two things that an error plot can show.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

use super::guides::{GUIDES, Guide, SCALED_GUIDES};
use crate::plot::legend::{Key, Marker};
use crate::{Rational, Stair};

/// The most dips of one number that are labelled.
const DIPS: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum View {
    Error,
    /// The error times q².
    Scaled,
}

impl View {
    pub(super) fn title(self) -> &'static str {
        match self {
            Self::Error => "error |x − p/q|",
            Self::Scaled => "q² · |x − p/q|",
        }
    }

    pub(super) fn guides(self) -> [Guide; 2] {
        match self {
            Self::Error => GUIDES,
            Self::Scaled => SCALED_GUIDES,
        }
    }

    pub(super) fn keys<'a>(self) -> impl Iterator<Item = Key<'a>> {
        let semiconvergent =
            (self == Self::Error).then_some(Key::Marker(Marker::Semiconvergent, "semiconvergent"));
        [Key::Marker(Marker::Convergent, "convergent")]
            .into_iter()
            .chain(semiconvergent)
            .chain(self.guides().map(Key::Guide))
    }

    /// The height of an error at a denominator, all in decades.
    pub(super) fn lifted(self, error: f64, den: f64) -> f64 {
        match self {
            Self::Error => error,
            Self::Scaled => error + 2.0 * den,
        }
    }

    pub(super) fn height(self, stair: &Stair) -> f64 {
        self.lifted(stair.log10_error, stair.log10_den)
    }

    /// The axis reaches at least this low, for denominators over so many decades.
    pub(super) fn lowest(self, decades: f64) -> f64 {
        match self {
            Self::Error => -2.0 * decades - 0.35,
            Self::Scaled => -1.0,
        }
    }

    /// A factor on the lowest height, which leaves room for its label.
    pub(super) fn room_below(self) -> f64 {
        match self {
            Self::Error => 1.07,
            Self::Scaled => 1.14,
        }
    }

    pub(super) fn shown(self, stairs: &[Stair]) -> impl Iterator<Item = &Stair> {
        stairs.iter().filter(move |stair| stair.is_convergent || self == Self::Error)
    }

    /// In the order in which they get room.
    pub(super) fn labelled(self, stairs: &[Stair]) -> Vec<&Stair> {
        let mut labelled: Vec<&Stair> = stairs.iter().filter(|stair| stair.is_convergent).collect();
        match self {
            Self::Error => labelled.retain(|stair| is_short(stair)),
            Self::Scaled => {
                // Hurwitz's level is at −0.349, and a dip must be seen to pass it.
                labelled.retain(|stair| self.height(stair) < -0.4);
                labelled.sort_by(|a, b| self.height(a).total_cmp(&self.height(b)));
                labelled.truncate(DIPS);
            }
        }
        labelled
    }
}

fn is_short(stair: &Stair) -> bool {
    stair.fraction.bits() <= 34
}

pub(super) fn label(stair: &Stair) -> String {
    if is_short(stair) {
        stair.fraction.to_string()
    } else {
        format!("q ≈ {:.1e}", Rational::from(stair.fraction.denom()))
    }
}
