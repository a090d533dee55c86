//! Estimates as a part of a project: their results, warnings, edits and links.

mod files;
mod form_exports;
mod tables;

use super::figures::{answers_figure, weights_figure};
use crate::base::id::ItemId;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::judgement::estimates::analysis::{Pooled, pool};
use crate::judgement::estimates::job::RobustnessJob;
use crate::judgement::estimates::lists::EstimateList;
use crate::judgement::estimates::{Estimates, Weights};
use crate::kit::job::AnyJob;
use crate::kit::table::sheet::Area;
use crate::project::link::anonymised;
use crate::risk::quantity::{Aspect, Measure, Quantity};
use crate::studies::links::Links;
use crate::tests::figures::labels;
use crate::tests::{
    Arc, Context, Document, Edit, Expertise, JobCache, JudgementEdit, JudgementList, Kind, Label, Language, Project,
    STUDY, Study, StudyEdit, StudyId, example, with_table,
};

const EN: Language = Language::English;
const QUESTIONS: EstimateList = EstimateList::Questions(STUDY);
const ANSWERS: EstimateList = EstimateList::Answers(STUDY);

fn empty() -> Project {
    Project::default().edited(StudyEdit::Add(Box::new(Study::new(STUDY, Kind::Estimate, Label::new(EN, "Seals")))))
}

/// Both are rows with no header: `code,unit,scale,truth` and `expert,question,5%,50%,95%`.
fn study(questions: &str, answers: &str) -> Project {
    let asked = with_table(empty(), QUESTIONS, &format!("code,unit,scale,truth\n{questions}")).unwrap();
    with_table(asked, ANSWERS, &format!("expert,question,5%,50%,95%\n{answers}")).unwrap()
}

fn pooled(project: &Project) -> Pooled {
    pool(project, STUDY).unwrap()
}

fn warnings(project: &Project) -> String {
    project.summarised(STUDY, EN).cautions(EN).join("\n")
}

fn changing(project: &Project, change: impl FnOnce(&mut Estimates)) -> Edit {
    let mut estimates = Estimates::clone(project.estimates(STUDY).unwrap());
    change(&mut estimates);
    JudgementEdit::SetEstimates(STUDY, estimates).into()
}

fn notices(applied: &crate::kit::document::Applied) -> String {
    Vec::from_iter(applied.notices.iter().map(|notice| EN.notice(notice))).join("\n")
}

fn first_question(project: &Project) -> ItemId {
    project.estimates(STUDY).unwrap().questions[0].id
}

/// The first question as another study takes it, and the warnings that come along.
fn linked(project: &Project, measure: Measure) -> (Option<AlphaCuts>, String) {
    let cache = JobCache::default();
    let mut links = Links::new(project, &cache, StudyId(999));
    let value = links.value(Quantity::Link(STUDY, Aspect::Item(first_question(project))), measure, "B1");
    (
        value.ok().map(|value| value.cuts),
        Vec::from_iter(links.warnings.iter().map(|found| EN.problem(found))).join("\n"),
    )
}

#[test]
fn an_answer_that_is_no_distribution_is_kept_marked_and_left_out() {
    let sound = study("Q1,probability,log,", "A,Q1,0.1,0.2,0.3");
    let faults = [
        ("0,0.1,0.2", "only values above 0"),
        ("0.1,0.1,0.2", "Two values are equal"),
        ("0.3,0.2,0.4", "out of order"),
        ("0.1,,0.2", "A value is missing"),
        ("1,2,3", "between 0 and 1"),
    ];
    for (values, cause) in faults {
        let project = study("Q1,probability,log,", &format!("A,Q1,0.1,0.2,0.3\nB,Q1,{values}"));
        assert_eq!(project.shown(ANSWERS)[1], format!("B|Q1|{}|probability|", values.replace(',', "|")));
        assert!(project.sheet(ANSWERS).look(1, 2).note.unwrap().contains(cause));
        let said = warnings(&project);
        assert!(
            said.contains("Answers, row 2: The answer of B to Q1 is kept but not counted.") && said.contains(cause)
        );
        assert_eq!(pooled(&project).pool, pooled(&sound).pool);
    }
    let missing = study("Q1,,log,", "A,Q1,0,1,2").summarised(STUDY, EN).missing;
    assert!(EN.problem(&missing[1]).contains("only values above 0"));
}

