//! Timing and input, shared by the benchmarks here and in `peers/`.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Something to time.
pub type Job<'a> = Box<dyn FnMut() + 'a>;

/// Wraps work so that its result is computed and dropped inside the timing.
pub fn job<'a, T>(mut work: impl FnMut() -> T + 'a) -> Job<'a> {
    Box::new(move || drop(black_box(work())))
}

/// A job that applies `work` to each input.
pub fn each<'a, I, T>(inputs: &'a [I], mut work: impl FnMut(&'a I) -> T + 'a) -> Job<'a> {
    job(move || inputs.iter().for_each(|input| drop(black_box(work(black_box(input))))))
}

/// Returns each job's best time in seconds. They take turns, so that noise falls on all alike,
/// for at least three rounds and one second.
pub fn race<const N: usize>(mut jobs: [Job; N]) -> [f64; N] {
    let mut best = [f64::INFINITY; N];
    let (start, mut rounds) = (Instant::now(), 0);
    while rounds < 3 || start.elapsed() < Duration::from_secs(1) {
        for (job, best) in jobs.iter_mut().zip(&mut best) {
            let lap = Instant::now();
            job();
            *best = best.min(lap.elapsed().as_secs_f64());
        }
        rounds += 1;
    }
    best
}

/// A time to three figures, in a fitting unit.
pub fn time(seconds: f64) -> String {
    let unit = (0..3).find(|&unit| seconds * 1000f64.powi(unit) >= 1.0).unwrap_or(3);
    let value = seconds * 1000f64.powi(unit);
    let places = usize::from(value < 100.0) + usize::from(value < 10.0);
    format!("{value:.places$} {}", ["s", "ms", "µs", "ns"][unit as usize])
}

/// Starts a Markdown table, whose columns are separated by `|`.
pub fn table(title: &str, columns: &str) {
    println!("\n{title}\n\n| {columns} |\n|{}", "---|".repeat(columns.split('|').count()));
}

/// Whether the command line names this section, or names none.
pub fn is_wanted(section: &str) -> bool {
    let names: Vec<String> = std::env::args().skip(1).filter(|arg| !arg.starts_with('-')).collect();
    names.is_empty() || names.iter().any(|name| name == section)
}

/// SplitMix64, so that every run sees the same input.
pub struct Random(pub u64);

impl Random {
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// Uniform in [0, 1).
    pub fn unit(&mut self) -> f64 {
        (self.word() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// Exactly `count` decimal digits.
    pub fn digits(&mut self, count: usize) -> String {
        let digit = |index: usize| if index == 0 { 1 + self.word() % 9 } else { self.word() % 10 };
        (0..count).map(digit).map(|digit| char::from(b'0' + digit as u8)).collect()
    }
}
