//! The papers' cases. Expected values were recomputed independently and are printed to six decimals.

use std::collections::HashMap;

use super::*;
use crate::engine::judgement::{Method, Preset};
use crate::judgement::analysis::weights::weigh;
use crate::judgement::built_in::BUILT_IN;
use crate::judgement::expert::Weighting;
use crate::kit::table::sheet::Area;

const TOLERANCE: f64 = 1e-6;

#[track_caller]
fn check(got: f64, row: &HashMap<String, String>, column: &str) {
    assert!((got - row[column].parse::<f64>().unwrap()).abs() < TOLERANCE, "{column} is {got} in {row:?}");
}

fn case(name: &str, answers: &str, scale: &str, preset: Preset) -> Project {
    let file = |file: &str| fixture(&format!("cases/{name}/{file}.csv"));
    panel(&[(TERMS, &file(scale)), (JudgementList::Experts, &file("expert_scores")), (ANSWERS, &file(answers))])
        .edited(JudgementEdit::SetMethod(STUDY.main(), Method::default().with(preset)))
}

/// Returns how many items had a value to compare with.
fn check_aggregates(judged: &Judged, results: &str, prefix: &str) -> usize {
    let mut rows = expected(&format!("cases/{results}.csv"));
    rows.retain(|row| !row[&format!("{prefix}_m")].is_empty());
    for row in &rows {
        let [a, m, _, b] = judged.result(&row["id"]).aggregate.corners();
        for (got, name) in [(a, "a"), (m, "m"), (b, "b")] {
            check(got, row, &format!("{prefix}_{name}"));
        }
    }
    rows.len()
}

#[test]
fn weights() {
    for name in ["ignition", "ultrasound", "vibration"] {
        let project = panel(&[(JudgementList::Experts, &fixture(&format!("cases/{name}/expert_scores.csv")))]);
        let rows = expected(&format!("cases/{name}/results_weights.csv"));
        assert_eq!(rows.len(), project.experts.len());
        for (weight, row) in weigh(&project).into_iter().flatten().zip(&rows) {
            check(weight.weight, row, "recomputed_weight");
            if name == "ignition" {
                check(weight.relative, row, "recomputed_relative");
            }
        }
    }
}

#[test]
fn ignition_similarities() {
    let judged = ignition().judged();
    let term = |symbol: &String| judged.terms.iter().position(|term| term.symbol == *symbol).unwrap();
    let rows = expected("cases/ignition/results_similarity.csv");
    assert_eq!(rows.len(), 49);
    for row in &rows {
        let (p, q) = (term(&row["term_1"]), term(&row["term_2"]));
        let overlap = judged.all_answers.terms[p].overlap(judged.all_answers.terms[q]);
        check(overlap.intersection, row, "recomputed_intersection");
        check(overlap.union, row, "recomputed_union");
        check(judged.aggregator.similarity(p, q), row, "recomputed_similarity");
    }
}

#[test]
fn worked_examples_expert_by_expert() {
    let examples = [
        ("ignition", ignition(), "recomputed"),
        ("ultrasound", case("ultrasound", "answers", "scale_importance", Preset::More), "recomputed"),
        ("vibration", case("vibration", "answers", "scale_importance", Preset::Felcar), "recomputed"),
        ("vibration", case("vibration", "answers", "scale_importance", Preset::More), "product"),
    ];
    for (name, project, prefix) in examples {
        let (shares, rows) = (project.judged().shares(0), expected(&format!("cases/{name}/results_example.csv")));
        assert_eq!(shares.len(), rows.len());
        for (share, row) in shares.iter().zip(&rows) {
            check(share.agreement, row, &format!("{prefix}_agreement"));
            check(share.relative, row, &format!("{prefix}_relative"));
            check(share.consensus, row, &format!("{prefix}_consensus"));
        }
    }
}

#[test]
fn ignition_ranking() {
    let example = ignition();
    assert_eq!(check_aggregates(&example.judged(), "ignition/results_items", "recomputed"), 1);
    assert_eq!(example.judged().results.iter().flatten().filter(|result| result.pooled().is_none()).count(), 34);

    // The case's centroids all start from the printed triangles, 1.1's included.
    let printed = example.sheet(ITEMS).fill(Area::cell(0, 3), "0.361 0.540 0.727").unwrap().project().judged();
    for row in &expected("cases/ignition/results_items.csv") {
        check(printed.result(&row["id"]).crisp, row, "recomputed_centroid");
        check(example.judged().result(&row["id"]).rank.into(), row, "recomputed_rank");
    }
}

#[test]
fn failure_and_dependence_aggregates() {
    let cases = [
        ("ultrasound", "failure", Preset::More, "recomputed", 19),
        ("ultrasound", "dependence", Preset::More, "recomputed", 18),
        ("vibration", "failure", Preset::Felcar, "recomputed", 14),
        ("vibration", "failure", Preset::More, "product", 14),
        ("vibration", "dependence", Preset::Felcar, "recomputed", 14),
        ("vibration", "dependence", Preset::More, "product", 14),
    ];
    for (name, what, preset, prefix, count) in cases {
        let judged = case(name, &format!("{what}_answers"), &format!("scale_{what}"), preset).judged();
        assert_eq!(check_aggregates(&judged, &format!("{name}/results_{what}"), prefix), count, "{name} {what}");
    }
}

#[test]
fn profile_answers_give_the_thesis_totals() {
    let file = |file: &str| fixture(&format!("cases/ultrasound/{file}.csv"));
    let project = panel(&[
        (JudgementList::Questions, &file("profile_questions")),
        (JudgementList::Questions, "code,choices\nq1,several"),
        (JudgementList::Options, &file("profile_options")),
    ]);
    let ticks = "expert,q1,q2,q3,q4,q5,q6,q7,q8\n\
        A,Level I; Researcher,3 to 7,None,nenhum,Good,Especialização,Over 7,10 to 15\n\
        B,Level III,Over 7,Over 7,3 to 7,Good,Postgraduate diploma,3 to 7,Over 15";
    let project =
        with_table(project.edited(JudgementEdit::SetWeighting(Weighting::Profile)), JudgementList::Experts, ticks)
            .unwrap();
    let (totals, rows) = (weigh(&project), expected("cases/ultrasound/results_weights.csv"));
    check(totals[0].unwrap().total, &rows[0], "recomputed_total");
    check(totals[1].unwrap().total, &rows[1], "recomputed_total");
}

#[test]
fn the_example_explains_every_difference_from_its_paper() {
    for language in Language::ALL {
        let rows =
            crate::studies::examples::example("ignition").unwrap().compare.unwrap()(&ignition(), STUDY, language)
                .unwrap();
        assert!(rows.len() > 10);
        assert!(rows.iter().all(|row| !row.why.is_empty() && (row.printed - row.computed).abs() < 0.008), "{rows:?}");
    }
}

#[test]
fn built_in_scales_are_ready_for_use_in_both_languages() {
    for built_in in &BUILT_IN {
        let terms =
            crate::judgement::analysis::scale::check_scale(&built_in.scale(&Project::default(), SCALE).unwrap())
                .unwrap();
        assert!(terms.iter().all(|(term, _)| term.label.texts().count() == 2), "{terms:?}");
    }
}
