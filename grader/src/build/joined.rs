//! Makes one crate of an answer and its probes, to save a call of the compiler.
//!
//! The answer becomes a module of `probes.rs`, under its crate's name. That is only a short cut:
//! it is not taken where it could change what either of them means.

use std::sync::Arc;

use super::diagnostics::Diagnostics;
use super::plan::{PROBES, Plan, Role, Unit};

/// The empty module that the answer is put in, which leaves `super` nothing to find.
const SHELL: &str = "joined_answer";

/// The words whose meaning depends on where a crate begins and ends.
const BOUNDARY_WORDS: [&str; 3] = ["crate", "macro_export", "macro_use"];

/// The probes of `plan` with the answer inside them, unless either could tell the difference.
pub fn unit(plan: &Plan) -> Option<Arc<Unit>> {
    let Plan { answer, probes, .. } = plan;
    let mut linked = probes.dependencies.clone();
    linked.retain(|(_, unit)| unit.key != answer.key);
    let for_probes = only_for_probes(plan);

    let root = probes.sources.files.get(PROBES)?;
    let mut answer_lines = answer.sources.files.values().flat_map(|text| code_lines(text));
    if code_lines(root).any(|line| line.contains("#!") || mentions(line, &["macro_rules"]))
        || answer_lines.any(|line| reaches_out(line) || mentions(line, &for_probes))
    {
        return None;
    }
    // A public module is warned of as a library is.
    let root = format!(
        "{root}\n#[path = \"src\"] pub mod {SHELL} {{ #[path = \"lib.rs\"] pub mod r#{name}; }}\n\
         use {SHELL}::r#{name};\n",
        name = answer.name
    );
    let mut sources = answer.sources.clone();
    sources.files.insert(PROBES.to_string(), root);
    Some(Unit::new(&probes.name, Role::Probes, sources, linked))
}

/// Whether the errors in the joined crate are those that the answer would get on its own: each is
/// in one of its files, and none points to the probes, or suggests something of theirs.
pub fn blames_only_the_answer(plan: &Plan, said: &Diagnostics) -> bool {
    let own_files = format!("{}/src/", plan.answer.sources.folder);
    let mut telltales = only_for_probes(plan);
    telltales.extend([SHELL, "crate", "super", "probes", &plan.probes.name]);
    said.errors.iter().all(|error| {
        error.place.as_ref().is_some_and(|place| place.starts_with(&own_files))
            && !mentions(&error.rendered, &telltales)
    })
}

fn only_for_probes(plan: &Plan) -> Vec<&str> {
    let is_other = |name: &&str| {
        *name != plan.answer.name && plan.answer.dependencies.iter().all(|(own, _)| own != name)
    };
    plan.probes.dependencies.iter().map(|(name, _)| &**name).filter(is_other).collect()
}

/// Strings and most comments are left in, since a false alarm costs only the second call.
fn code_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.trim_start().starts_with("//"))
}

/// Whether `line` may mean one thing in a crate and another in a module.
fn reaches_out(line: &str) -> bool {
    let is_outermost = !line.starts_with(char::is_whitespace);
    line.contains("#!") && !line.trim_start().starts_with("#![allow(")
        || mentions(line, &["super"]) && (is_outermost || mentions(line, &["pub"]))
        || mentions(line, &BOUNDARY_WORDS)
}

fn mentions(line: &str, words: &[&str]) -> bool {
    line.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| words.contains(&word))
}
