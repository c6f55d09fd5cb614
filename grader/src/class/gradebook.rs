//! Writes `grades.csv`, `grades.json` and the students' reports.

use std::collections::BTreeSet;

use anyhow::Result;
use serde::Serialize;

use super::roster::{Roster, Student};
use super::store::Store;
use crate::report::{exercise, style};
use crate::support::files;
use crate::support::text::{clip, printable};
use crate::workbook::verdict::Verdict;

/// One student's line of the gradebook.
#[derive(Serialize)]
pub struct Row<'a> {
    /// Their name.
    pub student: &'a str,
    /// Their points, unless the grader failed on one of their answers.
    pub total: Option<u32>,
    /// A cell for each exercise.
    pub exercises: Vec<Cell<'a>>,
    /// What was refused, chosen or not used, or why nothing was graded.
    pub note: String,
    /// Which attempt was graded.
    pub attempt: Option<&'a str>,
    /// The path of their report, from the output folder.
    pub report: String,
}

/// One student's result on one exercise.
#[derive(Serialize)]
pub struct Cell<'a> {
    /// The exercise.
    pub name: &'a str,
    /// The verdict, unless the grader failed.
    pub verdict: Option<Verdict>,
    /// The points, unless the grader failed.
    pub points: Option<u32>,
    /// What the exercise is worth.
    pub max_points: u32,
    /// The known mistake that the answer makes.
    pub mistake: Option<String>,
    /// The key of the stored grade, if the exercise was started.
    #[serde(skip)]
    pub key: Option<&'a str>,
}

/// Writes the reports and both gradebooks, and returns the rows. `reveal` lets a report show a hidden case.
pub fn write<'a>(roster: &'a Roster, store: &Store, reveal: bool) -> Result<Vec<Row<'a>>> {
    let (mut rows, mut reports, mut folded) = (Vec::new(), BTreeSet::new(), BTreeSet::new());
    for student in &roster.students {
        let (mut row, details) = row(roster, student, store, reveal)?;
        // Some file systems do not tell capitals from small letters.
        let mut names = (1..).map(|number| report_name(&student.name, number));
        row.report = names.find(|name| folded.insert(name.to_lowercase())).unwrap_or_default();
        files::write(&store.root.join(&row.report), report(roster, student, &row, &details))?;
        reports.insert(row.report.clone());
        rows.push(row);
    }
    store.keep_reports(&reports)?;
    files::write(&store.root.join("grades.csv"), csv(roster, &rows)?)?;

    #[derive(Serialize)]
    struct Book<'a> {
        version: u32,
        seed: u64,
        students: &'a [Row<'a>],
    }
    let book = Book { version: 1, seed: roster.setup.seed, students: &rows };
    files::write(&store.root.join("grades.json"), serde_json::to_string_pretty(&book)? + "\n")?;
    Ok(rows)
}

/// The row of `student`, and what their report says of each answer that did not pass.
fn row<'a>(
    roster: &'a Roster,
    student: &'a Student,
    store: &Store,
    reveal: bool,
) -> Result<(Row<'a>, Vec<String>)> {
    let (mut cells, mut details, mut notes) = (Vec::new(), Vec::new(), student.notes.clone());
    for column in &roster.setup.columns {
        let key = student.answers.get(&column.name).map(String::as_str);
        let mut cell = Cell {
            name: &column.name,
            verdict: Some(Verdict::NotStarted),
            points: Some(0),
            max_points: column.max_points,
            mistake: None,
            key,
        };
        if key.is_some_and(|key| roster.faults.contains_key(key)) {
            (cell.verdict, cell.points) = (None, None);
            notes.push(format!("{} is not graded, through a fault of the grader", column.name));
        } else if let Some(key) = key {
            let grade = store.grade(key)?;
            details.extend(grade.failed().then(|| exercise::for_student(&grade, reveal)));
            (cell.verdict, cell.points, cell.mistake) = (
                Some(grade.verdict),
                Some(grade.points),
                grade.mistake.map(|mistake| mistake.name),
            );
        }
        cells.push(cell);
    }
    let total = cells.iter().map(|cell| cell.points).sum();
    let row = Row {
        student: &student.name,
        total,
        exercises: cells,
        note: notes.join("; "),
        attempt: student.attempt.as_deref(),
        report: String::new(),
    };
    Ok((row, details))
}

fn report_name(student: &str, number: usize) -> String {
    let safe = |c: char| if c.is_alphanumeric() || c == '-' { c } else { '_' };
    let name: String = student.chars().take(50).map(safe).collect();
    format!("reports/{name}{}.txt", if number > 1 { format!("-{number}") } else { String::new() })
}

/// `text` on one line, with nothing in it that a terminal would obey.
pub fn one_line(text: &str) -> String {
    printable(text).replace('\n', "\\n")
}

fn report(roster: &Roster, student: &Student, row: &Row, details: &[String]) -> String {
    let points = |points: Option<u32>, most: u32| {
        points.map_or("not graded".to_string(), |points| format!("{points} of {most} points"))
    };
    let most = roster.setup.columns.iter().map(|column| column.max_points).sum();
    let mut text =
        format!("{}\n{}: {}\n", roster.setup.title, one_line(row.student), points(row.total, most));
    text.extend(row.attempt.map(|attempt| style::paragraph("Graded: ", &one_line(attempt))));
    text.extend((!row.note.is_empty()).then(|| style::paragraph("Note: ", &one_line(&row.note))));
    text.push('\n');
    let width = row.exercises.iter().map(|cell| cell.name.len()).max().unwrap_or(0);
    for cell in &row.exercises {
        let verdict = cell.verdict.map(|verdict| verdict.to_string()).unwrap_or_default();
        text += &format!(
            "  {:width$}  {verdict:16}  {}\n",
            cell.name,
            points(cell.points, cell.max_points)
        );
    }
    if !student.other_exercises.is_empty() {
        text.push('\n');
        text +=
            &style::paragraph("Not part of this grading: ", &student.other_exercises.join(", "));
    }
    if !student.unused.is_empty() {
        text += "\nFiles that were not used:\n";
        text.extend(student.unused.iter().map(|path| format!("  {}\n", one_line(path))));
    }
    details.iter().fold(text, |text, detail| format!("{text}\n{detail}"))
}

fn csv(roster: &Roster, rows: &[Row]) -> Result<Vec<u8>> {
    // The byte-order mark is what makes a spreadsheet read accents as UTF-8.
    let mut out = csv::Writer::from_writer("\u{FEFF}".as_bytes().to_vec());
    let exercises = roster.setup.columns.iter().map(|column| &*column.name);
    out.write_record(["student", "total"].into_iter().chain(exercises).chain(["note"]))?;
    for row in rows {
        let numbers = [row.total].into_iter().chain(row.exercises.iter().map(|cell| cell.points));
        let numbers =
            numbers.map(|points| points.map(|points| points.to_string()).unwrap_or_default());
        out.write_record(
            [inert(row.student)].into_iter().chain(numbers).chain([inert(&clip(&row.note, 2000))]),
        )?;
    }
    Ok(out.into_inner()?)
}

/// `text` as a cell that a spreadsheet will not take for a formula.
fn inert(text: &str) -> String {
    let text = one_line(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}
