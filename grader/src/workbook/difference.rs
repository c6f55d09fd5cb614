//! The kinds of difference between two results that a course has words for.

use std::sync::OnceLock;

use regex_lite::Regex;
use serde::{Deserialize, Deserializer, de};

/// One `[[difference]]` of `course.toml`. A failing case shows it if all its conditions hold.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Difference {
    /// A few words that name it.
    pub name: String,
    /// For a case that gave no lines: found in the reason for that.
    pub trouble: Option<Regexp>,
    /// How the two lists of lines are related. Without it, they are compared line by line.
    pub lines: Option<Lines>,
    /// Found in each expected line that differs.
    pub expected: Option<Regexp>,
    /// Found in the line that came in its place.
    pub yours: Option<Regexp>,
    /// The two are equal once this is taken out of both.
    pub apart_from: Option<Regexp>,
    /// How the line that came stands to the expected one.
    pub yours_is: Option<Shape>,
    /// What is said of a case that shows it.
    pub says: Option<String>,
    /// The advice for a function whose failing cases all show it.
    pub advice: Option<String>,
}

/// How the lines that came stand to those expected.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Lines {
    /// The same, in another order.
    Reordered,
    /// The same, some of them too often.
    Repeated,
    /// Only the first of several.
    FirstOnly,
}

/// How one line stands to another.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    /// It has more characters.
    Longer,
    /// It has fewer.
    Shorter,
    /// It has the same, in another order.
    Rearranged,
}

/// A regular expression. Every command reads the course, so it is compiled only when it is used.
pub struct Regexp(String, OnceLock<Result<Regex, regex_lite::Error>>);

impl Regexp {
    /// The compiled form, or what is wrong with it.
    pub fn compiled(&self) -> anyhow::Result<&Regex> {
        let compiled = self.1.get_or_init(|| Regex::new(&self.0)).as_ref();
        compiled.map_err(|error| {
            anyhow::anyhow!(
                "{}: `{}` is not a regular expression: {error}",
                super::course::FILE,
                self.0
            )
        })
    }

    /// What is wrong with it, if anything.
    pub fn problem(&self) -> Option<String> {
        let error = self.1.get_or_init(|| Regex::new(&self.0)).as_ref().err()?;
        Some(format!("`{}` is not a regular expression: {error}", self.0))
    }

    /// Whether it is found in `text`. One that is malformed, which `verify` refuses, never is.
    pub fn is_in(&self, text: &str) -> bool {
        self.compiled().is_ok_and(|regex| regex.is_match(text))
    }

    /// `text` without its matches.
    pub fn removed_from(&self, text: &str) -> String {
        self.compiled().map_or(text.into(), |regex| regex.replace_all(text, "").into_owned())
    }
}

impl<'de> Deserialize<'de> for Regexp {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        match String::deserialize(input)? {
            text if text.is_empty() => {
                Err(de::Error::custom("a regular expression cannot be empty"))
            }
            text => Ok(Regexp(text, OnceLock::new())),
        }
    }
}

impl Difference {
    /// All its regular expressions.
    pub fn regexps(&self) -> impl Iterator<Item = &Regexp> {
        [&self.trouble, &self.expected, &self.yours, &self.apart_from].into_iter().flatten()
    }
}
