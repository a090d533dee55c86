//! What differs between two sets of tables. Tables are matched by title, columns by heading, and rows by the cells
//! that name them.

use std::collections::{HashMap, HashSet, VecDeque};
use std::hash::Hash;

use crate::base::label::Language;
use crate::kit::table::results::{Cell, Table};

/// The most changes that are kept. The rest are only counted.
const MOST_KEPT: usize = 5_000;

#[derive(Debug, Clone, PartialEq)]
pub struct Change {
    pub table: String,
    pub row: String,
    pub column: String,
    /// Before and after.
    pub cells: [Cell; 2],
}

#[derive(Debug, Clone, PartialEq, Default)]
pub struct Found {
    pub changes: Vec<Change>,
    /// How many changes there are, kept or not.
    pub count: usize,
}

impl Found {
    pub fn note(&mut self, [table, row, column]: [&str; 3], cells: [Cell; 2]) {
        self.count += 1;
        if self.changes.len() < MOST_KEPT {
            self.changes.push(Change {
                table: table.to_owned(),
                row: row.to_owned(),
                column: column.to_owned(),
                cells,
            });
        }
    }
}

/// Which things of two lists are the same thing. Side 0 is before, and side 1 after.
pub struct Matching([Vec<Option<usize>>; 2]);

impl Matching {
    pub fn new(lengths: [usize; 2]) -> Self {
        Self(lengths.map(|length| vec![None; length]))
    }

    /// Pairs the unmatched things that have the same key, in their order. `key` takes a side and an index.
    pub fn by<K: Hash + Eq>(mut self, key: impl Fn(usize, usize) -> Option<K>) -> Self {
        let alone = |side: usize| {
            let free = (0..self.0[side].len()).filter(|&index| self.0[side][index].is_none());
            Vec::from_iter(free.filter_map(|index| Some((key(side, index)?, index))))
        };
        let later = alone(1);
        let mut waiting = HashMap::<K, VecDeque<usize>>::new();
        for (key, before) in alone(0) {
            waiting.entry(key).or_default().push_back(before);
        }
        for (key, after) in later {
            if let Some(before) = waiting.get_mut(&key).and_then(VecDeque::pop_front) {
                (self.0[0][before], self.0[1][after]) = (Some(after), Some(before));
            }
        }
        self
    }

