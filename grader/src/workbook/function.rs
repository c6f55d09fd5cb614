//! The pieces of an exercise that are graded each by itself.

use anyhow::Result;
use serde::Deserialize;
use toml::Spanned;

use super::toml_file::TomlFile;

/// One `[[function]]` of `exercise.toml`: a function that the learner writes, or a step of a large one.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Function {
    /// What reports call it.
    pub name: Spanned<String>,
    /// The function of the stub that it is a step of, if it is not one itself.
    pub step_of: Option<String>,
    /// The probes that test it, plainest first. The only function of an exercise need not list them.
    #[serde(default)]
    pub probes: Vec<String>,
    /// The stub's other functions that those probes run too.
    #[serde(default)]
    pub with: Vec<String>,
    /// Its share of the points, beside the others' weights.
    #[serde(default = "one")]
    pub weight: u8,
    /// The hints about it, gentlest first. They come before the exercise's.
    #[serde(default)]
    pub hints: Vec<String>,
}

fn one() -> u8 {
    1
}

impl Function {
    /// All of the exercise `name`, for one that lists no functions.
    pub fn whole(name: &str) -> Self {
        Function {
            name: Spanned::new(0..0, name.to_string()),
            step_of: None,
            probes: Vec::new(),
            with: Vec::new(),
            weight: 1,
            hints: Vec::new(),
        }
    }

    /// Whether it and `other` name each other in `with`, which says that they only work as a pair.
    pub fn is_paired_with(&self, other: &Function) -> bool {
        let names =
            |one: &Function, other: &Function| one.with.iter().any(|name| name == other.in_code());
        names(self, other) && names(other, self)
    }

    /// The name of the function in the code.
    pub fn in_code(&self) -> &str {
        self.step_of.as_deref().unwrap_or(self.name.get_ref())
    }
}

/// The index of the one of `functions` that `probe` tests.
pub fn tested_by(functions: &[Function], probe: &str) -> Option<usize> {
    match functions {
        [_] => Some(0),
        _ => functions.iter().position(|function| function.probes.iter().any(|own| own == probe)),
    }
}

/// Fails, pointing into `file`, unless `functions` have distinct names and share out the probes `known`.
pub fn check(functions: &[Function], known: &[&str], file: &TomlFile) -> Result<()> {
    for (index, function) in functions.iter().enumerate() {
        let fault = |message: String| Err(file.error(function.name.span(), message));
        if functions[..index].iter().any(|earlier| earlier.name == function.name) {
            return fault(format!("`{}` is listed twice", function.name));
        } else if function.weight == 0 {
            return fault("a weight is at least 1".into());
        }
        for probe in &function.probes {
            if !known.contains(&&**probe) {
                return fault(format!(
                    "probes.rs has no probe `{probe}`; it has {}",
                    known.join(", ")
                ));
            } else if tested_by(functions, probe) != Some(index) {
                return fault(format!("the probe `{probe}` tests an earlier function already"));
            }
        }
    }
    let left: Vec<&str> =
        known.iter().copied().filter(|probe| tested_by(functions, probe).is_none()).collect();
    if left.is_empty() {
        return Ok(());
    }
    let message = format!(
        "every probe must be among the `probes` of a `[[function]]`; add {}",
        left.join(", ")
    );
    Err(file.error(functions[0].name.span(), message))
}
