//! Text that our grammar reads, or nearly does, but that people more often mean otherwise.

use alloc::format;

use super::date::is_date;
use super::note::Note;
use super::quantity::{Quantity, Signs};
use super::scanner::Scanner;
use crate::Error;

/// The two sides of text that is just whole numbers around one of these marks.
fn whole_numbers_around<'a>(marks: &[char], text: &'a str) -> Option<[&'a str; 2]> {
    let (first, second) = text.split_once(marks)?;
    let sides = [first.trim(), second.trim()];
    sides.iter().all(|side| is_digits(side)).then_some(sides)
}

fn is_digits(text: &str) -> bool {
    (1..20).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Refuses `1920x1080`.
pub(super) fn check_no_size(start: &Scanner) -> Result<(), Error> {
    let Some([width, height]) = whole_numbers_around(&['x', 'X'], start.text) else {
        return Ok(());
    };
    Err(start
        .fault(&format!("write {width}:{height} for a ratio, or {width}*{height} for a product")))
}

/// Refuses a date, which no grammar has read.
pub(super) fn check_no_date(start: &Scanner) -> Result<(), Error> {
    if is_date(start.text) { Err(start.fault("it is a date, not a number")) } else { Ok(()) }
}

/// Refuses `- 3/7` in a file.
pub(super) fn check_no_bullet(start: &Scanner) -> Result<(), Error> {
    let is_item = start.sees(|ahead| {
        ahead.eat(&['-', '–', '—'])
            && ahead.skip_spaces()
            && ahead.whole(|item| Quantity::scan(item, Signs::Leading)).is_ok()
    });
    if is_item {
        return Err(start.fault(
            "the dash may be a minus or a list's bullet; close up the space, or leave the dash out",
        ));
    }
    Ok(())
}

/// Notes a formula that looks like a screen's size, a bond's price or a date.
pub(super) fn note_other_meaning(scanner: &mut Scanner) {
    let text = scanner.text.trim();
    if whole_numbers_around(&['×'], text).is_some() {
        scanner.notes.add(Note::SizeAsProduct);
    }
    let mut pieces = text.split('-');
    let is_code = pieces.clone().all(is_digits)
        && match [pieces.next(), pieces.next(), pieces.next()] {
            [Some(_), Some(_), Some(_)] => text.len() >= "1-1-24".len() + 2,
            // Bonds are priced in 32nds, and eighths of those.
            [Some(points), Some(ticks), None] => {
                ticks.len() > 1
                    && (ticks.starts_with('0')
                        || points.len() > 1 && ticks.len() <= 3 && ticks < "32")
            }
            _ => false,
        };
    if is_code || is_date(text) {
        let note = if text.contains('-') { Note::CodeAsDifference } else { Note::DateAsQuotient };
        scanner.notes.add(note);
    }
}

/// In a formula a comma may be meant to separate, so unless it is known to be the decimal mark it is
/// noted, and beside a decimal point it is refused.
pub(super) fn judge_commas(scanner: &mut Scanner, start: &Scanner) -> Result<(), Error> {
    let observed = scanner.observed;
    if observed.decimal_comma && (observed.decimal_point || observed.ambiguous_point) {
        return Err(
            start.fault("it has both a decimal comma and a decimal point; write points for both")
        );
    }
    if observed.decimal_comma && !scanner.separators.has_decimal_comma() {
        scanner.notes.add(Note::CommaAsDecimal);
    }
    Ok(())
}
