//! A study's lists and settings, as tables.

use std::sync::Arc;

use crate::base::label::Language;
use crate::base::list::List;
use crate::kit::job::JobCache;
use crate::kit::outline::{Input, Setting, Use};
use crate::kit::table::results::{Cell, Table};
use crate::kit::table::sheet::{Area, Field, MOST_LISTED, Sheet};
use crate::kit::table::workbook::Value;
use crate::project::Project;

impl Input {
    /// `None` for a list that is gone, or too long to list.
    pub fn table(self, project: &Arc<Project>, purpose: Use, t: Language) -> Option<Table> {
        match self {
            Self::Table(table) => Some(table),
            Self::List(list) => open(project, Arc::default(), list, t).map(|sheet| listed(&sheet, purpose)),
        }
    }
}

/// A list whose cells follow links takes their results from `cache`.
pub fn open(project: &Arc<Project>, cache: Arc<JobCache>, list: List, t: Language) -> Option<Sheet> {
    Sheet::open_with_cache(Arc::clone(project) as _, cache, list, t).filter(|sheet| sheet.len() <= MOST_LISTED)
}

fn title(sheet: &Sheet) -> String {
    let name = sheet.list.name(sheet.language);
    let owner = sheet.rows().owner_name(sheet.language).filter(|owner| !owner.is_empty());
    owner.map_or_else(|| name.to_owned(), |owner| format!("{name}: {owner}"))
}

/// A list as a table. Print leaves out translations, and other uses leave out computed columns.
fn listed(sheet: &Sheet, purpose: Use) -> Table {
    let rows = sheet.rows();
    let is_printed = purpose == Use::Print;
    let is_wanted = |field: Field| {
        let suits_purpose = if is_printed { field != Field::TRANSLATION } else { !field.is_computed() };
        suits_purpose && rows.reports_field(field, purpose)
    };
    let columns = Vec::from_iter(sheet.columns.iter().enumerate().filter(|(_, column)| is_wanted(column.field)));
    let mut table = Table::new(&title(sheet), columns.iter().map(|(_, column)| column.title.as_str()));
    for row in (0..sheet.len()).filter(|&row| !is_printed || rows.prints_row(row)) {
        let cell = |index: usize, field: Field| rows.reported_cell(field, usual_cell(sheet, row, index), purpose);
        table.push(None, columns.iter().map(|&(index, column)| cell(index, column.field)));
    }
    table
}

fn usual_cell(sheet: &Sheet, row: usize, column: usize) -> Cell {
    let field = sheet.columns[column].field;
    let text = sheet.text(row, column);
    if field.is_computed() {
        match sheet.copy(Area::cell(row, column)).concat().pop() {
            Some(Value::Number(number)) => number.into(),
            _ => text.into(),
        }
    } else if field.is_number() {
        Cell::typed(text, sheet.language)
    } else if field == Field::CODE || field.holds_symbols() {
        Cell::code(&text)
    } else {
        text.into()
    }
}

pub fn settings(settings: Vec<Setting>, t: Language) -> Table {
    let mut table = Table::new(t.settings_title(), [t.setting_column(), t.value_column()]);
    for Setting { name, value } in settings {
        table.push(None, [name.into(), value.into()]);
    }
    table
}
