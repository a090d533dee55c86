//! Editing a procedure, and what its blanks and mistakes lead to.

mod cases;
pub mod conditions;
mod findings;

use super::analysis::what_if::{Assumptions, Change, RankedChange};
use super::analysis::{Conditional, Model, model};
use super::findings::what_if::change_name;
use super::lists::ProcedureList;
use super::notice::ProcedureNotice;
use super::problem::ProcedureProblem;
use crate::base::id::Topic;
use crate::base::notice::Notice;
use crate::base::problem::{Problems, Reason};
use crate::judgement::built_in::ScaleChoice;
use crate::judgement::notice::JudgementNotice;
use crate::kit::job::Job;
use crate::kit::table::notice::{SkippedRow, TableNotice};
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::{Area, RowMove, Shift};
use crate::project::ProjectEdit;
use crate::project::file::{restore, write};
use crate::project::replies::preview::Decisions;
use crate::survey::form::{Audience, Invitation};
use crate::survey::reply::Reply;
use crate::tests::*;

const DEPENDENCE: JudgementList = JudgementList::Answers(STUDY.on(Topic::Dependence));
const PAIRS: JudgementList = JudgementList::Answers(STUDY.on(Topic::Disturbance));
const MATRIX: ProcedureList = ProcedureList::Matrix(STUDY);

impl Model {
    pub fn solved(&self) -> Conditional {
        self.conditional(&self.marginals_job().run(&mut |_| ()))
    }
}

fn steps() -> Project {
    let project =
        new_study(&Project::default(), Study::new(STUDY, Kind::Procedure, Label::default()), Language::English)
            .unwrap();
    with_table(project, ITEMS, "code,description,parent\n1.1,Plug,1\n1,Set up,\n2,Scan,\n3,Report,\n1.2,Zero,1")
        .unwrap()
}

fn judged() -> Project {
    let tables = [
        (List::from(ANSWERS), "id,E1\n1,Mod\n2,B\n3,B\n1.1,MA"),
        (DEPENDENCE.into(), "id,E1\n2,A\n3,Zero"),
        (MATRIX.into(), "from,to,value\n1,3,C"),
    ];
    tables.into_iter().fold(steps(), |project, (list, table)| with_table(project, list, table).unwrap())
}

fn codes(project: &Project) -> Vec<&str> {
    project.judgement(STUDY.main()).unwrap().items.iter().map(|item| item.code.as_str()).collect()
}

fn reasons(problems: &Problems) -> Vec<Reason> {
    problems.iter().map(|problem| problem.reason.clone()).collect()
}

#[test]
fn a_step_moves_with_its_sub_steps_and_a_sub_step_stays_in_its_step() {
    let project = steps();
    assert_eq!(codes(&project), ["1", "1.1", "1.2", "2", "3"]);
    let moved = |rows, way| {
        let Shift { order, distance } = project.sheet(ITEMS).shifted(rows, way)?;
        Some((codes(&project.sheet(ITEMS).arrange(&order).unwrap().project()).join(" "), distance))
    };
    assert_eq!(moved(0..1, RowMove::Down), Some(("2 1 1.1 1.2 3".into(), 1)));
    assert_eq!(moved(3..4, RowMove::Up), Some(("2 1 1.1 1.2 3".into(), -3)));
    assert_eq!(moved(1..2, RowMove::Down), Some(("1 1.2 1.1 2 3".into(), 1)));
    assert_eq!(
        [
            moved(1..2, RowMove::Up),
            moved(2..3, RowMove::Down),
            moved(4..5, RowMove::Down),
            moved(0..1, RowMove::Up),
            moved(5..5, RowMove::Down)
        ],
        [const { None }; 5]
    );

    let nest = |row, parent| project.sheet(ITEMS).fill(Area::cell(row, 2), parent);
    assert_eq!(codes(&nest(1, "").unwrap().project()), ["1", "1.2", "1.1", "2", "3"]);
    assert_eq!(reasons(&nest(0, "1.1").unwrap_err()), [ProcedureProblem::NestedTooDeep("1".into()).into()]);
    let deeper = nest(3, "1.1").unwrap().project();
    assert_eq!(codes(&deeper), ["1", "1.1", "2", "1.2", "3"]);
    assert_eq!(deeper.sheet(ITEMS).arrange(&[0, 2]).unwrap().project().shown(ITEMS)[1], "2|Scan|1||");
}

