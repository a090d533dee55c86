//! A procedure under each inspector's conditions.

use crate::base::id::Topic;
use crate::base::notice::Notice;
use crate::base::problem::{Problems, Reason};
use crate::engine::human::conditions::Multiplier;
use crate::judgement::built_in::ScaleChoice;
use crate::kit::job::{AnyOutcome, Job};
use crate::kit::table::sheet::Area;
use crate::project::file::{restore, write};
use crate::project::link::anonymised;
use crate::project::problem::FileProblem;
use crate::report::summary::summary;
use crate::studies::factors::model::Factors;
use crate::studies::factors::problem::FactorsProblem;
use crate::studies::factors::tests::{PROCEDURE, case};
use crate::studies::procedure::analysis::conditions::{
    ResultsByInspector, conditions_job, model_under, results_by_inspector,
};
use crate::studies::procedure::analysis::model;
use crate::studies::procedure::edit::ProcedureEdit;
use crate::studies::procedure::findings::conditions::{finding, ties_table, working};
use crate::studies::procedure::model::Procedure;
use crate::studies::procedure::model::conditions::{Conditions, Tie};
use crate::studies::procedure::notice::ProcedureNotice;
use crate::studies::procedure::problem::ProcedureProblem;
use crate::tests::*;

const EN: Language = Language::English;
const SCAN: StudyId = StudyId(100);
const STEPS: JudgementList = JudgementList::Items(SCAN.main());
const RATINGS: JudgementList = JudgementList::Answers(STUDY.on(Topic::Rating));
const FACTORS: &str = "code,description\na,Light\nb,Noise\nc,Pay";

fn filled(project: Project, tables: &[(JudgementList, &str)]) -> Project {
    tables.iter().fold(project, |project, (list, table)| with_table(project, *list, table).unwrap())
}

fn with(project: &Project, id: StudyId, kind: Kind) -> Project {
    new_study(project, Study::new(id, kind, Label::default()), EN).unwrap()
}

/// Own errors of 0.01, 0.001 and 0.001. Step 2 is coupled to step 1 by 1/2, and step 3 to step 2 by 1.
fn untied() -> Project {
    let project = with(&with(&Project::default(), STUDY, Kind::Factors), SCAN, Kind::Procedure);
    let tables = [
        (ITEMS, FACTORS),
        (RATINGS, "id,P1,P2\na,Fair,Excellent\nb,Very poor,Excellent\nc,Good,Very poor"),
        (STEPS, "id,given\n1,-3 -2 -1\n2,-3\n3,-3"),
        (JudgementList::Items(SCAN.on(Topic::Disturbance)), "id,given\n1>3,0"),
        (JudgementList::Answers(SCAN.on(Topic::Dependence)), "id,given\n2,3\n3,4"),
    ];
    filled(ScaleChoice::BuiltIn(2).choose(&project, SCAN.main(), Vec::new()).unwrap().project(), &tables)
}

/// Each tie is a step's code, or none for every step, a factor's code and the multiplier.
fn tie(project: &Project, study: StudyId, ties: &[(&str, &str, f64)]) -> Project {
    let id = |study: StudyId, code: &str| {
        project.judgement(study.main()).unwrap().items.iter().find(|item| item.code == code).map(|item| item.id)
    };
    let mut conditions = Conditions { study: Some(STUDY), ..Conditions::default() };
    for &(step, factor, times) in ties {
        let (step, factor, multiplier) = (id(study, step), id(STUDY, factor).unwrap(), Multiplier::new(times).unwrap());
        conditions.put(Tie { step, factor, multiplier, source: String::new() });
    }
    project.edited(ProcedureEdit::SetConditions(conditions).on(study))
}

fn tied() -> Project {
    tie(&untied(), SCAN, &[("", "a", 3.0), ("1", "a", 5.0), ("2", "b", 10.0)])
}

pub fn ultrasound_tied() -> ResultsByInspector {
    results_by_inspector(&tie(&case("ultrasound"), PROCEDURE, &[("", "PSF1", 3.0)]), PROCEDURE, None).unwrap()
}

fn results(project: &Project) -> ResultsByInspector {
    results_by_inspector(project, SCAN, None).unwrap()
}

fn reasons(problems: &Problems) -> Vec<Reason> {
    let reasons = problems.iter().map(|problem| problem.reason.clone());
    reasons.filter(|reason| !matches!(reason.get(), Some(ProcedureProblem::PairsUnjudged { .. }))).collect()
}

fn assert_near(got: f64, expected: f64) {
    assert!((got - expected).abs() <= 1e-12 * expected, "{got} is not {expected}");
}

