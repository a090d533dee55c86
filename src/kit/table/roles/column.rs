//! A column of an imported table: its heading, a sample of its cells, and the role that it has.

use std::collections::HashSet;

use super::Content;
use super::units::{ColumnUnit, split_unit, without_unit};
use crate::base::label::fold;
use crate::base::unit::Unit;
use crate::base::{date, read_number as number};
use crate::kit::table::sheet::Field;
use crate::kit::table::sheet::writer::is_blank;

/// Dates are slow to read, and this many show whether a column holds them.
const DATES_TRIED: usize = 12;

/// Why a column has its role, or has none.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Basis {
    /// It has no role, and the user has said nothing about it.
    #[default]
    Nothing,
    /// Its heading names the role.
    Heading,
    /// Its cells suit the role.
    Content,
    /// The user gave it the role, or left it out.
    Chosen,
}

/// A column of an imported table. The tests of its content look at a sample of its cells.
#[derive(Debug, Clone, Default)]
pub struct TableColumn {
    /// Its heading, or its number where it has none. No other column has the same.
    pub name: String,
    /// The cells of its heading, joined. It is empty in a column with no heading.
    pub title: String,
    /// In a form's grid, the question that the column shares with others. It is empty outside a grid.
    pub question: String,
    /// In a form's grid, the row of the grid that the column answers. Otherwise, the last cell of its heading.
    pub item: String,
    /// The folded title, followed by each of its cells where the header has several rows.
    pub(super) headings: Vec<String>,
    /// The folded title without its unit.
    pub(super) title_without_unit: String,
    /// Cells of the same rows in every column. One with no value is empty.
    pub sample: Vec<String>,
    /// The sample's numbers, without their units.
    pub numbers: Vec<Option<f64>>,
    /// How many cells of the sample are words that this kind of table knows, such as a scale's terms.
    pub recognised: usize,
    /// Whether most of its first cells are dates.
    pub has_dates: bool,
    /// Whether it plainly holds no data, but a note, an id or an address.
    pub is_metadata: bool,
    /// Its role, as an index into the plan's roles.
    pub role: Option<usize>,
    /// The field of the list that it fills. `None` if it is not read.
    pub field: Option<Field>,
    pub basis: Basis,
    pub unit: ColumnUnit,
}

/// Folds a heading for comparing, so that `Label_EN`, `label en` and `Label (en):` are the same.
pub fn fold_heading(title: &str) -> String {
    fold(&title.replace(['_', '(', ')', ':', '*'], " "))
}

/// Whether a folded text is one of `words`, which have `|` between them.
pub fn is_among(words: &str, folded: &str) -> bool {
    words.split('|').any(|word| word == folded)
}

