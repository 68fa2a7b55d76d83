//! The table of cases that every front end shares, through the library and the command. The Python
//! package runs it too. A case has a null answer where it must be refused.

use std::ops::Bound::{Excluded, Included};

use itertools::Itertools;
use mediant::num_bigint::BigInt;
use mediant::syntax::Style;
use mediant::{Approx, Common, Error, Given, Noted, Real, simplest_in};
use serde_json::Value;

use crate::support::run;

fn cases() -> impl Iterator<Item = Value> {
    include_str!("../front_ends.jsonl").lines().map(|line| serde_json::from_str(line).unwrap())
}

fn values(case: &Value) -> Vec<&str> {
    case["values"].as_array().unwrap().iter().map(|value| value.as_str().unwrap()).collect()
}

/// Returns the answer, and counts the notes.
fn ask_library(case: &Value, notes: &mut usize) -> Result<String, Error> {
    fn count_remark<T>(noted: Noted<T>, notes: &mut usize) -> T {
        *notes += noted.remark.iter().count();
        noted.answer
    }
    let (question, options) = (case["question"].as_str().unwrap(), &case["options"]);
    let read = if question == "between" { Given::read_end } else { Given::read };
    let xs: Vec<Given> =
        values(case).into_iter().map(|x| read(x, Style::new().expressions())).try_collect()?;
    *notes += xs.iter().flat_map(Given::notes).count();
    let option = |name: &str| options[name].as_str().map(str::parse::<Given>).transpose();
    let tolerance = |name: &str| option(name)?.map(|given| given.tolerance()).transpose();
    let (within, relative) = (tolerance("within")?, tolerance("relative")?);
    let max_den: Option<BigInt> =
        option("max-den")?.map(|x| x.bound("max_den")).transpose()?.map(|x| count_remark(x, notes));
    let approx = max_den.iter().fold(Approx::new(), |approx, bound| approx.max_den(bound.clone()));
    let x = match (options["truncated"] == true, options["halves"] == true) {
        (true, _) => xs[0].truncated()?,
        (_, true) => xs[0].with_halves()?,
        _ => xs[0].clone(),
    };
    Ok(match (question, &within, &relative) {
        ("rationalize", ..) => x.rationalize()?.to_string(),
        ("exact", ..) => count_remark(x.or_repeating(Given::fraction)?, notes).to_string(),
        ("approx", ..) => count_remark(x.or_repeating(|x| approx.best(x))?, notes).to_string(),
        ("convergents", ..) => {
            let list = |x: &Given| approx.convergents(x)?.process_results(|mut all| all.join(" "));
            count_remark(x.or_repeating(list)?, notes)
        }
        ("simplest", Some(tolerance), _) => {
            count_remark(x.or_repeating(|x| x.simplest_within(tolerance))?, notes).to_string()
        }
        ("simplest", _, Some(tolerance)) => x.simplest_within_relative(tolerance)?.to_string(),
        ("simplest", ..) => count_remark(x.simplest()?, notes).to_string(),
        ("between", ..) => {
            let edge = if options["open"] == true { Excluded } else { Included };
            simplest_in(Given::between(edge(x), edge(xs[1].clone()))?)?.to_string()
        }
        ("identify", ..) => count_remark(x.identify()?, notes).to_string(),
        ("cf", ..) => {
            let count = count_remark(option("terms")?.unwrap().count("terms")?, notes);
            x.check_term_count(count)?;
            x.terms().take(count).process_results(|mut all| all.join(" "))?
        }
        ("certain", ..) => match x.certain_terms()? {
            Some(certain) => certain.iter().join(" "),
            None => x.terms().process_results(|mut all| all.join(" "))?,
        },
        ("common", ..) => {
            let common = within.into_iter().fold(Common::new(), Common::within);
            let common = max_den.into_iter().fold(common, Common::max_den);
            common.fractions(&xs)?.iter().join(" ")
        }
        _ => panic!("no such question: {case}"),
    })
}

#[test]
fn the_library_answers_each_case() {
    for case in cases() {
        let mut notes = 0;
        let answer = ask_library(&case, &mut notes).ok();
        assert_eq!(answer.as_deref(), case["answer"].as_str(), "{case}");
        assert!(answer.is_none() || (notes > 0) == (case["noted"] == true), "{case}");
    }
}

#[test]
fn the_command_answers_each_case() {
    for case in cases() {
        let mut words = vec![match case["question"].as_str().unwrap() {
            "convergents" => "approx --all --convergent".into(),
            "certain" => "cf --certain".into(),
            question => question.to_string(),
        }];
        words
            .extend(values(&case).into_iter().map(|value| shlex::try_quote(value).unwrap().into()));
        for (name, value) in case["options"].as_object().into_iter().flatten() {
            words.push(
                value.as_str().map_or(format!("--{name}"), |value| format!("--{name}='{value}'")),
            );
        }
        let run = run(&words.join(" "), "");
        let items = run
            .stdout
            .split(['[', ';', ',', ' ', ']', '\n'])
            .filter(|item| !["", "..."].contains(item));
        let answer = (run.status == Some(0)).then(|| items.collect_vec().join(" "));
        assert_eq!(answer.as_deref(), case["answer"].as_str(), "{case}: {}", run.stderr);
        assert!(
            answer.is_none() || run.stderr.contains("note:") == (case["noted"] == true),
            "{case}"
        );
    }
}
