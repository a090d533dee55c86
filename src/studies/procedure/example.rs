//! Human reliability in ultrasonic inspection and in vibration data collection: a factors study and a procedure each.

use std::sync::Arc;

use super::analysis::model;
use super::lists::ProcedureList;
use super::start::{Scales, ULTRASOUND_SCALES, with_procedure};
use super::tabs::{CONDITIONS, EXAMS, MATRIX, TREE, WHAT_IF};
use crate::base::id::{StudyId, Topic};
use crate::base::label::{Label, Language, Words};
use crate::base::list::List;
use crate::base::problem::{Place, Problems, Reason};
use crate::engine::judgement::{Method, Preset};
use crate::judgement::edit::JudgementEdit;
use crate::judgement::lists::JudgementList;
use crate::judgement::tabs::RESULTS;
use crate::studies::examples::{Comparison, Example, LessonStep};
use crate::studies::factors::analysis::assess;
use crate::studies::factors::published::{FactorList, ULTRASOUND_FACTORS, VIBRATION_FACTORS};
use crate::studies::factors::start::{scored_by_mode, with_factors};
use crate::studies::factors::tabs::{IMPROVE, INSPECTORS};
use crate::studies::{Context, Kind, Study};

const FACTORS: StudyId = StudyId(1);
const PROCEDURE: StudyId = StudyId(2);

macro_rules! data {
    ($case:literal, $file:literal) => {
        include_str!(concat!("../../../assets/data/", $case, "/", $file, ".csv"))
    };
}

/// The tables that both cases have.
macro_rules! tables {
    ($case:literal) => {
        [
            (JudgementList::Experts.into(), data!($case, "expert_scores")),
            (JudgementList::Criteria.into(), data!($case, "profile_questions")),
            (JudgementList::Questions.into(), data!($case, "profile_questions")),
            (JudgementList::Options.into(), data!($case, "profile_options")),
            (JudgementList::Items(FACTORS.main()).into(), data!($case, "importance_given")),
            (JudgementList::Answers(FACTORS.main()).into(), data!($case, "answers")),
            (JudgementList::Answers(FACTORS.on(Topic::Rating)).into(), data!($case, "ratings")),
            (JudgementList::Items(PROCEDURE.main()).into(), data!($case, "steps")),
            (JudgementList::Answers(PROCEDURE.main()).into(), data!($case, "failure_answers")),
            (JudgementList::Answers(PROCEDURE.on(Topic::Dependence)).into(), data!($case, "dependence_answers")),
        ]
    };
}

const fn lesson(factor: &'static str, step: &'static str, limit: Words) -> [LessonStep; 8] {
    [
        LessonStep { text: Language::lesson_inspectors, study: FACTORS, tab: INSPECTORS, item: None },
        LessonStep { text: Language::lesson_standard, study: FACTORS, tab: RESULTS, item: Some(factor) },
        LessonStep { text: Language::lesson_improve, study: FACTORS, tab: IMPROVE, item: None },
        LessonStep { text: Language::lesson_tree, study: PROCEDURE, tab: TREE, item: Some(step) },
        LessonStep { text: limit, study: PROCEDURE, tab: MATRIX, item: None },
        LessonStep { text: Language::lesson_what_if, study: PROCEDURE, tab: WHAT_IF, item: None },
        LessonStep { text: Language::lesson_conditions, study: PROCEDURE, tab: CONDITIONS, item: None },
        LessonStep { text: Language::lesson_exams, study: PROCEDURE, tab: EXAMS, item: None },
    ]
}

pub const ULTRASOUND: Example = Example {
    id: "ultrasound",
    title: Language::ultrasound_title,
    question: Language::ultrasound_question,
    source: Language::ultrasound_source,
    lesson: &lesson("PSF18", "13", Language::ultrasound_lesson_limit),
    last_fixed_id: PROCEDURE.0,
    build: ultrasound,
    compare: Some(|context, study, t| compare(context, study, ULTRASOUND_PRINTED, t)),
};

