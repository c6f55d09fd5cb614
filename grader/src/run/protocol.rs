//! The grader's side of the protocol with `kit::probe`: one record a line, with tabs between its fields.

use anyhow::{Result, bail};

use crate::cases::Case;
use crate::support::text::{clip, printable};
use crate::workbook::verdict::Verdict;

/// A probe, as its program describes it.
#[derive(Clone, Debug, PartialEq)]
pub struct ProbeInfo {
    /// What cases call it.
    pub id: String,
    /// What people are told that it runs.
    pub description: String,
}

/// What a program has seen of why a case fails.
#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    /// One word for the kind of thing that it saw.
    pub kind: String,
    /// The same for a learner.
    pub text: String,
}

/// How a case ended.
#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    /// The probe returned these lines.
    Lines(Vec<String>),
    /// It panicked.
    Panic {
        /// `FILE:LINE:COLUMN`.
        place: String,
        /// The panic's message.
        message: String,
    },
    /// It had to be stopped, or took its process down: the verdict, and words to follow "your code".
    Runaway(Verdict, String),
}

impl Outcome {
    /// The lines, if the probe returned.
    pub fn lines(&self) -> Option<&[String]> {
        match self {
            Outcome::Lines(lines) => Some(lines),
            _ => None,
        }
    }

    /// Whether it had to be stopped, or took its process down.
    pub fn is_runaway(&self) -> bool {
        matches!(self, Outcome::Runaway(..))
    }

    /// The verdict, and words to follow "your code", if the probe did not return.
    pub fn trouble(&self) -> Option<(Verdict, String)> {
        match self {
            Outcome::Lines(_) => None,
            Outcome::Panic { place, message } if message.starts_with("not yet implemented") => {
                Some((
                    Verdict::Unfinished,
                    format!("reached the `todo!()` at {}", printable(place)),
                ))
            }
            Outcome::Panic { place, message }
                if place.contains("library/") && !place.starts_with("exercises") =>
            {
                Some((
                    Verdict::Panicked,
                    printable(&format!(
                        "made a call to the standard library that panicked: {message}"
                    )),
                ))
            }
            Outcome::Panic { place, message } => {
                Some((Verdict::Panicked, printable(&format!("panicked at {place}: {message}"))))
            }
            Outcome::Runaway(verdict, what) => Some((*verdict, what.clone())),
        }
    }
}

/// The text of a cases file.
pub fn request(cases: &[Case]) -> String {
    let mut text = String::new();
    for case in cases {
        escape(&case.probe, &mut text);
        text.push('\t');
        escape(&case.input, &mut text);
        text.push('\n');
    }
    text
}

/// The contents of a results file.
#[derive(Debug, Default, PartialEq)]
pub struct Transcript {
    /// The probes that the program has.
    pub probes: Vec<ProbeInfo>,
    /// Each finished case, with the size of the prints when it ended.
    pub answers: Vec<(Outcome, u64)>,
    /// The steps of the search, if they were asked for.
    pub trace: Vec<String>,
    /// Its last word on the question, if it was asked one.
    pub note: Option<Note>,
}

impl Transcript {
    /// Reads `records` as far as they make sense: the process may have died in the middle of one.
    pub fn parse(records: &str) -> Result<Self> {
        let mut transcript = Transcript::default();
        let mut outcome = Outcome::Lines(Vec::new());
        let whole = &records[..records.rfind('\n').unwrap_or(0)];
        for (index, record) in whole.split('\n').enumerate() {
            let fields: Vec<&str> = record.splitn(3, '\t').collect();
            match (&fields[..], &mut outcome) {
                (["protocol", "1"], _) => {}
                (["protocol", other], _) if index == 0 => {
                    bail!("the kit speaks protocol {}, and this grader only 1", clip(other, 9))
                }
                (["probe", id, description], _) if transcript.answers.is_empty() => {
                    transcript.probes.push(ProbeInfo {
                        id: unescape(id),
                        description: clip(&unescape(description), 300),
                    });
                }
                (["line", text], Outcome::Lines(lines)) => lines.push(unescape(text)),
                (["panic", place, message], _) => {
                    outcome = Outcome::Panic {
                        // Windows writes paths with backslashes.
                        place: clip(&unescape(place).replace('\\', "/"), 200),
                        message: clip(&unescape(message), 500),
                    };
                }
                (["trace", step], _) => transcript.trace.push(clip(&unescape(step), 200)),
                (["note", kind, text], _) => {
                    let note =
                        Note { kind: clip(kind, 40), text: printable(&clip(&unescape(text), 400)) };
                    transcript.note = Some(note).filter(|note| !note.text.is_empty());
                }
                (["flood"], _) => {
                    outcome = Outcome::Runaway(
                        Verdict::TooMuchOutput,
                        "kept giving results, and was stopped".into(),
                    )
                }
                (["end", printed], _) => {
                    let Ok(printed) = printed.parse() else { break };
                    transcript.answers.push((
                        std::mem::replace(&mut outcome, Outcome::Lines(Vec::new())),
                        printed,
                    ));
                }
                _ => break,
            }
        }
        Ok(transcript)
    }
}

fn escape(field: &str, text: &mut String) {
    for symbol in field.chars() {
        match symbol {
            '\\' => text.push_str(r"\\"),
            '\n' => text.push_str(r"\n"),
            '\r' => text.push_str(r"\r"),
            '\t' => text.push_str(r"\t"),
            plain => text.push(plain),
        }
    }
}

fn unescape(field: &str) -> String {
    if !field.contains('\\') {
        return field.to_string();
    }
    let plain = |piece: &str| piece.replace(r"\n", "\n").replace(r"\r", "\r").replace(r"\t", "\t");
    field.split(r"\\").map(plain).collect::<Vec<_>>().join("\\")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_field_survives_escaping() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let field: String = (0..rng.usize(..7))
                .filter_map(|_| rng.choice(['\\', 'n', 't', '\n', '\r', '\t', 'é']))
                .collect();
            let mut escaped = String::new();
            escape(&field, &mut escaped);
            assert!(!escaped.contains(['\n', '\r', '\t']), "{escaped:?}");
            assert_eq!(unescape(&escaped), field);
        }
    }

    #[test]
    fn a_panic_on_windows_is_placed_as_elsewhere() {
        let transcript =
            Transcript::parse("panic\t/rustc/x\\\\library\\\\core.rs:1:1\toh\nend\t0\n").unwrap();
        assert!(transcript.answers[0].0.trouble().unwrap().1.contains("standard library"));
    }

    #[test]
    fn a_case_without_its_end_is_not_answered() {
        let transcript =
            Transcript::parse("protocol\t1\nline\ta\nend\t3\nline\tb\nend\t4").unwrap();
        assert_eq!(transcript.answers, [(Outcome::Lines(vec!["a".into()]), 3)]);
    }
}