#[test]
fn answers_land_on_their_steps_when_an_import_nests_them() {
    let project = with_table(steps(), ANSWERS, "id,parent,E1\n2.1,2,MA\n4,,B\n1.3,1,Mod").unwrap();
    let answered: Vec<_> = project.shown(ANSWERS).into_iter().filter(|row| !row.ends_with('|')).collect();
    assert_eq!(answered, ["1.3||Mod", "2.1||MA", "4||B"]);
}

#[test]
fn reordering_and_deleting_say_what_they_do() {
    let swapped = judged().sheet(ITEMS).arrange(&[4, 0, 1, 2, 3]).unwrap();
    assert_eq!(swapped.notices, [ProcedureNotice::FollowsAnother(vec!["3".into()]).into()]);
    assert!(
        reasons(&model(&swapped.project(), STUDY).unwrap().warnings)
            .contains(&ProcedureProblem::PairsUnused(vec!["1 → 3".into()]).into())
    );
    assert_eq!(swapped.project().sheet(ITEMS).arrange(&[1, 2, 3, 4, 0]).unwrap().project(), judged());

    let deleted = judged().sheet(ITEMS).arrange(&[1, 2, 3, 4]).unwrap().notices;
    let promoted = Notice::from(ProcedureNotice::SubStepsPromoted(vec!["1.1".into(), "1.2".into()]));
    // Its failure answer, and its link.
    assert_eq!(
        deleted,
        [
            promoted,
            JudgementNotice::ItemsRemoved { codes: vec!["1".into()], answers: 2 }.into(),
            Notice::from(ProcedureNotice::PairsRemoved(vec!["1 → 3".into()])),
            ProcedureNotice::FollowsAnother(vec!["2".into()]).into()
        ]
    );
}

#[test]
fn a_blank_is_never_a_silent_zero() {
    let partly = with_table(steps(), ANSWERS, "id,E1\n1,Mod\n3,B").unwrap();
    assert_eq!(
        reasons(&model(&partly, STUDY).unwrap_err()),
        [ProcedureProblem::StepsUnjudged(vec!["2".into()]).into()]
    );
    let warnings = model(&with_table(partly, ANSWERS, "id,E1\n2,Mod").unwrap(), STUDY).unwrap().warnings;
    assert_eq!(
        reasons(&warnings),
        [
            ProcedureProblem::NoDependence(vec!["2".into(), "3".into()]).into(),
            ProcedureProblem::PairsUnjudged { blank: 3, pairs: 3 }.into()
        ]
    );
}

#[test]
fn a_matrix_is_read_in_every_usual_shape() {
    let tables = [
        "from,1,2,3\n1,1,0.4,0.6 0.8 0.9\n2,0,1,Critical\n3,0,N,1",
        "Disturbance\n\n;Set up;Scan;Report\n2;;;C\n1;;0,4;\"0,6; 0,8; 0,9\"\n3;;;",
        "1\t0.4\t0.6 0.8 0.9\n0\t1\tc\n0\t0\t1",
        "\t0.4\t0.6 0.8 0.9\n\t\tC\n\t\t",
        ",2,3\n1,0.4,0.6 0.8 0.9\n2,,C",
        "from,to,a,m,b\n1,2,,0.4,\n1,3,0.6,0.8,0.9\n2,3,0.8,1,1",
    ];
    for table in tables {
        let project = with_table(steps(), MATRIX, table).unwrap_or_else(|problems| panic!("{table}: {problems:?}"));
        assert_eq!(
            project.shown(MATRIX),
            ["1|Set up||0.4|0.6; 0.8; 0.9", "2|Scan|||Critical", "3|Report|||"],
            "{table}"
        );
        let exported = crate::kit::table::export::csv(&project.sheet(MATRIX).export(), Language::English);
        assert_eq!(with_table(steps(), MATRIX, &exported).unwrap().shown(MATRIX), project.shown(MATRIX));
    }
}