#[test]
fn multipliers_raise_own_errors_and_the_couplings_carry_them_on() {
    let (project, results) = (tied(), results(&tied()));
    // P1 falls short by 1/2 on a and by 1 on b: q′ = 0.01 × 3, 0.001 × 2 × 10 and 0.001 × 2.
    let (second, first) = (0.02 + 0.98 * 0.5 * 0.03, &results.inspectors[0]);
    for (got, expected) in first.steps.iter().zip([0.03, second, 0.002 + 0.998 * second]) {
        assert_near(got.mode(), expected);
    }
    assert_near(first.steps[0].low(), 0.003);
    assert_near(first.steps[0].high(), 0.3);
    assert_near(first.system.mode(), 1.0 - 0.97 * 0.98 * 0.998);
    // P2 falls short only on a factor that is tied to nothing.
    assert_eq!(results.inspectors[1], model(&project, SCAN).unwrap().solved());
    assert_eq!((results.worst_first(), reasons(&results.workplaces.warnings)), (vec![0, 1], vec![]));

    let under = model_under(&project, SCAN, results.workplaces.inspectors[0].person.id).unwrap();
    assert_eq!(&under.solved(), first);
    assert_eq!(under.published_system, model(&project, SCAN).unwrap().published_system);
    let outcome = conditions_job(&project, SCAN).unwrap().run(&mut |_| ());
    assert_eq!(results_by_inspector(&project, SCAN, Some(&outcome)).unwrap(), results);

    let worst = finding(&results, EN);
    assert!(worst.subject == "Inspector P1" && worst.sentence.contains(" to 0.0366 ("), "{worst:?}");
    let steps = format!("{:?}", working(&results, 0, EN));
    assert!(steps.contains("a: 1 + (5 − 1) × 0.500 = 3.00") && steps.contains("0.00100 · 2.00 · 10.0 = 0.0200"));
}

#[test]
fn random_ties_agree_with_the_formula_written_out() {
    let (mut rng, base) = (fastrand::Rng::with_seed(8), untied());
    for _ in 0..100 {
        let terms = [(); 3].map(|()| rng.usize(..5));
        let [a, b, c] = terms.map(|term| ["P", "RU", "R", "B", "O"][term]);
        let project = filled(base.clone(), &[(RATINGS, &format!("id,P1\na,{a}\nb,{b}\nc,{c}"))]);
        // A row for every step, and then one for each step.
        let mut times = [(); 4].map(|()| [(); 3].map(|()| rng.bool().then(|| 1.0 + 30.0 * rng.f64().powi(3))));
        times[0][0].get_or_insert(2.0);
        let ties = ["", "1", "2", "3"].into_iter().zip(times).flat_map(|(step, row)| {
            ["a", "b", "c"].into_iter().zip(row).filter_map(move |(factor, times)| Some((step, factor, times?)))
        });
        let got = &results(&tie(&project, SCAN, &ties.collect::<Vec<_>>())).inspectors[0];

        let mut before = 0.0;
        for (step, (nominal, coupling)) in [(0.01, 0.0), (0.001, 0.5), (0.001, 1.0)].into_iter().enumerate() {
            let effect = |factor: usize| {
                let times = times[step + 1][factor].or(times[0][factor]).unwrap_or(1.0);
                times - (times - 1.0) * terms[factor] as f64 / 4.0
            };
            let alone = f64::min(1.0, nominal * effect(0) * effect(1) * effect(2));
            before = alone + (1.0 - alone) * coupling * before;
            assert_near(got.steps[step].mode(), before);
        }
    }
}

#[test]
fn a_blank_rating_never_flatters_and_a_certain_failure_is_warned_of() {
    let project = tie(&untied(), SCAN, &[("1", "a", 1000.0)]);
    let project = filled(project, &[(RATINGS, "id,P3,P4\nb,Good,")]);
    let results = results(&project);
    assert_eq!(
        results.inspectors.iter().map(|inspector| inspector.steps[0].mode()).collect::<Vec<_>>(),
        [1.0, 0.01, 1.0]
    );
    let certain = |code: &str| {
        Reason::from(ProcedureProblem::RaisedToCertainty { inspector: code.into(), steps: vec!["1".into()] })
    };
    let unrated =
        Reason::from(ProcedureProblem::TiedFactorsUnrated { inspector: "P3".into(), factors: vec!["a".into()] });
    let silent = Reason::from(FactorsProblem::NoRatings(vec!["P4".into()]));
    assert_eq!(reasons(&results.workplaces.warnings), [certain("P1"), unrated, certain("P3"), silent.clone()]);
    let last = Factors::of(&project, STUDY).unwrap().inspectors[3].id;
    assert_eq!(reasons(&model_under(&project, SCAN, last).unwrap_err()), [silent]);
    assert_eq!(reasons(&results_by_inspector(&untied(), SCAN, None).unwrap_err()), [ProcedureProblem::NoTies.into()]);
}

