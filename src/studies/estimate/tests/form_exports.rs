//! The exports of form tools, with a row for each expert.

use super::tables::refusal;
use super::*;
use crate::studies::start::kind_for_table;
use crate::tests::pasted;

const GOOGLE: &str = "Timestamp,Your name,Q1 Seal life [Low],Q1 Seal life [High],Q1 Seal life [Best]\n\
    2026/03/02 9:00:00,A,1,3,2.5\n2026/03/02 9:05:00,B,4,6,5";
const MICROSOFT: &str = "ID;Hora de início;Hora de conclusão;Email;Nome;Q1 - valor baixo;Q1 - valor alto;\
    Q1 - melhor estimativa\n1;02/03/2026 09:00;02/03/2026 09:04;a@example.org;A;1;3;2,5\n\
    2;02/03/2026 09:10;02/03/2026 09:14;b@example.org;B;4;6;5";

fn asking(questions: &str) -> Project {
    with_table(empty(), QUESTIONS, &format!("code,description,unit\n{questions}")).unwrap()
}

/// The grid's rows, without the unit and the description.
fn values(project: &Project) -> Vec<String> {
    project.shown(ANSWERS).iter().map(|row| Vec::from_iter(row.split('|').take(5)).join("|")).collect()
}

#[test]
fn an_export_reads_the_same_however_its_columns_are_headed() {
    let headed = |headings: &str| format!("Expert,{headings}\nA,1,3,2.5\nB,4,6,5");
    let tables = [
        GOOGLE.to_owned(),
        MICROSOFT.to_owned(),
        headed("Q1_p05,Q1_p95,Q1_p50"),
        headed("Q1 5%,Q1 95%,Q1 50%"),
        headed("Q1. Seal life: low value (5%),Q1. Seal life: high value (95%),Q1. Seal life: best guess"),
        headed("Low: Q1,High: Q1,Median: Q1"),
        headed("Seal life - 5th percentile,Seal life - 95th percentile,Seal life - 50th percentile"),
    ];
    for table in tables {
        for project in [empty(), asking("Q1,Seal life,months")] {
            let imported = with_table(project, ANSWERS, &table).expect(&table);
            assert_eq!(values(&imported), ["A|Q1|1|2.5|3", "B|Q1|4|5|6"], "{table}");
        }
    }
    assert_eq!(kind_for_table(&Project::default(), &pasted(MICROSOFT), EN), Some(Kind::Estimate));
    assert!(empty().sheet(ANSWERS).is_table(&GOOGLE.replace(',', "\t")));
}

#[test]
fn a_question_is_known_by_its_words_before_its_number() {
    let project = asking("Q1,Seal life,\nQ2,Time until the level is high,");
    let table = "Name,Time until the level is high (5%),Time until the level is high (50%),\
        Time until the level is high (95%),Q2. Seal life low,Q2. Seal life best,Q2. Seal life high\nA,1,2,3,4,5,6";
    assert_eq!(values(&with_table(project, ANSWERS, table).unwrap()), ["A|Q1|4|5|6", "A|Q2|1|2|3"]);
}

#[test]
fn the_later_response_counts_and_one_who_cannot_judge_has_no_answer() {
    let table = format!("{GOOGLE}\n2026/03/03 9:00:00,A,7,9,8\n2026/03/03 9:30:00,C,I cannot judge,,");
    let import = empty().sheet(ANSWERS).import_file(None, table.as_bytes()).unwrap();
    assert!(import.offered.has_namesakes);
    assert_eq!(values(&import.outcome.unwrap().project()), ["B|Q1|4|5|6", "A|Q1|7|8|9", "C|Q1|||"]);
}

#[test]
fn an_export_that_could_be_misread_is_refused_by_name() {
    let cases = [
        ("Name,Q1 low,Q1 high,Q1 best,Q2 low,Q2 high\nA,1,3,2,4,6", "“Q2” has columns for 5% and 95%"),
        ("Timestamp,Name,Low,High,Best\n2026/03/02 9:00:00,A,1,3,2", "“Low” must name a question"),
        ("Name,Q1 low,Q1 high,Q1 best\nA,0.5,3,2\nB,500,2.000,900", "3, column Q1 high: “2.000” could hold"),
        ("Name,Q1 low,Q1 high,Q1 best\nA,1,many,2", "“many” is not a number"),
        ("Name,Q1 (days) low,Q1 (days) high,Q1 (days) best\nA,1,3,2", "names another unit"),
        ("Name,Q1 low,Q1 high,Q1 best,Q2 most likely\nA,1,3,2,7", "“Q2 most likely” has no role"),
    ];
    for (table, cause) in cases {
        let said = refusal(asking("Q1,Seal life,months"), ANSWERS, table);
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
fn a_heading_in_another_unit_is_refused_wherever_it_names_it() {
    let project =
        asking("Q1,Leaks,per year\nQ2,Leaks from a pump that starts once per day,per year\nP1,Miss,probability");
    let table = |heading: &str| format!("Name,{heading} - low,{heading} - high,{heading} - best\nA,0.1,0.3,0.2");
    for heading in ["Q1 [per month]", "Q1 Leaks per month", "Q1 Leaks (/h)?", "Q1 Leaks (years)", "P1 Chance in %"] {
        assert!(refusal(project.clone(), ANSWERS, &table(heading)).contains("names another unit"), "{heading}");
    }
    let sound =
        ["Q1 (leaks/yr)", "Q1 In years past", "Q2 Leaks from a pump that starts once per day", "P1 Miss per year"];
    for heading in sound {
        with_table(project.clone(), ANSWERS, &table(heading)).expect(heading);
    }
}
