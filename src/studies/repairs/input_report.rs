//! A repairs study's inputs, in the report, the workbook and Compare.

use super::lists::RepairsList;
use super::model::{Clock, Duplicates, Repairs};
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::engine::value::Positive;
use crate::kit::outline::{EVERYWHERE, Outline};
use crate::studies::life::report::add_unit;

/// Adds the window, the fleet, which orders count, and the two lists.
pub fn add_inputs(outline: &mut Outline, repairs: &Repairs, study: StudyId, t: Language) {
    match repairs.clock {
        Clock::Dates => {
            for (name, day) in [(t.history_from(), repairs.from), (t.history_to(), repairs.to)] {
                outline.add_setting(name, day.map_or_else(String::new, String::from));
            }
        }
        Clock::Ages => {
            add_unit(outline, repairs.unit, t);
            outline.add_number(t.history_end_age(), repairs.end_age.map(Positive::get), t);
        }
    }
    outline.add_number(t.history_fleet_size(), repairs.fleet_size.map(f64::from), t);
    outline.add_setting(t.history_currency(), &repairs.currency);
    outline.add_setting(t.history_starts_new(), if repairs.starts_new { t.history_yes() } else { "" });
    for (name, counts) in [(t.history_counted(), true), (t.history_left_out(), false)] {
        let filters = repairs.filters.iter().filter(|filter| filter.counts == counts);
        outline.add_setting(name, t.list(filters.map(|filter| t.history_class(&filter.text))));
    }
    let duplicates = match repairs.duplicates {
        Duplicates::Unsettled => "",
        Duplicates::Once => t.history_count_once(),
        Duplicates::Each => t.history_count_each(),
    };
    outline.add_setting(t.history_duplicates(), duplicates);
    outline.add_lists(EVERYWHERE, [RepairsList::Orders(study), RepairsList::Tags(study)]);
}
