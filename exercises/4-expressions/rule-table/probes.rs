//! How the grader runs `rule-table`.

use kit::list::{Parser, satisfy};
use kit::probe::fixture::{a_or_aa, lit};
use kit::probe::{Bare, Probe, first_success, successes, within, word_successes};
use precedence::Operator;
use rule_table::Row::{Atom, Brackets, Left, Right};
use rule_table::{Rule, atom_rule, follow, interpret, left_rule, right_rule};

const PLUS: Operator<char, String> = ('+', |l, r| format!("({l}+{r})"));
const MINUS: Operator<char, String> = ('-', |l, r| format!("({l}-{r})"));
const TIMES: Operator<char, String> = ('×', |l, r| format!("({l}×{r})"));
const POWER: Operator<char, String> = ('^', |l, r| format!("({l}^{r})"));
const ARROW: Operator<char, String> = ('→', |l, r| format!("({l}→{r})"));
const OTHER_MINUS: Operator<char, String> = ('-', |l, r| format!("({l}~{r})"));

fn digit() -> Parser<char, String> {
    satisfy(char::is_ascii_digit).map(String::from)
}

/// A kind of rule that the answer has not seen: one `!` may follow the operand.
fn factorial() -> Rule<char, String> {
    Rule::new(|tighter| {
        let marked = follow(tighter).then_ignore(lit('!')).map(|operand| format!("({operand}!)"));
        marked.or(follow(tighter))
    })
}

fn show(parser: Parser<char, String>, text: &str) -> Vec<String> {
    successes(parser.map(Bare), text)
}

/// The lines of `run` for each design, on a table with `operators` to the left, `^` and `atom`.
fn both(
    operators: &[Operator<char, String>],
    atom: Parser<char, String>,
    run: impl Fn(Parser<char, String>) -> Vec<String>,
) -> Vec<String> {
    let rows = [Left(operators.to_vec()), Right(vec![POWER]), Atom(atom.clone())];
    let rules = [left_rule(operators.to_vec()), right_rule(vec![POWER]), atom_rule(atom)];
    compare(run(interpret(&rows)), run(follow(&rules)))
}

fn compare(data: Vec<String>, functions: Vec<String>) -> Vec<String> {
    let data = data.iter().map(|line| format!("interpret: {line}"));
    data.chain(functions.iter().map(|line| format!("follow: {line}"))).collect()
}

fn bracketed_words(text: &str) -> Vec<String> {
    let pair = |open: &str, close: &str| Brackets(open.to_string(), close.to_string());
    let table = [pair("do", "od"), pair("if", "fi"), Atom(satisfy(|_| true))];
    word_successes(interpret(&table).map(Bare), text)
}

kit::probe::main![
    Probe::new(
        "data",
        "interpret([Left + -, Left ×, Right ^ →, Brackets [ ], Atom digit])",
        |text| {
            let table = [
                Left(vec![PLUS, MINUS]),
                Left(vec![TIMES]),
                Right(vec![POWER, ARROW]),
                Brackets('[', ']'),
                Atom(digit()),
            ];
            show(interpret(&table), text)
        }
    ),
    Probe::new("functions", "follow([left + -, right ^ →, a rule for `!`, atom digit])", |text| {
        let (sums, powers) = (left_rule(vec![PLUS, MINUS]), right_rule(vec![POWER, ARROW]));
        show(follow(&[sums, powers, factorial(), atom_rule(digit())]), text)
    }),
    Probe::new(
        "words",
        "interpret([Brackets do od, Brackets if fi, Atom any word])",
        bracketed_words
    ),
    Probe::new("empty", "both designs, on a table with no entries", |text| {
        compare(show(interpret(&[]), text), show(follow(&[]), text))
    }),
    Probe::new("atoms", r#"both designs, on [atom digit, atom "a" or "aa"]"#, |text| {
        let data = interpret(&[Atom(digit()), Atom(a_or_aa())]);
        let functions = follow(&[atom_rule(digit()), atom_rule(a_or_aa())]);
        compare(show(data, text), show(functions, text))
    }),
    Probe::new(
        "twice",
        "both designs, on [left - and - again as ~, right ^, atom digit]",
        |text| { both(&[MINUS, OTHER_MINUS], digit(), |parser| show(parser, text)) }
    ),
    Probe::new(
        "ambiguous",
        r#"both designs, on [left -, right ^, atom "a" or "aa"], sorted"#,
        |text| {
            both(&[MINUS], a_or_aa(), |parser| {
                let mut lines = show(parser, text);
                lines.sort();
                lines
            })
        }
    ),
    Probe::new("lazy", "first results of [left -, right ^, atom digit or digit]", |text| {
        both(&[MINUS], digit().or(digit()), |parser| {
            within(20_000, || first_success(parser.map(Bare), text))
        })
    }),
    Probe::long(
        "long-words",
        "interpret([Brackets do od, Brackets if fi, Atom any word])",
        bracketed_words
    ),
    Probe::new(
        "many-rows",
        "the first result of interpret([Left -, Right ^, 120 times Brackets < >, Atom digit])",
        |text| {
            let mut table = vec![Left(vec![MINUS]), Right(vec![POWER])];
            table.extend((0..120).map(|_| Brackets('<', '>')));
            table.push(Atom(digit()));
            first_success(interpret(&table).map(Bare), text)
        }
    ),
    Probe::long(
        "long-chain",
        "the first result of interpret([Left -, Right ^, Atom digit])",
        |text| {
            let table = [Left(vec![MINUS]), Right(vec![POWER]), Atom(digit())];
            first_success(interpret(&table).map(Bare), text)
        }
    ),
];
