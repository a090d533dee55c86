//! A project's lists as rows and columns of text. Typing, pasting and importing all end in `Sheet::write`.

mod column;
mod field;
pub mod import;
#[cfg(target_arch = "wasm32")]
pub mod preparation;
mod rows;
pub mod take;
pub mod writer;

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::sync::Arc;

use writer::{Entry, Writer};

use super::notice::TableNotice;
use super::problem::TableProblem;
use super::text::{Row, Table, clean};
use super::workbook::Value;
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::list::List;
use crate::base::notice::Notice;
use crate::base::problem::{Place, Problem, Problems, Reason, unless};
use crate::base::read_number as number;
use crate::kit::document::{Applied, Document};
use crate::kit::job::JobCache;

pub use column::{Choice, Column};
pub use field::{Field, Holds};
pub use import::{Import, ImportOptions, TableSource};
pub use rows::{ImportInParts, ImportRules, Importing, Rows};

/// A longer list is not shown in a grid, a report or a workbook.
pub const MOST_LISTED: usize = 50_000;

pub struct Sheet {
    pub document: Arc<dyn Document>,
    pub list: List,
    pub language: Language,
    /// The columns of the grid.
    pub columns: Vec<Column>,
    /// The columns that only an import can fill.
    hidden: Vec<Column>,
    rows: Box<dyn Rows>,
    cache: Arc<JobCache>,
}

/// A rectangle of cells, by its corners.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Area {
    pub top: usize,
    pub left: usize,
    pub bottom: usize,
    pub right: usize,
}

impl Area {
    pub fn cell(row: usize, column: usize) -> Self {
        Self { top: row, left: column, bottom: row, right: column }
    }
}

impl Sheet {
    /// `None` if the list's study or scale is gone. A slow job that a cell's link needs runs at once.
    pub fn open(document: Arc<dyn Document>, list: impl Into<List>, language: Language) -> Option<Self> {
        Self::open_with_cache(document, Arc::default(), list, language)
    }

    /// Like `open`, for the page: the results that links name come from the cache.
    pub fn open_with_cache(
        document: Arc<dyn Document>,
        cache: Arc<JobCache>,
        list: impl Into<List>,
        language: Language,
    ) -> Option<Self> {
        let list = list.into();
        let rows = Arc::clone(&document).rows(&cache, &list)?;
        let (hidden, columns) = rows.columns(language).into_iter().partition(|column| column.hidden);
        Some(Self { document, list, language, columns, hidden, rows, cache })
    }

