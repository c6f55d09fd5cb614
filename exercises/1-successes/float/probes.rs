//! How the grader runs `float`.

use float::float;
use kit::chars;
use kit::probe::{Float, Probe, first_success, lines, success, successes};

/// Adding zero turns `-0.0` into `0.0`, since right answers differ in the sign of a zero.
fn shown(value: f64) -> Float {
    Float(value + 0.0)
}

/// The results that leave nothing unread. A wrong value shows here whatever else is wrong.
fn complete(text: &str) -> Vec<String> {
    let input = chars(text);
    let results = float().parse(&input).filter(|(_, rest)| rest.is_empty());
    lines(&mut results.map(|(value, _)| success(&shown(value), "")))
}

fn first(text: &str) -> Vec<String> {
    first_success(float().map(shown), text)
}

kit::probe::main![
    Probe::new("float", "float()", |text| successes(float().map(shown), text)),
    Probe::new("complete", "just(float())", complete),
    Probe::new("first", "the first result of float()", first),
    Probe::long("long-first", "the first result of float()", first),
];
