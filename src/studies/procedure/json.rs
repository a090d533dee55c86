//! A procedure's results as JSON.

use serde_json::{Value, json};

use super::analysis::conditions::{ResultsByInspector, results_by_inspector};
use super::analysis::{Conditional, Model, Simulation, model};
use super::job::{ConditionsJob, MarginalsJob};
use crate::engine::fuzzy::Trapezoid;
use crate::studies::kind::Reporting;

/// A part whose inputs are not complete is `null`.
pub fn study_json(Reporting { context, study, outcomes, .. }: Reporting) -> Value {
    let (mut published, mut conditional, mut inspectors) = (Value::Null, Value::Null, Value::Null);
    if let Ok(model) = model(context, study) {
        published = tree_json(&model, model.steps.iter().map(|step| step.published), model.published_system);
        if let Some(corners) = outcomes.of::<MarginalsJob>() {
            conditional = conditional_json(&model, &model.conditional(&corners));
        }
    }
    if let Ok(results) = results_by_inspector(context, study, outcomes.of::<ConditionsJob>().as_deref()) {
        inspectors = inspectors_json(&results);
    }
    json!({ "kind": "procedure", "published": published, "conditional": conditional, "inspectors": inspectors })
}

fn tree_json(model: &Model, probabilities: impl IntoIterator<Item = Trapezoid>, system: Trapezoid) -> Value {
    let mut steps = Vec::new();
    for (step, probability) in model.steps.iter().zip(probabilities) {
        steps.push(json!({ "id": step.item.code, "probability": probability }));
    }
    json!({ "steps": steps, "system": system })
}

fn conditional_json(model: &Model, conditional: &Conditional) -> Value {
    let mut tree = tree_json(model, conditional.steps.iter().copied(), conditional.system);
    tree["simulated"] = match &conditional.simulated {
        Some(Simulation { samples, standard_errors }) => {
            json!({ "samples": samples, "standard_errors": standard_errors })
        }
        None => Value::Null,
    };
    tree
}

fn inspectors_json(results: &ResultsByInspector) -> Value {
    let mut trees = Vec::new();
    for (inspector, conditional) in results.inspectors.iter().enumerate() {
        let mut tree = conditional_json(results.model(), conditional);
        tree["id"] = results.person(inspector).code.as_str().into();
        trees.push(tree);
    }
    trees.into()
}