pub const VIBRATION: Example = Example {
    id: "vibration",
    title: Language::vibration_title,
    question: Language::vibration_question,
    source: Language::vibration_source,
    // This case has no exams, so the last lesson step is dropped.
    lesson: lesson("2.4", "H", Language::vibration_lesson_limit).split_at(7).0,
    last_fixed_id: PROCEDURE.0,
    build: vibration,
    compare: Some(|context, study, t| compare(context, study, VIBRATION_PRINTED, t)),
};

fn with_studies(
    blank: &dyn Context,
    procedure_name: Words,
    preset: Preset,
    scales: Scales,
    list: FactorList,
) -> Result<Arc<dyn Context>, Problems> {
    let method = scored_by_mode(Method::default().with(preset));
    let factors = Study::new(FACTORS, Kind::Factors, Label::from_fn(Language::working_conditions));
    let procedure = Study::new(PROCEDURE, Kind::Procedure, Label::from_fn(procedure_name));
    let context = with_factors(blank, factors, list.scale, method)?;
    let context = with_procedure(&*context, procedure, scales, method)?;
    list.add_to(&*context, FACTORS)
}

fn filled<'a>(
    mut context: Arc<dyn Context>,
    tables: impl IntoIterator<Item = (List, &'a str)>,
) -> Result<Arc<dyn Context>, Problems> {
    for (list, table) in tables {
        context = context.with_table(list, table)?;
    }
    // Roles and certificates add up.
    let mut questions = context.questions().to_vec();
    if let Some(question) = questions.first_mut() {
        question.several = true;
    }
    context.edited(JudgementEdit::SetQuestions(questions))
}

fn ultrasound(blank: Arc<dyn Context>, t: Language) -> Result<Arc<dyn Context>, Problems> {
    let name = Language::ultrasound_procedure;
    let context = with_studies(&*blank, name, Preset::More, ULTRASOUND_SCALES, ULTRASOUND_FACTORS)?;
    let items = data!("ultrasound", "exam_items").replace(",Practical,", &format!(",{},", t.practical_exam()));
    let items = items.replace(",Theory,", &format!(",{},", t.theory_exam()));
    let tables_of_case = [
        (ProcedureList::Matrix(PROCEDURE).into(), data!("ultrasound", "disturbance")),
        (ProcedureList::ExamItems(PROCEDURE).into(), &items),
        (ProcedureList::Attempts(PROCEDURE).into(), data!("ultrasound", "exam_practical")),
        (ProcedureList::Attempts(PROCEDURE).into(), data!("ultrasound", "exam_theory")),
        (ProcedureList::Detections(PROCEDURE).into(), data!("ultrasound", "exam_detection")),
    ];
    filled(context, tables!("ultrasound").into_iter().chain(tables_of_case))
}

fn vibration(blank: Arc<dyn Context>, _: Language) -> Result<Arc<dyn Context>, Problems> {
    let scales = Scales {
        failure: Language::scale_vibration_failure,
        dependence: Language::scale_vibration_failure,
        disturbance: Language::scale_vibration_disturbance,
        results: Language::scale_vibration_failure,
    };
    let context = with_studies(&*blank, Language::vibration_procedure, Preset::Felcar, scales, VIBRATION_FACTORS)?;
    let tables_of_case = [
        (JudgementList::Items(PROCEDURE.main()).into(), "id,given\nA,0.2 0.2 0.4"),
        (JudgementList::Items(PROCEDURE.on(Topic::Disturbance)).into(), data!("vibration", "disturbance")),
    ];
    filled(context, tables!("vibration").into_iter().chain(tables_of_case))
}

#[derive(Clone, Copy)]
enum Quantity {
    Weight,
    Attainment,
    Inclusion,
    Failure,
    Dependence,
    TreeLow,
}

/// A quantity, the code of what it belongs to, its printed digits, and why ours differ if they do.
type Printed = (Quantity, &'static str, &'static str, Words);

