//! Titles, sizes, themes and formats, and the pictures that are drawn for papers.

use std::fs;

use itertools::{Itertools, iproduct};
use mediant::plot::{
    ErrorPlot, Figure, FigureSize, FordCircles, Picture, Theme, TreePlot, WorstCasePlot,
};
use mediant::stern_brocot::Node;
use mediant::{Approx, Error, ErrorKind, Number, Rational, Real};

use crate::plot::texts;
use crate::support::*;

fn errors() -> ErrorPlot {
    ErrorPlot::new(1_000_000).series("π", Number::PI).unwrap().series("φ", Number::PHI).unwrap()
}

fn saved(picture: &impl Picture, extension: &str) -> Result<Vec<u8>, Error> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("picture").with_extension(extension);
    picture.save(&path).map(|()| fs::read(path).unwrap())
}

fn attributes<'a>(svg: &'a str, name: &str) -> Vec<&'a str> {
    svg.split(&format!(" {name}=\"")).skip(1).map(|rest| rest.split('"').next().unwrap()).collect()
}

fn check_in_a_column(picture: impl Picture + Clone) {
    for theme in [Theme::Light, Theme::Dark, Theme::Print] {
        let svg = Figure::new(picture.clone())
            .size(FigureSize::mm(86.0, 60.0))
            .theme(theme)
            .to_svg()
            .unwrap();
        assert_eq!((attributes(&svg, "width")[0], attributes(&svg, "height")[0]), ("86mm", "60mm"));
        let width: f64 = attributes(&svg, "viewBox")[0].split(' ').nth(2).unwrap().parse().unwrap();
        for size in attributes(&svg, "font-size") {
            let points = size.parse::<f64>().unwrap() / width * 86.0 / 25.4 * 72.0;
            assert!((5.99..12.0).contains(&points), "{points}");
        }
        let mut colors = [attributes(&svg, "fill"), attributes(&svg, "stroke")].concat();
        colors.retain(|color| color.starts_with('#'));
        assert!(
            theme != Theme::Print
                || colors
                    .iter()
                    .all(|color| color[1..3] == color[3..5] && color[3..5] == color[5..])
        );
        assert_eq!(colors.contains(&"#ffffff"), theme != Theme::Dark);
    }
}

#[test]
fn every_kind_fits_a_column_with_text_that_can_be_read() {
    check_in_a_column(errors());
    check_in_a_column(errors().scaled());
    check_in_a_column(WorstCasePlot::new(&Approx::new().max_den(50), 0..=1).unwrap());
    check_in_a_column(TreePlot::new(Node::ROOT, 4).parents());
    check_in_a_column(TreePlot::new(Node::ROOT, 4).trace(Number::PI).unwrap());
    check_in_a_column(TreePlot::calkin_wilf(4));
    check_in_a_column(FordCircles::up_to(9, 0..=1).unwrap());
    check_in_a_column(FordCircles::up_to(120, r("3.1")..=r("3.2")).unwrap().arcs());
}

#[test]
fn the_size_that_a_refusal_names_does_fit() {
    for (depth, size) in iproduct!(4..=6, ["20x20mm", "1x0.5in", "40x90"]) {
        let figure =
            |size: &str| Figure::new(TreePlot::new(Node::ROOT, depth)).size(size.parse().unwrap());
        let message = figure(size).to_svg().unwrap_err().to_string();
        let enough = message.rsplit("; ").next().unwrap().strip_suffix(" would do").unwrap();
        assert!(figure(enough).to_svg().is_ok(), "{message}");
    }
}

#[test]
fn bad_sizes_are_refused() {
    for size in [
        "",
        "86",
        "86x",
        "0x60mm",
        "-86x60mm",
        "86x60pc",
        "86mmx60in",
        "nanxnan",
        "infx1",
        "1e9x1e9",
        "10.5x20",
    ] {
        let svg = size.parse().and_then(|size| Figure::new(errors()).size(size).to_svg());
        assert!(svg.is_err(), "{size}");
    }
}

#[test]
fn a_png_of_a_physical_size_has_300_dots_to_the_inch() {
    let png = saved(&Figure::new(errors()).size(FigureSize::inches(3.5, 2.5)), "png").unwrap();
    let number = |at: usize| u32::from_be_bytes(png[at..at + 4].try_into().unwrap());
    let density = png.windows(4).position(|bytes| bytes == b"pHYs").unwrap() + 4;
    assert_eq!([number(16), number(20), number(density)], [1050, 750, 11811]);
}

#[cfg(feature = "pdf")]
#[test]
fn a_pdf_has_its_size_and_a_small_embedded_font() {
    let pdf = saved(&Figure::new(errors()).size(FigureSize::inches(3.5, 2.5)), "pdf").unwrap();
    let text = String::from_utf8_lossy(&pdf);
    assert!(
        ["/MediaBox [0 0 252 180]", "/FontFile2", "/ToUnicode"]
            .iter()
            .all(|part| text.contains(part))
    );
    assert!(pdf.len() < 50_000 && !text.contains("/Image"));
}

