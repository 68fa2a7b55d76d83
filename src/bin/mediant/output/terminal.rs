//! Messages, and a progress line that keeps out of the way of everything else on a terminal.

use std::collections::BTreeSet;
use std::io::{self, IsTerminal, Read, Stdin, StdoutLock, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use clap::builder::styling::{AnsiColor, Style};

/// Progress shows after this long without any output.
const PROGRESS_DELAY: Duration = Duration::from_secs(1);

struct Progress {
    /// `None` while waiting for the user, and at the end.
    quiet_since: Option<Instant>,
    values: usize,
    shown_width: usize,
}

static PROGRESS: Mutex<Progress> =
    Mutex::new(Progress { quiet_since: None, values: 0, shown_width: 0 });

fn progress() -> MutexGuard<'static, Progress> {
    PROGRESS.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Progress {
    fn show(&mut self, text: &str) {
        if !text.is_empty() || self.shown_width > 0 {
            // There is nowhere to report a failure of standard error.
            let _ = write!(io::stderr(), "\r{text:width$}\r", width = self.shown_width);
            self.shown_width = text.len();
        }
    }

    /// Clears the line for other output, which then shows that work is going on.
    fn make_way(&mut self) {
        self.show("");
        self.quiet_since = self.quiet_since.map(|_| Instant::now());
    }
}

pub fn start_progress() {
    if !io::stderr().is_terminal() {
        return;
    }
    progress().quiet_since = Some(Instant::now());
    std::thread::spawn(|| {
        loop {
            std::thread::sleep(PROGRESS_DELAY / 4);
            let mut progress = progress();
            if let Some(quiet) = progress
                .quiet_since
                .map(|since| since.elapsed())
                .filter(|&quiet| quiet > PROGRESS_DELAY)
            {
                let values = if progress.values > 0 {
                    format!(", {} values done", progress.values)
                } else {
                    String::new()
                };
                progress.show(&format!("working: {} s{values}", quiet.as_secs()));
            }
        }
    });
}

pub fn pause_progress() {
    let mut progress = progress();
    progress.show("");
    progress.quiet_since = None;
}

pub fn count_progress(values: usize) {
    progress().values += values;
}

pub fn error(message: &str) {
    say("error:", AnsiColor::Red.on_default().bold(), message);
}

pub fn note(message: &str) {
    say("note:", AnsiColor::Cyan.on_default().bold(), message);
}

/// For a note on an argument, which may be read more than once.
pub fn note_once(message: String) {
    static SAID: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if SAID.lock().unwrap_or_else(PoisonError::into_inner).insert(message.clone()) {
        note(&message);
    }
}

/// anstream drops the colour off a terminal and under `NO_COLOR`.
fn say(label: &str, style: Style, message: &str) {
    let mut progress = progress();
    progress.make_way();
    let _ = anstream::stderr().write_all(format!("{style}{label}{style:#} {message}\n").as_bytes());
}

/// Standard output.
pub struct Screen {
    stdout: StdoutLock<'static>,
    pub is_terminal: bool,
}

impl Screen {
    pub fn new() -> Self {
        Self { stdout: io::stdout().lock(), is_terminal: io::stdout().is_terminal() }
    }
}

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let _held_while_writing = self.is_terminal.then(progress).map(|mut progress| {
            progress.make_way();
            progress
        });
        self.stdout.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stdout.flush()
    }
}

/// Standard input. Time spent waiting for someone to type is not work.
pub struct Keyboard {
    stdin: Stdin,
    is_terminal: bool,
    has_ended: bool,
}

impl Keyboard {
    pub fn new(stdin: Stdin) -> Self {
        let is_terminal = stdin.is_terminal();
        if is_terminal {
            note("reading values from the keyboard, one a line; end with Ctrl-D");
        }
        Self { stdin, is_terminal, has_ended: false }
    }
}

impl Read for Keyboard {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if !self.is_terminal {
            return self.stdin.read(buffer);
        }
        // A terminal would wait again after its end of file.
        if self.has_ended {
            return Ok(0);
        }
        pause_progress();
        let count = self.stdin.read(buffer)?;
        progress().quiet_since = Some(Instant::now());
        self.has_ended = count == 0;
        Ok(count)
    }
}
