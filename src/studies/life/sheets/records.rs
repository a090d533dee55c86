//! A life study's records in a grid.

use std::sync::Arc;

use super::cells::{read_age, says_failed};
use super::table::{COUNT, DATE_IN, DATE_OUT, ENTRY, FAILURES, RecordImport, STATUS, SUSPENSIONS, TIME, UNTIL};
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::{Problem, Reason};
use crate::base::read_number as number;
use crate::base::unit::Unit;
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Cell, Writer};
use crate::kit::table::sheet::{
    Choice, Column, Field, Import, ImportInParts, ImportOptions, ImportRules, Importing, Rows, TableSource,
};
use crate::studies::Context;
use crate::studies::edit::ContentEdit;
use crate::studies::life::edit::LifeEdit;
use crate::studies::life::model::{Life, Record};
use crate::studies::life::problem::LifeProblem;

/// The width of a column of ages.
const AGE_PIXELS: u32 = 184;

/// A study's records, as the rows of a grid.
pub struct RecordRows {
    pub context: Arc<dyn Context>,
    pub study: StudyId,
    pub life: Life,
}

impl RecordRows {
    /// Returns the edit that gives the study these records.
    fn edit_to(&self, records: impl Iterator<Item = Record>) -> Edit {
        LifeEdit::Set(Box::new(Life { records: Arc::new(records.collect()), ..self.life.clone() })).on(self.study)
    }
}

impl Rows for RecordRows {
    fn columns(&self, t: Language) -> Vec<Column> {
        let age_column = |column: Column| Column {
            title: t.in_unit(&column.title, self.life.unit),
            ..column.with_width(AGE_PIXELS)
        };
        vec![
            age_column(Column::titled(TIME, Language::time_column, t)),
            Column::titled(STATUS, Language::status_column, t)
                .offering([Choice::new("F", t.failed()), Choice::new("S", t.suspended())].into()),
            Column::titled(COUNT, Language::count_column, t),
            age_column(Column::titled(UNTIL, Language::failed_by_column, t)),
            age_column(Column::titled(ENTRY, Language::entry_column, t)),
        ]
    }

    fn len(&self) -> usize {
        self.life.records.len()
    }

    fn limit(&self) -> Limit {
        Limit::Records
    }

    fn text(&self, row: usize, field: Field, t: Language) -> String {
        let Record { time, failed, until, count, entry } = self.life.records.get(row);
        match field {
            // A time of 0 is shown only as the start of an interval. With no interval, the row is blank.
            TIME if time + until > 0.0 => t.exact(time),
            UNTIL if until > 0.0 => t.exact(until),
            ENTRY if entry > 0.0 => t.exact(entry),
            STATUS => if failed { "F" } else { "S" }.to_owned(),
            COUNT => t.exact(count),
            _ => String::new(),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut records = Vec::from_iter(self.life.records.iter());
        let unit = self.life.unit;
        let entries = writer.entries;
        writer.fill(&mut records, |_, _| Record::BLANK, |record, cell| write_cell(record, cell, unit));
        // A row is checked once all its cells are in, and is refused at the first of them.
        for row in entries.chunk_by(|entry, next| entry.row == next.row) {
            let first = row[0];
            let Some(&record) = records.get(first.row) else { continue };
            // A time of 0 is held as a blank, so only the text shows that it was typed.
            let is_typed_zero = record.is_blank() && first.field == TIME && number::parse(first.text, None) == Ok(0.0);
            if let Err(reason) = record.check() {
                writer.refused.push((first, reason));
            } else if is_typed_zero {
                writer.refused.push((first, LifeProblem::NotALife(0.0).into()));
            }
        }
        if writer.refused.is_empty() { self.edit_to(records.into_iter()) } else { Edit::NOTHING }
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.edit_to(order.iter().map(|&row| self.life.records.get(row)))
    }

    fn is_exported_when_empty(&self) -> bool {
        true
    }
}

/// Sets one field of a record. A blank cell gives the field its usual value, but leaves a status as it is.
fn write_cell(record: &mut Record, cell: &mut Cell, unit: Unit) -> Result<(), Reason> {
    // An age that names no unit is already in the study's unit.
    let age = || cell.optional(|text| read_age(text, cell.decimal, unit, unit));
    match cell.field {
        TIME => record.time = age()?.unwrap_or(Record::BLANK.time),
        UNTIL => record.until = age()?.unwrap_or(Record::BLANK.until),
        ENTRY => record.entry = age()?.unwrap_or(Record::BLANK.entry),
        STATUS => record.failed = cell.optional(says_failed)?.unwrap_or(record.failed),
        // The only other column is `COUNT`.
        _ => record.count = cell.optional(|text| cell.parse(text))?.unwrap_or(Record::BLANK.count),
    }
    Ok(())
}

impl Importing for RecordRows {
    fn rules(&self) -> ImportRules {
        ImportRules { lacks_codes: true, holds_bulk_numbers: true, reads_in_parts: true, ..ImportRules::default() }
    }

    /// A table of life data has ages under a known heading, and says which units failed unless it has nothing else.
    fn recognises(&self, Import { plan, .. }: &Import) -> bool {
        let says_who_failed = [STATUS, UNTIL, DATE_OUT, SUSPENSIONS].into_iter().any(|field| plan.has(field));
        let has_ages_by_heading = [TIME, DATE_IN, FAILURES].into_iter().any(|field| plan.is_headed(field));
        has_ages_by_heading && (says_who_failed || plan.columns.len() == 1)
    }

    fn start_in_parts<'a>(
        &'a self,
        source: &'a TableSource,
        options: &'a ImportOptions,
        t: Language,
    ) -> Option<Result<Box<dyn ImportInParts + 'a>, Problem>> {
        let started = RecordImport::start(&*self.context, self.study, self.life.clone(), source, options, t);
        Some(started.map(|import| Box::new(import) as _))
    }
}
