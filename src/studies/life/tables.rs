//! A life study's results as tables.

use super::analysis::{B10, LifeAnalysis, LifeFunction};
use super::fits::Fits;
use super::model::{Estimator, Life};
use super::parameters::Parameter;
use super::ranking::Ranked;
use crate::base::label::Language;
use crate::engine::lifetime::{Bounds, Distribution, LifeCurve};
use crate::engine::value::as_typed;
use crate::kit::table::results::{Cell, Table};

/// The table by age has at most this many round ages.
const MOST_ROUND_AGES: u8 = 16;

/// Returns the cell of a number that the user may have typed. A typed number keeps its digits, and a result is rounded.
pub fn as_typed_cell(value: f64) -> Cell {
    as_typed(value).map_or(Cell::Number(value), Cell::Exact)
}

/// Returns the titles of the columns of low bounds and of high bounds.
pub fn bound_titles(life: &Life, t: Language) -> [String; 2] {
    [t.low_end(), t.high_end()].map(|end| format!("{end} ({})", t.level(life.confidence)))
}

/// Returns the cells of a low and a high bound. An open end is said to be open.
pub fn bound_cells(bounds: Option<Bounds>, t: Language) -> [Cell; 2] {
    let Some(Bounds { low, high }) = bounds else { return [Cell::Blank, Cell::Blank] };
    [low, high].map(|end| end.map_or_else(|| Cell::code(t.open_end()), Cell::Number))
}

fn mean_cell(curve: LifeCurve, t: Language) -> Cell {
    let mean = curve.mean();
    if mean.is_finite() { Cell::Number(mean) } else { Cell::code(t.not_finite_mean()) }
}

/// Lists the parameters, the mean life and the ages by which 1, 5, 10 and 50% have failed, each with its bounds.
pub fn estimates(analysis: &LifeAnalysis, t: Language) -> Table {
    let LifeAnalysis { curve, life, .. } = analysis;
    let in_unit = |name: &str| t.in_unit(name, life.unit);
    let [low_title, high_title] = bound_titles(life, t);
    let mut table = Table::new(t.estimates(), [t.quantity(), t.estimate(), &low_title, &high_title]);
    let mut add_row = |name: String, value: Cell, bounds: Option<Bounds>| {
        let [low, high] = bound_cells(bounds, t);
        table.push(None, [name.into(), value, low, high]);
    };
    let parameters = Parameter::of(curve.distribution());
    for &parameter in parameters {
        let name = format!("{}, {}", t.parameter_name(parameter), parameter.symbol());
        let name = if parameter.is_age() { in_unit(&name) } else { name };
        add_row(name, as_typed_cell(parameter.value(*curve)), analysis.parameter_bounds(parameter));
    }
    if !parameters.contains(&Parameter::Mean) {
        add_row(in_unit(t.mean_life()), mean_cell(*curve, t), analysis.ratio_bounds_if_chosen(LifeCurve::mean));
    }
    for percent in [1, 5, 10, 50] {
        let share_failed = f64::from(percent) / 100.0;
        let age = as_typed_cell(curve.life(share_failed));
        add_row(in_unit(&format!("B{percent}")), age, analysis.life_bounds(share_failed));
    }
    table.trimmed()
}

