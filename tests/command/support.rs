use std::io::Write;
use std::process::{Command, Output, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_mediant");

pub struct Run {
    pub status: Option<i32>,
    /// Without its last line feed.
    pub stdout: String,
    pub stderr: String,
}

/// Arguments are split as a shell splits them.
pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(BINARY);
    command.args(shlex::split(arguments).unwrap());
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
        let stdout = String::from_utf8(output.stdout).unwrap();
        let stdout = stdout.strip_suffix('\n').unwrap_or(&stdout).into();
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

/// A test for each line: arguments, perhaps `<` and standard input, `=>` and all of standard
/// output. Then come the exit status if it is not 0, and any words of a message. With none of
/// those, standard error must be empty.
macro_rules! scenarios {
    ($($name:ident: $arguments:literal $(< $input:expr)? => $output:expr $(, exits $status:literal)? $(, says $words:literal)*;)*) => {$(
        #[test]
        fn $name() {
            let input = [$(Vec::<u8>::from($input),)? Vec::new()];
            let words: &[&str] = &[$($words),*];
            let run = $crate::support::run($arguments, &input[0]).exits([$($status,)? 0][0], $output);
            if words.is_empty() {
                run.quietly();
            } else {
                words.iter().fold(run, |run, words| run.says(words));
            }
        }
    )*};
}
pub(crate) use scenarios;