#[test]
fn without_calibration_questions_the_weights_are_equal_and_that_is_said() {
    // A known answer of 0 on a logarithmic question is no help.
    let project = study("Q1,,,\nC1,,log,0", "A,Q1,1,2,3\nB,Q1,2,3,4\nA,C1,1,2,3");
    assert_eq!(pooled(&project).pool.weights, [0.5, 0.5]);
    let said = warnings(&project);
    assert!(said.contains("No calibration question has been answered") && said.contains("known answer of C1 is kept"));
}

#[test]
fn an_expert_who_skips_calibration_questions_is_named_as_the_cause_of_weak_scores() {
    let project = example("pump-seals");
    assert_eq!(warnings(&project), "");
    let late =
        with_table(project, ANSWERS, "expert,question,5%,50%,95%\nE6,C1,10,50,90\nE7,Q1,0.01,0.02,0.03").unwrap();
    let said = warnings(&late);
    assert!(said.contains("as E6 answered, which is 1") && said.contains("No weight goes to E7"), "{said}");
}

#[test]
fn a_link_is_the_triangle_of_the_mean_in_the_linked_unit() {
    // The range is 10⁻⁶·² to 10⁻³·⁸, and a bin from a to b has the mean (b − a)/ln(b/a).
    let tails = 0.05 * (1e-6 - 10f64.powf(-6.2) + 10f64.powf(-3.8) - 1e-4) / 0.2;
    let mean = (tails + 0.45 * (1e-4 - 1e-6)) / std::f64::consts::LN_10;
    let units = [
        ("per hour", Measure::Frequency, 8760.0),
        ("failures/month", Measure::Frequency, 12.0),
        ("1/yr", Measure::Frequency, 1.0),
        ("Leaks per year", Measure::Frequency, 1.0),
        ("falhas/ano", Measure::Frequency, 1.0),
        ("incêndios ao mês", Measure::Frequency, 12.0),
        ("failures per demand", Measure::Probability, 1.0),
        ("probability", Measure::Probability, 1.0),
        ("%", Measure::Probability, 0.01),
    ];
    for (unit, measure, factor) in units {
        let project = study(&format!("Q1,{unit},log,"), "A,Q1,1e-6,1e-5,1e-4");
        let (cuts, warnings) = linked(&project, measure);
        let cuts = cuts.expect(unit);
        for (got, wanted) in [(cuts.support()[0], 1e-6), (cuts.mode, mean), (cuts.support()[1], 1e-4)] {
            assert!((got / (wanted * factor) - 1.0).abs() < 1e-12, "{unit}");
        }
        assert!(
            warnings.contains("Estimate “Seals”. No calibration") && warnings.contains("A holds 100% of the weight")
        );
        let other = if measure == Measure::Frequency { Measure::Probability } else { Measure::Frequency };
        assert_eq!(linked(&project, other).0, None);
    }
    let no_frequencies = ["years", "in years", "Pa", "leaks", "mm per year", "hours per year", ""];
    let need_a_factor = ["per 1000 hours", "per km", "leaks per km per year", "thousand leaks per year"];
    for unit in no_frequencies.into_iter().chain(need_a_factor) {
        assert_eq!(linked(&study(&format!("Q1,{unit},,"), "A,Q1,1,2,3"), Measure::Frequency).0, None, "{unit}");
    }
}

#[test]
fn a_linked_probability_stays_between_0_and_1_and_a_split_panel_is_disputed() {
    let project = study("Q1,probability,,", "A,Q1,0,0.01,0.02\nB,Q1,0.9,0.99,1");
    let (cuts, warnings) = linked(&project, Measure::Probability);
    let [low, high] = cuts.unwrap().support();
    assert!((0.0..0.01).contains(&low) && (0.99..=1.0).contains(&high) && warnings.contains("the experts disagree"));
    assert!(!pooled(&study("Q1,,,", "A,Q1,1,2,5\nB,Q1,4,6,9")).is_disputed(0));
    assert_eq!(linked(&study("Q1,%,,", "A,Q1,50,100,150"), Measure::Probability).0, None);
}

