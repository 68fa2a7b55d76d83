//! Writing a page as SVG.

use alloc::{format, string::String, vec::Vec};

use super::color::Rgba;
use super::figure_size::FigureSize;
use super::font::FAMILY;
use super::page::Page;
use super::scene::{Point, Rect, Shape};

pub(super) fn write(Page { scene, size, options }: &Page) -> String {
    let FigureSize { width, height, unit } = size;
    let (unit, [across, down]) = (unit.suffix(), [scene.width, scene.height].map(rounded));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}{unit}\" height=\"{height}{unit}\" \
         viewBox=\"0 0 {across} {down}\" font-family=\"{FAMILY}\" text-anchor=\"middle\" \
         stroke-linejoin=\"round\">\n"
    );
    for shape in &scene.shapes {
        svg += &element(shape, options.rgba(shape.color()));
        svg.push('\n');
    }
    svg + "</svg>\n"
}

fn element(shape: &Shape, color: Rgba) -> String {
    let fill = paint("fill", color);
    match shape {
        Shape::Line(points, pen) => {
            let mut stroke =
                format!("{} stroke-width=\"{}\"", paint("stroke", color), rounded(pen.width));
            if !pen.dashes.is_empty() {
                let dashes: Vec<String> =
                    pen.dashes.iter().map(|length| format!("{length}")).collect();
                stroke += &format!(" stroke-dasharray=\"{}\"", dashes.join(" "));
            }
            format!("<polyline fill=\"none\" {stroke} points=\"{}\"/>", listed(points))
        }
        Shape::Polygon(points, _) => format!("<polygon {fill} points=\"{}\"/>", listed(points)),
        Shape::Rects(rects, _) => {
            let outline = |rect: &Rect| {
                let [left, top, right, bottom] =
                    [rect.left, rect.top, rect.right, rect.bottom].map(rounded);
                format!("M{left} {top}H{right}V{bottom}H{left}z")
            };
            format!("<path {fill} d=\"{}\"/>", rects.iter().map(outline).collect::<String>())
        }
        Shape::Disc { centre, radius, .. } => {
            let [x, y, radius] = [centre.x, centre.y, *radius].map(rounded);
            format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" {fill}/>")
        }
        Shape::Text { text, centre, font } => {
            let [x, y, em] = [centre.x, centre.y + font.drop_to_baseline(), font.em()].map(rounded);
            let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            format!("<text x=\"{x}\" y=\"{y}\" font-size=\"{em}\" {fill}>{text}</text>")
        }
    }
}

fn paint(attribute: &str, color: Rgba) -> String {
    let mut paint = format!("{attribute}=\"{}\"", color.hex());
    if color.alpha < 1.0 {
        paint += &format!(" {attribute}-opacity=\"{}\"", rounded(color.alpha));
    }
    paint
}

fn rounded(length: f64) -> f64 {
    // Adding 0 drops the sign of a negative zero.
    (length * 100.0).round() / 100.0 + 0.0
}

fn listed(points: &[Point]) -> String {
    let pairs: Vec<String> =
        points.iter().map(|at| format!("{},{}", rounded(at.x), rounded(at.y))).collect();
    pairs.join(" ")
}
