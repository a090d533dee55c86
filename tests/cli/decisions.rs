//! The decisions of `bruma life`.

use super::*;

const PUMP: &str = "../../assets/data/pump/records.csv";

#[track_caller]
fn assert_near(got: &Value, expected: f64) {
    assert!((got.as_f64().unwrap() / expected - 1.0).abs() < 5e-3, "{got} {expected}");
}

/// The expected numbers are from SciPy.
#[test]
fn costs_and_a_period_give_the_decisions_with_their_bounds() {
    let json = result(&["life", PUMP, "--planned-cost", "1500", "--failure-cost", "9000", "--period", "2000"]);
    assert_eq!(json["replacement"]["advice"], "replace");
    assert_eq!(json["replacement"]["age"], json["replacement_age"]);
    assert_near(&json["replacement"]["age_bounds"][0], 5971.8);
    assert_near(&json["replacement"]["saving_bounds"][0], -0.062_39);
    assert_near(&json["fleet"]["failures"], 3.976_66);
}

#[test]
fn the_fleet_s_flags_are_used_or_refused_by_name() {
    let with = |flags: &[&str]| result(&[&["life", PUMP, "--period", "2000"], flags].concat());
    let fleet = with(&["--still-running", "0", "--other-units", "7", "--replace-at", "900", "--assurance", "99"]);
    assert_eq!((&fleet["fleet"]["units"], &fleet["fleet"]["assurance"]), (&json!(7), &json!(0.99)));
    assert!(fleet["fleet"]["spares"].as_u64().unwrap() >= 14);
    assert!(with(&["--still-running", "27"])["no_fleet"].as_str().unwrap().contains("(26)"));

    let ran = bruma(&["life", PUMP, "--period", "2000", "--other-units", "-3"]);
    assert!(ran.code == 1 && ran.err.contains("--other-units: -3 is not a count of units"), "{}", ran.err);
}

#[test]
fn records_in_days_keep_the_period_in_days_and_earn_a_bound_with_no_failures() {
    let file = scratch("unfailed.csv", "days,status,count\n400,S,50\n");
    let json = result(&["life", &file, "--shape", "1", "--period", "100"]);
    assert_near(&json["no_failures"]["scale_at_least"], 20_000.0 / 20f64.ln());
    assert_near(&json["no_failures"]["fleet"]["failures_at_most"], 20f64.ln() / 4.0);
    assert!(json["two_parameter"].is_null());
}
