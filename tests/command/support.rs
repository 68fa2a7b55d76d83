use std::io::Write;
use std::process::{Command, Output, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_mediant");

pub struct Run {
    pub status: Option<i32>,
    /// The lines, joined by `|`.
    pub stdout: String,
    pub stderr: String,
}

/// Arguments are split at spaces, and `~` stands for a space within one.
pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(BINARY);
    command.args(arguments.split_whitespace().map(|argument| argument.replace('~', " ")));
    command
        .env_remove("CLICOLOR_FORCE")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

pub fn run(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    let mut child = command(arguments).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    // The command may rightly stop reading early.
    std::thread::spawn(move || stdin.write_all(&input).is_ok());
    child.wait_with_output().unwrap().into()
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let stdout =
            String::from_utf8(output.stdout).unwrap().lines().collect::<Vec<_>>().join("|");
        Self {
            status: output.status.code(),
            stdout,
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Run {
    #[track_caller]
    pub fn answers(self, lines: &str) -> Self {
        self.exits(0, lines)
    }

    #[track_caller]
    pub fn exits(self, status: i32, lines: &str) -> Self {
        assert_eq!((self.status, self.stdout.as_str()), (Some(status), lines), "{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.stderr.contains(words), "{words:?} is not in {:?}", self.stderr);
        self
    }

    #[track_caller]
    pub fn quietly(self) {
        assert_eq!(self.stderr, "");
    }
}
