//! Prints Markdown tables of mediant beside its peers, all timed in one run on one thread.
//!
//! Arguments pick sections: `closest`, `simplest`, `fit`, `batches`, `everyday`, `add`,
//! `programs`, `methods`, `expand`, `formulas`.

mod c_peers;
mod doubles;
mod everyday;
mod formulas;
mod fractions;
#[path = "../../measure.rs"]
mod measure;
mod methods;
mod programs;

fn main() {
    let sections: [(&str, fn()); 10] = [
        ("closest", doubles::closest),
        ("simplest", doubles::simplest),
        ("fit", doubles::fit),
        ("batches", doubles::batches),
        ("everyday", everyday::operations),
        ("add", fractions::add),
        ("programs", programs::all),
        ("methods", methods::on_small_values),
        ("expand", fractions::expand),
        ("formulas", formulas::terms),
    ];
    sections.into_iter().filter(|(name, _)| measure::is_wanted(name)).for_each(|(_, run)| run());
}
