//! The ultrasound and vibration cases, and the factors study.

use super::analysis::assess;
use super::problem::FactorsProblem;
use crate::base::id::Topic;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::human::factors::Verdict;
use crate::judgement::analysis::judge_level;
use crate::kit::job::{AnyOutcome, Job};
use crate::project::file::{restore, write};
use crate::project::link::anonymised;
use crate::project::replies::preview::Decisions;
use crate::report::summary::summary;
use crate::studies::examples::example;
use crate::studies::procedure::analysis::exams::observe;
use crate::studies::procedure::analysis::{Conditional, Model, model};
use crate::studies::procedure::model::Procedure;
use crate::survey::form::{Audience, Invitation};
use crate::survey::reply::Reply;
use crate::tests::*;

const EN: Language = Language::English;
pub const PROCEDURE: StudyId = StudyId(2);
const RATINGS: JudgementList = JudgementList::Answers(STUDY.on(Topic::Rating));

pub fn case(id: &str) -> Project {
    Project::of_example(example(id).unwrap(), EN).unwrap()
}

impl Model {
    pub fn solved(&self) -> Conditional {
        self.conditional(&self.marginals_job().run(&mut |_| ()))
    }
}

type Row = HashMap<String, String>;

fn assert_near(got: f64, row: &Row, column: &str) {
    assert!((got - row[column].parse::<f64>().unwrap()).abs() < 1e-6, "{got} against {column} of {row:?}");
}

fn assert_triangle(got: Trapezoid, row: &Row, prefix: &str) {
    for (name, corner) in [("a", 0), ("m", 1), ("m", 2), ("b", 3)] {
        assert_near(got.corners()[corner], row, &format!("{prefix}{name}"));
    }
}

/// The recomputed columns start from the printed triangles, so these stand in for the answers.
fn with_given(project: Project, list: JudgementList, rows: &[Row], prefix: &str) -> Project {
    let row = |row: &Row| {
        format!("\n{},{}", row["id"], ["a", "m", "b"].map(|k| row[&format!("{prefix}{k}")].as_str()).join(" "))
    };
    with_table(project, list, &format!("id,given{}", rows.iter().map(row).collect::<String>())).unwrap()
}

#[test]
fn standards_and_inspectors_match_the_recomputed_columns() {
    for name in ["ultrasound", "vibration"] {
        let items = expected(&format!("cases/{name}/results_items.csv"));
        let assessed = assess(&with_given(case(name), ITEMS, &items, "printed_"), STUDY).unwrap();
        assert_eq!(assessed.standard.factors.len(), items.len());
        for factor in &assessed.standard.factors {
            let row = &items[factor.row];
            assert_near(factor.weight, row, "recomputed_weight");
            assert_near(factor.rank.into(), row, "recomputed_rank");
            assert!(row.get("recomputed_class").is_none_or(|class| class == EN.class(factor.class)), "{row:?}");
        }
        let inspectors = expected(&format!("cases/{name}/results_inspectors.csv"));
        assert_eq!(assessed.inspectors.len(), inspectors.len());
        for (got, row) in assessed.inspectors.iter().zip(&inspectors) {
            assert_near(got.fit.attainment(), row, "recomputed_attainment");
            assert_near(got.fit.inclusion(), row, "recomputed_inclusion");
        }
    }
}

#[test]
fn ratings_in_words_match_their_own_recomputed_columns() {
    let project = with_given(case("ultrasound"), ITEMS, &expected("cases/ultrasound/results_items.csv"), "printed_");
    let project = with_table(project, RATINGS, &fixture("cases/ultrasound/ratings_terms.csv")).unwrap();
    for (got, row) in
        assess(&project, STUDY).unwrap().inspectors.iter().zip(expected("cases/ultrasound/results_inspectors.csv"))
    {
        assert_near(got.fit.attainment(), &row, "terms_attainment");
        assert_near(got.fit.inclusion(), &row, "terms_inclusion");
    }
}