#[test]
fn a_wrong_matrix_is_refused_with_its_cause() {
    let size = |rows, columns| Reason::from(ProcedureProblem::MatrixSize { rows, columns, steps: 3 });
    let tables = [
        ("from,1,2\n1,,C\n2,,", size(2, 2)),
        ("0,1,1,1\n0,0,1,1\n0,0,0,1\n0,0,0,0", size(4, 4)),
        ("from,1,2,2\n1,,C,\n2,,,\n3,,,", size(3, 2)),
        ("from,1,2,3\n1,,,\n2,,,\n3,C,,", ProcedureProblem::LinkBackwards("3 → 1".into()).into()),
        ("from,to,value\n1.1,2,C", ProcedureProblem::NotAMainStep("1.1".into()).into()),
        ("from,to,value\n1,2,80", ProcedureProblem::OffScale { text: "80".into(), top: 1.0 }.into()),
        ("from,to,value\n1,2,C\n1,2,N", TableProblem::RepeatedRow { code: "1 → 2".into(), first: 2 }.into()),
    ];
    for (table, reason) in tables {
        assert_eq!(reasons(&with_table(steps(), MATRIX, table).unwrap_err()), [reason], "{table}");
    }
    assert_eq!(
        reasons(&steps().sheet(PAIRS).fill(Area::cell(0, 0), "3>1").unwrap_err()),
        [ProcedureProblem::LinkBackwards("3>1".into()).into()]
    );
}

#[test]
fn experts_are_asked_about_pairs_and_an_answer_keeps_to_its_pair() {
    let project = steps().sheet(PAIRS).fill(Area::cell(0, 0), "1 > 3").unwrap().project();
    let form = project.form(Audience::Experts).unwrap();
    let asked: Vec<_> = form.asked().skip(5).map(|(_, item)| item.code.as_str()).collect();
    assert_eq!(asked, ["1.1 → 1.2", "1 → 2", "2 → 3", "1 → 3"]);
    assert_eq!(form.asked().last().unwrap().1.text(Language::English), "1 Set up → 3 Report");
    let project = project.edited(ProjectEdit::Issue(form.clone()));
    let reply =
        [Reply { name: "E1".into(), answers: vec![4; 9], ..Reply::blank(&Invitation { form, personal: None }, "", 1) }];
    let taken = project.intake(&reply, &Decisions::default()).applied.unwrap().project();
    assert_eq!(taken.shown(MATRIX)[0], "1|Set up|||≈0.80");

    // Step 3 now follows step 1, which nobody was asked about.
    let reordered = project.sheet(ITEMS).arrange(&[0, 1, 2, 4, 3]).unwrap().project();
    assert_eq!(reordered.intake(&reply, &Decisions::default()).outcomes[0].unplaced, ["1 → 2", "2 → 3"]);
}

#[test]
fn each_ranked_change_gives_what_making_it_gives() {
    let model =
        model(&crate::studies::factors::tests::case("ultrasound"), crate::studies::factors::tests::PROCEDURE).unwrap();
    let (levers, assumptions) = (model.levers_job().run(&mut |_| ()), Assumptions::default());
    let changes = model.ranked_changes(&levers, assumptions);
    let is_cut = |ranked: &&RankedChange| matches!(ranked.change, Change::Cut(..));
    for &RankedChange { change, fall } in changes.iter().take(4).chain(changes.iter().filter(is_cut).take(12)) {
        let made = model.changed_job(&[change], assumptions).run(&mut |_| ())[1].steps[18];
        assert!(fall > 0.0 && (levers.outcome - fall - made).abs() < 1e-12, "{change:?}");
    }
}

