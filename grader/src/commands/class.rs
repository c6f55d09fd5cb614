//! `grader class` and `merge`: grading other people's work.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use super::output::{note, print};
use super::progress::Progress;
use super::{Status, selected_entries};
use crate::class::gradebook::{self, one_line};
use crate::class::intake::Intake;
use crate::class::marking::{Marker, Pending};
use crate::class::page;
use crate::class::roster::{self, Column, Roster, Setup, Shard};
use crate::class::store::Store;
use crate::cli::Class;
use crate::grade::Grader;
use crate::support::digest::digest;
use crate::support::sandbox::Sandbox;
use crate::support::text::{counted, printable};
use crate::workbook::Workbook;

/// The most students whose notes are also printed.
const NOTES_SHOWN: usize = 10;

pub(super) fn class(workbook: &Workbook, arguments: &Class) -> Result<Status> {
    workbook.need_solutions("`class`")?;
    let sandbox = match arguments.no_sandbox {
        true => Sandbox::default(),
        false => Sandbox::strict().context("students' code cannot be confined here. `--no-sandbox` runs it with all your own rights")?,
    };
    let entries = selected_entries(workbook, &arguments.selection)?;
    let mut intake = Intake::class(workbook, &arguments.submissions)?;
    intake.remarks.iter().for_each(|remark| note(&format!("{}\n", one_line(remark))));
    let names = intake.names();
    if names.is_empty() {
        bail!("{} holds no submission", arguments.submissions.display());
    }
    let (store, grader) = (Store::create(&arguments.out)?, Grader::new(workbook, arguments.seed)?);
    for secret in [&workbook.root, &workbook.cache(), &arguments.submissions, &store.root] {
        sandbox.check_hidden(secret, &grader.builder.toolchain.sysroot)?;
    }
    let mut marker = Marker::new(grader, sandbox);
    // Why each exercise that cannot be read is not graded. Its name is the key of all its cells.
    let mut unreadable = BTreeMap::new();
    let column = |(part, name): (&str, &str)| {
        marker.add(part, name).unwrap_or_else(|fault| {
            note(&printable(&format!("`{name}` is not graded: {fault:#}\n")));
            unreadable.insert(name.to_string(), format!("{fault:#}"));
            Column { name: name.into(), max_points: 0, content: String::new() }
        })
    };
    let columns = entries.into_iter().map(column).collect();
    let setup = Setup {
        title: workbook.course.title.clone(),
        seed: arguments.seed,
        class: digest(&names),
        columns,
    };

    let shard = arguments.shard.unwrap_or(Shard::WHOLE);
    let names: Vec<String> = names.into_iter().skip(shard.index - 1).step_by(shard.count).collect();
    let (mut pending, reading) = (Pending::new(), Progress::start("Reading", names.len()));
    let enrol = |name: String| {
        let mut work = intake.work(&name);
        work.answers.retain(|exercise, _| !unreadable.contains_key(exercise));
        reading.done(marker.enrol(name, work, &store, &mut pending))
    };
    let mut students = names.into_iter().map(enrol).collect::<Result<Vec<_>>>()?;
    drop(reading);

    let grading = Progress::start("Grading", pending.len());
    if let Some((first, _)) = pending.first() {
        marker.rehearse(&marker.papers[*first])?;
    }
    let mut faults = marker.mark_all(&pending, &store, || grading.done(()));
    drop(grading);

    let answers = students.iter().map(|student| student.answers.len()).sum();
    let others = match pending.len() < answers {
        true => ", and the others equal to one that is graded already",
        false => "",
    };
    print(&format!(
        "{}, {}: {} graded now{others}.\n",
        counted(students.len(), "student"),
        counted(answers, "answer"),
        pending.len()
    ))?;
    for student in &mut students {
        student.answers.extend(unreadable.keys().map(|name| (name.clone(), name.clone())));
    }
    faults.extend(unreadable);
    publish(
        &Roster { version: roster::VERSION, setup, shard, students, faults },
        &store,
        arguments.reveal,
    )
}

pub(super) fn merge(shards: &[PathBuf], out: &std::path::Path, reveal: bool) -> Result<Status> {
    let mut rosters = Vec::new();
    for folder in shards {
        rosters.push((folder.display().to_string(), Store::open(folder)?.1));
    }
    let whole = Roster::merge(rosters)?;
    if shards.iter().any(|folder| folder.canonicalize().ok() == out.canonicalize().ok()) {
        bail!("`--out` must not be one of the shards");
    }
    let store = Store::create(out)?;
    for folder in shards {
        let (shard, roster) = Store::open(folder)?;
        let keys = roster.students.iter().flat_map(|student| student.answers.values());
        keys.filter(|key| !roster.faults.contains_key(*key))
            .try_for_each(|key| store.slot(key).write(&shard.grade(key)?))?;
    }
    print(&format!(
        "{}, from {}.\n",
        counted(whole.students.len(), "student"),
        counted(shards.len(), "shard")
    ))?;
    publish(&whole, &store, reveal)
}

fn publish(roster: &Roster, store: &Store, reveal: bool) -> Result<Status> {
    let rows = gradebook::write(roster, store, reveal)?;
    page::write(roster, &rows, store)?;
    store.finish(roster)?;
    let noted: Vec<_> = rows.iter().filter(|row| !row.note.is_empty()).collect();
    let mut text: String = noted
        .iter()
        .take(NOTES_SHOWN)
        .map(|row| format!("  {}\n", one_line(&format!("{}: {}", row.student, row.note))))
        .collect();
    text.extend(
        (noted.len() > NOTES_SHOWN)
            .then(|| format!("  and {} more with a note\n", noted.len() - NOTES_SHOWN)),
    );
    for (name, what) in [
        ("grades.csv", "the gradebook, also as grades.json"),
        ("index.html", "your overview"),
        ("reports/", "a report for each student"),
    ] {
        text += &format!("Wrote {}: {what}\n", store.root.join(name).display());
    }
    print(&text)?;
    let empty_cells =
        rows.iter().flat_map(|row| &row.exercises).filter(|cell| cell.points.is_none()).count();
    match roster.faults.values().next() {
        Some(fault) => bail!(
            "the grader failed on {}, whose cells are left empty. The first fault:\n{}",
            counted(empty_cells, "answer"),
            printable(fault)
        ),
        None => Ok(Status::Fine),
    }
}
