//! What the import dialog holds, and how it gets from the table's text to what the import would do.

use std::sync::Arc;

use leptos::prelude::*;

use super::file::Source;
use super::memory;
use super::reading::{OpenSheet, Outcome, Reading, in_parts};
use crate::base::list::List;
use crate::kit::bench::{always_changed, bench};
use crate::kit::document::Document;
use crate::kit::table::roles::Choices;
use crate::kit::table::sheet::preparation::Preparation;
use crate::kit::table::sheet::{ImportOptions, Sheet};

#[derive(Clone, Copy)]
pub struct ImportState {
    pub list: StoredValue<List>,
    pub sheet: OpenSheet,
    pub source: RwSignal<Source>,
    /// Whether the choices came from an earlier import of a table with the same headings.
    pub has_recalled_choices: RwSignal<bool>,
    /// A change that the document needs before the table can go in, with its menu of alternatives.
    pub preparation: Memo<Option<Preparation>>,
    /// The key of the alternative that the user has picked from that menu.
    pub picked: RwSignal<Option<String>>,
    /// The document that the table goes into, prepared as the dialog shows.
    pub target: Signal<Arc<dyn Document>>,
    pub reading: Reading,
    /// The share that has been read of a table that is read in parts. `None` unless that is under way.
    pub progress: RwSignal<Option<f64>>,
}

impl ImportState {
    pub fn new(list: List) -> Self {
        let (bench, t) = bench();
        let list = StoredValue::new(list);
        let source = RwSignal::new(Source::None);
        let options = RwSignal::new(ImportOptions::default());
        let picked = RwSignal::new(None::<String>);
        let progress = RwSignal::new(None);

        let open = move |document| Sheet::open_with_cache(document, bench.cache(), list.get_value(), t).map(Arc::new);
        let sheet = Memo::new_with_compare(move |_| open(bench.context.get()), always_changed);
        let reads_in_parts = sheet.get_untracked().is_some_and(|sheet| sheet.reads_in_parts());
        // A table that is read in parts is never held whole.
        let table = Memo::new(move |_| {
            let sheet = sheet.get().filter(|_| !reads_in_parts)?;
            Some(source.get()?.and_then(|source| sheet.read_table(source.file.as_deref(), &source.text)).map(Arc::new))
        });
        let prepare = move |_: Option<&_>| {
            let (sheet, table) = (sheet.get()?, table.get()?.ok()?);
            sheet.rows().prepare(&table, picked.get().as_deref(), t)
        };
        let preparation = Memo::new_with_compare(prepare, always_changed);
        let target = Signal::derive(move || match preparation.get() {
            Some(preparation) => preparation.document,
            None => bench.context.get(),
        });
        let read_whole = move |_: Option<&Outcome>| {
            let (table, sheet) = (table.get()?, open(target.get())?);
            let import = |table: Arc<_>| {
                let marks = source.get().transpose()?.unwrap_or_default().marks;
                sheet.import(&table, &marks, &options.read())
            };
            Some(table.and_then(import).map(Arc::new))
        };
        let outcome = if reads_in_parts {
            in_parts(sheet, source.into(), options, progress)
        } else {
            Memo::new_with_compare(read_whole, always_changed).into()
        };
        let reading = Reading { options, outcome };
        let has_recalled_choices = RwSignal::new(false);
        Self { list, sheet, source, has_recalled_choices, preparation, picked, target, reading, progress }
    }

    /// Starts on another table, with the choices that were kept for its headings. How it merges stays as it was.
    pub fn take_source(self, source: Source) {
        let recalled = match &source {
            Some(Ok(table)) => memory::recall(&self.list.read_value(), table),
            _ => None,
        };
        self.has_recalled_choices.set(recalled.is_some());
        self.reading.options.update(|options| {
            let ImportOptions { blanks_clear, replace, .. } = *options;
            let choices = recalled.unwrap_or_default();
            *options = ImportOptions { choices, blanks_clear, replace, ..ImportOptions::default() };
        });
        self.source.set(source);
    }

    pub fn forget_choices(self) {
        self.reading.options.write().choices = Choices::default();
        self.has_recalled_choices.set(false);
    }

    /// Keeps the choices for the next table that has the same headings.
    pub fn remember_choices(self) {
        if let (Some(Ok(source)), Some(import)) = (self.source.get(), self.reading.import()) {
            memory::keep(&self.list.read_value(), &source, &import.plan, &self.reading.options.read().choices);
        }
    }
}
