//! The probes' side of the protocol, which the Manual's "File formats" page sets out.
//!
//! The program is started with three paths: the cases to read, the results to write,
//! and the file to which its own standard output and error already lead.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use std::sync::Mutex;
use std::{env, panic, thread};

use super::explain::explain;
use super::{MAX_BYTES, MAX_LINES, Probe};
use crate::trace;

const STACK_BYTES: usize = 64 << 20;

/// The place and the message of the latest panic, as the fields of a record.
static LAST_PANIC: Mutex<Option<String>> = Mutex::new(None);

/// Answers the cases that the command line points to.
pub fn serve(probes: &[Probe]) -> ExitCode {
    let paths: Vec<_> = env::args_os().skip(1).collect();
    let [cases, results, prints] = &paths[..] else {
        eprintln!("The grader runs this program: use `cargo run -p grader -- try`. Its probes:");
        for probe in probes {
            eprintln!("  {}: {}", probe.id, probe.description());
        }
        return ExitCode::FAILURE;
    };
    panic::set_hook(Box::new(note_panic));
    let answered = thread::scope(|scope| {
        thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, || {
                answer_all(probes, cases.as_ref(), results.as_ref(), prints.as_ref())
            })?
            .join()
            .unwrap_or_else(|_| Err(io::Error::other("a panic escaped from a case")))
    });
    match answered {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn answer_all(probes: &[Probe], cases: &Path, results: &Path, prints: &Path) -> io::Result<()> {
    let cases = fs::read_to_string(cases)?;
    let prints = File::open(prints)?;
    let mut results = File::options().append(true).open(results)?;
    let mut header = String::from("protocol\t1\n");
    for probe in probes {
        header += &format!("probe\t{}\t{}\n", escape(probe.id), escape(&probe.description()));
    }
    results.write_all(header.as_bytes())?;

    let trace_limit = env::var("PROBE_TRACE").ok().and_then(|limit| limit.parse::<usize>().ok());
    let question = env::var("PROBE_EXPLAIN").ok();
    for case in cases.lines() {
        let (id, input) = case.split_once('\t').unwrap_or((case, ""));
        let Some(probe) = probes.iter().find(|probe| probe.id == unescape(id)) else {
            return Err(io::Error::other(format!("there is no probe `{id}`")));
        };
        let input = unescape(input);
        let records = match (&question, trace_limit) {
            (Some(question), _) => {
                let work = || drop((probe.run)(&input));
                let results = results.try_clone()?;
                let _ = panic::catch_unwind(|| explain(question, &input, results, &work));
                String::new()
            }
            (None, Some(limit)) => {
                trace::stream(&input, limit + 1, tracer(results.try_clone()?, limit), || {
                    answer(probe, &input)
                })
            }
            (None, None) => answer(probe, &input),
        };
        io::stdout().flush()?;
        let printed = prints.metadata()?.len();
        results.write_all(format!("{records}end\t{printed}\n").as_bytes())?;
    }
    Ok(())
}

/// Writes each event at once, since a trace is most wanted when the case never ends.
fn tracer(mut results: File, limit: usize) -> impl FnMut(trace::Event) {
    let mut written = 0;
    move |event| {
        written += 1;
        let line = if written > limit {
            format!("… the trace stops after {limit} steps")
        } else {
            event.to_string()
        };
        let _ = results.write_all(format!("trace\t{}\n", escape(&line)).as_bytes());
    }
}

fn answer(probe: &Probe, input: &str) -> String {
    match panic::catch_unwind(|| probe.lines(input)) {
        Ok(lines)
            if lines.len() > MAX_LINES
                || lines.iter().map(String::len).sum::<usize>() > MAX_BYTES =>
        {
            "flood\n".to_string()
        }
        Ok(lines) => lines.iter().map(|line| format!("line\t{}\n", escape(line))).collect(),
        Err(_) => {
            let noted = LAST_PANIC.lock().ok().and_then(|mut last| last.take());
            format!("panic\t{}\n", noted.as_deref().unwrap_or("\t"))
        }
    }
}

fn note_panic(info: &panic::PanicHookInfo) {
    let payload = info.payload();
    let message = payload
        .downcast_ref::<&str>()
        .copied()
        .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
        .unwrap_or_default();
    let message: String = message.chars().take(500).collect();
    let place = info.location().map(ToString::to_string).unwrap_or_default();
    if let Ok(mut last) = LAST_PANIC.lock() {
        *last = Some(format!("{}\t{}", escape(&place), escape(&message)));
    }
}

pub(super) fn escape(field: &str) -> String {
    field.replace('\\', r"\\").replace('\n', r"\n").replace('\r', r"\r").replace('\t', r"\t")
}

fn unescape(field: &str) -> String {
    let plain = |piece: &str| piece.replace(r"\n", "\n").replace(r"\r", "\r").replace(r"\t", "\t");
    field.split(r"\\").map(plain).collect::<Vec<_>>().join("\\")
}
