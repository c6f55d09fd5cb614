//! `grader submit`.

use std::path::Path;

use anyhow::Result;

use super::output::{note, print};
use super::progress::Progress;
use super::{Status, present_exercises};
use crate::cases::DEFAULT_SEED;
use crate::grade::{Grader, compile};
use crate::publish::submission;
use crate::report::style::{BAD, command, paint, paragraph};
use crate::support::parallel;
use crate::workbook::Workbook;
use crate::workbook::exercise::Exercise;

pub(super) fn run(workbook: &Workbook, out: Option<&Path>) -> Result<Status> {
    let path = out.map_or(workbook.root.join("submission.zip"), Path::to_path_buf);
    let mut exercises = present_exercises(workbook)?;
    let written = submission::write(workbook, &exercises, &path)?;
    let files: String = written.iter().map(|file| format!("  {file}\n")).collect();
    print(&format!("{files}These are in {}. Hand that in.\n", path.display()))?;

    // The zip comes first: a deadline will not wait for a compiler.
    exercises.retain(|exercise| written.contains(&exercise.answer_file()));
    match warnings(workbook, &exercises) {
        Ok(warnings) if warnings.is_empty() => {}
        Ok(warnings) => print(&format!(
            "\n{}\n{}Fix that, and run `{}` again.\n",
            paint(BAD.bold(), "But first:"),
            warnings.iter().map(|warning| paragraph("  - ", warning)).collect::<String>(),
            command("submit")
        ))?,
        Err(error) => note(&format!("It is not known whether they compile: {error:#}\n")),
    }
    Ok(Status::Fine)
}

/// What would go wrong in class with the answers to `exercises`, before any case is run.
fn warnings(workbook: &Workbook, exercises: &[Exercise]) -> Result<Vec<String>> {
    let grader = Grader::new(workbook, DEFAULT_SEED)?;
    let progress = Progress::start("Compiling", exercises.len());
    let compiled = parallel::map(exercises, |exercise| progress.done(grader.as_in_class(exercise)));
    let mut warnings = Vec::new();
    for (exercise, said) in exercises.iter().zip(compiled) {
        warnings.extend(compile::added_dependencies(exercise));
        if let Some(error) = said?.errors.first() {
            warnings.push(format!(
                "`{}` will not compile in class, and would earn nothing: {}. `{}` says more.",
                exercise.name,
                error.headline,
                command(&format!("check {}", exercise.name))
            ));
        }
    }
    Ok(warnings)
}
