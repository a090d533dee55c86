//! Gives each screen of a questionnaire an entry in the browser's history, so that Back and Forward go through them.
//! The address stays that of the link.

use serde::{Deserialize, Serialize};

use super::draft::Step;
use crate::kit::browser::page;

/// What is kept with an entry.
#[derive(Serialize, Deserialize)]
struct Entry {
    /// The key of the draft, which tells this questionnaire's entries from another's.
    draft: String,
    step: Step,
    /// The step of the entry before this one.
    came_from: Option<Step>,
}

impl Entry {
    /// `None` if the browser is at an entry that this questionnaire did not make.
    fn current(draft: &str) -> Option<Self> {
        serde_json::from_str::<Self>(&page::history_state()?).ok().filter(|entry| entry.draft == draft)
    }

    fn written(draft: &str, step: Step, came_from: Option<Step>) -> String {
        serde_json::to_string(&Self { draft: draft.to_owned(), step, came_from }).expect("an entry is plain data")
    }
}

/// The step of the entry that the browser is at.
pub fn current_step(draft: &str) -> Option<Step> {
    Entry::current(draft).map(|entry| entry.step)
}

/// Makes the current entry stand for the step on which the questionnaire opens.
pub fn open_on(draft: &str, step: Step) {
    let came_from = Entry::current(draft).and_then(|entry| entry.came_from);
    page::replace_history_state(&Entry::written(draft, step, came_from));
}

pub fn go_on_to(draft: &str, step: Step) {
    page::push_history_state(&Entry::written(draft, step, current_step(draft)));
}

/// Uses the entry before if it is of this step, so that the page's Back and the browser's can be mixed.
pub fn go_back_to(draft: &str, step: Step) {
    if Entry::current(draft).is_some_and(|entry| entry.came_from == Some(step)) {
        page::go_back();
    } else {
        open_on(draft, step);
    }
}
