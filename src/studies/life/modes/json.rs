//! A study's modes and groups as JSON, for the command line.

use serde_json::{Value, json};

use super::by_group::{GroupFit, GroupLife};
use super::by_mode::{Lives, Mode, ModeFit, Modes};
use super::report::analysed;
use super::tables::fitted_parameters;
use crate::engine::lifetime::{Bounds, LifeCurve};
use crate::studies::kind::Reporting;
use crate::studies::life::analysis::B10;
use crate::studies::life::json::{bounds_json, parameter_key};
use crate::studies::life::model::Life;

/// Adds the keys of the modes and of the groups, each only if the records have them.
pub fn add_breakdown(json: &mut Value, life: &Life, reporting: Reporting) {
    let Some(analysis) = analysed(life, reporting) else { return };
    json["focus"] = json!(life.focus);
    if let Some(modes) = analysis.modes() {
        add_modes(json, modes, life);
    }
    if let Some(groups) = analysis.groups() {
        json["groups"] = groups.fits.iter().map(|group| group_json(group, life)).collect();
        json["same_life_p"] = groups.same_life.map(|test| test.p_value).into();
        json["same_life_p_corrected"] = groups.corrected_p_value().into();
    }
}

fn add_modes(json: &mut Value, modes: &Modes, life: &Life) {
    let mut named = Vec::new();
    let mut any_mode = lives_json(modes.together);
    for fit in &modes.fits {
        match &fit.mode {
            Mode::Named(name) => named.push(with_name(mode_json(fit, life), name)),
            Mode::Rare => any_mode["rare_modes"] = mode_json(fit, life),
            Mode::NotStated => any_mode["mode_not_stated"] = mode_json(fit, life),
        }
    }
    for mode in &modes.rare {
        named.push(with_name(curve_json(mode.failed, None, None, life), &mode.name));
    }
    any_mode["same_shape_p"] = modes.same_shape.map(|test| test.p_value).into();
    json["modes"] = named.into();
    json["any_mode"] = any_mode;
}

fn with_name(mut json: Value, name: &str) -> Value {
    json["name"] = name.into();
    json
}

/// Returns the parameters and the B10 life, which are `null` with no curve.
fn curve_json(failed: usize, curve: Option<LifeCurve>, b10_bounds: Option<Bounds>, life: &Life) -> Value {
    let b10 = curve.map(|curve| curve.life(B10));
    let mut json = json!({ "failures": failed, "b10": b10, "b10_bounds": b10_bounds.map(bounds_json) });
    for parameter in fitted_parameters(life) {
        json[parameter_key(parameter)] = curve.map(|curve| parameter.value(curve)).into();
    }
    json
}

fn mode_json(fit: &ModeFit, life: &Life) -> Value {
    let mut json = curve_json(fit.failed, Some(fit.curve).filter(|_| !fit.is_rate_assumed), fit.b10_bounds, life);
    json["without"] = fit.without.map(lives_json).into();
    if fit.is_rate_assumed {
        json["constant_rate"] = (1.0 / fit.curve.mean()).into();
    }
    json
}

fn lives_json(Lives { b10, mean }: Lives) -> Value {
    json!({ "b10": b10, "mean": mean })
}

fn group_json(group: &GroupFit, life: &Life) -> Value {
    let mut json = curve_json(group.failed, group.fit().map(|fit| fit.curve), group.b10_bounds, life);
    json["units"] = group.units.into();
    json["has_pooled_shape"] = matches!(group.life, GroupLife::WithPooledShape(_) | GroupLife::AtLeast(_)).into();
    json["b10_at_least"] = group.least_b10().into();
    with_name(json, &group.name)
}
