//! The tables of a study's modes and groups.

use super::analysis::BreakdownAnalysis;
use super::by_group::{GroupFit, GroupLife, Groups};
use super::by_mode::{Lives, Modes};
use crate::base::label::Language;
use crate::engine::lifetime::modes::CompetingModes;
use crate::engine::lifetime::{Bounds, LifeCurve};
use crate::kit::table::results::{Cell, Table};
use crate::studies::life::analysis::{B10, ENOUGH_FAILURES};
use crate::studies::life::model::Life;
use crate::studies::life::parameters::Parameter;
use crate::studies::life::tables::{as_typed_cell, bound_cells, bound_titles};

/// Returns the tables of the modes. Some may be empty.
pub fn of_modes(analysis: &BreakdownAnalysis, t: Language) -> Vec<Table> {
    let Some(modes) = analysis.modes() else { return Vec::new() };
    without_empty([mode_fits(modes, &analysis.life, t), gains(modes, analysis, t)])
}

/// Returns the tables of the groups.
pub fn of_groups(analysis: &BreakdownAnalysis, t: Language) -> Vec<Table> {
    let Some(groups) = analysis.groups() else { return Vec::new() };
    without_empty([group_fits(groups, &analysis.life, t), failures_by_mode(groups, t)])
}

fn without_empty(tables: [Table; 2]) -> Vec<Table> {
    tables.into_iter().filter(|table| !table.rows.is_empty()).collect()
}

/// Returns the parameters that a mode or a group is fitted with. None has a location.
pub fn fitted_parameters(life: &Life) -> impl Iterator<Item = Parameter> {
    Parameter::of(life.distribution).iter().copied().filter(|&parameter| parameter != Parameter::Location)
}

/// Returns the titles of a curve's columns: its parameters, and its B10 life with bounds.
fn curve_titles(life: &Life, t: Language) -> Vec<String> {
    let mut titles = Vec::from_iter(fitted_parameters(life).map(|parameter| t.parameter_label(parameter)));
    titles.push(t.in_unit("B10", life.unit));
    titles.extend(bound_titles(life, t));
    titles
}

fn curve_cells(curve: Option<LifeCurve>, b10_bounds: Option<Bounds>, life: &Life, t: Language) -> Vec<Cell> {
    let parameter_cell = |parameter: Parameter| curve.map(|curve| as_typed_cell(parameter.value(curve))).into();
    let mut cells: Vec<Cell> = fitted_parameters(life).map(parameter_cell).collect();
    cells.push(curve.map(|curve| curve.life(B10)).into());
    cells.extend(bound_cells(b10_bounds, t));
    cells
}

/// Says why a B10 life should not be taken as it stands, or nothing.
fn doubt(failed: usize, b10: f64, oldest: f64, t: Language) -> &'static str {
    if failed < ENOUGH_FAILURES {
        t.rests_on_few_failures()
    } else if b10 > oldest {
        t.past_the_records()
    } else {
        ""
    }
}

/// Lists each mode's curve, as if it acted alone.
fn mode_fits(modes: &Modes, life: &Life, t: Language) -> Table {
    let first_titles = vec![t.life_mode_column().to_owned(), t.failures().to_owned()];
    let mut table = Table::new(
        &t.of_focus(t.each_mode_alone(), life.focus.group.as_deref()),
        [first_titles, curve_titles(life, t), vec![t.remark().to_owned()]].concat(),
    );
    for fit in &modes.fits {
        let curve = Some(fit.curve).filter(|_| !fit.is_rate_assumed);
        let remark = match curve {
            Some(curve) => doubt(fit.failed, curve.life(B10), modes.oldest, t),
            None => t.at_a_constant_rate(),
        };
        let first_cells = vec![t.mode_label(&fit.mode).into(), fit.failed.into()];
        table.push(None, [first_cells, curve_cells(curve, fit.b10_bounds, life, t), vec![remark.into()]].concat());
    }
    table.trimmed()
}

