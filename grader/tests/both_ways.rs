//! Every answer that the course has fares alike as a module of its probes and as a crate of its own.

use std::path::Path;

use grader::build::plan::{Plan, Prerequisites};
use grader::cases::DEFAULT_SEED;
use grader::grade::{Expect, Grader};
use grader::support::parallel;
use grader::workbook::Workbook;

#[test]
#[ignore = "compiles several hundred answers twice; .ci/run runs it"]
fn solutions_alternatives_and_mistakes_get_the_same_grade_both_ways() {
    let workbook = Workbook::find(Path::new(env!("CARGO_MANIFEST_DIR"))).unwrap();
    let grader = Grader::new(&workbook, DEFAULT_SEED).unwrap();
    parallel::map(&workbook.exercises(&[]).unwrap(), |exercise| {
        let hidden = grader.hidden(exercise).unwrap().unwrap();
        let mut key = grader.key(exercise, Some(&hidden), Expect::Recorded).unwrap();
        key.groups.retain(|(group, _)| !group.kind.is_generated());
        let solution = exercise.solution().unwrap();
        let mut answers = exercise.alternatives().unwrap();
        answers.extend(
            hidden.mistakes.iter().map(|mistake| {
                (mistake.name.to_string(), hidden.apply(mistake, &solution).unwrap())
            }),
        );
        answers.push(("the solution".into(), solution));

        for (name, answer) in answers {
            let plan = grader.planner.plan(exercise, answer, Prerequisites::Reference).unwrap();
            let [joined, apart] = [true, false].map(|may_join| {
                let plan = Plan { may_join, ..plan.clone() };
                let built = grader.build_answer(exercise, &plan, "drafts");
                let grade = grader.assess(exercise, &plan, built.unwrap(), Vec::new(), &key);
                let grade = grade.unwrap();
                assert_eq!(grade.message, None, "{}: {name}", exercise.name);
                let groups: Vec<_> = grade.groups.iter().map(|group| group.points).collect();
                (grade.passed(), groups, grade.failure.map(|failure| failure.actual))
            });
            assert_eq!(joined, apart, "{}: {name}", exercise.name);
        }
    });
}
