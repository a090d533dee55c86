//! Human reliability in ultrasonic inspection and in vibration data collection: a factors study and a procedure each.

use std::sync::Arc;

use super::analysis::model;
use super::lessons::{ULTRASOUND_LESSON, VIBRATION_LESSON};
use super::lists::ProcedureList;
use super::start::{Scales, ULTRASOUND_SCALES, with_procedure};
use crate::base::id::{StudyId, Topic};
use crate::base::label::{Label, Language, Words};
use crate::base::list::List;
use crate::base::problem::{Problems, gone};
use crate::engine::judgement::{Method, Preset};
use crate::judgement::edit::JudgementEdit;
use crate::judgement::lists::JudgementList;
use crate::studies::examples::{Comparison, Example};
use crate::studies::factors::analysis::assess;
use crate::studies::factors::published::{FactorList, ULTRASOUND_FACTORS, VIBRATION_FACTORS};
use crate::studies::factors::start::{scored_by_mode, with_factors};
use crate::studies::{Context, Kind, Study};

pub(super) const FACTORS: StudyId = StudyId(1);
pub(super) const PROCEDURE: StudyId = StudyId(2);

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

pub const ULTRASOUND: Example = Example {
    id: "ultrasound",
    title: Language::ultrasound_title,
    question: Language::ultrasound_question,
    source: Language::ultrasound_source,
    situation: Language::ultrasound_situation,
    lesson: ULTRASOUND_LESSON,
    last_fixed_id: PROCEDURE.0,
    build: ultrasound,
    compare: Some(|context, study, t| compare(context, study, ULTRASOUND_PRINTED, t)),
};

pub const VIBRATION: Example = Example {
    id: "vibration",
    title: Language::vibration_title,
    question: Language::vibration_question,
    source: Language::vibration_source,
    situation: Language::vibration_situation,
    lesson: VIBRATION_LESSON,
    last_fixed_id: PROCEDURE.0,
    build: vibration,
    compare: Some(|context, study, t| compare(context, study, VIBRATION_PRINTED, t)),
};

/// Adds both studies, with the published list of factors and no answers yet.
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

/// Imports the tables, in their order.
fn with_tables<'a>(
    mut context: Arc<dyn Context>,
    tables: impl IntoIterator<Item = (List, &'a str)>,
) -> Result<Arc<dyn Context>, Problems> {
    for (list, table) in tables {
        context = context.with_table(list, table)?;
    }
    // The first question of the profile asks for roles and certificates, of which an expert can have several.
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
    with_tables(context, tables!("ultrasound").into_iter().chain(tables_of_case))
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
    with_tables(context, tables!("vibration").into_iter().chain(tables_of_case))
}

/// What a number in a paper is.
#[derive(Clone, Copy)]
enum Quantity {
    Weight,
    Attainment,
    Inclusion,
    Failure,
    Dependence,
    /// The low end of a step's probability in the published tree.
    TreeLow,
}

impl Quantity {
    fn study(self) -> StudyId {
        match self {
            Self::Weight | Self::Attainment | Self::Inclusion => FACTORS,
            Self::Failure | Self::Dependence | Self::TreeLow => PROCEDURE,
        }
    }
}

/// A number as a paper prints it.
struct Printed {
    quantity: Quantity,
    /// The code of its factor, inspector or step.
    code: &'static str,
    digits: &'static str,
    /// Why ours differ, if they do.
    why: Words,
}

const fn printed(quantity: Quantity, code: &'static str, digits: &'static str, why: Words) -> Printed {
    Printed { quantity, code, digits, why }
}