#[test]
fn a_critical_dependence_can_be_cut_even_where_another_way_hides_it() {
    // Own errors of 0.1, 0.01 and 0.001.
    let project = ScaleChoice::BuiltIn(2).choose(&steps(), STUDY.main(), Vec::new()).unwrap().project();
    let project = with_table(project, ITEMS, "id,given\n1,-1\n2,-2\n3,-3").unwrap();
    let cuts = |dependence: &str, matrix: &str| {
        let project = with_table(with_table(project.clone(), DEPENDENCE, dependence).unwrap(), MATRIX, matrix).unwrap();
        let (model, assumptions) = (model(&project, STUDY).unwrap(), Assumptions::default());
        let changes = model.ranked_changes(&model.levers_job().run(&mut |_| ()), assumptions);
        let cuts = changes.into_iter().filter(|ranked| matches!(ranked.change, Change::Cut(..) | Change::CutBoth(_)));
        let worded = |RankedChange { change, fall }| {
            let made = model.changed_job(&[change], assumptions).run(&mut |_| ())[1].steps[2];
            format!("{}: {fall:.5} to {made:.5}", change_name(&model, change, assumptions, Language::English))
        };
        cuts.map(worded).collect::<Vec<_>>()
    };
    // Step 3 fails with 1 − 0.99 × 0.999 = 0.01099, by the dependence and by the link alike.
    assert_eq!(
        cuts("id,E1\n2,Zero\n3,C", "from,to,value\n2,3,C"),
        [
            "Cut the dependence and the link 2 → 3: 0.00999 to 0.00100",
            "Cut the dependence 2 → 3: 0.00000 to 0.01099",
            "Cut the link 2 → 3: 0.00000 to 0.01099"
        ]
    );
    // An error in step 1 reaches step 3 directly and through step 2: 1 − 0.9 × 0.99 × 0.999 = 0.10989.
    assert_eq!(
        cuts("id,E1\n2,C\n3,C", "from,to,value\n1,3,C"),
        [
            "Cut the dependence 2 → 3: 0.00899 to 0.10090",
            "Cut the dependence 1 → 2: 0.00000 to 0.10989",
            "Cut the link 1 → 3: 0.00000 to 0.10989"
        ]
    );
}

#[test]
fn the_working_of_factors_and_procedures_shows_no_rounding_noise() {
    use super::findings as procedure;
    use crate::studies::factors::working as factors;
    use crate::studies::panel::tests::{rounding_noise, worded};
    let t = Language::English;
    for project in ["ultrasound", "vibration"].map(example) {
        // Ratings in thirds.
        let id = STUDY.on(Topic::Rating);
        let mut scale = project.scale_of(id).unwrap().evenly_spaced();
        scale.terms[4].corners = scale.terms[3].corners;
        let project = project.edited(JudgementEdit::PutScale(scale));
        let assessment = crate::studies::factors::analysis::assess(&project, STUDY).unwrap();
        let mut steps = Vec::new();
        for inspected in &assessment.inspectors {
            steps.extend(factors::inspector_working(&assessment, inspected, t));
        }
        for factor in &assessment.standard.factors {
            steps.extend(factors::weight_working(&assessment.standard, factor.row, t));
        }
        let model = model(&project, crate::studies::factors::tests::PROCEDURE).unwrap();
        let solved = model.solved();
        for step in 0..model.steps.len() {
            steps.extend(procedure::working::published_working(&model, step, t));
            steps.extend(procedure::working::conditional_working(&model, &solved, step, t));
        }
        let text = worded(&steps);
        assert_eq!(Vec::from_iter(text.lines().filter(|line| !rounding_noise(line).is_empty())), [""; 0]);
    }
}

#[test]
fn a_scale_of_probabilities_needs_no_convention() {
    let project = ScaleChoice::BuiltIn(2).choose(&steps(), STUDY.main(), Vec::new()).unwrap().project();
    let project = with_table(project, ITEMS, "id,given\n1,-2\n2,-3\n3,-3").unwrap();
    let solved = model(&with_table(project, DEPENDENCE, "id,given\n2,3").unwrap(), STUDY).unwrap().solved();
    assert!((solved.steps[1].mode() - (0.001 + 0.999 * 0.5 * 0.01)).abs() < 1e-15);
}

