//! Typical values and the plant's record, wherever a quantity stands. Expected posteriors are from SciPy's quadrature.

mod asking;
mod tables;
mod trees;

use super::*;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::fuzzy::tests::shape;
use crate::engine::lopa::Tolerability;
use crate::kit::table::sheet::Area;
use crate::project::file::{restore, write};
use crate::risk::quantity::{Measure, Quantity};
use crate::risk::record::figure::update_figure;
use crate::risk::record::text::TypedRecord;
use crate::risk::record::working::update_working;
use crate::risk::record::{Caveat, Record};
use crate::risk::typical::CompanyValueList;
use crate::studies::bowtie::sheets::attribute::Attribute;
use crate::studies::bowtie::tests::{SCENARIOS, empty, lopa};
use crate::studies::inputs::listing::Listing;
use crate::studies::inputs::origin::Origin;
use crate::studies::links::{Links, QuantityValue, text as quantity};

const EN: Language = Language::English;

/// The range 0.01 to 1 after 2 failures in 35 years: its 5% value, its mean and its 95% value.
const TWO_IN_35_YEARS: [f64; 3] = [0.01806543, 0.06586642, 0.1413949];
/// The range 0.001 to 0.1 after 1 failure in 240 demands.
const ONE_IN_240_DEMANDS: [f64; 3] = [0.001154972, 0.005838298, 0.01410485];
/// Its mean is 0.155 and its 95% value 0.367. The record alone has a 95% value of 0.846.
const CONFLICTING: &str = "1e-4 0.001 0.01 + record: 4 in 10 years";

const PUMP_VALUE: &str = "Code,Description,Value,Unit,Low,High\nPUMP,Our pumps,0.1,per year,0.01,1";

/// “Pump fails” (T1), stopped by “Trip” (B1), leads to a fire whose limit is 0.005 a year.
fn pump_and_trip() -> Project {
    lopa("Pump fails,0.1,Trip = 0.01,Fire,,0.005")
}

fn with_frequency(text: &str) -> Project {
    pump_and_trip().set("T1", Attribute::Quantity, text)
}

fn value_of(project: &Project, text: &str, measure: Measure) -> QuantityValue {
    let quantity = quantity::parse(project, text, Some('.')).unwrap();
    Links::outside_any_study(project, &JobCache::default()).value(quantity, measure, "X").unwrap()
}

fn record(failures: &str, exposure: &str, measure: Measure) -> Record {
    TypedRecord { failures, exposure, error_factor: "" }.read(measure, Some('.')).unwrap()
}

fn text_of(project: &Project, code: &str) -> String {
    let inputs = project.study(STUDY).unwrap().inputs(&|_| true);
    let input = inputs.iter().find(|input| input.code == code).unwrap();
    input.quantity.map_or_else(String::new, |quantity| quantity::text(project, quantity, EN))
}

fn origin_of(project: &Project, code: &str) -> Origin {
    let input = project.study(STUDY).unwrap().inputs(&|_| true).into_iter().find(|input| input.code == code).unwrap();
    Origin::of(input, &mut Links::new(project, &JobCache::default(), STUDY))
}

/// The study's list of numbers, as one text.
fn listed(project: &Project) -> String {
    let table = Listing::new(project, &JobCache::default(), EN).table_of(project.study(STUDY).unwrap());
    Vec::from_iter(table.rows.iter().flat_map(|row| &row.cells).map(|cell| cell.shown(EN))).join("|")
}

fn said(applied: &Applied) -> String {
    Vec::from_iter(applied.notices.iter().map(|notice| EN.notice(notice))).join(" ")
}

fn warnings(project: &Project) -> String {
    Vec::from_iter(project.analysed().warnings.iter().map(|warning| EN.problem(warning))).join(" ")
}

#[track_caller]
fn assert_says(text: &str, expected: &str) {
    assert!(text.contains(expected), "“{expected}” is not in: {text}");
}

#[track_caller]
fn assert_near(got: f64, expected: f64) {
    assert!((got / expected - 1.0).abs() < 1e-3, "{got} is not {expected}");
}