/// Whether a cell is a blank, a dash, or what a program writes for a missing value.
pub fn is_no_value(cell: &str) -> bool {
    if cell.starts_with(|letter: char| letter.is_ascii_digit()) {
        return false;
    }
    is_blank(cell)
        || ["na", "n/a", "n.a.", "#n/a", "nan", "null", "*", "."].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Reads a yes or a no in either language. `None` for any other text.
pub fn yes_or_no(cell: &str) -> Option<bool> {
    let folded = fold(cell);
    if is_among("yes|y|sim|s|true", &folded) {
        Some(true)
    } else if is_among("no|n|nao|false", &folded) {
        Some(false)
    } else {
        None
    }
}

impl TableColumn {
    /// Makes a column with no sample yet. `parts` are the cells of its heading, from the top.
    pub(super) fn headed(parts: &[&str]) -> Self {
        let title = parts.join(" ");
        let mut headings = vec![fold_heading(&title)];
        if parts.len() > 1 {
            headings.extend(parts.iter().map(|part| fold_heading(part)));
        }
        headings.retain(|heading| !heading.is_empty());
        let item = parts.last().map_or_else(String::new, |&part| part.to_owned());
        Self { name: title.clone(), title_without_unit: without_unit(&title), title, item, headings, ..Self::default() }
    }

    /// Keeps these cells as the sample, and notes what they hold. `recognises` tells the words that this kind of table
    /// knows.
    pub(super) fn take_sample<'a>(&mut self, cells: impl Iterator<Item = &'a str>, recognises: &dyn Fn(&str) -> bool) {
        for cell in cells {
            let is_recognised = !is_blank(cell) && recognises(cell);
            let cell = if is_recognised || !is_no_value(cell) { cell } else { "" };
            if is_recognised {
                self.recognised += 1;
            }
            self.numbers.push(lenient_number(cell));
            self.sample.push(cell.to_owned());
        }
        let tried: Vec<&str> = self.cells().take(DATES_TRIED).collect();
        let dates = tried.iter().filter(|cell| is_date(cell)).count();
        self.has_dates = 2 * dates > tried.len();
        self.is_metadata = self.is_a_note();
    }

    /// Whether the column was made from the user's columns when a table was reshaped. It then has no sample.
    pub fn is_generated(&self) -> bool {
        self.sample.is_empty()
    }

    /// Whether it can still be given a role: it has none, and the user has not left it out.
    pub fn is_free(&self) -> bool {
        self.field.is_none() && self.basis != Basis::Chosen
    }

    /// Whether the user means this column by `name`.
    pub(super) fn is_called(&self, name: &str) -> bool {
        let folded = fold_heading(name);
        fold_heading(&self.name) == folded || (self.name == self.title && self.headings.contains(&folded))
    }

    /// Whether its heading is one of `headings`.
    pub fn is_headed(&self, headings: &str) -> bool {
        self.headings.iter().any(|heading| is_among(headings, heading))
    }

    /// Whether its heading, with any unit left off, is one of `headings`.
    pub fn is_headed_without_unit(&self, headings: &str) -> bool {
        !self.title.is_empty() && is_among(headings, &self.title_without_unit)
    }

    /// The unit of age that its heading names.
    pub fn unit_in_heading(&self) -> Unit {
        ColumnUnit::of_heading(self, Content::Age).map_or(Unit::Unstated, ColumnUnit::unit)
    }

    /// The unit of time or of use that its numbers are in, as the user chose it or the heading names it.
    pub fn stated_unit(&self) -> Unit {
        self.unit.unit()
    }

    pub fn has_a_unit(&self) -> bool {
        self.unit_in_heading() != Unit::Unstated
    }

    /// Whether its heading contains one of `stems`, even inside a word.
    pub fn has_stem(&self, stems: &str) -> bool {
        let Some(heading) = self.headings.first() else { return false };
        stems.split('|').any(|stem| !stem.is_empty() && heading.contains(stem))
    }

    /// The words of its folded heading.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        let heading = self.headings.first().map_or("", String::as_str);
        heading.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty())
    }

    /// Whether its heading has one of `words` as a whole word.
    pub fn has_word(&self, words: &str) -> bool {
        self.words().any(|word| is_among(words, word))
    }

    /// The sample's cells that have a value.
    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.sample.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    /// The sample's numbers.
    pub fn values(&self) -> impl Iterator<Item = f64> {
        self.numbers.iter().flatten().copied()
    }

    /// How many cells of the sample have a value.
    pub fn filled(&self) -> usize {
        self.cells().count()
    }

    pub fn has_blanks(&self) -> bool {
        self.filled() < self.sample.len()
    }

    /// How many different values the sample has.
    pub fn distinct(&self) -> usize {
        self.cells().collect::<HashSet<_>>().len()
    }

    pub fn is_mostly_numbers(&self) -> bool {
        2 * self.values().count() > self.filled()
    }

    pub fn is_mostly_recognised(&self) -> bool {
        2 * self.recognised > self.filled()
    }

    /// Whether most of its cells are words that this kind of table knows, and not numbers that may stand for them.
    pub fn holds_known_words(&self) -> bool {
        self.is_mostly_recognised() && !self.is_mostly_numbers()
    }

    /// Whether its numbers go up by one from row to row.
    pub fn counts_rows(&self) -> bool {
        let values: Vec<f64> = self.values().collect();
        values.len() > 1 && values.windows(2).all(|pair| pair[1] == pair[0] + 1.0)
    }

    /// Whether `holds` is true in every row where both columns have a number.
    pub fn compares_with(&self, other: &Self, holds: fn(f64, f64) -> bool) -> bool {
        self.numbers.iter().zip(&other.numbers).all(|pair| match pair {
            (Some(ours), Some(theirs)) => holds(*ours, *theirs),
            _ => true,
        })
    }
}

/// Reads a number well enough to guess a role: any unit is dropped, and the mark in `1.234` is taken for a decimal one.
pub(super) fn lenient_number(cell: &str) -> Option<f64> {
    let (text, _) = split_unit(cell);
    if !text.contains(|letter: char| letter.is_ascii_digit()) {
        return None;
    }
    number::parse(text, Some('.')).or_else(|_| number::parse(text, Some(','))).ok()
}

pub(super) fn is_date(cell: &str) -> bool {
    cell.len() > 5 && cell.contains(|letter: char| letter.is_ascii_digit()) && date::readings(cell) != [None; 2]
}
