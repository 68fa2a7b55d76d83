//! Reading a number as a person wrote it.

use alloc::{boxed::Box, format};

use num_bigint::Sign;

use super::formula::Formula;
use super::lookalikes;
use super::note::Notes;
use super::plain;
use super::quantity::{Quantity, Signs};
use super::scanner::{Scanner, likelier};
use super::separators::{ObservedSeparators, Separators};
use super::source::Source;
use super::surd::Irrational;
use super::typed::Typed;
use crate::{Digits, Error, ErrorKind};

/// A parser for numbers as people write them, with options for local conventions.
///
/// It parses every form that [`Number`](crate::Number) does, and also these:
///
/// | Form | Examples |
/// |---|---|
/// | decimal commas and thousands ([`Separators`]) | `3,14`, `1,234.5`, `1 234,5`, `1/1,048,575` |
/// | money, whose currency symbol or code is ignored | `$16,185.00`, `-3,50 €`, `CHF 37.–` |
/// | inches, and feet, which are converted to inches | `6 3/16"`, `5' 3 1/2"`, `5 ft 3 in` |
/// | truncated digits | `0.333...` |
/// | with [`accounting`](Self::accounting) | `($4,533.75)`, `3.25-`, `$-` |
///
/// Any other unit or suffix is an error, since ignoring `k` or `million` would change the value.
///
/// ```
/// use mediant::syntax::{Separators, Style};
///
/// let column = ["1,234", "(5.5)"];
/// let style = Style::new().accounting();
/// assert!(style.read(column[0]).is_err());
///
/// let style = style.separators(style.separators_of(column));
/// assert_eq!(style.read(column[0])?.exact()?.to_string(), "1234");
/// assert_eq!(style.read(column[1])?.exact()?.to_string(), "-11/2");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Style {
    separators: Separators,
    signs: Signs,
    reads_formulas: bool,
}

