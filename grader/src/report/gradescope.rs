//! Grades as Gradescope's `results.json`. Students read it, so it shows no hidden case.

use anyhow::Result;
use serde_json::{Value, json};

use super::exercise::for_student;
use crate::grade::Grade;
use crate::support::text::printable;

/// The whole document. `note` is shown above the tests.
pub fn grades(grades: &[Grade], note: &str) -> Result<String> {
    let test = |(grade, number): (&Grade, usize)| {
        json!({
            "name": grade.name,
            "number": number.to_string(),
            "score": grade.points,
            "max_score": grade.max_points,
            "status": if grade.passed() { "passed" } else { "failed" },
            "output": for_student(grade, false),
            "output_format": "text",
            "visibility": "visible",
        })
    };
    let tests: Vec<Value> = grades.iter().zip(1..).map(test).collect();
    let mut results = json!({ "output": printable(note), "output_format": "text", "tests": tests });
    if grades.is_empty() {
        // The service needs a score here if no test has one.
        results["score"] = 0.into();
    }
    Ok(serde_json::to_string_pretty(&results)? + "\n")
}
