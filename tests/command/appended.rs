//! Tables that are written back, and lines that start with `#`.

use std::fs;
use std::io::{BufRead, BufReader, Write};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{Run, command, run, scenarios};

scenarios! {
    a_title_and_a_comment_are_copied: "exact --column x --append" < "Parts\n\n# checked\nid,x\n#8,0.5\n# done\n" => "Parts\n\n# checked\nid,x,numerator,denominator\n#8,0.5,1,2\n# done", says "every row";
    short_empty_and_long_rows: "exact --column x --append" < "id,x,y\nA,0.5\nB,,z\n,,\nC,0.25,,,\nD,1,z\nE,2,z\n" => "id,x,y,numerator,denominator\nA,0.5,,1,2\nB,,z,,\n,,,,\nC,0.25,,1,4,,\nD,1,z,1,1\nE,2,z,2,1";
    a_bad_value_keeps_its_row: "exact --column x --append" < "id,x\nA,n/a\nB,2" => "id,x,numerator,denominator\nA,n/a,error,error\nB,2,2,1", exits 1, says "line 2";
    a_byte_order_mark_and_old_line_ends: "exact --column x --append --format plain" < "\u{feff}id,x\rA,0.5\r" => "\u{feff}id,x,answer\rA,0.5,1/2\r";
    utf_16_keeps_its_mark: "exact --column x --append" < *b"\xff\xfex\0\n\x002\0\n\0" => "\u{feff}x,numerator,denominator\n2,2,1";
    one_column_of_decimal_commas: "exact --column x --append" < "x\n0,5\n1,25\n" => "x;numerator;denominator\n0,5;1;2\n1,25;5;4", says "decimal marks";
    no_header: "exact --column 2 --append" < "A,0.5\nB,2\n" => "A,0.5,1,2\nB,2,2,1";
    an_answer_is_quoted_and_guarded: "cf --column x --append" < "id,x\nA,0.3\n" => "id,x,continued_fraction\nA,0.3,\"[0; 3, 3]\"";
    the_error_is_one_more_cell: "approx -d 3 --column x --append --format fraction --show-error" < "id,x\nA,-0.3\n" => "id,x,answer,deviation\nA,-0.3,'-1/3,-3.33e-2";
    a_later_table_gets_headings_too: "exact --column x --append" < "id,x\nA,1\nid,x\nB,2\n\nx;b;c\n3;u;v\n" => "id,x,numerator,denominator\nA,1,1,1\nid,x,numerator,denominator\nB,2,2,1\n\nx;b;c;numerator;denominator\n3;u;v;3;1", says "line 3", says "line 6";
    an_aligned_table_is_refused: "exact --column x --append" < "id  x\nA   0.5\n" => "", exits 1, says "save it as CSV";
    markdown_is_refused: "exact --column x --append" < "| id | x |\n|---|---|\n| A | 0.5 |\n" => "", exits 1, says "save it as CSV";
    several_answers_are_refused: "approx --all --column x --append" => "", exits 2, says "--append";
    one_answer_for_all_is_refused: "common --column x --append" => "", exits 2, says "--append";
    json_is_refused: "exact --column x --append --format json" => "", exits 2, says "JSON";
    a_hash_before_a_long_cell_is_a_row: "exact --column x" < "id,x,to\n1,0.5,a\n#2,0.25,\"12 Main St\nFlat 3, 4, London\"\n" => "1/2\n1/4";
    a_stray_quote_in_a_comment_costs_nothing: "exact --column x" < "id,x,to\n# see,\"below\n1,0.5,\"a\"\n" => "1/2";
    no_comments: "exact --column x --no-comments" < "id,x\n#8,0.5\nM5,2\n" => "1/2\n2";
    a_repeated_header_may_change_the_decimal_mark: "exact --column x" < format!("id;x\n{}id;x\nB;1.234\nC;1.234,5\n", "A;0.5\n".repeat(101)) => &("1/2\n".repeat(101) + "1234\n2469/2"), says "new table";
    a_header_over_short_rows: "exact --column ratio" < "name ratio x\na 0.5\nb\n" => "", exits 1, says "--delimiter space";
    a_constant_is_no_formula: "identify -0.785398 --format csv" => "input,constant\n-0.785398,'-pi/4";
    a_refused_value_is_shown_as_typed: "approx 14327483647.52312312 --fit i32" => "", exits 1, says "14327483647.52312312 is outside";
}

#[test]
fn a_pipe_with_repeated_headers_is_answered_while_it_is_open() {
    let mut child = command("exact --column x").spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(format!("id,x\n{}", "A,0.5\n".repeat(50)).repeat(6).as_bytes()).unwrap();
    let answers = BufReader::new(child.stdout.take().unwrap()).lines().take(250);
    assert_eq!(answers.filter(|line| line.as_ref().unwrap() == "1/2").count(), 250);
    drop(stdin);
    child.wait().unwrap();
}

#[test]
fn the_output_is_not_read_back() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "0.5\n").unwrap();
    let mut by_name = command(&format!("exact --input '{}'", file.path().display()));
    let mut by_redirection = command("exact");
    by_redirection.stdin(fs::File::open(&file).unwrap());
    for command in [&mut by_name, &mut by_redirection] {
        let output = fs::File::options().append(true).open(&file).unwrap();
        Run::from(command.stdout(output).output().unwrap()).exits(1, "").says("also the output");
    }
    assert_eq!(fs::read_to_string(&file).unwrap(), "0.5\n");
}

#[cfg(target_os = "linux")]
#[test]
fn help_that_cannot_be_written_is_an_error() {
    let full = fs::File::create("/dev/full").unwrap();
    assert_eq!(command("--help").stdout(full).output().unwrap().status.code(), Some(1));
}

fn written(rows: &[Vec<String>], delimiter: u8, is_crlf: bool) -> String {
    let terminator = if is_crlf { csv::Terminator::CRLF } else { csv::Terminator::Any(b'\n') };
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(terminator)
        .from_writer(Vec::new());
    rows.iter().for_each(|row| writer.write_record(row).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(43), failure_persistence: None, ..ProptestConfig::with_cases(300) })]

    #[test]
    fn any_csv_gives_its_column_and_comes_back_whole(
        rows in prop::collection::vec(("(#|```|x|[-a7 ,;|\t\"\n\r]){0,5}", 1..999u32, "(#|x|[a7 ,;|\t\"\n]){0,5}"), 1..8),
        delimiter in prop::sample::select(&b",;\t"[..]),
        is_crlf: bool,
    ) {
        let mut table = vec![["id", "x", "remark"].map(String::from).to_vec()];
        table.extend(rows.iter().map(|(id, x, remark)| vec![id.clone(), format!("{x}.5"), remark.clone()]));
        let input = written(&table, delimiter, is_crlf);
        let answers: Vec<String> = rows.iter().map(|(_, x, _)| format!("{}/2", 2 * x + 1)).collect();
        run("exact --column x --no-comments", &input).answers(&answers.join("\n"));

        let cells = ["answer".into()].into_iter().chain(answers);
        table.iter_mut().zip(cells).for_each(|(row, cell)| row.push(cell));
        let expected = written(&table, delimiter, is_crlf);
        run("exact --column x --append --format plain", &input).answers(expected.strip_suffix('\n').unwrap());
    }
}
