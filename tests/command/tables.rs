//! `--column`.

use crate::support::{run, scenarios};

/// The same table is read by name and by number.
macro_rules! layouts {
    ($($name:ident: $table:literal;)*) => {$(
        #[test]
        fn $name() {
            run("exact --column RATIO", $table).answers("-3/2\n1/4").quietly();
            run("exact --column 2", $table).answers("-3/2\n1/4");
        }
    )*};
}

layouts! {
    commas: "id,Ratio \n1,-1.5\n2,0.25\n";
    tabs_below_a_title_with_the_name: "Ratio\n\nid\tratio\n1\t-1,5\n\t\n2\t\"0,25\"\n";
    semicolons_with_commas_in_text: "Export, May;;\nid;ratio;note\n1;-1,5;a, b\n;;\n# end\n2;0,25;\n";
    semicolons_with_lists_in_text: "id;ratio;note\n1;-1,5;10, 20, 30, 40\n2;0,25;10, 20, 30, 40\n";
    commas_with_semicolons_in_text: "id,ratio,note\n1,-1.5,a;3\n2,0.25,b;4\n";
    tabs_and_spaces_in_cells: "n 1\tratio\n1 a\t-1.5\n2 b\t0.25";
    a_header_in_a_comment: "# id,ratio\n1,-1.5\n2,0.25";
    a_header_in_a_comment_in_capitals: "#ID,RATIO\n1,-1.5\n2,0.25";
    a_cell_of_several_lines: "id,ratio,note\r\n1, -1.5 ,\"two\r\n\r\n# lines, \"\"quoted\"\"\"\r\n2,0.25,,\r\n";
    a_header_of_several_lines: "\"Length\n(mm)\",ratio,notes\n650,-1.5,\n570,0.25,\n";
    a_space_before_a_quote: "name, ratio\n \"a, b\", -1.5\n \"c, d\", 0.25\n";
    text_that_starts_with_a_quote: "name,ratio\n\"Big\" gear,-1.5\n5\" gear,0.25\n";
    a_separator_line: "sep=;\nid;ratio\n1;-1,5\n2;0,25\n";
    fences: "```csv\nid,ratio\n1,-1.5\n2,0.25\n```\n";
    a_markdown_table: "| id | ratio |\n|---|--:|\n| 1 | -1.5 |\n| 2 | 0.25 |\n";
    numpy_columns: "# time ratio\n1.000e+00 -1.500e+00\n2.000e+00 2.500e-01\n";
    aligned_columns: "Gear ratio survey\n\n id   ratio\n---  ------\n  1    -1.5\n 20    0.25  # new\n";
    spaces_and_decimal_commas: "id ratio\n1,5 -1,5\n2,5 0,25\n";
}

