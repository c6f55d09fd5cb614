//! Gives the `use` line for an unknown name that one of the answer's libraries has.

use syn::{Item, Visibility};

use crate::build::diagnostics::Message;
use crate::build::plan::Unit;
use crate::compare::{signatures, syntax};
use crate::workbook::rule::Rule;
use crate::workbook::sources::LIB;

/// The errors of a name that is not in scope, or not where a `use` looks for it.
const UNKNOWN_NAME: [&str; 7] = ["E0405", "E0412", "E0422", "E0425", "E0432", "E0433", "E0531"];

/// How to import the name that `error` is about, unless one of `rules` bars it from the whole of `answer`.
pub fn advice(error: &Message, answer: &Unit, stub: &str, rules: &[&Rule]) -> Option<String> {
    error.code.as_deref().filter(|code| UNKNOWN_NAME.contains(code))?;
    let name = error.headline.split('`').nth(1)?.rsplit("::").next()?;
    let paths = paths_to(name, answer, stub);
    let bars = |rule: &&&Rule| {
        let mut avoided = rule.avoids.iter().flat_map(|names| names.split('|')).map(str::trim);
        avoided
            .any(|end| paths.iter().any(|path| format!("::{path}").ends_with(&format!("::{end}"))))
    };
    let caution = match rules.iter().filter(bars).min_by_key(|rule| rule.function.is_some()) {
        Some(Rule { function: None, says, .. }) => {
            return Some(format!("`{name}` is not imported, because of a rule: {}", says.trim()));
        }
        Some(Rule { function: Some(function), .. }) => {
            format!(" A rule of the task keeps it out of `{function}`.")
        }
        None => String::new(),
    };
    if paths.is_empty() {
        return None;
    } else if !["in this scope", "undeclared"].iter().any(|sign| error.headline.contains(sign)) {
        let paths = paths.join("` or `");
        return Some(format!("There is no `{name}` at this path. Do you mean `{paths}`?{caution}"));
    }
    let which = if paths.len() == 1 {
        "the one below, put this line"
    } else {
        "one of those below, put its line"
    };
    let lines: String = paths.iter().map(|path| format!("\n    use {path};")).collect();
    Some(format!(
        "Nothing called `{name}` is in scope here.{caution} If you mean {which} at the top of your file:{lines}"
    ))
}

/// Where `name` is: at the top of a library, or in one of its modules that `stub` imports from.
/// Other modules may have namesakes that do not fit the exercise.
fn paths_to(name: &str, answer: &Unit, stub: &str) -> Vec<String> {
    let code: String = stub.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let mut paths = Vec::new();
    for (library, unit) in &answer.dependencies {
        for (file, text) in unit.sources.files.iter().filter(|(_, text)| text.contains(name)) {
            let module = file.trim_start_matches("src/").trim_end_matches(".rs");
            let module =
                format!("{library}::{}", module.trim_end_matches("/mod").replace('/', "::"));
            let module = if file == LIB { library.clone() } else { module };
            if (file == LIB || code.contains(&format!("{module}::"))) && exports(text, name) {
                paths.push(format!("{module}::{name}"));
            }
        }
    }
    paths
}

fn exports(source: &str, name: &str) -> bool {
    let is_trait = |item: &Item| matches!(item, Item::Trait(it) if it.ident == name && matches!(it.vis, Visibility::Public(_)));
    signatures::of(source).iter().any(|item| item.is_public && item.name == name)
        || syntax::inspect(source, |file| file.items.iter().any(is_trait)) == Ok(true)
}
