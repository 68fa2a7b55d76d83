//! A cursor over text as typed, shared by every grammar in the crate.
//!
//! Scanning checks forms and limits and does no arithmetic, so a grammar may try one form, go back
//! and try another. What it keeps are slices of the text.

use alloc::format;

use num_bigint::Sign;

use super::note::Notes;
use super::separators::{ObservedSeparators, Separators};
use crate::error::quoted;
use crate::limits::MAX_DIGITS;
use crate::{Error, ErrorKind};

pub(super) const MINUS_SIGNS: [char; 3] = ['-', '−', '–'];
/// Between two numbers these more likely mark a range, so there they are no minus.
const OTHER_DASHES: [char; 6] = ['—', '‐', '‑', '‒', '―', '﹣'];
pub(super) const SLASHES: [char; 3] = ['/', '⁄', '∕'];

#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    pub(super) text: &'a str,
    rest: &'a str,
    pub(super) separators: Separators,
    /// Whether a currency sign has said that commas group.
    pub(super) commas_group: bool,
    pub(super) observed: ObservedSeparators,
    pub(super) notes: Notes,
}

/// East Asian keyboards type digits and signs in a block that mirrors ASCII.
pub(super) fn folded(c: char) -> char {
    if ('！'..='～').contains(&c) { char::from((u32::from(c) - 0xfee0) as u8) } else { c }
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str, separators: Separators) -> Self {
        let (observed, notes) = Default::default();
        Self { text, rest: text.trim_start(), separators, commas_group: false, observed, notes }
    }

    /// Refuses commas in numbers, since `FromStr` has no style to say what they mean.
    pub(super) fn strict(text: &'a str) -> Self {
        Self::new(text, Separators::NoCommas)
    }

    /// Scans all that is left, apart from white space. After an error the cursor has not moved.
    pub(super) fn whole<T>(
        &mut self,
        grammar: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut ahead = *self;
        let scanned = grammar(&mut ahead)?;
        ahead.skip_spaces();
        match ahead.peek() {
            None => *self = ahead,
            Some(',') => {
                return Err(ahead.fault(
                    "a comma is ambiguous here; write a point for decimals and _ between groups",
                ));
            }
            Some(_) => return Err(ahead.expected("the end")),
        }
        Ok(scanned)
    }

    /// Moves on only if `grammar` finds something.
    pub(super) fn attempt<T>(&mut self, grammar: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        grammar(&mut ahead).inspect(|_| *self = ahead)
    }

    /// Moves on only if `grammar` matches, and returns whether it did.
    pub(super) fn eat_if(&mut self, grammar: impl FnOnce(&mut Self) -> bool) -> bool {
        self.attempt(|ahead| grammar(ahead).then_some(())).is_some()
    }

    /// Whether `test` holds of what follows. The cursor stays.
    pub(super) fn sees(&self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        test(&mut { *self })
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest.chars().next().map(folded)
    }

    /// All that is still to be read.
    pub(super) fn rest(&self) -> &'a str {
        self.rest
    }

    pub(super) fn read_since(&self, start: &Self) -> &'a str {
        &start.rest[..start.rest.len() - self.rest.len()]
    }

    pub(super) fn at_digit(&self) -> bool {
        self.peek().is_some_and(|c| c.is_ascii_digit())
    }

    pub(super) fn follows_digit(&self) -> bool {
        self.text[..self.text.len() - self.rest.len()].ends_with(|c| folded(c).is_ascii_digit())
    }

    pub(super) fn follows(&self, marks: &[char]) -> bool {
        self.text[..self.text.len() - self.rest.len()].ends_with(marks)
    }

    pub(super) fn at_letter(&self) -> bool {
        self.peek().is_some_and(char::is_alphabetic)
    }

    /// Returns whether there were any.
    pub(super) fn skip_spaces(&mut self) -> bool {
        !self.take_while(char::is_whitespace).is_empty()
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let taken;
        let end = self.rest.find(|c| !wanted(folded(c))).unwrap_or(self.rest.len());
        (taken, self.rest) = self.rest.split_at(end);
        taken
    }

    /// Consumes the next character if `wanted` says so.
    pub(super) fn take_if(&mut self, wanted: impl FnOnce(char) -> bool) -> Option<char> {
        let mut chars = self.rest.chars();
        chars.next().map(folded).filter(|&c| wanted(c)).inspect(|_| self.rest = chars.as_str())
    }

    /// Consumes the next character if it is one of these.
    pub(super) fn eat(&mut self, choices: &[char]) -> bool {
        self.take_if(|c| choices.contains(&c)).is_some()
    }

    /// Consumes `text`, in either ASCII case.
    pub(super) fn eat_text(&mut self, text: &str) -> bool {
        self.eat_if(|ahead| {
            text.chars().all(|wanted| ahead.take_if(|c| c.eq_ignore_ascii_case(&wanted)).is_some())
        })
    }

    /// Consumes `token` with the white space around it.
    pub(super) fn eat_token(&mut self, token: &str) -> bool {
        let matches = |ahead: &mut Self| {
            ahead.skip_spaces();
            ahead.eat_text(token).then(|| ahead.skip_spaces())
        };
        self.attempt(matches).is_some()
    }

    /// Consumes `word` with the white space before it, unless it starts a longer word.
    pub(super) fn eat_word(&mut self, word: &str) -> bool {
        self.eat_if(|ahead| {
            ahead.skip_spaces();
            ahead.eat_text(word) && !ahead.at_letter()
        })
    }

    pub(super) fn eat_dots(&mut self) -> bool {
        let has_dots = self.eat(&['…']) || self.eat_text("...");
        has_dots && {
            self.take_while(|c| matches!(c, '.' | '…'));
            true
        }
    }

    pub(super) fn expect(&mut self, token: &str) -> Result<(), Error> {
        if self.eat_token(token) { Ok(()) } else { Err(self.expected(&format!("'{token}'"))) }
    }

    pub(super) fn sign(&mut self) -> Option<Sign> {
        if self.eat(&MINUS_SIGNS) {
            Some(Sign::Minus)
        } else {
            self.eat(&['+']).then_some(Sign::Plus)
        }
    }

    /// The sign of a whole quantity, which any dash directly before it may be.
    pub(super) fn leading_sign(&mut self) -> Option<Sign> {
        let dash = |ahead: &mut Self| {
            (ahead.eat(&OTHER_DASHES) && ahead.peek().is_some_and(|c| !c.is_whitespace()))
                .then_some(Sign::Minus)
        };
        self.sign().or_else(|| self.attempt(dash))
    }

    /// Consumes any digits, with single underscores between them.
    pub(super) fn digit_run(&mut self, radix: u32) -> &'a str {
        let start = *self;
        let is_digit = |c: char| c.is_digit(radix);
        while !self.take_while(is_digit).is_empty() {
            self.eat_if(|ahead| ahead.eat(&['_']) && ahead.peek().is_some_and(is_digit));
        }
        self.read_since(&start)
    }

    pub(super) fn check_digit_count(&self, count: usize) -> Result<(), Error> {
        self.check_limit("the number", count, MAX_DIGITS, "digits")
    }

    /// Fails if `what` has more than `limit` of some `units`.
    pub(super) fn check_limit(
        &self,
        what: &str,
        count: usize,
        limit: usize,
        units: &str,
    ) -> Result<(), Error> {
        if count <= limit {
            return Ok(());
        }
        let problem = format!("{what} is past the limit of {limit} {units}");
        Err(self.error(ErrorKind::LimitExceeded, &problem))
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        match self.rest.chars().next() {
            Some(found) => self.fault(&format!("expected {what}, found {found:?}")),
            None => self.fault(&format!("expected {what}, found nothing more")),
        }
    }

    pub(super) fn fault(&self, problem: &str) -> Error {
        self.error(ErrorKind::Syntax, problem)
    }

    #[cold]
    pub(super) fn error(&self, kind: ErrorKind, problem: &str) -> Error {
        let position = self.text.len() - self.rest.len();
        let column = self.text[..position].chars().count() + 1;
        let message = format!("cannot read {} at character {column}: {problem}", quoted(self.text));
        Error::new(kind, message).at_position(position)
    }
}

/// Of two grammars' errors for one text, the one that understood more of it, or else the first.
pub(super) fn likelier(first: Error, second: Error) -> Error {
    let insight = |error: &Error| match error.kind() {
        // The other grammar is the one for irrationals.
        ErrorKind::Irrational => (false, None),
        kind => (kind != ErrorKind::Syntax, error.position()),
    };
    if insight(&second) > insight(&first) { second } else { first }
}
