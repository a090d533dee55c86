//! The repairs study: its orders, its tags, and what they show.

mod counting;
mod gaps;
mod input;
mod results;
mod timeline;
mod trend;
mod worst;

use std::sync::Arc;

pub use gaps::GapsButton;
use leptos::prelude::*;
use results::ResultsScreen;

use super::edit::RepairsEdit;
use super::model::Repairs;
use super::tabs;
use crate::base::id::StudyId;
use crate::base::page::Tab;
use crate::base::problem::{Problems, Reason};
use crate::studies::edit::ContentEdit;
use crate::studies::kind::Screens;
use crate::studies::ui::{Bench, bench};

pub const SCREENS: Screens = Screens { tab: tab_view, menu_item: |_| None, file_format: None };

/// What each tab of a repairs study is given.
#[derive(Clone, Copy)]
struct RepairsScreen {
    bench: Bench,
    study: StudyId,
    repairs: Memo<Arc<Repairs>>,
}

impl RepairsScreen {
    /// Changes a copy of the study and saves it as one edit, or returns why that is refused.
    fn change(self, change: impl FnOnce(&mut Repairs) -> Result<(), Reason>) -> Result<(), Problems> {
        let mut repairs = Repairs::clone(&self.repairs.get_untracked());
        change(&mut repairs)?;
        self.bench.try_apply(RepairsEdit::Set(Box::new(repairs)).on(self.study))
    }

    /// Saves a choice from a fixed set of options, and tells the user if it is refused.
    fn save_choice(self, change: impl FnOnce(&mut Repairs)) {
        let mut repairs = Repairs::clone(&self.repairs.get_untracked());
        change(&mut repairs);
        self.bench.apply(RepairsEdit::Set(Box::new(repairs)).on(self.study));
    }
}

fn tab_view(study: StudyId, tab: Tab) -> AnyView {
    let (bench, _) = bench();
    let screen = RepairsScreen {
        bench,
        study,
        // A screen can outlive its study for a moment after a delete or an undo.
        repairs: bench.memo(move |context| Repairs::of(context, study).cloned().unwrap_or_default()),
    };
    match tab {
        tabs::TREND => trend::trend_tab(ResultsScreen::new(screen, tab)),
        tabs::WORST => worst::worst_tab(ResultsScreen::new(screen, tab)),
        tabs::TIMELINE => timeline::timeline_tab(ResultsScreen::new(screen, tab)),
        tabs::TAGS => input::tags_tab(screen),
        _ => input::orders_tab(screen),
    }
}
