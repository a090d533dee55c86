//! Columns' roles: a table is read rightly, or a question is asked.

use super::*;
use crate::base::unit::Unit;
use crate::judgement::expert::Weighting;
use crate::kit::table::roles::open::OpenQuestion;
use crate::kit::table::roles::{ColumnUnit, Layout, RememberedChoices};
use crate::kit::table::sheet::{Import, ImportOptions};
use crate::studies::bowtie::lists::BowtieList;
use crate::studies::life::tests::{RECORDS, empty};
use crate::studies::sources::lists::SourcesList;
use crate::studies::start::kind_for_table;

fn import(project: &Project, list: impl Into<List>, table: &str, choices: Choices) -> Import {
    project.sheet(list).import_source(&pasted(table), &ImportOptions { choices, ..ImportOptions::default() }).unwrap()
}

fn questions(import: &Import) -> Vec<OpenQuestion> {
    import.plan.unsettled.iter().filter_map(|problem| problem.reason.get().cloned()).collect()
}

fn with_study(kind: Kind) -> Project {
    new_study(&Project::default(), Study::new(STUDY, kind, Label::default()), Language::English).unwrap()
}

fn scale_only() -> Project {
    panel(&[(TERMS, THREE_TERMS)])
}

/// A column of a made-up table. One with no role holds nothing that is read.
struct Made {
    role: Option<&'static str>,
    cells: Vec<String>,
}

fn made(role: &'static str, cells: impl IntoIterator<Item = impl ToString>) -> Made {
    Made {
        role: Some(role).filter(|role| !role.is_empty()),
        cells: cells.into_iter().map(|cell| cell.to_string()).collect(),
    }
}

/// The table under nonsense headings, and the choices that give each column its role.
fn written(columns: &[Made], rng: &mut fastrand::Rng) -> (String, Choices) {
    let nonsense = |_| {
        format!(
            "zq{}",
            String::from_iter((0..5).map(|_| rng.choice(['b', 'g', 'j', 'k', 'v', 'w', 'x', 'z']).unwrap()))
        )
    };
    let headings: Vec<String> = columns.iter().map(nonsense).collect();
    let mut table = headings.join(",");
    for row in 0..columns[0].cells.len() {
        table += &format!("\n{}", Vec::from_iter(columns.iter().map(|column| column.cells[row].as_str())).join(","));
    }
    let roles = Vec::from_iter(headings.iter().zip(columns).map(|(heading, column)| (heading.as_str(), column.role)));
    (table, with_roles(&roles))
}

/// `read` gives what matters of the project that results. Returns whether the table was read with nothing asked.
#[track_caller]
fn assert_right_or_asked(
    (project, list): (&Project, impl Into<List> + Copy),
    mut columns: Vec<Made>,
    settled: Choices,
    read: impl Fn(&Project) -> Vec<String>,
    expected: &[String],
    rng: &mut fastrand::Rng,
) -> bool {
    rng.shuffle(&mut columns);
    let (table, given) = written(&columns, rng);
    let told = import(project, list, &table, Choices { roles: given.roles, ..settled });
    assert_eq!(told.outcome.map(|applied| read(&applied.project())).as_deref(), Ok(expected), "{table}");
    let guessed = import(project, list, &table, Choices::default());
    match &guessed.outcome {
        Ok(applied) => assert_eq!(read(&applied.project()), expected, "{table}"),
        Err(problems) => assert!(!guessed.plan.unsettled.is_empty(), "{table}\n{problems:?}"),
    }
    guessed.outcome.is_ok()
}

