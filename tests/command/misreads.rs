//! Rows and values that look like something else.

use crate::support::{run, scenarios};

/// Each table holds 1/2 and 1/4 in its second column, and gets the note both by name and by number.
macro_rules! tables {
    ($($name:ident: $table:expr, says $words:literal;)*) => {$(
        #[test]
        fn $name() {
            run("exact --column x", $table).answers("1/2\n1/4").says($words);
            run("exact --column 2", $table).answers("1/2\n1/4").says("note");
        }
    )*};
}

tables! {
    order_numbers: "order,x\n#1001,0.5\n#1002,0.25\n", says "read as rows";
    order_numbers_set_apart: "order;x\n# 1001;0,5\n# 1002;0,25\n", says "read as rows";
    colours: "colour\tx\n#C6F7CF\t0.5\n#061fb9\t0.25\n", says "read as rows";
    colours_without_digits: "colour,x\n#fff,0.5\n#abcdef,0.25\n", says "read as rows";
    order_numbers_between_spaces: "order x\n#1001 0.5\n#1002 0.25\n", says "read as rows";
    order_numbers_among_comments: "# Export 7\norder,x\n#1,0.5\n# checked, twice\n#2,0.25\n#TODO: more\n", says "read as rows";
    order_numbers_under_a_commented_header: "#order,x\n#1,0.5\n#2,0.25\n", says "read as rows";
    order_numbers_in_two_tables: "order,x\n#1,0.5\n\norder,x\n#2,0.25\n", says "new table";
    order_numbers_above_a_footer: "order,x\n#1,0.5\n#2,0.25\n\n# Source: sales\n", says "read as rows";

    prose_below_markdown: "| n | x |\n|---|---|\n| 1 | 0.5 |\n| 2 | 0.25 |\n\n## Notes\n\n1. Clamp\n- 3/4\n12\n\"Quote\n", says "line 8: the table has ended";
    prose_directly_below_markdown: "| n | x |\n|---|---|\n| 1 | 0.5 |\n| 2 | 0.25 |\nSee x, above.\n", says "has ended";
    more_prose_than_markdown: format!("| n | x |\n|-|-|\n| 1 | 0.5 |\n| 2 | 0.25 |\n\n{}", "Oil it, then wait 5 min.\n".repeat(30)), says "has ended";
    prose_below_markdown_without_borders: "n | x\n--|--\n1 | 0.5\n2 | 0.25\n\nUse oil.\n", says "has ended";
    prose_between_markdown_tables: "| n | x |\n|-|-|\n| 1 | 0.5 |\n\nAnd more:\n\n| n | x |\n|-|-|\n| 2 | 0.25 |\n", says "new table";
    prose_with_a_bar: "| n | x |\n|-|-|\n| 1 | 0.5 |\n| 2 | 0.25 |\n\nUse a | b here.\n", says "has ended";
    a_count_below_a_query: " n | x\n---+-----\n 1 | 0.5\n 2 | 0.25\n(2 rows)\n", says "has ended";
    a_stray_line_in_markdown: "| n | x |\n|-|-|\n| 1 | 0.5 |\nstray\n| 2 | 0.25 |\n", says "line 4";

    units: "name,x\n-,mm\na,0.5\nb,0.25\n", says "line 2: skipping a row of units";
    units_in_brackets: "t;x\n[s];[furlongs]\n1;0,5\n2;0,25\n", says "units";
    units_with_powers: "t,x\n1/s,kg/m^3\n1,0.5\n2,0.25\n", says "units";
    a_percent_sign_as_the_unit: "name\tx\n\t%\na\t0.5\nb\t0.25\n", says "units";
    no_unit_for_the_column: "t,x\nms,-\n1,0.5\n2,0.25\n", says "units";
    no_unit_for_any_column: "id,x,y\n,-,-\n1,0.5,7\n2,0.25,8\n", says "units";
    units_above_order_numbers: "order,x\n-,%\n#1,0.5\n#2,0.25\n", says "units";
    a_blank_unit_for_the_column: "t,x\nms,\n1,0.5\n2,0.25\n", says "units";
    unknown_units_with_a_label: "name,x\nUnits,furlongs\na,0.5\nb,0.25\n", says "units";
    units_in_markdown: "| t | x |\n|-|-|\n| s | °C |\n| 1 | 0.5 |\n| 2 | 0.25 |\n", says "units";
    units_between_spaces: "t x\ns m/s\n1 0.5\n2 0.25\n", says "units";
}

