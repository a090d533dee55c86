//! Tells a history of repairs from a table of lives. It has times and dates too, but fitting them would give the life
//! of a repair, or take a unit's age at each repair for the life of a new one.

use std::collections::HashMap;

use super::roles::{ORDER_WORDS, REPAIR_WORDS};
use super::{DATE_IN, DATE_OUT, FAILURES, STATUS, TIME};
use crate::base::date;
use crate::base::label::fold;
use crate::base::sorting::OrderBy;
use crate::kit::table::roles::open::OpenQuestion;
use crate::kit::table::roles::{Basis, ImportPlan, TableColumn, is_among};

/// Parts of a heading over the date on which a part began its life.
const INSTALLED_STEMS: &str = "install|instal|commission|in service|in-service|em servico|into service";
/// One life on a tag follows another, and repairs are far apart. Spans that cover less of a tag's time are repairs.
const LEAST_SHARE_IN_SERVICE: f64 = 0.5;

/// Asks about a table that looks like work orders, unless the user has said which column holds the lives.
pub fn ask_about_work_orders(plan: &mut ImportPlan) {
    let ages = plan.column(DATE_IN).or(plan.column(TIME)).or(plan.column(FAILURES));
    if ages.is_some_and(|ages| ages.basis == Basis::Chosen) {
        return;
    }
    if let Some(sign) = events(plan).or_else(|| sign_in_heading(plan, ages)).or_else(|| sign_in_rows(plan, ages)) {
        let columns = Vec::from_iter(ages.map(|ages| ages.name.clone()));
        plan.ask(OpenQuestion::WorkOrders { sign: sign.name.clone(), columns });
    }
}

/// Returns a column that names the same units again and again.
fn recurring_tags(plan: &ImportPlan) -> Option<&TableColumn> {
    let names_units = |column: &TableColumn| column.is_an_id() || column.has_stem("functional loc|local de instal");
    plan.columns.iter().find(|column| names_units(column) && !column.has_dates && column.distinct() < column.filled())
}

/// Returns the column of events in a table of unit, age and event, in which a unit has repairs and then an end.
fn events(plan: &ImportPlan) -> Option<&TableColumn> {
    let tags = recurring_tags(plan)?;
    let says = |column: &TableColumn, words: &str| column.cells().any(|cell| is_among(words, &fold(cell)));
    let names_events = |column: &&TableColumn| {
        says(column, "end|fim") || (column.is_headed("event|evento") && says(column, "repair|reparo"))
    };
    let by_ages =
        || plan.column(STATUS).filter(|status| plan.column(TIME).is_some_and(|ages| ends_last(tags, ages, status)));
    plan.columns.iter().find(names_events).or_else(by_ages)
}

/// Whether nearly every unit with several rows has one status at its greatest age, and another at all the rest. Its
/// ages then add up from new. Among separate lives, the one that still runs is seldom the longest.
fn ends_last(tags: &TableColumn, ages: &TableColumn, status: &TableColumn) -> bool {
    const LEAST_UNITS: usize = 6;
    let mut rows_by_tag: HashMap<&str, Vec<usize>> = HashMap::new();
    for (row, tag) in tags.sample.iter().enumerate() {
        rows_by_tag.entry(tag).or_default().push(row);
    }
    let (mut units, mut ending_last) = (0, 0);
    for rows in rows_by_tag.values() {
        let [earlier @ .., last] = &rows[..] else { continue };
        let precedes_end =
            |&row: &usize| ages.numbers[row] <= ages.numbers[*last] && status.sample[row] != status.sample[*last];
        if !earlier.is_empty() {
            units += 1;
            if earlier.iter().all(precedes_end) {
                ending_last += 1;
            }
        }
    }
    // The sample may cut one unit's rows short.
    ending_last >= LEAST_UNITS && ending_last + 1 >= units
}