#[track_caller]
fn assert_triangle(cuts: &AlphaCuts, expected: [f64; 3]) {
    for (got, expected) in [cuts.support()[0], cuts.mode, cuts.support()[1]].into_iter().zip(expected) {
        assert_near(got, expected);
    }
}

#[test]
fn every_form_reads_back_from_its_text_and_from_a_file() {
    let project = with_table(pump_and_trip(), CompanyValueList, PUMP_VALUE).unwrap();
    let forms = [
        "≈ G-LOOP",
        "≈ PUMP",
        "record: 0 in 1 year",
        "0.1 + record: 2 in 35.5 years (error factor 2.5)",
        "0.01 0.1 1 + record: 2 in 35 years",
        "≈ PUMP + record: 2 in 35 years",
    ];
    for form in forms {
        let project = project.set("T1", Attribute::Quantity, form);
        assert_eq!(text_of(&project, "T1"), form);
        let saved = quantity::parse(&project, form, Some('.')).unwrap();
        let in_portuguese = quantity::text(&project, saved, Language::Portuguese);
        assert_eq!(quantity::parse(&project, &in_portuguese, Some(',')), Ok(saved), "{in_portuguese}");
        assert!(restore(None, write(&project).as_bytes()).unwrap() == project, "{form}");
    }
}

#[test]
fn a_record_updates_any_prior_or_stands_alone() {
    let project = Project::default();
    for prior in ["0.01 0.1 1", "≈ G-LOOP"] {
        let text = format!("{prior} + record: 2 in 35 years");
        assert_triangle(&value_of(&project, &text, Measure::Frequency).cuts, TWO_IN_35_YEARS);
    }
    let plain = value_of(&project, "0.01 + record: 1 in 240 demands (error factor 10)", Measure::Probability);
    assert_triangle(&plain.cuts, ONE_IN_240_DEMANDS);
    let alone = value_of(&project, "record: 0 in 50 years", Measure::Frequency);
    assert_triangle(&alone.cuts, [3.93214e-5, 0.01, 0.03841459]);

    // The error factor is for a plain number only, so it cannot narrow a range that comes later.
    let ranged = value_of(&project, "0.01 0.1 1 + record: 2 in 35 years (error factor 2)", Measure::Frequency);
    assert_triangle(&ranged.cuts, TWO_IN_35_YEARS);
}

#[test]
fn a_plain_number_without_an_error_factor_counts_as_blank_and_says_why() {
    let project = with_frequency("0.1 + record: 0 in 500 years");
    assert_eq!(project.verdicts(), [Tolerability::Incomplete]);
    assert_says(
        &warnings(&project),
        "T1 counts as blank, since its record cannot be used. A record cannot move a plain",
    );
}

#[test]
fn a_record_that_cannot_be_is_refused_with_its_cause() {
    let refusals = [
        ("5", "3", "", Measure::Probability, "more failures (5) than demands (3)"),
        ("0", "0", "", Measure::Probability, "no demands"),
        ("0", "0", "", Measure::Frequency, "no time"),
        ("", "10", "", Measure::Frequency, "even if 0"),
        ("1.5", "10", "", Measure::Frequency, "“1.5” is not a count"),
        ("-1", "10", "", Measure::Frequency, "“-1” is not a count"),
        ("1", "1.000", "", Measure::Probability, "“1.000” is not a count"),
        ("1", "10", "1", Measure::Frequency, "1 is not an error factor"),
        ("1", "10", "-3", Measure::Frequency, "3 is not an error factor"),
    ];
    for (failures, exposure, error_factor, measure, expected) in refusals {
        let refusal = TypedRecord { failures, exposure, error_factor }.read(measure, Some('.')).unwrap_err();
        assert_says(&EN.reason(&refusal), expected);
    }
}

