//! The tree as data, against mediants taken one at a time.

use std::io::{BufRead, BufReader};

use itertools::Itertools;

use crate::support::{Run, command, run, scenarios};

const HEADER: &str = "depth,path,numerator,denominator";

/// Every path of this many steps, from left to right.
fn paths(steps: usize) -> Vec<String> {
    (0..steps).fold(vec![String::new()], |paths, _| {
        paths.iter().flat_map(|path| [format!("{path}L"), format!("{path}R")]).collect()
    })
}

fn parts(letters: &str) -> [u64; 2] {
    let (mut lower, mut upper) = ([0, 1], [1, 0]);
    for letter in letters.chars() {
        let mediant = [lower[0] + upper[0], lower[1] + upper[1]];
        *(if letter == 'L' { &mut upper } else { &mut lower }) = mediant;
    }
    [lower[0] + upper[0], lower[1] + upper[1]]
}

fn fraction(letters: &str) -> String {
    parts(letters).iter().join("/")
}

fn csv(paths: impl IntoIterator<Item = String>) -> String {
    let record = |letters: String| {
        let runs = letters.chars().dedup_with_count().map(|(n, letter)| format!("{letter}{n}"));
        let path = if letters.is_empty() { "I".into() } else { runs.format(" ").to_string() };
        format!("{},{path},{}", letters.len(), parts(&letters).iter().join(","))
    };
    [HEADER.into()].into_iter().chain(paths.into_iter().map(record)).join("\n")
}

#[test]
fn levels_below_any_root() {
    for (top, depth) in ["", "L", "RRL"].into_iter().cartesian_product(0..7) {
        let level = |depth| paths(depth).into_iter().map(|below| format!("{top}{below}"));
        let tree = |options: String| run(&format!("tree --root {} {options}", fraction(top)), "");
        let fractions = level(depth).map(|path| fraction(&path)).join("\n");
        tree(format!("--level {depth}")).answers(&fractions).quietly();
        tree(format!("--level {depth} --format csv")).answers(&csv(level(depth))).quietly();
        let levels = csv((0..=depth).flat_map(level));
        tree(format!("--depth {depth} --format csv")).answers(&levels).quietly();
    }
}

#[test]
fn walks_list_every_node() {
    for path in (0..5).flat_map(paths).chain(["L".repeat(1200)]) {
        let walk = csv((0..=path.len()).map(|steps| path[..steps].into()));
        run(&format!("tree {} --format csv", fraction(&path)), "").answers(&walk).quietly();
    }
}

#[test]
fn a_walk_that_is_cut_short_says_so() {
    let toward_phi = |steps| csv((0..=steps).map(|length| "RL".repeat(steps)[..length].into()));
    run("tree phi --format csv", "").answers(&toward_phi(20)).says("past --depth 20");
    run("tree phi --format csv --depth 60", "").answers(&toward_phi(60)).says("past --depth 60");
    run("tree 5/3 --format csv --depth 2", "").answers(&toward_phi(2)).says("past --depth 2");
    run("tree 5/3 --format csv --depth 3", "").answers(&toward_phi(3)).quietly();
}

#[test]
fn a_value_alone_means_to() {
    for options in ["", "--depth 2", "--root 1/2", "--format json"] {
        let expected = run(&format!("tree --to 5/11 {options}"), "").stdout;
        run(&format!("tree 5/11 {options}"), "").answers(&expected);
    }
}

#[test]
fn an_endless_list_starts_at_once_and_a_closed_pipe_ends_it() {
    for (arguments, second_line) in [
        ("tree --level 4e9", "2/7999999999"),
        ("tree --level 4e9 --format csv", "4000000000,L4000000000,1,4000000001"),
        ("tree --depth 4e9 --format csv", "0,I,1,1"),
        ("tree 1e-30 --format csv", "0,I,1,1"),
    ] {
        let mut child = command(arguments).spawn().unwrap();
        let line = BufReader::new(child.stdout.take().unwrap()).lines().nth(1);
        assert_eq!(line.unwrap().unwrap(), second_line);
        Run::from(child.wait_with_output().unwrap()).answers("").quietly();
    }
}

#[test]
fn letters_read_back() {
    let paths = (1..8).flat_map(paths).chain(["L".repeat(1_000_000)]).collect_vec();
    let fractions = paths.iter().map(|path| fraction(path)).join("\n");
    run("path --letters", &fractions).answers(&paths.join("\n")).quietly();
    run("path --decode --format fraction", paths.join("\n")).answers(&fractions).quietly();
}

scenarios! {
    a_node_in_json: "tree --root 2/3 --level 0 --format json" => r#"{"depth":"2","path":"L1 R1","numerator":"2","denominator":"3"}"#;
    a_level_in_another_format: "tree --level 2 --format mixed" => "1/3\n2/3\n1 1/2\n3";
    a_level_past_words: "tree --root 1e20 --level 1" => "199999999999999999999/2\n100000000000000000001/1";
    records_go_three_levels_down: "tree --format csv" => &csv((0..=3).flat_map(paths));
    a_walk_from_a_root: "tree 2/3 --root 1/2 --format csv" => &csv(["L".into(), "LR".into()]);
    a_walk_that_the_digits_do_not_decide: "tree 0.334... --format csv" => &csv(["", "L", "LL", "LLR"].map(String::from)), exits 1, says "leave out the dots";
    a_negative_value: "tree -1/2 --format csv" => "", exits 1, says "only positive";
    two_values: "tree 1/2 --to 1/3" => "", exits 2, says "cannot be used with";
    a_level_and_a_value: "tree 1/2 --level 2" => "", exits 2, says "cannot be used with";
    a_level_and_a_depth: "tree --level 2 --depth 3" => "", exits 2, says "cannot be used with";
    a_level_as_a_picture: "tree --level 2 -o missing/tree.svg" => "", exits 2, says "cannot be used with";
    records_as_a_picture: "tree --format csv -o missing/tree.svg" => "", exits 2, says "cannot be used with";
    a_drawing_in_another_format: "tree --format latex" => "", exits 2, says "--level";
    the_root_in_letters: "path 1 --letters" => "I";
    an_irrational_in_letters: "path phi --letters" => "RLRLRLRLRLRLRLRLRLRL ...";
    letters_in_a_record: "path 5/11 --letters --format csv" => "input,path\n5/11,LLRRRR";
    too_many_letters: "path 1000002 1e-30 2 --letters" => "error\nerror\nR", exits 1, says "leave out --letters";
    letters_to_decode: "path --letters --decode LR" => "", exits 2, says "cannot be used with";
    one_over_zero_above: "between 3/2 1/0 --open" => "2";
    one_over_zero_below: "between '-1 / 0' -5/2 --f64" => "-3";
    one_over_zero_at_the_wrong_end: "between 1/0 2" => "", exits 1, says "empty";
    another_number_over_zero: "between 2 11/0" => "", exits 1, says "zero";
}
