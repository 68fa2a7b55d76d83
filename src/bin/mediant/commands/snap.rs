use clap::{ArgGroup, Args};
use mediant::front_end::SNAP_ROUNDINGS;
use mediant::{Rational, Unreduced};

use crate::failure::Outcome;
use crate::input::Values;
use crate::options::{fraction, list, one_of, positive};
use crate::output::{Answer, Measuring, Schema};

/// The nearest multiple of a step, or the nearest value in a list
#[derive(Args)]
#[command(group = ArgGroup::new("target").required(true).args(["step", "among"]))]
#[command(after_help = "\
Examples:
  mediant snap 5.19 --step 1/8 --format mixed    5 1/4
  mediant snap 59.94 --among frame-rates         60000/1001
  mediant snap 0.6 --among '1/3 1/2 2/3'         2/3
  mediant snap 0.26 --step 1/8 --round up        3/8
  mediant snap 1.25 --step 1/16 --unreduced      20/16")]
pub struct Snap {
    /// Snap to a multiple of this step
    #[arg(long, value_parser = step)]
    step: Option<Member>,

    /// Snap to one of these values, separated by spaces or by ", "; `frame-rates` means the
    /// standard frame rates, and the value must be within 1% of one
    #[arg(long, value_name = "SET", value_parser = candidates)]
    among: Option<Candidates>,

    /// Which way to round
    #[arg(long, default_value = "nearest", value_parser = one_of(SNAP_ROUNDINGS, describe))]
    round: mediant::Snap,

    /// Do not reduce the answer: keep the step's denominator, or the listed fraction as you wrote it
    #[arg(long)]
    unreduced: bool,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

fn describe(round: mediant::Snap) -> Option<&'static str> {
    match round {
        mediant::Snap::Nearest => Some("A tie goes to the simpler fraction"),
        mediant::Snap::Down => Some("At or below the value"),
        mediant::Snap::Up => Some("At or above the value"),
        mediant::Snap::HalfAway => Some("A tie goes away from zero, as in a spreadsheet's MROUND"),
        _ => None,
    }
}

#[derive(Clone)]
enum Candidates {
    FrameRates,
    Listed(Vec<Member>),
}

#[derive(Clone)]
struct Member {
    value: Rational,
    typed: Unreduced,
    /// Such as `2.39:1`, whose parts are not whole.
    ratio: Option<String>,
}

fn candidates(text: &str) -> Result<Candidates, String> {
    const ADVICE: &str = "give frame-rates, or values separated by spaces";
    if text.trim() == "frame-rates" {
        return Ok(Candidates::FrameRates);
    }
    list(text, as_typed).map(Candidates::Listed).map_err(|problem| format!("{problem}; {ADVICE}"))
}

fn step(text: &str) -> Result<Member, String> {
    positive(text).and_then(|_| as_typed(text))
}

fn as_typed(text: &str) -> Result<Member, String> {
    let value = fraction(text)?;
    let typed = text.trim().parse().ok().filter(|typed: &Unreduced| typed.to_rational() == value);
    let ratio = text
        .split_once(':')
        .map(|(num, den)| format!("{}:{}", num.trim(), den.trim()))
        .filter(|ratio| ratio.contains('.'));
    Ok(Member { ratio, typed: typed.unwrap_or_else(|| value.clone().into()), value })
}

impl Snap {
    pub fn run(self) -> Outcome {
        let members =
            if let Some(Candidates::Listed(members)) = &self.among { &members[..] } else { &[] };
        let values: Vec<Rational> = members.iter().map(|member| member.value.clone()).collect();
        let output = self.formatting.open(Schema::FRACTIONS)?;
        self.values.answer_each(output, |value, output| {
            let x = &value.given;
            let snapped = match (&self.step, &self.among) {
                (Some(step), _) => self.round.to_step(x, &step.value)?,
                (_, Some(Candidates::Listed(_))) => self.round.among(x, &values)?,
                _ => self.round.to_frame_rate(x)?,
            };
            if !self.unreduced {
                return output.write(Answer::Fraction(&snapped));
            }
            let parts = match (&self.step, members.iter().find(|member| member.value == snapped)) {
                (Some(Member { typed, .. }), _) => {
                    Unreduced::new((snapped * typed.denom()).numer(), typed.denom())?
                }
                (_, Some(Member { typed, ratio: Some(ratio), .. })) => {
                    return output.write(Answer::Ratio(typed, ratio));
                }
                (_, Some(member)) => member.typed.clone(),
                _ => snapped.into(),
            };
            output.write(Answer::Unreduced(&parts))
        })
    }
}
