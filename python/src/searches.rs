//! Several values, and parts from sets.

use std::ops::RangeInclusive;

use mediant::limits::MAX_COMPOUND_PRODUCTS;
use mediant::num_bigint::BigInt;
use mediant::{Common, Compound, Given, Noted, Unreduced};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyRange, PyString};

use crate::call::Call;
use crate::dots::Operands;
use crate::lazy::Lazy;
use crate::options::at_most_one;
use crate::printed::{Printed, Readings};
use crate::value::{Value, each, warn};

/// Write `values` over the smallest common denominator, and return (numerators, denominator).
///
/// Floats and digits are taken as rounded, and whole numbers and fractions as exact. With `within`
/// or `relative`, every value may be off by that tolerance instead. With `max_den` and no
/// tolerance, the denominator is the one whose worst error is smallest. With `adds_up`, the values
/// are shares of one whole, and the numerators must add up to the denominator.
///
/// >>> common(["54%", "69%", "85%"])
/// ([7, 9, 11], 13)
#[pyfunction]
#[pyo3(signature = (values, *, within=None, relative=None, max_den=None, adds_up=false))]
pub fn common(
    values: &Bound<PyAny>,
    within: Option<Value>,
    relative: Option<Value>,
    max_den: Option<Value>,
    adds_up: bool,
) -> PyResult<(Vec<BigInt>, BigInt)> {
    let (py, mut values) = (values.py(), Operands::new(each(values)?));
    let common = options(py, within, relative, max_den)?;
    let common = if adds_up { common.adds_up() } else { common };
    let shares =
        warn_of_remark(py, values.ask_interruptibly(py, |xs| Given::common(xs, &common))?)?;
    Ok((
        shares.iter().map(Unreduced::numer).collect(),
        shares.first().map_or(BigInt::ONE, Unreduced::denom),
    ))
}

/// Return small whole numbers in the proportions of `values`. The options are those of `common`.
///
/// >>> common_ratio(["0.333", "0.5", "0.167"]), common_ratio("6:16:16")
/// ([2, 3, 1], [3, 8, 8])
#[pyfunction]
#[pyo3(signature = (values, *, within=None, relative=None, max_den=None))]
pub fn common_ratio(
    values: &Bound<PyAny>,
    within: Option<Value>,
    relative: Option<Value>,
    max_den: Option<Value>,
) -> PyResult<Vec<BigInt>> {
    let py = values.py();
    let values = match values.cast::<PyString>() {
        Ok(text) if text.contains(":")? => {
            each(&Given::split_ratio(text.to_str()?).into_pyobject(py)?)?
        }
        _ => each(values)?,
    };
    let common = options(py, within, relative, max_den)?;
    let ratio = Operands::new(values).ask_interruptibly(py, |xs| Given::ratio(xs, &common))?;
    warn_of_remark(py, ratio)
}

fn warn_of_remark<T>(py: Python, noted: Noted<T>) -> PyResult<T> {
    noted.remark.iter().try_for_each(|remark| warn(py, None, remark)).map(|()| noted.answer)
}

fn options(
    py: Python,
    within: Option<Value>,
    relative: Option<Value>,
    max_den: Option<Value>,
) -> PyResult<Common> {
    at_most_one("within and relative", [within.is_some(), relative.is_some()])?;
    let common = match (within, relative) {
        (Some(within), _) => Common::new().within(within.tolerance(py)?),
        (_, Some(relative)) => Common::new().relative(relative.tolerance(py)?),
        _ => Common::new(),
    };
    max_den
        .iter()
        .try_fold(common, |common, bound| Ok(common.max_den(bound.bound::<BigInt>(py, "max_den")?)))
}

