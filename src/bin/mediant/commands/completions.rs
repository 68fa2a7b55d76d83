use std::io::{self, Write};
use std::path::PathBuf;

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
    #[arg(required_unless_present = "man_pages")]
    shell: Option<Shell>,

    /// Write the manual pages into this folder instead, for a package
    #[arg(long, value_name = "FOLDER", conflicts_with = "shell", hide = true)]
    man_pages: Option<PathBuf>,
}

impl Completions {
    pub fn run(self, mut whole: clap::Command) -> Outcome {
        let Some(shell) = self.shell else {
            return Ok(clap_mangen::generate_to(whole, self.man_pages.unwrap_or_default())?);
        };
        // The generator panics where a write fails, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut whole, "mediant", &mut script);
        Ok(io::stdout().write_all(&script)?)
    }
}
