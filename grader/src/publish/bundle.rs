//! The zip that Gradescope makes an autograder from.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::Result;

use super::parcel::Parcel;
use crate::build::plan::Planner;
use crate::workbook::Workbook;
use crate::workbook::exercise::Exercise;

/// Writes an autograder for `graded` to the zip `path`. It will have `memory` megabytes.
pub fn write(
    workbook: &Workbook,
    graded: &[Exercise],
    seed: u64,
    memory: u32,
    path: &Path,
) -> Result<()> {
    let planner = Planner::new(workbook);
    let mut needed: BTreeSet<String> =
        graded.iter().map(|exercise| exercise.name.clone()).collect();
    let mut exercises = workbook.exercises(&[])?;
    for exercise in exercises.iter().rev() {
        if needed.contains(&exercise.name) {
            needed.extend(planner.prerequisites(exercise)?.into_iter().map(String::from));
        }
    }
    exercises.retain(|exercise| needed.contains(&exercise.name));

    let mut parcel = Parcel::workbook(workbook, &exercises, &["grader"])?;
    exercises.iter().try_for_each(|exercise| parcel.copy_folder(&exercise.solution_folder()))?;
    parcel.files = std::mem::take(&mut parcel.files)
        .into_iter()
        .map(|(name, bytes)| (format!("workbook/{name}"), bytes))
        .collect();
    let names = graded.iter().map(|exercise| &*exercise.name).collect::<Vec<_>>();
    let fill = |template: &str, separator: &str| {
        template
            .replace("{{names}}", &names.join(separator))
            .replace("{{seed}}", &seed.to_string())
            .replace("{{memory}}", &memory.to_string())
    };
    parcel.add("setup.sh", fill(include_str!("templates/setup.sh"), " "));
    parcel.add("run_autograder", fill(include_str!("templates/run_autograder"), ","));
    parcel.write_zip(path, "run_autograder")
}
