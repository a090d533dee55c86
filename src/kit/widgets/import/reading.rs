//! The table that is being previewed, the user's choices, and what the import would do with them.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::file::Source;
use crate::base::problem::{Problem, Problems, gone};
use crate::kit::browser::page;
use crate::kit::document::Applied;
use crate::kit::table::roles::{Choices, ImportPlan};
use crate::kit::table::sheet::{Import, ImportOptions, Sheet};

/// The list that the table goes into. `None` if it is gone.
pub type OpenSheet = Memo<Option<Arc<Sheet>>>;

/// `None` until there is a table.
pub type Outcome = Option<Result<Arc<Import>, Problem>>;

/// The user's choices, and the import that they give.
#[derive(Clone, Copy)]
pub struct Reading {
    pub options: RwSignal<ImportOptions>,
    pub outcome: Signal<Outcome>,
}

impl Reading {
    /// `None` until there is a table that can be read.
    pub fn import(self) -> Option<Arc<Import>> {
        self.outcome.get()?.ok()
    }

    /// The document as the import would leave it. `None` while anything stands in its way.
    pub fn applied(self) -> Option<Applied> {
        self.import()?.outcome.clone().ok()
    }

    pub fn problems(self) -> Problems {
        match self.outcome.get() {
            Some(Err(problem)) => vec![problem],
            Some(Ok(import)) => import.outcome.as_ref().err().cloned().unwrap_or_default(),
            None => Vec::new(),
        }
    }

    /// A part of the import, which is its default while there is none.
    pub fn part<T>(self, part: impl Fn(&Import) -> T + Send + Sync + 'static) -> Memo<T>
    where
        T: Default + PartialEq + Send + Sync + 'static,
    {
        Memo::new(move |_| self.import().map_or_else(T::default, |import| part(&import)))
    }

    /// Changes the choices. The layout stays as it is shown, so that a choice cannot change what the other menus offer.
    pub fn choose(self, change: impl FnOnce(&mut Choices, &ImportPlan)) {
        let Some(import) = untrack(|| self.import()) else { return };
        let choices = &mut self.options.write().choices;
        choices.layout = import.offered.layout.filter(|_| !import.plan.asks_for_layout());
        change(choices, &import.plan);
    }
}

/// Reads a table a part at a time, so that the page keeps responding. Meanwhile `progress` is the share that is read.
pub fn in_parts(
    sheet: OpenSheet,
    source: Signal<Source>,
    options: RwSignal<ImportOptions>,
    progress: RwSignal<Option<f64>>,
) -> Signal<Outcome> {
    let outcome = RwSignal::new(None);
    // Readings are numbered, and only the latest may report.
    let latest = StoredValue::new(0);
    Effect::new(move || {
        let (sheet, source, options) = (sheet.get(), source.get(), options.get());
        let turn = latest.get_value() + 1;
        latest.set_value(turn);
        progress.set(Some(0.0));
        // A later change, or the dialog's closing, ends this reading.
        let is_wanted = move || latest.try_get_value() == Some(turn);
        let read = async move {
            let Some(source) = source.transpose()? else { return Ok(None) };
            let sheet = sheet.ok_or_else(gone)?;
            let mut import = sheet.rows().start_in_parts(&source, &options, sheet.language).ok_or_else(gone)??;
            while let Some(share) = import.advance() {
                progress.try_set(Some(share));
                page::yield_to_browser().await;
                if !is_wanted() {
                    return Ok(None);
                }
            }
            Ok(Some(Arc::new(import.finish())))
        };
        spawn_local(async move {
            let import = read.await.transpose();
            if is_wanted() {
                outcome.set(import);
                progress.set(None);
            }
        });
    });
    outcome.into()
}