    /// The indices before and after: everything in its later order, and then what is gone.
    pub fn pairs(&self) -> Vec<[Option<usize>; 2]> {
        let gone = (0..self.0[0].len()).filter(|&index| self.0[0][index].is_none()).map(|index| [Some(index), None]);
        self.0[1].iter().enumerate().map(|(after, &before)| [before, Some(after)]).chain(gone).collect()
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Matter {
    /// Every cell counts, and so does the rows' order.
    Inputs,
    /// Numbers count as they are shown. Descriptions and order only follow from something else.
    Results,
    /// Only inputs that had a value and lose it.
    Overwritten,
}

pub fn between(sides: [&[Table]; 2], matter: Matter, t: Language) -> Found {
    let tables = Matching::new(sides.map(<[Table]>::len))
        .by(|side, index| Some(&sides[side][index].title))
        // A list's title may hold a name that has changed, so lists also match by their columns.
        .by(|side, index| (matter != Matter::Results).then_some(&sides[side][index].columns));
    let mut found = Found::default();
    for pair in tables.pairs() {
        let [before, after] = [0, 1].map(|side| pair[side].map(|index| &sides[side][index]));
        let Some(either) = after.or(before).filter(|_| before != after) else { continue };
        if matter == Matter::Overwritten && before.is_none_or(|table| table.rows.is_empty()) {
            continue;
        }
        let Some(tables) = before.zip(after).map(<[&Table; 2]>::from) else {
            if !either.rows.is_empty() {
                let sizes = [before, after].map(|table| table.map(|table| t.n_rows(table.rows.len())).into());
                found.note([&either.title, "", t.whole_table()], sizes);
            }
            continue;
        };
        if tables[0].title != tables[1].title {
            found.note([&either.title, "", t.title_field()], tables.map(|table| table.title.as_str().into()));
        }
        Pair::new(tables, matter, t).compare(&mut found);
    }
    found
}

/// A heading that is repeated goes with the last one that is not: `Mamdani: Risk`.
fn headings(Table { columns, .. }: &Table) -> Vec<String> {
    let mut last = "";
    let heading = |index: usize| {
        let name = &columns[index];
        if columns.iter().filter(|other| *other == name).count() == 1 {
            last = name;
        }
        if last == name || last.is_empty() { name.clone() } else { format!("{last}: {name}") }
    };
    (0..columns.len()).map(heading).collect()
}

/// Two tables with their columns matched. A column is named by its index in `columns`.
struct Pair<'a> {
    tables: [&'a Table; 2],
    headings: [Vec<String>; 2],
    columns: Vec<[Option<usize>; 2]>,
    matter: Matter,
    t: Language,
}

impl<'a> Pair<'a> {
    fn new(tables: [&'a Table; 2], matter: Matter, t: Language) -> Self {
        let headings = tables.map(headings);
        let content = |side: usize, column: usize| {
            let texts = Vec::from_iter(tables[side].rows.iter().map(|row| row.cells[column].shown(t)));
            texts.iter().any(|text| !text.is_empty()).then_some(texts)
        };
        let columns = Matching::new([0, 1].map(|side| headings[side].len()))
            .by(|side, column| Some(&headings[side][column]))
            // A heading may hold a unit or a level, and an expert may have another code.
            .by(|side, column| headings[side][column].split(' ').next().map(|word| (word, column)))
            .by(content)
            .pairs();
        Self { tables, headings, columns, matter, t }
    }

    fn cell(&self, side: usize, row: Option<usize>, column: usize) -> &Cell {
        let at = row.zip(self.columns[column][side]);
        at.map_or(&Cell::Blank, |(row, column)| &self.tables[side].rows[row].cells[column])
    }

    fn heading(&self, column: usize) -> &str {
        let on = |side: usize| self.columns[column][side].map(|index| self.headings[side][index].as_str());
        on(1).or(on(0)).unwrap_or_default()
    }

    fn texts(&self, side: usize, row: usize, columns: impl IntoIterator<Item = usize>) -> Vec<String> {
        columns.into_iter().map(|column| self.cell(side, Some(row), column).shown(self.t)).collect()
    }

    /// The columns that identify a row: the first that is not a rank, and the next too if the first has repeats.
    fn keys(&self) -> Vec<usize> {
        let rows = |side: usize| 0..self.tables[side].rows.len();
        let is_rank = |&column: &usize| {
            (0..2).any(|side| rows(side).any(|row| matches!(self.cell(side, Some(row), column), Cell::Count(_))))
        };
        let shared = (0..self.columns.len()).filter(|&column| !self.columns[column].contains(&None));
        let shared = shared.filter(|&column| self.heading(column) != self.t.description_column());
        let mut keys = Vec::from_iter(shared.skip_while(is_rank).take(2));
        let is_unique = |side: usize| {
            let firsts: HashSet<_> = rows(side).map(|row| self.texts(side, row, keys.first().copied())).collect();
            firsts.len() == rows(side).len()
        };
        if is_unique(0) && is_unique(1) {
            keys.truncate(1);
        }
        keys
    }

    fn compare(&self, found: &mut Found) {
        let t = self.t;
        let title = self.tables[1].title.as_str();
        let keys = self.keys();
        let all = 0..self.columns.len();
        let same = Matching::new(self.tables.map(|table| table.rows.len()))
            .by(|side, row| Some(self.texts(side, row, all.clone())))
            .by(|side, row| Some(self.texts(side, row, keys.iter().copied())));
        // What is left may be the same row under another name.
        let rows = keys.iter().rfold(same, |rows, &key| {
            rows.by(|side, row| {
                let rest = self.texts(side, row, all.clone().filter(|&column| column != key));
                rest.iter().any(|text| !text.is_empty()).then_some(rest)
            })
        });
        let only_overwritten = self.matter == Matter::Overwritten;
        let labels = [t.description_column(), t.name_column(), t.consequence(), t.outcome()];
        let label = all.clone().find(|column| !keys.contains(column) && labels.contains(&self.heading(*column)));
        let naming = Vec::from_iter(keys.iter().copied().chain(label));

        for [before, after] in self.columns.iter().filter_map(|&[before, after]| Some([before?, after?])) {
            let [before, after] = [&self.tables[0].columns[before], &self.tables[1].columns[after]];
            if before != after && !only_overwritten {
                found.note([title, "", t.heading_changed()], [before, after].map(|heading| heading.as_str().into()));
            }
        }
        let rows = rows.pairs();
        for &pair in rows.iter().filter(|pair| pair[0].is_some() || !only_overwritten) {
            let side: usize = if pair[1].is_some() { 1 } else { 0 };
            let row = pair[side].unwrap_or(0);
            let is_added_or_gone = pair.contains(&None);
            let name = || {
                let [code, words] = [&keys[..1.min(keys.len())], label.as_slice()]
                    .map(|columns| self.texts(side, row, columns.to_vec()).concat());
                let rest = self.texts(side, row, keys.iter().skip(1).copied());
                [vec![format!("{code} {words}").trim().to_owned()], rest].concat().join(", ")
            };
            if is_added_or_gone {
                let mut cells = [Cell::Blank, Cell::Blank];
                cells[side] = self.contents(side, row, &naming).into();
                found.note([title, &name(), t.whole_row()], cells);
                continue;
            }
            for column in all.clone().filter(|&column| self.matter != Matter::Results || Some(column) != label) {
                let cells = [0, 1].map(|side| self.cell(side, pair[side], column));
                let heading = self.heading(column);
                let differs = cells[0] != cells[1] && cells[0].shown(t) != cells[1].shown(t);
                if differs && !(only_overwritten && *cells[0] == Cell::Blank) {
                    found.note([title, &name(), heading], cells.map(Cell::clone));
                }
            }
        }
        let kept = rows.iter().filter_map(|pair| pair[1].and(pair[0]));
        if self.matter == Matter::Inputs && keys.len() == 1 && !kept.is_sorted() {
            let order = |side: usize| {
                let rows = 0..self.tables[side].rows.len();
                t.list(rows.flat_map(|row| self.texts(side, row, keys.iter().copied()))).into()
            };
            found.note([title, "", t.order_of_rows()], [0, 1].map(order));
        }
    }

    /// A row's cells other than those that name it, as in `PFD: 0.1; Owner: Operations`.
    fn contents(&self, side: usize, row: usize, naming: &[usize]) -> String {
        let cells = (0..self.columns.len()).filter(|column| !naming.contains(column));
        let cells = cells.map(|column| (self.heading(column), self.cell(side, Some(row), column).shown(self.t)));
        let filled = cells.filter(|(_, text)| !text.is_empty()).map(|(heading, text)| format!("{heading}: {text}"));
        Some(Vec::from_iter(filled).join("; ")).filter(|text| !text.is_empty()).unwrap_or(self.t.listed().to_owned())
    }
}
