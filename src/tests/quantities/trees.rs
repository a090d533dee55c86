//! Typical values and records in a tree, and along the link from a tree.

use super::*;
use crate::studies::bowtie::lists::BowtieList;
use crate::studies::tree::analysis::Subject;
use crate::studies::tree::formula::Formulas;
use crate::studies::tree::lists::{TreeList, TreePart};
use crate::studies::tree::open_psa;
use crate::studies::tree::tests::{EVENTS, tree};

#[test]
fn a_bowtie_converts_with_its_records() {
    let project = with_frequency("≈ G-LOOP + record: 2 in 35 years");
    let project = project.set("B1", Attribute::Quantity, "0.001 0.01 0.1 + record: 1 in 240 demands");
    let (converted, id, _) = project.converted();
    let total = converted.solved(id).get(Subject::Total(0)).unwrap().at_end.alpha_cuts();
    assert_triangle(&total, [0, 1, 2].map(|corner| TWO_IN_35_YEARS[corner] * ONE_IN_240_DEMANDS[corner]));
    let has_record = |quantity: Option<Quantity>| quantity.and_then(Quantity::record).is_some();
    assert_eq!(converted.study(id).unwrap().inputs(&has_record).len(), 2);
}

#[test]
fn a_typed_rate_is_per_hour_and_its_record_is_in_years() {
    let rate = format!("A,{:e} + record: 2 in 35 years (error factor 10),Failure rate (/h)", 0.1 / 8760.0);
    let project = tree("T,OR,A", &rate);
    assert_near(project.top().at_end.value, -(-TWO_IN_35_YEARS[1]).exp_m1());
    let result = origin_of(&project, "A").result_of_record(EN).unwrap();
    assert_says(&result, "0.0659 /yr (0.0181 to 0.141), or 7.52 × 10⁻⁶ per hour");
}

#[test]
fn two_events_with_one_typical_value_are_uncertain_each_on_its_own() {
    // G-UNFAMILIAR runs from 0.35 to 0.97. As one variable, p × (1 − p) could never pass 0.25.
    let project = tree("T,AND,A N\nN,NOT,B", "A,≈ G-UNFAMILIAR\nB,≈ G-UNFAMILIAR");
    assert_near(project.top().at_end.alpha_cuts().support()[1], 0.97 * 0.65);
}

#[test]
fn a_formula_with_a_record_in_it_reads_back() {
    let formulas = Formulas { context: &Project::default(), parameters: &[] };
    for text in [
        "2 * [≈ G-PSV + record: 1 in 240 demands]",
        "[0.1 + record: 0 in 5 demands (error factor 3)] * 2",
        "2 * [≈ G-PSV] + record: 1 in 240 demands",
        "exponential([2 * [≈ G-PUMP] + record: 2 in 35 years]; t)",
    ] {
        assert_eq!(formulas.text(&formulas.parse(text, Some('.')).unwrap(), EN), text);
    }
}

#[test]
fn a_tree_checks_the_numbers_before_a_record_and_the_records_measure() {
    let table = "code,value\nA,0.1 0.5 2 + record: 1 in 9 demands";
    let refusal = with_table(tree("T,OR,A", "A,0.1"), EVENTS, table).unwrap_err();
    assert_says(&EN.problem(&refusal[0]), "2 is not a probability");
    assert_says(&EN.reason(&tree("T,OR,A", "A,record: 1 in 9 years").lacks()[0]), "the record counts years");
}

#[test]
fn open_psa_gets_the_number_that_a_record_comes_to() {
    let project = tree("T,AND,A B", "A,record: 4 in 8 demands\nB,≈ G-PSV");
    let file = open_psa::write(&project.compiled(STUDY), "Model", EN).unwrap();
    let numbers = file.split("<float value=\"").skip(1).map(|rest| rest.split('"').next().unwrap().parse().unwrap());
    let numbers = Vec::<f64>::from_iter(numbers);
    assert_eq!(numbers.len(), 2);
    assert_near(numbers[0] * numbers[1], 0.5 * 0.003);
}

/// The bowtie of `pump_and_trip`, whose cause takes the top event of a tree with one event of this frequency.
fn fed_by_tree(frequency: &str) -> Project {
    const TREE: StudyId = StudyId(500);
    let project =
        pump_and_trip().edited(StudyEdit::Add(Box::new(Study::new(TREE, Kind::Tree, Label::new(EN, "Feed")))));
    let project = with_table(project, TreeList(TREE, TreePart::Gates), "code,type,inputs\nG,OR,A").unwrap();
    let events = format!("code,description,value,kind of number\nA,Seal leaks,{frequency},Frequency (/yr)");
    with_table(project, TreeList(TREE, TreePart::Events), &events).unwrap().set("T1", Attribute::Quantity, "→ Feed: G")
}

#[test]
fn a_record_on_top_of_a_record_may_count_its_failures_twice() {
    let with_record =
        |frequency| fed_by_tree(frequency).set("T1", Attribute::Quantity, "→ Feed: G + record: 0 in 3 years");
    assert_eq!(warnings(&with_record("0.05 0.3 2")), "");

    // By quadrature, one such record leaves a 95% value of 0.558, which is over the 0.5 that the limit allows.
    for frequency in ["0.05 0.3 2 + record: 0 in 3 years", "1 * [0.05 0.3 2] + record: 0 in 3 years"] {
        let project = with_record(frequency);
        assert_says(&warnings(&project), "“Pump fails” (T1): The starting value already comes from the plant's");
        let risk = project.analysed().consequence_risks().remove(0);
        assert_eq!((risk.verdict, risk.pessimistic), (Tolerability::Met, Some(Tolerability::Depends)));
        assert_says(&listed(&project), "The link gives 0.");
    }
}

