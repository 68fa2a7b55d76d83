//! Columns of text, each read in the style that its cells show.

use std::collections::{HashMap, HashSet};

use mediant::Remark;
use mediant::front_end::{departure_from_file, read_cell};
use mediant::syntax::{Note, Style};
use numpy::{PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::value::{Cell, with_advice};
use crate::work::{check, interruptibly};

const BY_OTHER_COLUMNS: &str = "nothing in the column shows whether its mark groups thousands, so \
    the other columns decide; to overrule them, give the column by itself";

/// A choice that was made in reading a cell.
#[derive(IntoPyObject)]
pub struct Guess {
    row: usize,
    column: usize,
    text: String,
    remark: String,
}

/// The items of a column that are text, and their rows.
struct Texts<'a> {
    rows: Vec<usize>,
    cells: Vec<&'a str>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    Note(Note),
    Other(&'static str),
}

/// The first guess of each kind, by rows.
#[derive(Default)]
struct Guesses(HashMap<Kind, Guess>);

type Objects<'py> = Bound<'py, PyArray1<Py<PyAny>>>;

/// Returns each column that has text, with a `Cell` in place of each text that can be read. Any
/// other text stays, to be refused in its turn.
#[pyfunction]
pub fn read_texts<'py>(
    py: Python<'py>,
    columns: Vec<PyReadonlyArray1<'py, Py<PyAny>>>,
) -> PyResult<(Vec<Option<Objects<'py>>>, Vec<Guess>)> {
    // These copies keep each text alive while the GIL is released.
    let columns: Vec<Vec<Py<PyAny>>> = columns
        .iter()
        .map(|column| {
            let items = column.as_array();
            let has_text = items.iter().any(|item| item.bind(py).is_instance_of::<PyString>());
            items.iter().take_while(|_| has_text).map(|item| item.clone_ref(py)).collect()
        })
        .collect();
    let table: Vec<Texts> = columns.iter().map(|items| Texts::among(py, items)).collect();
    let mut guesses = Guesses::default();
    let cells = interruptibly(py, || Ok(read_table(&table, &mut guesses)))?;
    let replaced = |(mut items, cells): (Vec<Py<PyAny>>, Vec<(usize, Cell)>)| {
        for (row, cell) in cells {
            items[row] = Py::new(py, cell)?.into_any();
        }
        Ok((!items.is_empty()).then(|| PyArray1::from_vec(py, items)))
    };
    let columns = columns.into_iter().zip(cells).map(replaced).collect::<PyResult<_>>()?;
    Ok((columns, guesses.0.into_values().collect()))
}

fn read_table(table: &[Texts], guesses: &mut Guesses) -> Vec<Vec<(usize, Cell)>> {
    let style = Style::new().accounting();
    // One cell for each style shows as much as all of them, and spares a wide table many passes.
    let mut shown = HashSet::new();
    let mut witnesses = Vec::new();
    if table.len() > 1 {
        let cells = table.iter().flat_map(|texts| &texts.cells).inspect(|_| check());
        witnesses.extend(cells.filter(|cell| shown.insert(style.separators_of([cell]))));
    }
    let read_column = |(column, texts): (usize, &Texts)| {
        let decided = style.decide_column(&texts.cells, witnesses.iter().copied(), None);
        let mut cells = Vec::with_capacity(texts.cells.len());
        for (index, (&row, &text)) in texts.rows.iter().zip(&texts.cells).enumerate() {
            check();
            let Ok(given) = read_cell(text, decided.separators) else { continue };
            let guess = (decided.guessed_for == Some(index)).then_some(BY_OTHER_COLUMNS);
            let remarks =
                departure_from_file(&given, text, decided.separators).into_iter().chain(guess);
            for kind in given.notes().map(Kind::Note).chain(remarks.map(Kind::Other)) {
                guesses.add(kind, row, column, text);
            }
            cells.push((row, Cell { given, text: text.into() }));
        }
        cells
    };
    table.iter().enumerate().map(read_column).collect()
}

impl<'a> Texts<'a> {
    fn among(py: Python<'a>, items: &'a [Py<PyAny>]) -> Self {
        let text = |item: &'a Py<PyAny>| item.bind(py).cast::<PyString>().ok()?.to_str().ok();
        let (rows, cells) =
            items.iter().enumerate().filter_map(|(row, item)| Some((row, text(item)?))).unzip();
        Self { rows, cells }
    }
}

impl Guesses {
    fn add(&mut self, kind: Kind, row: usize, column: usize, text: &str) {
        if self.0.get(&kind).is_none_or(|first| row < first.row) {
            let remark = match kind {
                Kind::Note(note) => with_advice(&Remark::on(note, text)),
                Kind::Other(remark) => remark.into(),
            };
            self.0.insert(kind, Guess { row, column, text: text.into(), remark });
        }
    }
}
