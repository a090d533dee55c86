//! The decisions' part of the overview, the report and the workbook.

use super::fleet::Fleet;
use super::no_failures::NoFailures;
use super::{Decisions, findings, tables};
use crate::base::label::Language;
use crate::base::problem::{Place, Problems};
use crate::engine::value::Positive;
use crate::kit::outline::Outline;
use crate::kit::summary::Summary;
use crate::studies::life::analysis::{LifeAnalysis, unused_without_failures};
use crate::studies::life::model::Life;
use crate::studies::life::problem::LifeProblem;

/// Returns the findings, the table and the assumptions of a study that has a curve.
pub fn of_curve(analysis: &LifeAnalysis, t: Language) -> Summary {
    let decisions = Decisions::of(analysis);
    Summary {
        findings: findings::all(analysis, &decisions, t),
        basis: Vec::from_iter(findings::basis_of_spares(&analysis.life, decisions.spares.as_ref(), t)),
        tables: Vec::from_iter(tables::of_curve(analysis, &decisions, t)),
        ..Summary::default()
    }
}

/// Returns all the results of a fleet with no failures. It is unfinished until a shape is assumed.
pub fn no_failures(shown: &NoFailures, t: Language) -> Summary {
    let mut basis = vec![t.no_failures_key(t.level(shown.life.confidence))];
    basis.extend(findings::basis_of_spares(&shown.life, shown.spares.as_ref(), t));
    Summary {
        findings: findings::no_failures(shown, t),
        basis,
        tables: vec![tables::no_failures(shown, t)],
        warnings: unused_without_failures(&shown.life),
        missing: Problems::from_iter(shown.bound.is_none().then(|| LifeProblem::NoFailures.at(Place::Nowhere))),
        ..Summary::default()
    }
}

/// Adds the fleet's settings. The assurance is blank while nothing is said of a period or a fleet.
pub fn add_fleet(outline: &mut Outline, life: &Life, t: Language) {
    let fleet = life.fleet;
    let numbers = [
        (t.suspensions_in_service(), fleet.still_running.map(f64::from)),
        (t.other_units(), fleet.others.map(f64::from)),
        (t.other_units_age(), fleet.others_age.map(Positive::get)),
        (t.planned_age(), fleet.planned_age.map(Positive::get)),
    ];
    for (name, value) in numbers {
        outline.add_number(name, value, t);
    }
    let is_asked = life.period.is_some() || fleet != Fleet::default();
    outline.add_setting(t.assurance(), if is_asked { t.level(fleet.assurance) } else { "" });
}
