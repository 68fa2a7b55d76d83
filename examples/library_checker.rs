//! Answers two of Library Checker's problems, `stern_brocot_tree` and `rational_approximation`.
//!
//! The argument names the problem. Standard input has the number of queries and then one a line.

use std::error::Error;
use std::io::{self, BufWriter, Write};
use std::str::SplitAsciiWhitespace;

use mediant::stern_brocot::{Direction, Node, Path, Run};
use mediant::{Approx, Bracket, Rational};

type Fallible<T> = Result<T, Box<dyn Error>>;

fn main() -> Fallible<()> {
    let answer = match std::env::args().nth(1).as_deref() {
        Some("stern_brocot_tree") => stern_brocot_tree,
        Some("rational_approximation") => rational_approximation,
        _ => return Err("name a problem: stern_brocot_tree or rational_approximation".into()),
    };
    let input = io::read_to_string(io::stdin())?;
    let mut words = Words(input.split_ascii_whitespace());
    let mut output = BufWriter::new(io::stdout().lock());
    for _ in 0..words.integer()? {
        writeln!(output, "{}", answer(&mut words)?)?;
    }
    Ok(output.flush()?)
}

fn stern_brocot_tree(words: &mut Words) -> Fallible<String> {
    Ok(match words.next()? {
        "ENCODE_PATH" => {
            let path = Path::try_from(&words.fraction()?)?;
            let runs = path.runs().map(|run| format!(" {} {}", run.direction, run.length));
            format!("{}{}", runs.len(), runs.collect::<String>())
        }
        "DECODE_PATH" => {
            let path = (0..words.integer()?).map(|_| words.run()).collect::<Fallible<Path>>()?;
            parts(Some(path.to_rational()))
        }
        "LCA" => parts(Some(words.node()?.lowest_common_ancestor(&words.node()?).value())),
        "ANCESTOR" => {
            let depth = words.integer()?;
            words
                .node()?
                .ancestor(depth)
                .map_or("-1".into(), |ancestor| parts(Some(ancestor.value())))
        }
        "RANGE" => ends(words.node()?.bounds()),
        other => return Err(format!("unknown query {other}").into()),
    })
}

fn rational_approximation(words: &mut Words) -> Fallible<String> {
    let bound = words.integer()?;
    Ok(ends(Approx::new().max_num(bound).max_den(bound).bracket(words.fraction()?)?))
}

fn ends(bracket: Bracket) -> String {
    format!("{} {}", parts(bracket.lower), parts(bracket.upper))
}

/// No fraction is infinity.
fn parts(fraction: Option<Rational>) -> String {
    fraction.map_or("1 0".into(), |fraction| format!("{} {}", fraction.numer(), fraction.denom()))
}

struct Words<'a>(SplitAsciiWhitespace<'a>);

impl Words<'_> {
    fn next(&mut self) -> Fallible<&str> {
        Ok(self.0.next().ok_or("the input ends too soon")?)
    }

    fn integer(&mut self) -> Fallible<u64> {
        Ok(self.next()?.parse()?)
    }

    fn fraction(&mut self) -> Fallible<Rational> {
        Ok(Rational::new(self.integer()?, self.integer()?)?)
    }

    fn node(&mut self) -> Fallible<Node> {
        Ok(Node::try_from(&self.fraction()?)?)
    }

    fn run(&mut self) -> Fallible<Run> {
        let direction = match self.next()? {
            "L" => Direction::Left,
            "R" => Direction::Right,
            other => return Err(format!("unknown direction {other}").into()),
        };
        Ok(Run { direction, length: self.integer()?.into() })
    }
}