#[test]
fn a_record_on_a_fitted_curve_may_count_its_failures_twice() {
    let project = example("offshore-review");
    let value = value_of(&project, "→ Control valve failures: rate + record: 2 in 9 years", Measure::Frequency);
    assert!(value.caveats.contains(&Caveat::CountedTwice));
}

#[test]
fn a_conflict_travels_with_a_link_and_names_its_study() {
    let project = fed_by_tree(CONFLICTING);
    let said = warnings(&project);
    assert_says(&said, "“Seal leaks” (A) in “Feed”: The plant's record, 4 in 10 years, conflicts");
    assert_eq!(said.matches("conflicts").count(), 1);
    assert_eq!(project.analysed().consequence_risks()[0].pessimistic, Some(Tolerability::Depends));
    assert_says(&project.shown(BowtieList::Register(STUDY))[0], "doubt");
}

#[test]
fn a_record_that_passes_to_a_group_is_not_said_to_be_lost() {
    let project = tree("T,AND,A B", "A,\nB,record: 1 in 9 demands");
    let grouped = with_table(project, EVENTS, "code,group\nB,Pair").unwrap();
    let applied = grouped.sheet(EVENTS).import_file(None, b"code,group\nA,Pair").unwrap().outcome.unwrap();
    assert!(!said(&applied).contains("no longer"), "{}", said(&applied));
    assert_eq!(text_of(&applied.project(), "Pair"), "record: 1 in 9 demands");
}

#[test]
fn a_company_value_per_hour_reaches_a_tree_unchanged() {
    let project = with_table(tree("T,OR,A", "A,"), CompanyValueList, "Code,Value,Unit\nLT,1e-5,per hour").unwrap();
    let project = with_table(project, EVENTS, "code,value,kind of number\nA,≈ LT,Failure rate (/h)").unwrap();
    assert!((project.top().at_end.value / -(-0.0876f64).exp_m1() - 1.0).abs() < 1e-12);
}

fn with_parameter(value: &str, event: &str) -> Project {
    let parameters = format!("code,value\nL,{value}");
    let project = with_table(tree("T,OR,A", "A,"), TreeList(STUDY, TreePart::Parameters), &parameters).unwrap();
    with_table(project, EVENTS, &format!("code,value,kind of number\nA,{event}")).unwrap()
}

#[test]
fn a_record_corrects_a_formula_and_follows_its_parameters() {
    let event = "2 * L + record: 1 in 240 demands,Probability";
    let project = with_parameter("0.0005 0.005 0.05", event);
    assert_triangle(&project.top().at_end.alpha_cuts(), ONE_IN_240_DEMANDS);
    assert_says(
        &listed(&project),
        "Formula + plant's record|The formula gives 0.0100 (0.00100 to 0.100). Record: 1 in",
    );
    assert!(restore(None, write(&project).as_bytes()).unwrap() == project);
    assert!(with_parameter("0.005 0.05 0.4", event).top().at_end.value > 1.5 * ONE_IN_240_DEMANDS[1]);

    let file = open_psa::write(&project.compiled(STUDY), "Model", EN).unwrap();
    assert_says(&file, "<float value=\"0.00583");

    let bare = project.sheet(EVENTS).import_file(None, b"code,value\nA,2 * L").unwrap().outcome.unwrap();
    assert_says(&said(&bare), "no longer counts: A, 1 in 240 demands");
}

#[test]
fn a_formula_per_hour_takes_a_record_in_years() {
    let event = "L + record: 2 in 35 years (error factor 10),Failure rate (/h)";
    let project = with_parameter(&format!("{:e}", 0.1 / 8760.0), event);
    assert_near(project.top().at_end.value, -(-TWO_IN_35_YEARS[1]).exp_m1());
    assert_says(&origin_of(&project, "A").result_of_record(EN).unwrap(), "0.0659 /yr (0.0181 to 0.141)");
}

#[test]
fn a_formula_that_a_record_cannot_start_from_says_why() {
    for (formula, cause) in
        [("L * t / 8760", "varies with time"), ("30 * L", "can come to 3.00"), ("2 * 0.1", "error factor")]
    {
        let project = with_parameter("0.001 0.01 0.1", &format!("{formula} + record: 1 in 9 demands,Probability"));
        assert_says(&EN.reason(&project.lacks()[0]), cause);
        assert!(matches!(origin_of(&project, "A").updated, Some(Err(_))), "{formula}");
    }
}

#[test]
fn a_probability_that_is_a_factor_of_a_frequency_is_listed_with_its_value() {
    let project = tree("T,OR,A", "A,2 * [≈ G-SPRINKLER] * [record: 4 in 8 demands],Frequency (/yr)");
    assert_near(project.top().at_end.value, 0.12);
    assert_says(&listed(&project), "A|0.12|");
    assert_says(&listed(&project), "A|0.500|");
}

#[test]
fn a_conflict_on_a_common_cause_names_its_members() {
    let events =
        "code,description,group,value\nA,Pump A,Pumps,1e-4 0.001 0.01 + record: 5 in 9 demands\nB,Pump B,Pumps,";
    let project = with_table(tree("T,AND,A B", "A,\nB,"), EVENTS, events).unwrap();
    let warning = EN.problem(&project.compiled(STUDY).warnings[0]);
    assert_says(&warning, "“Pump A and Pump B” (Pumps): The plant's record, 5 in 9 demands, conflicts");
}