scenarios! {
    a_name_in_another_case_and_encoding: "exact --column GRÖßE" < b"id;Gr\xf6\xdfe\n1;-1,5" => "-3/2";
    a_name_across_lines: "exact --column 'gear ratio'" < "id;\"Gear\nratio\"\n1;0.5" => "1/2";
    a_name_of_several_words_between_gaps: "exact --column 'gear ratio'" < "id  gear ratio\n1   1 1/2" => "3/2";
    a_name_that_is_a_number: "exact --column 2026" < "name,2026\na,-1.5" => "-3/2";
    a_name_twice: "exact --column x" < "x,x\n1,2" => "1", says "several columns";
    no_header: "exact --column 1" < "-1.5,a\n0.25,b" => "-3/2\n1/4";
    one_column_of_mixed_numbers: "exact --column 1" < "1 1/2\n2 3/4" => "3/2\n11/4";
    a_first_column_between_spaces: "exact --column 1" < "1 650\n2 871" => "1\n2", says "split at spaces";
    no_such_name: "exact --column speed" < "id,ratio\n1,2" => "", exits 1, says "\"id\", \"ratio\"";
    no_such_number: "exact --column 3" < "id,ratio\n1,2" => "", exits 1, says "no column";
    a_title_is_no_header: "exact --column ratio" < "Gear ratio\nid, x\n1, 2\n3, 4" => "", exits 1, says "no column";

    a_word_among_values: "exact --column 2" < "id,x\n1,none\n2,7" => "error\n7", exits 1, says "line 2";
    a_column_of_words: "exact --column 2" < "name,x\na,b\nc,d" => "error\nerror", exits 1, says "line 2";
    an_error_code_in_the_first_column: "exact --column x" < "x,y\n#SPILL!,1\n#NV,2\n3,4" => "error\nerror\n3", exits 1, says "line 3";
    an_error_code_in_another_column: "exact --column y" < "x,y\n#SPILL!,1\n3,4" => "1\n4";
    a_comment_like_a_row: "exact --column x" < "part,x\n#1,0.5\n\"#2\",1" => "1", says "looks like a row";
    an_empty_cell: "exact --column x" < "id,x\n1,\n2\n3,7" => "error\nerror\n7", exits 1, says "line 2: column 2 is empty";
    an_empty_cell_in_one_column: "exact --column x" < "x\n\"\"\n7" => "error\n7", exits 1, says "line 2";
    a_row_too_wide: "exact --column x" < "id,x\n3,0,5\n4,7" => "error\n7", exits 1, says "line 2: the row has 3 cells";
    a_split_number_before_a_blank_cell: "exact --column x" < "x,note\n1,234.5,\n7,\n8," => "error\n7\n8", exits 1, says "line 2";
    a_missing_cell_between_spaces: "exact --column x" < "id x y\n1 2 3\n4 5\n6 7 8" => "2\nerror\n7", exits 1, says "line 3";
    a_quote_never_closed: "exact --column x" < "id,x\n4,\"1\n5,7\n" => "error\n7", exits 1, says "line 2: a quote is never closed";
    a_stray_quote_swallows_no_rows: "exact --column x" < "x,note\n1,\"\n2,a\n3,\"b\"" => "error\n2\n3", exits 1, says "line 2";
    a_total: "exact --column x" < "id,x\n1,2\nGrand Total,2" => "2\n2", says "line 3", says "total";
    a_label_that_only_starts_like_a_total: "exact --column x" < "id,x\nSummer,2\nGrand Rapids,3" => "2\n3";

    money: "exact --column x" < "id\t X \n1\t$16,185.00 \n2\t($4,533.75)\n3\t $-   " => "16185\n-18135/4\n0", says "negative";
    a_later_point_shows_thousands: "exact --column x" < "id\tx\n1\t1,234\n2\t5.5" => "1234\n11/2";
    a_later_decimal_comma_shows_decimals: "exact --column x" < "id,x\n1,\"1,234\"\n2,\"5,5\"" => "617/500\n11/2";
    a_grouping_point_shows_thousands: "exact --column x" < "id;x\n1;1.234\n2;1.234,5" => "1234\n2469/2";
    a_point_beside_decimal_commas: "exact --column x" < "id;x\n1;1.234\n2;5,5" => "error\n11/2", exits 1, says "point is ambiguous";
    both_habits: "exact --column x" < "id;x\n1;1,234\n2;5,5\n3;5.5" => "error\n11/2\n11/2", exits 1, says "ambiguous";
    no_habit_between_commas: "exact --column x" < "id,x\n1,\"1,234\"" => "error", exits 1, says "--decimal-comma";
    no_habit_between_semicolons: "exact --column x" < "x;y\n1,234;1" => "617/500", says "as a decimal mark";
    a_habit_in_another_column: "exact --column x" < "x\ty\n1,234\t1.5" => "1234", says "comma as thousands";
    three_decimals_need_no_note: "exact --column x" < "x,y\n1.234,1.5" => "617/500";
    one_column_of_decimal_commas: "exact --column x" < "x\n3,14" => "157/50", says "one column";
    one_column_with_the_flag: "exact --column 1 --decimal-comma" < "-1,5\n0,25" => "-3/2\n1/4";

    too_many_columns: "exact --column x" < format!("{}x\n1", "a,".repeat(200_000)) => "", exits 1, says "limit of 100000 columns";
    too_many_titles: "exact --column x" < format!("{}x,y\n1,2", "title\n".repeat(100)) => "", exits 1, says "100 rows, the limit";
    a_header_of_too_many_lines: "exact --column x" < format!("\"{}\",x\n1,2", "a\n".repeat(1002)) => "", exits 1, says "limit of 1000 lines";
}

#[test]
fn a_cell_of_too_many_lines_names_the_limit() {
    let table = |lines| format!("x,note\n1,\"{}\"\n2,", "\n".repeat(lines));
    run("exact --column x", table(1000)).answers("1\n2");
    run("exact --column x", table(1001))
        .says("line 2: a quote is not closed within the limit of 1000 lines");
}

#[test]
fn a_habit_is_looked_for_past_the_first_hundred_rows() {
    let run = run("exact --column x", format!("x\ty\n1,234\t1\n{}5.5\t1", "7\t1\n".repeat(500)));
    assert!(run.stdout.starts_with("1234\n7\n"));
}

scenarios! {
    an_empty_first_cell_is_no_border: "exact --column b" < "a|b|c\n1|2|3\n|5|6\n  | 7 | 8\n" => "2\n5\n7";
    an_empty_first_cell_is_missing: "exact --column 1" < "a|b\n1|2\n|5\n" => "1\nerror", exits 1, says "empty";
    a_number_counts_aligned_columns: "exact --column 3" < "name     n   price\nM3 bolt  10  0.5\nM4 nut   20  0.25\n" => "1/2\n1/4", says "name, n, price";
    an_aligned_column_holds_mixed_numbers: "exact --column 2" < "name  size\nbolt  1 1/2\nnut   2 3/4\n" => "3/2\n11/4", says "name, size";
    uneven_spaces_get_a_note: "exact --column 3" < "M3 bolt  10  0.5\nM4 nut   20  0.25\n" => "10\n20", says "4 columns";
    a_comment_under_the_header_may_be_a_row: "exact --column 2" < "name,v\n#1,2\nc,4\n" => "4", says "looks like a row";
    a_constant_may_be_a_heading: "approx -d 7 --column 2" < "t,E\n1,0.5\n" => "19/7\n1/2", says "if it is a heading";
    a_row_of_dashes_keeps_its_place: "exact --column a" < "a|b\n-|-\n1|2\n-|-\n4|5\n" => "1\nerror\n4", exits 1, says "line 4";
    an_address_is_no_grouped_number: "exact --column v" < "v,ip\n1.125,192.168.100.200\n" => "9/8", says "point as a decimal";
    a_quoted_list_is_no_decimal_comma: "exact --column v" < "v,ids\n1.125,\"1,2\"\n" => "9/8", says "point as a decimal";
}