#[test]
fn a_link_says_when_it_goes_beyond_what_the_experts_said() {
    let asked = with_table(empty(), QUESTIONS, "code,unit\nQ1,per year").unwrap();
    let project = with_table(asked, ANSWERS, "expert,question,25%,50%,75%\nA,Q1,1,2,3").unwrap();
    assert!(warnings(&project).contains("nothing above their 75% value"));
    let card = &project.summarised(STUDY, EN).findings[0];
    assert!(card.sentence.contains("50% sure to lie from 1.00 to 3.00 per year"), "{}", card.sentence);

    let seals = example("pump-seals");
    let narrower = seals.edited(changing(&seals, |estimates| estimates.levels = vec![10.0, 50.0, 90.0]));
    assert!(linked(&narrower, Measure::Frequency).1.contains("nothing above their 90% value"));
}

#[test]
fn a_link_says_when_its_question_gets_a_known_answer() {
    let project = example("pump-seals");
    let said = |project: &Project| linked(project, Measure::Frequency).1;
    let known = project.edited(changing(&project, |estimates| estimates.questions[0].truth = Some(0.5)));
    assert!(said(&known).contains("Q1 has a known answer, but the link") && !said(&project).contains("known answer"));
}

#[test]
fn an_answer_of_one_expert_is_named_so_and_those_left_out_are_counted() {
    let project = study("Q1,,,\nQ2,,,", "A,Q1,1,2,3\nA,Q2,1,2,3\nB,Q2,2,3,4");
    let said = warnings(&project);
    assert!(said.contains("who answered Q1, A holds 100%") && !said.contains("Q2"), "{said}");
    let leaving_out = |count: usize| {
        let experts = project.experts().iter().take(count).map(|expert| expert.id);
        project.edited(changing(&project, |estimates| estimates.left_out.extend(experts))).summarised(STUDY, EN)
    };
    assert!(leaving_out(1).basis[0].ends_with("Left out: 1 expert."));
    assert!(EN.problem(&leaving_out(2).missing[0]).contains("Every expert who answered is left out"));
}

#[test]
fn a_mean_outside_its_range_names_the_answer_that_stretches_the_tail() {
    // B misses the known answer and has next to no weight, yet takes the end of A's last bin past 10⁵.
    let known = String::from_iter((1..=8).map(|number| format!("C{number},,,{}\n", 1.5 + f64::from(number % 2))));
    let scored = String::from_iter((1..=8).map(|number| format!("A,C{number},1,2,3\nB,C{number},7,8,9\n")));
    for (scale, stray) in [("log", "1e4,5e4,1e5"), ("linear", "-9e4,-5e4,-1e4")] {
        let project = study(&format!("{known}Q1,,{scale},"), &format!("{scored}A,Q1,1,3,5\nB,Q1,{stray}"));
        let said = warnings(&project);
        assert!(said.contains("mean of Q1 lies outside its 90% range. The answer of B stretches"), "{said}");
    }
}

#[test]
fn only_a_whole_summary_leaves_each_one_out() {
    let (project, cache) = (example("pump-seals"), JobCache::default());
    let study = project.study(STUDY).unwrap();
    let cases = |job: AnyJob| job.run(&mut |_| ()).of::<RobustnessJob>().map(|cases| cases.len());
    assert_eq!((cases(study.job(&project, &cache)), cases(study.findings_job(&project, &cache))), (Some(15), None));
}

#[test]
fn removing_an_expert_or_a_question_says_which_answers_go() {
    let project = example("pump-seals");
    let in_second_round = project.edited(changing(&project, |estimates| {
        estimates.reopen(&[first_question(&project)]);
        estimates.left_out.insert(project.experts()[0].id);
    }));
    let applied = in_second_round.sheet(JudgementList::Experts).arrange(&[1, 2, 3, 4]).unwrap();
    assert_eq!(notices(&applied), "Removed E1, with 12 answers.");
    assert_eq!(pooled(&applied.project()).pool, pooled(&in_second_round).pool);
    let applied = project.sheet(QUESTIONS).arrange(&Vec::from_iter(1..12)).unwrap();
    let said = notices(&applied);
    assert!(said.contains("Removed Q1, with 5 answers.") && said.contains("T1"), "{said}");
}

