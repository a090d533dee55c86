//! A column of an imported table: its heading, a sample of its cells, and the role that it has.

use std::collections::HashSet;

use super::Content;
use super::units::{Written, split_unit, without_unit};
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
    #[default]
    Nothing,
    Heading,
    Content,
    Chosen,
}

#[derive(Debug, Clone, Default)]
pub struct TableColumn {
    /// Its heading, or its number where it has none. No other column has the same.
    pub name: String,
    pub title: String,
    /// In a form's grid, the question that it shares with other columns, and its own row of that grid.
    pub question: String,
    pub item: String,
    /// The folded title, and each row's part of it.
    pub(super) headings: Vec<String>,
    /// The folded title without its unit.
    pub(super) bare: String,
    /// Cells of the same rows in every column. One with no value is empty.
    pub sample: Vec<String>,
    /// The sample's numbers, without their units.
    pub numbers: Vec<Option<f64>>,
    /// How many cells of the sample are words that this kind of table knows, such as a scale's terms.
    pub recognised: usize,
    pub has_dates: bool,
    /// It plainly holds no data: a note, an id or an address.
    pub is_aside: bool,
    /// An index into the plan's roles, and what the column fills.
    pub role: Option<usize>,
    pub field: Option<Field>,
    pub basis: Basis,
    pub written: Written,
}

/// `Label_EN`, `label en` and `Label (en):` are one heading.
pub fn fold_heading(title: &str) -> String {
    fold(&title.replace(['_', '(', ')', ':', '*'], " "))
}

/// `words` have `|` between them.
pub fn is_among(words: &str, folded: &str) -> bool {
    words.split('|').any(|word| word == folded)
}

/// A blank, a dash, or what a program writes for a missing value.
pub fn is_no_value(cell: &str) -> bool {
    if cell.starts_with(|letter: char| letter.is_ascii_digit()) {
        return false;
    }
    is_blank(cell)
        || ["na", "n/a", "n.a.", "#n/a", "nan", "null", "*", "."].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

pub fn yes_or_no(cell: &str) -> Option<bool> {
    let folded = fold(cell);
    let is_yes = is_among("yes|y|sim|s|true", &folded);
    (is_yes || is_among("no|n|nao|false", &folded)).then_some(is_yes)
}

impl TableColumn {
    /// `parts` are the cells of its heading, from the top.
    pub(super) fn headed(parts: &[&str]) -> Self {
        let title = parts.join(" ");
        let mut headings = vec![fold_heading(&title)];
        headings.extend(parts.iter().filter(|_| parts.len() > 1).map(|part| fold_heading(part)));
        headings.retain(|heading| !heading.is_empty());
        let item = parts.last().map_or_else(String::new, |&part| part.to_owned());
        Self { name: title.clone(), bare: without_unit(&title), title, item, headings, ..Self::default() }
    }

    pub(super) fn take_sample<'a>(&mut self, cells: impl Iterator<Item = &'a str>, recognises: &dyn Fn(&str) -> bool) {
        for cell in cells {
            let is_recognised = !is_blank(cell) && recognises(cell);
            let cell = if is_recognised || !is_no_value(cell) { cell } else { "" };
            self.recognised += usize::from(is_recognised);
            self.numbers.push(lenient_number(cell));
            self.sample.push(cell.to_owned());
        }
        let tried: Vec<&str> = self.cells().take(DATES_TRIED).collect();
        let dates = tried.iter().filter(|cell| is_date(cell)).count();
        self.has_dates = 2 * dates > tried.len();
        self.is_aside = self.is_a_note();
    }

    /// It was made from the user's columns, and so has no sample.
    pub fn is_made(&self) -> bool {
        self.sample.is_empty()
    }

    /// It has no role, and the user has not left it out.
    pub fn is_free(&self) -> bool {
        self.field.is_none() && self.basis != Basis::Chosen
    }

    /// Whether the user means this column by `name`.
    pub(super) fn is_called(&self, name: &str) -> bool {
        let folded = fold_heading(name);
        fold_heading(&self.name) == folded || (self.name == self.title && self.headings.contains(&folded))
    }

    pub fn is_headed(&self, headings: &str) -> bool {
        self.headings.iter().any(|heading| is_among(headings, heading))
    }

    /// The same, with any unit left off the heading.
    pub fn is_headed_without_unit(&self, headings: &str) -> bool {
        !self.title.is_empty() && is_among(headings, &self.bare)
    }

    /// The unit of age that its heading names.
    pub fn unit_in_heading(&self) -> Unit {
        Written::of_heading(self, Content::Age).map_or(Unit::Unstated, Written::unit)
    }

    pub fn has_a_unit(&self) -> bool {
        self.unit_in_heading() != Unit::Unstated
    }

    pub fn has_stem(&self, stems: &str) -> bool {
        let Some(heading) = self.headings.first() else { return false };
        stems.split('|').any(|stem| !stem.is_empty() && heading.contains(stem))
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        let words =
            self.headings.iter().take(1).flat_map(|heading| heading.split(|letter: char| !letter.is_alphabetic()));
        words.filter(|word| !word.is_empty())
    }

    pub fn has_word(&self, words: &str) -> bool {
        self.words().any(|word| is_among(words, word))
    }

    /// The sample's cells that have a value.
    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.sample.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    pub fn values(&self) -> impl Iterator<Item = f64> {
        self.numbers.iter().flatten().copied()
    }

    pub fn filled(&self) -> usize {
        self.cells().count()
    }

    pub fn has_blanks(&self) -> bool {
        self.filled() < self.sample.len()
    }

    pub fn distinct(&self) -> usize {
        self.cells().collect::<HashSet<_>>().len()
    }

    pub fn is_mostly_numbers(&self) -> bool {
        2 * self.values().count() > self.filled()
    }

    pub fn is_mostly_recognised(&self) -> bool {
        2 * self.recognised > self.filled()
    }

    /// Most of its cells are words that this kind of table knows, and not numbers that may stand for them.
    pub fn holds_known_words(&self) -> bool {
        self.is_mostly_recognised() && !self.is_mostly_numbers()
    }

    /// Its numbers go up by one from row to row.
    pub fn counts_rows(&self) -> bool {
        let values: Vec<f64> = self.values().collect();
        values.len() > 1 && values.windows(2).all(|pair| pair[1] == pair[0] + 1.0)
    }

    /// Whether `holds` is true in every row where both columns have a number.
    pub fn compares_with(&self, other: &Self, holds: fn(f64, f64) -> bool) -> bool {
        self.numbers
            .iter()
            .zip(&other.numbers)
            .all(|(first, second)| first.zip(*second).is_none_or(|(p, q)| holds(p, q)))
    }
}

/// A number as near as a guess needs it: the mark in `1.234` is taken for a decimal one.
pub(super) fn lenient_number(cell: &str) -> Option<f64> {
    let (text, _) = split_unit(cell);
    let has_digit = text.contains(|letter: char| letter.is_ascii_digit());
    has_digit.then(|| number::parse(text, Some('.')).or_else(|_| number::parse(text, Some(','))).ok())?
}

pub(super) fn is_date(cell: &str) -> bool {
    cell.len() > 5 && cell.contains(|letter: char| letter.is_ascii_digit()) && date::readings(cell) != [None; 2]
}
