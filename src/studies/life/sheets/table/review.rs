//! What follows from a life table's roles together: which give way, and which only the user can choose between.

use super::names::{mode_overrules_list, suggest_mode_and_group};
use super::roles::counts_by_status;
use super::work_orders::ask_about_work_orders;
use super::{COUNT, DATE_IN, DATE_OUT, FAILURES, STATUS, SUSPENSIONS, TIME, UNTIL};
use crate::base::date;
use crate::base::unit::Unit;
use crate::kit::table::roles::open::OpenQuestion;
use crate::kit::table::roles::{Basis, ImportPlan, Role, TableColumn};
use crate::kit::table::sheet::Field;

/// A spreadsheet's numbers for the days from 2000 to 2036.
const RECENT_DAYS: std::ops::Range<f64> = 36_526.0..50_000.0;

/// Settles the roles that exclude each other. What the user chose stands, and what was only suggested gives way.
pub fn review(plan: &mut ImportPlan) {
    suggest_mode_and_group(plan);
    let is_time_guessed = plan.column(TIME).is_some_and(|time| time.basis == Basis::Content);
    let has_other_ages = [DATE_IN, FAILURES, SUSPENSIONS].iter().any(|&field| plan.has(field));
    if (is_time_guessed && has_other_ages) || is_chosen(plan, DATE_IN) {
        plan.withdraw(TIME);
    }
    if is_chosen(plan, FAILURES) || is_chosen(plan, SUSPENSIONS) {
        plan.withdraw(STATUS);
    }
    if plan.has(STATUS) || plan.has(DATE_IN) || mode_overrules_list(plan) {
        withdraw_lists(plan);
    }
    if counts_by_status(plan) {
        plan.withdraw(COUNT);
    }
    // A time beside the dates is the better measure, as long as the two agree.
    if plan.has(TIME) || plan.has(FAILURES) || plan.has(SUSPENSIONS) {
        if let Some(time) = suggested_index(plan, TIME).map(|index| &plan.columns[index])
            && !agrees_with_dates(time, plan)
        {
            plan.ask(OpenQuestion::TimeOrDates(time.name.clone()));
            return ask_about_work_orders(plan);
        }
        withdraw_dates(plan);
    }
    ask_about_rival_columns(plan);
    ask_about_lone_lists(plan);
    ask_about_day_numbers(plan);
    ask_about_work_orders(plan);
}

/// Whether the user gave this role to a column.
fn is_chosen(plan: &ImportPlan, field: Field) -> bool {
    plan.column(field).is_some_and(|column| column.basis == Basis::Chosen)
}

/// Returns the index of the column with this role, unless the user gave it that role.
fn suggested_index(plan: &ImportPlan, field: Field) -> Option<usize> {
    if is_chosen(plan, field) { None } else { plan.index(field) }
}

/// Beside a status or dates there are no lists. A lone "Failure hours" or "Running hours" is then every unit's time.
fn withdraw_lists(plan: &mut ImportPlan) {
    let lists: Vec<usize> =
        [FAILURES, SUSPENSIONS].into_iter().filter_map(|field| suggested_index(plan, field)).collect();
    let is_the_time = lists.len() == 1 && !plan.has(TIME) && !is_chosen(plan, DATE_IN);
    for index in lists {
        plan.give(index, if is_the_time { Some(TIME) } else { None });
    }
}

/// Takes the dates' roles away. The date out of service stays if only its blanks can show which units still run.
fn withdraw_dates(plan: &mut ImportPlan) {
    plan.withdraw(DATE_IN);
    let holds_statuses = plan.column(DATE_OUT).is_some_and(|column| column.recognised > 0);
    if plan.has(STATUS) || plan.has(UNTIL) || !plan.has(TIME) || holds_statuses {
        plan.withdraw(DATE_OUT);
    }
}