#[test]
fn a_met_that_the_record_alone_would_overturn_is_in_doubt() {
    // 0.367 × 0.01 is within 0.005, and 0.846 × 0.01 is not.
    let project = with_frequency(CONFLICTING);
    let risk = project.analysed().consequence_risks().remove(0);
    assert_eq!((risk.verdict, risk.pessimistic), (Tolerability::Met, Some(Tolerability::Depends)));
    assert_says(
        &warnings(&project),
        "“Pump fails” (T1): The plant's record, 4 in 10 years, conflicts with the starting",
    );
    assert_near(value_of(&project, CONFLICTING, Measure::Frequency).cuts.pessimistic[1], 0.845949);

    let with_margin = project.set("C1", Attribute::Tolerable, "0.009");
    assert_eq!(with_margin.analysed().consequence_risks()[0].pessimistic, None);
}

#[test]
fn a_met_that_rests_on_a_record_too_good_to_believe_is_in_doubt() {
    let verdicts = |frequency: &str| {
        let risk = with_frequency(frequency).analysed().consequence_risks().remove(0);
        (risk.verdict, risk.pessimistic)
    };
    // The limit allows 0.5 a year. Hours that are typed as years give such a record.
    assert_eq!(verdicts("0.1 0.3 1 + record: 0 in 8760 years"), (Tolerability::Met, Some(Tolerability::Depends)));
    assert_eq!(verdicts("0.1 0.3 1 + record: 1 in 10 years"), (Tolerability::Met, None));
    // What was met without the record stays so, whatever the error factor.
    assert_eq!(verdicts("0.4 + record: 0 in 8760 years (error factor 3)"), (Tolerability::Met, None));
}

#[test]
fn a_record_in_any_unit_of_time_is_kept_in_years() {
    for time in ["306600 h", "306600 horas", "420 months", "12775 days", "35 yr"] {
        assert_eq!(record("2", time, Measure::Frequency), record("2", "35", Measure::Frequency), "{time}");
        assert_eq!(text_of(&with_frequency(&format!("record: 2 in {time}")), "T1"), "record: 2 in 35 years");
    }
    assert!(quantity::parse(&Project::default(), "record: 2 in 900 km", Some('.')).is_err());
}

#[test]
fn a_typical_value_says_that_a_barrier_is_a_person_or_a_loop() {
    let too_good = ["≈ G-CONTROL", "≈ G-ALARM", "≈ G-BPCS"]
        .map(|value| format!("{value} + record: 1 in 90 demands (error factor 5)"));
    for pfd in too_good {
        let project = pump_and_trip().set("B1", Attribute::Quantity, &pfd).set("C1", Attribute::Tolerable, "0.009");
        assert_eq!(project.verdicts(), [Tolerability::Disputed], "{pfd}");
    }
    assert_eq!(pump_and_trip().set("B1", Attribute::Quantity, "≈ G-PSV").verdicts(), [Tolerability::Met]);
}

#[test]
fn a_lone_dissenters_range_is_updated_too() {
    let cuts = AlphaCuts { pessimistic: [0.01, 1.0], ..shape(&[0.003, 0.01, 0.03]).into() };
    let prior = QuantityValue::new(cuts, Measure::Frequency);
    let value = QuantityValue::updated(Some(prior), record("2", "35", Measure::Frequency), Measure::Frequency).unwrap();
    assert!(value.cuts.support()[1] < 0.06);
    assert_near(value.cuts.pessimistic[1], TWO_IN_35_YEARS[2]);
}

#[test]
fn a_lopsided_range_that_an_empty_record_lowers_says_so() {
    // The lognormal from 0.001 to 0.1 has a mean of 0.01 × exp(1.4²/2) = 0.0266.
    let project = with_frequency("0.001 0.1 0.1 + record: 0 in 0.01 years");
    assert_says(&warnings(&project), "“Pump fails” (T1): The starting range is lopsided: its mean is 3.8 times lower");
    assert_eq!(warnings(&with_frequency("0.01 0.1 1 + record: 0 in 5 years")), "");
    assert_eq!(warnings(&with_frequency("0.001 0.1 0.1 + record: 3 in 5 years")).find("lopsided"), None);
}

