//! A new procedure, with its scales and its questions.

use std::sync::Arc;

use super::edit::choose_result_scale;
use crate::base::label::{Language, Words};
use crate::base::problem::Problems;
use crate::engine::judgement::Method;
use crate::judgement::built_in::ScaleChoice;
use crate::studies::factors::start::scored_by_mode;
use crate::studies::start::{Asking, with_judgements};
use crate::studies::{Context, Study};

/// The names of a procedure's built-in scales.
#[derive(Clone, Copy)]
pub struct Scales {
    pub failure: Words,
    pub dependence: Words,
    pub disturbance: Words,
    /// The scale that puts results in words.
    pub results: Words,
}

/// The scales of the ultrasound example. A new procedure starts with these too.
pub const ULTRASOUND_SCALES: Scales = Scales {
    failure: Language::scale_ultrasound_failure,
    dependence: Language::scale_ultrasound_dependence,
    disturbance: Language::scale_ultrasound_disturbance,
    // The thesis's own scale of uncertainty puts "More than high" below "High".
    results: Language::scale_seven_trapezoids,
};

pub fn start(context: &dyn Context, study: Study, _: Language) -> Result<Arc<dyn Context>, Problems> {
    with_procedure(context, study, ULTRASOUND_SCALES, scored_by_mode(Method::default()))
}

/// Adds the study, with these scales and this method.
pub fn with_procedure(
    context: &dyn Context,
    study: Study,
    scales: Scales,
    method: Method,
) -> Result<Arc<dyn Context>, Problems> {
    let id = study.id;
    let askings = [
        Asking { question: Language::failure_asked, scale: scales.failure },
        Asking { question: Language::dependence_asked, scale: scales.dependence },
        Asking { question: Language::disturbance_asked, scale: scales.disturbance },
    ];
    let context = with_judgements(context, study, &askings, method)?;
    Ok(context.after(&choose_result_scale(&*context, id, ScaleChoice::named(scales.results))?))
}
