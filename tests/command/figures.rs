//! Pictures' options, other trees, and LaTeX.

use std::fs;

use crate::support::{Run, run, scenarios};

scenarios! {
    between_neighbours_in_either_order: "tree --between 3/5 4/7 --level 1" => "11/19\n10/17";
    between_zero_and_infinity: "tree --between 1/0 0/1 --level 1" => "1/2\n2/1";
    between_others: "tree --between 1/3 3/4" => "", exits 1, says "not neighbours", says "differ by 5";
    between_a_negative: "tree --between -1 0" => "", exits 1, says "negative";
    calkin_wilf_as_text: "tree --calkin-wilf --depth 2" => "    ┌── 1/3\n┌── 1/2\n│   └── 3/2\n1/1\n│   ┌── 2/3\n└── 2/1\n    └── 3/1";
    calkin_wilf_as_data: "tree --calkin-wilf --level 2 --format csv" => "depth,path,numerator,denominator\n2,L2,1,3\n2,L1 R1,3,2\n2,R1 L1,2,3\n2,R2,3,1";
    latex_of_a_whole_number: "cf -3 --format latex" => "-3";
    latex_of_a_period: "cf sqrt(2) --format latex" => r"1 + \cfrac{1}{2 + \cfrac{1}{2 + \ddots}}";
    latex_with_negative_terms: "cf 5/3 --nearest --format latex" => r"2 + \cfrac{1}{-3}";
    latex_is_read_back: r"exact '3 + \cfrac{1}{7 + \cfrac{1}{16}}'" => "355/113";
    an_option_with_no_picture: "plot pi --theme dark" => "", exits 2, says "--output";
}

fn draw(arguments: &str) -> (Run, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("figure.svg");
    let run = run(&format!("{arguments} -o '{}'", path.display()), "");
    (run, fs::read_to_string(path).unwrap_or_default())
}

#[test]
fn every_picture_takes_the_same_options() {
    for picture in
        ["plot pi", "worst 0 1 -d 9", "tree --parents", "farey 9 --from -1 --to 2 --arcs"]
    {
        let (run, svg) =
            draw(&format!("{picture} --title '-1 < x' --size 4x3in --theme dark --no-labels"));
        run.answers("").quietly();
        assert!(
            [">-1 &lt; x<", "\"4in\"", "#17191e"].iter().all(|part| svg.contains(part)),
            "{picture}"
        );
    }
}

#[test]
fn a_legend_has_symbols_or_one_name_for_each_value() {
    let (_, svg) = draw("plot pi sqrt(2)");
    assert!(svg.contains(">π<") && svg.contains(">√2<"));
    let (_, svg) = draw("plot pi e --name -1 --name pi");
    assert!(svg.contains(">-1<") && svg.contains(">pi<"));
    let (run, svg) = draw("plot pi e --name circle");
    run.exits(2, "").says("one --name for each value");
    assert_eq!(svg, "");
}

#[test]
fn a_character_that_the_font_lacks_gets_a_note() {
    draw("plot pi --name 円周率").0.answers("").says("円");
}