#[test]
fn life_data_under_nonsense_headings_is_read_rightly_or_asked_about() {
    let (mut rng, mut unasked) = (fastrand::Rng::with_seed(131), 0);
    for _ in 0..600 {
        let rows = rng.usize(4..30);
        let oldest = rng.choice([40, 900, 60_000]).unwrap();
        let times = Vec::from_iter((0..rows).map(|_| rng.u32(10..oldest)));
        let [has_status, has_count, has_entry, has_until] = [2, 4, 5, 5].map(|one_in| rng.u8(..one_in) == 0);
        let failed = Vec::from_iter((0..rows).map(|row| !has_status || row == 0 || (row > 1 && rng.bool())));
        let counts = Vec::from_iter((0..rows).map(|_| if has_count { rng.u32(1..6) } else { 1 }));
        let entries = Vec::from_iter(times.iter().map(|&time| has_entry.then(|| rng.u32(2..time))));
        let ends = Vec::from_iter((0..rows).map(|row| (has_until && failed[row]).then(|| times[row] + rng.u32(1..50))));
        let text = |age: &Option<u32>| age.map_or(String::new(), |age| age.to_string());
        let words =
            rng.choice([["F", "S"], ["1", "0"], ["0", "1"], ["2", "1"], ["Y", "N"], ["burst", "fine"]]).unwrap();

        let mut columns = vec![made("time", &times)];
        let status = |&failed: &bool| if failed { words[0] } else { words[1] };
        columns.extend(has_status.then(|| made("status", failed.iter().map(status))));
        columns.extend(has_count.then(|| made("count", &counts)));
        columns.extend(has_entry.then(|| made("entry", entries.iter().map(text))));
        columns.extend(has_until.then(|| made("until", ends.iter().map(text))));
        columns.extend(rng.bool().then(|| made("", (0..rows).map(|row| format!("P-{row}")))));
        columns.extend((rng.u8(..4) == 0).then(|| made("", 1..=rows)));
        let record = |row: usize| {
            let status = if failed[row] { "F" } else { "S" };
            format!("{}|{status}|{}|{}|{}||", times[row], counts[row], text(&ends[row]), text(&entries[row]))
        };
        let codes = [(words[0].into(), "failure".into()), (words[1].into(), "suspension".into())].into();
        let (settled, expected) = (Choices { codes, ..Choices::default() }, Vec::from_iter((0..rows).map(record)));
        let read = |project: &Project| project.shown(RECORDS);
        unasked += usize::from(assert_right_or_asked((&empty(), RECORDS), columns, settled, read, &expected, &mut rng));
    }
    assert!(unasked > 100, "{unasked}");
}

#[test]
fn answers_under_nonsense_headings_are_read_rightly_or_asked_about() {
    let (mut rng, mut unasked) = (fastrand::Rng::with_seed(132), 0);
    for _ in 0..300 {
        let (experts, items) = (rng.usize(2..7), rng.usize(2..7));
        let words = rng.choice([["L", "M", "H"], ["Low", "Medium", "High"], ["1", "2", "3"]]).unwrap();
        let answers = Vec::from_iter((0..items).map(|_| Vec::from_iter((0..experts).map(|_| rng.usize(..3)))));
        let layout = rng.choice([Layout::Wide, Layout::Transposed, Layout::Long]).unwrap();
        let (item_code, expert_code) = (|item: usize| format!("4.{item}"), |expert: usize| format!("E{}", expert + 1));
        let pairs = || (0..items).flat_map(|item| (0..experts).map(move |expert| (item, expert)));
        let mut columns = Vec::new();
        match layout {
            Layout::Wide => {
                columns.push(made("code", (0..items).map(item_code)));
                columns
                    .extend((0..experts).map(|expert| made("answers", answers.iter().map(|row| words[row[expert]]))));
            }
            Layout::Transposed => {
                columns.push(made("expert", (0..experts).map(expert_code)));
                columns.extend(answers.iter().map(|row| made("answers", row.iter().map(|&answer| words[answer]))));
            }
            Layout::Long => columns.extend([
                made("item", pairs().map(|(item, _)| item_code(item))),
                made("expert", pairs().map(|(_, expert)| expert_code(expert))),
                made("answer", pairs().map(|(item, expert)| words[answers[item][expert]])),
            ]),
        }
        // Each item's answers, in no order of items or of experts.
        let sorted = |items: Vec<Vec<&str>>| {
            let mut items = Vec::from_iter(items.into_iter().map(|mut answers| {
                answers.sort_unstable();
                answers.concat()
            }));
            items.sort();
            items
        };
        let expected =
            sorted(answers.iter().map(|row| row.iter().map(|&answer| ["L", "M", "H"][answer]).collect()).collect());
        let read = |project: &Project| {
            sorted(project.shown(ANSWERS).iter().map(|row| row.split('|').skip(2).collect()).collect())
        };
        let settled = Choices { layout: Some(layout), ..Choices::default() };
        unasked +=
            usize::from(assert_right_or_asked((&scale_only(), ANSWERS), columns, settled, read, &expected, &mut rng));
    }
    assert!(unasked > 50, "{unasked}");
}

