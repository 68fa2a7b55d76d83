//! The library's pictures as SVG. They and their font outweigh the rest of the page, so they are a
//! module of their own, which is fetched only for a download.

use mediant::num_bigint::BigInt;
use mediant::plot::{ErrorPlot, FordCircles, Picture, TreePlot};
use mediant::stern_brocot::Node;
use mediant::{Error, Given};
use wasm_bindgen::prelude::*;

/// A value that lies deeper gets its path alone.
const TREE_DEPTH: usize = 4;

#[wasm_bindgen]
pub fn errors(value: &str, bound: &str, is_scaled: bool) -> Result<String, JsError> {
    let (max_den, x) = (max_den(bound)?, value.parse::<Given>()?);
    let plot = x.or_repeating(|x| ErrorPlot::new(max_den.clone()).series(value, x))?.answer;
    Ok(if is_scaled { plot.scaled() } else { plot }.to_svg()?)
}

#[wasm_bindgen]
pub fn tree(value: &str) -> Result<String, JsError> {
    let x: Given = value.parse()?;
    Ok(x.or_repeating(|x| TreePlot::new(Node::ROOT, TREE_DEPTH).trace(x))?.answer.to_svg()?)
}

#[wasm_bindgen]
pub fn circles(low: &str, high: &str, bound: &str) -> Result<String, JsError> {
    Ok(FordCircles::up_to(max_den(bound)?, low.parse::<Given>()?..=high.parse()?)?.to_svg()?)
}

fn max_den(text: &str) -> Result<BigInt, Error> {
    let bound: Given = text.parse()?;
    Ok(bound.repeating().unwrap_or(bound).bound("the bound")?.answer)
}
