//! Finds the kind of a compile error in the course's table.

use std::sync::LazyLock;

use regex_lite::Regex;

use crate::build::diagnostics::Message;
use crate::build::plan::Unit;
use crate::support::text::clip;
use crate::workbook::exercise::BOOK;
use crate::workbook::help::{ErrorKind, HelpTable};

/// The first kind in `table` that `error`, which is in `answer`, is of; and its words on that error.
pub fn look_up<'t>(
    table: &'t HelpTable,
    answer: &Unit,
    error: &Message,
) -> Option<(&'t ErrorKind, String)> {
    let kinds = table.kinds.iter().filter(|kind| applies_to(kind, answer));
    kinds.into_iter().find_map(|kind| Some((kind, words(kind, error)?)))
}

/// Whether `answer` depends on the crate that `kind` is about, if it is about one.
pub fn applies_to(kind: &ErrorKind, answer: &Unit) -> bool {
    let is_linked = |wanted: &String| {
        answer.dependencies.iter().any(|(name, _)| *name == wanted.replace('-', "_"))
    };
    kind.dependency.as_ref().is_none_or(is_linked)
}

fn words(kind: &ErrorKind, error: &Message) -> Option<String> {
    if !kind.codes.is_empty() && !kind.codes.contains(error.code.as_ref()?) {
        return None;
    }
    let message = without_paths(&error.headline);
    let conditions =
        [(&kind.message, &message), (&kind.labels, &error.labels), (&kind.source, &error.source)];
    let mut says = kind.says.split_whitespace().collect::<Vec<_>>().join(" ");
    for (regexp, text) in conditions {
        let Some(regexp) = regexp else { continue };
        let regex = regexp.compiled().ok()?;
        let found = regex.captures(text)?;
        for name in regex.capture_names().flatten() {
            if let Some(group) = found.name(name) {
                says =
                    says.replace(&format!("{{{name}}}"), &clip(&without_paths(group.as_str()), 70));
            }
        }
    }
    if kind.unless.as_ref().is_some_and(|it| conditions.iter().any(|(_, text)| it.is_in(text))) {
        return None;
    }
    says.extend(kind.read.as_ref().map(|section| format!(" See {BOOK}/{section}")));
    Some(says)
}

/// The compiler writes a type with its modules or without, by what else is in scope, and a closure
/// with its place. Neither helps a reader.
fn without_paths(text: &str) -> String {
    static NOISE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"\b(?:[a-z_][a-z0-9_]*::)+([A-Z])|(\{closure)@[^}]*")
            .expect("it is well formed")
    });
    NOISE.replace_all(text, "$1$2").into_owned()
}
