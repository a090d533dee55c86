//! What differs between two sets of tables. Tables are matched by title, columns by heading, and rows by the cells
//! that name them.

use std::collections::HashSet;
use std::ops::Range;

use super::matching::{Matching, Side, Sides};
use crate::base::label::{Language, name_then_code};
use crate::kit::table::results::{Cell, Table};

/// The most differences that are listed. The rest are only counted.
const MOST_LISTED: usize = 5_000;

/// A table, with the user's own words for the rows and columns that it knows only by a code. They name what differs,
/// and are not compared.
#[derive(Debug, Clone, Default)]
pub struct NamedTable {
    pub table: Table,
    /// One for each row, or none at all.
    pub row_labels: Vec<String>,
    /// One for each column, or none at all.
    pub column_labels: Vec<String>,
    /// The symbol of each term that its cells show in words.
    pub symbols_by_words: Vec<(String, String)>,
}

impl NamedTable {
    /// `None` if the cell holds no term.
    fn symbol_in(&self, cell: &Cell) -> Option<&str> {
        let Cell::Code(text) = cell else { return None };
        self.symbols_by_words.iter().find(|(words, _)| words == text).map(|(_, symbol)| symbol.as_str())
    }
}

impl From<Table> for NamedTable {
    fn from(table: Table) -> Self {
        Self { table, ..Self::default() }
    }
}

/// One thing that differs, and where it stands.
#[derive(Debug, Clone, PartialEq)]
pub struct Difference {
    pub table: String,
    /// The name of the row. It is empty for a difference of the whole table.
    pub row: String,
    /// A column's heading, or words such as "The whole row".
    pub what: String,
    pub cells: Sides<Cell>,
}

impl Difference {
    /// The cells that show it in a table: where, which row, what, before and after.
    pub fn into_cells(self) -> [Cell; 5] {
        let Sides { before, after } = self.cells.map(dash_if_blank);
        [self.table.into(), self.row.into(), self.what.into(), before, after]
    }
}

pub fn dash_if_blank(cell: Cell) -> Cell {
    if cell == Cell::Blank { Cell::code("—") } else { cell }
}

#[derive(Debug, Clone, PartialEq, Default)]
pub struct Differences {
    pub listed: Vec<Difference>,
    /// How many differences there are, listed or not.
    pub count: usize,
}

impl Differences {
    fn add(&mut self, table: &str, row: &str, what: &str, cells: Sides<Cell>) {
        self.count += 1;
        if self.listed.len() < MOST_LISTED {
            self.listed.push(Difference { table: table.to_owned(), row: row.to_owned(), what: what.to_owned(), cells });
        }
    }
}

/// Which differences count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// Every cell counts, and so does the rows' order.
    Inputs,
    /// Descriptions and the rows' order do not count, since they only follow from the inputs.
    Results,
    /// Only inputs that had a value and lose it count.
    Overwritten,
}

/// Returns the differences between two versions of a set of tables. Cells are compared as they are shown.
pub fn between(tables: &Sides<Vec<NamedTable>>, scope: Scope, t: Language) -> Differences {
    let matching = Matching::new(tables.as_ref().map(Vec::len))
        .by(|side, index| Some(&tables[side][index].table.title))
        // A list's title may hold a name that has changed, so lists also match by their columns.
        .by(|side, index| (scope != Scope::Results).then_some(&tables[side][index].table.columns));
    let mut found = Differences::default();
    for indices in matching.pairs() {
        let named = Sides::from_fn(|side| indices[side].map(|index| &tables[side][index]));
        let versions = named.map(|named| named.map(|named| &named.table));
        let was_empty = versions.before.is_none_or(|table| table.rows.is_empty());
        if versions.before == versions.after || (scope == Scope::Overwritten && was_empty) {
            continue;
        }
        match (named.before, named.after) {
            (Some(before), Some(after)) => MatchedTables::new(Sides { before, after }, scope, t).compare(&mut found),
            (Some(only), None) | (None, Some(only)) if !only.table.rows.is_empty() => {
                let sizes = versions.map(|table| table.map(|table| t.n_rows(table.rows.len())).into());
                found.add(&only.table.title, "", t.whole_table(), sizes);
            }
            _ => {}
        }
    }
    found
}

/// Returns the table's headings. One that is repeated goes with the last one that is not: `Mamdani: Risk`.
fn distinct_headings(table: &Table) -> Vec<String> {
    let mut headings = Vec::new();
    let mut last_unique = "";
    for name in &table.columns {
        if table.columns.iter().filter(|other| *other == name).count() == 1 {
            last_unique = name;
        }
        let stands_alone = last_unique == name || last_unique.is_empty();
        headings.push(if stands_alone { name.clone() } else { format!("{last_unique}: {name}") });
    }
    headings
}

/// The columns by which a row is known.
struct RowNaming {
    /// The columns that identify it: at most two.
    keys: Vec<usize>,
    /// The column that describes it in words.
    label: Option<usize>,
}

