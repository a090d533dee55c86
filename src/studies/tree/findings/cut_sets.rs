//! A result's minimal cut sets, in words and tables. The order of a cut set is the number of its events.

use std::collections::BTreeSet;

use super::names::{code_with_moment, event_code, event_title, name, subject_code};
use crate::base::label::Language;
use crate::engine::fault_tree::{CutSet, Listing, Solved};
use crate::kit::table::results::{Cell, Table};
use crate::risk::quantity::Measure;
use crate::studies::tree::analysis::{CompiledTree, Results, Subject, share};

#[derive(Debug, Clone, PartialEq, Default)]
pub struct CutSetTables {
    /// How many cut sets there are of each order.
    pub by_order: Table,
    /// The likeliest cut sets. A row's key is its position in the listing.
    pub likeliest: Table,
}

/// A subject's cut sets. `None` if they were not requested, it has none, or they were too many to find.
pub fn listing(results: &Results, subject: Subject) -> Option<&Listing> {
    results.cut_sets(subject)?.as_ref().ok()
}

/// Says how many cut sets a subject has, and names its single points of failure. `None` if it is unfinished.
pub fn cut_sets_finding(results: &Results, subject: Subject, t: Language) -> Option<String> {
    let has_numbers = results.get(subject).is_some();
    let listing = match results.cut_sets(subject) {
        Some(Ok(listing)) => listing,
        Some(Err(_)) => return Some(t.cut_sets_too_many().to_owned()),
        None if has_numbers => return Some(t.no_cut_sets_of_sums().to_owned()),
        None => return None,
    };
    let compiled = &results.compiled;
    let count = listing.census.by_order.iter().fold(0.0, |sum, count| sum + count);
    let count_text = if count <= 1.0 { t.n_cut_sets(count as usize) } else { t.many_cut_sets(&t.large_count(count)) };
    let mut sentences =
        vec![t.cut_sets_are(&name(compiled, subject, t), &count_text), single_points(compiled, subject, listing, t)];
    if !has_numbers {
        sentences.push(t.cut_sets_need_no_numbers().to_owned());
    }
    if count > listing.likeliest.len() as f64 {
        let listed = t.count(listing.likeliest.len());
        sentences.push(if has_numbers { t.list_is_cut(&listed) } else { t.only_listed(&listed) });
    }
    Some(sentences.join(" "))
}

/// The sentence on the events that cause the subject alone.
fn single_points(compiled: &CompiledTree, subject: Subject, listing: &Listing, t: Language) -> String {
    if !listing.singles.is_empty() {
        return t.single_points(&t.list(listing.singles.iter().map(|&event| event_title(compiled, event, t))));
    }
    let has_empty_cut_set = listing.census.by_order.first().is_some_and(|&count| count > 0.0);
    if has_empty_cut_set {
        return t.occurs_at_rest().to_owned();
    }
    // Each cut set of a frequency has an initiating event. In a set of two, the other event is all that stops it.
    let mut sole_protections = BTreeSet::new();
    if compiled.measure(subject) == Measure::Frequency {
        for CutSet { events, .. } in listing.likeliest.iter().filter(|cut_set| cut_set.events.len() == 2) {
            sole_protections.extend(events.iter().copied().filter(|&event| !compiled.model.events[event].is_frequency));
        }
    }
    if sole_protections.is_empty() {
        t.no_single_point().to_owned()
    } else {
        t.alone_on_demand(&t.list(sole_protections.into_iter().map(|event| event_title(compiled, event, t))))
    }
}

/// The tables have no rows if the subject has no listing.
pub fn cut_sets(results: &Results, subject: Subject, t: Language) -> CutSetTables {
    CutSetTables { by_order: by_order_table(results, subject, t), likeliest: likeliest_table(results, subject, t) }
}

fn by_order_table(results: &Results, subject: Subject, t: Language) -> Table {
    let title = format!("{}: {}", subject_code(&results.compiled, subject), t.by_order());
    let mut table = Table::new(&title, [t.order_column(), t.count_column()]);
    let Some(Listing { census, .. }) = listing(results, subject) else { return table };
    for (order, &count) in census.by_order.iter().enumerate() {
        if count > 0.0 {
            let includes_higher_orders = census.is_open && order + 1 == census.by_order.len();
            let order = if includes_higher_orders { t.or_more(order) } else { order.to_string() };
            // A `usize` has 32 bits in the browser.
            let count = if count < 4e9 { Cell::Count(count as usize) } else { count.into() };
            table.push(None, [Cell::code(&order), count]);
        }
    }
    table
}

fn likeliest_table(results: &Results, subject: Subject, t: Language) -> Table {
    let compiled = &results.compiled;
    let has_numbers = results.get(subject).is_some();
    let heading = if has_numbers { t.likeliest_cut_sets() } else { t.cut_sets() };
    let value_column = match compiled.measure(subject) {
        Measure::Frequency => t.result_per_year(),
        Measure::Probability => t.probability(),
    };
    let columns =
        ["#", t.cut_set_events(), t.order_column(), value_column, t.share_of_result(), t.description_column()];
    let mut table = Table::new(&format!("{}: {heading}", code_with_moment(results, subject, t)), columns);
    let Some(listing) = listing(results, subject) else { return table };
    let result = results.get(subject).map(Solved::ranked);
    for (key, CutSet { events, value }) in (0..).zip(&listing.likeliest) {
        let codes = Vec::from_iter(events.iter().map(|&event| event_code(compiled, event, t)));
        let mut labels = Vec::from_iter(events.iter().map(|&event| compiled.event_name(event).label.get(t)));
        labels.retain(|label| !label.is_empty());
        // With negated events, a cut set's product can exceed the result. It is then no share of it.
        let share = result.and_then(|result| share(*value, result)).filter(|&share| share <= 1.0);
        let cells = [
            Cell::code(&(key + 1).to_string()),
            codes.join(" · ").into(),
            events.len().into(),
            if has_numbers { Cell::Chance(*value) } else { Cell::Blank },
            share.map(Cell::Chance).into(),
            labels.join("; ").into(),
        ];
        table.push(Some(key), cells);
    }
    table.trimmed()
}
