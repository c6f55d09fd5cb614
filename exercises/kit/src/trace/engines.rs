//! How each engine reports to a trace, kept apart so that the engines read without it.

use std::any::Any;
use std::iter;
use std::rc::Rc;

use super::{Visit, What, is_on, place, short_name, test};
use crate::parsec::State;
use crate::{Value, list, maybe, parsec};

/// Notes a test of each symbol that was read from `input`; or, if there is no `rest`, of the one that was refused.
fn tests<S: Value>(input: &[S], rest: Option<&[S]>) {
    let read = rest.map_or(1, |rest| input.len() - rest.len());
    for at in 0..read {
        test(place(&input[at..]), input.get(at).map(|symbol| symbol as &dyn Any), rest.is_some());
    }
}

/// One run of a [`list`] rule, which is asked for its successes one at a time.
pub(crate) struct Search<'a, S, T> {
    visit: Visit,
    successes: list::Successes<'a, S, T>,
    asked: bool,
}

impl<'a, S: Value, T: Value> Search<'a, S, T> {
    pub(crate) fn start(name: &Rc<str>, rule: &list::Parser<S, T>, input: &'a [S]) -> Self {
        let visit = Visit::enter(name, place(input));
        let successes = rule.parse(input);
        visit.pause();
        Search { visit, successes, asked: false }
    }

    pub(crate) fn next(&mut self) -> Option<(T, &'a [S])> {
        self.visit.resume(self.asked);
        let failure = if self.asked { What::RunOut } else { What::Fail };
        self.asked = true;
        let Some((value, rest)) = self.successes.next() else {
            self.visit.leave(None, failure);
            return None;
        };
        self.visit.leave(Some(place(rest)), failure);
        Some((value, rest))
    }
}

impl<S: Value, T: Value> list::Parser<S, T> {
    /// The same parser, which a [trace](crate::trace) shows as the rule `name`.
    pub fn named(self, name: &str) -> Self {
        if !is_on() {
            return self;
        }
        let name = short_name(name);
        Self::new(move |input| {
            let mut search = Search::start(&name, &self, input);
            Box::new(iter::from_fn(move || search.next()))
        })
    }

    /// The same parser, of at most one success, which a trace shows as testing the symbols that it reads.
    pub(crate) fn traced(self) -> Self {
        if !is_on() {
            return self;
        }
        Self::new(move |input| {
            let success = self.parse(input).next();
            tests(input, success.as_ref().map(|(_, rest)| *rest));
            Box::new(success.into_iter())
        })
    }
}

impl<S: Value, T: Value> maybe::Parser<S, T> {
    /// The same parser, which a [trace](crate::trace) shows as the rule `name`.
    pub fn named(self, name: &str) -> Self {
        if !is_on() {
            return self;
        }
        let name = short_name(name);
        Self::new(move |input| {
            let visit = Visit::enter(&name, place(input));
            let outcome = self.parse(input);
            visit.leave(outcome.as_ref().map(|(_, rest)| place(rest)), What::Fail);
            outcome
        })
    }

    pub(crate) fn traced(self) -> Self {
        if !is_on() {
            return self;
        }
        Self::new(move |input| {
            let outcome = self.parse(input);
            tests(input, outcome.as_ref().map(|(_, rest)| *rest));
            outcome
        })
    }
}

impl<S: Value, T: Value, U: Value> parsec::Parser<S, T, U> {
    /// The same parser, which a [trace](crate::trace) shows as the rule `name`. Errors do not change.
    pub fn named(self, name: &str) -> Self {
        if !is_on() {
            return self;
        }
        let name = short_name(name);
        Self::new(move |state| {
            let visit = Visit::enter(&name, place(state.rest));
            let reply = self.reply(state);
            let failure = if reply.consumed { What::Commit } else { What::Fail };
            visit.leave(reply.success.as_ref().map(|(_, state)| place(state.rest)), failure);
            reply
        })
    }

    pub(crate) fn traced(self) -> Self {
        if !is_on() {
            return self;
        }
        Self::new(move |state: State<S, U>| {
            let input = state.rest;
            let reply = self.reply(state);
            match &reply.success {
                Some((_, state)) => tests(input, Some(state.rest)),
                None => {
                    let refused =
                        &input[input.len() - reply.complaint.found().unwrap_or(input.len())..];
                    tests(input, Some(refused));
                    tests(refused, None);
                }
            }
            reply
        })
    }
}
