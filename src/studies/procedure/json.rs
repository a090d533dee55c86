//! A procedure's results as JSON.

use serde_json::{Value, json};

use super::analysis::conditions::{Conditioned, conditioned};
use super::analysis::{Conditional, Model, model};
use super::job::{ConditionsJob, MarginalsJob};
use crate::engine::fuzzy::Trapezoid;
use crate::kit::job::AnyOutcome;
use crate::studies::kind::Reporting;

pub fn study_json(Reporting { context, study, outcomes, .. }: Reporting) -> Value {
    let [published, conditional] = match model(context, study) {
        Ok(model) => trees_json(&model, outcomes),
        Err(_) => [Value::Null, Value::Null],
    };
    let conditioned = conditioned(context, study, outcomes.of::<ConditionsJob>().as_deref());
    let inspectors = conditioned.ok().as_ref().map(conditions_json);
    json!({ "kind": "procedure", "published": published, "conditional": conditional, "inspectors": inspectors })
}

fn tree_json(model: &Model, steps: impl IntoIterator<Item = Trapezoid>, system: Trapezoid) -> Value {
    let steps = model
        .steps
        .iter()
        .zip(steps)
        .map(|(step, probability)| json!({ "id": step.item.code, "probability": probability }));
    json!({ "steps": steps.collect::<Vec<_>>(), "system": system })
}

fn conditional_json(model: &Model, conditional: &Conditional) -> Value {
    let mut tree = tree_json(model, conditional.steps.iter().copied(), conditional.system);
    tree["simulated"] = conditional
        .simulated
        .as_ref()
        .map(|(samples, errors)| json!({ "samples": samples, "standard_errors": errors }))
        .into();
    tree
}

fn trees_json(model: &Model, outcomes: &AnyOutcome) -> [Value; 2] {
    let conditional = outcomes.of::<MarginalsJob>().map(|corners| model.conditional(&corners));
    let published = tree_json(model, model.steps.iter().map(|step| step.published), model.published_system);
    [published, conditional.map(|conditional| conditional_json(model, &conditional)).into()]
}

fn conditions_json(Conditioned { workplaces, inspectors, .. }: &Conditioned) -> Vec<Value> {
    let trees = workplaces.inspectors.iter().zip(inspectors).map(|(workplace, conditional)| {
        let mut tree = conditional_json(&workplaces.tied.judged, conditional);
        tree["id"] = workplace.person.code.as_str().into();
        tree
    });
    trees.collect()
}
