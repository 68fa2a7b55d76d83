//! The command line's shape.

use std::ffi::OsString;

use clap::Parser;

use crate::commands::Command;
use crate::input::is_meant_as_number;

/// The nearest simple fraction, exactly
#[derive(Parser)]
#[command(name = "mediant", version, max_term_width = 100, arg_required_else_help = true)]
#[command(override_usage = "mediant <VALUE>\n       mediant <COMMAND> [OPTIONS] [VALUE]...")]
#[command(after_help = "\
Values:
  3.14  -1.5e-3  22/7  '1 1/2'  2½  '0.1(6)'  12.5%  16:9  '[3; 7, 16]'
  pi  'sqrt(2)'  '[1; (2)]'  'log2(3/2)'  '2^(251/1200)'  1.047/pi  'tan(20°)'

If you give no value, most commands read one value a line from standard input or --input FILE. Pass
--column to read a column of a table. `mediant COMMAND --help` lists a command's options.

Examples:
  mediant approx pi --max-den 1000
  mediant tree --depth 3
  mediant plot pi -o error.svg
  mediant rationalize 0.3333
  mediant simplest 0.17
  mediant 29.97")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[rustfmt::skip]
const OVERVIEW_OPTIONS: [&str; 7] = [
    "--", "--f64", "--f32", "--decimal-comma", "--decimal-point", "--relative-error", "--error-digits",
];

/// Lets a negative value stand without `--`, and a value without a command.
pub fn prepare(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut prepared: Vec<OsString> = Vec::new();
    for argument in arguments {
        let text = argument.to_str().unwrap_or_default();
        let is_value = !text.starts_with("--") && is_meant_as_number(text);
        if prepared.len() == 1 && (is_value || OVERVIEW_OPTIONS.contains(&text)) {
            prepared.push("overview".into());
        }
        // clap takes anything that starts with a hyphen for an option, and our parsers trim.
        let is_name = prepared.last().is_some_and(|option| {
            ["--input", "--column", "--delimiter", "--output", "-o", "--title", "--name"]
                .iter()
                .any(|name| option == name)
        });
        prepared.push(if is_value && !is_name && text.len() > 1 && text.starts_with('-') {
            format!(" {text}").into()
        } else {
            argument
        });
    }
    prepared
}
