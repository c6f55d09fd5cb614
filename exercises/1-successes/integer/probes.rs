//! How the grader runs `integer`.

use integer::integer;
use kit::probe::{Probe, first_success, successes};

kit::probe::main![
    Probe::new("integer", "integer()", |text| successes(integer(), text)),
    Probe::new("first", "the first result of integer()", |text| first_success(integer(), text)),
    Probe::long("long-first", "the first result of integer()", |text| first_success(
        integer(),
        text
    )),
    Probe::long("long-integer", "integer()", |text| successes(integer(), text)),
];
