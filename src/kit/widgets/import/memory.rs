//! Keeps the choices for each set of headings in this browser.

use crate::base::label::Language;
use crate::base::list::List;
use crate::kit::browser::storage::{preference, set_preference};
use crate::kit::table::roles::{Choices, ImportPlan, RememberedChoices};
use crate::kit::table::sheet::TableSource;

const PREFERENCE: &str = "table-choices";

/// Choices that cannot be read are only asked for again.
fn stored() -> RememberedChoices {
    preference(PREFERENCE).and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default()
}

/// The choices of the last import into this list from a table with the same headings.
pub fn recall(list: &List, source: &TableSource) -> Option<Choices> {
    stored().recall(list.name(Language::English), &source.head())
}

pub fn keep(list: &List, source: &TableSource, plan: &ImportPlan, choices: &Choices) {
    let mut remembered = stored();
    remembered.keep(list.name(Language::English), &source.head(), plan, choices);
    if let Ok(json) = serde_json::to_string(&remembered) {
        set_preference(PREFERENCE, &json);
    }
}
