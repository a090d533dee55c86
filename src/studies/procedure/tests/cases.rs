//! The procedures of the ultrasound and vibration cases, against recomputed values.

use crate::base::id::Topic;
use crate::engine::fuzzy::Trapezoid;
use crate::judgement::analysis::judge_main_items;
use crate::studies::factors::tests::{PROCEDURE, Row, assert_near, case, with_given};
use crate::studies::procedure::analysis::exams::observe;
use crate::studies::procedure::analysis::model;
use crate::studies::procedure::model::Procedure;
use crate::tests::*;

fn assert_triangle(got: Trapezoid, row: &Row, prefix: &str) {
    for (name, corner) in [("a", 0), ("m", 1), ("m", 2), ("b", 3)] {
        assert_near(got.corners()[corner], row, &format!("{prefix}{name}"));
    }
}

#[test]
fn both_trees_match_the_recomputed_columns() {
    for name in ["ultrasound", "vibration"] {
        let inputs = expected(&format!("cases/{name}/tree_inputs.csv"));
        let project = with_given(case(name), JudgementList::Items(PROCEDURE.main()), &inputs, "failure_");
        let project =
            with_given(project, JudgementList::Items(PROCEDURE.on(Topic::Dependence)), &inputs[1..], "dependence_");
        let model = model(&project, PROCEDURE).unwrap();
        let [published, alternative] =
            ["results_tree", "alternative_tree"].map(|file| expected(&format!("cases/{name}/{file}.csv")));
        let solved = model.solved();
        assert_eq!((model.steps.len() + 1, &solved.simulated), (published.len(), &None));
        for (index, step) in model.steps.iter().enumerate() {
            assert_triangle(step.published, &published[index], "recomputed_");
            assert_triangle(step.own_error, &alternative[index], "own_");
            assert_triangle(solved.steps[index], &alternative[index], "total_");
        }
        assert_triangle(model.published_system, published.last().unwrap(), "recomputed_");
        assert_triangle(solved.system, alternative.last().unwrap(), "total_");
    }
}

#[test]
fn the_limit_picks_the_links_of_the_printed_equations() {
    let model = model(&case("ultrasound"), PROCEDURE).unwrap();
    let links = model.influences.iter().filter(|influence| influence.topic == Topic::Disturbance);
    let mut got: Vec<_> =
        links.map(|link| [link.from, link.to].map(|step| model.steps[step].item.code.clone())).collect();
    let printed =
        expected("cases/ultrasound/results_links.csv").into_iter().filter(|row| row["in_printed_equations"] == "1");
    let mut printed: Vec<_> = printed.map(|row| [row["from"].clone(), row["to"].clone()]).collect();
    got.sort();
    printed.sort();
    assert_eq!((got.len(), got), (34, printed));
}

#[test]
fn step_indices_match_the_recomputed_column() {
    // The column comes from modes that were rounded to six decimals.
    let rounded = with_given(
        case("vibration"),
        JudgementList::Items(PROCEDURE.main()),
        &expected("cases/vibration/tree_inputs.csv"),
        "failure_",
    );
    let judged = judge_main_items(&rounded, PROCEDURE.main()).unwrap();
    for ((index, result), row) in
        judged.indices().into_iter().zip(&judged.results).zip(expected("cases/vibration/results_failure.csv"))
    {
        assert_near(index.unwrap(), &row, "recomputed_index");
        assert_near(result.as_ref().unwrap().rank.into(), &row, "recomputed_rank");
    }
}

#[test]
fn exam_counts_match_the_recomputed_column() {
    let observed = observe(PROCEDURE, &Procedure::of(&case("ultrasound"), PROCEDURE).unwrap().exams);
    for row in expected("cases/ultrasound/results_exams.csv") {
        let attempts =
            observed.exams.iter().find(|exam| exam.name.to_lowercase() == row["exam"]).unwrap().attempts_failed;
        let named = |code: &str| row["column"] == "all" || row["column"].split('+').any(|column| column == code);
        let items =
            observed.items.iter().filter(|rate| rate.item.exam.to_lowercase() == row["exam"] && named(&rate.item.code));
        let count = match row["value"].as_str() {
            "A" => attempts.map(|rate| rate.trials - rate.events).unwrap(),
            "R" => attempts.unwrap().events,
            "N" => items.map(|rate| rate.failed.events).sum(),
            "P" => items.map(|rate| rate.partly).sum(),
            _ => items.map(|rate| rate.failed.trials - rate.failed.events - rate.partly).sum(),
        };
        assert_near(count as f64, &row, "recomputed");
    }
    let counts = [observed.detection, observed.false_calls].map(|rate| rate.map(|rate| (rate.events, rate.trials)));
    assert_eq!(counts, [Some((35, 44)), Some((18, 53))]);
}
