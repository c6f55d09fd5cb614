//! Tells from a path which exercise a file answers, wherever a student has put it.

use std::collections::HashMap;

use anyhow::Result;

use crate::workbook::Workbook;
use crate::workbook::course::loose;
use crate::workbook::sources::LIB;

/// Folders of the workbook whose files can have an exercise's name and are no student's answer.
const NOT_ANSWERS: [&str; 3] = ["book", "grader", "solutions"];

/// Where a source file belongs.
pub struct Home<'a> {
    /// The folder that holds the whole attempt, with a final `/` unless it is empty.
    pub attempt: &'a str,
    /// The exercise, if the path says. A bare `lib.rs` does not.
    pub exercise: Option<String>,
    /// The file's path in the exercise's crate.
    pub file: String,
    /// Whether it stands alone, outside a crate's folders.
    pub is_loose: bool,
}

/// The exercises of a course, as submissions are searched for them.
pub struct Layout {
    by_loose_name: HashMap<String, String>,
    parts: Vec<String>,
    /// [`NOT_ANSWERS`], and the given libraries.
    foreign: Vec<String>,
    /// Each exercise's stub.
    pub stubs: HashMap<String, String>,
}

impl Layout {
    /// The layout of `workbook`.
    pub fn new(workbook: &Workbook) -> Result<Self> {
        let stubs = workbook
            .exercises(&[])?
            .into_iter()
            .map(|exercise| Ok((exercise.name.clone(), exercise.stub()?.lib().to_string())));
        Ok(Layout {
            by_loose_name: workbook
                .course
                .entries()
                .map(|(_, name)| (loose(name), name.to_string()))
                .collect(),
            parts: workbook.course.parts.iter().map(|part| part.name.to_string()).collect(),
            foreign: [NOT_ANSWERS.map(String::from).to_vec(), workbook.given_libraries()].concat(),
            stubs: stubs.collect::<Result<_>>()?,
        })
    }

    /// Where the file at `path` belongs, if it may be part of an answer.
    pub fn home<'a>(&self, path: &'a str) -> Option<Home<'a>> {
        let stem = path
            .strip_suffix(".rs")
            .filter(|_| path.split(['/', '\\']).all(|piece| piece != ".."))?;
        let pieces: Vec<&str> = stem.split('/').collect();
        let (name, folders) = pieces.split_last()?;
        let prefix = |count: usize| {
            &path[..folders[..count].iter().map(|folder| folder.len() + 1).sum::<usize>()]
        };
        let exercise = |name: &str| self.by_loose_name.get(&loose(name)).cloned();
        let in_crate = |at: &usize| {
            exercise(folders[*at]).is_some()
                && (folders.get(at + 1) == Some(&"src") || pieces[at + 1..] == ["lib"])
        };

        let Some(at) = (0..folders.len()).find(in_crate) else {
            let name = without_copy_number(name);
            let is_foreign = self.foreign.iter().any(|name| folders.contains(&&**name));
            let is_answer = !is_foreign && (exercise(name).is_some() || name == "lib");
            return is_answer.then(|| Home {
                attempt: prefix(folders.len()),
                exercise: exercise(name),
                file: LIB.into(),
                is_loose: true,
            });
        };
        let has_part = at > 0 && self.parts.iter().any(|part| part == folders[at - 1]);
        let top = at - usize::from(has_part);
        let top = match folders[..top].last() {
            // A whole clone has the solutions in it.
            Some(&"solutions") if has_part => return None,
            Some(&"exercises") => top - 1,
            _ => top,
        };
        let file = if at + 1 == folders.len() {
            LIB.to_string()
        } else {
            path[prefix(at + 1).len()..].to_string()
        };
        Some(Home { attempt: prefix(top), exercise: exercise(folders[at]), file, is_loose: false })
    }

    /// The one exercise whose stub starts as `text` does.
    pub fn recognise(&self, text: &str) -> Option<String> {
        let mut alike =
            self.stubs.iter().filter(|(_, stub)| stub.lines().take(3).eq(text.lines().take(3)));
        alike.next().filter(|_| alike.next().is_none()).map(|(name, _)| name.clone())
    }
}

/// `many1` for `many1-2` and for `many1 (2)`, which are what a second upload or download is called.
fn without_copy_number(name: &str) -> &str {
    let numbered =
        name.strip_suffix(')').and_then(|name| name.rsplit_once('(')).or(name.rsplit_once('-'));
    numbered.filter(|(_, number)| number.parse::<u32>().is_ok()).map_or(name, |(name, _)| name)
}
