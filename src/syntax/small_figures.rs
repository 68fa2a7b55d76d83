//! Typographers' figures: `½`, `¹⁶` and `₁₁₃`.

/// The numerator's digits and the denominator's.
pub(super) fn vulgar_fraction(glyph: char) -> Option<[&'static str; 2]> {
    #[rustfmt::skip]
    let parts = match glyph {
        '½' => ["1", "2"], '⅓' => ["1", "3"], '⅔' => ["2", "3"], '¼' => ["1", "4"], '¾' => ["3", "4"],
        '⅕' => ["1", "5"], '⅖' => ["2", "5"], '⅗' => ["3", "5"], '⅘' => ["4", "5"], '⅙' => ["1", "6"],
        '⅚' => ["5", "6"], '⅐' => ["1", "7"], '⅛' => ["1", "8"], '⅜' => ["3", "8"], '⅝' => ["5", "8"],
        '⅞' => ["7", "8"], '⅑' => ["1", "9"], '⅒' => ["1", "10"],
        _ => return None,
    };
    Some(parts)
}

pub(super) fn superscript(figure: char) -> Option<u32> {
    match figure {
        '¹' => Some(1),
        '²' => Some(2),
        '³' => Some(3),
        '⁰' | '⁴'..='⁹' => Some(u32::from(figure) - u32::from('⁰')),
        _ => None,
    }
}

pub(super) fn subscript(figure: char) -> Option<u32> {
    ('₀'..='₉').contains(&figure).then(|| u32::from(figure) - u32::from('₀'))
}
