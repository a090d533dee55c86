//! Where an import's table comes from: pasted text, a text file, or one of a workbook's sheets.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{ClipboardEvent, File};

use crate::base::list::List;
use crate::base::problem::{Place, Problem};
use crate::kit::bench::bench;
use crate::kit::browser::{clipboard, files, worker};
use crate::kit::table::sheet::TableSource;
use crate::kit::table::workbook::{Marks, Request, SheetText, is_workbook, sheet_named_or_first};
use crate::kit::widgets::{FileButton, Select, SelectOption};

/// Longer text is read but not put in the box, which would be slow to lay it out.
const LONGEST_SHOWN: usize = 60_000;

/// `None` until there is a table.
pub type Source = Option<Result<TableSource, Problem>>;

/// What the dialog opens with.
#[derive(Clone)]
pub enum Offer {
    Nothing,
    Text(String),
    File(File),
    /// A file that has been read already.
    Read(TableFile),
}

/// A file's sheets. A text file has one, with no name.
#[derive(Clone, PartialEq, Default)]
pub struct TableFile {
    pub name: String,
    pub sheets: Vec<SheetText>,
}

impl TableFile {
    pub async fn read(file: &File) -> Result<Self, Problem> {
        let (name, bytes) = (file.name(), files::read(file).await?);
        let sheets = if is_workbook(&bytes) {
            worker::workbook(&Request::read(bytes)).await.map(|response| response.into_sheets())
        } else {
            files::decoded(bytes)
                .await
                .map(|text| vec![SheetText { name: String::new(), text, marks: Marks::default() }])
        };
        let sheets = sheets.map_err(|reason| reason.at(Place::file(Some(&name))))?;
        Ok(Self { name, sheets })
    }

    pub fn source(&self, index: usize) -> Result<TableSource, Problem> {
        TableSource::of_sheet(&self.name, &self.sheets, index)
    }
}

/// Gets a table from the user, and hands it to `take`.
#[derive(Clone, Copy)]
pub struct Picker {
    /// The project's list that the table is imported into.
    list: StoredValue<List>,
    /// Is called with each new table, or with the problem that kept it from being read.
    take: Callback<Source>,
    file: RwSignal<TableFile>,
    /// The index of the file's sheet that is in use.
    sheet: RwSignal<usize>,
    is_reading: RwSignal<bool>,
    /// The text in the box. `None` if there is none, or it is too long.
    typed: RwSignal<Option<String>>,
}

impl Picker {
    pub fn new(list: StoredValue<List>, take: Callback<Source>) -> Self {
        let (file, sheet, is_reading, typed) = Default::default();
        Self { list, take, file, sheet, is_reading, typed }
    }

    pub fn start_with(self, offer: Offer) {
        match offer {
            Offer::Nothing => {}
            Offer::Text(text) => self.take_text(&text),
            Offer::File(file) => self.take_first(vec![file]),
            Offer::Read(file) => self.take_file(file),
        }
    }

    pub fn take_first(self, files: Vec<File>) {
        let Some(file) = files.into_iter().next() else { return };
        self.is_reading.set(true);
        spawn_local(async move {
            let read = TableFile::read(&file).await;
            // The dialog may have closed meanwhile.
            if self.is_reading.is_disposed() {
                return;
            }
            self.is_reading.set(false);
            match read {
                Ok(file) => self.take_file(file),
                Err(problem) => {
                    self.file.set(TableFile::default());
                    self.take.run(Some(Err(problem)));
                }
            }
        });
    }

    fn take_text(self, text: &str) {
        self.file.set(TableFile::default());
        self.show_text(text);
        self.take.run((!text.is_empty()).then(|| TableSource::pasted(text)));
    }

    fn show_text(self, text: &str) {
        self.typed.set((text.len() <= LONGEST_SHOWN).then(|| text.to_owned()));
    }

    fn take_file(self, file: TableFile) {
        let sheet = sheet_named_or_first(&file.sheets, &self.list.read_value());
        self.file.set(file);
        self.take_sheet(sheet);
    }

    fn take_sheet(self, index: usize) {
        let source = self.file.read_untracked().source(index);
        let text = source.as_ref().map_or("", |source| &source.text);
        self.show_text(text);
        self.sheet.set(index);
        self.take.run(Some(source));
    }
}

/// The box to paste into, the button that chooses a file, and the menu of its sheets.
#[component]
pub fn PasteOrChoose(picker: Picker, source: RwSignal<Source>) -> impl IntoView {
    let (_, t) = bench();
    let paste = move |event: ClipboardEvent| {
        let text = clipboard::text(&event);
        if text.len() > LONGEST_SHOWN {
            event.prevent_default();
            picker.take_text(&text);
        }
    };
    let is_too_long = move || matches!(*source.read(), Some(Ok(_))) && picker.typed.read().is_none();
    let file_name = move || source.get()?.ok()?.file;
    let status = move || if picker.is_reading.get() { Some(t.reading_file().to_owned()) } else { file_name() };
    let sheets = Memo::new(move |_| {
        let file = picker.file.read();
        Vec::from_iter(file.sheets.iter().enumerate().map(|(index, sheet)| SelectOption::new(index, &sheet.name)))
    });
    let choose_sheet = move |index: String| {
        if let Ok(index) = index.parse() {
            picker.take_sheet(index);
        }
    };
    view! {
        <label class="field">
            <span>{t.paste_here()}</span>
            <textarea
                rows=move || if source.read().is_some() { 2 } else { 4 }
                wrap="off"
                spellcheck="false"
                placeholder=move || is_too_long().then(|| t.too_long_to_show())
                prop:value=move || picker.typed.get().unwrap_or_default()
                on:input=move |event| picker.take_text(&event_target_value(&event))
                on:paste=paste
            ></textarea>
        </label>
        <div class="row">
            <FileButton
                label=t.choose_file()
                accept=".xlsx,.csv,.tsv,.txt,text/*"
                chosen=move |files| picker.take_first(files)
            />
            <span class="hint" role="status">
                {status}
            </span>
            <Show when=move || { sheets.read().len() > 1 }>
                <Select
                    label=t.worksheet()
                    options=sheets
                    value=Signal::derive(move || picker.sheet.get().to_string())
                    changed=choose_sheet
                />
            </Show>
        </div>
    }
}