#[test]
fn random_edits_always_save_and_never_break_the_results() {
    let texts = ["", "B", "Mod", "C", "0.9", "1", "2", "1.1", "1>2", "2 > 3", "S", "N", "pass", "7", "x"];
    let lists: [List; 9] = [
        ITEMS.into(),
        ITEMS.into(),
        ANSWERS.into(),
        DEPENDENCE.into(),
        PAIRS.into(),
        MATRIX.into(),
        ProcedureList::ExamItems(STUDY).into(),
        ProcedureList::Attempts(STUDY).into(),
        ProcedureList::Detections(STUDY).into(),
    ];
    let (mut rng, mut solved) = (fastrand::Rng::with_seed(23), 0);
    for _ in 0..40 {
        let mut project = judged();
        for _ in 0..30 {
            let sheet = project.sheet(rng.choice(&lists).unwrap().clone());
            let mut order: Vec<usize> = (0..sheet.len()).filter(|_| rng.u8(..8) > 0).collect();
            rng.shuffle(&mut order);
            let cell = Area::cell(rng.usize(..=sheet.len()), rng.usize(..sheet.columns.len()));
            let Ok(applied) =
                (if rng.u8(..8) == 0 { sheet.arrange(&order) } else { sheet.fill(cell, rng.choice(texts).unwrap()) })
            else {
                continue;
            };
            project = applied.project();
            assert_eq!(restore(None, write(&project).as_bytes()).as_ref(), Ok(&project));
            let summary = project.summarised(STUDY, Language::English);
            let cells = summary.tables.iter().flat_map(|table| &table.rows).flat_map(|row| &row.cells);
            assert!(cells.filter_map(|cell| cell.number()).all(f64::is_finite));
            solved += usize::from(summary.missing.is_empty());
        }
    }
    assert!(solved > 200, "{solved}");
}

#[test]
fn exam_sheets_are_read_as_people_keep_them() {
    let attempts = ProcedureList::Attempts(STUDY);
    let table = "Name,Q1,Q2,Retest,Passed\nA,P,F,yes,no\nB,P,N/A,no,yes\nTotal,2,0,,";
    let project = with_table(steps(), attempts, table).unwrap();
    assert_eq!(project.shown(attempts), ["A|Fail||S|N", "B|Pass||S|"]);
    let again = project.sheet(attempts).import_file(None, table.as_bytes()).unwrap().outcome.unwrap();
    assert_eq!(
        again.notices,
        [TableNotice::RowsRepeated(2).into(), TableNotice::RowsSkipped(vec![SkippedRow::new(4, "Total")]).into()]
    );
    for ambiguous in ["Name,Q1\nA,1\nB,0", "Name,Q1,Q2\nA,P,S\nB,F,N"] {
        assert!(matches!(
            with_table(steps(), attempts, ambiguous).unwrap_err()[0].reason.get(),
            Some(TableProblem::UnknownChoice { .. })
        ));
    }
}

#[test]
fn a_probability_given_as_a_position_and_a_certain_outcome_are_warned_of() {
    let project = with_table(judged(), ITEMS, "id,given\n1,0\n2,0.003\n3,100").unwrap();
    let warnings = reasons(&model(&project, STUDY).unwrap().warnings);
    assert!(warnings.contains(&ProcedureProblem::LikeProbabilities(vec!["2".into()]).into()));
    assert!(warnings.contains(&ProcedureProblem::CertainToFail(vec!["3".into()]).into()));
    assert!(warnings.contains(&ProcedureProblem::NeverFails(vec!["1".into()]).into()));
}

#[test]
fn a_one_among_ratings_of_one_to_five_is_asked_about() {
    let project =
        new_study(&Project::default(), Study::new(STUDY, Kind::Factors, Label::default()), Language::English).unwrap();
    let sheet = project.sheet(JudgementList::Answers(STUDY.on(Topic::Rating)));
    let import = sheet.import_file(None, b"id,I1,I2\na,1,5\nb,3,Good").unwrap();
    let codes = ["1", "3", "5"].map(str::to_owned).into();
    assert_eq!(
        import.outcome.unwrap_err()[0].reason,
        crate::kit::table::roles::open::OpenQuestion::Codes { column: "I1".into(), codes }.into()
    );
    assert!(sheet.import_file(None, b"id,I1,I2\na,1,0.8\nb,0.6,Good").unwrap().outcome.is_ok());
}
