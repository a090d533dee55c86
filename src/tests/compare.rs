//! Baselines, and what Compare finds.

use std::collections::HashSet;

use serde_json::Value;

use super::*;
use crate::judgement::estimates::lists::EstimateList;
use crate::kit::job::AnyOutcome;
use crate::kit::link::Link;
use crate::kit::link::problem::AddressProblem;
use crate::kit::table::results::Table;
use crate::kit::table::sheet::Area;
use crate::project::ProjectEdit;
use crate::project::file::{baseline, of_baseline, restore, write, write_compact};
use crate::project::link::{anonymised, project_in, shared_in};
use crate::project::problem::FileProblem;
use crate::report::changes::{Changes, Counts, States};
use crate::studies::life::edit::LifeEdit;
use crate::studies::life::lists::LifeList;
use crate::studies::life::model::Life;

const EN: Language = Language::English;

fn run_in(states: &States, t: Language) -> Changes {
    let cache = JobCache::default();
    states.changes(&cache, &states.job(&cache).run(&mut |_| ()), t)
}

fn run(states: States) -> Changes {
    run_in(&states, EN)
}

pub fn since(before: &Project, after: &Project) -> Changes {
    run(States::since(Arc::new(before.clone()), "A", Arc::new(after.clone()), EN))
}

pub fn lines(table: &Table) -> Vec<String> {
    table.rows.iter().map(|row| Vec::from_iter(row.cells.iter().map(|cell| cell.shown(EN))).join("|")).collect()
}

/// The rows of every section's table with this title.
fn found(changes: &Changes, title: &str) -> Vec<String> {
    changes
        .sections
        .iter()
        .flat_map(|section| section.tables.iter().chain(&section.derived))
        .filter(|table| table.title == title)
        .flat_map(lines)
        .collect()
}

fn with_baseline(project: &Project) -> Project {
    project
        .edited(ProjectEdit::SetBaselines([&project.baselines[..], &[baseline(project, "A", "2024-03-05")]].concat()))
}

#[test]
fn a_baseline_is_small_is_saved_and_stays_out_of_links() {
    let project = example("ultrasound");
    let twice = with_baseline(&with_baseline(&project));
    assert_eq!(restore(None, write(&twice).as_bytes()).unwrap(), twice);
    assert!(twice.baselines.iter().all(|baseline| of_baseline(baseline).unwrap() == project));
    assert!(4 * twice.baselines[1].packed.len() < write_compact(&project).len());
    assert_eq!(Link::sharing(&twice, ""), Link::sharing(&project, ""));
    assert_eq!(anonymised(&twice, EN), anonymised(&project, EN));
}

#[test]
fn a_damaged_baseline_is_refused_by_name_and_spares_its_project() {
    let (project, mut rng) = (with_baseline(&small_panel()), fastrand::Rng::with_seed(81));
    let mut refused = 0;
    for _ in 0..300 {
        let mut broken = project.clone();
        broken.baselines[0].packed =
            String::from_utf8_lossy(&damaged(broken.baselines[0].packed.as_bytes(), &mut rng)).into();
        let reopened = restore(None, write(&broken).as_bytes()).unwrap();
        let problems = of_baseline(&reopened.baselines[0]).err().unwrap_or_default();
        assert!(problems.iter().all(|problem| EN.problem(problem).starts_with("A: ")));
        refused += problems.len().min(1);
    }
    assert!(refused > 250);
}

#[test]
fn a_project_does_not_differ_from_itself() {
    for bundled in &EXAMPLES {
        let changes = since(&example(bundled.id), &with_baseline(&example(bundled.id)));
        assert_eq!((changes.counts, changes.sections), (Counts::default(), vec![]), "{}", bundled.id);
    }
}

#[test]
fn one_answer_is_one_input_and_moves_its_result() {
    let changes = since(&small_panel(), &with_table(small_panel(), ANSWERS, "id,E2\n2,H").unwrap());
    assert_eq!(found(&changes, "Inputs"), ["Answers|2|E2|Low|High"]);
    // The item's one answer goes from (0, 1, 2) to (2, 3, 4), which ties with 1.10 and passes 1.1.
    let results = found(&changes, "Results");
    for line in ["Ranking|2|Score|1.00|3.00|3.00", "Ranking|2|Rank|3|1|", "Ranking|1.1|Rank|2|3|"] {
        assert!(results.contains(&line.to_owned()), "{line} in {results:?}");
    }
    assert!(results.iter().all(|line| !line.contains("1.10")));
}