/// Two versions of a table, with their columns matched. In its methods, a `column` is an index of `columns`.
struct MatchedTables<'a> {
    named: Sides<&'a NamedTable>,
    tables: Sides<&'a Table>,
    headings: Sides<Vec<String>>,
    /// Each column's index in each version.
    columns: Vec<Sides<Option<usize>>>,
    scope: Scope,
    t: Language,
}

impl<'a> MatchedTables<'a> {
    fn new(named: Sides<&'a NamedTable>, scope: Scope, t: Language) -> Self {
        let tables = named.map(|named| &named.table);
        let headings = tables.map(distinct_headings);
        let content = |side: Side, index: usize| {
            let texts = Vec::from_iter(tables[side].rows.iter().map(|row| row.cells[index].shown(t)));
            unless_all_blank(texts)
        };
        let columns = Matching::new(headings.as_ref().map(Vec::len))
            .by(|side, index| Some(&headings[side][index]))
            // A heading may hold a unit or a level after its first word.
            .by(|side, index| headings[side][index].split(' ').next().map(|first_word| (first_word, index)))
            // An expert may have another code.
            .by(content)
            .pairs();
        Self { named, tables, headings, columns, scope, t }
    }

    fn all_columns(&self) -> Range<usize> {
        0..self.columns.len()
    }

    fn rows(&self, side: Side) -> Range<usize> {
        0..self.tables[side].rows.len()
    }

    /// The cell is blank if this version lacks the column.
    fn cell(&self, side: Side, row: usize, column: usize) -> &Cell {
        match self.columns[column][side] {
            Some(index) => &self.tables[side].rows[row].cells[index],
            None => &Cell::Blank,
        }
    }

    fn texts(&self, side: Side, row: usize, columns: impl IntoIterator<Item = usize>) -> Vec<String> {
        columns.into_iter().map(|column| self.cell(side, row, column).shown(self.t)).collect()
    }

    /// The column's later heading, or its earlier one if the column is gone.
    fn heading(&self, column: usize) -> &str {
        match self.columns[column] {
            Sides { after: Some(index), .. } => &self.headings.after[index],
            Sides { before: Some(index), .. } => &self.headings.before[index],
            Sides { before: None, after: None } => "",
        }
    }

    /// The column's heading, after the name that it stands for if it is a code.
    fn column_name(&self, column: usize) -> String {
        let label = |side: Side| self.named[side].column_labels.get(self.columns[column][side]?);
        name_then_code(label(Side::After).or(label(Side::Before)).map_or("", String::as_str), self.heading(column))
    }

    fn title(&self) -> &str {
        &self.tables.after.title
    }

    /// The columns that identify a row: the first that is not a rank, and the next too if the first has repeats.
    fn key_columns(&self) -> Vec<usize> {
        let can_be_key = |&column: &usize| {
            let Sides { before, after } = self.columns[column];
            before.is_some() && after.is_some() && self.heading(column) != self.t.description_column()
        };
        let is_rank = |&column: &usize| {
            let has_counts = |side| self.rows(side).any(|row| matches!(self.cell(side, row, column), Cell::Count(_)));
            has_counts(Side::Before) || has_counts(Side::After)
        };
        let mut keys = Vec::from_iter(self.all_columns().filter(can_be_key).skip_while(is_rank).take(2));
        let is_first_unique = |side: Side| {
            let firsts: HashSet<_> = self.rows(side).map(|row| self.texts(side, row, keys.first().copied())).collect();
            firsts.len() == self.rows(side).len()
        };
        if is_first_unique(Side::Before) && is_first_unique(Side::After) {
            keys.truncate(1);
        }
        keys
    }

    fn row_naming(&self) -> RowNaming {
        let t = self.t;
        let keys = self.key_columns();
        let label_headings = [t.description_column(), t.name_column(), t.consequence(), t.outcome()];
        let is_label = |column: &usize| !keys.contains(column) && label_headings.contains(&self.heading(*column));
        let label = self.all_columns().find(is_label);
        RowNaming { keys, label }
    }

    /// Pairs the rows that are alike, then those with the same keys, and then those that differ only in one key.
    fn match_rows(&self, keys: &[usize]) -> Vec<Sides<Option<usize>>> {
        let mut matching = Matching::new(self.tables.map(|table| table.rows.len()))
            .by(|side, row| Some(self.texts(side, row, self.all_columns())))
            .by(|side, row| Some(self.texts(side, row, keys.iter().copied())));
        for &key in keys.iter().rev() {
            let other_columns = || self.all_columns().filter(|&column| column != key);
            matching = matching.by(|side, row| unless_all_blank(self.texts(side, row, other_columns())));
        }
        matching.pairs()
    }