#[expect(
    clippy::large_enum_variant,
    reason = "the large one is the usual one, and must not allocate"
)]
enum Scanned<'a> {
    Quantity(Quantity<'a>),
    Irrational(Irrational<'a>),
    Formula(Formula<'a>),
}

impl Style {
    /// Creates a style with [`Separators::Unknown`]. It accepts a sign only before the number.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets what commas and points mean.
    pub fn separators(self, separators: Separators) -> Self {
        Self { separators, ..self }
    }

    /// Reads `(3.25)` and `3.25-` as negative, and a currency sign with a lone dash as 0.
    pub fn accounting(self) -> Self {
        Self { signs: Signs::Accounting, ..self }
    }

    /// Also accepts any [`Expression`](crate::Expression). Beware that `3-5` and `2024-01-05` are
    /// then read as subtractions.
    pub fn expressions(self) -> Self {
        Self { reads_formulas: true, ..self }
    }

    /// Parses one number, exactly.
    ///
    /// # Errors
    ///
    /// - The text is not in a supported form, or is ambiguous.
    /// - The text exceeds one of the [`limits`](crate::limits).
    /// - The value is undefined or not finite, as for `1/0` and `NaN`.
    #[inline(always)]
    pub fn read(self, text: &str) -> Result<Typed, Error> {
        match self.read_plain(text) {
            Some(digits) => Ok(Typed { kind: Source::Digits(digits), notes: Notes::default() }),
            None => self.read_any(text),
        }
    }

    #[inline(always)]
    pub(crate) fn read_plain(self, text: &str) -> Option<Digits> {
        plain::read(text, self.separators)
    }

    pub(crate) fn read_any(self, text: &str) -> Result<Typed, Error> {
        let mut scanner = Scanner::new(text, self.separators);
        let kind = match self.scan(&mut scanner)? {
            Scanned::Quantity(quantity) => Source::Digits(quantity.digits()),
            Scanned::Irrational(irrational) => {
                Source::Symbols(Box::new(irrational.value()?.into()))
            }
            Scanned::Formula(formula) => Source::Symbols(Box::new(formula.tokens.value()?)),
        };
        Ok(Typed { kind, notes: scanner.notes })
    }

    /// Checks the syntax of a number without computing its value. It takes one pass over the text.
    ///
    /// # Errors
    ///
    /// As for [`read`](Self::read), except for errors that show only when the value is computed.
    pub fn check(self, text: &str) -> Result<(), Error> {
        self.scan(&mut Scanner::new(text, self.separators)).map(drop)
    }

    /// Infers the separators from numbers that share one convention, such as a column of a table.
    ///
    /// `5.5` and `1,234,567` imply a decimal point. `5,5` implies a decimal comma, and `1.234,5`
    /// implies that points group thousands. `1,234`, `1.234` and text that is not a number imply
    /// nothing.
    pub fn separators_of(self, numbers: impl IntoIterator<Item: AsRef<str>>) -> Separators {
        let observed = |text: &str| {
            let mut scanner = Scanner::new(text, Separators::Unknown);
            self.scan(&mut scanner).map(|_| scanner.observed).unwrap_or_default()
        };
        numbers
            .into_iter()
            .map(|text| observed(text.as_ref()))
            .fold(ObservedSeparators::default(), ObservedSeparators::and)
            .separators()
    }

    fn scan<'a>(self, scanner: &mut Scanner<'a>) -> Result<Scanned<'a>, Error> {
        let start = *scanner;
        let first = match scanner.whole(|scanner| Quantity::scan(scanner, self.signs)) {
            // Beside formulas, parentheses negate only a lone amount, and group anything else.
            Ok(quantity)
                if self.reads_formulas && start.peek() == Some('(') && !quantity.is_amount() =>
            {
                *scanner = start;
                start.fault(
                    "these parentheses may negate or group; write a minus, or leave them out",
                )
            }
            Ok(quantity) => return Ok(Scanned::Quantity(quantity)),
            Err(error) => error,
        };
        if not_finite(scanner.text).is_some() {
            return Err(scanner.error(ErrorKind::NotFinite, "it is not a finite number"));
        }
        lookalikes::check_no_size(&start)?;
        if self.signs == Signs::Accounting {
            lookalikes::check_no_bullet(&start)?;
        }
        let symbols = match scanner.whole(Irrational::scan) {
            Ok(irrational) => Scanned::Irrational(irrational),
            Err(second) if !self.reads_formulas => {
                return lookalikes::check_no_date(&start).and(Err(likelier(first, second)));
            }
            Err(second) => {
                let formula = scanner.whole(Formula::scan).or_else(|third| {
                    let error = likelier(third, likelier(first, second));
                    lookalikes::check_no_date(&start).and(Err(error))
                })?;
                lookalikes::note_other_meaning(scanner);
                Scanned::Formula(formula)
            }
        };
        lookalikes::judge_commas(scanner, &start).map(|()| symbols)
    }
}

/// What text that is no finite number stands for.
fn not_finite(text: &str) -> Option<f64> {
    let mut scanner = Scanner::strict(text);
    scanner.skip_spaces();
    let sign = if scanner.sign() == Some(Sign::Minus) { -1.0 } else { 1.0 };
    let words = [
        ("nan", f64::NAN),
        ("inf", f64::INFINITY),
        ("infinity", f64::INFINITY),
        ("∞", f64::INFINITY),
    ];
    let (_, value) = words.into_iter().find(|(word, _)| scanner.eat_word(word))?;
    scanner.skip_spaces();
    scanner.peek().is_none().then_some(sign * value)
}

/// An infinity by name, or as `1/0`, which is how the Stern–Brocot tree writes its upper bound.
pub(crate) fn infinite_end(text: &str) -> Option<f64> {
    let by_name = |text: &str| not_finite(text).filter(|x| x.is_infinite());
    let Some((numerator, denominator)) = text.split_once('/') else { return by_name(text) };
    let sign = numerator.trim_end().strip_suffix('1').filter(|_| denominator.trim() == "0")?;
    by_name(&format!("{sign}∞"))
}
