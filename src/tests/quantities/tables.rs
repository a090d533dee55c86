//! Typical values and records through a register's grid, its export and its import, and through an action.

use super::*;
use crate::kit::table::export::csv;
use crate::kit::table::sheet::ImportOptions;
use crate::kit::table::text::Table;
use crate::studies::actions::ActionList;
use crate::studies::tree::tests::{EVENTS, tree};

const FREQUENCY: &str = "≈ G-LOOP + record: 2 in 35 years";
const PFD: &str = "0.01 + record: 1 in 240 demands (error factor 10)";

fn with_records() -> Project {
    with_frequency(FREQUENCY).set("B1", Attribute::Quantity, PFD)
}

fn imported(project: &Project, table: &str) -> Applied {
    project.sheet(SCENARIOS).import_source(&pasted(table), &ImportOptions::default()).unwrap().outcome.unwrap()
}

fn exported(project: &Project, t: Language) -> String {
    csv(&Sheet::open(Arc::new(project.clone()), SCENARIOS, t).unwrap().export(), t)
}

fn frequency_of_fire(project: &Project) -> f64 {
    project.analysed().consequence_risks()[0].frequency.unwrap()
}

fn column_with(sheet: &Sheet, text: &str) -> usize {
    (0..sheet.columns.len()).find(|&column| sheet.text(0, column) == text).unwrap()
}

#[test]
fn an_export_keeps_typical_values_and_records_at_home_and_elsewhere() {
    let project = with_records();
    for t in Language::ALL {
        let table = exported(&project, t);
        assert!(imported(&project, &table).project() == project, "{table}");
        let elsewhere = imported(&empty(), &table).project();
        assert_eq!([text_of(&elsewhere, "T1"), text_of(&elsewhere, "B1")], [FREQUENCY, PFD]);
    }
    assert_says(&exported(&project, EN), "2 in 35 years ⇒ 0.0180");
}

#[test]
fn a_company_value_that_is_absent_or_differs_elsewhere_comes_as_its_number_and_says_so() {
    let project = with_table(pump_and_trip(), CompanyValueList, PUMP_VALUE).unwrap();
    let table = exported(&project.set("T1", Attribute::Quantity, "≈ PUMP + record: 2 in 35 years"), EN);
    let kinder = with_table(empty(), CompanyValueList, "Code,Value,Unit,Low,High\nPUMP,0.001,per year,1e-4,0.01");
    for elsewhere in [empty(), kinder.unwrap()] {
        let applied = imported(&elsewhere, &table);
        assert_says(&said(&applied), "without the typical value or the plant's record behind it: “Pump fails”");
        assert_near(frequency_of_fire(&applied.project()), TWO_IN_35_YEARS[1] * 0.01);
    }
}

#[test]
fn a_table_of_bare_numbers_leaves_records_in_place_and_says_so() {
    let project = with_records();
    let table = "Cause,Frequency,Layers,Consequence,Tolerable\nPump fails,0.001,Trip = 0.001,Fire,0.005";
    let applied = imported(&project, table);
    assert_says(&said(&applied), "plant's record stays, and the table's number is not used: “Pump fails”");
    assert_says(&said(&applied), "is not used: “Trip”");
    assert_near(frequency_of_fire(&applied.project()), TWO_IN_35_YEARS[1] * ONE_IN_240_DEMANDS[1]);
}

#[test]
fn the_numbers_before_a_record_are_in_their_columns_unit() {
    let table = "Cause,Frequency (per month),Consequence,IPL 1,RRF 1,Tolerable\n\
        Pump fails,0.01 + record: 2 in 35 years (error factor 3),Fire,\
        Trip,100 + record: 0 in 9 demands (error factor 3),1";
    let project = imported(&empty(), table).project();
    assert_eq!(text_of(&project, "T1"), "0.12 + record: 2 in 35 years (error factor 3)");
    assert_eq!(text_of(&project, "B1"), "0.01 + record: 0 in 9 demands (error factor 3)");
}

#[test]
fn a_cell_shows_the_result_and_its_copy_has_the_record() {
    let sheet = with_records().sheet(SCENARIOS);
    let frequency = column_with(&sheet, FREQUENCY);
    assert_eq!(sheet.look(0, frequency).value.as_deref(), Some("0.0659"));

    let copy = (0..sheet.columns.len()).map(|column| match &*sheet.text(0, column) {
        "S1" => "S2".to_owned(),
        "Pump fails" => "Other pump fails".to_owned(),
        text => text.to_owned(),
    });
    let block = sheet.read_table(None, &Vec::from_iter(copy).join("\t")).unwrap();
    let project = sheet.paste(Area::cell(1, 0), &block).unwrap().0.project();
    assert_eq!([text_of(&project, "T2"), text_of(&project, "B1")], [FREQUENCY, PFD]);
}

#[test]
fn a_number_typed_over_a_record_or_a_typical_value_says_what_was_lost() {
    let sheet = with_records().sheet(SCENARIOS);
    let applied = sheet.fill(Area::cell(0, column_with(&sheet, FREQUENCY)), "0.01").unwrap();
    assert_says(&said(&applied), "The plant's record no longer counts: “Pump fails” (T1), 2 in 35 years.");
    assert_says(&said(&applied), "No longer taken from a typical value: “Pump fails” (T1).");

    let pfd = Area::cell(0, column_with(&sheet, PFD));
    assert_eq!(said(&sheet.fill(pfd, "≈ G-PSV + record: 2 in 300 demands").unwrap()), "");
    for (text, refusal) in [("record: 5 in 3 demands", "more failures (5)"), ("record: 1 in 3 years", "counts years")] {
        assert_says(&EN.problem(&sheet.fill(pfd, text).unwrap_err()[0]), refusal);
    }
}

#[test]
fn a_finished_action_keeps_a_barriers_record_unless_it_brings_another_pfd() {
    let project = pump_and_trip().set("B1", Attribute::Quantity, "≈ G-PSV + record: 3 in 100 demands");
    let finished = |pfd: &str| {
        let table = format!("Action,About,Proposed barrier,Proposed PFD,Status\nMend it,S1,Trip,{pfd},Done");
        project.sheet(ActionList::default()).import_file(None, table.as_bytes()).unwrap().outcome.unwrap()
    };
    assert_eq!(text_of(&finished("≈ G-PSV").project(), "B1"), text_of(&project, "B1"));
    assert_says(&said(&finished("0.001")), "The plant's record no longer counts: “Trip” (B1), 3 in 100 demands.");
}

#[test]
fn several_numbers_on_the_lines_of_one_cell_are_not_taken_for_a_range() {
    let (project, cell) = (pump_and_trip(), "\"0.001\n0.01\n0.1\"");
    let sheet = project.sheet(SCENARIOS);
    let area = Area::cell(0, column_with(&sheet, "0.01"));
    for pasted in [cell.to_owned(), format!("{cell}\n0.1")] {
        let refusal = sheet.paste(area, &Table::block(&pasted).unwrap()).err().unwrap();
        assert_says(&EN.problem(&refusal[0]), "each on its own line");
    }
    assert!(sheet.fill(area, "0.001 ; 0.01 ; 0.1").is_ok());
    let refusal = with_table(tree("T,OR,A", "A,"), EVENTS, &format!("code,value\nA,{cell}")).unwrap_err();
    assert_says(&EN.problem(&refusal[0]), "each on its own line");
}
