use std::io::Write;

use clap::Args;
use clap::builder::styling::Style;
use mediant::{Approx, ContinuedFraction, Number, Rational, Real, Stair};
use mediant::{best_approx, simplest, simplest_within, snap_frame_rate, snap_to_step};

use super::cf::period_or_start;
use super::defaults::DEFAULT_MAX_DEN;
use super::path;
use crate::failure::{Failure, Outcome};
use crate::input::{Reading, Value};
use crate::output::{aligned, kind, signed_error, terminal};

const SHOWN_TERMS: usize = 12;
const SHOWN_STAIRS: usize = 8;

/// Longer text has its middle cut out.
const ANSWER_WIDTH: usize = 24;
const LINE_WIDTH: usize = 58;

/// Every question, answered for one value (the default: `mediant X`)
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
}

/// A question, its answer, and the arguments that ask it.
struct Line {
    question: &'static str,
    answer: Rational,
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
        let text = self.reading.argument_separators().normalize(typed).map_err(Failure::Value)?;
        let x = self.reading.number(&text)?;
        let flag = match (self.reading.f64, self.reading.f32) {
            (true, _) => " --f64",
            (_, true) => " --f32",
            _ => "",
        };
        let mut rows = vec![["Question", "Command", "Answer"].map(String::from)];
        for Line { question, answer, command } in self.lines(&x, &self.reading.value(&text)?)? {
            let command = command.replace('X', &format!("{}{flag}", for_shell(&text)));
            rows.push([
                question.into(),
                format!("mediant {command}"),
                shortened(&answer.to_string(), 40),
            ]);
        }

        let mut sections = vec![aligned(&rows), structure(&x)?];
        // A value with too long a whole part has no staircase, and needs none.
        sections.extend(
            Approx::new().max_den(DEFAULT_MAX_DEN).staircase(&x).ok().map(best_approximations),
        );
        let bold = Style::new().bold();
        terminal::pause_progress();
        let written = sections
            .iter()
            .map(|lines| format!("{bold}{}{bold:#}\n{}\n", lines[0], lines[1..].join("\n")));
        Ok(anstream::stdout().write_all(written.collect::<Vec<String>>().join("\n").as_bytes())?)
    }

    fn lines(&self, x: &Number, value: &Value) -> Outcome<Vec<Line>> {
        let mut lines = Vec::new();
        let mut add = |question, answer: Option<Rational>, command| {
            lines.extend(answer.map(|answer| Line { question, answer, command }))
        };
        let double = (!self.reading.f64 && !self.reading.f32).then(|| x.to_f64());
        add("Exactly", x.as_rational().cloned(), "exact X");
        add("Nearest double", double.and_then(|double| double.try_into().ok()), "exact X --f64");
        add("Closest, den ≤ 100", Some(best_approx(x, 100)?), "approx X --max-den 100");
        let float = "Simplest as a float";
        add(float, double.and_then(|double| simplest(double).ok()), "simplest X --f64");
        match value {
            Value::Double(double) => add(float, Some(simplest(double)?), "simplest X"),
            Value::Single(single) => add(float, Some(simplest(single)?), "simplest X"),
            Value::Digits(digits) => {
                add("Simplest as digits", Some(simplest(digits)?), "simplest X")
            }
            Value::Exact(number) => {
                add("Simplest as digits", number.as_rational().cloned(), "simplest X")
            }
        }
        add(
            "Simplest ± 0.001",
            Some(simplest_within(x, Rational::new(1, 1000)?)?),
            "simplest X --within 0.001",
        );
        add("In sixteenths", Some(snap_to_step(x, &Rational::new(1, 16)?)?), "snap X --step 1/16");
        add("As a frame rate", snap_frame_rate(x).ok(), "snap X --among frame-rates");
        Ok(lines)
    }
}

fn structure(x: &Number) -> Outcome<Vec<String>> {
    // Long terms are dear, so they are found once. A path's first run may be empty, and its last
    // is a step short.
    let start =
        ContinuedFraction::new(x.terms().take(SHOWN_TERMS + 3).collect::<Result<Vec<_>, _>>()?)?;
    let expansion = period_or_start(x, &start, SHOWN_TERMS, SHOWN_TERMS)?;
    let mut rows = vec![
        ["Structure".into(), String::new()],
        ["Continued fraction (cf)".into(), shortened(&expansion, LINE_WIDTH)],
    ];
    rows.extend(
        path::written(&start, SHOWN_TERMS)
            .ok()
            .map(|path| ["Stern–Brocot path (path)".into(), shortened(&path, LINE_WIDTH)]),
    );
    Ok(aligned(&rows))
}

/// Where there are too many, only the convergents.
fn best_approximations(mut stairs: Vec<Stair>) -> Vec<String> {
    if stairs.len() > SHOWN_STAIRS {
        stairs.retain(|stair| stair.is_convergent);
    }
    let header =
        ["Best approximations", "Error", "Kind (approx --all lists every one)"].map(String::from);
    let row = |stair: &Stair| {
        [
            shortened(&stair.fraction.to_string(), ANSWER_WIDTH),
            signed_error(stair),
            kind(stair).into(),
        ]
    };
    aligned(
        &[header]
            .into_iter()
            .chain(stairs.iter().take(SHOWN_STAIRS).map(row))
            .collect::<Vec<[String; 3]>>(),
    )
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
        _ if text.contains([' ', '(', '[', '*', '\\']) => format!("'{text}'"),
        _ => text.into(),
    }
}