/// Iterate over the ratios that given gears or register values can make, closest to `x` first.
///
/// Each item is a pair of lists: the factors of the numerator, and those of the denominator.
/// `num` and `den` each list the choices for every factor, as a range or a list. Alternatively,
/// `stock` lists the gears that you own, and `stages` is the number of pairs of them to use.
///
/// For a clock tree, `source` is the input frequency, and `chain` lists the stages in the order in
/// which the signal passes through them. ("num", choices) multiplies the frequency, and
/// ("den", choices) divides it. ("limit", (low, high)) requires the frequency at that point to be
/// in this range. Either `low` or `high` may be None.
///
/// With `within` or `relative`, only ratios within that tolerance are yielded. If there are none,
/// the first `next` raises a ValueError that names the closest ratio.
///
/// >>> chain = [("den", range(2, 64)), ("limit", (1e6, 2e6)), ("num", range(50, 433)), ("den", [2, 4])]
/// >>> next(compound(48e6, source=25e6, chain=chain))
/// ([96], [25, 2])
/// >>> teeth = range(12, 61)
/// >>> next(compound("1/6.931", num=[teeth, teeth], den=[teeth, teeth]))
/// ([16, 19], [43, 49])
#[pyfunction]
#[pyo3(signature = (x, *, num=None, den=None, stock=None, stages=None, chain=None, source=None, within=None, relative=None))]
#[expect(clippy::too_many_arguments, reason = "they are keywords")]
pub fn compound(
    py: Python,
    x: Value,
    #[pyo3(from_py_with = list)] num: Option<Vec<Bound<PyAny>>>,
    #[pyo3(from_py_with = list)] den: Option<Vec<Bound<PyAny>>>,
    stock: Option<Bound<PyAny>>,
    stages: Option<Value>,
    #[pyo3(from_py_with = list)] chain: Option<Vec<(String, Bound<PyAny>)>>,
    source: Option<Value>,
    within: Option<Value>,
    relative: Option<Value>,
) -> PyResult<Lazy> {
    let call = Call::new(py, "compound", [&x.object])
        .keyword(py, "num", num.as_ref())?
        .keyword(py, "den", den.as_ref())?
        .keyword(py, "stock", stock.as_ref())?
        .value(py, "stages", &stages)?
        .keyword(py, "chain", chain.as_ref())?
        .value(py, "source", &source)?
        .value(py, "within", &within)?
        .value(py, "relative", &relative)?;
    at_most_one("within and relative", [within.is_some(), relative.is_some()])?;
    let has_sides = num.is_some() || den.is_some();
    at_most_one("chain, and num with den", [chain.is_some(), has_sides])?;
    let has_sets = has_sides || chain.is_some();
    let compound = match (stock, stages) {
        (Some(stock), Some(stages)) if !has_sets => {
            Compound::from_stock(listed(&stock)?, stages.count(py, "stages")?)
        }
        (None, None) if has_sets => Compound::new(),
        _ => return Err(PyTypeError::new_err("give num and den, or a chain, or stock and stages")),
    };
    let nums = num.iter().flatten().map(|set| ("num", set));
    let dens = den.iter().flatten().map(|set| ("den", set));
    let compound = match (within, relative) {
        (Some(within), _) => compound.within(within.tolerance(py)?),
        (_, Some(relative)) => compound.relative(relative.tolerance(py)?),
        _ => compound,
    };
    let (mut compound, mut limit_ends) = (Readings::same(compound), Vec::new());
    for (kind, set) in
        nums.chain(dens).chain(chain.iter().flatten().map(|(kind, set)| (&kind[..], set)))
    {
        compound = match (kind, ends(set)?) {
            ("num", Some(ends)) => compound.with(Readings::same(ends), |c, [a, b]| c.num(a..=b)),
            ("num", None) => compound.with(Readings::same(listed(set)?), Compound::num_among),
            ("den", Some(ends)) => compound.with(Readings::same(ends), |c, [a, b]| c.den(a..=b)),
            ("den", None) => compound.with(Readings::same(listed(set)?), Compound::den_among),
            ("limit", None) => {
                let ends = set.extract::<[Option<Value>; 2]>()?;
                let [low, high] = ends
                    .each_ref()
                    .map(|end| end.as_ref().map(|end| Readings::of(py, end)).transpose());
                limit_ends.extend(ends.into_iter().flatten());
                match (low?, high?) {
                    (Some(low), Some(high)) => {
                        compound.with(low.with(high, RangeInclusive::new), Compound::limit)
                    }
                    (Some(low), None) => compound.with(low, Compound::at_least),
                    (None, Some(high)) => compound.with(high, Compound::at_most),
                    (None, None) => return Err(PyValueError::new_err("a limit needs an end")),
                }
            }
            _ => {
                return Err(PyValueError::new_err(
                    "a stage is (\"num\", set), (\"den\", set) or (\"limit\", (low, high))",
                ));
            }
        };
    }
    if let Some(source) = &source {
        compound = compound.with(Readings::of(py, source)?, Compound::source);
    }
    let settings = |compound: &Compound, x: &Given| {
        let settings = compound.settings(x.clone())?;
        Ok(settings.map(|setting| setting.map(|setting| (setting.nums, setting.dens))))
    };
    let (Readings { exact, printed: with_decimals }, target) = (compound, x.given.clone());
    let found = Lazy::new(py, call, [x], move |x| settings(&exact, &x[0]))?;
    // A source is compared with the limits, so it may be a hair past one too.
    let source = source.filter(|_| !limit_ends.is_empty());
    Ok(match Printed::of(py, limit_ends.iter().chain(&source))? {
        Some(printed) => found.compared(printed, move |_| settings(&with_decimals, &target)),
        None => found,
    })
}

/// Reads a list. PyO3's own refusal of a string names a Rust type.
fn list<'py, T: FromPyObjectOwned<'py>>(items: &Bound<'py, PyAny>) -> PyResult<Option<Vec<T>>> {
    if items.is_instance_of::<PyString>() {
        return Err(PyTypeError::new_err("expected a list, not one string"));
    }
    items.extract()
}

/// The least and greatest of a range with no gaps, which may be too long to list.
fn ends(set: &Bound<PyAny>) -> PyResult<Option<[BigInt; 2]>> {
    if !set.is_instance_of::<PyRange>() || !set.getattr("step")?.eq(1)? {
        return Ok(None);
    }
    Ok(Some([set.getattr("start")?.extract()?, set.getattr("stop")?.extract::<BigInt>()? - 1]))
}

fn listed(set: &Bound<PyAny>) -> PyResult<Vec<BigInt>> {
    let is_short =
        |set: &Bound<PyAny>| set.len().is_ok_and(|len| len as u64 <= MAX_COMPOUND_PRODUCTS);
    if set.is_instance_of::<PyRange>() && !is_short(set) {
        return Err(PyValueError::new_err(format!(
            "a range with gaps is past the limit of {MAX_COMPOUND_PRODUCTS} members"
        )));
    }
    each(set)?.iter().map(|member| member.bound(set.py(), "a factor")).collect()
}
