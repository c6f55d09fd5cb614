//! How the grader runs `parens`.

use kit::probe::{Probe, successes};
use parens::parens;

kit::probe::main![
    Probe::new("parens", "parens()", |text| successes(parens(), text)),
    Probe::long("long-parens", "parens()", |text| successes(parens(), text)),
];
