use std::io::{self, Write};

use clap::Args;
use clap_complete::Shell;

use crate::failure::Outcome;

/// A script of tab completions for a shell
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant completions bash
  mediant completions fish")]
pub struct Completions {
    /// The shell to write it for
    shell: Shell,
}

impl Completions {
    pub fn run(self, mut whole: clap::Command) -> Outcome {
        // The generator panics where a write fails, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut whole, "mediant", &mut script);
        Ok(io::stdout().write_all(&script)?)
    }
}
