//! What the command and Python share for pictures. It is part of the crate's hidden `front_end`.

use alloc::{format, string::String};

use super::Theme;
use super::font::missing_character;

/// A longer value is cut short in a legend, where it would take the room of the data.
const LONGEST_LEGEND: usize = 32;

/// Each [`Theme`], by name.
pub const THEMES: &[(&str, Theme)] =
    &[("light", Theme::Light), ("dark", Theme::Dark), ("print", Theme::Print)];

/// Returns a note for a title or name in an SVG, if the built-in font lacks one of its characters.
pub fn note_on_font(text: &str) -> Option<String> {
    Some(format!(
        "{}, so that depends on the fonts of whoever views the SVG",
        missing_character(text)?
    ))
}

/// Writes a typed value as a legend should show it, with `π` for `pi` and `√2` for `sqrt(2)`.
pub fn legend_name(typed: &str) -> String {
    let (mut name, mut rest) = (String::new(), typed.trim());
    while let Some(first) = rest.chars().next()
        && name.chars().count() < LONGEST_LEGEND
    {
        // A backslash or a dot makes a word another language's, as in `\pi` and `math.pi`.
        let is_in_word = |c: char| c.is_ascii_alphabetic() || matches!(c, '\\' | '.' | '_');
        let length = rest.find(|c| !is_in_word(c)).unwrap_or(rest.len()).max(first.len_utf8());
        let (word, after) = rest.split_at(length);
        let (symbol, after) = match word.to_ascii_lowercase().as_str() {
            "pi" => ("π", after.strip_prefix("()").unwrap_or(after)),
            "phi" => ("φ", after),
            "tau" => ("τ", after),
            "sqrt" => ("√", after),
            "log" if after.starts_with("2(") => ("log₂", &after[1..]),
            "log" if after.starts_with("10(") => ("log₁₀", &after[2..]),
            _ => (word, after),
        };
        name += symbol;
        rest = after;
        if symbol == "√"
            && let Some((digits, after)) =
                rest.strip_prefix('(').and_then(|inside| inside.split_once(')'))
            && digits.len() < 10
            && digits.bytes().all(|byte| byte.is_ascii_digit())
            && !after.starts_with(['/', '^'])
        {
            name += digits;
            rest = after;
        }
    }
    if rest.is_empty() { name } else { name + "…" }
}
