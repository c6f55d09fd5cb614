//! How the grader runs `flat`, `tree` and `value`.

use evaluator::{flat, tree, value};
use kit::probe::{Probe, lines, success, successes, within};
use kit::{chars, string};

fn values(text: &str) -> Vec<String> {
    let input = chars(text);
    lines(&mut value().parse(&input).map(|(answer, rest)| match answer {
        Ok(number) => success(&number, &string(rest)),
        Err(error) if rest.is_empty() => format!("error: {error}"),
        Err(error) => format!("error: {error}, with {:?} unread", string(rest)),
    }))
}

kit::probe::main![
    Probe::new("value", "value()", values),
    Probe::new("tree", "tree()", |text| successes(tree(), text)),
    Probe::new("flat", "flat()", |text| successes(flat(), text)),
    Probe::new("deep", "flat(), tree() and value(), each allowed 50,000 steps", |text| {
        let trees = [flat, tree].map(|version| within(50_000, || successes(version(), text)));
        [trees.concat(), within(50_000, || values(text))].concat()
    }),
    Probe::long("long-flat", "flat()", |text| within(500_000, || successes(flat(), text))),
    Probe::long("long-tree", "tree()", |text| within(500_000, || successes(tree(), text))),
    Probe::long("long-value", "value()", |text| within(500_000, || values(text))),
    Probe::new("deep-flat", "flat(), allowed 50,000 steps", |text| {
        within(50_000, || successes(flat(), text))
    }),
    Probe::new("deep-tree", "tree(), allowed 50,000 steps", |text| {
        within(50_000, || successes(tree(), text))
    }),
    Probe::new("deep-value", "value(), allowed 50,000 steps", |text| within(50_000, || values(
        text
    ))),
];