#[test]
fn both_trees_match_the_recomputed_columns() {
    for name in ["ultrasound", "vibration"] {
        let inputs = expected(&format!("cases/{name}/tree_inputs.csv"));
        let project = with_given(case(name), JudgementList::Items(PROCEDURE.main()), &inputs, "failure_");
        let project =
            with_given(project, JudgementList::Items(PROCEDURE.on(Topic::Dependence)), &inputs[1..], "dependence_");
        let model = model(&project, PROCEDURE).unwrap();
        let [published, alternative] =
            ["results_tree", "alternative_tree"].map(|file| expected(&format!("cases/{name}/{file}.csv")));
        let solved = model.solved();
        assert_eq!((model.steps.len() + 1, &solved.simulated), (published.len(), &None));
        for (index, step) in model.steps.iter().enumerate() {
            assert_triangle(step.published, &published[index], "recomputed_");
            assert_triangle(step.own_error, &alternative[index], "own_");
            assert_triangle(solved.steps[index], &alternative[index], "total_");
        }
        assert_triangle(model.published_system, published.last().unwrap(), "recomputed_");
        assert_triangle(solved.system, alternative.last().unwrap(), "total_");
    }
}

#[test]
fn the_limit_picks_the_links_of_the_printed_equations() {
    let model = model(&case("ultrasound"), PROCEDURE).unwrap();
    let links = model.influences.iter().filter(|influence| influence.topic == Topic::Disturbance);
    let mut got: Vec<_> =
        links.map(|link| [link.from, link.to].map(|step| model.steps[step].item.code.clone())).collect();
    let printed =
        expected("cases/ultrasound/results_links.csv").into_iter().filter(|row| row["in_printed_equations"] == "1");
    let mut printed: Vec<_> = printed.map(|row| [row["from"].clone(), row["to"].clone()]).collect();
    got.sort();
    printed.sort();
    assert_eq!((got.len(), got), (34, printed));
}

#[test]
fn step_indices_match_the_recomputed_column() {
    // The column comes from modes that were rounded to six decimals.
    let rounded = with_given(
        case("vibration"),
        JudgementList::Items(PROCEDURE.main()),
        &expected("cases/vibration/tree_inputs.csv"),
        "failure_",
    );
    let judged = judge_level(&rounded, PROCEDURE.main(), false).unwrap();
    for ((index, result), row) in
        judged.indices().into_iter().zip(&judged.results).zip(expected("cases/vibration/results_failure.csv"))
    {
        assert_near(index.unwrap(), &row, "recomputed_index");
        assert_near(result.as_ref().unwrap().rank.into(), &row, "recomputed_rank");
    }
}

#[test]
fn exam_counts_match_the_recomputed_column() {
    let observed = observe(PROCEDURE, &Procedure::of(&case("ultrasound"), PROCEDURE).unwrap().exams);
    for row in expected("cases/ultrasound/results_exams.csv") {
        let (_, attempts, _) = observed.exams.iter().find(|exam| exam.0.to_lowercase() == row["exam"]).unwrap();
        let named = |code: &str| row["column"] == "all" || row["column"].split('+').any(|column| column == code);
        let items =
            observed.items.iter().filter(|rate| rate.item.exam.to_lowercase() == row["exam"] && named(&rate.item.code));
        let count = match row["value"].as_str() {
            "A" => attempts.map(|rate| rate.trials - rate.events).unwrap(),
            "R" => attempts.unwrap().events,
            "N" => items.map(|rate| rate.failed.events).sum(),
            "P" => items.map(|rate| rate.partly).sum(),
            _ => items.map(|rate| rate.failed.trials - rate.failed.events - rate.partly).sum(),
        };
        assert_near(count as f64, &row, "recomputed");
    }
    let counts = [observed.detection, observed.false_calls].map(|rate| rate.map(|rate| (rate.events, rate.trials)));
    assert_eq!(counts, [Some((35, 44)), Some((18, 53))]);
}

