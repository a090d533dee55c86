//! `bruma estimate`.

use serde_json::json;

use super::{bruma, near, result, scratch};

#[test]
fn tables_give_scores_weights_and_pooled_quantiles() {
    let answers = scratch("quantiles.csv", "expert,question,5%,50%,95%\nA,C1,0%,4%,10%\nA,Q1,1,2,3\nB,Q1,7,8,9");
    let truths = scratch("truths.csv", "question,truth,unit\nQ1,,\nC1,4,%");
    let study = result(&["estimate", &answers, &truths]);
    // 0.1·ln 0.6 + 0.45·ln 1.35 + 0.45·ln 0.9, and the tail of χ² with 3 degrees at −2·ln 0.45.
    assert!(near(&study["experts"][0]["information"], 0.036_552_3) && near(&study["pool"]["calibration"], 0.660_066_7));
    assert_eq!(study["experts"][1], json!({ "id": "B", "calibration": null, "information": null, "weight": 0.0 }));
    assert_eq!(study["questions"][1]["quantiles"], json!([1.0, 2.0, 3.0]));
    let equal = result(&["estimate", &answers, &truths, "--weights", "equal"]);
    assert!(near(&equal["questions"][1]["quantiles"][1], 5.0));
}

#[test]
fn with_no_truths_the_weights_are_equal_and_no_others_can_be_asked_for() {
    let answers = scratch("untested.csv", "expert,question,low,best,high\nA,Q1,1,2,3\nB,Q1,2,2,4");
    let ran = bruma(&["estimate", &answers]);
    assert!(ran.code == 0 && ran.out.contains("Equal weights, 1 expert"), "{}", ran.out);
    assert!(ran.err.contains("No calibration question") && ran.err.contains("B to Q1 is kept"), "{}", ran.err);
    let refused = bruma(&["estimate", &answers, "--weights", "optimised", "--json"]);
    assert!(refused.code == 1 && refused.out.is_empty() && refused.err.contains("--weights equal"));
}

#[test]
fn a_column_that_is_headed_in_another_unit_is_refused() {
    let answers = scratch("monthly.csv", "expert,question,low,best,high (per month)\nA,Q1,1,2,3");
    let questions = scratch("yearly.csv", "question,unit\nQ1,per year");
    let ran = bruma(&["estimate", &answers, &questions, "--column", "q95=high (per month)"]);
    assert!(ran.code == 1 && ran.err.contains("names another unit than Q1 has here"), "{}", ran.err);
}

#[test]
fn the_example_runs_as_a_project() {
    let project = scratch("pump-seals.json", &bruma(&["example", "pump-seals"]).out);
    let study = &result(&["run", &project])["studies"][0];
    assert_eq!((&study["kind"], &study["weights"]), (&json!("estimate"), &json!("performance")));
    assert_eq!(study["left_out"].as_array().unwrap().len(), 15);
}
