//! One exercise's grade in full, to fit one screen.

use super::style::{self, BAD, GOOD, STRONG, command, paint, paragraph};
use crate::cases::Kind;
use crate::grade::{Failure, Grade};
use crate::support::text::{clip, counted, printable};
use crate::workbook::verdict::Verdict;

const PRINTED_LINES: usize = 6;

/// The name, the verdict and the points, on one line.
pub fn headline(grade: &Grade) -> String {
    let points = match grade.hidden_tests {
        true => format!("{} of {} points", grade.points, grade.max_points),
        false => "examples only".to_string(),
    };
    format!("{}: {} ({points})\n", paint(STRONG, &grade.name), style::verdict(grade.verdict, 0))
}

/// All that a learner is told about `grade`.
pub fn in_full(grade: &Grade) -> String {
    let mut blocks = Vec::new();
    match grade.verdict {
        Verdict::Passed => return headline(grade) + &cases_run(grade) + &notes(grade),
        Verdict::NotStarted => return headline(grade) + &directions(grade),
        _ => blocks.push(format!("{}  {}\n", headline(grade), grade.file)),
    }
    blocks.extend(grade.message.as_ref().map(|message| indented("  ", &printable(message))));
    let mut faults = [broken_rules(grade), grade.failure.iter().flat_map(failing_case).collect()];
    faults[1].extend(advice(grade));
    // What the verdict names comes first.
    if grade.verdict != Verdict::BrokeRule {
        faults.reverse();
    }
    blocks.extend(faults.concat());

    let mut last = notes(grade) + &cases_run(grade) + &format!("  Read   {}\n", grade.page);
    if let Some(failure) = &grade.failure {
        let whose = if grade.file.starts_with("solutions/") { " --solution" } else { "" };
        let arguments = format!(
            "try {} --probe {}{whose} -- {}",
            grade.name,
            failure.probe,
            style::quoted(&failure.input)
        );
        last += &format!("  Repeat {}\n", command(&arguments));
    }
    blocks.push(last);
    blocks.join("\n")
}

/// What a student is told of a grade on hidden cases, without colour. Their code saw those cases and
/// may have printed them, so unless `reveal` is set, nothing that it gave on one is shown.
pub fn for_student(grade: &Grade, reveal: bool) -> String {
    let mut told = grade.clone();
    if !reveal {
        told.mistake.iter_mut().for_each(|mistake| mistake.input = None);
        let hidden = told.failure.take_if(|failure| failure.kind != Kind::Examples);
        told.message = told.message.or(hidden
            .and_then(|failure| failure.cause)
            .filter(|_| grade.mistake.is_none())
            .map(|cause| paragraph("Likely ", &cause)));
    }
    style::plain(&in_full(&told))
}

/// Which file to open, and which page to read.
pub fn directions(grade: &Grade) -> String {
    format!("  Open   {}\n  Read   {}\n", paint(STRONG, &grade.file), grade.page)
}

/// What the learner should know beside the verdict.
pub fn notes(grade: &Grade) -> String {
    grade.notes.iter().map(|note| paragraph("  Note   ", note)).collect()
}

/// A block for each broken rule.
fn broken_rules(grade: &Grade) -> Vec<String> {
    grade
        .broken_rules
        .iter()
        .map(|broken| {
            paragraph("  Rule   ", &broken.rule)
                + &paragraph("  But    ", &printable(&format!("{}.", broken.found)))
        })
        .collect()
}

/// The blocks that show a failing case: the input, the diff or the trouble, and the prints.
fn failing_case(failure: &Failure) -> Vec<String> {
    let input = format!("{:?}", clip(&failure.input, 200));
    let mut blocks =
        vec![format!("  Probe  {}\n  Input  {}\n", failure.description, paint(STRONG, input))];
    let mut what = paragraph("  ", &failure.summary);
    if !failure.diff.is_empty() {
        what += &format!("    {}  {}\n", paint(GOOD, "- expected"), paint(BAD, "+ yours"));
    }
    for row in &failure.diff {
        let style = match row.chars().next() {
            Some('-') => GOOD,
            Some('+') => BAD,
            _ => anstyle::Style::new(),
        };
        what += &format!("    {}\n", paint(style, row));
    }
    blocks.push(what);
    if !failure.printed.trim().is_empty() {
        let mut lines: Vec<String> =
            failure.printed.lines().take(PRINTED_LINES + 1).map(|line| clip(line, 120)).collect();
        lines.get_mut(PRINTED_LINES).into_iter().for_each(|line| *line = "…".to_string());
        blocks.push(format!("  Your code printed:\n{}", indented("    ", &lines.join("\n"))));
    }
    blocks
}

/// The advice for a known mistake, or failing that the likely cause.
fn advice(grade: &Grade) -> Option<String> {
    let Some(mistake) = &grade.mistake else {
        return Some(paragraph("  Likely ", grade.failure.as_ref()?.cause.as_ref()?));
    };
    let is_shown =
        |input: &String| grade.failure.as_ref().is_some_and(|failure| failure.input == *input);
    let text = match mistake.input.as_ref().filter(|input| !is_shown(input)) {
        Some(input) => format!(
            "There is more than one fault. This one shows on {:?}: {}",
            clip(input, 60),
            mistake.advice
        ),
        None => mistake.advice.clone(),
    };
    Some(paragraph("  Advice ", &text))
}

/// Which cases ran and which groups failed, if any ran.
pub fn cases_run(grade: &Grade) -> String {
    if grade.groups.is_empty() {
        return String::new();
    }
    let examples = counted(grade.cases.examples, "example");
    let ran = match grade.hidden_tests {
        true => format!(
            "{examples}, {} hidden cases and {} generated",
            grade.cases.hidden, grade.cases.generated
        ),
        false => {
            format!("{examples}. The hidden tests did not run: this workbook does not have them.")
        }
    };
    let failed: Vec<&str> = grade
        .groups
        .iter()
        .filter(|group| group.verdict != Verdict::Passed)
        .map(|group| &*group.name)
        .collect();
    let failed = match failed.len() {
        0 => String::new(),
        all if all == grade.groups.len() && all > 1 => "  Failed every group\n".to_string(),
        _ => paragraph("  Failed ", &failed.join(", ")),
    };
    paragraph("  Ran    ", &ran) + &failed
}

fn indented(margin: &str, text: &str) -> String {
    text.lines().map(|line| format!("{}\n", format!("{margin}{line}").trim_end())).collect()
}
