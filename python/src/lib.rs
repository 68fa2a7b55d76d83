//! The Python extension. It converts values and errors; all the mathematics is the library's.

mod answer;
mod arrays;
mod call;
mod dots;
mod error;
mod farey;
mod figure;
mod lazy;
mod node;
mod options;
mod pictures;
mod printed;
mod questions;
mod searches;
mod sequences;
mod terms;
mod texts;
mod together;
mod tree;
mod value;
mod work;
mod worst;

use pyo3::prelude::*;

// It has not been tested on a free-threaded build, so there Python turns the GIL back on.
#[pymodule(gil_used = true)]
mod _native {
    #[pymodule_export]
    use crate::arrays::{as_doubles, fill_best, fill_fit, fill_rationalize, fill_simplest};
    #[pymodule_export]
    use crate::farey::{farey, farey_count, farey_neighbors, farey_rank, farey_term};
    #[pymodule_export]
    use crate::node::Node;
    #[pymodule_export]
    use crate::pictures::{Picture, plot_error, plot_farey, plot_tree, plot_worst_case};
    #[pymodule_export]
    use crate::questions::{
        best_approx, between, deviation, exact, fit, format_fraction, identify, last_convergent,
        rationalize, reconstruct, simplest, snap,
    };
    #[pymodule_export]
    use crate::searches::{common, common_ratio, compound};
    #[pymodule_export]
    use crate::sequences::{
        best_approximations, certain_terms, continued_fraction, convergents, fractions_between,
        from_terms, periodic_terms,
    };
    #[pymodule_export]
    use crate::texts::read_texts;
    #[pymodule_export]
    use crate::together::Column;
    #[pymodule_export]
    use crate::tree::{
        calkin_wilf, from_path, mediant_of, mediants, path, question_mark, tree_level,
    };
    #[pymodule_export]
    use crate::worst::{max_den_for, worst_case};

    use pyo3::prelude::*;

    #[pymodule_init]
    fn init(module: &Bound<PyModule>) -> PyResult<()> {
        mediant::set_interrupt_check(crate::work::check);
        module.add("__version__", env!("CARGO_PKG_VERSION"))?;
        crate::answer::FractionMaker::get(module.py()).map(drop)
    }
}
