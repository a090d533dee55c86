//! A new factors study, with its scales and its questions.

use std::sync::Arc;

use crate::base::label::{Language, Words};
use crate::base::problem::Problems;
use crate::engine::judgement::{Crisp, Method};
use crate::studies::start::{Asking, with_judgements};
use crate::studies::{Context, Study};

/// The papers of human reliability score an aggregate by its mode.
pub fn scored_by_mode(method: Method) -> Method {
    Method { crisp: Crisp::Mode, ..method }
}

pub(super) fn start(context: &dyn Context, study: Study, _: Language) -> Result<Arc<dyn Context>, Problems> {
    with_factors(context, study, Language::scale_vibration_importance, scored_by_mode(Method::default()))
}

/// Adds the study. `importance_scale` is the name of a built-in scale.
pub fn with_factors(
    context: &dyn Context,
    study: Study,
    importance_scale: Words,
    method: Method,
) -> Result<Arc<dyn Context>, Problems> {
    let askings = [
        Asking { question: Language::importance_asked, scale: importance_scale },
        Asking { question: Language::rating_asked, scale: Language::scale_rating },
    ];
    with_judgements(context, study, &askings, method)
}
