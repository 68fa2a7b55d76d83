//! Writing a scene as SVG.

use alloc::{format, string::String, vec::Vec};

use plotters::style::RGBColor;

use super::scene::{PAPER, Point, Rect, Scene, Shape};
use super::text::FAMILY;

pub(super) fn write(scene: &Scene) -> String {
    let Scene { width, height, shapes } = scene;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{FAMILY}\" text-anchor=\"middle\" \
         stroke-linejoin=\"round\">\n"
    );
    svg += &format!("<rect width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n", hex(PAPER));
    for shape in shapes {
        svg += &element(shape);
        svg.push('\n');
    }
    svg + "</svg>\n"
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Line(points, pen) => {
            let dashes: Vec<String> = pen.dashes.iter().map(|length| format!("{length}")).collect();
            let dashes = match dashes.is_empty() {
                true => String::new(),
                false => format!(" stroke-dasharray=\"{}\"", dashes.join(" ")),
            };
            format!(
                "<polyline fill=\"none\" stroke=\"{}\" stroke-width=\"{}\"{dashes} points=\"{}\"/>",
                hex(pen.color),
                rounded(pen.width),
                listed(points)
            )
        }
        Shape::Polygon(points, color) => {
            format!("<polygon fill=\"{}\" points=\"{}\"/>", hex(*color), listed(points))
        }
        Shape::Rects(rects, color) => {
            let outline = |rect: &Rect| {
                let [left, top, right, bottom] =
                    [rect.left, rect.top, rect.right, rect.bottom].map(rounded);
                format!("M{left} {top}H{right}V{bottom}H{left}z")
            };
            format!(
                "<path fill=\"{}\" d=\"{}\"/>",
                hex(*color),
                rects.iter().map(outline).collect::<String>()
            )
        }
        Shape::Disc { centre, radius, color } => {
            let [x, y, radius] = [centre.x, centre.y, *radius].map(rounded);
            format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" fill=\"{}\"/>", hex(*color))
        }
        Shape::Text { text, centre, font } => {
            let [x, y, em] = [centre.x, centre.y + font.drop_to_baseline(), font.em()].map(rounded);
            let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            format!(
                "<text x=\"{x}\" y=\"{y}\" font-size=\"{em}\" fill=\"{}\">{text}</text>",
                hex(font.color)
            )
        }
    }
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

fn hex(RGBColor(red, green, blue): RGBColor) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}
