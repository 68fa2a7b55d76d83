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
    let plot = ErrorPlot::new(max_den(bound)?).series(value, value.parse::<Given>()?)?;
    Ok(if is_scaled { plot.scaled() } else { plot }.to_svg()?)
}

#[wasm_bindgen]
pub fn tree(value: &str) -> Result<String, JsError> {
    Ok(TreePlot::new(Node::ROOT, TREE_DEPTH).trace(value.parse::<Given>()?)?.to_svg()?)
}

#[wasm_bindgen]
pub fn circles(low: &str, high: &str, bound: &str) -> Result<String, JsError> {
    Ok(FordCircles::up_to(max_den(bound)?, low.parse::<Given>()?..=high.parse()?)?.to_svg()?)
}

fn max_den(text: &str) -> Result<BigInt, Error> {
    Ok(text.parse::<Given>()?.bound("the bound")?.answer)
}
