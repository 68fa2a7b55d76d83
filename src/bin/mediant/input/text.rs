//! Small judgements about typed text.

/// Whether text is meant as a number, good or bad, and not as a heading or a command.
pub fn looks_like_value(text: &str) -> bool {
    const WORDS: [&str; 8] = ["pi", "π", "e", "phi", "φ", "nan", "inf", "infinity"];
    let unsigned = text.trim().trim_start_matches(['-', '+', '−']);
    if !unsigned.starts_with(char::is_alphabetic) {
        return true;
    }
    let word = unsigned.to_lowercase();
    let before_operator = word.split(['/', '*', '^', '+']).next().unwrap_or_default();
    WORDS.contains(&before_operator.trim_end())
        || word.strip_prefix("sqrt").is_some_and(|rest| rest.trim_start().starts_with('('))
}

/// Whether a line is blank or a comment. A spreadsheet's error code is neither: it is a bad value.
pub fn is_ignored(line: &str) -> bool {
    const ERROR_CODES: [&str; 7] =
        ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"];
    let line = trim(line);
    line.is_empty()
        || line.starts_with('#') && !ERROR_CODES.iter().any(|code| line.starts_with(code))
}

/// Removes padding, with the marks that joined files and copied text leave behind.
pub fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| {
        c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\x1a')
    })
}

/// Removes padding and quotes, or the apostrophe with which a spreadsheet marks text.
pub fn unquote(text: &str) -> &str {
    let text = trim(text);
    let between = |(open, close): (&str, &str)| text.strip_prefix(open)?.strip_suffix(close);
    let pairs = [("\"", "\""), ("'", "'"), ("“", "”"), ("=\"", "\""), ("'", "")];
    if text.starts_with(|c: char| c.is_ascii_digit()) {
        text
    } else {
        pairs.into_iter().find_map(between).map_or(text, trim)
    }
}

/// Users' text for a message: short, and with control characters escaped.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(48) {
        Some((cut, _)) => format!("{:?}...", &text[..cut]),
        None => format!("{text:?}"),
    }
}
