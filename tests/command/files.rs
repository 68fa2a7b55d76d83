use crate::support::run;

const ANSWERS: &str = "-3/2|1/4";

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn encodings() {
    for text in ["\u{feff}−1.5\r\n¼\r\n", "-1.5\n¼", "−1.5\n¼"] {
        for bytes in [text.into(), utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)] {
            run("exact", bytes).answers(ANSWERS).quietly();
        }
    }
    run("exact", b"Gr\xf6\xdfe\n\x961.5\xa0\n\xbc").answers(ANSWERS).says("Größe");
    run("exact --column GRÖßE", b"id;Gr\xf6\xdfe\n1;-1,5\n2;\xbc").answers(ANSWERS);
    run("exact", b"PK\x03\x04...").exits(1, "").says("save it as CSV");
    run("exact", "").answers("").quietly();
}

#[test]
fn one_value_a_line() {
    for text in [
        "-1.5\r0.25\r",
        "－１．５\n１／４",
        "\n  -1.5\u{a0}\n\n# note\n\t0.25 # note\n\n",
        "\"-1.5\"\n'0.25'",
        "-1.5\n\u{feff}0.25\n\x1a",
    ] {
        run("exact", text).answers(ANSWERS).quietly();
        run("approx --f64", text).answers(ANSWERS).quietly();
    }
}

#[test]
fn only_leading_words_are_headings() {
    run("exact", "Readings 2026\n\nratio\n-1.5\n0.25").answers(ANSWERS).says("line 3: skipping");
    run("approx --max-den 1", "e\npi\nratio\n").exits(1, "3|3|error").says("line 3");
    run("path --decode", "Route\nL2 R4\nI").answers("5/11|1");
    for bad in ["NaN", "inf", "sqrt(-1)", "#DIV/0!"] {
        run("exact", format!("{bad}\n1")).exits(1, "error|1").says("line 1");
    }
    run("exact", "name,ratio\nfirst,0.5\n").exits(1, "").says("--column");
}

#[test]
fn a_bad_value_keeps_its_place() {
    for arguments in ["exact", "approx --f64"] {
        run(arguments, "0.5\r\n\r\n0..25\r\n1e999999999\r\n0.75")
            .exits(1, "1/2|error|error|3/4")
            .says("line 3")
            .says("line 4");
    }
    run("exact 1 x 2", "").exits(1, "1|error|2");
}

#[test]
fn an_overlong_line_is_refused_and_the_rest_go_on() {
    run("exact", format!("1\n{}\n2\n", "7".repeat(33 << 20)))
        .exits(1, "1|error|2")
        .says("line 2")
        .says("too long");
}

#[test]
fn a_column_by_name_or_number() {
    for text in [
        "id,Ratio \n1,-1.5\n2,0.25\n",
        "Ratio\n\nid\tratio\n1\t-1,5\n\t\n2\t\"0,25\"\n",
        "Export, May;;\nid;ratio;note\n1;-1,5;a, b\n;;\n# end\n2;0,25;\n",
        "# id,ratio\n1,-1.5\n2,0.25",
        "id,ratio,note\r\n1, -1.5 ,\"two\r\n\r\n# lines, \"\"quoted\"\"\"\r\n2,0.25,,\r\n",
    ] {
        run("exact --column RATIO", text).answers(ANSWERS);
        run("exact --column 2", text).answers(ANSWERS);
    }
    run("exact --column 1", "-1.5,a\n0.25,b").answers(ANSWERS).quietly();
    run("exact --column 2026", "name,2026\na,-1.5\nb,0.25").answers(ANSWERS);
    run("exact --column speed", "id,ratio\n1,2").exits(1, "").says("\"id\", \"ratio\"");
    run("exact --column 3", "id,ratio\n1,2").exits(1, "").says("no column");
}

#[test]
fn a_bad_row_costs_only_itself() {
    run("exact --column 2", "id,x\n1,n/a\n2,7").exits(1, "error|7");
    run("exact --column x", "part,x\n#1,0.5\n\"#2\",1").answers("1").says("looks like a row");
    run("exact --column 2", "name,x\na,b\nc,d").exits(1, "error|error");
    run("exact --column x", "id,x\n1,\n2\n3,0,5\n4,\"1\n5,7\n")
        .exits(1, "error|error|error|error|7")
        .says("line 2: column 2 is empty")
        .says("line 4: the row has 3 cells")
        .says("line 5: a quote is never closed");
}

#[test]
fn a_comma_is_read_only_where_it_is_unambiguous() {
    run("exact 3,14 0,125 1234,567 1,234.5 1.234,5 1,234,567 [1,2]", "")
        .answers("157/50|1/8|1234567/1000|2469/2|2469/2|1234567|3/2");
    run("exact 1,234", "").exits(1, "").says("--decimal-comma");
    run("exact 1,234 --decimal-comma", "").answers("617/500");
    run("exact", "3,14\n1,234.5").exits(1, "error|error").says("--decimal-comma").says("--column");
    run("exact --decimal-comma", "-1,5\n0,25\n1\u{a0}234,5\n1.234")
        .exits(1, "-3/2|1/4|2469/2|error")
        .says("ambiguous");
    run("exact --column x", "x\n3,14").exits(1, "error").says("--decimal-comma");
    run("exact --column 1 --decimal-comma", "-1,5\n0,25").answers(ANSWERS);
    run("exact --column x", "x,y\n\"3,14\",1\n\"1,234.5\",2")
        .exits(1, "error|2469/2")
        .says("--decimal-comma");
    run("exact --column x", "x;y\n1,234;1\n1.234;2")
        .exits(1, "617/500|error")
        .says("as a decimal mark");
    run("exact --column x", "x\ty\n0.5\t1\n1,234\t2").exits(1, "1/2|error").says("thousands");
    run("exact", "1\t1/2").exits(1, "error").says("--column");
}

#[test]
fn a_long_stream_keeps_its_order() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("values.txt");
    std::fs::write(&path, (0..50_000).map(|n| format!("{n}.5\r\n")).collect::<String>()).unwrap();
    let expected: Vec<_> = (0..50_000).map(|n| format!("{}/2", 2 * n + 1)).collect();
    run(&format!("approx --f64 --input {}", path.display()), "").answers(&expected.join("|"));
}
