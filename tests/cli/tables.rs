//! Tables as people save them. The files are illustrative, and their fits were worked out apart from Bruma.

use super::{bruma, near, result, scratch};

#[track_caller]
fn assert_fit(file: &str, flags: &[&str], expected: [f64; 2]) {
    let fit = &result(&[&["life", &format!("as-saved/life-{file}")], flags].concat())["two_parameter"];
    for (name, expected) in ["shape", "scale"].into_iter().zip(expected) {
        assert!((fit[name].as_f64().unwrap() / expected - 1.0).abs() < 1e-5, "{file}: {fit}");
    }
}

#[track_caller]
pub fn assert_refused(args: &[&str], words: &[&str]) {
    let ran = bruma(args);
    assert_eq!((ran.code, ran.out.as_str()), (1, ""), "{args:?}");
    assert!(words.iter().all(|word| ran.err.contains(word)), "{args:?}: {}", ran.err);
}

#[test]
fn life_tables_with_one_sensible_reading_need_no_flag() {
    assert_fit("filters.csv", &[], [1.747236, 2286.471]);
    assert_fit("nozzles.csv", &[], [1.9607, 297.6455]);
    assert_fit("motors.csv", &[], [2.342083, 607.8386]);
    assert_fit("liners.csv", &[], [1.757362, 944.4313]);
    assert_fit("blowers.xlsx", &[], [2.150239, 1081.577]);
    assert_fit("drives.csv", &[], [2.248298, 1212.384]);
    assert_fit("mixers.csv", &[], [2.571195, 631.3546]);
    assert_fit("fillers.csv", &[], [2.571195, 631.3546]);
    assert_fit("presses.csv", &[], [2.571195, 631.3546]);
    assert_fit("vans.csv", &[], [2.62849, 106788.6]);
}

#[test]
fn a_refusal_names_the_flag_that_gives_the_right_fit() {
    let cases: [(&str, &str, &[&str], [f64; 2]); 7] = [
        ("fans.csv", "--column status=failures", &["--column", "status=failures"], [1.884094, 2069.283]),
        ("lamps.csv", "--column 'count=How many'", &["--column", "count=How many"], [1.419853, 2163.974]),
        (
            "bearings.csv",
            "--column 'suspensions=Still going'",
            &["--column", "suspensions=Still going"],
            [1.509441, 1443.576],
        ),
        ("hoses.csv", "--code", &["--one-is", "failure"], [2.329479, 2085.034]),
        (
            "welds.csv",
            "--column 'until=Found cracked at'",
            &["--column", "until=Found cracked at"],
            [2.514938, 852.357],
        ),
        ("chains.csv", "--code", &["--code", "1=suspension", "--code", "2=failure"], [2.150239, 1081.577]),
        (
            "springs.csv",
            "--code",
            &["--code", "0=failure", "--code", "1=suspension", "--code", "2=suspension", "--code", "3=suspension"],
            [1.967562, 1331.043],
        ),
    ];
    for (file, hint, flags, expected) in cases {
        assert_refused(&["life", &format!("as-saved/life-{file}")], &[hint]);
        assert_fit(file, flags, expected);
    }
    assert_refused(&["life", "as-saved/life-starters.csv"], &["--column time=Hours", "--column time=Cycles"]);
}

#[test]
fn a_flag_beats_a_heading_and_one_that_fits_nothing_is_refused() {
    assert_fit("belts.csv", &["--one-is", "failure"], [2.02664, 226.9555]);
    let drives = ["life", "as-saved/life-drives.csv"];
    assert_refused(&[&drives[..], &["--ignore", "Depot"]].concat(), &["“Depot”", "“Site”"]);
    assert_refused(&[&drives[..], &["--column", "colour=Site"]].concat(), &["“colour”", "status"]);
    assert_refused(&[&drives[..], &["--code", "F=perhaps"]].concat(), &["“perhaps”", "suspension"]);
    assert_refused(&[&drives[..], &["--unit", "Site=days"]].concat(), &["“Site”", "days"]);
}

#[test]
fn what_a_workbook_hides_is_asked_about() {
    assert_refused(&["life", "as-saved/life-rollers.xlsx"], &["formula"]);
    let cases =
        [("couplings", "--hidden-rows", ["read", "skip"]), ("impellers", "--merged-cells", ["each-row", "first-row"])];
    for (name, flag, values) in cases {
        let file = format!("as-saved/life-{name}.xlsx");
        assert_refused(&["life", &file], &[flag]);
        let [first, second] = values.map(|value| result(&["life", &file, flag, value]));
        assert_ne!(first["two_parameter"]["scale"], second["two_parameter"]["scale"]);
    }
}

#[test]
fn a_list_of_repairs_is_not_fitted_as_lives() {
    let orders =
        "Order,Equipment,Malfunction start,Malfunction end\n1,P-1,2024-01-03,2024-01-05\n2,P-2,2024-02-01,2024-02-07\n";
    assert_refused(&["life", &scratch("orders.csv", orders)], &["work orders"]);
}

#[test]
fn a_fleet_with_no_failures_gets_its_bound() {
    let args = ["life", "as-saved/life-gearboxes.csv", "--shape", "2"];
    assert!((result(&args)["no_failures"]["scale_at_least"].as_f64().unwrap() - 5519.36).abs() < 0.01);
    assert!(bruma(&args).out.contains("the scale is at least 5520"));
}

#[test]
fn answers_are_read_as_each_tool_exports_them() {
    let cases: [(&str, &[f64]); 7] = [
        ("pumps", &[0.7408192, 0.225, 0.5]),
        ("form-boiler", &[0.2591808, 0.775, 0.534375]),
        ("qualtrics-tank", &[0.5, 0.8333333, 0.225]),
        ("limesurvey-kiln", &[0.7408192, 0.1666667, 0.465625]),
        ("redcap-ward", &[0.1083333, 0.7408192, 0.465625]),
        ("conveyor", &[0.1198413, 0.7, 0.45, 0.8801587]),
        ("chiller", &[0.7865079, 0.3, 0.1198413]),
    ];
    for (name, expected) in cases {
        let scale = if name == "redcap-ward" { "as-saved/scale-numbered.csv" } else { "as-saved/scale.csv" };
        let ranked = result(&["panel", &format!("as-saved/panel-{name}.csv"), "--scale", scale]);
        let items = ranked["items"].as_array().unwrap();
        assert_eq!(items.len(), expected.len(), "{name}");
        assert!(items.iter().zip(expected).all(|(item, &crisp)| near(&item["crisp"], crisp)), "{name}: {ranked}");
    }
}

#[test]
fn codes_and_the_layout_can_be_given() {
    let file = scratch("coded.csv", "Quem,Leak,Rust\nNorth,9,-1\nSouth,9,0\n");
    let panel = ["panel", &file, "--scale", "as-saved/scale.csv"];
    assert_refused(&panel, &["--code"]);
    let ranked =
        result(&[&panel[..], &["--rows", "experts", "--code", "9=M", "--code", "0=L", "--code", "-1=blank"]].concat());
    assert!(near(&ranked["items"][0]["crisp"], 0.5) && near(&ranked["items"][1]["crisp"], 0.25), "{ranked}");
}