scenarios! {
    order_numbers_without_a_header: "exact --column 2" < "#1,0.5\n#2,0.25\n" => "1/2\n1/4", says "read as rows";
    order_numbers_above_a_total: "exact --column x" < "order,x\n#1,0.5\nTotal,0.5\n" => "1/2\n1/2", says "total";
    an_order_without_its_value: "exact --column x" < "order,x\n#1,0.5\n#2\n#3,n/a\n" => "1/2\nerror\nerror", exits 1, says "line 3";
    a_colour_is_no_number: "exact --column colour" < "colour x\n#123456 1\n#12e456 2\n" => "error\nerror", exits 1, says "line 2";
    order_numbers_need_a_column: "exact" < "#1,0.5\n#2,0.25\n" => "", exits 1, says "--column";
    order_numbers_between_spaces_need_a_column: "exact" < "#1 0.5\n" => "", exits 1, says "--column";
    order_numbers_under_a_header_with_numbers: "exact --column x" < "order,x,0.5\n#1,2,3\n#2,4,5\n" => "2\n4", says "read as rows";
    only_comments: "exact" < "# nothing yet\n#later\n" => "";
    a_last_row_commented_out: "exact --column x" < "id,x\n1,0.5\n#2,0.25\n" => "1/2", says "looks like a row";
    a_row_commented_out_below_a_gap: "exact --column x" < "id,x\na,0.5\nb,\n#2,0.25\n" => "1/2\nerror", exits 1, says "looks like a row";
    a_short_row_between_plain_bars: "exact --column x" < "n|x\n1|0.5\nb\n" => "1/2\nerror", exits 1, says "line 3";

    units_under_a_stated_header: "exact --column 2 --header-row 1" < "t,x\ns,mm\n1,0.5\n" => "1/2", says "units";
    units_above_a_gap: "exact --column x" < "name,x\n-,mm\na,\nb,1\n" => "error\n1", exits 1, says "units";
    a_word_is_no_unit: "exact --column x" < "name,x\nA,pending\nB,0.5\n" => "error\n1/2", exits 1, says "line 2";
    dashes_among_numbers_are_missing_values: "exact --column x" < "t,x\n-,-\n2,0.5\n" => "error\n1/2", exits 1, says "line 2";
    a_name_is_no_unit: "exact --column x" < "name,x\nm,\nn,0.5\n" => "error\n1/2", exits 1, says "line 2";
    a_missing_value_is_no_unit: "exact --column x" < "name,x\n-,n/a\nb,0.5\n" => "error\n1/2", exits 1, says "line 2";
    a_unit_beside_a_number_is_a_bad_value: "exact --column x" < "t,x\n1,mm\n2,0.5\n" => "error\n1/2", exits 1, says "line 2";
    an_amount_is_no_unit: "exact --column x" < "name,x\n-,$5\nb,$6\n" => "5\n6";
    a_constant_is_no_unit: "approx -d 7 --column x --expressions" < "name,x\n-,(pi)\nb,3\n" => "22/7\n3";

    a_header_of_doses: "exact --column 2" < "dose,0.5,1,2\nn1,0.25,2.5,3.5\n" => "1/2\n1/4", says "--header-row 1";
    a_header_with_a_blank_corner: "exact --column 2" < ",5,3\na,7,8\n" => "5\n7", says "--header-row 1";
    a_header_of_round_numbers: "exact --column 2" < "who,10,20\nann,0.5,0.7\nbob,0.25,0.8\n" => "10\n1/2\n1/4", says "--header-row 1";
    a_header_in_order: "exact --column 2" < "who,10,20,30\nann,5,9,2\nbob,7,1,4\n" => "10\n5\n7", says "--header-row 1";
    rows_alike_need_no_note: "exact --column 2" < "ann,0.5,1.5\nbob,2.5,3.5\n" => "1/2\n5/2";

    a_list: "exact '[1, 2, 3]'" => "10/7", says "not as a list";
    a_list_in_a_file: "exact" < "[1,2]\n" => "3/2", says "not as a list";
    terms_with_a_semicolon: "exact '[1; 2, 3]' '[5]'" => "10/7\n5";
    divisions_that_are_no_date: "exact 1/2/3 100/5/10 13/13/26" => "1/6\n2\n1/26";
    whole_numbers_are_themselves: "identify 355.0000 -710.000 0.00000" => "355\n-710\n0";
    whole_doubles_are_themselves: "identify --f64 80143857" => "80143857";
}

#[test]
fn a_date_as_an_argument_gets_a_note() {
    for (date, value) in [
        ("12/25/2024", "3/12650"),
        ("25/12/24", "25/288"),
        ("2024/12/25", "506/75"),
        ("1-2-24", "-25"),
    ] {
        run(&format!("exact {date}"), "").answers(value).says("date");
    }
}

#[test]
fn a_date_in_a_file_is_refused_as_one() {
    let dates = [
        "12/25/2024",
        "25/12/24",
        "2024-12-25",
        "2024-12",
        "25.12.2024",
        "2024-12-25 08:30",
        "2024-12-25T08:30:00Z",
        "4-Mar",
        "25 December 2024",
        "\"Dec 25, 2024\"",
    ];
    for date in dates {
        let run = run("exact --column day", format!("day,x\n{date},1\n")).exits(1, "error");
        assert!(!run.stderr.contains("pass --"), "{}", run.stderr);
        run.says("it is a date");
    }
    run("exact", "3-5\n").exits(1, "error").says("--expressions");
}
