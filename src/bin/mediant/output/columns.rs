//! Tables for people.

use std::cmp::Ordering;

use mediant::Stair;

/// Pads each column to its widest cell, and returns the lines.
pub fn aligned<const N: usize>(rows: &[[String; N]]) -> Vec<String> {
    let width = |cell: &String| cell.chars().count();
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| width(&row[column])).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells = row
            .iter()
            .zip(widths)
            .map(|(cell, widest)| cell.clone() + &" ".repeat(widest + 2 - width(cell)));
        cells.collect::<String>().trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}

/// The fraction minus the value, to three figures, even where a double would underflow.
pub fn signed_error(stair: &Stair) -> String {
    let sign = match stair.side {
        Ordering::Less => '-',
        Ordering::Equal => return "0".into(),
        Ordering::Greater => '+',
    };
    // A mantissa that would round up to 10 starts the next decade.
    let exponent = (stair.log10_error - 0.9995f64.log10()).floor();
    format!("{sign}{:.2}e{exponent}", 10f64.powf(stair.log10_error - exponent))
}

pub fn kind(stair: &Stair) -> &'static str {
    if stair.is_convergent { "convergent" } else { "semiconvergent" }
}