/// Lists the life with every mode, and then without each.
fn gains(modes: &Modes, analysis: &BreakdownAnalysis, t: Language) -> Table {
    let life = &analysis.life;
    let chance_title = analysis.ages_of_interest().map(|ages| t.chance_of_failing_at(&t.at_ages(ages, life.unit)));
    let titles = [
        t.modes_that_act().to_owned(),
        t.in_unit("B10", life.unit),
        t.gain_in_b10().to_owned(),
        t.in_unit(t.mean_life(), life.unit),
        chance_title.unwrap_or_default(),
        t.remark().to_owned(),
    ];
    let mut table = Table::new(&t.of_focus(t.gain_from_removing(), life.focus.group.as_deref()), titles);
    let mut add_row = |name: String, lives: Lives, acting: &CompetingModes, failed: usize| {
        let gain = (failed < modes.failed()).then(|| Cell::Number(100.0 * (lives.b10 / modes.together.b10 - 1.0)));
        let remark = match doubt(failed, lives.b10, modes.oldest, t) {
            "" if lives.mean.is_some_and(|mean| mean > modes.oldest) => t.mean_is_extrapolated(),
            doubt => doubt,
        };
        let row = [
            name.into(),
            lives.b10.into(),
            gain.into(),
            lives.mean.map_or_else(|| Cell::code(t.not_finite_mean()), Cell::Number),
            analysis.chance_of_interest(acting).map(Cell::Chance).into(),
            remark.into(),
        ];
        table.push(None, row);
    };
    let all = modes.competing();
    add_row(t.all_modes_together().to_owned(), modes.together, &all, modes.failed());
    for (index, fit) in modes.fits.iter().enumerate() {
        if let Some(lives) = fit.without {
            add_row(t.without_mode(&t.quoted_mode(&fit.mode)), lives, &all.without(index), modes.failed() - fit.failed);
        }
    }
    table.trimmed()
}

/// Lists each group's curve, the shortest life first.
fn group_fits(groups: &Groups, life: &Life, t: Language) -> Table {
    let first_titles =
        [t.life_group_column(), t.units_in_group(), t.failures(), t.failures_if_alike()].map(str::to_owned);
    let mut table = Table::new(
        &t.of_focus(t.each_group(), life.focus.mode.as_deref()),
        [first_titles.into(), curve_titles(life, t), vec![t.remark().to_owned()]].concat(),
    );
    for group in &groups.fits {
        let bounds = group.b10_bounds.or(group.least_b10().map(|b10| Bounds { low: Some(b10), high: None }));
        let curve = curve_cells(group.fit().map(|fit| fit.curve), bounds, life, t);
        let first_cells =
            vec![group.name.as_str().into(), group.units.into(), group.failed.into(), group.expected.into()];
        table.push(None, [first_cells, curve, vec![group_remark(group, t).into()]].concat());
    }
    table.trimmed()
}

fn group_remark(group: &GroupFit, t: Language) -> &'static str {
    match group.life {
        GroupLife::Fitted(fit) => doubt(group.failed, fit.curve.life(B10), group.oldest, t),
        GroupLife::WithPooledShape(_) => t.takes_the_common_shape(),
        GroupLife::AtLeast(_) => t.no_failures_yet(),
        GroupLife::Unknown => t.group_has_no_curve(),
    }
}

/// Counts each group's failures by mode. It is empty if no failure has a mode.
fn failures_by_mode(groups: &Groups, t: Language) -> Table {
    if groups.counted_modes.is_empty() {
        return Table::default();
    }
    let has_others = groups.fits.iter().any(|group| group.failed_by_mode.last() != Some(&0));
    let mut titles = vec![t.life_group_column(), t.units_in_group()];
    titles.extend(groups.counted_modes.iter().map(String::as_str));
    titles.extend(has_others.then_some(t.other_or_no_mode()));
    let mut table = Table::new(t.failures_by_group_and_mode(), titles);
    for group in &groups.fits {
        let counts = group.failed_by_mode.iter().map(|&failed| failed.into());
        let cells = [group.name.as_str().into(), group.units.into()].into_iter().chain(counts);
        table.push(None, Vec::from_iter(cells.take(table.columns.len())));
    }
    table
}
