//! Excalibur's files, and the project's own.

use super::*;
use crate::base::problem::Problems;
use crate::kit::table::sheet::TableSource;
use crate::kit::table::workbook::Marks;
use crate::project::file as project_file;
use crate::studies::estimate::excalibur::write::write;
use crate::studies::estimate::excalibur::{read_answers, read_truths};
use crate::tests::{content, damaged, fixture};

const DTT: &str = "* CLASS ASCII OUTPUT FILE. NQ=   3   QU=  10  50  90
    1    Exp 1    1     Question 4 log  1.00000E-0002  5.00000E-0002  2.00000E-0001   [per year] 2 or more leaks
    1    Exp 1    2    Log 7 count UNI -2.00000E+0000  3.00000E+0000  9.00000E+0000
    1    Exp 1    3    Log 7 count UNI  1.00000E+0000  2.00000E+0000  3.00000E+0000
    2        B    1     Question 4 log -9.99500E+0002 -9.99500E+0002 -9.99500E+0002
    2        B    2    Log 7 count UNI  1.00000E+0000 -9.99600E+0002  3.00000E+0000
";
const RLS: &str = "    1     Question 4 -9.99500E+0002 log
    2    Log 7 count  4.00000E+0000 UNI
    3    Log 7 count  5.00000E+0000 UNI 12 months
";

fn imported(answers: &[u8], truths: &[u8]) -> Result<Project, Problems> {
    let source = |name: &str, bytes: &[u8]| TableSource::new(Some(name), bytes, Marks::default());
    let answered = empty().tried(read_answers(&empty(), STUDY, &source("a.dtt", answers)?, EN)?)?.project();
    Ok(answered.tried(read_truths(&answered, STUDY, &source("a.rls", truths)?, EN)?)?.project())
}

#[test]
fn names_with_spaces_blanks_and_namesakes_are_read() {
    let project = imported(DTT.as_bytes(), RLS.as_bytes()).unwrap();
    let questions = [
        "Question 4|2 or more leaks|per year|Logarithmic||1|",
        "Log 7 count|||Linear|4|2|",
        "Log 7 count (2)|12 months||Linear|5|1|",
    ];
    assert_eq!(project.shown(QUESTIONS), questions);
    let answers = project.shown(ANSWERS);
    assert_eq!([&answers[1], &answers[4]], ["Exp 1|Log 7 count|-2|3|9||", "B|Log 7 count|1||3||"]);
    assert_eq!(project.estimates(STUDY).unwrap().levels, [10.0, 50.0, 90.0]);
}

#[test]
fn a_bad_line_is_refused_with_its_place() {
    let last = DTT.lines().last().unwrap();
    let cases = [
        (DTT.replace("QU=", "Q"), RLS, "a.dtt, row 1: The first line does not list"),
        (DTT.replace("3.00000E+0000  9", "x 9"), RLS, "a.dtt, row 3: This is not an answer"),
        (format!("{DTT}{last}"), RLS, "a.dtt, row 7: This repeats an earlier line"),
        (DTT.replace("log -9", "UNI -9"), RLS, "a.dtt, row 5: “Question 4” is UNI in one line"),
        (DTT.to_owned(), "    1  Other  1.0E+0000 UNI", "a.rls: No name here"),
        (DTT.to_owned(), "    1  Question 4 unknown", "a.rls, row 1: This is not a known answer"),
    ];
    for (answers, truths, cause) in cases {
        let said = EN.problem(&imported(answers.as_bytes(), truths.as_bytes()).unwrap_err()[0]);
        assert!(said.starts_with(cause), "{said}");
    }
}

#[test]
fn an_export_reads_back_with_the_same_results() {
    let project = example("pump-seals");
    for t in Language::ALL {
        let written = write(project.estimates(STUDY).unwrap(), project.experts(), t);
        let back = imported(&written.answers, &written.truths).unwrap();
        assert!(written.notes.is_empty() && pooled(&back).pool == pooled(&project).pool);
        assert_eq!(linked(&back, Measure::Frequency), linked(&project, Measure::Frequency));
    }
}

#[test]
fn an_export_keeps_the_columns_and_says_what_it_cannot_hold() {
    let project = study("Much-too-long-a-code,,,-995", "Long code 1,Much-too-long-a-code,0.0012345678,2,300");
    let written = write(project.estimates(STUDY).unwrap(), project.experts(), EN);
    let lines = "* CLASS ASCII OUTPUT FILE. NQ=   3   QU=   5  50  95\r\n    \
        1       E1    1             Q1 UNI  1.23457E-0003  2.00000E+0000  3.00000E+0002 \r\n";
    assert_eq!(String::from_utf8(written.answers).unwrap(), lines);
    let notes = written.notes.join(" ");
    assert!(notes.contains("Long code 1 → E1") && notes.contains("six digits") && notes.contains("for a blank"));
    let project = study("Q1,10⁻³ m,,\nQ2,m³,,", "A,Q1,1,2,3");
    let notes = write(project.estimates(STUDY).unwrap(), project.experts(), EN).notes;
    assert!(notes.len() == 1 && notes[0].contains("unit of Q1 was cut short"), "{notes:?}");
}

#[test]
fn the_frozen_sample_opens_whole() {
    let sample = fixture("formats/2.estimate.bruma.json");
    let project = project_file::restore(None, sample.as_bytes()).unwrap();
    assert!(content(&project_file::write(&project))["studies"] == content(&sample)["studies"]);
}

#[test]
fn damaged_files_are_refused_or_give_a_sound_study() {
    let (rng, mut taken) = (&mut fastrand::Rng::with_seed(18), 0);
    for _ in 0..300 {
        let truths = if rng.bool() { damaged(RLS.as_bytes(), rng) } else { RLS.into() };
        if let Ok(project) = imported(&damaged(DTT.as_bytes(), rng), &truths) {
            let summary = project.summarised(STUDY, EN);
            assert!(summary.sentences().all(|sentence| !sentence.contains("undefined")));
            taken += 1;
        }
    }
    assert!((10..290).contains(&taken), "{taken}");
}
