//! Tables of questions and answers, and typing in their grids.

use super::*;
use crate::kit::table::export;
use crate::kit::table::sheet::{ImportOptions, Sheet};
use crate::studies::start::kind_for_table;
use crate::tests::pasted;

pub fn refusal(project: Project, list: EstimateList, table: &str) -> String {
    Vec::from_iter(with_table(project, list, table).expect_err(table).iter().map(|found| EN.problem(found))).join("\n")
}

#[test]
fn answers_read_the_same_however_the_table_is_headed() {
    let tables = [
        "expert,question,5%,50%,95%\nA,Q1,1,2.5,3\nB,Q1,4,5,6",
        "Especialista;Pergunta;Baixo;Melhor estimativa;Alto\nA;Q1;1;2,5;3\nB;q1;4;5;6",
        "question,expert,high,median,low\nQ1,A,3,2.5,1\nQ1,B,6,5,4",
        "expert,question,0.05,0.5,0.95\nA,Q1,1,2.5,3\nB,Q1,4,5,6",
        "Expert ID,Item,P95,P05,P50\nA,Q1,3,1,2.5\nB,Q1,6,4,5",
        "expert,question,q5,q50,q95,notes\nA,Q1,1,2.5,3,not sure at all\nB,Q1,4,5,6,",
        "Workshop\n\nexpert,question,5th percentile,Median (50%),95th percentile\nA,Q1,1,2.5,3\n\nB,Q1,4,5,6",
        "A,Q1,1,2.5,3\nB,Q1,4,5,6",
    ];
    for table in tables {
        assert_eq!(
            with_table(empty(), ANSWERS, table).expect(table).shown(ANSWERS),
            ["A|Q1|1|2.5|3||", "B|Q1|4|5|6||"]
        );
    }
    assert_eq!(kind_for_table(&Project::default(), &pasted(tables[0]), EN), Some(Kind::Estimate));
}

#[test]
fn a_table_sets_the_levels_only_of_a_study_with_no_answers() {
    let table = "expert,question,10%,25%,50%,75%,90%\nA,Q1,1,2,3,4,5";
    let project = with_table(empty(), ANSWERS, table).unwrap();
    assert_eq!(project.estimates(STUDY).unwrap().levels, [10.0, 25.0, 50.0, 75.0, 90.0]);
    assert_eq!(project.shown(ANSWERS), ["A|Q1|1|2|3|4|5||"]);
    assert!(refusal(study("Q1,,,", "A,Q1,1,2,3"), ANSWERS, table).contains("has answers for 5%, 50% and 95%"));
}

