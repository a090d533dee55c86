//! Tables whose headings or last rows invite a misreading. Each is read as its plain twin is, or is asked about.

use super::*;
use crate::kit::table::notice::{SkippedRow, TableNotice};
use crate::kit::table::sheet::ImportOptions;
use crate::studies::life::tests::{RECORDS, empty};

const FIVE_TERMS: &str =
    "symbol,label_en,a,m,b\nVL,Very low,0,0,1\nL,Low,0,1,2\nM,Medium,1,2,3\nH,High,2,3,4\nVH,Very high,3,4,4";

/// The list's rows, or `None` if a question is open.
#[track_caller]
fn read(project: &Project, list: impl Into<List> + Copy, table: &str, choices: Choices) -> Option<String> {
    let options = ImportOptions { choices, ..ImportOptions::default() };
    let import = project.sheet(list).import_source(&pasted(table), &options).unwrap();
    import.plan.unsettled.is_empty().then(|| import.outcome.expect(table).project().shown(list).join(" "))
}

#[test]
fn life_tables_that_have_one_reading() {
    let tables = [
        "Time,Failed,Censored,Units\n310,1,0,1\n900,0,1,1\n450,1,0,1",
        "Time,N,Failed,Censored\n310,30,1,0\n900,20,0,1\n450,10,1,0",
        "Hours,Repair type\n310,Corrective\n900,Preventive\n450,Corrective",
        "Hours,Comment\n310,failed\n900,still running\n450,failed",
        "1,F,310\n2,S,900\n3,F,450",
        "time,event\n310,T\n900,F\n450,T",
        "S/N,ASSETNUM,Pump No.,Customer,Hours,Status\n1000,7,31,A,310,F\n8919,3,12,B,900,S\n4411,9,20,A,450,F",
        "Criticidade;Horas;Status\nMédia;310;F\nAlta;900;S\nMédia;450;F",
        "No,Pump,Hours,Status\n1,a,310,F\n2,b,900,S\n3,c,450,F\n,Grand total,1660\nMTBF,,830",
        "Installed,Removed,Status,Hours per day\n2024-01-01,2024-11-06,F,8\n2022-01-01,2024-06-19,S,24\n2023-01-01,2024-03-26,F,8",
        "Time,Unit,Status\n310,hours,F\n37.5,days,S\n450,hours,F",
        "time,until,status\n310,,F\n900,900,S\n450,,F",
    ];
    for table in tables {
        let records = read(&empty(), RECORDS, table, Choices::default());
        assert_eq!(records.as_deref(), Some("310|F|1|||| 900|S|1|||| 450|F|1||||"), "{table}");
    }
    let summed = empty().sheet(RECORDS).import_file(None, b"Id,Hours\na,310\nb,450\nAverage,380").unwrap();
    assert!(
        summed.outcome.unwrap().notices.contains(&TableNotice::RowsSkipped(vec![SkippedRow::new(4, "Average")]).into())
    );
}

#[test]
fn life_tables_that_have_two() {
    let tables = [
        "Time,Censoring code\n310,1\n900,0\n450,1",
        "Hours,Failure mode\n310,Wear\n900,\n450,Wear",
        "Hours,Date of repair\n310,2024-05-01\n900,\n450,2024-07-13",
        "Number in Group,State,Time\n1,F,310\n12,S,900\n2,F,450",
        "Installed,Removed,Duration (h)\n2024-01-01,2024-11-06,30\n2022-01-01,2024-06-19,4\n2023-01-01,2024-03-26,21",
        "Start,End\n45515,45825\n44588,\n45000,45450",
    ];
    for table in tables {
        assert_eq!(read(&empty(), RECORDS, table, Choices::default()), None, "{table}");
    }
    let two_ends = "Installed,Failure date,Removal date\n2024-01-01,2024-11-06,2024-11-06\n2022-01-01,,2024-06-19";
    let removed = ("Removal date", Some("removed"));
    assert_eq!(read(&empty(), RECORDS, two_ends, with_roles(&[removed])), None);
    let both = with_roles(&[removed, ("Failure date", Some("status"))]);
    assert_eq!(read(&empty(), RECORDS, two_ends, both).unwrap(), "310|F|1|||| 900|S|1||||");
}

#[test]
fn answer_sheets_that_have_one_reading() {
    let tables = [
        "ID,Expert,Leak,Rust\n1,E1,4,2\n2,E2,5,2",
        "Expert name,Site,Leak,Rust\nE1,North,H,L\nE2,South,VH,L",
        "Expert,Leak,Rust,Total\nE1,4,2,6\nE2,5,2,7\nMean,4.5,2",
        "Expert,Leak,Rust\nE1,4 - High,2 - Low\nE2,5 - Very high,2 - Low",
        "Timestamp,Name,Leak,Rust,How confident are you?\n1,E1,High,Low,Low\n2,E2,Very high,Low,High",
        "Expert,Leak,Rust\nE1,4.0,2.0\nE2,5.0,2.0",
        "Record Id,Name,Round One Timestamp,Leak,Rust,ROUND_ONE_COMPLETE\n1,E1,2026-01-05,4,2,2\n2,E2,2026-01-06,5,2,2",
        "StartDate,Name,Q1_1,Q1_2,Notes\nStart Date,Name,Rate each – Leak,Rate each - Rust,a\n{a},{b},{c},{d},b\n\
         2026-01-05,E1,High,Low,c\n2026-01-06,E2,Very high,Low,d",
        "Especialista,Falha,Resposta\nE1,Leak,H\nE1,Rust,L\nE2,Leak,VH\nE2,Rust,L",
        "id,description,Start date,Max,Min\n1,Leak,2026-01-05,H,VH\n2,Rust,2026-01-06,L,L",
    ];
    for table in tables {
        let answers = read(&panel(&[(TERMS, FIVE_TERMS)]), ANSWERS, table, Choices::default());
        assert_eq!(answers.as_deref(), Some("1|Leak|H|VH 2|Rust|L|L"), "{table}");
    }
}

#[test]
fn answer_sheets_that_have_two() {
    let project = panel(&[(TERMS, FIVE_TERMS)]);
    let tables = [
        "Name,Leak,Rust\nNorth,H,L\nSouth,VH,L",
        "Key,Leak,Rust\nE1,H,L\nE2,VH,L",
        "Timestamp,Name,Leak,Valve in wrong position\n1,E1,4,2\n2,E2,5,2",
        "Expert,Leak [pump A],Leak [pump B],Rust\nE1,H,L,M\nE2,VH,L,M",
    ];
    for table in tables {
        assert_eq!(read(&project, ANSWERS, table, Choices::default()), None, "{table}");
    }
    // If 1 is the highest, the other numbers do not run from the lowest either.
    let reversed = Choices { codes: [("1".into(), "VH".into())].into(), ..Choices::default() };
    assert_eq!(read(&project, ANSWERS, "id,E1,E2\nx,1,2\ny,4,5", reversed), None);
}

#[test]
fn an_id_is_no_score() {
    let scores = |table| read(&small_panel(), JudgementList::Experts, table, Choices::default());
    assert_eq!(
        scores("expert,Staff ID,q1,Total score\nE1,4411,3,3\nE2,1203,1,1").unwrap(),
        "E1||3|3.00|0.750|1.00 E2||1|1.00|0.250|0.333"
    );
}
