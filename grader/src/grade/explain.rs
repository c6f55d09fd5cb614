//! Puts what went wrong into the words of a grade.

use super::record::{Advice, Failure};
use super::trial::Miss;
use crate::compare::diff;
use crate::compare::mistakes::{Fingerprints, Symptom};
use crate::run::protocol::ProbeInfo;
use crate::support::text::clip;
use crate::workbook::course::Course;
use crate::workbook::hidden::Hidden;

/// The record of a failing case.
pub fn failure(miss: Miss, probes: &[ProbeInfo], course: &Course) -> Failure {
    let first_few = |lines: &[String]| lines.iter().take(20).map(|line| clip(line, 400)).collect();
    let actual = miss.result.outcome.lines().unwrap_or_default();
    let (summary, diff) = match miss.result.outcome.trouble() {
        Some((_, what)) => (format!("Your code {}.", what.trim_end_matches('.')), Vec::new()),
        None => (
            diff::describe(&miss.expected, actual, &course.no_lines),
            diff::rows(&miss.expected, actual),
        ),
    };
    let probe = probes.iter().find(|probe| probe.id == miss.case.probe);
    Failure {
        group: miss.group.name.clone(),
        kind: miss.group.kind,
        description: probe.map_or(&miss.case.probe, |probe| &probe.description).clone(),
        probe: miss.case.probe,
        input: miss.case.input,
        expected: first_few(&miss.expected),
        actual: first_few(actual),
        diff,
        summary,
        cause: course.causes.get(&miss.verdict).map(|cause| cause.trim().to_string()),
        printed: miss.result.printed,
    }
}

/// The advice for the known mistake that has these `symptoms`, if one has.
pub fn advice(known: &Fingerprints, hidden: &Hidden, symptoms: &[Symptom]) -> Option<Advice> {
    let found = known.recognise(symptoms)?;
    let mistake = hidden.mistakes.iter().find(|mistake| mistake.name.get_ref() == found.name)?;
    let input = found.only_on.map(|case| case.input.clone());
    Some(Advice { name: found.name.to_string(), advice: mistake.advice.trim().to_string(), input })
}
