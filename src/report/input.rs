//! A study's lists and settings, as tables.

use std::sync::Arc;

use super::difference::NamedTable;
use crate::base::label::Language;
use crate::base::list::List;
use crate::kit::job::JobCache;
use crate::kit::outline::{Input, Setting, Use};
use crate::kit::table::results::{Cell, Table};
use crate::kit::table::sheet::{Area, Field, MOST_LISTED, Sheet};
use crate::kit::table::workbook::Value;
use crate::project::Project;

/// Returns a table for each input that is meant for `purpose`, except for a list that is gone or too long.
pub fn input_tables(
    inputs: Vec<(Input, &[Use])>,
    purpose: Use,
    project: &Arc<Project>,
    t: Language,
) -> Vec<NamedTable> {
    let mut tables = Vec::new();
    for (input, _) in inputs.into_iter().filter(|(_, uses)| uses.contains(&purpose)) {
        match input {
            Input::Table(table) => tables.push(table.into()),
            Input::List(list) => {
                if let Some(sheet) = open_list(project, Arc::default(), list, t) {
                    tables.push(list_table(&sheet, purpose));
                }
            }
        }
    }
    tables
}

/// `None` for a list that is gone, or too long to list. Cells that follow links take their results from `cache`.
pub fn open_list(project: &Arc<Project>, cache: Arc<JobCache>, list: List, t: Language) -> Option<Sheet> {
    Sheet::open_with_cache(Arc::clone(project) as _, cache, list, t).filter(|sheet| sheet.len() <= MOST_LISTED)
}

fn title(sheet: &Sheet) -> String {
    let name = sheet.list.name(sheet.language);
    match sheet.rows().owner_name(sheet.language) {
        Some(owner) if !owner.is_empty() => format!("{name}: {owner}"),
        _ => name.to_owned(),
    }
}

/// A list as a table. Print leaves out translations, and other uses leave out computed columns.
fn list_table(sheet: &Sheet, purpose: Use) -> NamedTable {
    let rows = sheet.rows();
    let is_printed = purpose == Use::Print;
    let is_wanted = |field: Field| {
        let suits_purpose = if is_printed { field != Field::TRANSLATION } else { !field.is_computed() };
        suits_purpose && rows.reports_field(field, purpose)
    };
    let columns = Vec::from_iter(sheet.columns.iter().enumerate().filter(|(_, column)| is_wanted(column.field)));
    let mut table = Table::new(&title(sheet), columns.iter().map(|(_, column)| column.title.as_str()));
    let label_column = sheet.columns.iter().position(|column| column.field == Field::LABEL);
    let mut row_labels = Vec::new();
    for row in (0..sheet.len()).filter(|&row| !is_printed || rows.prints_row(row)) {
        let cell = |index: usize, field: Field| rows.reported_cell(field, usual_cell(sheet, row, index), purpose);
        table.push(None, columns.iter().map(|&(index, column)| cell(index, column.field)));
        row_labels.extend(label_column.map(|column| sheet.text(row, column)));
    }
    let column_labels = columns.iter().map(|(_, column)| column.meaning.clone()).collect();
    NamedTable { table, row_labels, column_labels, symbols_by_words: rows.symbols_by_words(sheet.language) }
}

/// A grid's cell as a table's cell. A computed number keeps its full precision.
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

pub fn settings_table(settings: Vec<Setting>, t: Language) -> Table {
    let mut table = Table::new(t.settings_title(), [t.setting_column(), t.value_column()]);
    for Setting { name, value } in settings {
        table.push(None, [name.into(), value.into()]);
    }
    table
}
