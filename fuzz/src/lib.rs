//! What the targets share.

/// Whether text has an exponent within the limit but of four digits or more, which only costs time.
pub fn has_long_exponent(text: &str) -> bool {
    text.split(|c: char| "eEdDpPｅＥｄＤｐＰ".contains(c)).skip(1).any(|after| {
        let digits = after.trim_start_matches(|c: char| "+-−–＋－0０_＿".contains(c)).chars();
        let count = digits
            .take_while(|&c| c.is_numeric() || "_＿".contains(c))
            .filter(|c| c.is_numeric())
            .count();
        (4..8).contains(&count)
    })
}