#[test]
fn a_reworded_term_is_one_input_and_changes_no_answer() {
    let mut scale = small_panel().scales[0].clone();
    scale.terms[0].label.set(EN, "Slight");
    let inputs = found(&since(&small_panel(), &small_panel().edited(JudgementEdit::PutScale(scale))), "Inputs");
    assert!(inputs.iter().any(|line| line.ends_with("|Low|Slight")), "{inputs:?}");
    assert!(inputs.iter().all(|line| !line.starts_with("Answers")), "{inputs:?}");
}

#[test]
fn an_answer_is_followed_to_the_verdict_of_another_study() {
    let before = example("tank-farm");
    let answers = JudgementList::Answers(before.studies[1].id.main());
    let changes = since(&before, &with_table(before.clone(), answers, "id,E1,E2,E3,E4\nH2,P0,P0,P0,P0").unwrap());
    let mut verdicts = lines(&changes.verdicts);
    let items = &before.judgement(before.studies[1].id.main()).unwrap().items;
    let [first, second] = [0, 1].map(|row| format!("{} ({})", items[row].label.get(EN), items[row].code));
    assert_eq!(verdicts.pop().unwrap(), format!("Human barriers|—|Ranks first|{first}|{second}"));
    assert!(verdicts.iter().all(|line| line.starts_with("Tank overfill|") && line.contains("the river (C2)")));
    assert_eq!(verdicts[0].rsplit('|').take(3).collect::<Vec<_>>()[1..], ["Disputed", "Verdict"]);
    assert_eq!(
        Vec::from_iter(changes.sections.iter().map(|section| &section.name)),
        ["Human barriers", "Tank overfill"]
    );
    assert_eq!(
        found(&changes, "Inputs"),
        [1, 2, 3, 4].map(|expert| format!("Answers|{second}|E{expert}|About 1 in 1,000|Nearly always"))
    );
}

#[test]
fn derived_results_are_folded_and_a_moved_verdict_is_not() {
    let before = example("tank-farm");
    let answers = JudgementList::Answers(before.studies[1].id.main());
    let changes = since(&before, &with_table(before.clone(), answers, "id,E1,E2,E3,E4\nH2,P0,P0,P0,P0").unwrap());
    for section in &changes.sections {
        assert!(section.tables.iter().all(|table| ["Inputs", "Warnings"].contains(&table.title.as_str())));
        assert!(section.derived.iter().any(|table| table.title == "Results"));
    }
    let moved = changes.sections[1].findings[0].clone().map(Option::unwrap);
    assert_eq!([&moved.before.subject, &moved.after.subject], ["Spill reaches the river"; 2]);
    assert_ne!(moved.before.badge, moved.after.badge);
    assert!(changes.finding(EN).contains(" verdicts, 4 inputs and "), "{}", changes.finding(EN));
}

#[test]
fn a_new_description_is_one_input_and_moves_no_verdict() {
    let described = |name| with_table(small_panel(), ITEMS, &format!("code,description\n1.10,{name}")).unwrap();
    let changes = since(&described("Leak"), &described("Crack"));
    assert_eq!(found(&changes, "Inputs"), ["Items|Crack (1.10)|Description|Leak|Crack"]);
    assert_eq!(changes.finding(EN), "No verdict differs. The two versions differ in 1 input.");
}

#[test]
fn an_estimate_is_known_by_its_expert_and_its_question() {
    let answered = |table: &str| {
        let study = StudyEdit::Add(Box::new(Study::new(STUDY, Kind::Estimate, Label::default())));
        with_table(Project::default().edited(study), EstimateList::Answers(STUDY), table).unwrap()
    };
    let table = "expert,question,5%,50%,95%\nA,Q1,1,2,3\nA,Q2,1,2,3\nB,Q1,1,2,3\nB,Q2,1,2,7";
    let inputs = found(&since(&answered(table), &answered(&table.replace('7', "8"))), "Inputs");
    assert_eq!(inputs, ["Answers|B, Q2|High value (95%)|7|8"]);
}

#[test]
fn every_kind_of_study_has_verdicts_to_compare() {
    let project = example("offshore-review");
    let others = ["ultrasound", "two-sources", "unit-register", "pump-seals", "pump-fleet"].map(example);
    let mut kinds = Vec::new();
    for project in [&project].into_iter().chain(&others) {
        for study in &project.studies {
            let changes = since(project, &project.edited(StudyEdit::Remove(study.id)));
            let prefix = format!("{}|", study.name.get(EN));
            assert!(lines(&changes.verdicts).iter().any(|line| line.starts_with(&prefix)), "{prefix}");
            kinds.push(study.kind());
        }
    }
    assert!(Kind::ALL.iter().all(|kind| kinds.contains(kind)));
}

