use std::io::Write;

use clap::Args;
use clap::builder::styling::Style;
use mediant::num_bigint::BigInt;
use mediant::syntax::Note;
use mediant::{
    Approx, ContinuedFraction, Error, ErrorKind, Expansion, Expression, Given, Rational, Real,
    Stair,
};
use mediant::{best_approx, simplest_within, snap_frame_rate, snap_to_step};

use super::defaults::DEFAULT_MAX_DEN;
use super::path;
use crate::failure::{Failure, Outcome};
use crate::input::{Reading, Value};
use crate::output::{ErrorStyle, Errors, aligned, kind_name, kind_of, terminal};

const SHOWN_TERMS: usize = 12;
const DECIMAL_PLACES: usize = 30;
const SHOWN_STAIRS: usize = 8;

/// Longer text has its middle cut out.
const ANSWER_WIDTH: usize = 24;
const LINE_WIDTH: usize = 58;

/// Several commands' answers for one value, side by side (the default: `mediant X`)
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant 0.1
  mediant 29.97
  mediant pi")]
pub struct Overview {
    /// The value
    value: String,

    #[arg(hide = true, allow_hyphen_values = true)]
    unexpected: Vec<String>,

    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    error_style: ErrorStyle,
}

/// A question, its answer, and the arguments that ask it.
struct Line {
    question: &'static str,
    answer: Expression,
    command: &'static str,
}

impl Overview {
    pub fn run(self) -> Outcome {
        let typed = self.value.trim();
        if !self.unexpected.is_empty() {
            let advice = "for more, name a command, as in `mediant approx 3.14 --max-den 10`";
            return Err(Failure::Usage(format!(
                "the overview takes one value and no options; {advice}"
            )));
        }
        let value = self.reading.argument(typed)?;
        let flag = match (self.reading.f64, self.reading.f32) {
            (true, _) => " --f64",
            (_, true) => " --f32",
            _ => "",
        };
        let comma = match (self.reading.decimal_comma, self.reading.decimal_point) {
            (true, _) => " --decimal-comma",
            (_, true) => " --decimal-point",
            _ => "",
        };
        let mut rows = vec![["Question", "Command", "Answer"].map(String::from)];
        for Line { question, answer, command } in lines(&value, self.reading) {
            let command = command.replace('X', &format!("{}{flag}{comma}", for_shell(typed)));
            rows.push([
                question.into(),
                format!("mediant {command}"),
                shortened(&answer.to_string(), 40),
            ]);
        }

        if value.given.repeating().is_some() {
            terminal::note(&value.describe_note(Note::DotsAsRepeating));
        }
        let mut sections = vec![aligned(&rows), structure(&value)?];
        // A value with too long a whole part has no staircase, and needs none.
        if let Ok(stairs) = Approx::new().max_den(DEFAULT_MAX_DEN).staircase(&value.given) {
            sections.push(best_approximations(stairs, &self.error_style.around(&value.given)?)?);
        }
        let bold = Style::new().bold();
        terminal::pause_progress();
        let written = sections
            .iter()
            .map(|lines| format!("{bold}{}{bold:#}\n{}\n", lines[0], lines[1..].join("\n")));
        Ok(anstream::stdout().write_all(written.collect::<Vec<String>>().join("\n").as_bytes())?)
    }
}

/// A question that has no answer for the value has no line.
fn lines(value: &Value, reading: Reading) -> Vec<Line> {
    let x = &value.given;
    let is_float = reading.f64 || reading.f32;
    let double = x.rounded_to_f64().ok().filter(|_| !is_float);
    let simplest = |x: &Given| Some(x.simplest().ok()?.answer);
    let float = "Simplest as a float";
    let [thousandth, sixteenth] = [1000, 16].map(|den| Rational::new_const(1, den));
    let rows = [
        ("Probably meant", x.rationalize().ok(), "rationalize X"),
        ("Exactly", x.or_repeating(Given::fraction).ok().map(|noted| noted.answer), "exact X"),
        ("Nearest double", double.as_ref().and_then(|x| x.fraction().ok()), "exact X --f64"),
        ("Closest, den ≤ 100", best_approx(x, 100).ok(), "approx X --max-den 100"),
        (float, double.as_ref().and_then(simplest), "simplest X --f64"),
        (if is_float { float } else { "Simplest as digits" }, simplest(x), "simplest X"),
        ("Simplest ± 0.001", simplest_within(x, thousandth).ok(), "simplest X --within 0.001"),
        ("In sixteenths", snap_to_step(x, sixteenth).ok(), "snap X --step 1/16"),
        ("As a frame rate", snap_frame_rate(x).ok(), "snap X --among frame-rates"),
    ];
    // A formula is a name already, and a value is no news to itself.
    let constant = x
        .identify()
        .ok()
        .map(|noted| noted.answer)
        .filter(|constant| value.exact().ok().as_ref() != Some(constant));
    let fractions = rows
        .into_iter()
        .map(|(question, answer, command)| (question, answer.map(Expression::from), command));
    fractions
        .chain([("As a constant", constant, "identify X")])
        .filter_map(|(question, answer, command)| Some(Line { question, answer: answer?, command }))
        .collect()
}

