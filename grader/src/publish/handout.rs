//! The students' workbook: no solution, hidden case, known mistake or history.

use std::path::Path;

use anyhow::{Context, Result, bail};

use super::includes;
use super::parcel::Parcel;
use crate::build::plan::Planner;
use crate::build::toolchain;
use crate::support::files;
use crate::workbook::exercise::{BOOK, Exercise};
use crate::workbook::{Workbook, manifest, markers};

/// The settings and licences, which a handout gets if the workbook has them.
const AS_THEY_ARE: [&str; 6] = [
    ".gitattributes",
    ".rustfmt.toml",
    ".vscode/settings.json",
    "rust-analyzer.toml",
    "LICENSE-APACHE",
    "LICENSE-MIT",
];

/// Writes a handout of `exercises` into `folder`. Those of the parts `solved` come with their answers,
/// and `practice` holds the paths and texts of further files.
pub fn write(
    workbook: &Workbook,
    exercises: &[Exercise],
    solved: &[&str],
    practice: Vec<(String, String)>,
    folder: &Path,
) -> Result<()> {
    refuse_gaps(workbook, exercises)?;
    let mut parcel = Parcel::workbook(workbook, exercises, &["grader", "exercises/*/*/src/.."])?;
    for exercise in exercises.iter().filter(|exercise| solved.contains(&&*exercise.part)) {
        for (name, text) in exercise.solution()?.files {
            parcel.add(&exercise.public(&name), markers::without_markers(&text));
        }
    }
    for exercise in exercises {
        let manifest = files::read(&workbook.root, exercise.public("Cargo.toml"))?;
        parcel.add(&exercise.public(manifest::GIVEN), manifest);
    }
    practice.into_iter().for_each(|(name, text)| parcel.add(&name, text));
    for name in AS_THEY_ARE {
        if workbook.root.join(name).exists() {
            parcel.copy(name)?;
        }
    }
    parcel.add(".gitignore", "/target/\n/.grader/\n/book/book/\n/submission.zip\n");
    parcel.add(
        "README.md",
        include_str!("templates/README.md").replace("{{title}}", &workbook.course.title),
    );
    parcel.add(".github/workflows/examples.yml", include_str!("templates/examples.yml"));
    add_book(&mut parcel, workbook, exercises)?;
    parcel.write_folder(folder)?;
    toolchain::prune_lock(folder);
    Ok(())
}

/// Students build on their own earlier answers, so each prerequisite must be there too.
fn refuse_gaps(workbook: &Workbook, exercises: &[Exercise]) -> Result<()> {
    let planner = Planner::new(workbook);
    for exercise in exercises {
        if let Some(absent) = planner
            .prerequisites(exercise)?
            .into_iter()
            .find(|name| exercises.iter().all(|there| there.name != *name))
        {
            let part = workbook.exercise(absent)?.part;
            bail!(
                "`{}` builds on `{absent}`; add its part, {part}, to `--parts` or to `--solved`",
                exercise.name
            );
        }
    }
    Ok(())
}

fn add_book(parcel: &mut Parcel, workbook: &Workbook, exercises: &[Exercise]) -> Result<()> {
    let root = &workbook.root;
    let settings = files::read(root, "book/book.toml")?;
    let is_kept = |line: &&str| !line.starts_with("extra-watch-dirs") && !line.starts_with('#');
    parcel.add(
        "book/book.toml",
        settings.lines().filter(is_kept).map(|line| format!("{line}\n")).collect::<String>(),
    );
    if root.join("book/theme").is_dir() {
        parcel.copy_folder("book/theme")?;
    }
    for name in files::walk(&root.join(BOOK), &|_| true)? {
        let name = format!("{BOOK}/{name}");
        if name.ends_with(".md") {
            parcel.add(
                &name,
                page(workbook, &name, exercises).with_context(|| format!("cannot copy {name}"))?,
            );
        } else {
            parcel.copy(&name)?;
        }
    }
    Ok(())
}

fn page(workbook: &Workbook, name: &str, exercises: &[Exercise]) -> Result<String> {
    let text = files::read(&workbook.root, name)?;
    if text.lines().filter_map(includes::directive).any(|(file, _)| file.contains("/solutions/")) {
        let title = text.lines().next().unwrap_or_default();
        return Ok(format!(
            "{title}\n\nThis page is about the solutions, which a handout does not have.\n"
        ));
    }
    let folder = workbook.root.join(name).with_file_name("");
    let mut page = String::new();
    for line in text.lines() {
        let Some((file, part)) = includes::directive(line) else {
            page += &format!("{line}\n");
            continue;
        };
        let presented = workbook
            .course
            .entries()
            .find(|(part, name)| file.ends_with(&format!("exercises/{part}/{name}/README.md")));
        page += &match presented
            .filter(|(_, name)| exercises.iter().all(|exercise| exercise.name != *name))
        {
            Some((_, name)) => format!("> The exercise `{name}` is not in this handout.\n"),
            None => includes::expand(&folder, file, part)? + "\n",
        };
    }
    Ok(page)
}
