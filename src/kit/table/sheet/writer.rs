//! Turns the text of cells into values, and keeps every refusal so that all can be reported at once.

use std::collections::{HashMap, HashSet};

use super::{Field, Rows};
use crate::base::id::Ids;
use crate::base::label::{Label, Language, fold};
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::engine::value::Score;
use crate::kit::table::problem::TableProblem;

/// More than anyone would read. A large table on the wrong scale would otherwise give millions.
pub const MOST_REFUSALS: usize = 1000;

#[derive(Debug, Clone, Copy)]
pub struct Entry<'a> {
    pub row: usize,
    /// In the grid or table that the text came from.
    pub column: usize,
    pub field: Field,
    pub text: &'a str,
}

pub struct Writer<'a> {
    pub entries: &'a [Entry<'a>],
    pub decimal: Option<char>,
    pub language: Language,
    pub ids: Ids,
    pub refused: Vec<(Entry<'a>, Reason)>,
}

/// An entry on its way into a row.
pub struct Cell<'a> {
    pub row: usize,
    pub field: Field,
    /// Empty for a lone dash too.
    pub text: &'a str,
    pub language: Language,
    pub ids: &'a mut Ids,
    pub decimal: Option<char>,
}

pub fn is_blank(text: &str) -> bool {
    matches!(text, "" | "-" | "‐" | "–" | "—" | "−")
}

impl<'a> Writer<'a> {
    /// `decimal` is the sign to assume when the entries' own numbers do not show one.
    pub fn new(rows: &dyn Rows, entries: &'a [Entry<'a>], decimal: Option<char>, language: Language, ids: Ids) -> Self {
        let numbers = entries.iter().flat_map(|entry| rows.numbers_in(entry));
        Self { entries, decimal: number::decimal_sign(numbers, decimal), language, ids, refused: Vec::new() }
    }

    /// Passes each entry to `set`, with its row. A filled entry past the end adds rows, made by `new`.
    pub fn fill<R>(
        &mut self,
        rows: &mut Vec<R>,
        mut new: impl FnMut(&mut Ids, &[R]) -> R,
        mut set: impl FnMut(&mut R, &mut Cell) -> Result<(), Reason>,
    ) {
        for &entry in self.entries.iter().filter(|entry| !entry.field.is_computed()) {
            if self.refused.len() >= MOST_REFUSALS {
                return;
            }
            let text = if is_blank(entry.text) { "" } else { entry.text };
            if entry.field == Field::CODE && text != entry.text {
                self.refused.push((entry, TableProblem::DashAsCode.into()));
            }
            while rows.len() <= entry.row && !text.is_empty() {
                rows.push(new(&mut self.ids, rows));
            }
            let Some(row) = rows.get_mut(entry.row) else { continue };
            let Self { language, decimal, .. } = *self;
            let mut cell = Cell { row: entry.row, field: entry.field, text, language, ids: &mut self.ids, decimal };
            if let Err(reason) = set(row, &mut cell) {
                self.refused.push((entry, reason));
            }
        }
    }

    /// `fill` for rows that have only a code and a label.
    pub fn fill_names<R: Clone, I: From<u32>>(
        &mut self,
        old: &[R],
        prefix: &str,
        new: fn(I, String, Label) -> R,
        names: fn(&mut R) -> (&mut String, &mut Label),
    ) -> Vec<R> {
        let mut rows = old.to_vec();
        let set = |row: &mut R, cell: &mut Cell| {
            let (code, label) = names(row);
            cell.name(code, label);
            Ok(())
        };
        self.fill(&mut rows, |ids, _| new(ids.take(), String::new(), Label::default()), set);
        number_rows(&mut rows, old.len(), prefix, |row| names(row).0);
        rows
    }
}

impl Cell<'_> {
    /// `None` for a blank; otherwise what `read` makes of the text.
    pub fn optional<T>(&self, read: impl FnOnce(&str) -> Result<T, Reason>) -> Result<Option<T>, Reason> {
        (!self.text.is_empty()).then(|| read(self.text)).transpose()
    }

    pub fn parse(&self, text: &str) -> Result<f64, Reason> {
        number::parse(text, self.decimal)
    }

    /// Whether the text is the second of two choices, written `first|second`.
    pub fn second_of(&self, names: fn(Language) -> &'static str) -> Result<bool, Reason> {
        let found =
            Language::ALL.iter().find_map(|&t| names(t).split('|').position(|name| fold(name) == fold(self.text)));
        let choices = names(self.language).split('|').map(str::to_owned).collect();
        found.map(|index| index == 1).ok_or(TableProblem::UnknownChoice { text: self.text.to_owned(), choices }.into())
    }

    pub fn score(&self) -> Result<Option<Score>, Reason> {
        self.optional(|text| Ok(Score::new(self.parse(text)?)?))
    }

    /// Takes the fields that most rows have, and passes over any other.
    pub fn name(&self, code: &mut String, label: &mut Label) {
        match self.field {
            Field::CODE => self.text.clone_into(code),
            Field::LABEL => label.edit(self.language, self.text),
            Field::TRANSLATION => label.set(self.language.other(), self.text),
            _ => {}
        }
    }
}

/// The counterpart of `Cell::name`.
pub fn name_text(field: Field, code: &str, label: &Label, language: Language) -> String {
    match field {
        Field::CODE => code,
        Field::LABEL => label.get(language),
        Field::TRANSLATION => label.only(language.other()),
        _ => "",
    }
    .to_owned()
}

/// Gives each new row that has no code the first free one from its own number on: `E1`, `E2`.
pub fn number_rows<R>(rows: &mut [R], first_new: usize, prefix: &str, code: impl Fn(&mut R) -> &mut String) {
    if first_new == rows.len() {
        return;
    }
    let taken: HashSet<String> = rows.iter_mut().map(|row| fold(code(row))).collect();
    let mut free = (first_new + 1..).map(|n| format!("{prefix}{n}")).filter(|code| !taken.contains(&fold(code)));
    for code in rows[first_new..].iter_mut().map(code).filter(|code| code.is_empty()) {
        *code = free.next().unwrap_or_default();
    }
}

/// Finds things by code or by label, in any case and with or without accents. Only whole texts match.
pub struct Lookup<T> {
    codes: HashMap<String, T>,
    /// `None` where two things share a label.
    labels: HashMap<String, Option<T>>,
}

impl<T: Copy + PartialEq> Lookup<T> {
    pub fn of<'a>(things: impl IntoIterator<Item = (T, &'a str, &'a Label)>) -> Self {
        let mut lookup = Self { codes: HashMap::new(), labels: HashMap::new() };
        for (thing, code, label) in things {
            lookup.add(thing, code, label.texts());
        }
        lookup
    }

    pub fn add<'a>(&mut self, thing: T, code: &str, labels: impl IntoIterator<Item = &'a str>) {
        self.codes.extend((!code.is_empty()).then(|| (fold(code), thing)));
        for label in labels {
            self.labels.entry(fold(label)).or_insert(Some(thing)).take_if(|other| *other != thing);
        }
    }

    /// A code wins over a label.
    pub fn find(&self, text: &str) -> Result<Option<T>, Reason> {
        let folded = fold(text);
        match (self.codes.get(&folded), self.labels.get(&folded)) {
            (Some(&thing), _) | (None, Some(&Some(thing))) => Ok(Some(thing)),
            (None, Some(None)) => Err(TableProblem::AmbiguousChoice(text.to_owned()).into()),
            (None, None) => Ok(None),
        }
    }
}