#[test]
fn an_edit_of_a_company_value_names_the_inputs_that_take_it() {
    let named = pump_and_trip().edited(StudyEdit::Rename(STUDY, Label::new(EN, "Unit")));
    let project = with_table(named, CompanyValueList, PUMP_VALUE).unwrap();
    let project = project.set("T1", Attribute::Quantity, "≈ PUMP + record: 2 in 35 years");
    let sheet = project.sheet(CompanyValueList);
    let typed = |title: &str, text: &str| {
        let column = sheet.columns.iter().position(|column| column.title == title).unwrap();
        sheet.fill(Area::cell(0, column), text).unwrap()
    };
    let changed = "These take the typical value “Our pumps” (PUMP), and changed with it: “Pump fails” (T1) in “Unit”.";
    assert_says(&said(&typed("Low", "0.001")), changed);
    assert_eq!(said(&typed("Description", "All pumps")), "");

    let deleted = project.tried(crate::risk::edit::RiskEdit::ReplaceCompanyValues(Vec::new())).unwrap();
    for applied in [typed("Unit", "probability"), typed("Value", ""), deleted] {
        assert_says(&said(&applied), "“Our pumps” (PUMP), and now have no number: “Pump fails” (T1) in “Unit”.");
        assert_eq!(applied.project().verdicts(), [Tolerability::Incomplete]);
    }
}

#[test]
fn the_working_and_the_chooser_give_the_numbers() {
    let project = with_frequency("≈ G-LOOP + record: 2 in 35 years");
    let origin = origin_of(&project, "T1");
    let result = "With the plant's record, 2 in 35 years: 0.0659 /yr (0.0181 to 0.141).";
    assert_eq!(origin.result_of_record(EN).unwrap(), result);
    assert!(origin.typical.unwrap().id.is_generic());

    let update = origin.updated.unwrap().unwrap().update.unwrap();
    let equations = Vec::from_iter(update_working(&update, EN).into_iter().flat_map(|step| step.equations)).join("\n");
    for expected in ["= 0.100", "/ 3.29 = 1.40", "mean = 0.266", "2 / 35 = 0.0571", "mean = 0.0659", "95%: 0.141"] {
        assert_says(&equations, expected);
    }
    // By quadrature, the lognormal from 0.02 to 0.9 has a mean of 0.19643 below 1.
    let cut_off = record("3", "10", Measure::Probability).update(Some([0.02, 0.9])).unwrap();
    assert_near(cut_off.prior_mean().unwrap(), 0.19643);
}

#[test]
fn the_list_of_numbers_has_all_that_a_result_is_worked_out_from() {
    let project = with_frequency("0.01 0.1 1 + record: 2 in 35 years (error factor 2)");
    let listed = listed(&project.set("B1", Attribute::Quantity, "0.01 + record: 1 in 240 demands (error factor 10)"));
    assert_says(&listed, "It starts from 0.1 /yr (0.01 to 1). Record: 2 in 35 years.");
    assert_says(&listed, "It starts from 0.01. Record: 1 in 240 demands (error factor 10).");
}

#[test]
fn the_figure_is_whole_for_any_record() {
    let mut rng = fastrand::Rng::with_seed(18);
    for _ in 0..40 {
        let measure = if rng.bool() { Measure::Frequency } else { Measure::Probability };
        let chances = 10u32.pow(rng.u32(0..7));
        let failures = [0, 1, chances / 2, chances][rng.usize(..4)];
        let low = 10f64.powi(-rng.i32(2..9));
        let range = rng.bool().then_some([low, low * 100.0]);
        let update = record(&failures.to_string(), &chances.to_string(), measure).update(range).unwrap();
        for (width, t) in [(260, Language::Portuguese), (510, EN)] {
            let svg = update_figure(&update, width, t);
            assert!(!svg.has_failed && !svg.markup.contains("NaN"), "{update:?}");
            let labels = figures::labels(&svg);
            assert_eq!(labels.contains(&t.starting_value().to_owned()), range.is_some());
            assert!(labels.contains(&t.plant_record().to_owned()));
        }
    }
}