const ULTRASOUND_PRINTED: &[Printed] = &[
    printed(Quantity::Weight, "PSF1", "0.493", Language::printed_truncated),
    printed(Quantity::Weight, "PSF18", "0.911", Language::printed_truncated),
    printed(Quantity::Attainment, "1", "0.742", Language::cause_unknown),
    printed(Quantity::Attainment, "2", "0.735", Language::printed_truncated),
    printed(Quantity::Inclusion, "1", "0.8873", Language::inclusion_slip),
    printed(Quantity::Inclusion, "2", "0.8871", Language::inclusion_slip),
    printed(Quantity::Inclusion, "3", "0.8957", Language::inclusion_slip),
    printed(Quantity::Failure, "1", "2.76", Language::cause_unknown),
    printed(Quantity::Failure, "3", "3.66", Language::cause_unknown),
    printed(Quantity::Failure, "16", "4.46", Language::printed_truncated),
    printed(Quantity::Dependence, "4", "3.6", Language::dependence_unexplained),
    printed(Quantity::Dependence, "14", "0.87", Language::dependence_unexplained),
    printed(Quantity::TreeLow, "13", "0.95", Language::follows_dependence),
    printed(Quantity::TreeLow, "14", "0.98", Language::follows_dependence),
    printed(Quantity::TreeLow, "15", "0.995", Language::follows_dependence),
    printed(Quantity::TreeLow, "16", "0.98", Language::follows_dependence),
];

const VIBRATION_PRINTED: &[Printed] = &[
    printed(Quantity::Weight, "1.1", "0.66", Language::ignition_rounded_corners),
    printed(Quantity::Weight, "2.4", "0.95", Language::matrix_slip),
    printed(Quantity::Attainment, "1", "0.73", Language::ignition_rounded_corners),
    printed(Quantity::Attainment, "4", "0.70", Language::ignition_rounded_corners),
    printed(Quantity::Inclusion, "1", "0.914", Language::ignition_rounded_corners),
    printed(Quantity::Inclusion, "3", "0.923", Language::ignition_rounded_corners),
    printed(Quantity::Inclusion, "5", "0.890", Language::ignition_rounded_corners),
    printed(Quantity::Failure, "E", "0.73", Language::cause_unknown),
    printed(Quantity::Failure, "H", "0.43", Language::cause_unknown),
    printed(Quantity::Dependence, "B", "0.49", Language::cause_unknown),
    printed(Quantity::Dependence, "E", "0.62", Language::cause_unknown),
    printed(Quantity::TreeLow, "B", "0.83", Language::fitted_links),
    printed(Quantity::TreeLow, "E", "0.92", Language::fitted_links),
    printed(Quantity::TreeLow, "M", "0.99", Language::fitted_links),
];

/// Sets a study's results beside the printed numbers. It fails if one of their factors, inspectors or steps is gone.
fn compare(
    context: &dyn Context,
    study: StudyId,
    printed: &[Printed],
    t: Language,
) -> Result<Vec<Comparison>, Problems> {
    let assessed = assess(context, FACTORS)?;
    let model = model(context, PROCEDURE)?;
    let compared = |&Printed { quantity, code, digits, why }: &Printed| {
        let standard = &assessed.standard;
        let factor = || standard.factors.iter().find(|factor| standard.item(factor).code == code);
        let fit = || Some(assessed.inspectors.iter().find(|inspector| inspector.person.code == code)?.fit);
        let step = || model.steps.iter().position(|step| step.item.code == code);
        let (what, computed) = match quantity {
            Quantity::Weight => (t.standard_weight_of(code), factor()?.weight),
            Quantity::Attainment => (t.attainment_of(code), fit()?.attainment()),
            Quantity::Inclusion => (t.inclusion_of(code), fit()?.inclusion()),
            Quantity::Failure => (t.failure_of(code), model.steps[step()?].failure.aggregate.mode()),
            Quantity::Dependence => {
                (t.dependence_of(code), model.influences_on(step()?).first()?.input.aggregate.mode())
            }
            Quantity::TreeLow => (t.tree_of(code), model.steps[step()?].published.low()),
        };
        Some(Comparison::new(what, digits, computed, Some(why), t))
    };
    let of_study = printed.iter().filter(|printed| printed.quantity.study() == study);
    of_study.map(|printed| compared(printed).ok_or_else(|| gone().into())).collect()
}