const ULTRASOUND_PRINTED: &[Printed] = &[
    (Quantity::Weight, "PSF1", "0.493", Language::printed_truncated),
    (Quantity::Weight, "PSF18", "0.911", Language::printed_truncated),
    (Quantity::Attainment, "1", "0.742", Language::cause_unknown),
    (Quantity::Attainment, "2", "0.735", Language::printed_truncated),
    (Quantity::Inclusion, "1", "0.8873", Language::inclusion_slip),
    (Quantity::Inclusion, "2", "0.8871", Language::inclusion_slip),
    (Quantity::Inclusion, "3", "0.8957", Language::inclusion_slip),
    (Quantity::Failure, "1", "2.76", Language::cause_unknown),
    (Quantity::Failure, "3", "3.66", Language::cause_unknown),
    (Quantity::Failure, "16", "4.46", Language::printed_truncated),
    (Quantity::Dependence, "4", "3.6", Language::dependence_unexplained),
    (Quantity::Dependence, "14", "0.87", Language::dependence_unexplained),
    (Quantity::TreeLow, "13", "0.95", Language::follows_dependence),
    (Quantity::TreeLow, "14", "0.98", Language::follows_dependence),
    (Quantity::TreeLow, "15", "0.995", Language::follows_dependence),
    (Quantity::TreeLow, "16", "0.98", Language::follows_dependence),
];

const VIBRATION_PRINTED: &[Printed] = &[
    (Quantity::Weight, "1.1", "0.66", Language::ignition_rounded_corners),
    (Quantity::Weight, "2.4", "0.95", Language::matrix_slip),
    (Quantity::Attainment, "1", "0.73", Language::ignition_rounded_corners),
    (Quantity::Attainment, "4", "0.70", Language::ignition_rounded_corners),
    (Quantity::Inclusion, "1", "0.914", Language::ignition_rounded_corners),
    (Quantity::Inclusion, "3", "0.923", Language::ignition_rounded_corners),
    (Quantity::Inclusion, "5", "0.890", Language::ignition_rounded_corners),
    (Quantity::Failure, "E", "0.73", Language::cause_unknown),
    (Quantity::Failure, "H", "0.43", Language::cause_unknown),
    (Quantity::Dependence, "B", "0.49", Language::cause_unknown),
    (Quantity::Dependence, "E", "0.62", Language::cause_unknown),
    (Quantity::TreeLow, "B", "0.83", Language::fitted_links),
    (Quantity::TreeLow, "E", "0.92", Language::fitted_links),
    (Quantity::TreeLow, "M", "0.99", Language::fitted_links),
];

fn compare(
    context: &dyn Context,
    study: StudyId,
    printed: &[Printed],
    t: Language,
) -> Result<Vec<Comparison>, Problems> {
    let assessed = assess(context, FACTORS)?;
    let model = model(context, PROCEDURE)?;
    let compared = |&(quantity, code, printed, why): &Printed| {
        let factor = || {
            assessed
                .standard
                .factors
                .iter()
                .find(|factor| assessed.standard.judged.judgement.items[factor.row].code == code)
        };
        let fit = || Some(assessed.inspectors.iter().find(|inspector| inspector.person.code == code)?.fit);
        let step = || model.steps.iter().position(|step| step.item.code == code);
        let (what, computed) = match quantity {
            Quantity::Weight => (t.standard_weight_of(code), factor()?.weight),
            Quantity::Attainment => (t.attainment_of(code), fit()?.attainment()),
            Quantity::Inclusion => (t.inclusion_of(code), fit()?.inclusion()),
            Quantity::Failure => (t.failure_of(code), model.steps[step()?].failure.aggregate.mode()),
            Quantity::Dependence => (t.dependence_of(code), model.feeding(step()?).first()?.input.aggregate.mode()),
            Quantity::TreeLow => (t.tree_of(code), model.steps[step()?].published.low()),
        };
        Some(Comparison::new(what, printed, computed, Some(why), t))
    };
    let of_factors =
        |&(quantity, ..): &Printed| matches!(quantity, Quantity::Weight | Quantity::Attainment | Quantity::Inclusion);
    let rows = printed.iter().filter(|row| of_factors(row) == (study == FACTORS)).map(compared);
    rows.collect::<Option<_>>().ok_or(Reason::Gone.at(Place::Nowhere).into())
}