fn structure(value: &Value) -> Outcome<Vec<String>> {
    // Long terms are dear, so they are found once. A path's first run may be empty, and its last
    // is a step short.
    let terms: Vec<Result<BigInt, Error>> = value.given.terms().take(SHOWN_TERMS + 3).collect();
    if let Some(Err(error)) = terms.first()
        && error.kind() != ErrorKind::Undecided
    {
        return Err(error.clone().into());
    }
    let decided = terms.iter().map_while(|term| term.clone().ok());
    let shown: Vec<BigInt> = decided.clone().take(SHOWN_TERMS).collect();
    let number = value.exact().ok().and_then(|x| x.to_number());
    let expansion = match number.and_then(|x| x.as_quadratic()?.to_periodic(SHOWN_TERMS).ok()) {
        Some(periodic) => Expansion::Periodic(periodic),
        None if shown.len() < terms.len() => Expansion::Partial(shown),
        None => Expansion::Finite(ContinuedFraction::new(shown)?),
    };
    let mut rows = vec![
        ["Structure".into(), String::new()],
        ["Continued fraction (cf)".into(), shortened(&expansion.to_string(), LINE_WIDTH)],
    ];
    if let Some(x) = value.exact().ok().filter(|x| x.as_rational().is_none()) {
        let is_moderate = x.to_f64().is_ok_and(|x| (1e-4..1e15).contains(&x.abs()));
        let decimal = if is_moderate {
            format!("{x:.DECIMAL_PLACES$}")
        } else {
            format!("{x:.DECIMAL_PLACES$e}")
        };
        rows.insert(1, ["Decimal, rounded".into(), shortened(&decimal, LINE_WIDTH)]);
    }
    if terms.iter().all(Result::is_ok)
        && let Ok(path) =
            path::written(ContinuedFraction::new(decided)?, SHOWN_TERMS, path::in_runs)
    {
        rows.push(["Stern–Brocot path (path)".into(), shortened(&path, LINE_WIDTH)]);
    }
    Ok(aligned(&rows))
}

/// Where there are too many, only the convergents.
fn best_approximations(mut stairs: Vec<Stair>, errors: &Errors) -> Outcome<Vec<String>> {
    if stairs.len() > SHOWN_STAIRS {
        stairs.retain(|stair| stair.is_convergent);
    }
    let error = if errors.style.relative_error { "Relative error" } else { "Error" };
    let header = ["Best approximations", error, "Kind (approx --all lists every one)"];
    let mut rows = vec![header.map(String::from)];
    for stair in stairs.iter().take(SHOWN_STAIRS) {
        let fraction = shortened(&stair.fraction.to_string(), ANSWER_WIDTH);
        rows.push([fraction, errors.of_stair(stair)?, kind_name(kind_of(stair)).into()]);
    }
    Ok(aligned(&rows))
}

/// Cuts out the middle of text longer than `width`.
fn shortened(text: &str, width: usize) -> String {
    let length = text.chars().count();
    if length <= width {
        return text.into();
    }
    text.chars()
        .take(width / 2)
        .chain(['…'])
        .chain(text.chars().skip(length + 1 - width.div_ceil(2)))
        .collect()
}

/// The value as it must be typed in a shell, or `X` if it is long.
fn for_shell(text: &str) -> String {
    match text {
        _ if text.len() > 20 => "X".into(),
        _ if text.contains(|c: char| {
            c.is_ascii() && !c.is_alphanumeric() && !"+-./:%,_".contains(c)
        }) =>
        {
            format!("'{}'", text.replace('\'', "'\\''"))
        }
        _ => text.into(),
    }
}
