//! Recognising a date, which could be taken for two divisions or two subtractions.

use alloc::vec::Vec;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// No date is longer, even with a time and its zone.
const MAX_BYTES: usize = 48;

/// Whether text is a date in a usual order, perhaps with a time after it: `12/25/2024`,
/// `25.12.24`, `2024-12-25T08:00`, `2024-12`, `25-Dec` or `Dec 25, 2024`.
pub(super) fn is_date(text: &str) -> bool {
    let text = text.trim();
    text.len() <= MAX_BYTES && (is_in_figures(text) || names_a_month(text))
}

fn is_in_figures(text: &str) -> bool {
    let date = match text.split_once([' ', 'T']) {
        Some((date, time)) if time.contains(':') => date,
        _ => text,
    };
    ['/', '-', '.'].into_iter().any(|mark| match date.split(mark).collect::<Vec<&str>>()[..] {
        [year, month] => mark == '-' && is_full_year(year) && month.len() == 2 && is_month(month),
        [year, month, day] if is_full_year(year) => is_month(month) && is_day(day),
        [first, second, year] => {
            (is_full_year(year) || year.len() == 2 && number(year).is_some())
                && (is_month(first) && is_day(second) || is_day(first) && is_month(second))
        }
        _ => false,
    })
}

/// A spreadsheet turns the fraction 3/4 into `4-Mar`.
fn names_a_month(text: &str) -> bool {
    let words = || text.split([' ', '-', '/', '.', ',']).filter(|word| !word.is_empty());
    let is_name = |word: &str| {
        let word = word.to_ascii_lowercase();
        word.len() >= 3 && MONTHS.iter().any(|month| month.starts_with(&word))
    };
    let names = words().filter(|word| is_name(word)).count();
    let numbers = words().filter(|word| number(word).is_some()).count();
    names == 1 && (1..=2).contains(&numbers) && words().count() == names + numbers
}

fn number(text: &str) -> Option<u16> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

fn is_full_year(text: &str) -> bool {
    text.len() == 4 && number(text).is_some_and(|year| (1000..3000).contains(&year))
}

fn is_month(text: &str) -> bool {
    text.len() <= 2 && number(text).is_some_and(|month| (1..=12).contains(&month))
}

fn is_day(text: &str) -> bool {
    text.len() <= 2 && number(text).is_some_and(|day| (1..=31).contains(&day))
}
