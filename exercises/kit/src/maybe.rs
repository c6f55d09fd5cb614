//! Parsers that return their first success or none. Choice backtracks: when one side fails, the
//! other starts from the same place. But a parser that has succeeded is never asked again.
//!
//! ```
//! use kit::maybe::{many, satisfy};
//! use kit::{chars, string};
//!
//! let digits = many(satisfy(char::is_ascii_digit)).map(string);
//! assert_eq!(digits.parse(&chars("42!")), Some(("42".to_string(), &['!'][..])));
//! ```

use std::any::type_name_of_val;
use std::cell::OnceCell;
use std::rc::Rc;

use crate::list::{EMPTY_ITEM, STRAY_STAND_IN};
use crate::{Value, steps};

// ANCHOR: parser
/// A value and the rest of the input, or `None` if there is no parse.
pub type Outcome<'a, S, T> = Option<(T, &'a [S])>;

/// Reads symbols of type `S` and produces a value of type `T`.
#[must_use]
pub struct Parser<S, T>(Rc<Run<S, T>>);

type Run<S, T> = dyn for<'a> Fn(&'a [S]) -> Outcome<'a, S, T>;
// ANCHOR_END: parser

// Deriving this would ask for `S: Clone` and `T: Clone`, though only the pointer is copied.
impl<S, T> Clone for Parser<S, T> {
    fn clone(&self) -> Self {
        Parser(Rc::clone(&self.0))
    }
}

impl<S: Value, T: Value> Parser<S, T> {
    /// Makes a parser from a function that gives its outcome on an input.
    ///
    /// ```
    /// let length = kit::maybe::Parser::new(|input: &[char]| Some((input.len(), input)));
    /// assert_eq!(length.parse(&['a']), Some((1, &['a'][..])));
    /// ```
    pub fn new(run: impl for<'a> Fn(&'a [S]) -> Outcome<'a, S, T> + 'static) -> Self {
        Parser(Rc::new(run))
    }

    /// Runs the parser on `input`.
    ///
    /// ```
    /// let digit = kit::maybe::satisfy(char::is_ascii_digit);
    /// assert_eq!(digit.parse(&['1', 'x']), Some(('1', &['x'][..])));
    /// assert_eq!(digit.parse(&['x']), None);
    /// ```
    pub fn parse<'a>(&self, input: &'a [S]) -> Outcome<'a, S, T> {
        steps::tick();
        (self.0)(input)
    }

    /// Applies `change` to the value.
    ///
    /// ```
    /// let code = kit::maybe::satisfy(char::is_ascii).map(u32::from);
    /// assert_eq!(code.parse(&['a']), Some((97, &[][..])));
    /// ```
    // ANCHOR: map
    pub fn map<U: Value>(self, change: impl Fn(T) -> U + 'static) -> Parser<S, U> {
        Parser::new(move |input| {
            let (value, rest) = self.parse(input)?;
            Some((change(value), rest))
        })
    }
    // ANCHOR_END: map

    /// Runs `next` on what `self` leaves, and pairs the two values.
    ///
    /// ```
    /// use kit::maybe::satisfy;
    ///
    /// let square = satisfy(char::is_ascii_lowercase).then(satisfy(char::is_ascii_digit));
    /// assert_eq!(square.parse(&['e', '4']), Some((('e', '4'), &[][..])));
    /// ```
    // ANCHOR: then
    pub fn then<U: Value>(self, next: Parser<S, U>) -> Parser<S, (T, U)> {
        Parser::new(move |input| {
            let (left, rest) = self.parse(input)?;
            let (right, rest) = next.parse(rest)?;
            Some(((left, right), rest))
        })
    }
    // ANCHOR_END: then

    /// Like [`then`](Self::then), but keeps only the value of `self`.
    ///
    /// ```
    /// use kit::maybe::satisfy;
    ///
    /// let file = satisfy(char::is_ascii_lowercase).then_ignore(satisfy(char::is_ascii_digit));
    /// assert_eq!(file.parse(&['e', '4']), Some(('e', &[][..])));
    /// ```
    pub fn then_ignore<U: Value>(self, next: Parser<S, U>) -> Parser<S, T> {
        Parser::new(move |input| {
            let (value, rest) = self.parse(input)?;
            Some((value, next.parse(rest)?.1))
        })
    }

    /// Like [`then`](Self::then), but keeps only the value of `next`.
    ///
    /// ```
    /// use kit::maybe::satisfy;
    ///
    /// let rank = satisfy(char::is_ascii_lowercase).ignore_then(satisfy(char::is_ascii_digit));
    /// assert_eq!(rank.parse(&['e', '4']), Some(('4', &[][..])));
    /// ```
    pub fn ignore_then<U: Value>(self, next: Parser<S, U>) -> Parser<S, U> {
        Parser::new(move |input| next.parse(self.parse(input)?.1))
    }

    /// The success of `self`; or, if it has none, the outcome of `other` on the same input.
    ///
    /// ```
    /// use kit::maybe::succeed;
    ///
    /// let coin = succeed::<char, _>("heads").or(succeed("tails"));
    /// assert_eq!(coin.parse(&[]), Some(("heads", &[][..])));
    /// ```
    // ANCHOR: or
    pub fn or(self, other: Parser<S, T>) -> Parser<S, T> {
        Parser::new(move |input| self.parse(input).or_else(|| other.parse(input)))
    }
    // ANCHOR_END: or

    /// Lets the value choose the parser that reads on from there.
    ///
    /// ```
    /// use kit::maybe::satisfy;
    ///
    /// let double = satisfy(char::is_ascii).and_then(|first| satisfy(move |c| *c == first));
    /// assert!(double.parse(&['o', 'o']).is_some());
    /// assert!(double.parse(&['o', 'x']).is_none());
    /// ```
    // ANCHOR: and_then
    pub fn and_then<U: Value>(self, choose: impl Fn(T) -> Parser<S, U> + 'static) -> Parser<S, U> {
        Parser::new(move |input| {
            let (value, rest) = self.parse(input)?;
            choose(value).parse(rest)
        })
    }
    // ANCHOR_END: and_then
}

