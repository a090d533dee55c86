//! A life study's part of the overview, the report and the workbook.

use std::sync::Arc;

use super::analysis::{Aged, LifeCurve, age, least_curve};
use super::figures::{cost_figure, life_figure, probability_plot};
use super::findings;
use super::job::FitJob;
use super::lists::LifeList;
use super::model::Life;
use crate::base::label::Language;
use crate::base::unit::Unit;
use crate::engine::value::Positive;
use crate::kit::figure::Svg;
use crate::kit::job::Job;
use crate::kit::outline::{EVERYWHERE, Outline, Setting, WIDTH, Worked};
use crate::kit::summary::Summary;
use crate::studies::kind::Reporting;

pub fn summary(life: &Life, Reporting { study, outcomes, t, .. }: Reporting) -> Summary {
    // A fleet with no failures has a bound in place of a fit.
    if let Some(curve) = least_curve(life) {
        return Summary {
            findings: vec![findings::least_finding(life, curve, t).into()],
            tables: vec![findings::least_lives(life, curve, t)],
            ..Summary::default()
        };
    }
    let Some(fits) = outcomes.of::<FitJob>() else { return Summary::default() };
    match age(study, life, &fits) {
        Ok(aged) => summary_of_curve(aged, t),
        Err(missing) => Summary { missing, ..Summary::default() },
    }
}

fn summary_of_curve(aged: Aged, t: Language) -> Summary {
    let mut tables = vec![findings::estimates(&aged, t), findings::by_age(&aged, t)];
    if let Some((_, _, fits)) = &aged.fitted {
        tables.push(findings::estimators(fits, t));
    }
    Summary {
        findings: [findings::finding(&aged, t)].into_iter().chain(findings::decisions(&aged, t)).collect(),
        basis: findings::basis(&aged, t).into_iter().collect(),
        tables,
        warnings: aged.warnings,
        ..Summary::default()
    }
}

pub fn outline(life: &Life, Reporting { study, outcomes, t, .. }: Reporting, outline: &mut Outline) {
    add_settings(outline, life, t);
    outline.counts.push(Setting { name: t.records().to_owned(), value: t.count(life.records.len()) });
    outline.add_lists(EVERYWHERE, [LifeList::Records(study)]);
    outline.add_method(&[t.life_method()]);
    if !outline.wants_figures() {
        return;
    }
    if let Some(curve) = least_curve(life) {
        outline.add_working([curve], |curve| Worked {
            heading: t.estimates().to_owned(),
            steps: findings::least_working(life, curve, t),
        });
    } else if let Some(fits) = outcomes.of::<FitJob>()
        && let Ok(aged) = age(study, life, &fits)
    {
        add_figures(outline, &aged, t);
        outline.add_working([&aged], |aged| Worked {
            heading: t.estimates().to_owned(),
            steps: [findings::working(aged, t), findings::decisions_working(aged, t)].concat(),
        });
    }
}

/// A setting that plays no part is blank: the estimator without records, and the typed curve with them.
fn add_settings(outline: &mut Outline, life: &Life, t: Language) {
    let has_records = life.records.len() > 0;
    let typed_curve = match life.typed {
        Some(curve) if !has_records => t.exact_list(&[curve.shape, curve.scale, curve.location]),
        _ => String::new(),
    };
    add_unit(outline, life.unit, t);
    outline.add_setting(t.estimator(), if has_records { t.estimator_name(life.estimator) } else { "" });
    outline.add_setting(t.confidence(), if has_records { t.level(life.confidence) } else { "" });
    outline.add_setting(&format!("{} (β; η; γ)", t.typed_curve()), typed_curve);

    let [planned_cost, unplanned_cost] = life.costs;
    let numbers = [
        (t.fixed_shape(), life.fixed_shape),
        (t.age_now(), life.age),
        (t.period_ahead(), life.period),
        (t.planned_cost(), planned_cost),
        (t.unplanned_cost(), unplanned_cost),
    ];
    for (name, value) in numbers {
        outline.add_number(name, value.map(Positive::get), t);
    }
}

pub fn add_unit(outline: &mut Outline, unit: Unit, t: Language) {
    outline.add_setting(t.unit_label(), if unit == Unit::Unstated { "" } else { t.unit(unit) });
}

fn add_figures(outline: &mut Outline, aged: &Aged, t: Language) {
    if aged.fitted.is_some() {
        outline.figures.push(probability_plot(aged, WIDTH, t));
    }
    for curve in [LifeCurve::Reliability, LifeCurve::Hazard] {
        outline.figures.push(life_figure(aged, curve, None, WIDTH, t));
    }
    if let Some(costs) = aged.costs() {
        outline.figures.push(cost_figure(aged, costs, WIDTH, t));
    }
}

pub fn thumbnail(life: &Life, Reporting { study, t, .. }: Reporting, width: i32) -> Option<Svg> {
    let fits = Arc::new(FitJob::new(life).run(&mut |_| ()));
    let aged = age(study, life, &fits).ok()?;
    Some(life_figure(&aged, LifeCurve::Reliability, None, width, t))
}
