//! Lets the page end long work. WebKit cannot stop a worker while it runs only WebAssembly.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// WebKit notices `terminate` where a built-in function looks for an exception. One that cannot
    /// throw, such as `Date.now`, does not stop the worker.
    #[wasm_bindgen(js_namespace = JSON)]
    fn parse(digit: u8) -> u8;
}

#[wasm_bindgen(start, private)]
fn enter_javascript_at_checkpoints() {
    mediant::set_interrupt_check(|| {
        parse(0);
    });
}