#[test]
fn a_decision_to_run_to_failure_is_a_verdict() {
    let before = example("pump-life");
    let study = before.studies[0].id;
    let mut life = Life::clone(Life::of(&before, study).unwrap());
    life.costs.planned = life.costs.unplanned;
    let after = before.edited(LifeEdit::Set(Box::new(life)).on(study));
    for t in Language::ALL {
        let states = States::since(Arc::new(before.clone()), "A", Arc::new(after.clone()), t);
        assert_eq!(run_in(&states, t).counts.verdicts, 1);
    }
    let line = lines(&since(&before, &after).verdicts).remove(0);
    assert!(line.contains("|Replacement|Replace at ") && line.ends_with("|Run to failure"), "{line}");
}

#[test]
fn another_critical_step_is_a_verdict() {
    let before = example("vibration");
    let study = before.studies.iter().find(|study| study.kind() == Kind::Procedure).unwrap().id;
    let (answers, scale) = (JudgementList::Answers(study.main()), before.scale_of(study.main()).unwrap());
    let sheet = before.sheet(answers);
    let first = sheet.columns.iter().position(|column| column.field.holds_symbols()).unwrap();
    let block = |top, bottom| Area { top, bottom, left: first, right: first + before.experts.len() - 1 };
    let calm = sheet.fill(block(0, sheet.len() - 1), &scale.terms[0].symbol).unwrap().project();
    let alarming =
        |row| calm.sheet(answers).fill(block(row, row), &scale.terms.last().unwrap().symbol).unwrap().project();
    let verdicts = lines(&since(&alarming(sheet.len() - 2), &alarming(sheet.len() - 1)).verdicts);
    let cells = Vec::from_iter(verdicts[0].split('|'));
    assert_eq!(cells[2], "Step most likely to go wrong");
    assert!(cells[3].starts_with("Close the measurement (N)"), "{verdicts:?}");
    assert_eq!(cells[4], "Upload data from collector (O)");
}

#[test]
fn rows_that_come_go_move_or_change_their_code_are_told_apart() {
    let before = panel(&[(TERMS, THREE_TERMS), (ITEMS, "code,description\na,Pump\nb,Valve\nc,Seal\nd,Hose")]);
    let inputs = |items: &str| {
        let after = panel(&[(TERMS, THREE_TERMS), (ITEMS, &format!("code,description\n{items}"))]);
        let all = found(&since(&before, &after), "Inputs");
        Vec::from_iter(all.into_iter().filter(|line| line.starts_with("Items|")))
    };
    assert_eq!(
        inputs("x,Fan\na,Pump\nc,Gasket\ne,Hose"),
        [
            "Items|Fan (x)|The whole row|—|Listed",
            "Items|Gasket (c)|Description|Seal|Gasket",
            "Items|Hose (e)|Code|d|e",
            "Items|Valve (b)|The whole row|Listed|—"
        ]
    );
    assert_eq!(inputs("b,Valve\na,Pump\nc,Seal\nd,Hose"), ["Items|The order of the rows|a, b, c and d|b, a, c and d"]);
}

#[test]
fn a_record_put_in_the_middle_does_not_move_the_rest() {
    let life = |rows: &str| {
        let empty =
            Project::default().edited(StudyEdit::Add(Box::new(Study::new(STUDY, Kind::Life, Label::default()))));
        with_table(empty, LifeList::Records(STUDY), &format!("time,status\n{rows}")).unwrap()
    };
    let changes = since(&life("10,F\n10,F\n20,S\n30,F\n40,F"), &life("10,F\n15,S\n10,F\n20,F\n30,F\n40,F"));
    assert_eq!(
        found(&changes, "Inputs"),
        ["Settings|Records|Value|5|6", "Records|15, S|The whole row|—|Count: 1", "Records|20, F|Status|S|F"]
    );
}

#[test]
fn studies_that_come_go_or_are_renamed() {
    let before = example("tank-farm");
    let renamed = before.edited(StudyEdit::Rename(STUDY, Label::new(EN, "Tank 4")));
    assert_eq!(found(&since(&before, &renamed), "Inputs"), ["Settings|Name|Value|Tank overfill|Tank 4"]);
    let changes = since(&before, &before.edited(StudyEdit::Remove(STUDY)));
    assert_eq!(changes.sections[0].notes, ["This study is only in “A”."]);
    let gone = "Tank overfill|Spill reaches the river (C2)|Verdict|Disputed|—";
    assert!(lines(&changes.verdicts).contains(&gone.to_owned()));
    assert_eq!(changes.unchanged, ["Human barriers"]);
}

