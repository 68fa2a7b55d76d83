//! Tables as R, pandas and Markdown writers lay them out: no column is taken for another.

use itertools::Itertools;
use mediant::Rational;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::RngSeed;

use crate::support::{run, scenarios};

scenarios! {
    rows_with_names: "exact --column a" < "a,b\nx,1.0,2\ny,3.0,4" => "1\n3", says "name";
    a_trailing_separator: "exact --column a" < "a,b\n1,2,\n3,4," => "1\n3";
    a_printed_matrix: "exact --column [,2]" < "     [,1] [,2]\n[1,]    1    3\n[2,]    2    4" => "3\n4";
    names_or_decimal_commas: "exact --column a" < "a,b\nx,1,2" => "error", exits 1, says "start the header with a comma";
    a_second_table: "exact --column b" < "a,b\n1,2\n\nb,c\n3,4" => "2\n3", says "table";
    years_as_headings: "exact --column 2" < "land,2019,2020\nf,5,6" => "5", says "--header-row 0";
    a_stated_header: "exact --column 2 --header-row 1" < "5,7\n1,2" => "2";
    a_stated_delimiter: "exact --column b --delimiter :" < "a:b\n1:2" => "2";
    amounts_from_other_lands: "exact" < "CHF 37.86\n37.–\n—2.5" => "1893/50\n37\n-5/2";
    parentheses_group_a_formula: "exact --expressions" < "(2/3)" => "2/3";
    a_mistyped_formula_is_no_heading: "exact --expressions" < "sqrt(4\n3" => "error\n3", exits 1, says "line 1";
}

#[derive(Clone, Copy, Debug)]
enum Layout {
    /// R's `write.table` quotes its text, and pandas' `to_csv` does not.
    Separated {
        by: &'static str,
        quote: &'static str,
        has_corner: bool,
    },
    Aligned {
        gap: usize,
    },
    Markdown,
    Grid,
}

impl Layout {
    /// With row names, the header's first cell is empty.
    fn write(self, rows: &[Vec<String>]) -> String {
        let width = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap();
        let padded = |row: &Vec<String>, gap: &str| {
            let pad = |(column, cell): (usize, &String)| match column {
                0 if rows[0][0].is_empty() => format!("{cell:<0$}", width(column)),
                _ => format!("{cell:>0$}", width(column)),
            };
            row.iter().enumerate().map(pad).join(gap)
        };
        let rule = |joint: &str| {
            let dashes = (0..rows[0].len()).map(|column| "-".repeat(width(column) + 2)).join(joint);
            format!("{joint}{dashes}{joint}")
        };
        let mut barred = rows.iter().map(|row| format!("| {} |", padded(row, " | ")));
        match self {
            Self::Separated { by, quote, has_corner } => {
                let quoted = |cell: &String| match cell.parse::<f64>() {
                    Ok(_) => cell.clone(),
                    Err(_) => format!("{quote}{cell}{quote}"),
                };
                let line = |row: &Vec<String>| {
                    row.iter().filter(|cell| has_corner || !cell.is_empty()).map(quoted).join(by)
                };
                rows.iter().map(line).join("\n")
            }
            Self::Aligned { gap } => {
                rows.iter().map(|row| padded(row, &" ".repeat(gap))).join("\n")
            }
            Self::Markdown => barred.next().into_iter().chain([rule("|")]).chain(barred).join("\n"),
            Self::Grid => {
                [rule("+")].into_iter().chain(barred.flat_map(|line| [line, rule("+")])).join("\n")
            }
        }
    }
}

fn layout() -> impl Strategy<Value = Layout> {
    let marks = select(vec![(",", ""), (",", "\""), (";", "\""), ("\t", ""), (" ", "\"")]);
    prop_oneof![
        3 => (marks, any::<bool>()).prop_map(|((by, quote), has_corner)| Layout::Separated { by, quote, has_corner }),
        3 => (1..4usize).prop_map(|gap| Layout::Aligned { gap }),
        1 => Just(Layout::Markdown),
        1 => Just(Layout::Grid),
    ]
}

fn cell() -> impl Strategy<Value = String> {
    (-9999..99_999, 0..3i32).prop_map(|(units, places)| {
        format!("{:.*}", places as usize, f64::from(units) / 10f64.powi(places))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(22), failure_persistence: None, ..ProptestConfig::with_cases(500) })]

    #[test]
    fn each_column_is_read_back_or_refused(
        headings in subsequence(vec!["x", "mpg", "gear ratio", "wt", "petal width", "Speed"], 1..5).prop_shuffle(),
        cells in prop::collection::vec(prop::collection::vec(cell(), 4), 1..6),
        names in select(vec![None, Some(["0", "1", "2", "3", "4"]), Some(["1", "2", "3", "4", "5"]), Some(["17", "4", "90", "23", "8"]), Some(["Mazda RX4", "Fiat 128", "Valiant", "Merc 230", "Duster"])]),
        layout in layout(),
    ) {
        let header = names.map(|_| "").into_iter().chain(headings.iter().copied()).map(String::from).collect_vec();
        let row = |(index, cells): (usize, &Vec<String>)| {
            names.map(|names| names[index].into()).into_iter().chain(cells[..headings.len()].to_vec()).collect_vec()
        };
        let table = layout.write(&[header].into_iter().chain(cells.iter().enumerate().map(row)).collect_vec());
        // One space may part two headings or stand in one, and a comma may join a name to its value.
        let is_doubtful = match layout {
            Layout::Aligned { gap } => gap == 1 && headings.iter().any(|heading| heading.contains(' ')),
            Layout::Separated { by, has_corner, .. } => by == "," && !has_corner && names.is_some(),
            _ => false,
        };
        for (column, heading) in headings.iter().enumerate() {
            let run = run(&format!("exact --column '{heading}'"), &table);
            let expected = cells.iter().map(|row| row[column].parse::<Rational>().unwrap().to_string()).collect_vec();
            let is_read = run.stdout.lines().eq(&expected);
            let is_refused = run.status == Some(1) && run.stdout.lines().zip(&expected).all(|(line, value)| line == "error" || line == value);
            // `1 250.5` and `1,25` are also one number.
            let is_noted = headings.len() == 1 && ["begin with a name", "decimal marks"].iter().any(|words| run.stderr.contains(words));
            prop_assert!(is_read || is_noted || is_refused && is_doubtful, "{heading} of\n{table}\n{}\n{}", run.stdout, run.stderr);
        }
    }
}