#[test]
fn readings_and_worksheets_under_nonsense_headings_are_read_rightly_or_asked_about() {
    let mut rng = fastrand::Rng::with_seed(133);
    let (sources, bowtie) = (with_study(Kind::Sources), with_study(Kind::Bowtie));
    for _ in 0..60 {
        let rows = rng.usize(3..12);
        let ages = Vec::from_iter((0..rows).map(|_| rng.u32(2..900)));
        let chances = Vec::from_iter((0..rows).map(|_| f64::from(rng.u8(1..100)) / 100.0));
        let names = Vec::from_iter((0..rows).map(|row| ["Field", "Maker"][row % 2]));
        let columns = vec![made("source", &names), made("x", &ages), made("probability", &chances)];
        let expected = Vec::from_iter((0..rows).map(|row| format!("{}|{}|{}|", names[row], ages[row], chances[row])));
        let list = SourcesList::Readings(STUDY);
        assert_right_or_asked(
            (&sources, list),
            columns,
            Choices::default(),
            |project| project.shown(list),
            &expected,
            &mut rng,
        );

        let causes = Vec::from_iter((0..rows).map(|row| format!("Cause {row}")));
        let mut plain = "Cause,Consequence,Frequency,IPL 1,PFD 1".to_owned();
        for row in 0..rows {
            plain += &format!("\n{},Spill,{},Trip {row},0.01", causes[row], chances[row]);
        }
        let columns = vec![
            made("cause", &causes),
            made("consequence", vec!["Spill"; rows]),
            made("frequency", &chances),
            made("layer", (0..rows).map(|row| format!("Trip {row}"))),
            made("pfd", vec![0.01; rows]),
        ];
        let list = BowtieList::Register(STUDY);
        let expected = with_table(bowtie.clone(), list, &plain).unwrap().shown(list);
        assert_right_or_asked(
            (&bowtie, list),
            columns,
            Choices::default(),
            |project| project.shown(list),
            &expected,
            &mut rng,
        );
    }
}

#[test]
fn a_sentence_says_what_was_read() {
    let lives = import(&empty(), RECORDS, "Hours,Status,Qty\n310,F,6\n1200,S,3", Choices::default());
    assert_eq!(lives.summary.sentence.unwrap(), "6 failed and 3 still run, at ages from 310 to 1200\u{a0}hours.");
    let answers = import(&scale_only(), ANSWERS, "id,E1,E2\nx,L,\ny,H,M", Choices::default());
    assert_eq!(answers.summary.sentence.unwrap(), "3 answers on 2 items, from 2 experts: E1 and E2.");
}

#[test]
fn a_frequency_is_read_in_the_unit_of_its_heading() {
    let (bowtie, list) = (with_study(Kind::Bowtie), BowtieList::Register(STUDY));
    let table =
        |heading: &str, value: &str| format!("Cause,Consequence,{heading},Tolerable\nOverfill,Spill,{value},1e-3");
    let shown = |table: String, choices| import(&bowtie, list, &table, choices).outcome.unwrap().project().shown(list);
    let yearly = shown(table("Frequency", "0.0876"), Choices::default());
    for heading in ["Frequency (per hour)", "Frequency /h", "Frequência por hora", "Frequency [h-1]"] {
        assert_eq!(shown(table(heading, "1e-5"), Choices::default()), yearly, "{heading}");
    }
    let units = [("Frequency".to_owned(), ColumnUnit::Per(Unit::Hours))].into();
    assert_eq!(shown(table("Frequency", "1e-5"), Choices { units, ..Choices::default() }), yearly);
    let scaled = "Frequency per million hours";
    assert_eq!(
        questions(&import(&bowtie, list, &table(scaled, "10"), Choices::default())),
        [OpenQuestion::Unit(scaled.into())]
    );
}

#[test]
fn a_form_with_plain_headings_keeps_the_item_whose_answers_stand_alone() {
    let form = "Timestamp,Name,Leak,Rust,Fire\n1,E1,Low,Medium,High\n2,E2,Medium,Low,High";
    assert_eq!(
        with_table(scale_only(), ANSWERS, form).unwrap().shown(ANSWERS),
        ["1|Leak|L|M", "2|Rust|M|L", "3|Fire|H|H"]
    );
    let unscaled = questions(&import(&panel(&[]), ANSWERS, form, Choices::default()));
    assert!(matches!(&unscaled[..], [OpenQuestion::LeftOver { column, .. }] if column == "Fire"), "{unscaled:?}");
}

#[test]
fn one_form_brings_answers_and_profiles() {
    let options = "question,option,score\nq1,Fitter,1\nq1,Chief,3";
    let project = panel(&[
        (TERMS, THREE_TERMS),
        (JudgementList::Options, options),
        (JudgementList::Questions, "code,description\nq1,Your role"),
    ]);
    let form = "Timestamp,Name,Your role,How bad? [Leak],How bad? [Rust]\n\
        2026-01-05 10:00,E1,Fitter,Low,High\n2026-01-06 11:00,E2,Chief,High,High";
    for list in [ANSWERS, JudgementList::Experts] {
        let project = with_table(project.clone(), list, form).unwrap();
        assert_eq!(project.weighting, Weighting::Profile);
        assert_eq!(
            project.shown(JudgementList::Experts),
            ["E1||Fitter|1.00|0.250|0.333", "E2||Chief|3.00|0.750|1.00"],
            "{list:?}"
        );
        assert_eq!(project.shown(ANSWERS).len(), if list == ANSWERS { 2 } else { 0 });
    }
}

