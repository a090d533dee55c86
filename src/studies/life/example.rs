//! The example of a pump's seals: their life in the field.

use std::sync::Arc;

use super::lists::LifeList;
use super::model::{Life, TypedCosts};
use super::tabs;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language};
use crate::base::problem::Problems;
use crate::engine::value::Positive;
use crate::studies::edit::StudyEdit;
use crate::studies::examples::{LessonStep, Task};
use crate::studies::{Content, Context, Study};

/// The study of the seals in the field.
const FIELD: StudyId = StudyId(1);

const RECORDS: &str = include_str!("../../../assets/data/pump/records.csv");

pub const READ_THE_SLOPE: LessonStep = LessonStep {
    text: Language::lesson_fit,
    study: FIELD,
    tab: tabs::FIT,
    item: None,
    points_at: ".main-part > figure",
    task: Task::Predict {
        options: &[Language::option_less_likely, Language::option_as_likely, Language::option_more_likely],
        right: 2,
    },
    outcome: Language::outcome_fit,
};
pub const DOUBLE_A_COST: LessonStep = LessonStep {
    text: Language::lesson_replace,
    study: FIELD,
    tab: tabs::DECISIONS,
    item: None,
    points_at: ".inputs .costs > :last-child",
    task: Task::Change(has_doubled_cost),
    outcome: Language::outcome_replace,
};
pub const CHANGE_A_STATUS: LessonStep = LessonStep {
    text: Language::lesson_suspensions,
    study: FIELD,
    tab: tabs::RECORDS,
    item: None,
    points_at: "[aria-rowindex='3'] [aria-colindex='3']",
    task: Task::Change(second_seal_has_failed),
    outcome: Language::outcome_suspensions,
};
pub const FIX_THE_SHAPE: LessonStep = LessonStep {
    text: Language::lesson_fixed_shape,
    study: FIELD,
    tab: tabs::FIT,
    item: None,
    points_at: ".inputs .fraction",
    task: Task::Change(has_shape_of_one),
    outcome: Language::outcome_fixed_shape,
};

fn has_doubled_cost(context: &dyn Context) -> bool {
    Life::of(context, FIELD).and_then(|life| life.costs.unplanned).map(Positive::get) == Some(18_000.0)
}

fn second_seal_has_failed(context: &dyn Context) -> bool {
    Life::of(context, FIELD).and_then(|life| life.records.iter().nth(1)).is_some_and(|record| record.failed)
}

fn has_shape_of_one(context: &dyn Context) -> bool {
    Life::of(context, FIELD).and_then(|life| life.fixed_shape).map(Positive::get) == Some(1.0)
}

/// Adds the study of the seals, with its records.
pub fn with_seals(context: &dyn Context) -> Result<Arc<dyn Context>, Problems> {
    let positive = |number: f64| Some(Positive::new(number).expect("the example's numbers are above 0"));
    let costs = TypedCosts { planned: positive(1_500.0), unplanned: positive(9_000.0) };
    let life = Life { age: positive(6_000.0), period: positive(2_000.0), costs, ..Life::default() };
    let study = Study { id: FIELD, name: Label::from_fn(Language::pump_field), content: Content::Life(Arc::new(life)) };
    context.edited(StudyEdit::Add(Box::new(study)))?.with_table(LifeList::Records(FIELD), RECORDS)
}
