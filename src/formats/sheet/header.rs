//! Finds a table's header among its title rows, and matches its headings to a sheet's columns.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::reshape::{Layout, is_form_heading};
use super::writer::is_blank;
use super::{Column, Field, Sheet};
use crate::formats::number::is_number;
use crate::formats::table::{HEAD_ROWS, Row, Table};
use crate::problem::{Limit, List, Place, Problem, Problems, Reason, unless};
use crate::project::{Language, fold};

/// Columns that people keep beside their data, and that hold none.
pub const ASIDES: &str = "#|no|no.|nr|nr.|nº|n°|comment|comments|comentario|comentarios|note|notes|obs|obs.|\
    observacao|observacoes|remark|remarks|source|fonte|date|data|e-mail|email|phone|telefone";
const SAMPLE: usize = 200;

/// A column of the table.
#[derive(Debug, Clone)]
pub struct Heading {
    pub title: String,
    pub folded: String,
    pub field: Option<Field>,
    /// Left out by the user.
    pub skipped: bool,
    /// Skipped, or known to hold no data.
    pub aside: bool,
    /// Some cell below it holds anything.
    pub filled: bool,
    /// The first cells below it.
    pub sample: Vec<String>,
}

impl Heading {
    /// It has a title, and no use yet.
    pub fn is_free(&self) -> bool {
        self.field.is_none() && !self.aside && !self.title.is_empty()
    }

    pub fn has_numbers(&self) -> bool {
        self.sample.iter().any(|cell| is_number(cell))
    }

    /// It only numbers the rows.
    pub fn counts_rows(&self) -> bool {
        self.sample.iter().zip(1..).all(|(cell, row)| cell.parse() == Ok(row))
    }

    pub fn is_one_of(&self, words: &str) -> bool {
        words.split('|').any(|word| word == self.folded)
    }
}

/// `Label_EN`, `label en` and `Label (en):` are one heading.
pub fn fold_heading(title: &str) -> String {
    fold(&title.replace(['_', '(', ')', ':', '*'], " "))
}

/// The language that a heading such as `label_pt` names.
fn label_language(folded: &str) -> Option<Language> {
    let (what, language) = folded.rsplit_once([' ', '-'])?;
    let is_label = matches!(what, "label" | "rotulo" | "description" | "descricao" | "term" | "termo" | "in" | "em");
    match language {
        "en" | "english" | "ingles" if is_label => Some(Language::English),
        "pt" | "portuguese" | "portugues" if is_label => Some(Language::Portuguese),
        _ => None,
    }
}

impl Sheet {
    fn all_columns(&self) -> impl Iterator<Item = &Column> {
        self.columns.iter().chain(&self.hidden)
    }

    /// Whether the word is a heading of this kind of list. Experts' codes are not: `A` and `B` are terms too.
    fn is_heading(&self, text: &str) -> bool {
        let folded = fold_heading(text);
        let names_it = |column: &Column| !column.is_users && column.headings.contains(&folded);
        label_language(&folded).is_some() || self.all_columns().any(names_it)
    }

    pub fn takes_forms(&self) -> bool {
        matches!(self.list, List::Answers(_))
    }

    pub fn read_table(&self, file: Option<&str>, bytes: &[u8]) -> Result<Table, Problem> {
        Table::read(file, bytes, &|cell| self.is_heading(cell) || (self.takes_forms() && is_form_heading(cell)))
    }

    /// Whether pasted text is a table to import, and not a block for the cells under the cursor.
    pub fn is_table(&self, text: &str) -> bool {
        if let List::Records(_) | List::Readings(_) = self.list {
            let lines = text.trim().lines().take(1_000).count();
            let is_headed = !text.lines().next().unwrap_or_default().contains(|own: char| own.is_ascii_digit())
                && text.contains(|own: char| own.is_ascii_digit());
            return lines > 1 && (lines == 1_000 || is_headed || self.len() == 0);
        }
        self.read_table(None, text.as_bytes()).is_ok_and(|table| self.wants_import(&table))
    }

    pub(super) fn wants_import(&self, table: &Table) -> bool {
        if let List::Matrix(study) = self.list {
            return table.rows.len() > 1 && self.has_matrix_header(study, table);
        }
        let plain_block = || table.separator == b'\t' && self.find_header(table).is_err();
        let is_form = self.takes_forms() && Layout::of(table) != Layout::Wide;
        table.rows.len() > 1 && (is_form || self.known_header(table).is_some() || (self.len() == 0 && !plain_block()))
    }

    /// The row with the most known headings. One heading alone does not count below a row as full as its own.
    fn known_header(&self, table: &Table) -> Option<usize> {
        let head = &table.rows[..table.rows.len().min(HEAD_ROWS)];
        // "Title:" beside a value is a title row's label.
        let known = |row: &Row| {
            let labels = row.cells.iter().any(|cell| !cell.is_empty() && !cell.ends_with(':'));
            let headings = row.cells.iter().filter(|cell| self.is_heading(cell) && !(labels && cell.ends_with(':')));
            headings.collect::<HashSet<_>>().len()
        };
        // A header spans the last rows' usual width; a title above it seldom does.
        let mut widths: Vec<usize> = head[head.len() / 2..].iter().map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        let usual = widths.get(widths.len().saturating_sub(1) / 2).copied().unwrap_or(0);
        let spans = |row: &Row| row.cells.len() >= usual || (row.cells.len() > 1 && known(row) == row.filled());
        let rows = head.iter().enumerate().filter(|(_, row)| spans(row));
        let (known, filled, Reverse(index)) = rows.map(|(i, row)| (known(row), row.filled(), Reverse(i))).max()?;
        let is_title = |row: &Row| row.cells.iter().any(|cell| cell.ends_with(':'));
        (known > 1 || (known == 1 && head[..index].iter().all(|row| row.filled() < filled || is_title(row))))
            .then_some(index)
    }

