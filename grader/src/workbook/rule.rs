//! A demand on how an answer is written, which its output cannot show.

use serde::Deserialize;

/// One `[[rule]]` of `exercise.toml` or `course.toml`.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    /// The function that is judged, with the helpers that it calls. Without it, the whole answer.
    #[serde(rename = "in")]
    pub function: Option<String>,
    /// Names that must all appear. `a|b` is satisfied by either.
    #[serde(default)]
    pub uses: Vec<String>,
    /// Names that must not appear.
    #[serde(default)]
    pub avoids: Vec<String>,
    /// The type whose methods are meant by `.name`. Without it, any type's.
    pub methods_of: Option<String>,
    /// The rule in words, for the stub and the report.
    pub says: String,
}

/// A name in a rule.
#[derive(Clone, Debug, PartialEq)]
pub enum Pattern {
    /// `many` or `Parser::new`: a path that ends so.
    Path(Vec<String>),
    /// `kit::probe::*`: a path that goes through these.
    Inside(Vec<String>),
    /// `.or`: a method.
    Method(String),
}

impl Pattern {
    /// The alternatives of `a|b`.
    pub fn list(names: &str) -> impl Iterator<Item = (&str, Pattern)> {
        let segments = |path: &str| path.split("::").map(str::to_string).collect();
        names.split('|').map(str::trim).map(move |name| {
            let pattern = match (name.strip_prefix('.'), name.strip_suffix("::*")) {
                (Some(method), _) => Pattern::Method(method.to_string()),
                (_, Some(start)) => Pattern::Inside(segments(start)),
                _ => Pattern::Path(segments(name)),
            };
            (name, pattern)
        })
    }

    /// The words that it is made of.
    pub fn segments(&self) -> &[String] {
        match self {
            Pattern::Path(segments) | Pattern::Inside(segments) => segments,
            Pattern::Method(name) => std::slice::from_ref(name),
        }
    }

    /// Whether it says which type or module the thing belongs to.
    pub fn names_owner(&self) -> bool {
        matches!(self, Pattern::Inside(_)) || self.segments().len() > 1
    }

    /// Whether it names `path`. A method must belong to `owner`, if there is one.
    pub fn fits(&self, path: &[String], owner: Option<&str>) -> bool {
        match (self, path) {
            (Pattern::Path(end), _) => path.ends_with(end),
            (Pattern::Inside(part), [start @ .., _]) => {
                start.windows(part.len()).any(|it| it == part)
            }
            (Pattern::Method(name), [.., of, last]) if name == last => {
                owner.map_or(of.starts_with(char::is_uppercase), |owner| owner == of)
            }
            _ => false,
        }
    }
}