#[test]
fn the_examples_save_share_and_compare() {
    for (name, t) in ["ultrasound", "vibration"].into_iter().zip(Language::ALL) {
        let project = Project::of_example(example(name).unwrap(), t).unwrap();
        assert_eq!(restore(None, write(&project).as_bytes()).as_ref(), Ok(&project));
        let shared = restore(None, write(&anonymised(&project, t)).as_bytes()).unwrap();
        assert_eq!(model(&shared, PROCEDURE).unwrap().steps, model(&project, PROCEDURE).unwrap().steps);
        for study in &project.studies {
            assert_eq!(summary(&project, &JobCache::default(), study, &AnyOutcome::NONE, t).missing, []);
            assert!(example(name).unwrap().compare.unwrap()(&project, study.id, t).unwrap().len() > 5);
        }
    }
}

/// Weights 1, 0.75, 0.5 and 0.25.
fn small_factors() -> Project {
    let project =
        new_study(&Project::default(), Study::new(STUDY, Kind::Factors, Label::default()), Language::English).unwrap();
    let project =
        with_table(project, ITEMS, "code,description,given\na,Light,4\nb,Noise,3\nc,Tools,2\nd,Pay,1").unwrap();
    with_table(project, RATINGS, "id;P1;P2;P3\na;0,6;Excellent;\nb;1;;\nc;1,0;Poor;\nd;O;Poor;").unwrap()
}

#[test]
fn a_gap_stands_beside_a_verdict_that_is_met_and_a_blank_is_no_zero() {
    let assessed = assess(&small_factors(), STUDY).unwrap();
    let [first, second] = &assessed.inspectors[..] else { panic!() };
    assert!((first.fit.attainment() - 2.1 / 2.5).abs() < 1e-12 && (second.fit.attainment() - 1.3 / 1.75).abs() < 1e-12);
    assert_eq!((first.verdict, &first.gaps[..], second.verdict), (Verdict::Met, &[0][..], Verdict::Incomplete));
    let reasons: Vec<_> = assessed.warnings.iter().map(|warning| warning.reason.clone()).collect();
    assert_eq!(
        reasons,
        [
            FactorsProblem::BlankRatings { inspector: "P2".into(), factors: vec!["b".into()] }.into(),
            FactorsProblem::NoRatings(vec!["P3".into()]).into()
        ]
    );

    let gains = assessed.improvements(None, 1.0);
    assert_eq!(gains.iter().map(|&(factor, _)| factor).collect::<Vec<_>>(), [2, 0, 3]);
    assert!((gains[0].1 - 0.5 * 0.6 / 1.75 / 2.0).abs() < 1e-12);
    assert_eq!(assessed.mended(first, &[0], 1.0).attainment(), 1.0);
}

#[test]
fn an_inspector_rates_through_a_questionnaire_of_their_own() {
    let project = small_factors();
    let form = project.form(Audience::Inspectors(STUDY)).unwrap();
    let reply = Reply {
        name: "Deck".into(),
        answers: vec![5, 4, 3, 2],
        ..Reply::blank(&Invitation { form, personal: None }, "", 1)
    };
    let project = project.intake(&[reply], &Decisions::default()).applied.unwrap().project();
    assert_eq!((project.experts.len(), &project.shown(RATINGS)[1][..]), (0, "b|Noise|O|||B"));
    assert_eq!(project.shown(JudgementList::Inspectors(STUDY))[3], "I4|Deck");
    assert!(!write(&anonymised(&project, EN)).contains("Deck"));
    assert_eq!(project.edited(StudyEdit::Remove(STUDY)).survey.replies, []);
    assert_eq!(
        project.sheet(ITEMS).arrange(&[3, 0]).unwrap().project().shown(RATINGS),
        ["d|Pay|O|RU||RU", "a|Light|R|O||O"]
    );
}
