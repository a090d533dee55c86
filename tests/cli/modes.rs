//! `bruma life` on records with failure modes and groups. The expected values come from SciPy.

use super::*;

const SEALS: &str = "life/seal-modes.csv";

#[test]
fn modes_and_groups_are_printed_as_json_and_as_text() {
    let json = result(&["life", SEALS]);
    let [wear, _, crack] = &json["modes"].as_array().unwrap()[..] else { panic!("{json}") };
    assert!(wear["name"] == "Wear" && near(&wear["shape"], 4.301664));
    assert!(crack["shape"].is_null() && near(&crack["constant_rate"], 1.0 / 30657.0));
    assert!((json["any_mode"]["b10"].as_f64().unwrap() - 280.3201).abs() < 1e-3);
    assert!(json["groups"][0]["name"] == "Acme" && near(&json["groups"][0]["shape"], 1.283361));
    assert!(json["groups"][3]["scale"].is_null() && json["groups"][3]["b10_at_least"].is_number());
    assert!(near(&json["same_life_p"], 0.000125));
    assert!(bruma(&["life", SEALS, "--json"]).err.contains("“Crack” has only one failure"));
    assert!(bruma(&["life", SEALS]).out.contains("Without “Leak”, the B10 life would rise from 280 to 708"));
    assert!(result(&["life", SEALS, "--ignore", "Supplier"]).get("groups").is_none());
}

#[test]
fn flags_limit_the_curve_to_a_mode_or_a_group() {
    let json = result(&["life", SEALS, "--mode", "wear"]);
    assert!(near(&json["two_parameter"]["shape"], 4.301664) && json["focus"]["mode"] == "Wear");
    let ran = bruma(&["life", SEALS, "--group", "Zenit"]);
    assert!(ran.code != 0 && ran.err.contains("Choose among “Acme”, “Boreal”"), "{}", ran.err);
}
