//! The names of constants and functions, and help with one that is mistyped.

use alloc::{format, string::String, vec::Vec};

use super::scanner::{Scanner, folded};
use super::small_figures::subscript;
use crate::error::quoted;
use crate::expression::{Function, Operator};
use crate::{Error, Expression, Number, Rational};

#[derive(Clone, Copy)]
pub(super) enum Name {
    Constant(fn() -> Expression),
    Function(Function),
    /// Between degrees and radians.
    Conversion(fn(Expression) -> Expression),
    /// `pow(a, b)`.
    Power,
    /// `root(P)` or `root(P, k)`.
    Root,
    /// `log` with its base below it, which is next.
    LogToBase,
    /// `math.log`, which is natural, or takes a base as its second argument.
    ProgramsLog,
}

/// The modules of Python, and JavaScript's `Math`.
const MODULES: [&str; 7] = ["math.", "np.", "numpy.", "mpmath.", "mp.", "sympy.", "sp."];

pub(super) fn from_degrees(x: Expression) -> Expression {
    x * (Expression::from(Number::PI) / 180u8)
}

pub(super) fn logarithm(base: Expression, x: Expression) -> Result<Expression, Error> {
    match base.as_rational().and_then(|base| u8::try_from(base).ok()) {
        Some(2) => x.call(Function::Log2),
        Some(10) => x.call(Function::Log10),
        _ => x.call(Function::Ln)?.operate(Operator::Divide, base.call(Function::Ln)?),
    }
}

fn names() -> impl Iterator<Item = (&'static str, Name)> {
    let [pi, tau, e, phi]: [fn() -> Expression; 4] = [
        || Number::PI.into(),
        || Expression::from(Number::PI) * 2u8,
        || Number::E.into(),
        || Number::PHI.into(),
    ];
    let constants =
        [("pi", pi), ("π", pi), ("tau", tau), ("τ", tau), ("e", e), ("phi", phi), ("φ", phi)];
    let functions = Function::ALL.map(|function| (function.name(), Name::Function(function)));
    let others = [
        ("pow", Name::Power),
        ("power", Name::Power),
        ("root", Name::Root),
        ("radians", Name::Conversion(from_degrees)),
        ("degrees", Name::Conversion(|x| x * 180u8 / Number::PI)),
    ];
    constants
        .map(|(name, value)| (name, Name::Constant(value)))
        .into_iter()
        .chain(functions)
        .chain(others)
}

/// What is known only after a module or a backslash.
fn qualified_names() -> [(&'static str, Name); 12] {
    fn of(function: Function, x: impl Into<Expression>) -> Expression {
        x.into().call(function).expect("the argument is positive")
    }
    [
        ("arcsin", Name::Function(Function::Asin)),
        ("arccos", Name::Function(Function::Acos)),
        ("arctan", Name::Function(Function::Atan)),
        ("fabs", Name::Function(Function::Abs)),
        ("deg2rad", Name::Conversion(from_degrees)),
        ("varphi", Name::Constant(|| Number::PHI.into())),
        ("ln2", Name::Constant(|| of(Function::Ln, 2))),
        ("ln10", Name::Constant(|| of(Function::Ln, 10))),
        ("log2e", Name::Constant(|| of(Function::Log2, Number::E))),
        ("log10e", Name::Constant(|| of(Function::Log10, Number::E))),
        ("sqrt2", Name::Constant(|| of(Function::Sqrt, 2))),
        ("sqrt1_2", Name::Constant(|| of(Function::Sqrt, Rational::new_const(1, 2)))),
    ]
}

impl Name {
    /// The error for an unknown name points at its start. For a misused name it points further on.
    pub(super) fn scan(scanner: &mut Scanner) -> Result<Self, Error> {
        let has_module = MODULES.iter().any(|module| scanner.eat_text(module));
        let is_qualified = has_module || scanner.eat(&['\\']);
        let start = *scanner;
        let is_log = !has_module && scanner.eat_word("log");
        if is_log && scanner.peek().is_some_and(|c| c == '_' || subscript(c).is_some()) {
            return Ok(Self::LogToBase);
        }
        let _ = match (is_log, has_module) {
            (true, _) => scanner.digit_run(10),
            (_, true) => scanner.take_while(|c| c.is_alphanumeric() || c == '_'),
            _ => scanner.take_while(char::is_alphabetic),
        };
        let typed = scanner.read_since(&start);
        let lower = || typed.chars().map(|c| folded(c).to_ascii_lowercase());
        let qualified = qualified_names().into_iter().filter(|_| is_qualified);
        match names().chain(qualified).find(|(name, _)| lower().eq(name.chars())) {
            Some((_, name)) => Ok(name),
            None if has_module && typed == "log" => Ok(Self::ProgramsLog),
            None if is_log || lower().eq("lg".chars()) => Err(scanner.fault(
                "this log has several meanings; write ln, log10 or log2, or log_b(x) for a base b",
            )),
            None => Err(start.fault(&unknown(typed, &lower().take(16).collect::<Vec<char>>()))),
        }
    }
}

fn unknown(typed: &str, lower: &[char]) -> String {
    let nearest = names()
        .map(|(name, _)| (distance(lower, name), name))
        .min_by_key(|&(distance, _)| distance);
    match nearest.filter(|&(distance, _)| {
        distance <= 2 && distance < lower.len().div_ceil(2).max(2) && lower.len() > 1
    }) {
        Some((_, name)) => format!("{} is no known name; did you mean {name}?", quoted(typed)),
        None => format!("expected a number such as 3.14, 22/7 or sqrt(2), found {}", quoted(typed)),
    }
}

/// The fewest letters to add, drop or change.
fn distance(typed: &[char], name: &str) -> usize {
    let mut row: Vec<usize> = (0..=typed.len()).collect();
    for letter in name.chars() {
        let mut diagonal = row[0];
        row[0] += 1;
        for (index, &found) in typed.iter().enumerate() {
            let changed = diagonal + usize::from(found != letter);
            diagonal = row[index + 1];
            row[index + 1] = changed.min(diagonal.min(row[index]) + 1);
        }
    }
    row[typed.len()]
}
