//! Width and alignment for text that must not be cut. `Formatter::pad` cuts it to the precision.

use alloc::string::ToString;
use core::fmt::{self, Alignment, Write};

/// Gives a list its padding: its `Display` calls this first, and is called back without a width.
pub(crate) fn padded(list: &impl fmt::Display, f: &mut fmt::Formatter<'_>) -> Option<fmt::Result> {
    f.width().map(|_| pad("", &list.to_string(), Alignment::Left, f))
}

/// Writes a number in symbols, with a number's sign and alignment. It is never padded with zeros,
/// since `0sqrt(2)` is another number.
pub(crate) fn write_symbolic(text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let sign = if f.sign_plus() && !text.starts_with('-') { "+" } else { "" };
    pad(sign, text, Alignment::Right, f)
}

fn pad(sign: &str, text: &str, usual: Alignment, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let spare = f.width().unwrap_or(0).saturating_sub(sign.len() + text.chars().count());
    let before = match f.align().unwrap_or(usual) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write!(f, "{sign}{text}")?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}