/// Reads one symbol, if it passes `test`.
///
/// ```
/// let even = kit::maybe::satisfy(|n: &u8| n % 2 == 0);
/// assert_eq!(even.parse(&[2, 3]), Some((2, &[3][..])));
/// ```
pub fn satisfy<S: Value>(test: impl Fn(&S) -> bool + 'static) -> Parser<S, S> {
    Parser::new(move |input: &[S]| match input {
        [first, rest @ ..] if test(first) => Some((first.clone(), rest)),
        _ => None,
    })
    .traced()
}

/// Reads nothing, and succeeds with `value`.
///
/// ```
/// assert_eq!(kit::maybe::succeed(7).parse(&['a']), Some((7, &['a'][..])));
/// ```
pub fn succeed<S: Value, T: Value>(value: T) -> Parser<S, T> {
    Parser::new(move |input| Some((value.clone(), input)))
}

/// Reads nothing, and succeeds with `()`.
///
/// ```
/// assert_eq!(kit::maybe::epsilon().parse(&['a']), Some(((), &['a'][..])));
/// ```
pub fn epsilon<S: Value>() -> Parser<S, ()> {
    succeed(())
}

/// Fails on every input.
///
/// ```
/// assert_eq!(kit::maybe::fail::<char, ()>().parse(&['a']), None);
/// ```
pub fn fail<S: Value, T: Value>() -> Parser<S, T> {
    Parser::new(|_| None)
}

/// Reads `item` for as long as it succeeds, and gives nothing back.
///
/// ```
/// use kit::maybe::{many, satisfy};
///
/// assert_eq!(many(satisfy(|n: &u8| *n == 0)).parse(&[0, 0, 1]), Some((vec![0, 0], &[1][..])));
/// ```
///
/// # Panics
///
/// If `item` succeeds without reading anything, since it would then repeat for ever.
// ANCHOR: many
pub fn many<S: Value, T: Value>(item: Parser<S, T>) -> Parser<S, Vec<T>> {
    Parser::new(move |mut input| {
        let mut values = Vec::new();
        while let Some((value, rest)) = item.parse(input) {
            assert!(rest.len() < input.len(), "{EMPTY_ITEM}");
            values.push(value);
            input = rest;
        }
        Some((values, input))
    })
}
// ANCHOR_END: many

/// Puts off building a parser until it is run, so that a function can mention itself.
/// `build` is called on every run.
///
/// ```
/// use kit::maybe::{Parser, lazy, satisfy, succeed};
///
/// fn length() -> Parser<char, usize> {
///     satisfy(|_| true).ignore_then(lazy(length)).map(|n| n + 1).or(succeed(0))
/// }
/// assert_eq!(length().parse(&['a', 'b']), Some((2, &[][..])));
/// ```
pub fn lazy<S: Value, T: Value>(build: impl Fn() -> Parser<S, T> + 'static) -> Parser<S, T> {
    let name = type_name_of_val(&build);
    Parser::new(move |input| build().parse(input)).named(name)
}

/// Builds a parser that mentions itself. `define` is called once, with a stand-in for its own result.
///
/// ```
/// use kit::maybe::{recursive, satisfy, succeed};
///
/// let length = recursive(|length| satisfy(|_| true).ignore_then(length).map(|n| n + 1).or(succeed(0)));
/// assert_eq!(length.parse(&['a', 'b']), Some((2, &[][..])));
/// ```
///
/// # Panics
///
/// If the stand-in is run before `define` returns, or after the finished parser is gone.
pub fn recursive<S: Value, T: Value>(
    define: impl FnOnce(Parser<S, T>) -> Parser<S, T>,
) -> Parser<S, T> {
    let name = type_name_of_val(&define);
    let slot = Rc::new(OnceCell::<Parser<S, T>>::new());
    // Were the stand-in's pointer strong, the parser would own itself and never be freed.
    let weak = Rc::downgrade(&slot);
    let stand_in = Parser::new(move |input| {
        let slot = weak.upgrade().expect(STRAY_STAND_IN);
        slot.get().expect(STRAY_STAND_IN).parse(input)
    });
    slot.get_or_init(|| define(stand_in).named(name));
    Parser::new(move |input| slot.get().expect(STRAY_STAND_IN).parse(input))
}
