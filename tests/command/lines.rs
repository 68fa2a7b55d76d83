//! Files of one value a line.

use crate::support::{run, scenarios};

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

scenarios! {
    nothing_at_all: "exact" => "";
    utf8_with_a_mark: "exact" < "\u{feff}−1.5\r\n¼\r\n" => "-3/2\n1/4";
    utf16_with_a_mark: "exact" < utf16("\u{feff}−1.5\r\n¼\r\n", u16::to_le_bytes) => "-3/2\n1/4";
    big_endian_utf16_with_a_mark: "exact" < utf16("\u{feff}−1.5\r\n¼\r\n", u16::to_be_bytes) => "-3/2\n1/4";
    utf16_without_a_mark: "exact" < utf16("-1.5\n¼", u16::to_le_bytes) => "-3/2\n1/4";
    utf16_that_starts_past_ascii: "exact" < utf16("−1.5\n¼", u16::to_be_bytes) => "-3/2\n1/4";
    windows_1252: "exact" < b"Gr\xf6\xdfe\n\x961.5\xa0\n\xbc" => "-3/2\n1/4", says "Größe";
    a_workbook: "exact" < b"PK\x03\x04..." => "", exits 1, says "save it as CSV";

    carriage_returns: "exact" < "-1.5\r0.25\r" => "-3/2\n1/4";
    full_width_digits: "approx --f64" < "－１．５\n１／４" => "-3/2\n1/4";
    padding_and_comments: "exact" < "\n  -1.5\u{a0}\n\n# note\n#TODO: more\n\t0.25 # note\n\n" => "-3/2\n1/4";
    quotes: "approx --f64" < "\"-1.5\"\n'0.25'\n\"3 1/2\"\"\"" => "-3/2\n1/4\n7/2";
    joined_files: "exact" < "-1.5\n\u{feff}0.25\n\x1a" => "-3/2\n1/4";
    fences: "exact" < "```text\n-1.5\n0.25\n```" => "-3/2\n1/4";
    money: "exact" < "$16,185.00\n($4,533.75)\n $- \n3.25-" => "16185\n-18135/4\n0\n-13/4", says "negative";
    formulas_need_the_flag: "approx -d 60" < "log2(3/2)\n3-5" => "error\nerror", exits 1, says "--expressions";
    formulas_with_the_flag: "approx -d 60 --expressions" < "log2(3/2)\n3-5\ntau" => "31/53\n-2\n377/60";
    a_bare_name_is_a_heading_without_the_flag: "exact" < "tau\n7" => "7", says "heading";
    a_hyphen_needs_no_note: "exact" < "1-1/2" => "3/2";

    leading_words_are_headings: "exact" < "Readings 2026\n\n% share\n-1.5" => "-3/2", says "line 3: skipping";
    a_heading_may_start_with_a_name: "exact" < "e-mail count\nphi (deg)\n7" => "7", says "line 2: skipping";
    constants_are_no_headings: "approx --max-den 1" < "e\npi\nratio\n" => "3\n3\nerror", exits 1, says "line 3";
    a_heading_above_paths: "path --decode" < "Route\nL2 R4\nI" => "5/11\n1", says "Route";
    headings_alone: "exact" < "name,ratio\nfirst,0.5\n" => "", exits 1, says "--column";

    a_bad_value_keeps_its_place: "exact" < "0.5\r\n\r\n0..25\r\n1e999999999\r\n0.75" => "1/2\nerror\nerror\n3/4", exits 1, says "line 3", says "line 4";
    a_bad_double_keeps_its_place: "approx --f64" < "0.5\n0..25\n1e999\n0.75" => "1/2\nerror\nerror\n3/4", exits 1, says "line 2", says "line 3";
    an_overlong_line: "exact" < format!("1\n{}\n2\n", "7".repeat(33 << 20)) => "1\nerror\n2", exits 1, says "line 2", says "32 MiB";
    a_cell_too_narrow_for_its_number: "exact" < "1\n#####\n2" => "1\n2", says "line 2";

    a_comma_may_separate_columns: "exact" < "3,14\n1,234.5" => "error\nerror", exits 1, says "--decimal-comma", says "--column";
    a_comma_in_quotes_separates_nothing: "exact" < "\"3,14\"\n\"1,234.5\"" => "157/50\n2469/2";
    the_flag_for_decimal_commas: "exact --decimal-comma" < "-1,5\n1\u{a0}234,5\n1.234" => "-3/2\n2469/2\n1234";
    a_tab_separates_columns: "exact" < "1\t1/2" => "error", exits 1, says "--column";
    a_space_may_separate_columns: "exact" < "1 234" => "error", exits 1, says "--column";
}

#[test]
fn a_bad_first_value_is_no_heading() {
    let codes =
        ["#DIV/0!", "#SPILL!", "#NV", "#¿NOMBRE?", "#ЗНАЧ!", "#N/A N/A", "#Num!", "Err:502"];
    for bad in ["NaN", "-inf", "n/a", "sqrt(-1)", "sqrt(2", "pi/4"].into_iter().chain(codes) {
        run("exact", format!("{bad}\n1")).exits(1, "error\n1").says("line 1");
    }
}

#[test]
fn a_note_is_given_once_for_a_column() {
    let run = run("exact", "5' 3\"\n6' 1\"").answers("63\n73");
    assert_eq!(run.stderr.lines().count(), 1);
}

#[test]
fn a_long_file_keeps_its_order() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("values.txt");
    std::fs::write(&path, (0..50_000).map(|n| format!("{n}.5\r\n")).collect::<String>()).unwrap();
    let expected: Vec<_> = (0..50_000).map(|n| format!("{}/2", 2 * n + 1)).collect();
    run(&format!("approx --f64 --input '{}'", path.display()), "").answers(&expected.join("\n"));
}

/// Bare lines take a shortcut, which must hand over at every kind of line that is not one.
#[test]
fn long_files_keep_their_order_and_line_numbers() {
    for (header, prefix, ending) in [
        ("", "", "\n"),
        ("", "", "\r\n"),
        ("", "", "\r"),
        ("id,v\n", "a,", "\n"),
        ("id;v\n", "é;", "\r\n"),
    ] {
        let line = |index: usize| match index % 997 {
            500 => format!("{prefix}1/0{ending}"),
            700 => format!("{prefix}\"{index}\"{ending}"),
            _ => format!("{prefix}{index}{ending}"),
        };
        let input = header.to_owned() + &(0..20_000).map(line).collect::<String>();
        let run = run(if header.is_empty() { "exact" } else { "exact --column v" }, &input);
        let expected = (0..20_000)
            .map(|index| if index % 997 == 500 { "error".into() } else { index.to_string() });
        assert!(run.stdout.lines().eq(expected), "{ending:?}");
        let last_bad = 19 * 997 + 500 + 1 + usize::from(!header.is_empty());
        assert!(run.stderr.lines().last().unwrap().contains(&format!("line {last_bad}:")));
    }
}
