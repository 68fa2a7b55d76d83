//! Pictures drawn on the caller's area, of any shape.

use itertools::Itertools;
use mediant::Number;
use mediant::farey::Farey;
use mediant::plot::plotters::prelude::{BitMapBackend, IntoDrawingArea, SVGBackend};
use mediant::plot::{ErrorPlot, FordCircles, Picture, TreePlot};
use mediant::stern_brocot::Node;

use crate::support::*;

const SHAPES: [(u32, u32); 5] = [(500, 500), (300, 800), (1200, 240), (360, 270), (1400, 1000)];

struct Text {
    words: String,
    x: f64,
    y: f64,
    em: f64,
}

impl Text {
    /// Few characters are narrower than half an em, and a digit is three quarters of one high.
    fn overlaps(&self, other: &Self) -> bool {
        let reach = |text: &Self| 0.25 * text.em * text.words.chars().count() as f64;
        (self.x - other.x).abs() < reach(self) + reach(other)
            && (self.y - other.y).abs() < 0.375 * (self.em + other.em)
    }
}

fn texts(picture: &impl Picture, shape: (u32, u32)) -> Vec<Text> {
    let mut svg = String::new();
    picture.draw(&SVGBackend::with_string(&mut svg, shape).into_drawing_area()).unwrap();
    let text = |element: &str| {
        let number = |name: &str| {
            let rest = element.split_once(&format!(" {name}=\"")).unwrap().1;
            rest.split('"').next().unwrap().parse().unwrap()
        };
        let words = element.split(['>', '<']).nth(1).unwrap().trim().into();
        Text { words, x: number("x"), y: number("y"), em: number("font-size") }
    };
    svg.split("<text").skip(1).map(text).collect()
}

/// The column and row of each pixel that is not white.
fn ink(picture: &impl Picture, (width, height): (u32, u32)) -> (Vec<u32>, Vec<u32>) {
    let mut pixels = vec![0; (3 * width * height) as usize];
    let back_end = BitMapBackend::with_buffer(&mut pixels, (width, height));
    picture.draw(&back_end.into_drawing_area()).unwrap();
    let inked = pixels.chunks(3).zip(0..).filter(|(pixel, _)| *pixel != [255; 3]);
    inked.map(|(_, index)| (index % width, index / width)).unzip()
}

fn assert_clear(texts: &[Text], shape: (u32, u32)) {
    for [a, b] in texts.iter().array_combinations() {
        assert!(!a.overlaps(b), "{} meets {} on {shape:?}", a.words, b.words);
    }
}

fn assert_fills_readably(picture: &impl Picture) {
    for shape in SHAPES {
        let (columns, rows) = ink(picture, shape);
        for (inked, length) in [(columns, shape.0), (rows, shape.1)] {
            let (first, last) = inked.into_iter().minmax().into_option().unwrap();
            let is_filled = 4 * (last - first) > 3 * length;
            assert!(is_filled && first > 0 && last < length - 1, "{first}..{last} of {shape:?}");
        }
        let texts = texts(picture, shape);
        assert_clear(&texts, shape);
        let smallest = texts.iter().map(|text| text.em).min_by(f64::total_cmp).unwrap();
        assert!(smallest >= 7.0, "text of {smallest} pixels on {shape:?}");
    }
    for shape in [(0, 0), (1, 1), (1, 5000), (5000, 0)] {
        assert!(texts(picture, shape).iter().all(|text| text.em < 1.0));
    }
}

#[test]
fn an_error_plot_fills_any_shape() {
    let plot = ErrorPlot::new(1_000_000).series("π", Number::PI).unwrap();
    assert_fills_readably(&plot.clone().series("0.37", r("0.37")).unwrap());
    assert_fills_readably(&plot.scaled());
}

#[test]
fn a_tree_fills_any_shape() {
    for depth in 1..=4 {
        assert_fills_readably(&TreePlot::new(Node::ROOT, depth).highlight(Number::PHI).unwrap());
    }
    assert_fills_readably(&TreePlot::new(Node::ROOT, 4).trace(r("355/113")).unwrap());
}

#[test]
fn ford_circles_fill_any_shape() {
    assert_fills_readably(&FordCircles::new(Farey::new(9).unwrap(), ..).unwrap());
    assert_fills_readably(&FordCircles::new(Farey::new(40).unwrap(), 0.3..=0.4).unwrap());
    assert_fills_readably(&FordCircles::up_to(6, -3..=3).unwrap());
}

#[test]
fn a_tree_on_its_side_has_every_fraction_in_order() {
    let shape = (400, 1000);
    let texts = texts(&TreePlot::new(Node::ROOT, 6), shape);
    assert_clear(&texts, shape);
    let downward = texts.iter().sorted_by(|a, b| a.y.total_cmp(&b.y)).map(|text| r(&text.words));
    assert_eq!(
        downward.collect_vec(),
        Node::ROOT.in_order(6).map(|node| node.value()).collect_vec()
    );
}

#[test]
fn labels_of_negative_circles_keep_apart() {
    let shape = (880, 200);
    assert_clear(&texts(&FordCircles::up_to(9, -1001..=-999).unwrap(), shape), shape);
}