/// Returns a column whose heading is that of a work order's, unless the ages are plainly lives.
fn sign_in_heading<'a>(plan: &'a ImportPlan, ages: Option<&TableColumn>) -> Option<&'a TableColumn> {
    let sign = plan.columns.iter().find(|column| column.has_word(REPAIR_WORDS) || column.has_word(ORDER_WORDS))?;
    let is_in_doubt = match ages {
        None => true,
        Some(ages) if ages.field == Some(DATE_IN) => !ages.has_stem(INSTALLED_STEMS),
        Some(ages) if ages.basis == Basis::Content || ages.is_headed_without_unit("duration|duracao") => true,
        // Bare hours beside an order's date may be those of the work. Its type reads like a status, and is none.
        Some(ages) => {
            ages.is_headed_without_unit("|time|tempo")
                && has_order_dates(plan)
                && plan.column(STATUS).is_none_or(|status| status.has_word("type|tipo|worktype"))
        }
    };
    is_in_doubt.then_some(sign)
}

/// Returns the column of tags, if each has several dated rows that cannot be the lives of its parts.
fn sign_in_rows<'a>(plan: &'a ImportPlan, ages: Option<&TableColumn>) -> Option<&'a TableColumn> {
    let tags = recurring_tags(plan).filter(|_| has_order_dates(plan))?;
    let is_in_doubt = match ages {
        None => true,
        Some(ages) if ages.field == Some(DATE_IN) => {
            plan.column(DATE_OUT).is_none_or(|ends| share_covered(tags, ages, ends) < LEAST_SHARE_IN_SERVICE)
        }
        Some(ages) => {
            ages.basis == Basis::Content
                || ages.is_headed_without_unit("duration|duracao")
                || is_a_meter(tags, ages, plan)
        }
    };
    is_in_doubt.then_some(tags)
}

/// Whether each tag's ages rise with its dates, as an hour meter's readings do. Separate lives seldom do.
fn is_a_meter(tags: &TableColumn, ages: &TableColumn, plan: &ImportPlan) -> bool {
    const LEAST_RISES: usize = 4;
    let Some(dates) = plan.columns.iter().find(|column| column.has_dates) else { return false };
    let day_first = date::order(dates.cells()).or(Some(true));
    let reading =
        |row: usize| Some((&tags.sample[row], date::parse(&dates.sample[row], day_first).ok()?, ages.numbers[row]?));
    let mut readings = Vec::from_iter((0..tags.sample.len()).filter_map(reading));
    readings.order_by(|first, second| first.0.cmp(second.0).then(first.1.total_cmp(&second.1)));
    let mut rises = 0;
    for pair in readings.windows(2) {
        let ((tag, day, age), (next_tag, next_day, next_age)) = (pair[0], pair[1]);
        if tag == next_tag && day < next_day {
            if next_age < age {
                return false;
            }
            rises += 1;
        }
    }
    rises >= LEAST_RISES
}

/// Whether the table has dates, and none on which a part was installed.
fn has_order_dates(plan: &ImportPlan) -> bool {
    let dates = || plan.columns.iter().filter(|column| column.has_dates);
    dates().next().is_some() && !dates().any(|column| column.has_stem(INSTALLED_STEMS))
}

/// Returns the share of the time between each tag's first start and its last that the spans of its rows cover. The last
/// span is left out, since a unit that still runs has none.
fn share_covered(tags: &TableColumn, starts: &TableColumn, ends: &TableColumn) -> f64 {
    let day_first = date::order(starts.cells().chain(ends.cells())).or(Some(true));
    let mut spans_by_tag: HashMap<&str, Vec<[f64; 2]>> = HashMap::new();
    for (row, tag) in tags.sample.iter().enumerate() {
        let day_in = |column: &TableColumn| date::parse_cell(&column.sample[row], None, day_first).ok();
        if let Some(start) = day_in(starts) {
            spans_by_tag.entry(tag).or_default().push([start, day_in(ends).unwrap_or(start)]);
        }
    }
    let (mut covered, mut whole) = (0.0, 0.0);
    for spans in spans_by_tag.values() {
        let first = spans.iter().map(|[start, _]| *start).fold(f64::INFINITY, f64::min);
        let last = spans.iter().map(|[start, _]| *start).fold(first, f64::max);
        covered += spans.iter().map(|[start, end]| end.min(last) - start).sum::<f64>();
        whole += last - first;
    }
    if whole > 0.0 { covered / whole } else { 1.0 }
}