/// Whether a column of times agrees with the dates, read with the day first or with the month first.
/// A time in days or years must be the span between the dates. Hours or cycles of use need only rise with it.
fn agrees_with_dates(time: &TableColumn, plan: &ImportPlan) -> bool {
    const LEAST_CORRELATION: f64 = 0.7;
    let (Some(start), Some(end)) = (plan.column(DATE_IN), plan.column(DATE_OUT)) else { return true };
    let days_per_unit = days_per_calendar_unit(time.unit_in_heading());
    [true, false].into_iter().any(|day_first| {
        let day_in =
            |column: &TableColumn, row: usize| date::parse_cell(&column.sample[row], None, Some(day_first)).ok();
        // A row without a time and two dates says nothing either way.
        let age_and_span = |row: usize| Some((time.numbers[row]?, day_in(end, row)? - day_in(start, row)?));
        let pairs: Vec<(f64, f64)> = (0..time.sample.len()).filter_map(age_and_span).collect();
        if let Some(days) = days_per_unit
            && !pairs.is_empty()
        {
            return pairs.iter().all(|(age, span)| (age * days - span).abs() <= days + 0.02 * span);
        }
        let are_too_few_to_judge = pairs.len() < 3 && pairs.len() >= start.filled().min(end.filled());
        are_too_few_to_judge || correlation(&pairs) > LEAST_CORRELATION
    })
}

/// Returns the days in a unit of a day or more. Any other unit measures use, and not the calendar.
fn days_per_calendar_unit(unit: Unit) -> Option<f64> {
    let days = unit.factor_to(Unit::Days).ok()?;
    (unit != Unit::Unstated && days >= 1.0).then_some(days)
}

/// Returns Pearson's correlation, which is NaN if either side is constant.
fn correlation(pairs: &[(f64, f64)]) -> f64 {
    let mean =
        |term: &dyn Fn(f64, f64) -> f64| pairs.iter().map(|&(x, y)| term(x, y)).sum::<f64>() / pairs.len() as f64;
    let (mean_x, mean_y) = (mean(&|x, _| x), mean(&|_, y| y));
    let spread = mean(&|x, _| (x - mean_x).powi(2)) * mean(&|_, y| (y - mean_y).powi(2));
    mean(&|x, y| (x - mean_x) * (y - mean_y)) / spread.sqrt()
}

/// Asks the user to choose between two columns whose roles cannot both be used.
fn ask_about_rival_columns(plan: &mut ImportPlan) {
    for (field, rival_field) in [(TIME, DATE_IN), (STATUS, FAILURES), (STATUS, SUSPENSIONS), (DATE_IN, FAILURES)] {
        if let Some(column) = plan.column(field)
            && let Some(rival) = plan.column(rival_field)
            && let Some(role) = plan.role(field)
        {
            let columns = vec![column.name.clone(), rival.name.clone()];
            plan.ask(OpenQuestion::Rivals { role: role.as_named(), columns });
        }
    }
}

/// Asks about a lone list beside a time. It may count units, or it may mark each as failed or not.
fn ask_about_lone_lists(plan: &mut ImportPlan) {
    for (field, other_field) in [(FAILURES, SUSPENSIONS), (SUSPENSIONS, FAILURES)] {
        let is_lone = plan.has(TIME) && !plan.has(other_field) && !is_chosen(plan, field);
        if is_lone
            && let Some(list) = plan.column(field)
            && (field == SUSPENSIONS || list.values().any(|count| count == 0.0))
        {
            ask_which_role(plan, list.name.clone(), [STATUS, field]);
        }
    }
}

/// Asks about a "Start" and an "End" whose numbers may be ages, or a spreadsheet's numbers for days.
fn ask_about_day_numbers(plan: &mut ImportPlan) {
    if let Some(start) = plan.column(TIME)
        && start.basis != Basis::Chosen
        && (plan.has(UNTIL) || start.is_headed("in service"))
        && !start.has_a_unit()
        && start.values().all(|value| RECENT_DAYS.contains(&value))
    {
        ask_which_role(plan, start.name.clone(), [TIME, DATE_IN]);
    }
}

fn ask_which_role(plan: &mut ImportPlan, column: String, fields: [Field; 2]) {
    if let [Some(one), Some(other)] = fields.map(|field| plan.role(field).map(Role::as_named)) {
        plan.ask(OpenQuestion::Either { column, roles: [one, other] });
    }
}
