//! The commands that grade: a bare `grader`, `check` and `list`.

use anyhow::Result;

use super::output::print;
use super::progress::Progress;
use super::{Status, present_exercises, subject};
use crate::cases::DEFAULT_SEED;
use crate::cli::{Check, Format, ReportFormat};
use crate::grade::{Grade, Grader, Subject};
use crate::report::{gradescope, json, junit, overview, style};
use crate::support::parallel;
use crate::workbook::Workbook;
use crate::workbook::exercise::Exercise;
use crate::workbook::verdict::Verdict;

/// The grade of every exercise of the course.
pub(super) fn all_grades(workbook: &Workbook) -> Result<Vec<Grade>> {
    graded(workbook, &present_exercises(workbook)?, Subject::Answer, DEFAULT_SEED)
}

/// Grades `exercises` side by side.
pub(super) fn graded(
    workbook: &Workbook,
    exercises: &[Exercise],
    subject: Subject,
    seed: u64,
) -> Result<Vec<Grade>> {
    let (grader, progress) =
        (Grader::new(workbook, seed)?, Progress::start("Checking", exercises.len()));
    parallel::map(exercises, |exercise| progress.done(grader.grade(exercise, subject)))
        .into_iter()
        .collect()
}

pub(super) fn status(workbook: &Workbook) -> Result<Status> {
    let grades = all_grades(workbook)?;
    print(&overview::status(&workbook.course, &grades))?;
    Ok(Status::fine_if(!grades.iter().any(Grade::failed)))
}

pub(super) fn list(workbook: &Workbook, format: Format) -> Result<Status> {
    let grades = all_grades(workbook)?;
    print(&match format {
        Format::Text => overview::list(&workbook.course, &grades),
        Format::Json => json::grades(&grades)?,
    })?;
    Ok(Status::Fine)
}

pub(super) fn check(workbook: &Workbook, arguments: &Check) -> Result<Status> {
    let subject = subject(workbook, arguments.solutions, arguments.mine)?;
    let exercises = match arguments.names.is_empty() && subject != Subject::Solution {
        true => present_exercises(workbook)?,
        false => workbook.exercises(&arguments.names)?,
    };
    let mut grades = graded(workbook, &exercises, subject, arguments.seed)?;
    if arguments.names.is_empty() && !arguments.all {
        grades.retain(|grade| grade.verdict != Verdict::NotStarted);
    }
    print(&match arguments.format {
        ReportFormat::Text if grades.is_empty() => {
            format!("No exercise is started. `{}` says where to begin.\n", style::command(""))
        }
        ReportFormat::Text => overview::check(&grades),
        ReportFormat::Json => json::grades(&grades)?,
        ReportFormat::Junit => junit::grades(&grades),
        ReportFormat::Gradescope => gradescope::grades(&grades, "")?,
    })?;
    Ok(Status::fine_if(grades.iter().all(Grade::passed)))
}
