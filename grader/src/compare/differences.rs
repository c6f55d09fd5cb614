//! Tells whether a failing case shows a kind of difference that the course has words for.

use std::collections::BTreeSet;

use crate::run::protocol::{Note, Outcome};
use crate::workbook::difference::{Difference, Lines, Regexp, Shape};

/// Whether `outcome` differs from `expected` in the way of `difference`. `note` explains a stack overflow.
pub fn shows(
    difference: &Difference,
    expected: &[String],
    outcome: &Outcome,
    note: Option<&Note>,
) -> bool {
    let actual = match (outcome.trouble(), &difference.trouble) {
        (Some((verdict, what)), Some(wanted)) => {
            let kind = note.map_or("", |note| &note.kind);
            return wanted.is_in(&format!("{verdict} {kind}: {what}"));
        }
        (None, None) => outcome.lines().unwrap_or_default(),
        _ => return false,
    };
    match difference.lines {
        _ if actual == expected => false,
        Some(Lines::Reordered) => sorted(expected.iter()) == sorted(actual.iter()),
        Some(Lines::Repeated) => {
            actual.len() > expected.len()
                && BTreeSet::from_iter(expected) == BTreeSet::from_iter(actual)
        }
        Some(Lines::FirstOnly) => actual.len() == 1 && expected.starts_with(actual),
        // A pattern for the line that came, and nothing more, needs no line to set it beside.
        None if difference.regexps().count() == 1 && difference.yours.is_some() => {
            actual.iter().any(|line| !expected.contains(line) && is_in(&difference.yours, line))
        }
        None => {
            let mut differing =
                expected.iter().zip(actual).filter(|(wanted, given)| wanted != given);
            expected.len() == actual.len()
                && sorted(expected.iter()) != sorted(actual.iter())
                && differing.all(|(wanted, given)| line_shows(difference, wanted, given))
        }
    }
}

fn line_shows(difference: &Difference, wanted: &str, given: &str) -> bool {
    let has_shape = |shape: Shape| match shape {
        Shape::Longer => given.len() > wanted.len(),
        Shape::Shorter => given.len() < wanted.len(),
        Shape::Rearranged => sorted(given.chars()) == sorted(wanted.chars()),
    };
    let is_all = |part: &Regexp| part.removed_from(wanted) == part.removed_from(given);
    difference.yours_is.is_none_or(has_shape)
        && is_in(&difference.expected, wanted)
        && is_in(&difference.yours, given)
        && difference.apart_from.as_ref().is_none_or(is_all)
}

fn is_in(pattern: &Option<Regexp>, line: &str) -> bool {
    pattern.as_ref().is_none_or(|pattern| pattern.is_in(line))
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.sort();
    items
}