#[test]
fn an_anonymous_link_shows_only_what_the_colleague_changed() {
    let experts = (JudgementList::Experts, "expert,name,years,papers\nAA,One,3,1\nBB,Two,1,1\nCC,Three,2,5");
    let mine = panel(&[(TERMS, THREE_TERMS), experts, (ANSWERS, "id,AA,BB,CC\nx,L,M,M\ny,H,H,L")]);
    let beside = |theirs: &Project| {
        let link = Link::sharing(&anonymised(theirs, Language::Portuguese), "").at("https://example.org/");
        let theirs = project_in(None, format!("See {link}.").as_bytes()).unwrap();
        run(States::beside(Arc::new(theirs), Arc::new(mine.clone()), EN))
    };
    assert_eq!(beside(&mine).sections, []);
    assert_eq!(
        found(&beside(&with_table(mine.clone(), ANSWERS, "id,CC\ny,M").unwrap()), "Inputs"),
        ["Answers|y|CC|Medium|Low"]
    );
    // Their E1 and E2 are now the second and the third.
    let fewer = found(&beside(&mine.sheet(JudgementList::Experts).arrange(&[1, 2]).unwrap().project()), "Inputs");
    assert_eq!(fewer, ["Experts|AA|The whole row|—|Score: 4", "Answers|x|AA|—|Low", "Answers|y|AA|—|High"]);

    assert_eq!(shared_in(None, "no link").unwrap_err()[0].reason.get(), Some(&AddressProblem::NoProjectLink));
    assert_eq!(project_in(None, b"a,b").unwrap_err()[0].reason.get(), Some(&FileProblem::NotAProject));
}

/// The path of each number, text and truth value, with its shape: the path without indices and ids.
fn leaves(json: &Value, path: String, shape: String, all: &mut Vec<(String, String)>) {
    let word = |key: &str| if key.parse::<u32>().is_ok() { "*".to_owned() } else { key.to_owned() };
    let mut enter = |key: &str, child| leaves(child, format!("{path}/{key}"), format!("{shape}/{}", word(key)), all);
    match json {
        Value::Array(items) => {
            for (index, child) in items.iter().enumerate() {
                enter(&index.to_string(), child);
            }
        }
        Value::Object(fields) => {
            for (key, child) in fields {
                enter(key, child);
            }
        }
        Value::Null => {}
        _ => all.push((path, shape)),
    }
}

/// So that a field added to a study cannot be forgotten in its outline.
#[test]
fn a_change_to_any_sort_of_saved_value_is_listed() {
    // Ids, the other language, what no example's result rests on, and what only repeats something else.
    const UNLISTED: &str = "/id /last_id /example /pt /seed /noisy /letter /ratings/items /ratings/groups \
                            /disturbance/items/*/link /disturbance/method /dependence/method \
                            /ratings/method /importance/method/beta /failure/method/beta";
    // Not every value counts: an owner plays no part on a consequence.
    const ATTEMPTS: usize = 8;
    let (mut listed, mut missed, cache) = (HashSet::new(), HashMap::new(), JobCache::default());
    for bundled in &EXAMPLES {
        let (project, mut all, mut attempts) = (Arc::new(example(bundled.id)), Vec::new(), HashMap::new());
        let json = serde_json::to_value(&project).unwrap();
        leaves(&json, String::new(), String::new(), &mut all);
        for (path, shape) in all.into_iter().filter(|(_, shape)| !UNLISTED.split(' ').any(|part| shape.contains(part)))
        {
            let attempt = attempts.entry(shape.clone()).and_modify(|count| *count += 1).or_insert(1);
            if listed.contains(&shape) || *attempt > ATTEMPTS {
                continue;
            }
            let mut changed = json.clone();
            let leaf = changed.pointer_mut(&path).unwrap();
            *leaf = match &*leaf {
                Value::Bool(flag) => (!flag).into(),
                Value::String(text) => format!("{text}x").into(),
                number if number.is_f64() => (number.as_f64().unwrap() * 0.9 - 1e-9).into(),
                number => (number.as_i64().unwrap() + 1).into(),
            };
            let changed = serde_json::from_value(changed).ok().filter(|changed: &Project| changed.check().is_empty());
            let Some(states) = changed.map(|changed| States::since(Arc::clone(&project), "A", Arc::new(changed), EN))
            else {
                continue;
            };
            if found(&states.changes(&cache, &AnyOutcome::NONE, EN), "Inputs").is_empty() {
                missed.insert(shape, format!("{}: {path}", bundled.id));
            } else {
                listed.insert(shape);
            }
        }
    }
    missed.retain(|shape, _| !listed.contains(shape));
    assert!(missed.is_empty() && listed.len() > 80, "{} listed, and missed {:#?}", listed.len(), missed.values());
}
