//! Thousands: deciding whether a mark after the first digits groups them.

use alloc::format;

use super::scanner::{SLASHES, Scanner, folded};
use super::separators::Separators;
use super::small_figures::{superscript, vulgar_fraction};
use crate::Error;

const SPACES: [char; 4] = [' ', '\u{a0}', '\u{202f}', '\u{2009}'];
const APOSTROPHES: [char; 2] = ['\'', '’'];

pub(super) const AMBIGUOUS_SPACE: &str =
    "the space may group thousands or start a fraction; write _ between groups";

/// Consumes the groups that follow the digits `first`, and returns their mark, if there are any.
pub(super) fn groups(scanner: &mut Scanner, first: &str) -> Result<Option<char>, Error> {
    let is_mark =
        |c: &char| matches!(c, ',' | '.') || SPACES.contains(c) || APOSTROPHES.contains(c);
    let Some(mark) = scanner.peek().filter(is_mark) else { return Ok(None) };
    let can_lead =
        first.chars().next().is_some_and(|c| folded(c) != '0') && first.chars().nth(3).is_none();
    if !can_lead || first.contains('_') {
        return Ok(None);
    }
    let mut ahead = *scanner;
    // India groups by twos before the last three digits.
    let pairs = if mark == ',' { count_groups(&mut ahead, mark, 2) } else { 0 };
    let count = count_groups(&mut ahead, mark, 3);
    let is_decimal = || at_exponent(&ahead) || ahead.sees(|end| end.eat(&['(']) || end.eat_dots());
    let is_grouped = match mark {
        _ if count == 0
            || ahead.sees(|end| !SPACES.contains(&mark) && end.eat(&[mark]) && end.at_digit()) =>
        {
            false
        }
        ' ' => scanner.separators != Separators::NoCommas,
        ',' | '.' if is_decimal() => false,
        ',' if pairs > 0
            && (count > 1
                || first.chars().count() > 2
                    && !scanner.commas_group
                    && ahead.peek() != Some('.')) =>
        {
            false
        }
        ',' => {
            let is_sure = pairs + count > 1 || ahead.peek() == Some('.') || at_mixed_part(&ahead);
            comma_groups(scanner, first, &ahead, is_sure)?
        }
        '.' => {
            let is_sure = count > 1 || ahead.sees(|end| end.eat(&[',']) && end.at_digit());
            point_groups(scanner, first, &ahead, is_sure)?
        }
        _ => true,
    };
    if count > 0 && SPACES.contains(&mark) && ends_grouped_numerator(&ahead) {
        return Err(scanner.fault(AMBIGUOUS_SPACE));
    }
    if is_grouped {
        ahead.observed = scanner.observed;
        *scanner = ahead;
    }
    Ok(is_grouped.then_some(mark))
}

/// After a space, digits before a slash are a numerator.
fn count_groups(scanner: &mut Scanner, mark: char, size: usize) -> usize {
    let group = |ahead: &mut Scanner| {
        let is_group =
            ahead.eat(&[mark]) && ahead.digit_run(10).chars().take(size + 1).count() == size;
        (is_group && !(SPACES.contains(&mark) && at_slash(ahead))).then_some(())
    };
    core::iter::from_fn(|| scanner.attempt(group)).count()
}

/// Whether the last group may instead start a numerator with groups of its own, as in
/// `1 234,567/999,999`.
fn ends_grouped_numerator(end: &Scanner) -> bool {
    let thousands = if end.separators.has_decimal_comma() { '.' } else { ',' };
    let mut marks = APOSTROPHES.into_iter().chain([thousands]);
    marks.any(|mark| end.sees(|ahead| count_groups(ahead, mark, 3) > 0 && at_slash(ahead)))
}

fn comma_groups(
    scanner: &mut Scanner,
    first: &str,
    end: &Scanner,
    is_sure: bool,
) -> Result<bool, Error> {
    let is_sure = is_sure || scanner.commas_group && !scanner.separators.has_decimal_comma();
    match scanner.separators {
        Separators::NoCommas if !scanner.commas_group => Ok(false),
        _ if is_sure => {
            // A mixed number's comma groups by rule, so it says nothing about the separators.
            scanner.observed.decimal_point |= !at_mixed_part(end);
            Ok(true)
        }
        Separators::DecimalPoint => Ok(true),
        Separators::DecimalComma | Separators::GroupingPoint if !scanner.commas_group => Ok(false),
        _ => Err(ambiguous(scanner, "comma", first, end)),
    }
}

fn point_groups(
    scanner: &mut Scanner,
    first: &str,
    end: &Scanner,
    is_sure: bool,
) -> Result<bool, Error> {
    match scanner.separators {
        _ if is_sure && scanner.separators != Separators::NoCommas => {
            scanner.observed.grouping_point = true;
            Ok(true)
        }
        Separators::GroupingPoint if !scanner.commas_group => Ok(true),
        Separators::DecimalComma | Separators::GroupingPoint | Separators::Mixed => {
            Err(ambiguous(scanner, "point", first, end))
        }
        _ => {
            scanner.observed.ambiguous_point = !scanner.commas_group;
            Ok(false)
        }
    }
}

fn ambiguous(mark: &Scanner, name: &str, first: &str, end: &Scanner) -> Error {
    let mut group = end.read_since(mark).chars();
    group.next();
    let group = group.as_str();
    mark.fault(&format!(
        "the {name} is ambiguous: write {first}_{group} if it groups thousands, and {first}.{group}0 if it \
         is a decimal mark"
    ))
}

pub(super) fn at_exponent(scanner: &Scanner) -> bool {
    scanner.sees(|ahead| {
        ahead.eat(&['e', 'E', 'd', 'D']) && {
            ahead.sign();
            ahead.at_digit()
        }
    })
}

pub(super) fn at_slash(scanner: &Scanner) -> bool {
    scanner.sees(|ahead| {
        ahead.skip_spaces();
        ahead.eat(&SLASHES)
    })
}

/// Whether the fraction of `2½`, `1 2/3` or `1-1/2` follows.
pub(super) fn at_mixed_part(scanner: &Scanner) -> bool {
    scanner.sees(|ahead| {
        let is_separated = ahead.eat(&['-']) || ahead.skip_spaces();
        if ahead.peek().is_some_and(|c| vulgar_fraction(c).is_some() || superscript(c).is_some()) {
            return true;
        }
        is_separated && ahead.at_digit() && {
            ahead.take_while(|c| c.is_ascii_digit() || "_,.'’".contains(c));
            at_slash(ahead)
        }
    })
}
