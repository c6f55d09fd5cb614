//! `grader handout` and `gradescope`.

use anyhow::Result;

use super::output::print;
use super::progress::Progress;
use super::{Status, selected};
use crate::author::behaviours;
use crate::cases::DEFAULT_SEED;
use crate::cli::{Gradescope, Handout};
use crate::grade::{Grader, practice};
use crate::publish::{bundle, handout};
use crate::support::parallel;
use crate::support::text::counted;
use crate::workbook::exercise::Exercise;
use crate::workbook::{Workbook, names};

pub(super) fn handout(workbook: &Workbook, arguments: &Handout) -> Result<Status> {
    workbook.need_solutions("`handout`")?;
    let (parts, solved) = (
        names::parts(&workbook.course, &arguments.parts)?,
        names::parts(&workbook.course, &arguments.solved)?,
    );
    let mut exercises = workbook.exercises(&[])?;
    exercises.retain(|exercise| {
        parts.is_empty() || parts.contains(&&*exercise.part) || solved.contains(&&*exercise.part)
    });
    let set = exercises
        .iter()
        .filter(|exercise| arguments.practice && !solved.contains(&&*exercise.part));
    let practice = practice_files(workbook, &set.collect::<Vec<_>>())?;
    handout::write(
        workbook,
        &exercises,
        &solved,
        practice,
        &std::path::absolute(&arguments.folder)?,
    )?;
    let given = exercises.iter().filter(|exercise| solved.contains(&&*exercise.part)).count();
    print(&format!(
        "Wrote {}, with {} to do and {given} solved.\n",
        arguments.folder.display(),
        counted(exercises.len() - given, "exercise")
    ))?;
    Ok(Status::Fine)
}

/// The path and the text of the practice file of each of `exercises`.
fn practice_files(workbook: &Workbook, exercises: &[&Exercise]) -> Result<Vec<(String, String)>> {
    if exercises.is_empty() {
        return Ok(Vec::new());
    }
    let grader = Grader::new(workbook, DEFAULT_SEED)?;
    let progress = Progress::start("Recording", exercises.len());
    let file = |exercise: &&Exercise| {
        let recorded = progress.done(behaviours::practice(&grader, exercise))?;
        Ok((exercise.public(practice::FILE), serde_json::to_string(&recorded)? + "\n"))
    };
    parallel::map(exercises, file).into_iter().collect()
}

pub(super) fn gradescope(workbook: &Workbook, arguments: &Gradescope) -> Result<Status> {
    let Gradescope { file, selection, seed, machine } = arguments;
    workbook.need_solutions("`gradescope`")?;
    let exercises = selected(workbook, selection)?;
    bundle::write(workbook, &exercises, *seed, machine.memory, file)?;
    let points = exercises
        .iter()
        .map(|exercise| Ok(crate::workbook::hidden::Hidden::read(exercise)?.max_points()))
        .sum::<Result<u32>>()?;
    print(&format!(
        "Wrote {}, which grades {} for {points} points.\nIt holds the solutions: keep it from students.\n",
        file.display(),
        counted(exercises.len(), "exercise")
    ))?;
    Ok(Status::Fine)
}
