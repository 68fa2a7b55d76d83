//! The lines that theory draws through an error plot.

use crate::plot::scene::{GREY, Pen};

/// The line 1/(√`divisor_squared`·q²).
#[derive(Clone, Copy)]
pub(in crate::plot) struct Guide {
    pub(in crate::plot) label: &'static str,
    pub(in crate::plot) divisor_squared: f64,
    pub(in crate::plot) dash: f64,
}

pub(in crate::plot) const GUIDES: [Guide; 2] = [
    Guide { label: "1/q²", divisor_squared: 1.0, dash: 8.0 },
    Guide { label: "1/(√5 q²)", divisor_squared: 5.0, dash: 1.5 },
];
pub(in crate::plot) const SCALED_GUIDES: [Guide; 2] =
    [Guide { label: "1", ..GUIDES[0] }, Guide { label: "1/√5, Hurwitz's bound", ..GUIDES[1] }];
pub(in crate::plot) const GUIDE_PEN: Pen = Pen { color: GREY, width: 1.25 };