    pub fn rows(&self) -> &dyn Rows {
        &*self.rows
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn is_idle(&self, row: usize) -> bool {
        row < self.len() && self.rows.is_idle(row)
    }

    pub fn is_void(&self, row: usize, column: usize) -> bool {
        self.rows.is_void(row, column)
    }

    pub fn depth(&self, row: usize) -> usize {
        if row < self.len() { self.rows.depth(row) } else { 0 }
    }

    /// The order with these rows one place up or down, and how far they went. Nested rows move with their parent.
    pub fn shifted(&self, rows: Range<usize>, down: bool) -> Option<(Vec<usize>, isize)> {
        let level = rows.clone().map(|row| self.depth(row)).min()?;
        let joins_above = |row: &usize| self.depth(*row) > level;
        let start = |row: usize| (0..=row).rev().find(|row| !joins_above(row)).unwrap_or(0);
        let end = |row: usize| (row + 1..).find(|row| !joins_above(row)).unwrap_or(row);
        let moved = start(rows.start)..end(rows.last()?);
        let other = if down { moved.end..end(moved.end) } else { start(moved.start.checked_sub(1)?)..moved.start };
        let mut order = Vec::from_iter(0..self.len());
        let stretch = order.get_mut(moved.start.min(other.start)..moved.end.max(other.end))?;
        stretch.rotate_left(if down { moved.len() } else { other.len() });
        let distance = other.len().cast_signed();
        (self.depth(other.start) == level).then_some((order, if down { distance } else { -distance }))
    }

    /// Blank beyond the sheet's edges.
    pub fn text(&self, row: usize, column: usize) -> String {
        self.columns.get(column).map(|column| self.field_text(row, column.field)).unwrap_or_default()
    }

    pub fn field_text(&self, row: usize, field: Field) -> String {
        if row < self.len() { self.rows.text(row, field, self.language) } else { String::new() }
    }

    /// Where a cell of an earlier state of this list now stands. `None` if it is gone.
    pub fn cell_that_was(&self, before: &Self, row: usize, column: usize) -> Option<(usize, usize)> {
        let field = before.columns.get(column)?.field;
        let column = self.columns.iter().position(|column| column.field == field)?;
        if row >= before.len() {
            return Some((self.len(), column));
        }
        // A row is known by its code, or without one by all that was entered in it.
        let fields = before.columns.iter().map(|column| column.field).filter(|field| !field.is_computed());
        let has_code = fields.clone().any(|field| field == Field::CODE);
        let fields: Vec<Field> = fields.filter(|&field| !has_code || field == Field::CODE).collect();
        let texts: Vec<String> = fields.iter().map(|&field| before.field_text(row, field)).collect();
        let is_same =
            |row: &usize| fields.iter().zip(&texts).all(|(&field, text)| self.field_text(*row, field) == *text);
        let nearest = (0..self.len()).filter(is_same).min_by_key(|other| other.abs_diff(row))?;
        Some((nearest, column))
    }

    pub fn copy(&self, area: Area) -> Vec<Vec<Value>> {
        let value = |row: usize, column: usize| {
            let text = self.text(row, column);
            let field = self.columns.get(column).map(|column| column.field);
            let typed = || number::parse(&text, Some(self.language.decimal_sign())).ok();
            let field = field.filter(|field| field.is_number() && !text.is_empty());
            let number = field.and_then(|field| self.rows.computed(row, field).or_else(typed));
            number.map_or(Value::Text(text), Value::Number)
        };
        (area.top..=area.bottom)
            .map(|row| (area.left..=area.right).map(|column| value(row, column)).collect())
            .collect()
    }

    /// The whole sheet under its header, in a shape that imports again.
    pub fn export(&self) -> Vec<Vec<Value>> {
        let header = self.columns.iter().map(|column| Value::Text(column.title.clone())).collect();
        let area = |bottom| Area { top: 0, left: 0, bottom, right: self.columns.len() - 1 };
        [header]
            .into_iter()
            .chain(self.len().checked_sub(1).into_iter().flat_map(|last| self.copy(area(last))))
            .collect()
    }

    /// Puts the same text in every cell of the area. Rows past the end are added.
    pub fn fill(&self, area: Area, text: &str) -> Result<Applied, Problems> {
        Limit::Characters.check(text.chars().count()).map_err(|reason| reason.at(Place::Nowhere))?;
        let text = clean(text);
        let cells = (area.top..=area.bottom).flat_map(|row| (area.left..=area.right).map(move |column| (row, column)));
        // Clearing a block leaves its rows their codes.
        let spared = |column: usize| text.is_empty() && area.left < area.right && self.is_code(column);
        self.write_cells(cells.filter(|&(_, column)| !spared(column)).map(|(row, column)| (row, column, text.as_str())))
    }

    fn is_code(&self, column: usize) -> bool {
        self.columns.get(column).is_some_and(|column| column.field == Field::CODE)
    }

    /// Pastes a block at the selection's top left corner; a single cell fills the selection.
    /// Returns the area that it covered.
    pub fn paste(&self, selection: Area, block: &Table) -> Result<(Applied, Area), Problems> {
        if block.height <= 1 && block.width == 1 {
            return Ok((self.fill(selection, block.rows.first().map_or("", |row| row.cell(0)))?, selection));
        }
        let Area { top, left, .. } = selection;
        let width = block.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let room = self.columns.len() - left;
        if width > room {
            return Err(TableProblem::BlockTooWide { width, room }.at(Place::Nowhere).into());
        }
        let width = block.width.min(room);
        let mut cells = Vec::new();
        let mut row = top;
        let mut filled = block.rows.iter().peekable();
        for number in 1..=block.height {
            let source = filled.next_if(|source| source.number == number);
            // A blank row clears a row that exists, and does not add one.
            if source.is_some() || row < self.len() {
                cells.extend((0..width).map(|k| (row, left + k, source.map_or("", |source| source.cell(k)))));
                row += 1;
            }
        }
        let covered = Area { top, left, bottom: row.saturating_sub(1).max(top), right: left + width - 1 };
        let notices = self.check_block(&cells, block)?;
        let mut applied = self.write_cells(cells.into_iter())?;
        applied.notices.extend(notices);
        Ok((applied, covered))
    }

    /// A block lands by position. Where it was perhaps meant to be matched by code or heading, that is said.
    fn check_block(&self, cells: &[(usize, usize, &str)], block: &Table) -> Result<Vec<Notice>, Problem> {
        let rows: HashMap<String, usize> =
            (0..self.len()).map(|row| (fold(&self.field_text(row, Field::CODE)), row)).collect();
        let mut recoded = 0;
        for &(row, _, code) in cells.iter().filter(|&&(row, column, _)| self.is_code(column) && row < self.len()) {
            match rows.get(&fold(code)) {
                Some(&holder) if holder == row => {}
                Some(_) => return Err(TableProblem::CodeOfAnotherRow(code.to_owned()).at(self.place(row))),
                None => recoded += 1,
            }
        }
        let titles: HashSet<&String> = self.columns.iter().map(|column| &column.title).collect();
        let is_header =
            |row: &Row| row.cells.iter().collect::<HashSet<_>>().intersection(&titles).count() == row.cells.len();
        let headed = block.rows.len() > 1 && block.width > 1 && is_header(&block.rows[0]);
        let mut notices = Vec::new();
        if recoded > 0 {
            notices.push(TableNotice::Recoded(recoded).into());
        }
        if headed {
            notices.push(TableNotice::HeadingsPasted.into());
        }
        Ok(notices)
    }

    /// Keeps these rows, in this order.
    pub fn arrange(&self, order: &[usize]) -> Result<Applied, Problems> {
        self.document.apply(self.rows.arrange(order))
    }

    fn write_cells<'a>(&self, cells: impl Iterator<Item = (usize, usize, &'a str)>) -> Result<Applied, Problems> {
        let entry =
            |(row, column, text)| Some(Entry { row, column, text, field: self.columns.get::<usize>(column)?.field });
        let entries: Vec<Entry> = cells.filter_map(entry).collect();
        let locate = |row: usize, column: Option<usize>| match column {
            Some(column) => self.place(row).in_column(&self.columns[column].title),
            None => self.place(row),
        };
        self.write(&entries, Some(self.language.decimal_sign()), &locate)
    }

    /// Writes all the entries, or gives every problem with them. `locate` says where a row and column came from.
    pub fn write(
        &self,
        entries: &[Entry],
        decimal: Option<char>,
        locate: &dyn Fn(usize, Option<usize>) -> Place,
    ) -> Result<Applied, Problems> {
        let last = entries.iter().filter(|entry| !entry.text.is_empty()).map(|entry| entry.row).max().unwrap_or(0);
        self.rows.limit().check(last + 1).map_err(|reason| reason.at(locate(last, None)))?;

        let mut writer = Writer::new(self.rows(), entries, decimal, self.language, self.document.ids());
        let edit = self.rows.write(&mut writer);
        let refused = |(entry, reason): (Entry, Reason)| reason.at(locate(entry.row, Some(entry.column)));
        let mut problems: Problems = writer.refused.into_iter().map(refused).collect();
        // Of two rows with one code, the one at fault is the one that was just written.
        let written = |reason: &Reason| {
            let Reason::RepeatedCode(code) = reason else { return None };
            entries
                .iter()
                .rfind(|entry| entry.field == Field::CODE && fold(entry.text) == fold(code))
                .map(|entry| entry.row)
        };
        let relocate = |problem: Problem| match problem.place {
            Place::List { ref list, row: Some(row), .. } if self.shares_rows_with(list) => {
                let place = locate(written(&problem.reason).unwrap_or(row), None);
                problem.reason.at(place)
            }
            _ => problem,
        };
        match self.document.apply(edit) {
            Ok(applied) => unless(problems, applied),
            Err(more) => {
                problems.extend(more.into_iter().take(writer::MOST_REFUSALS).map(relocate));
                Err(problems)
            }
        }
    }

    fn shares_rows_with(&self, list: &List) -> bool {
        *list == self.list || self.rows.shares_rows_with(list)
    }

    fn place(&self, row: usize) -> Place {
        Place::row(self.list.clone(), row)
    }
}

pub fn picked<T: Clone>(rows: &[T], order: &[usize]) -> Vec<T> {
    order.iter().filter_map(|&row| rows.get(row).cloned()).collect()
}
