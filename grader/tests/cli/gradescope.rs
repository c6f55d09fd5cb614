//! `autograde` and the bundle's `run_autograder` leave results, whatever goes wrong.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, UNIX_EPOCH};

use grader::support::files;
use grader::support::sandbox::Sandbox;
use serde_json::Value;

use crate::bench::{Bench, Ran, assert_has, eventually};

const AUTOGRADE: [&str; 4] = ["autograde", "../in", "--results", "../results/results.json"];

/// Each exercise's name and score, and the note above them.
fn results(bench: &Bench) -> (Vec<String>, String) {
    let results: Value = serde_json::from_str(&bench.output("results/results.json")).unwrap();
    let tests = results["tests"].as_array().unwrap();
    // The service needs a score from somewhere, and one at the top overrides the tests'.
    assert_eq!(results["score"].as_u64(), tests.is_empty().then_some(0));
    let score = |test: &Value| format!("{} {}", test["name"].as_str().unwrap(), test["score"]);
    (tests.iter().map(score).collect(), results["output"].as_str().unwrap().to_string())
}

/// A workbook with `symbol` and `cons`, both handed in right; or `None` where `autograde` refuses.
fn handed_in() -> Option<Bench> {
    let bench = Bench::with(&["symbol", "cons"]);
    for name in ["symbol", "cons"] {
        bench.hand_in(&format!("{name}.rs"), bench.solution(name));
    }
    if Sandbox::strict().is_err() {
        bench.run(&AUTOGRADE).exits(2);
        assert_has(&results(&bench).1, "`--run-as` must name a user");
        return None;
    }
    Some(bench)
}

#[test]
fn a_fault_on_one_exercise_costs_no_other_and_shows_no_secret() {
    let Some(bench) = handed_in() else { return };
    bench.hand_in("more.7z", "");
    bench.write("solutions/1-successes/symbol/hidden.toml", "a secret input");
    assert_has(&bench.run(&AUTOGRADE).exits(2), "symbol/hidden.toml");
    let (scores, note) = results(&bench);
    assert_eq!(scores, ["cons 10"]);
    assert_has(&note, "`symbol` is not graded: the grader failed on it.");
    assert_has(&note, "more.7z");
    assert!(!note.contains("secret"), "{note}");
}

#[test]
fn an_exercise_that_cannot_be_read_stops_no_other_here_or_in_class() {
    let Some(bench) = handed_in() else { return };
    for file in ["exercise.toml", ".stub.rs"] {
        let name = format!("exercises/1-successes/symbol/{file}");
        let path = bench.exercise("cons").root.join(&name);
        let whole = std::fs::read(&path).unwrap();
        for is_missing in [false, true] {
            match is_missing {
                true => std::fs::remove_file(&path).unwrap(),
                false => std::fs::write(&path, b"\xFF").unwrap(),
            }
            assert_has(&bench.run(&AUTOGRADE).exits(2), &name);
            let (scores, note) = results(&bench);
            assert_eq!(scores, ["cons 10"]);
            assert_has(&note, "`symbol` is not graded");

            assert_has(&bench.class("in", "out", &[]).exits(2), &name);
            let rows = bench.gradebook("out");
            assert_eq!(rows[0], "student|total|symbol|cons|note");
            assert!(rows[1].starts_with("in|||10|"), "{rows:?}");
            assert_has(&rows[1], "symbol is not graded");
        }
        std::fs::write(&path, whole).unwrap();
    }
}

#[test]
fn a_failure_at_the_start_replaces_older_results() {
    let bench = Bench::with(&["symbol"]);
    files::write(&bench.beside("results/results.json"), "older").unwrap();
    bench.write("exercises/course.toml", "[[");
    bench.run(&AUTOGRADE).exits(2);
    assert_has(&results(&bench).1, "course.toml");
}