#[test]
fn a_table_with_two_readings_or_none_is_refused_by_name() {
    let cases = [
        ("expert,question,q1,q2,q3\nA,Q1,1,2,3", "These quantiles will not do: 1%, 2% and 3%"),
        ("expert,question,min,mode,max\nA,Q1,1,2,3", "No column has the role “5%”"),
        ("expert,question,5%,50%,95%,result\nA,Q1,1,2,3,7", "“result” has no role"),
        (
            "expert,question,5%,50%,95%\nA,Q1,1,2,3\nA,Q1,2,3,4",
            "Row 3, column question: This expert has answered “Q1” already, in row 2.",
        ),
        ("expert,question,5%,50%,95%\nA,Q1,1,2,3\n,Q2,2,3,4", "lack their expert"),
        ("expert,question,5%,50%,95%\nA,Q1,20%,25,30", "“20%” is a percentage"),
        ("expert,question,5%,50%,95%\nA,Q1,1,two,3", "Row 2, column 50%: “two” is not a number"),
        ("expert,question,5%,50%,95%,truth\nA,Q1,1,2,3,7\nB,Q1,1,2,3,8", "gives this question “7”, and this one “8”"),
    ];
    for (table, cause) in cases {
        let said = refusal(empty(), ANSWERS, table);
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
fn a_table_of_answers_can_describe_its_questions() {
    let table = "expert,question,5%,50%,95%,realization,scale,unit\nA,C1,1%,2%,3%,2.5%,LOG,%\nB,C1,2,3,4,2.5%,LOG,%";
    let project = with_table(empty(), ANSWERS, table).unwrap();
    assert_eq!(project.shown(QUESTIONS), ["C1||%|Logarithmic|2.5|2|"]);
    assert_eq!(project.shown(ANSWERS)[0], "A|C1|1|2|3|%|");
    let import = project.sheet(ANSWERS).import_file(None, table.replace("2.5%", "9").as_bytes()).unwrap();
    assert!(notices(&import.outcome.unwrap()).contains("also changes the text, unit, scale or known answer of C1"));
}

#[test]
fn truths_find_their_questions_by_code_and_texts_become_descriptions() {
    let project = study("Flow,,,\nLevel,,,", "A,Flow,1,2,3");
    for table in
        ["question,truth\nflow,7", "name,realization\nFlow,7", "Pergunta;Valor real\nFlow;7,0", "id,answer\nFlow,7"]
    {
        let questions = with_table(project.clone(), QUESTIONS, table).expect(table).shown(QUESTIONS);
        assert_eq!(questions, ["Flow|||Linear|7|1|", "Level|||Linear||0|"], "{table}");
    }
    let written = with_table(empty(), QUESTIONS, "question,unit\nHow often does it leak?,per year").unwrap();
    assert_eq!(written.shown(QUESTIONS), ["Q1|How often does it leak?|per year|Linear||0|"]);
    assert!(refusal(project, QUESTIONS, "question,outcome\nFlow,7").contains("“outcome” has no role"));
}

#[test]
fn each_list_imports_its_own_export_and_the_answers_hold_no_truth() {
    let project = Arc::new(example("pump-seals"));
    for list in [QUESTIONS, ANSWERS] {
        for (written, read) in Language::ALL.into_iter().flat_map(|written| Language::ALL.map(|read| (written, read))) {
            let file = export::csv(&Sheet::open(project.clone(), list, written).unwrap().export(), written);
            let sheet = Sheet::open(project.clone(), list, read).unwrap();
            let applied = sheet.import_source(&pasted(&file), &ImportOptions::default()).unwrap().outcome.unwrap();
            assert!(applied.project() == *project, "{list:?}, {written:?} to {read:?}");
            assert_eq!(file.contains("118"), list == QUESTIONS);
        }
    }
}

#[test]
fn typing_fills_an_answer_value_by_value_and_never_moves_a_row() {
    let mut project = study("Q1,,,\nQ2,,,", "A,Q1,1,2,3");
    for (column, text) in [(2, "4"), (4, "6"), (3, "5")] {
        project = project.sheet(ANSWERS).fill(Area::cell(1, column), text).unwrap().project();
    }
    assert_eq!(project.shown(ANSWERS), ["A|Q1|1|2|3||", "A|Q2|4|5|6||"]);
    let sheet = project.sheet(ANSWERS);
    assert!(
        EN.problem(&sheet.fill(Area::cell(0, 0), "B").unwrap_err()[0]).contains("a row for each expert and question")
    );
    let widened = sheet.fill(Area::cell(2, 0), "B").unwrap();
    assert_eq!(
        (widened.project().shown(ANSWERS).len(), &*notices(&widened)),
        (4, "Added to the project's experts: B.")
    );
    assert_eq!(sheet.arrange(&[1]).unwrap().project().shown(ANSWERS), ["A|Q1|||||", "A|Q2|4|5|6||"]);
}

#[test]
fn a_table_never_changes_the_unit_of_numbers_that_are_saved() {
    let project = study("Q1,per month,,\nQ2,per month,,", "A,Q1,1,2,3");
    let table = |row: &str| format!("expert,question,low,best,high,unit\n{row}");
    assert!(refusal(project.clone(), ANSWERS, &table("B,Q1,1,2,3,per year")).contains("another unit, “per month”"));
    let taken = with_table(project.clone(), ANSWERS, &table("B,Q1,1,2,3,/month\nB,Q2,1,2,3,per year")).unwrap();
    assert_eq!(taken.shown(ANSWERS)[2..], ["B|Q1|1|2|3|per month|", "B|Q2|1|2|3|per year|"]);
}