#[test]
fn a_change_of_unit_or_scale_says_what_it_does_to_the_answers() {
    let project = study("Q1,per year,,", "A,Q1,0,1,2\nB,Q1,1,2,3");
    let typed =
        |column: usize, text: &str| notices(&project.sheet(QUESTIONS).fill(Area::cell(0, column), text).unwrap());
    assert!(typed(2, "per hour").contains("Q1 keep their numbers, which are not converted"));
    assert!(typed(3, "log").starts_with("Answers to Q1 that no longer fit the question: 1."));
    assert_eq!(typed(2, "/yr"), "");
}

#[test]
fn a_second_round_keeps_the_first_and_a_copy_has_only_the_latest() {
    let first = study("Q1,,,", "A,Q1,1,2,3");
    let reopened = first.edited(changing(&first, |estimates| estimates.reopen(&[first_question(&first)])));
    let second = with_table(reopened, ANSWERS, "expert,question,5%,50%,95%\nA,Q1,4,5,6").unwrap();
    assert_eq!(second.edited(changing(&second, Estimates::drop_second_round)), first);

    let applied = second.apply(StudyEdit::Duplicate(STUDY).into()).unwrap();
    let both = applied.project();
    let copy = both.studies()[1].id;
    assert!(notices(&applied).contains("second round") && !both.estimates(copy).unwrap().has_second_round());
    assert_eq!(pool(&both, copy).unwrap().pool, pooled(&second).pool);
}

#[test]
fn an_anonymous_copy_has_the_same_results() {
    let project = study("Q1,,,\nC1,,,2.5", "Senior,Q1,1,2,3\nSenior,C1,1,2,3\nJunior,Q1,2,3,4\nJunior,C1,3,4,5");
    let copy = anonymised(&project, EN);
    assert_eq!(pooled(&copy).pool, pooled(&project).pool);
    assert!(!format!("{:?}", copy.summarised(STUDY, EN)).contains("Senior"));
}

#[test]
fn the_expert_who_carries_an_answer_is_found_by_leaving_each_out() {
    let project =
        study("Q1,,,\nC1,,,2.5\nC2,,,1.5", "A,Q1,1,2,3\nA,C1,1,2,3\nA,C2,1,2,3\nB,Q1,7,8,9\nB,C1,4,5,6\nB,C2,4,5,6");
    let project = project.edited(changing(&project, |estimates| estimates.weights = Weights::Optimised));
    let details = project.summarised(STUDY, EN).details.join("\n");
    assert!(
        details.contains("Sensitive. The largest change is without A: the median of Q1 goes from 2.00 to 8.00"),
        "{details}"
    );
}

#[test]
fn a_threefold_move_is_sensitive_however_wide_the_range() {
    let project = study("Q1,,log,", "A,Q1,1e-6,1e-3,1\nB,Q1,1e-5,1e-2,10");
    assert!(project.summarised(STUDY, EN).details[0].starts_with("Without one expert: Sensitive."));
}

#[test]
fn the_figures_keep_their_labels_apart() {
    let wide = study("Q1,,,-5\nQ2,per hour,log,", "A very long name for an expert,Q1,-1e9,0,1e9\nB,Q2,1e-30,1e-9,1e9");
    for pooled in [pooled(&example("pump-seals")), pooled(&wide)].map(Arc::new) {
        for (width, t) in [260, 340, 720, 1200].into_iter().flat_map(|width| Language::ALL.map(|t| (width, t))) {
            assert!(labels(&weights_figure(&pooled, 50, width, t)).len() > 5);
            for row in 0..pooled.estimates.questions.len() {
                assert!(labels(&answers_figure(&pooled, row, 4, width, t)).len() > 5);
            }
        }
    }
}

#[test]
fn a_question_that_nobody_answered_is_drawn_without_an_axis() {
    let pooled = pooled(&study("Q1,,,\nQ2,,log,", "A,Q1,1,2,3"));
    assert_eq!(labels(&answers_figure(&pooled, 1, 4, 340, EN)), ["No answer"]);
}