#[test]
fn a_killed_grader_leaves_the_points_so_far() {
    let Some(bench) = handed_in() else { return };
    bench.hand_in("cons.rs", bench.variant("cons", "cons", "loop { std::thread::park() }"));
    let mut grader = bench.command(&AUTOGRADE).stderr(Stdio::null()).spawn().unwrap();
    let path = bench.beside("results/results.json");
    let reached = eventually(|| fs::read_to_string(&path).ok()?.find("stopped at `cons`"));
    // This signal lets it clear away its children, but write no more.
    crate::processes::signal("TERM", grader.id());
    grader.wait().unwrap();
    assert!(reached.is_some());
    assert_eq!(results(&bench).0, ["symbol 10"]);
}

#[test]
fn a_compiler_that_would_fill_the_machine_gives_a_verdict() {
    let Some(bench) = handed_in() else { return };
    let table = "pub static TABLE: [u8; 700_000_000] = [1; 700_000_000];";
    bench.hand_in("symbol.rs", bench.solution("symbol") + table);
    bench.run(&AUTOGRADE).exits(0);
    assert_eq!(results(&bench).0, ["symbol 0", "cons 10"]);
    assert_has(&bench.output("results/results.json"), "needed more than 541 MiB");
}

#[test]
fn an_answers_processes_take_turns() {
    let Some(bench) = handed_in() else { return };
    let pause = "static PAUSE: std::sync::Once = std::sync::Once::new();
        PAUSE.call_once(|| std::thread::sleep(std::time::Duration::from_millis(150)));";
    let slow = bench.symbol_with(&format!("{pause} satisfy(move |found| *found == wanted)"));
    bench.hand_in("symbol.rs", slow);
    // Only a student's program is built in the temporary folder.
    let scratch = bench.beside("tmp");
    fs::create_dir(&scratch).unwrap();
    let mut command = bench.command(&AUTOGRADE);
    let mut grader = command.arg("--exercises=symbol").env("TMPDIR", &scratch).spawn().unwrap();
    let parent = format!("\nPPid:\t{}\n", grader.id());
    let is_answer = |process: &PathBuf| {
        let is_child =
            fs::read_to_string(process.join("status")).is_ok_and(|s| s.contains(&parent));
        let is_untrusted = |path: PathBuf| path.starts_with(&scratch);
        is_child && fs::read_link(process.join("exe")).is_ok_and(is_untrusted)
    };
    let mut most = 0;
    let status = eventually(|| {
        let processes = fs::read_dir("/proc").unwrap().flatten().map(|entry| entry.path());
        let seen: Vec<PathBuf> = processes.filter(is_answer).collect();
        // The first may have ended before the last began.
        most = most.max(seen.into_iter().filter(is_answer).count());
        grader.try_wait().unwrap()
    });
    assert!(status.unwrap().success());
    assert_eq!(most, 1);
}

#[test]
fn the_script_has_the_seed_and_leaves_results_without_a_grader() {
    let bench = Bench::with(&["symbol"]);
    bench.run(&["gradescope", "../g.zip", "--seed", "77", "--memory", "1500"]).exits(0);
    let mut zip = zip::ZipArchive::new(File::open(bench.beside("g.zip")).unwrap()).unwrap();
    zip.extract(bench.beside("source")).unwrap();
    assert_has(&bench.output("source/setup.sh"), "--seed 77");
    assert_has(&bench.output("source/run_autograder"), "--seed 77 --memory 1500");

    let mut script = Command::new("bash");
    Ran::from(script.arg(bench.beside("source/run_autograder")).output().unwrap()).exits(0);
    assert_has(&results(&bench).1, "could not be started");
}

#[test]
fn a_stamp_survives_a_time_cut_to_seconds() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let stamp_at = |milliseconds| {
        file.as_file().set_modified(UNIX_EPOCH + Duration::from_millis(milliseconds)).unwrap();
        files::stamp(file.path()).unwrap()
    };
    assert_eq!(stamp_at(1_000_000_000_900), stamp_at(1_000_000_000_000));
    assert_ne!(stamp_at(1_000_000_002_000), stamp_at(1_000_000_000_000));
}
