//! How the grader runs `digit` and `natural`.

use kit::probe::{Probe, first_success, successes};
use natural::{digit, natural};

kit::probe::main![
    Probe::new("natural", "natural()", |text| successes(natural(), text)),
    Probe::new("digit", "digit()", |text| successes(digit(), text)),
    Probe::new("first", "the first result of natural()", |text| first_success(natural(), text)),
    Probe::long("long-first", "the first result of natural()", |text| first_success(
        natural(),
        text
    )),
    Probe::long("long-natural", "natural()", |text| successes(natural(), text)),
];
