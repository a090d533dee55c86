//! Typical values: the built-in ones, which never change, and the company's own.

use std::collections::HashSet;

use super::*;
use crate::kit::table::sheet::Area;
use crate::project::file::{restore, write};
use crate::report::overwritten::overwritten;
use crate::risk::quantity::Measure::{self, Frequency, Probability};
use crate::risk::typical::{CompanyValueList, Spread, TypicalId, built_in_values};
use crate::studies::Context;

const EN: Language = Language::English;
const VALUE_COLUMN: usize = 2;
const UNIT_COLUMN: usize = 3;

/// Saved projects name these by number. Never change a line: a new value takes a new number.
const FROZEN: &[(u16, &str, Measure, &[f64])] = &[
    (2, "G-LOOP", Frequency, &[0.01, 0.1, 1.0]),
    (3, "G-VALVE", Frequency, &[0.000986, 0.0263, 0.0986]),
    (4, "G-REGULATOR", Frequency, &[0.1, 0.1, 1.0]),
    (5, "G-TRIP", Frequency, &[0.1, 1.0, 1.0]),
    (6, "G-LIFT", Frequency, &[1e-4, 0.01, 0.01]),
    (1, "G-PUMP", Frequency, &[0.0329, 0.876, 3.29]),
    (7, "G-COMPRESSOR", Frequency, &[0.1]),
    (8, "G-POWER", Frequency, &[0.1]),
    (9, "G-COOLING", Frequency, &[0.01, 0.1, 1.0]),
    (10, "G-SEAL", Frequency, &[0.01, 0.1, 0.1]),
    (11, "G-GASKET", Frequency, &[1e-6, 0.01, 0.01]),
    (12, "G-HOSE", Frequency, &[0.01, 0.1, 1.0]),
    (13, "G-PIPE-LEAK", Frequency, &[1e-5, 0.001, 0.001]),
    (14, "G-PIPE-BREAK", Frequency, &[1e-6, 1e-5, 1e-5]),
    (15, "G-TUBE-LEAK", Frequency, &[0.000329, 0.00876, 0.0329]),
    (16, "G-TUBE-BREAK", Frequency, &[1.64e-5, 0.000438, 0.00164]),
    (17, "G-TANK-LEAK", Frequency, &[3.29e-5, 0.000876, 0.00329]),
    (18, "G-TANK-BREAK", Frequency, &[1.64e-6, 4.38e-5, 0.000164]),
    (19, "G-VESSEL", Frequency, &[1.64e-6, 4.38e-5, 0.000164]),
    (20, "G-FIRE", Frequency, &[0.001, 0.01, 0.01]),
    (31, "G-BPCS", Probability, &[0.1]),
    (32, "G-ALARM", Probability, &[0.1]),
    (33, "G-SIL1", Probability, &[0.1]),
    (34, "G-SIL2", Probability, &[0.01]),
    (35, "G-SIL3", Probability, &[0.001]),
    (36, "G-PSV", Probability, &[0.000113, 0.003, 0.0113]),
    (37, "G-VACUUM", Probability, &[0.000375, 0.01, 0.0375]),
    (38, "G-MOV", Probability, &[0.000113, 0.003, 0.0113]),
    (30, "G-STANDBY", Probability, &[0.000375, 0.01, 0.0375]),
    (39, "G-DIESEL", Probability, &[0.000375, 0.01, 0.0375]),
    (40, "G-SPRINKLER", Probability, &[0.12]),
    (50, "G-UNFAMILIAR", Probability, &[0.35, 0.55, 0.97]),
    (51, "G-UNAIDED", Probability, &[0.14, 0.26, 0.42]),
    (52, "G-COMPLEX", Probability, &[0.12, 0.16, 0.28]),
    (53, "G-HASTY", Probability, &[0.06, 0.09, 0.13]),
    (54, "G-ROUTINE", Probability, &[0.007, 0.02, 0.045]),
    (55, "G-PROCEDURE", Probability, &[0.0008, 0.003, 0.007]),
    (56, "G-CONTROL", Probability, &[0.003]),
    (57, "G-UNNOTICED", Probability, &[0.01]),
    (70, "G-IGNITE-S", Probability, &[0.01]),
    (71, "G-IGNITE-M", Probability, &[0.07]),
    (72, "G-IGNITE-L", Probability, &[0.3]),
];

