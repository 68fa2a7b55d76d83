use clap::Args;

use crate::failure::Outcome;
use crate::input::{Values, report_remark};
use crate::output::{Answer, Measuring, Schema};

/// The constant that these digits or this float stand for
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant identify 0.785398                      pi/4
  mediant identify 1.41421356                    sqrt(2)
  mediant identify --f64 0.6366197723675814      2/pi")]
pub struct Identify {
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

impl Identify {
    pub fn run(self) -> Outcome {
        let output = self.formatting.open(Schema::of(&["constant"]))?;
        self.values.answer_each(output, |value, output| {
            let double;
            let given = match value.given.interval()? {
                Some(_) => &value.given,
                None => {
                    let note = format!(
                        "{} has no digits, so its nearest double is identified",
                        value.quoted()
                    );
                    output.note(&value.entry.locate(&note))?;
                    double = value.given.rounded_to_f64()?;
                    &double
                }
            };
            let constant = report_remark(given.identify()?, value, output)?;
            output.write(Answer::Constant(&constant))
        })
    }
}