#[test]
fn no_multiplier_stops_counting_silently() {
    let lost =
        |names: &[&str]| Reason::from(ProcedureProblem::TiesLost(names.iter().map(|&name| name.into()).collect()));
    for (list, kept, name) in [(ITEMS, [0, 2], "2 × b"), (STEPS, [1, 2], "1 × a")] {
        let applied = tied().sheet(list).arrange(&kept).unwrap();
        assert!(applied.notices.contains(&Notice::from(ProcedureNotice::TiesLost(vec![name.into()]))));
        assert!(reasons(&results(&applied.project()).workplaces.warnings).contains(&lost(&[name])));
    }
    let nested = tied().sheet(STEPS).fill(Area::cell(1, 2), "1").unwrap().project();
    assert!(
        reasons(&results(&nested).workplaces.warnings)
            .contains(&ProcedureProblem::TiesOnSubSteps(vec!["2 × b".into()]).into())
    );

    let alone = tied().edited(StudyEdit::Remove(STUDY));
    let warnings = summary(&alone, &JobCache::default(), &alone.studies[0], &AnyOutcome::NONE, EN).warnings;
    assert_eq!(reasons(&warnings), [lost(&["a", "1 × a", "2 × b"]), ProcedureProblem::NoTies.into()]);
    assert_eq!(ties_table(&alone, SCAN, EN).rows.len(), 3);
}

#[test]
fn multipliers_follow_the_same_factors_into_another_study() {
    let other = StudyId(900);
    let tables = [
        (JudgementList::Items(other.main()), "code,description\nb,Wind\na,Light"),
        (JudgementList::Answers(other.on(Topic::Rating)), "id,Q1\na,Very poor\nb,Very poor"),
    ];
    let project = filled(with(&tied(), other, Kind::Factors), &tables);
    let conditions =
        Conditions { study: Some(other), ..Conditions::clone(&Procedure::of(&project, SCAN).unwrap().conditions) };
    let applied = project.apply(ProcedureEdit::SetConditions(conditions).on(SCAN)).unwrap();
    assert_eq!(applied.notices, [Notice::from(ProcedureNotice::TiesLost(vec!["2 × b".into()]))]);
    assert_near(results(&applied.project()).inspectors[0].system.mode(), 1.0 - 0.95 * 0.997 * 0.997);
}

#[test]
fn multipliers_are_saved_shared_and_checked() {
    let (project, file) = (tied(), write(&tied()));
    assert!(!write(&untied()).contains("conditions"));
    assert_eq!(results(&anonymised(&project, EN)).inspectors, results(&project).inspectors);
    assert_eq!(restore(None, file.as_bytes()), Ok(project));
    let refused = restore(None, file.replace("\"multiplier\": 10.0", "\"multiplier\": 0.5").as_bytes());
    assert!(matches!(refused.unwrap_err()[0].reason.get(), Some(FileProblem::Damaged { .. })));
    assert!([0.0, 0.99, 1000.5, f64::NAN].into_iter().all(|value| Multiplier::new(value).is_err()));
}

#[test]
fn random_edits_keep_or_report_every_multiplier() {
    let (mut rng, texts) = (fastrand::Rng::with_seed(31), ["", "B", "P", "-2", "1", "2", "a", "x"]);
    for _ in 0..30 {
        let mut project = tied();
        for _ in 0..15 {
            let sheet = project.sheet(rng.choice([ITEMS, STEPS, RATINGS, JudgementList::Inspectors(STUDY)]).unwrap());
            let mut order: Vec<usize> = (0..sheet.len()).filter(|_| rng.u8(..5) > 0).collect();
            rng.shuffle(&mut order);
            let cell = Area::cell(rng.usize(..=sheet.len()), rng.usize(..sheet.columns.len()));
            let edited = if rng.u8(..3) == 0 { sheet.arrange(&order) } else { sheet.fill(cell, texts[rng.usize(..8)]) };
            project = edited.map_or(project, |applied| applied.project());
            assert_eq!(restore(None, write(&project).as_bytes()).as_ref(), Ok(&project));
            let tables = summary(&project, &JobCache::default(), &project.studies[1], &AnyOutcome::NONE, EN).tables;
            assert_eq!(ties_table(&project, project.studies[1].id, EN).rows.len(), 3);
            let cells = tables.iter().flat_map(|table| &table.rows).flat_map(|row| &row.cells);
            assert!(cells.filter_map(|cell| cell.number()).all(f64::is_finite));
        }
    }
}

#[test]
fn multipliers_of_format_1_open_whole() {
    let sample = fixture("formats/1.conditions.bruma.json");
    let project = restore(None, sample.as_bytes()).unwrap();
    assert!(crate::tests::content(&write(&project)) == crate::tests::content(&sample));
    let results = results(&project);
    assert_near(results.inspectors[0].system.mode(), 1.0 - 0.97 * 0.998 * 0.998);
    assert_eq!(reasons(&results.workplaces.warnings), [ProcedureProblem::TiesLost(vec!["2 × b".into()]).into()]);
}