#[test]
fn two_respondents_with_one_name_can_both_be_kept() {
    let form = "Timestamp,Name,Q [Leak],Q [Rust]\n1,E1,Low,Low\n2,E1,High,Medium";
    let shown = |keeps_namesakes| {
        let import = import(&scale_only(), ANSWERS, form, Choices { keeps_namesakes, ..Choices::default() });
        assert!(import.offered.has_namesakes);
        import.outcome.unwrap().project().shown(ANSWERS)
    };
    assert_eq!(shown(None), ["1|Leak|H", "2|Rust|M"]);
    assert_eq!(shown(Some(true)), ["1|Leak|L|H", "2|Rust|L|M"]);
}

#[test]
fn a_plain_list_gives_descriptions() {
    let descriptions = |text: &str| {
        let project = with_table(scale_only(), ITEMS, text).unwrap();
        Vec::from_iter(
            project
                .judgement(STUDY.main())
                .unwrap()
                .items
                .iter()
                .map(|item| item.label.get(Language::English).to_owned()),
        )
    };
    assert_eq!(
        descriptions("Seal leak, drive end\nRust\nShaft crack"),
        ["Seal leak, drive end", "Rust", "Shaft crack"]
    );
    assert_eq!(descriptions("Leak\nRust"), ["Leak", "Rust"]);
}

#[test]
fn shuffled_columns_under_two_header_rows_are_read_or_named_as_the_cause() {
    let one_grid = "Respondent ID,,Start Date,How bad?\n,B. Rust,,A. Leak\n1,Low,2026-01-05,High";
    assert_eq!(with_table(scale_only(), ANSWERS, one_grid).unwrap().shown(ANSWERS), ["B|Rust|L", "A|Leak|H"]);
    let two_grids = "Respondent ID,,Start Date,How bad?,How often?,\n,B. Rust,,A. Leak,A. Leak,B. Rust\n1,Low,2026-01-05,High,Low,Low";
    assert_eq!(
        questions(&import(&scale_only(), ANSWERS, two_grids, Choices::default())),
        [OpenQuestion::QuestionsShuffled("B. Rust".into())]
    );
}

#[test]
fn the_next_table_with_the_same_headings_is_read_the_same_way() {
    let (january, february) = ("Run,Done\n310,2\n400,1", "February\n\nrun,DONE\n77,1\n90,2\n95,2");
    let codes = [("2".into(), "F".into()), ("1".into(), "S".into())].into();
    let choices = Choices {
        codes,
        reads_hidden_rows: Some(false),
        ..with_roles(&[("Run", Some("time")), ("Done", Some("status"))])
    };
    let mut remembered = RememberedChoices::default();
    remembered.keep(
        "life",
        &pasted(january).head(),
        &import(&empty(), RECORDS, january, choices.clone()).plan,
        &choices,
    );

    let recalled = remembered.recall("life", &pasted(february).head()).unwrap();
    assert_eq!(recalled.reads_hidden_rows, None);
    let read = import(&empty(), RECORDS, february, recalled).outcome.unwrap().project();
    assert_eq!(read.shown(RECORDS), ["77|S|1||||", "90|F|1||||", "95|F|1||||"]);
    assert_eq!(remembered.recall("answers", &pasted(february).head()), None);
    assert_eq!(remembered.recall("life", &pasted("Run,Done,Lot\n77,1,4").head()), None);
}

#[test]
fn a_table_shows_what_it_is_for_or_is_asked_about() {
    let cases = [
        ("ID,Cause,Consequence,Frequency,IPL 1,PFD 1\n1,Overfill,Spill,0.1,Alarm,0.1", Some(Kind::Bowtie)),
        ("Tag,Hours,Status\nP-1,310,F\nP-2,900,S", Some(Kind::Life)),
        ("source,x,probability\nField,100,0.1\nField,200,0.3", Some(Kind::Sources)),
        ("id,E1,E2\n1,Low,High\n2,High,Very high", Some(Kind::Panel)),
        (&fixture("cases/forms/google-forms.csv"), Some(Kind::Panel)),
        (&fixture("cases/as-saved/panel-qualtrics-tank.csv"), Some(Kind::Panel)),
        ("Tag,Inspector,Hours,Status\nP-1,I1,310,F\nP-2,I2,900,S", Some(Kind::Life)),
        ("Node,Deviation,Rate,Guard\n1,More flow,0.1,Alarm\n2,No flow,0.2,Trip", None),
        ("Run,Done\n310,2\n400,1", None),
    ];
    for (table, kind) in cases {
        assert_eq!(kind_for_table(&Project::default(), &pasted(table), Language::English), kind, "{table}");
    }
}
