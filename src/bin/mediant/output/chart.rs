//! A plot in text, for a terminal.

const COLUMNS: usize = 64;
const ROWS: usize = 14;

/// A point, in decades.
#[derive(Clone, Copy)]
pub struct Dot {
    pub across: f64,
    pub up: f64,
    /// A strong dot hides a faint one.
    pub is_strong: bool,
}

/// Dots at −∞ get a row of their own.
pub fn chart(title: &str, dots: &[Dot]) -> Vec<String> {
    let heights = || dots.iter().map(|dot| dot.up).filter(|up| up.is_finite());
    let (top, bottom) =
        (heights().fold(0.0, f64::max).ceil(), heights().fold(-1.0, f64::min).floor());
    let right = dots.iter().map(|dot| dot.across).fold(1.0, f64::max).ceil();
    let mut grid = vec![[' '; COLUMNS]; ROWS + usize::from(heights().count() < dots.len())];
    for dot in dots {
        let row = ((top - dot.up) / (top - bottom) * (ROWS - 1) as f64).round() as usize;
        let cell =
            &mut grid[row.min(ROWS)][(dot.across / right * (COLUMNS - 1) as f64).round() as usize];
        *cell = if dot.is_strong || *cell == '●' { '●' } else { '·' };
    }
    let power = |decade: f64| if decade == 0.0 { "1".into() } else { format!("1e{decade}") };
    let rows = grid.iter().enumerate().map(|(index, cells)| {
        let label = match index {
            0 => power(top),
            ROWS => "0".into(),
            _ if index == ROWS - 1 => power(bottom),
            _ => String::new(),
        };
        format!("{label:>7} │{}", String::from_iter(cells)).trim_end().to_owned()
    });
    let foot = [
        format!("{:8}└{}", "", "─".repeat(COLUMNS)),
        format!("{:9}1{:^width$}{:>8}", "", "denominator q", power(right), width = COLUMNS - 9),
        String::new(),
    ];
    [title.to_owned()].into_iter().chain(rows).chain(foot).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Only a terminal shows a chart, so the command's own tests cannot.
    #[test]
    fn dots_reach_the_corners_and_zero_has_its_own_row() {
        let dot = |across, up, is_strong| Dot { across, up, is_strong };
        let dots = [
            dot(0.0, 0.0, true),
            dot(0.0, 0.0, false),
            dot(3.0, -6.0, false),
            dot(3.0, f64::NEG_INFINITY, true),
        ];
        let (lines, gap) = (chart("error", &dots), " ".repeat(COLUMNS - 1));
        assert_eq!(lines[1], "      1 │●");
        assert_eq!(lines[ROWS], format!("   1e-6 │{gap}·"));
        assert_eq!(lines[ROWS + 1], format!("      0 │{gap}●"));
        assert!(lines[ROWS + 3].ends_with("1e3"));
    }
}
