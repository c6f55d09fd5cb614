//! What the compiler said, cut down to what a learner can take in.

use serde::{Deserialize, Serialize};

use crate::support::text::{clip, counted, printable};

const KEPT: usize = 20;
const FIRST_ERROR_LINES: usize = 24;
const OTHERS_LISTED: usize = 3;

/// The messages of one call of the compiler.
#[derive(Default, Serialize, Deserialize)]
pub struct Diagnostics {
    /// Whether it rejected the code.
    pub failed: bool,
    /// Whether it was stopped, for taking too much, before it could say.
    #[serde(skip)]
    pub stopped: bool,
    /// The first few errors.
    pub errors: Vec<Message>,
    /// The first few warnings.
    pub warnings: Vec<Message>,
}

/// One error or warning.
#[derive(Serialize, Deserialize)]
pub struct Message {
    /// Its first line.
    pub headline: String,
    /// `FILE:LINE`, if it is about a place.
    pub place: Option<String>,
    /// All of it, as the compiler draws it.
    pub rendered: String,
}

#[derive(Deserialize)]
struct Raw {
    level: String,
    message: String,
    rendered: Option<String>,
    spans: Vec<RawSpan>,
}

#[derive(Deserialize)]
struct RawSpan {
    file_name: String,
    line_start: usize,
    is_primary: bool,
}

impl Diagnostics {
    /// Reads the compiler's JSON messages.
    pub fn parse(messages: &str, failed: bool) -> Self {
        let mut said = Diagnostics { failed, ..Diagnostics::default() };
        for raw in messages.lines().filter_map(|line| serde_json::from_str::<Raw>(line).ok()) {
            let list = match &*raw.level {
                "error" if !raw.message.starts_with("aborting due to") => &mut said.errors,
                "warning" if !raw.spans.is_empty() => &mut said.warnings,
                _ => continue,
            };
            let primary = raw.spans.iter().find(|span| span.is_primary);
            let place = primary.map(|span| format!("{}:{}", span.file_name, span.line_start));
            if list.len() < KEPT {
                let rendered = clip(&without_dead_ends(&raw.rendered.unwrap_or_default()), 8000);
                list.push(Message { headline: clip(&raw.message, 200), place, rendered });
            }
        }
        said
    }

    /// A rejection that the grader makes on behalf of a compiler that it has stopped.
    pub fn refusal(reason: String) -> Self {
        let error = Message { headline: reason.clone(), place: None, rendered: reason };
        Diagnostics { failed: true, stopped: true, errors: vec![error], warnings: Vec::new() }
    }

    /// Drops the warnings about `file`.
    pub fn forget_warnings_in(&mut self, file: &str) {
        self.warnings.retain(|said| !said.place.as_ref().is_some_and(|at| at.starts_with(file)));
    }

    /// An error that is the machine's fault and not the code's.
    pub fn machine_fault(&self) -> Option<&str> {
        let is_fault = |error: &&Message| {
            let says = |signs: &[&str]| signs.iter().any(|sign| error.rendered.contains(sign));
            // All that an answer can do to the linker is to declare a symbol that is not there, or is already.
            let is_linker_fault = error.headline.starts_with("linking with")
                && !says(&["undefined", "Undefined", "unresolved", "duplicate", "multiple def"]);
            is_linker_fault
                || error.headline.starts_with("extern location for")
                || error.place.is_none() && says(&["(os error", "No space left"])
        };
        self.errors.iter().find(is_fault).map(|error| &*error.headline)
    }

    /// Every error, or every warning if there is no error.
    pub fn in_full(&self) -> String {
        let messages = if self.errors.is_empty() { &self.warnings } else { &self.errors };
        messages.iter().map(|message| &*message.rendered).collect::<Vec<_>>().join("\n\n")
    }

    /// The first error as drawn, and a line for each of the next few. Later errors often follow from the first.
    pub fn in_brief(&self) -> String {
        let Some((first, others)) = self.errors.split_first() else { return String::new() };
        let mut lines: Vec<String> = first.rendered.lines().map(|line| clip(line, 240)).collect();
        if lines.len() > FIRST_ERROR_LINES {
            lines.truncate(FIRST_ERROR_LINES);
            lines.push("…".to_string());
        }
        if !others.is_empty() {
            let more = if self.errors.len() == KEPT {
                "Many more errors".into()
            } else {
                counted(others.len(), "more error")
            };
            lines.push(format!("\n{more}:"));
            for error in others.iter().take(OTHERS_LISTED) {
                lines.push(format!(
                    "  {}: {}",
                    error.place.as_deref().unwrap_or("error"),
                    clip(&error.headline, 80)
                ));
            }
        }
        printable(&lines.join("\n"))
    }
}

/// Leaves out the notes about a file in the grader's cache, and about a flag that a learner cannot give.
fn without_dead_ends(rendered: &str) -> String {
    let is_dead_end = |line: &str| {
        let note = line.trim_start().strip_prefix("= note: ").unwrap_or_default();
        note.starts_with("the full name for the type")
            || note.starts_with("consider using `--verbose`")
    };
    rendered.trim_end().lines().filter(|line| !is_dead_end(line)).collect::<Vec<_>>().join("\n")
}
