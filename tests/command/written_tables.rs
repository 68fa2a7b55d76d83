//! Whatever the csv crate writes is read as its values or refused, and never as other values.

use csv::{QuoteStyle, Terminator, WriterBuilder};
use mediant::Rational;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::support::run;

#[derive(Clone, Copy, Debug)]
struct NumberStyle {
    group: &'static str,
    decimal: char,
    currency: [&'static str; 2],
    negative: [&'static str; 2],
}

#[derive(Clone, Copy, Debug)]
struct Amount {
    units: i64,
    places: u32,
}

impl Amount {
    fn value(self) -> String {
        Rational::new(self.units, 10i64.pow(self.places)).unwrap().to_string()
    }

    fn written(self, style: NumberStyle) -> String {
        let (size, scale) = (self.units.unsigned_abs(), 10u64.pow(self.places));
        let whole = (size / scale).to_string();
        let groups: Vec<_> =
            whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
        let mut text = groups.join(style.group);
        if self.places > 0 {
            text += &format!(
                "{}{:0places$}",
                style.decimal,
                size % scale,
                places = self.places as usize
            );
        }
        let [before, after] = if self.units < 0 { style.negative } else { ["", ""] };
        format!("{before}{}{text}{}{after}", style.currency[0], style.currency[1])
    }
}

fn number_style() -> impl Strategy<Value = NumberStyle> {
    let marks = select(vec![
        ("", '.'),
        (",", '.'),
        ("'", '.'),
        ("", ','),
        (".", ','),
        (" ", ','),
        ("\u{a0}", ','),
    ]);
    let negative = select(vec![["-", ""], ["−", ""], ["(", ")"], ["", "-"]]);
    (marks, any::<bool>(), negative).prop_map(|((group, decimal), is_money, negative)| {
        let currency = match (is_money, decimal) {
            (false, _) => ["", ""],
            (true, '.') => ["$", ""],
            (true, _) => ["", " €"],
        };
        NumberStyle { group, decimal, currency, negative }
    })
}

fn amount() -> impl Strategy<Value = Amount> {
    (-999_999_999i64..999_999_999, 0..9u32, 0..5u32)
        .prop_map(|(units, cut, places)| Amount { units: units / 10i64.pow(cut), places })
}

/// Text that looks like separators, rows, comments and the header.
fn text() -> impl Strategy<Value = String> {
    let pieces = vec![
        "a", " ", ",", ";", "\t", "|", "\"", "\n", "\r\n", "\n# ", "7", "0.5", "1,5", "x ratio",
        "```",
    ];
    prop::collection::vec(select(pieces), 0..6).prop_map(|pieces| format!("n{}", pieces.concat()))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..ProptestConfig::with_cases(600) })]

    #[test]
    fn a_written_table_is_never_misread(
        rows in prop::collection::vec((amount(), text(), text()), 1..6),
        headings in (text(), text()),
        style in number_style(),
        column in 0..3usize,
        delimiter in select(b",;\t".to_vec()),
        quoting in select(vec![QuoteStyle::Necessary, QuoteStyle::Always, QuoteStyle::NonNumeric]),
        ending in select(vec![Terminator::CRLF, Terminator::Any(b'\n')]),
    ) {
        let mut writer = WriterBuilder::new().delimiter(delimiter).quote_style(quoting).terminator(ending).from_writer(Vec::new());
        let mut write = |cell: String, (first, second): (&String, &String)| {
            let mut cells = vec![first.clone(), second.clone()];
            cells.insert(column, cell);
            writer.write_record(cells).unwrap();
        };
        write("ratio".into(), (&headings.0, &headings.1));
        rows.iter().for_each(|(amount, first, second)| write(amount.written(style), (first, second)));
        let table = writer.into_inner().unwrap();

        let run = run("exact --column ratio", &table);
        let report = format!("{:?}\n{}", String::from_utf8_lossy(&table), run.stderr);
        prop_assert_eq!(run.stdout.lines().count(), rows.len(), "{}", report);
        // Alone, `1,234` and `1.234` mean either thing, and one reading must be taken.
        let is_doubtful = |amount: &Amount| {
            let written = amount.written(style);
            let digits = written.trim_matches(|c: char| !c.is_ascii_digit());
            digits.split_once([',', '.']).is_some_and(|(first, group)| first.len() <= 3 && group.len() == 3)
        };
        let shows_habit = rows.iter().any(|(amount, ..)| amount.places > 0 && !is_doubtful(amount));
        for (answer, (amount, ..)) in run.stdout.lines().zip(&rows) {
            let is_excused = is_doubtful(amount) && match answer {
                "error" => run.stderr.contains("ambiguous"),
                _ => !shows_habit && (run.stderr.contains("note:") || style.group == "."),
            };
            prop_assert!(answer == amount.value() || is_excused, "{} for {:?} in {}", answer, amount, report);
        }
    }
}
