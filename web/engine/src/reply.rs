//! How answers and refusals reach JavaScript.

use mediant::Error;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A refusal is thrown.
pub type Reply<T> = Result<Ts<T>, Refusal>;

#[derive(Serialize, Tsify)]
pub struct Refusal {
    message: String,
    /// Where the text went wrong, in the UTF-16 units that JavaScript counts.
    place: Option<usize>,
}

pub fn reply<T: Tsify + Serialize>(answer: T) -> Reply<T> {
    Ok(answer.into_ts()?)
}

impl Refusal {
    pub fn new(message: String) -> Self {
        Self { message, place: None }
    }

    /// Marks a mistake in a card's own box as one, by pointing at its text.
    pub fn in_box(refusal: impl Into<Self>) -> Self {
        let Self { message, place } = refusal.into();
        Self { message, place: place.or(Some(0)) }
    }

    pub fn in_text(error: &Error, text: &str) -> Self {
        let before = error.position().and_then(|position| text.get(..position));
        Self { message: error.to_string(), place: before.map(|text| text.encode_utf16().count()) }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::new(error.to_string())
    }
}

impl From<tsify::Error> for Refusal {
    fn from(error: tsify::Error) -> Self {
        Self::new(error.to_string())
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        refusal.into_ts().map_or_else(|_| refusal.message.into(), Into::into)
    }
}
