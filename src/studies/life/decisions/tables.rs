//! The decisions as tables.

use super::Decisions;
use super::fleet::Spares;
use super::no_failures::{NoFailures, ShapeShown};
use crate::base::label::Language;
use crate::engine::lifetime::spares::Forecast;
use crate::kit::table::results::{Cell, Table};
use crate::studies::life::analysis::{B10, LifeAnalysis};
use crate::studies::life::model::Life;

/// Lists the failures and the spares of a study that has a curve, if it has a forecast.
pub fn of_curve(analysis: &LifeAnalysis, decisions: &Decisions, t: Language) -> Option<Table> {
    let Some(Ok(spares)) = &decisions.spares else { return None };
    let life = &analysis.life;
    let mut rows: Vec<Row> = vec![(t.failures_expected().to_owned(), |forecast| forecast.failures.into())];
    if spares.failure_bounds(analysis).is_some_and(|bounds| bounds.closed().is_some()) {
        let name =
            |end: &str| format!("{}, {} ({})", t.failures_expected(), end.to_lowercase(), t.level(life.confidence));
        rows.push((name(t.low_end()), |forecast| forecast.failure_bounds.and_then(|bounds| bounds.low).into()));
        rows.push((name(t.high_end()), |forecast| forecast.failure_bounds.and_then(|bounds| bounds.high).into()));
    }
    if spares.forecast.plan.planned_age.is_some() || spares.at_cheapest_age.is_some() {
        rows.push((t.planned_replacements().to_owned(), |forecast| forecast.planned.into()));
    }
    if analysis.fitted.is_some() {
        rows.push((t.spares_if_exact().to_owned(), |forecast| Cell::Count(forecast.spares_for_chance_alone)));
    }
    rows.push((t.spares_to_hold(t.level(life.fleet.assurance)), |forecast| Cell::Count(forecast.spares)));
    Some(by_plan(life, spares, rows, t))
}

/// A row's name, and its cell for one forecast.
type Row = (String, fn(&Forecast) -> Cell);

/// Lays out the rows with a column for each plan of replacement.
fn by_plan(life: &Life, spares: &Spares, rows: Vec<Row>, t: Language) -> Table {
    let forecasts = Vec::from_iter([&spares.forecast].into_iter().chain(&spares.at_cheapest_age));
    let plans = forecasts.iter().map(|forecast| match forecast.plan.planned_age {
        Some(age) => t.answers_replace_at(&t.typed_age(age, life.unit)),
        None => t.answers_run_to_failure().to_owned(),
    });
    let mut table = Table::new(t.failures_and_spares(), [t.quantity().to_owned()].into_iter().chain(plans));
    for (name, cell) in rows {
        table.push(None, [name.into()].into_iter().chain(forecasts.iter().map(|forecast| cell(forecast))));
    }
    table
}

/// Lists the least lives that a fleet with no failures has shown at each shape, and the spares that go with them.
pub fn no_failures(shown: &NoFailures, t: Language) -> Table {
    let life = &shown.life;
    let at_least = |name: &str| t.in_unit(&t.name_at_least(name), life.unit);
    let columns = [
        t.shape().to_owned(),
        at_least("B10"),
        at_least(t.life_scale()),
        at_least(t.mean_life()),
        t.spares().to_owned(),
    ];
    let mut table = Table::new(t.life_shown_by_shape(), columns);
    for &ShapeShown { curve, spares } in &shown.by_shape {
        let [b10, scale, mean] = [curve.life(B10), curve.scale(), curve.mean()].map(Cell::Number);
        table.push(None, [Cell::Exact(curve.shape()), b10, scale, mean, spares.map(Cell::Count).into()]);
    }
    table.trimmed()
}
