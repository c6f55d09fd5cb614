//! Has the combinators compiled here, once, for the types that most probes use.
//!
//! A generic function is compiled by whoever calls it, and so again with each of the learner's
//! edits. But an unoptimised crate takes a copy from the kit if there is one. Nothing calls this
//! module, and leaving a type out of it costs only time.

#![allow(unused_must_use, reason = "the parsers are made only so that they are compiled")]

use std::fmt::Debug;
use std::hint::black_box;

use super::fixture::bracket;
use super::{Bare, Float, first_success, successes, word_successes};
use crate::list::{Parser, epsilon, fail, many, satisfy, succeed};
use crate::{Value, string};

/// Mentions each copy. It is public only so that the compiler keeps them.
pub fn mention_all() {
    item::<char, _>(' ');
    item::<char, _>(0u64);
    item::<char, _>(String::new());
    item::<String, _>(String::new());
    value::<char, _>(());
    value::<char, _>(0usize);
    value::<char, _>(0i64);
    value::<char, _>(Some(' '));
    chain::<char, String, _>(bracket('-'));
    chain::<String, String, _>(bracket("of"));
    chain::<char, u64, _>(u64::saturating_add);

    shown::<char>();
    shown::<u64>();
    shown::<i64>();
    shown::<usize>();
    shown::<Float>();
    shown::<String>();
    shown::<Vec<String>>();
    shown::<Bare<String>>();
    word_successes(any::<_, String>(), "");
    word_successes(any::<_, String>().map(Bare), "");
    word_successes(any::<_, Vec<String>>(), "");

    black_box((epsilon::<char>(), satisfy(char::is_ascii_digit), satisfy(|_: &String| true)));
    black_box((any::<char, char>().map(Some), any::<char, char>().map(bracket)));
    black_box((any::<char, Vec<char>>().map(string), any::<char, String>().map(Bare)));
}

/// A parser of this type.
pub fn any<S: Value, T: Value>() -> Parser<S, T> {
    fail()
}

/// What is done with any value of this type.
pub fn value<S: Value, T: Value>(sample: T) {
    black_box(any::<S, T>().clone().or(succeed(sample)).named("").parse(&[]).next());
}

/// The same, and with lists and pairs of it.
pub fn item<S: Value, T: Value>(sample: T) {
    value::<S, _>(vec![sample.clone()]);
    value::<S, _>(sample);
    black_box(any::<S, T>().then(many(any::<S, T>())));
    black_box(any::<S, T>().then(any::<S, T>()));
    black_box(any::<S, S>().ignore_then(any::<S, T>()).then_ignore(any::<S, S>()));
}

/// The links of a chain whose operators give `join`.
pub fn chain<S: Value, T: Value, F: Value>(join: F) {
    black_box(any::<S, T>().then(many(succeed(join).then(any::<S, T>()))));
}

fn shown<T: Value + Debug>() {
    successes(any::<_, T>(), "");
    first_success(any::<_, T>(), "");
}