const COMPANY: &str = "Code,Description,Value,Unit,Low,High,Source,Conditions\n\
    LOOP,Control loop fails,1e-5,per hour,1e-6,1e-4,Standard 12,One loop\n\
    DIKE,Dike,0.01,PFD,,,Standard 12,Drain kept shut\n";

fn imported(table: &str) -> Project {
    with_table(Project::default(), CompanyValueList, table).unwrap()
}

fn numbers(project: &Project) -> Vec<(Measure, Vec<f64>)> {
    project.company_values.finished().iter().map(|value| (value.measure, value.shape.written())).collect()
}

fn in_words(problems: &Problems) -> String {
    Vec::from_iter(problems.iter().map(|problem| EN.problem(problem))).join(" ")
}

#[test]
fn built_in_values_never_change() {
    let now = built_in_values().iter().map(|value| (value.id, &*value.code, value.measure, value.shape.written()));
    let frozen = FROZEN.iter().map(|&(id, code, measure, shape)| (TypicalId::BuiltIn(id), code, measure, shape.into()));
    assert_eq!(Vec::from_iter(now), Vec::from_iter(frozen));
    let records = include_str!("../../assets/data/typical/values.txt").matches("\n\n").count();
    assert_eq!(records, FROZEN.len(), "a record was not read");
}

#[test]
fn each_built_in_value_has_its_own_code_a_source_and_conditions_in_both_languages() {
    let (mut ids, mut codes) = (HashSet::new(), HashSet::new());
    for value in built_in_values() {
        assert!(ids.insert(value.id) && codes.insert(&value.code) && value.code.starts_with("G-"), "{}", value.code);
        assert!([&value.name, &value.source, &value.conditions].iter().all(|label| label.texts().count() == 2));
        assert_eq!(value.spread == Spread::Unstated, value.shape.low() == value.shape.high(), "{}", value.code);
        assert!(value.shape.low() > 0.0 && (value.measure == Frequency || value.shape.high() <= 1.0));
    }
}

#[test]
fn a_range_from_an_error_factor_belongs_to_the_lognormal_with_the_value_as_its_mean() {
    for value in built_in_values() {
        let Spread::ErrorFactor(factor) = value.spread else { continue };
        let (low, high) = (value.shape.low(), value.shape.high());
        let sigma = factor.ln() / 1.644_853_6;
        let mean = (low * high).sqrt() * (sigma * sigma / 2.0).exp();
        assert!(((high / low).sqrt() / factor - 1.0).abs() < 0.005, "{}", value.code);
        assert!((mean / value.shape.mode() - 1.0).abs() < 0.005, "{}", value.code);
    }
}

#[test]
fn a_search_takes_words_in_any_order_case_and_language() {
    let project = imported(COMPANY);
    let found = |search: &str| {
        Vec::from_iter(project.typical_values().filter(|value| value.matches(search)).map(|value| &*value.code))
    };
    assert_eq!(found("fails LOOP control"), ["LOOP", "G-LOOP"]);
    assert_eq!(found("alivio"), ["G-PSV"]);
    assert_eq!(found(" ").len(), FROZEN.len() + 2);
}

#[test]
fn the_companys_table_is_read_in_its_units_and_survives_the_file() {
    let project = imported(COMPANY);
    assert_eq!(numbers(&project), [(Frequency, vec![0.00876, 0.0876, 0.876]), (Probability, vec![0.01])]);
    let dike = project.typical_value(TypicalId::Company(project.company_values.rows()[1].id)).unwrap();
    assert_eq!((dike.source.get(EN), dike.conditions.get(EN)), ("Standard 12", "Drain kept shut"));
    assert_eq!(restore(None, write(&project).as_bytes()).unwrap(), project);
}

