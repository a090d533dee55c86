//! What follows from a life table's roles together: which give way, and which only the user can choose between.

use super::roles::{ORDER_WORDS, REPAIR_WORDS, counts_by_status};
use super::row::day;
use super::{COUNT, DATE_IN, DATE_OUT, FAILURES, STATUS, SUSPENSIONS, TIME, UNTIL};
use crate::base::unit::Unit;
use crate::kit::table::roles::open::Open;
use crate::kit::table::roles::{Basis, Plan, Role, TableColumn};
use crate::kit::table::sheet::Field;

/// A spreadsheet's numbers for the days from 2000 to 2036.
const RECENT_DAYS: std::ops::Range<f64> = 36_526.0..50_000.0;

/// Some roles exclude others. What the user chose stands, and what was only suggested gives way.
pub fn review(plan: &mut Plan) {
    let suggested =
        |plan: &Plan, field: Field| plan.index(field).filter(|&index| plan.columns[index].basis != Basis::Chosen);
    let is_guessed = |plan: &Plan| plan.column(TIME).is_some_and(|time| time.basis == Basis::Content);
    let is_chosen = |plan: &Plan, field: Field| plan.has(field) && suggested(plan, field).is_none();

    let has_other_ages = [DATE_IN, FAILURES, SUSPENSIONS].iter().any(|&field| plan.has(field));
    if (is_guessed(plan) && has_other_ages) || is_chosen(plan, DATE_IN) {
        plan.withdraw(TIME);
    }
    if is_chosen(plan, FAILURES) || is_chosen(plan, SUSPENSIONS) {
        plan.withdraw(STATUS);
    }
    // Beside a status or dates, "Failure hours" or "Running hours" is the time of every unit.
    if plan.has(STATUS) || plan.has(DATE_IN) {
        let lists: Vec<usize> =
            [FAILURES, SUSPENSIONS].into_iter().filter_map(|field| suggested(plan, field)).collect();
        let becomes_time = lists.len() == 1 && !plan.has(TIME) && !is_chosen(plan, DATE_IN);
        for index in lists {
            plan.give(index, becomes_time.then_some(TIME));
        }
    }
    if counts_by_status(plan) {
        plan.withdraw(COUNT);
    }
    // A time beside the dates is the better measure. A blank date out of service still shows who runs.
    if plan.has(TIME) || plan.has(FAILURES) || plan.has(SUSPENSIONS) {
        if let Some(time) = suggested(plan, TIME).map(|index| &plan.columns[index])
            && !goes_with_dates(time, plan)
        {
            return plan.ask(Open::TimeOrDates(time.name.clone()));
        }
        plan.withdraw(DATE_IN);
        let has_words = plan.column(DATE_OUT).is_some_and(|column| column.recognised > 0);
        if plan.has(STATUS) || plan.has(UNTIL) || !plan.has(TIME) || has_words {
            plan.withdraw(DATE_OUT);
        }
    }
    ask_about_clashes(plan);
    ask_about_work_orders(plan);
}

/// Days or years must be the span between the dates. Hours or cycles of use need only rise with it.
fn goes_with_dates(time: &TableColumn, plan: &Plan) -> bool {
    const LEAST_CORRELATION: f64 = 0.7;
    let (Some(start), Some(end)) = (plan.column(DATE_IN), plan.column(DATE_OUT)) else { return true };
    let unit = time.unit_in_heading();
    let days_in_unit = unit.to(Unit::Days).ok().filter(|&days| unit != Unit::Unstated && days >= 1.0);
    [true, false].into_iter().any(|day_first| {
        let day_in = |column: &TableColumn, row: usize| day(&column.sample[row], None, Some(day_first)).ok();
        let pair = |row: usize| Some((time.numbers[row]?, day_in(end, row)? - day_in(start, row)?));
        let pairs: Vec<(f64, f64)> = (0..time.sample.len()).filter_map(pair).collect();
        let is_too_few = pairs.len() < 3 && pairs.len() >= start.filled().min(end.filled());
        match days_in_unit {
            Some(days) if !pairs.is_empty() => {
                pairs.iter().all(|(age, span)| (age * days - span).abs() <= days + 0.02 * span)
            }
            _ => is_too_few || correlation(&pairs) > LEAST_CORRELATION,
        }
    })
}

/// Pearson's, and NaN where either side is constant.
fn correlation(pairs: &[(f64, f64)]) -> f64 {
    let mean =
        |term: &dyn Fn(f64, f64) -> f64| pairs.iter().map(|&(x, y)| term(x, y)).sum::<f64>() / pairs.len() as f64;
    let (mean_x, mean_y) = (mean(&|x, _| x), mean(&|_, y| y));
    let spread = mean(&|x, _| (x - mean_x).powi(2)) * mean(&|_, y| (y - mean_y).powi(2));
    mean(&|x, y| (x - mean_x) * (y - mean_y)) / spread.sqrt()
}

fn ask_about_clashes(plan: &mut Plan) {
    let named = |field: Field| plan.role(field).map(Role::as_named);
    let mut questions = Vec::new();
    for (first, second) in [(TIME, DATE_IN), (STATUS, FAILURES), (STATUS, SUSPENSIONS), (DATE_IN, FAILURES)] {
        if let (Some(one), Some(other), Some(role)) = (plan.column(first), plan.column(second), named(first)) {
            questions.push(Open::Rivals { role, columns: vec![one.name.clone(), other.name.clone()] });
        }
    }
    // Beside a time, a lone column with zeros may count units, or may mark each as failed or not.
    for (field, other) in [(FAILURES, SUSPENSIONS), (SUSPENSIONS, FAILURES)] {
        let lone = plan.column(field).filter(|list| plan.has(TIME) && !plan.has(other) && list.basis != Basis::Chosen);
        if let (Some(list), Some(status), Some(counts)) = (lone, named(STATUS), named(field))
            && (field == SUSPENSIONS || list.values().any(|count| count == 0.0))
        {
            questions.push(Open::Either { column: list.name.clone(), roles: [status, counts] });
        }
    }
    // "Start" and "End" over such numbers may be ages, or a spreadsheet's days.
    if let (Some(start), Some(time), Some(date)) = (plan.column(TIME), named(TIME), named(DATE_IN))
        && start.basis != Basis::Chosen
        && (plan.has(UNTIL) || start.is_headed("in service"))
        && !start.has_a_unit()
        && start.values().all(|value| RECENT_DAYS.contains(&value))
    {
        questions.push(Open::Either { column: start.name.clone(), roles: [time, date] });
    }
    for question in questions {
        plan.ask(question);
    }
}

/// A maintenance export has times too, and fitting them gives the life of a repair.
fn ask_about_work_orders(plan: &mut Plan) {
    let sign = plan.columns.iter().find(|column| column.has_word(REPAIR_WORDS) || column.has_word(ORDER_WORDS));
    let ages = plan.column(TIME).or(plan.column(DATE_IN)).or(plan.column(FAILURES));
    let is_in_doubt = match ages {
        None => true,
        Some(ages) if ages.basis == Basis::Chosen => false,
        Some(ages) if ages.field == Some(DATE_IN) => !ages.has_stem("install|instal|service|servico|commission"),
        Some(ages) => ages.basis == Basis::Content || ages.is_headed_without_unit("duration|duracao"),
    };
    if let Some(sign) = sign.filter(|_| is_in_doubt) {
        plan.ask(Open::WorkOrders {
            sign: sign.name.clone(),
            columns: Vec::from_iter(ages.map(|ages| ages.name.clone())),
        });
    }
}
