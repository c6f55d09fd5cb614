//! One exercise's grade in full, to fit one screen.

use anstyle::Style;

use super::style::{self, BAD, GOOD, STRONG, command, paint, paragraph};
use crate::cases::Kind;
use crate::grade::{Counts, Failure, FunctionGrade, Grade};
use crate::support::text::{clip, counted, printable};
use crate::workbook::verdict::Verdict;

const PRINTED_LINES: usize = 6;

/// The name, the verdict and the points, on one line.
pub fn headline(grade: &Grade) -> String {
    let points = match grade.hidden_tests {
        true => format!("{} of {} points", grade.points, grade.max_points),
        false if grade.cases.generated > 0 => "practice cases".to_string(),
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
    blocks.extend(functions(grade));
    blocks.extend(grade.message.as_ref().map(|message| indented("  ", &printable(message))));
    blocks.extend(grade.help.as_ref().map(|help| paragraph("  Help   ", &printable(help))));
    let mut faults = [broken_rules(grade), first_fault(grade)];
    // What the verdict names comes first.
    if grade.verdict != Verdict::BrokeRule {
        faults.reverse();
    }
    blocks.extend(faults.concat());
    blocks.push(
        warnings(grade)
            + &notes(grade)
            + &cases_run(grade)
            + &failed_groups(grade)
            + &next_steps(grade),
    );
    blocks.join("\n")
}

/// The lines of [`in_full`] for a small pane: the verdict, then the fault, and then all the rest.
pub fn most_important_first(grade: &Grade) -> [String; 3] {
    let (whole, mut top) = (in_full(grade), headline(grade));
    let after_headline = &whole[top.len()..];
    let Some((file, others)) = after_headline.split_once("\n\n") else {
        return [top, after_headline.to_string(), String::new()];
    };
    let listed = functions(grade).unwrap_or_default();
    let others = others.strip_prefix(&listed).unwrap_or(others);
    let (fault, steps) = others.rsplit_once("\n\n").unwrap_or(("", others));
    if let Some(current) = grade.current_function().filter(|_| !listed.is_empty()) {
        let passed = grade.functions.iter().filter(|it| it.verdict == Verdict::Passed).count();
        top += &format!(
            "  In     {} ({passed} of {} passed)\n",
            paint(STRONG, &current.name),
            grade.functions.len()
        );
    }
    [top, format!("{fault}\n"), format!("{steps}{listed}{file}\n")]
}

/// What a student is told of a grade on hidden cases, without colour. Their code saw those cases and
/// may have printed them, so unless `reveal` is set, nothing that it gave on one is shown.
pub fn for_student(grade: &Grade, reveal: bool) -> String {
    let mut told = grade.clone();
    if !reveal && let Some(hidden) = told.failure.take_if(|failure| failure.kind != Kind::Examples)
    {
        told.failure = told.example.take();
        // Advice must not seem to be about another function's example.
        let is_apart = told.failure.as_ref().is_some_and(|shown| shown.function != hidden.function);
        if let Some(mistake) = told.mistake.as_mut().filter(|_| is_apart) {
            mistake.advice = format!("About `{}`: {}", hidden.function, mistake.advice);
        }
        let cause = hidden.cause.filter(|_| told.mistake.is_none() && told.failure.is_none());
        told.message = told.message.or(cause.map(|cause| paragraph("Likely ", &cause)));
    }
    if !reveal && let Some(mistake) = &mut told.mistake {
        let is_shown =
            told.failure.as_ref().is_some_and(|shown| Some(&shown.input) == mistake.input.as_ref());
        if !is_shown && mistake.input.take().is_some() {
            mistake.advice = format!("On some hidden cases: {}", mistake.advice);
        }
    }
    style::plain(&in_full(&told))
}

/// A line for each function, where there are several and they have run.
fn functions(grade: &Grade) -> Option<String> {
    let width = grade.functions.iter().map(|function| function.name.chars().count()).max()?;
    let line = |function: &FunctionGrade| {
        let others = function.waits_for.join(", ");
        let (style, status) = match function.verdict {
            Verdict::Passed if others.is_empty() => (GOOD, "passed".to_string()),
            Verdict::Passed => (GOOD, format!("passed, with the reference for {others}")),
            Verdict::NotStarted => (Style::new(), "not written".to_string()),
            Verdict::Blocked => (Style::new(), format!("waits for {others}")),
            Verdict::Unfinished => (BAD, "unfinished".to_string()),
            Verdict::WrongOutput => (BAD, "wrong".to_string()),
            other => (BAD, format!("wrong ({other})")),
        };
        format!("  {:width$}  {}\n", function.name, paint(style, status))
    };
    (grade.functions.len() > 1 && !grade.groups.is_empty())
        .then(|| grade.functions.iter().map(line).collect())
}

/// The blocks about the first function that needs work.
fn first_fault(grade: &Grade) -> Vec<String> {
    let Some(failure) = &grade.failure else { return Vec::from_iter(advice(grade)) };
    if is_unwritten(grade) {
        return vec![format!("  Next   Write `{}`.\n", failure.function)];
    }
    let mut blocks = failing_case(failure);
    if let Some(FunctionGrade { verdict, .. }) = grade.current_function()
        && (Verdict::Unfinished..=Verdict::Panicked).contains(verdict)
        && failure.verdict.is_some_and(|shown| shown != *verdict)
        && let Some(what) = blocks.get_mut(1)
    {
        *what += &paragraph("  ", &format!("Some other case has the verdict `{verdict}`."));
    }
    blocks.extend(advice(grade));
    blocks
}

fn is_unwritten(grade: &Grade) -> bool {
    grade.current_function().is_some_and(|function| function.verdict == Verdict::NotStarted)
}

/// The groups that the current function fails, where that says something: if there is just one, or no case to show.
fn failed_groups(grade: &Grade) -> String {
    let failing = grade
        .functions
        .iter()
        .filter(|it| it.verdict != Verdict::NotStarted && !it.failed_groups.is_empty());
    let line = |function: &FunctionGrade| match (&grade.failure, &function.failed_groups[..]) {
        (Some(shown), [only]) if shown.function == function.name && shown.kind == Kind::Hidden => {
            Some(paragraph("  Fails  ", &format!("only in the group “{only}”")))
        }
        (Some(_), _) => None,
        (None, groups) => {
            Some(paragraph("  Fails  ", &format!("{}: {}", function.name, groups.join(", "))))
        }
    };
    failing.filter_map(line).collect()
}

/// The page to read, and the commands that may help.
fn next_steps(grade: &Grade) -> String {
    let mut text = format!("  Read   {}\n", grade.page);
    if let Some(failure) = grade.failure.as_ref().filter(|_| !is_unwritten(grade)) {
        let whose = if grade.file.starts_with("solutions/") { " --solution" } else { "" };
        // A trace shows where a search stopped, and where it goes round in a circle.
        let is_lost = match failure.verdict {
            Some(Verdict::WrongOutput) => failure.actual.is_empty(),
            Some(Verdict::StackOverflow) => {
                failure.observed.iter().any(|seen| seen.contains("trace"))
            }
            verdict => verdict == Some(Verdict::TimedOut),
        };
        let arguments = format!(
            "try {} --probe {}{whose}{} {}",
            grade.name,
            failure.probe,
            if is_lost { " --trace" } else { "" },
            style::input_arguments(&failure.input)
        );
        text += &format!("  Repeat {}\n", command(&arguments));
    }
    if grade.failure.is_some() && grade.mistake.is_none() {
        text += &format!("  Stuck? {}\n", command(&format!("hint {}", grade.name)));
    }
    text
}

/// Which file to open, and which page to read.
pub fn directions(grade: &Grade) -> String {
    format!("  Open   {}\n  Read   {}\n", paint(STRONG, &grade.file), grade.page)
}

/// What the learner should know beside the verdict.
pub fn notes(grade: &Grade) -> String {
    grade.notes.iter().map(|note| paragraph("  Note   ", note)).collect()
}

/// The compiler's warnings.
fn warnings(grade: &Grade) -> String {
    grade.warnings.iter().map(|it| paragraph("  Rustc  ", &format!("warns of {it}"))).collect()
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
            _ => Style::new(),
        };
        what += &format!("    {}\n", paint(style, row));
    }
    what.extend(failure.observed.iter().map(|seen| paragraph("  ", &printable(seen))));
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
        Some(input) => format!("On the input {:?}: {}", clip(input, 60), mistake.advice),
        None => mistake.advice.clone(),
    };
    Some(paragraph("  Advice ", &text))
}

/// Which cases ran, if any did.
pub fn cases_run(grade: &Grade) -> String {
    let Counts { examples, hidden, generated } = grade.cases;
    let examples = counted(examples, "example");
    let absent = "The hidden tests did not run: this workbook does not have them.";
    let ran = match (grade.hidden_tests, generated) {
        _ if grade.groups.is_empty() => return String::new(),
        (true, _) => format!("{examples}, {hidden} hidden cases and {generated} generated"),
        (false, 0) => format!("{examples}. {absent}"),
        (false, _) => format!("{examples} and {generated} generated cases. {absent}"),
    };
    paragraph("  Ran    ", &ran)
}

fn indented(margin: &str, text: &str) -> String {
    text.lines().map(|line| format!("{}\n", format!("{margin}{line}").trim_end())).collect()
}
