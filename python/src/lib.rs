//! The Python extension. It converts values and errors; all the mathematics is the library's.

mod answer;
mod arrays;
mod error;
mod options;
mod pictures;
mod questions;
mod searches;
mod sequences;
mod value;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::arrays::{fill_best, fill_fit, fill_simplest};
    #[pymodule_export]
    use crate::pictures::{Picture, plot_error, plot_farey, plot_tree};
    #[pymodule_export]
    use crate::questions::{best_approx, between, exact, fit, identify, simplest, snap};
    #[pymodule_export]
    use crate::searches::{common, common_ratio, compound};
    #[pymodule_export]
    use crate::sequences::{continued_fraction, convergents, farey, path};

    use pyo3::prelude::*;

    #[pymodule_init]
    fn init(module: &Bound<PyModule>) -> PyResult<()> {
        crate::answer::FractionMaker::get(module.py()).map(drop)
    }
}
