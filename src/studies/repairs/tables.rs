//! A history's results as tables.

use super::analysis::{Burden, Period, RepairsAnalysis};
use super::figures::period_ends;
use super::results::{Results, Tally};
use crate::base::label::Language;
use crate::engine::repairs::{Estimate, LEAST_FOR_TREND, Trend, Window};
use crate::kit::table::results::{Cell, Table};
use crate::risk::repair_rate::NameKey;

fn with_bounds(Estimate { value, bounds: [low, high] }: Estimate) -> [Cell; 3] {
    [value, low, high].map(Cell::Number)
}

/// Lists the present rates, the forecast, the power law and the test of trend.
pub fn estimates(analysis: &RepairsAnalysis, t: Language) -> Table {
    let RepairsAnalysis { results, period, forecast, .. } = analysis;
    let mut table = Table::new(t.rates_and_trend(), [t.result_column(), t.value_column(), t.low_95(), t.high_95()]);
    let mut add_row = |name: String, cells: [Cell; 3]| table.push(None, [name.into()].into_iter().chain(cells));
    let unit = results.rate_unit(t);
    if results.tags.len() == 1 {
        add_row(t.present_rate(unit), with_bounds(results.rate_of_one()));
    } else {
        add_row(t.present_rate_of_average(unit), with_bounds(results.rate_of_one()));
        add_row(t.present_rate_of_all(unit), with_bounds(results.rate_of_all()));
    }
    let [low, high] = forecast.range.map(|count| Cell::Count(count as usize));
    let ahead = match *period {
        Period::Year(_) => t.repairs_next_year().to_owned(),
        Period::Other(length) => t.repairs_in_next(&results.length(length, t)),
    };
    add_row(ahead, [forecast.expected.into(), low, high]);
    if let Some(last) = results.cumulative.last() {
        add_row(t.repairs_per_tag_so_far().to_owned(), with_bounds(last.mean));
    }
    if let Some(law) = results.outlook.law {
        add_row(t.power_law_shape().to_owned(), with_bounds(law.shape));
        add_row(t.in_unit(t.power_law_scale(), results.unit), with_bounds(law.scale));
    }
    if let Some(laplace) = results.outlook.laplace {
        add_row(t.laplace_statistic().to_owned(), [laplace.statistic().into(), Cell::Blank, Cell::Blank]);
    }
    table
}

/// Lists the mean cumulative function and the power law at evenly spaced ages.
pub fn cumulative(results: &Results, t: Language) -> Table {
    let when =
        if results.first_day.is_some() { t.date_axis().to_owned() } else { t.in_unit(t.age_of_tag(), results.unit) };
    let columns = [&when, t.repairs_per_tag(), t.low_95(), t.high_95(), t.power_law()];
    let mut table = Table::new(t.mean_cumulative_function(), columns);
    for end in period_ends(results.window) {
        let when = results.first_day.map_or(Cell::Number(end), |first_day| Cell::Code(first_day.after(end).into()));
        let mean =
            results.cumulative_by(end).map_or([0.0.into(), Cell::Blank, Cell::Blank], |step| with_bounds(step.mean));
        let by_law = results.outlook.law.map(|law| law.expected(Window { end, ..results.window }));
        table.push(None, [when].into_iter().chain(mean).chain([by_law.into()]));
    }
    table.trimmed()
}

/// The down time and the cost. Each is blank unless some repair has it, and 0 only if there was no repair.
fn burden_cells(results: &Results, tally: Tally) -> [Cell; 2] {
    [Burden::DownTime, Burden::Cost].map(|burden| {
        let is_known = burden.known(tally) > 0 || tally.repairs == 0 && burden.known(results.total) > 0;
        match burden.total(tally) {
            _ if !is_known => Cell::Blank,
            // A sum of what was typed keeps its whole digits.
            total if total >= 100.0 => Cell::Decimals(total, 0),
            total => Cell::Number(total),
        }
    })
}

/// Lists the named tags, the worst first. A row's key is its tag's.
pub fn tags(results: &Results, t: Language) -> Table {
    let [repairs, down_time, cost] = Burden::ALL.map(|burden| t.burden_title(burden, &results.currency));
    let columns = [
        t.tag_of_repairs(),
        &repairs,
        t.fair_share(),
        &t.average_rate(results.rate_unit(t)),
        &down_time,
        &cost,
        t.result_column(),
    ];
    let mut table = Table::new(t.repairs_by_tag(), columns);
    for tag in results.tags.iter().filter(|tag| !tag.name.is_empty()) {
        let rate = tag.tally.repairs as f64 / tag.window.length() * results.rate_factor();
        let [down_time, cost] = burden_cells(results, tag.tally);
        let verdict = tag.standing.stands_out().then(|| t.more_than_bad_luck());
        let (name, expected) = (Cell::code(&tag.name), tag.standing.expected);
        let cells = [name, tag.tally.repairs.into(), expected.into(), rate.into(), down_time, cost, verdict.into()];
        table.push(Some(NameKey::of(&tag.name).0), cells);
    }
    table.trimmed()
}

/// Lists the modes, the commonest first. A row's key is its mode's.
pub fn modes(results: &Results, t: Language) -> Table {
    let [repairs, down_time, cost] = Burden::ALL.map(|burden| t.burden_title(burden, &results.currency));
    let columns = [t.mode_of_repairs(), &repairs, &down_time, &cost, t.laplace_statistic(), t.result_column()];
    let mut table = Table::new(t.repairs_by_mode(), columns);
    let worsening = Vec::from_iter(results.worsening_modes());
    for mode in &results.modes {
        let [down_time, cost] = burden_cells(results, mode.tally);
        let statistic = (mode.tally.repairs >= LEAST_FOR_TREND).then(|| Cell::Decimals(mode.laplace.statistic(), 2));
        let verdict = worsening.contains(&mode).then(|| t.trend(Trend::Worsening));
        let name = t.mode_or_none(&mode.name);
        let cells = [Cell::code(name), mode.tally.repairs.into(), down_time, cost, statistic.into(), verdict.into()];
        table.push((!mode.name.is_empty()).then(|| NameKey::of(&mode.name).0), cells);
    }
    table.trimmed()
}
