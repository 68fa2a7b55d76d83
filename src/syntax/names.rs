//! The names of constants and functions, and help with one that is mistyped.

use alloc::{format, string::String, vec::Vec};

use super::scanner::{Scanner, folded};
use crate::error::quoted;
use crate::expression::Function;
use crate::{Error, Expression, Number};

#[derive(Clone, Copy)]
pub(super) enum Name {
    Constant(fn() -> Expression),
    Function(Function),
}

fn names() -> impl Iterator<Item = (&'static str, Name)> {
    let [pi, tau, e, phi]: [fn() -> Expression; 4] = [
        || Number::PI.into(),
        || Expression::from(Number::PI) * 2u8,
        || Number::E.into(),
        || Number::PHI.into(),
    ];
    let constants =
        [("pi", pi), ("π", pi), ("tau", tau), ("τ", tau), ("e", e), ("phi", phi), ("φ", phi)];
    let functions = Function::ALL.map(|function| (function.name(), Name::Function(function)));
    constants.map(|(name, value)| (name, Name::Constant(value))).into_iter().chain(functions)
}

impl Name {
    /// A name that is unknown is an error at its start, and one that is known but misused, later.
    pub(super) fn scan(scanner: &mut Scanner) -> Result<Self, Error> {
        let start = *scanner;
        let is_log = scanner.eat_word("log");
        let _ =
            if is_log { scanner.digit_run(10) } else { scanner.take_while(char::is_alphabetic) };
        let typed = scanner.read_since(&start);
        let lower = || typed.chars().map(|c| folded(c).to_ascii_lowercase());
        match names().find(|(name, _)| lower().eq(name.chars())) {
            Some((_, name)) => Ok(name),
            None if is_log => Err(scanner
                .fault("log has several meanings; write ln, log10 or log2, or ln(x)/ln(base)")),
            None => Err(start.fault(&unknown(typed, &lower().take(16).collect::<Vec<char>>()))),
        }
    }
}

fn unknown(typed: &str, lower: &[char]) -> String {
    let nearest = names()
        .map(|(name, _)| (distance(lower, name), name))
        .min_by_key(|&(distance, _)| distance);
    match nearest.filter(|&(distance, _)| {
        distance <= 2 && distance < lower.len().div_ceil(2).max(2) && lower.len() > 1
    }) {
        Some((_, name)) => format!("{} is no known name; did you mean {name}?", quoted(typed)),
        None => format!("expected a number such as 3.14, 22/7 or sqrt(2), found {}", quoted(typed)),
    }
}

/// The fewest letters to add, drop or change.
fn distance(typed: &[char], name: &str) -> usize {
    let mut row: Vec<usize> = (0..=typed.len()).collect();
    for letter in name.chars() {
        let mut diagonal = row[0];
        row[0] += 1;
        for (index, &found) in typed.iter().enumerate() {
            let changed = diagonal + usize::from(found != letter);
            diagonal = row[index + 1];
            row[index + 1] = changed.min(diagonal.min(row[index]) + 1);
        }
    }
    row[typed.len()]
}