    /// The header's index among the rows. `None` when the columns are to be taken in the grid's order.
    pub(super) fn find_header(&self, table: &Table) -> Result<Option<usize>, Problem> {
        if let Some(index) = self.known_header(table) {
            return Ok(Some(index));
        }
        let widest = table.rows.iter().take(HEAD_ROWS).map(Row::filled).max().unwrap_or(0);
        let first_full = table.rows.iter().position(|row| row.filled() > 1 && row.filled() + 1 >= widest);
        let first_full = first_full.or_else(|| table.rows.iter().position(|row| row.cells.len() > 1));
        let Some(index) = first_full else { return Ok(None) };
        match self.rows.looks_like_data(&table.rows[index].cells) {
            Some(true) => Err(Reason::NoHeader.at(Place::line(table.file.as_deref(), table.rows[index].number))),
            Some(false) => Ok(Some(index)),
            None => Ok(None),
        }
    }

    /// A heading for each of the table's columns, with the field that it fills where that is known.
    pub(super) fn match_headings(
        &self,
        table: &Table,
        header: Option<usize>,
        skipped: &[usize],
    ) -> Result<Vec<Heading>, Problems> {
        let data = &table.rows[header.map_or(0, |header| header + 1)..];
        let width = table.rows[header.unwrap_or(0)..].iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let place = || Place::line(table.file.as_deref(), table.rows[header.unwrap_or(0)].number);
        let size = Limit::Columns.check(width).and(self.rows.limit().check(data.len()));
        size.and(Limit::Cells.check(width.saturating_mul(data.len()))).map_err(|reason| reason.at(place()))?;
        let heading = |column: usize| {
            let title = header.map_or("", |header| table.rows[header].cell(column));
            let sample = data.iter().take(SAMPLE).map(|row| row.cell(column).to_owned()).collect();
            let filled = data.iter().any(|row| !is_blank(row.cell(column)));
            let (folded, skipped) = (fold_heading(title), skipped.contains(&column));
            Heading { title: title.to_owned(), folded, field: None, skipped, aside: skipped, filled, sample }
        };
        let mut headings: Vec<Heading> = (0..width).map(heading).collect();
        if header.is_none() {
            let typed = self.columns.iter().filter(|column| !column.field.is_computed());
            for (heading, column) in headings.iter_mut().filter(|heading| !heading.aside).zip(typed) {
                heading.field = Some(column.field);
            }
            return Ok(headings);
        }

        let mut seen = HashSet::new();
        let repeated = headings.iter().filter(|h| h.is_free() && !h.is_one_of(ASIDES) && !seen.insert(&h.folded));
        unless(repeated.map(|heading| Reason::RepeatedColumn(heading.title.clone()).at(place())).collect(), ())?;
        self.assign(&mut headings);
        Ok(headings)
    }

    fn assign(&self, headings: &mut [Heading]) {
        let has = |field: Field| self.all_columns().any(|column| column.field == field);
        let claim = |headings: &mut [Heading], field: Field, fits: &dyn Fn(&Heading) -> bool| {
            if has(field) && headings.iter().all(|heading| heading.field != Some(field)) {
                headings.iter_mut().filter(|h| h.is_free() && fits(h)).take(1).for_each(|h| h.field = Some(field));
            }
        };
        for (field, language) in [(Field::Label, self.language), (Field::Translation, self.language.other())] {
            claim(headings, field, &|heading| label_language(&heading.folded) == Some(language));
        }
        // Beside a column that names the page's language, a plain "Description" is in the other one.
        let label = self.columns.iter().find(|column| column.field == Field::Label);
        let is_title = |heading: &Heading| label.is_some_and(|label| label.headings[..2].contains(&heading.folded));
        if headings.iter().any(|heading| heading.field == Some(Field::Label)) {
            claim(headings, Field::Translation, &is_title);
        }
        // Every column's likeliest heading is tried before any column's next.
        for choice in 0..self.all_columns().map(|column| column.headings.len()).max().unwrap_or(0) {
            for (field, word) in
                self.all_columns().filter_map(|c| Some((c.field, fold_heading(c.headings.get(choice)?))))
            {
                claim(headings, field, &|heading| heading.folded == word);
            }
        }
        // In "ID, Item", the second is the description.
        let code = self.columns.iter().find(|column| column.field == Field::Code);
        claim(headings, Field::Label, &|heading| code.is_some_and(|code| code.headings.contains(&heading.folded)));

        // With no heading for the codes, they are in the first column that holds anything, titled or not.
        let is_aside = |heading: &Heading| heading.is_one_of(ASIDES);
        let lacks_code = code.is_some() && headings.iter().all(|heading| heading.field != Some(Field::Code));
        let named = self.list == List::Experts && headings.iter().any(|heading| heading.field == Some(Field::Label));
        let first =
            headings.iter_mut().find(|heading| !heading.aside && heading.filled && !(named && heading.counts_rows()));
        if let Some(first) = first.filter(|first| lacks_code && first.field.is_none()) {
            first.field = Some(Field::Code);
        }
        for heading in headings.iter_mut().filter(|heading| heading.is_free()) {
            heading.aside = is_aside(heading) || self.is_heading(&heading.title);
        }
    }
}