#[test]
fn a_title_stays_text_and_is_never_a_row_of_boxes() {
    let titled = |title: &str| Figure::new(TreePlot::new(Node::ROOT, 3)).title(title);
    let awkward = titled(r#"<b> & "\N""#);
    assert!(texts(&awkward.to_svg().unwrap())[0].starts_with("&lt;b&gt; &amp; "));
    let dot = String::from_utf8(saved(&awkward, "dot").unwrap()).unwrap();
    assert!(dot.contains(r#"label="<b> &amp; \"\\N\"";"#), "{dot}");
    assert!(saved(&titled("円周率"), "png").unwrap_err().to_string().contains('円'));
    assert_eq!(kind(titled(&"long ".repeat(50)).to_svg()), ErrorKind::LimitExceeded);
}

#[test]
fn the_background_labels_and_palette_can_be_changed() {
    let svg =
        Figure::new(errors()).transparent().no_labels().palette([[1, 2, 3]]).to_svg().unwrap();
    assert!(!svg.contains("#ffffff") && !svg.contains("#0072b2") && svg.contains("#010203"));
    assert!(!texts(&svg).contains(&"22/7") && texts(&svg).contains(&"π"));
    assert!(
        texts(&Figure::new(TreePlot::new(Node::ROOT, 6)).no_labels().to_svg().unwrap()).is_empty()
    );
}

fn parts(quoted: &str) -> [u64; 2] {
    quoted
        .trim()
        .trim_matches('"')
        .split('/')
        .map(|part| part.parse().unwrap())
        .collect_array()
        .unwrap()
}

#[test]
fn with_parents_each_node_is_the_mediant_of_the_two_that_point_to_it() {
    for root in Node::ROOT.in_order(2) {
        let dot = TreePlot::new(root, 4).parents().to_dot().unwrap();
        let edges =
            dot.lines().filter_map(|line| line.split(['[', ';']).next()?.split_once(" -> "));
        let parents = edges.map(|(from, to)| (parts(to), parts(from))).into_group_map();
        assert_eq!(parents.len(), 31);
        for (node, pair) in parents {
            assert_eq!((pair.len(), node), (2, [pair[0][0] + pair[1][0], pair[0][1] + pair[1][1]]));
        }
    }
}

#[test]
fn a_path_marks_just_the_convergents() {
    let marked = |x: &dyn Real| -> Vec<Rational> {
        let dot = TreePlot::new(Node::ROOT, 0).trace(x).unwrap().to_dot().unwrap();
        dot.lines()
            .filter(|line| line.contains("peripheries"))
            .map(|line| r(line.split('"').nth(1).unwrap()))
            .collect()
    };
    for x in Node::ROOT.in_order(8).map(|node| node.value()).filter(|x| *x != Rational::ONE) {
        let expected: Vec<_> =
            x.terms().convergents().map(Result::unwrap).filter(Rational::is_positive).collect();
        assert_eq!(marked(&x), expected);
    }
    assert_eq!(
        marked(&Number::PI),
        Number::PI.terms().convergents().take(7).map(Result::unwrap).collect_vec()
    );
}

#[test]
fn the_calkin_wilf_tree_has_its_own_children_and_no_parents() {
    assert!(TreePlot::calkin_wilf(2).to_dot().unwrap().contains(r#""1/2" -> "3/2""#));
    assert_eq!(kind(TreePlot::calkin_wilf(2).parents().to_svg()), ErrorKind::InvalidArgument);
    assert_eq!(kind(TreePlot::calkin_wilf(2).highlight(1.5)), ErrorKind::InvalidArgument);
}

#[test]
fn circles_from_outside_the_range_are_drawn() {
    let circles = |order: u32, low, high| {
        FordCircles::up_to(order, r(low)..=r(high))
            .unwrap()
            .to_svg()
            .unwrap()
            .matches("<polygon")
            .count()
    };
    // 3/8, 2/5 and 3/7 rest in the range, and 1/3 and 1/2 reach in.
    assert_eq!(circles(8, "0.35", "0.45"), 5);
}

#[test]
fn the_farey_diagram_has_an_arc_for_each_pair_of_neighbours() {
    for order in 1..12u32 {
        let arcs = FordCircles::up_to(order, 0..=1).unwrap().arcs();
        let terms = mediant::farey::Farey::new(order.into()).unwrap().range(..).unwrap().count();
        // Each arc is two halves, and there is the axis.
        let lines = Figure::new(arcs).no_labels().to_svg().unwrap().matches("<polyline").count();
        assert_eq!(lines, 2 * (2 * terms - 3) + 1);
    }
}

#[test]
fn a_narrow_range_beside_a_simple_fraction_is_drawn() {
    for (order, low, high) in [
        ("1e12", "1/2", "1/2 + 1e-13"),
        ("1e30", "1/2 - 1e-31", "1/2 + 1e-31"),
        ("1e30", "-1e-31", "0"),
    ] {
        let circles = FordCircles::up_to(r(order).numer(), formula(low)..=formula(high)).unwrap();
        for svg in [circles.to_svg().unwrap(), circles.arcs().to_svg().unwrap()] {
            assert!(svg.len() < 300_000 && !svg.contains("NaN") && !svg.contains("inf"));
        }
    }
}