#[test]
fn tables_as_companies_keep_them_give_the_same_values() {
    for table in [
        "Initiating event,Frequency (per year),PFD\nLoop,0.876,\nDike,,0.01\n",
        "Name,Frequency (per hour),PFD (%)\nLoop,1e-4,-\nDike,-,1\n",
        "Descrição;Valor;Unidade\nMalha;0,876;1/ano\nDique;0,01;por demanda\n",
        "Item,Unit,Frequency\nLoop,/h,1e-4\nDike,per opportunity,1e-2\n",
        "Name,Failure rate (/h),PFD\nLoop,1e-4,\nDike,,0.01\n",
        "Name,Value (per hour),PFD\nLoop,1e-4,\nDike,,0.01\n",
        "Name,Failure rate,Unit\nLoop,1e-4,per hour\nDike,0.01,per demand\n",
        "Nome;Taxa de falha (1/h);PFD\nMalha;1,0E-04;\nDique;;0,01\n",
        "Name,Frequency,PFD\nLoop,0.876,\nDike,,0.01\nTotal,,0.01\n",
        "ID,Description,Frequency,PFD\n1,Loop,0.876,\n2,Dike,,0.01\n",
        "Type,Description,Value,Units\nIE,Loop,1e-4 per hour,\nIPL,Dike,1%,probability\n",
    ] {
        assert_eq!(numbers(&imported(table)), [(Frequency, vec![0.876]), (Probability, vec![0.01])], "{table}");
    }
}

#[test]
fn a_table_that_could_be_misread_is_refused_with_its_cause() {
    for (table, cause) in [
        ("Name,Value,Unit\nDike,100,PFD\n", "not a probability"),
        ("Name,Value,Unit\nDike,0,PFD\n", "above 0"),
        ("Name,Value,Unit\nLoop,10,years\n", "not a unit"),
        ("Name,Value,Unit\nLoop,10,per 1000 hours\n", "not a unit"),
        ("Name,Value,Unit\nLoop,1e-5 per hour,per year\n", "names another"),
        ("Name,Frequency,PFD\nLoop,0.1,0.1\n", "more than one value"),
        ("Name,Frequency (per hour),Low\nLoop,1e-5,1e-6\n", "would not reach"),
        ("Name,Frequency,Low (per hour)\nLoop,0.1,1e-6\n", "would not reach"),
        ("Name,PFD,Low,High\nDike,0.01,0.1,0.001\n", "must lie between"),
        ("Code,PFD\ng-psv,0.01\n", "generic value"),
    ] {
        let said = in_words(&with_table(Project::default(), CompanyValueList, table).unwrap_err());
        assert!(said.contains(cause), "{table}: {said}");
    }
}

#[test]
fn a_value_without_a_unit_is_kept_but_not_offered() {
    assert!(numbers(&imported("Name,Failure rate\nLoop,2e-6\n")).is_empty(), "it is likelier per hour than per year");
    let project = imported("Name,Value\nLoop,0.1\n");
    assert!(numbers(&project).is_empty());
    assert!(in_words(&project.company_values.warnings()).contains("a value and a unit: V1"));
    let project = project.sheet(CompanyValueList).fill(Area::cell(0, UNIT_COLUMN), "per year").unwrap().project();
    assert_eq!(numbers(&project), [(Frequency, vec![0.1])]);
    assert!(project.company_values.warnings().is_empty());
}

#[test]
fn a_copy_keeps_what_is_here_and_names_what_it_replaces() {
    let here = imported("Code,PFD\ndike,0.1\nARRESTER,0.01\n");
    let dike = TypicalId::Company(here.company_values.rows()[0].id);
    let applied = here.apply(here.copying_values_of(&imported(COMPANY)).unwrap()).unwrap();
    let copied = applied.project();
    assert_eq!(copied.typical_value(dike).unwrap().shape.written(), [0.01]);
    assert_eq!(Vec::from_iter(copied.company_values.rows().iter().map(|row| &*row.code)), ["DIKE", "ARRESTER", "LOOP"]);
    assert!(EN.notice(&applied.notices[1]).ends_with("replaced: DIKE."));
    assert!(here.copying_values_of(&Project::default()).is_err());
}

#[test]
fn a_changed_value_is_listed_as_a_difference() {
    let before = imported(COMPANY);
    let after = before.sheet(CompanyValueList).fill(Area::cell(1, VALUE_COLUMN), "0.1").unwrap().project();
    let replaced = overwritten(&Arc::new(before), &Arc::new(after), EN);
    let cells = Vec::from_iter(replaced.table.rows[0].cells.iter().map(|cell| cell.shown(EN))).join("|");
    assert_eq!(replaced.count, 1);
    assert!(cells.contains("Dike (DIKE)") && cells.ends_with("0.01|0.1"), "{cells}");
}

#[test]
fn a_code_that_a_cell_would_read_as_a_number_is_refused() {
    let refused = imported(COMPANY).sheet(CompanyValueList).fill(Area::cell(0, 0), "12").err().unwrap();
    assert!(in_words(&refused).contains("as in V12"));
}
