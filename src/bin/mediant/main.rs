//! The `mediant` command. It reads and writes; all the mathematics is the library's.

mod arguments;
mod commands;
mod failure;
mod figure;
mod input;
mod options;
mod output;
mod stages;
mod tolerance;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use arguments::Cli;
use failure::Failure;

fn main() -> ExitCode {
    let cli = match Cli::try_parse_from(arguments::prepare(std::env::args_os())) {
        Ok(cli) => cli,
        Err(error) if error.use_stderr() => error.exit(),
        // This is the help or the version, and clap would ignore a failure to write it.
        Err(help) => {
            return help.print().map_or_else(|error| report(error.into()), |()| ExitCode::SUCCESS);
        }
    };
    output::terminal::start_progress();
    let outcome = cli.command.run(Cli::command);
    output::terminal::pause_progress();
    outcome.map_or_else(report, |()| ExitCode::SUCCESS)
}

fn report(failure: Failure) -> ExitCode {
    match &failure {
        // A closed pipe is no error, since a reader such as `head` may stop early.
        Failure::Write(error) if error.kind() == ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Failure::Reported => {}
        _ => output::terminal::error(&failure.to_string()),
    }
    ExitCode::from(if matches!(failure, Failure::Usage(_)) { 2 } else { 1 })
}
