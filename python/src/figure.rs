//! The options that every picture has.

use mediant::front_end::{THEMES, quoted};
use mediant::plot::{Figure, Picture};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::call::Call;
use crate::error::OrRaise;
use crate::options::one_of;

/// A picture with its options, and the call that makes it again.
pub struct Styled<P> {
    pub figure: Figure<P>,
    pub call: Call,
    /// The title and the names in the legend.
    pub texts: Vec<String>,
}

impl<P: Picture> Styled<P> {
    /// An option that is None is left at its default.
    pub fn new(picture: P, mut call: Call, options: Option<&Bound<PyDict>>) -> PyResult<Self> {
        let (mut figure, mut texts) = (Figure::new(picture), Vec::new());
        for (key, value) in options.into_iter().flatten() {
            let name = known_name(&key.to_string())?;
            if value.is_none() {
                continue;
            }
            let text = || typed::<String>(&value, name, "a string");
            figure = match name {
                "title" => {
                    texts.push(text()?);
                    figure.title(text()?)
                }
                "size" => figure.size(
                    typed::<String>(&value, name, "a string such as \"86x60mm\"")?
                        .parse()
                        .or_raise()?,
                ),
                "theme" => figure.theme(one_of(THEMES, name, &text()?)?),
                "palette" => {
                    let colors: Vec<String> =
                        typed(&value, name, "a list of strings such as \"#0072b2\"")?;
                    figure.palette(
                        colors.iter().map(|color| rgb(color)).collect::<PyResult<Vec<_>>>()?,
                    )
                }
                _ if !typed::<bool>(&value, name, "True or False")? => figure,
                "transparent" => figure.transparent(),
                _ => figure.no_labels(),
            };
            call = call.keyword(key.py(), name, Some(value))?;
        }
        Ok(Self { figure, call, texts })
    }
}

fn known_name(key: &str) -> PyResult<&'static str> {
    let names = ["title", "size", "theme", "palette", "transparent", "no_labels"];
    let name = names.into_iter().find(|name| *name == key);
    name.ok_or_else(|| PyTypeError::new_err(format!("got an unexpected keyword argument '{key}'")))
}

fn typed<'py, T: FromPyObjectOwned<'py>>(
    value: &Bound<'py, PyAny>,
    name: &str,
    expected: &str,
) -> PyResult<T> {
    value.extract().map_err(|_| PyTypeError::new_err(format!("{name} must be {expected}")))
}

/// Only `#rrggbb` is read. Three numbers could run to 1 or to 255, and names differ between libraries.
fn rgb(color: &str) -> PyResult<[u8; 3]> {
    let digits = color
        .strip_prefix('#')
        .filter(|digits| digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit()));
    let Some(Ok(number)) = digits.map(|digits| u32::from_str_radix(digits, 16)) else {
        return Err(PyValueError::new_err(format!(
            "{} is not a colour; write it as \"#0072b2\"",
            quoted(color)
        )));
    };
    let [_, red, green, blue] = number.to_be_bytes();
    Ok([red, green, blue])
}