/// Lists the distributions that have a fit, the best first, with the answers that each gives. A row's key is its
/// distribution's index.
pub fn distributions(analysis: &LifeAnalysis, t: Language) -> Table {
    let unit = analysis.life.unit;
    let (b10, mean) = (t.in_unit("B10", unit), t.in_unit(t.mean_life(), unit));
    let columns = [t.life_distribution(), t.how_it_fits(), "AICc", t.gap_to_best(), &b10, &mean];
    let mut table = Table::new(t.distributions_ranked(), columns);
    for ranked in analysis.ranking() {
        let Ranked { fit, gap } = ranked;
        let name = match ranked.distribution() {
            Distribution::Weibull if analysis.life.shape_in_use().is_some() => t.weibull_of_fixed_shape(),
            Distribution::Weibull if fit.parameters() == 3 => t.weibull_of_three(),
            distribution => t.distribution_name(distribution),
        };
        let row = [
            Cell::code(name),
            Cell::code(t.fit_standing(ranked.standing())),
            fit.aicc().map(|aicc| Cell::Decimals(aicc, 2)).into(),
            gap.map(|gap| Cell::Decimals(gap, 2)).into(),
            fit.curve.life(B10).into(),
            mean_cell(fit.curve, t),
        ];
        table.push(Some(ranked.distribution() as u32), row);
    }
    table.trimmed()
}

/// Lists each estimator's Weibull, and what speaks against it. An estimator with no fit has blank numbers.
pub fn estimators(fits: &Fits, t: Language) -> Table {
    let mut table = Table::new(
        t.every_estimator(),
        [t.estimator(), t.shape(), t.life_scale(), t.location(), "B10", t.log_likelihood(), t.remark()],
    );
    for &estimator in Estimator::ALL {
        let fit = fits.by(estimator).ok();
        let row: [Cell; 7] = [
            t.estimator_name(estimator).into(),
            fit.map(|fit| as_typed_cell(fit.curve.shape)).into(),
            fit.map(|fit| as_typed_cell(fit.curve.scale)).into(),
            fit.map(|fit| as_typed_cell(fit.curve.location)).into(),
            fit.map(|fit| as_typed_cell(fit.curve.life(B10))).into(),
            fit.map(|fit| Cell::Decimals(fit.log_likelihood, 2)).into(),
            fits.objection(estimator).map(|problem| t.reason(&problem.into())).into(),
        ];
        table.push(None, row);
    }
    table.trimmed()
}

/// Lists reliability, probability, density and hazard at round ages, and at the age that the user asks about.
pub fn by_age(analysis: &LifeAnalysis, t: Language) -> Table {
    let LifeAnalysis { curve, life, .. } = analysis;
    let [low_title, high_title] = bound_titles(life, t);
    let columns = [
        t.in_unit(t.age_axis(), life.unit),
        t.life_function(LifeFunction::Reliability).to_owned(),
        low_title,
        high_title,
        t.life_axis(LifeFunction::Probability, life.unit),
        t.life_axis(LifeFunction::Density, life.unit),
        t.life_axis(LifeFunction::Hazard, life.unit),
    ];
    let mut ages = round_ages(analysis.horizon());
    if let Some(age) = life.age {
        ages.push(age.get());
    }
    ages.sort_by(f64::total_cmp);
    ages.dedup();

    let mut table = Table::new(t.by_age(), columns);
    for age in ages {
        // The high bound on the probability of failure gives the low bound on reliability.
        let bounds = analysis.probability_range(age);
        let row = [
            as_typed_cell(age),
            Cell::Chance(curve.reliability(age)),
            bounds.map(|[_, high]| Cell::Chance(1.0 - high)).into(),
            bounds.map(|[low, _]| Cell::Chance(1.0 - low)).into(),
            Cell::Chance(curve.probability(age)),
            curve.density(age).into(),
            curve.hazard(age).into(),
        ];
        table.push(None, row);
    }
    table.trimmed()
}

/// Returns evenly spaced ages up to `end`. Their step is 1, 2 or 5 times a power of ten.
fn round_ages(end: f64) -> Vec<f64> {
    let most_ages = f64::from(MOST_ROUND_AGES);
    let decade = 10f64.powf((end / most_ages).log10().floor());
    let round_steps = [1.0, 2.0, 5.0, 10.0].map(|multiple| multiple * decade);
    let step = round_steps.into_iter().find(|step| most_ages * step >= end).unwrap_or(decade);
    (1..=MOST_ROUND_AGES).map(|count| f64::from(count) * step).filter(|&age| age <= end).collect()
}