    fn compare(&self, found: &mut Differences) {
        let is_overwriting = self.scope == Scope::Overwritten;
        if self.tables.before.title != self.tables.after.title {
            found.add(self.title(), "", self.t.title_field(), self.tables.map(|table| table.title.as_str().into()));
        }
        if !is_overwriting {
            self.compare_headings(found);
        }
        let naming = self.row_naming();
        let rows = self.match_rows(&naming.keys);
        for row in &rows {
            match (row.before, row.after) {
                (Some(before), Some(after)) => self.compare_cells(Sides { before, after }, &naming, found),
                (Some(gone), None) => self.add_whole_row(Side::Before, gone, &naming, found),
                (None, Some(added)) if !is_overwriting => self.add_whole_row(Side::After, added, &naming, found),
                (None, _) => {}
            }
        }
        if self.scope == Scope::Inputs
            && let [key] = naming.keys[..]
        {
            self.compare_order(&rows, key, found);
        }
    }

    fn compare_headings(&self, found: &mut Differences) {
        for column in &self.columns {
            let (Some(before), Some(after)) = (column.before, column.after) else { continue };
            let headings =
                Sides { before: &self.tables.before.columns[before], after: &self.tables.after.columns[after] };
            if headings.before != headings.after {
                found.add(self.title(), "", self.t.heading_changed(), headings.map(|heading| heading.as_str().into()));
            }
        }
    }

    /// Compares a row that both versions have.
    fn compare_cells(&self, row: Sides<usize>, naming: &RowNaming, found: &mut Differences) {
        for column in self.all_columns() {
            let cells = Sides::from_fn(|side| self.cell(side, row[side], column));
            let is_in_scope = match self.scope {
                Scope::Inputs => true,
                Scope::Results => Some(column) != naming.label,
                Scope::Overwritten => *cells.before != Cell::Blank,
            };
            if is_in_scope && self.differ(cells) {
                let name = self.row_name(Side::After, row.after, naming);
                found.add(self.title(), &name, &self.column_name(column), cells.map(Cell::clone));
            }
        }
    }

    /// An answer whose term was only reworded is the same answer. The table of terms lists the rewording, once.
    fn differ(&self, cells: Sides<&Cell>) -> bool {
        if cells.before == cells.after || cells.before.shown(self.t) == cells.after.shown(self.t) {
            return false;
        }
        let symbols = Sides::from_fn(|side| self.named[side].symbol_in(cells[side]));
        symbols.before.is_none() || symbols.before != symbols.after
    }

    /// Adds a row that only the version on `side` has.
    fn add_whole_row(&self, side: Side, row: usize, naming: &RowNaming, found: &mut Differences) {
        let contents = Cell::from(self.row_contents(side, row, naming));
        let cells = match side {
            Side::Before => Sides { before: contents, after: Cell::Blank },
            Side::After => Sides { before: Cell::Blank, after: contents },
        };
        found.add(self.title(), &self.row_name(side, row, naming), self.t.whole_row(), cells);
    }

    /// Adds a difference if the rows that both versions have stand in another order. `rows` are from `match_rows`.
    fn compare_order(&self, rows: &[Sides<Option<usize>>], key: usize, found: &mut Differences) {
        let earlier_places = rows.iter().filter(|row| row.after.is_some()).filter_map(|row| row.before);
        if !earlier_places.is_sorted() {
            let order = |side| self.t.list(self.rows(side).map(|row| self.cell(side, row, key).shown(self.t))).into();
            found.add(self.title(), "", self.t.order_of_rows(), Sides::from_fn(order));
        }
    }

    /// A row's label and its first key, and then its second key: `Corrosion (T1), B2`.
    fn row_name(&self, side: Side, row: usize, naming: &RowNaming) -> String {
        let text = |column: usize| self.cell(side, row, column).shown(self.t);
        let code = naming.keys.first().copied().map_or_else(String::new, text);
        let label = naming.label.map(text).or_else(|| self.named[side].row_labels.get(row).cloned());
        let name = name_then_code(label.as_deref().unwrap_or(""), &code);
        match naming.keys.get(1) {
            Some(&second_key) => format!("{name}, {}", text(second_key)),
            None => name,
        }
    }

    /// A row's cells other than those that name it, as in `PFD: 0.1; Owner: Operations`.
    fn row_contents(&self, side: Side, row: usize, naming: &RowNaming) -> String {
        let mut contents = Vec::new();
        for column in self.all_columns() {
            let names_row = naming.keys.contains(&column) || naming.label == Some(column);
            let text = self.cell(side, row, column).shown(self.t);
            if !names_row && !text.is_empty() {
                contents.push(format!("{}: {text}", self.heading(column)));
            }
        }
        if contents.is_empty() { self.t.listed().to_owned() } else { contents.join("; ") }
    }
}

/// Blank cells alone do not show that two rows, or two columns, are the same one.
fn unless_all_blank(texts: Vec<String>) -> Option<Vec<String>> {
    if texts.iter().all(String::is_empty) { None } else { Some(texts) }
}
