//! A life study's records in a grid, and the words that their cells may hold.

use std::sync::Arc;

use super::table::{COUNT, DATE_IN, DATE_OUT, ENTRY, FAILURES, RecordImport, STATUS, SUSPENSIONS, TIME, UNTIL};
use crate::base::id::StudyId;
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::{Problem, Reason};
use crate::base::read_number as number;
use crate::base::unit::Unit;
use crate::kit::document::Edit;
use crate::kit::table::roles::{is_among, split_unit};
use crate::kit::table::sheet::writer::{Cell, Writer};
use crate::kit::table::sheet::{
    Choice, Column, Field, Import, ImportInParts, ImportOptions, ImportRules, Importing, Rows, TableSource,
};
use crate::studies::Context;
use crate::studies::edit::ContentEdit;
use crate::studies::life::edit::LifeEdit;
use crate::studies::life::model::{Life, Record};
use crate::studies::life::problem::LifeProblem;

const FAILED: &str = "f|failed|failure|fail|broken|broke|breakdown|corrective|i|interval|falha|falhou|falhada|falhado|\
    com falha|em falha|quebra|quebrou|quebrada|quebrado|corretiva|intervalo";
const RUNNING: &str = "s|suspended|suspension|running|working|operating|ok|survived|survivor|in service|in operation|c|\
    censored|right censored|preventive|suspenso|suspensa|suspensao|censura|censurado|censurada|operando|operante|\
    em operacao|em servico|funcionando|em funcionamento|sobreviveu|preventiva";

/// Whether the status is a failure. "Not failed" is a suspension, but "not running" could be either.
pub fn status(text: &str) -> Result<bool, Reason> {
    if let "F" | "S" = text {
        return Ok(text == "F");
    }
    let folded = fold(text);
    let after = |words: &str, list: &str| {
        folded.split_once(' ').is_some_and(|(first, rest)| is_among(words, first) && is_among(list, rest))
    };
    if is_among(RUNNING, &folded) || after("still|ainda", RUNNING) || after("not|no|nao|sem", FAILED) {
        Ok(false)
    } else if is_among(FAILED, &folded) {
        Ok(true)
    } else {
        Err(LifeProblem::NotAStatus(text.to_owned()).into())
    }
}

/// An age in `unit`. Without a unit of its own, the text is in `written`.
pub fn age(text: &str, decimal: Option<char>, written: Unit, unit: Unit) -> Result<f64, Reason> {
    let (number, suffix) = split_unit(text);
    suffix.unwrap_or(written).convert(number::parse(number, decimal)?, unit)
}

pub struct RecordRows {
    pub context: Arc<dyn Context>,
    pub study: StudyId,
    pub life: Life,
}

impl RecordRows {
    /// The edit that gives the study these records.
    fn with(&self, records: impl Iterator<Item = Record>) -> Edit {
        LifeEdit::Set(Box::new(Life { records: Arc::new(records.collect()), ..self.life.clone() })).on(self.study)
    }
}

impl Rows for RecordRows {
    fn columns(&self, t: Language) -> Vec<Column> {
        let titled = |column: Column| Column { title: t.in_unit(&column.title, self.life.unit), ..column.wide(176) };
        vec![
            titled(Column::new(TIME, Language::time_column, "", t)),
            Column::new(STATUS, Language::status_column, "", t)
                .offering([Choice::new("F", t.failed()), Choice::new("S", t.suspended())].into()),
            Column::new(COUNT, Language::count_column, "", t),
            titled(Column::new(UNTIL, Language::failed_by_column, "", t)),
            titled(Column::new(ENTRY, Language::entry_column, "", t)),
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
        let set = |record: &mut Record, cell: &mut Cell| {
            let time = || cell.optional(|text| age(text, cell.decimal, unit, unit));
            match cell.field {
                TIME => record.time = time()?.unwrap_or(0.0),
                UNTIL => record.until = time()?.unwrap_or(0.0),
                ENTRY => record.entry = time()?.unwrap_or(0.0),
                STATUS => record.failed = cell.optional(status)?.unwrap_or(record.failed),
                _ => record.count = cell.optional(|text| cell.parse(text))?.unwrap_or(1.0),
            }
            Ok(())
        };
        writer.fill(&mut records, |_, _| Record::BLANK, set);
        // A row is checked once all its cells are in.
        for row in entries.chunk_by(|p, q| p.row == q.row) {
            let Some(record) = records.get(row[0].row) else { continue };
            let is_zero = record.time + record.until == 0.0
                && row[0].field == TIME
                && number::parse(row[0].text, None) == Ok(0.0);
            if let Some(reason) = record.check().err().or(is_zero.then_some(LifeProblem::NotALife(0.0).into())) {
                writer.refused.push((row[0], reason));
            }
        }
        if writer.refused.is_empty() { self.with(records.into_iter()) } else { Edit::NOTHING }
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.with(order.iter().map(|&row| self.life.records.get(row)))
    }
}

impl Importing for RecordRows {
    fn rules(&self) -> ImportRules {
        ImportRules { lacks_codes: true, holds_bulk_numbers: true, ..ImportRules::default() }
    }

    /// A table of life data has ages under a known heading, and says which units failed unless it has nothing else.
    fn recognises(&self, Import { plan, .. }: &Import) -> bool {
        let says_who_failed = [STATUS, UNTIL, DATE_OUT, SUSPENSIONS].into_iter().any(|field| plan.has(field));
        [TIME, DATE_IN, FAILURES].into_iter().any(|field| plan.is_headed(field))
            && (says_who_failed || plan.columns.len() == 1)
    }

    fn start_in_parts<'a>(
        &'a self,
        source: &'a TableSource,
        options: &'a ImportOptions,
        t: Language,
    ) -> Option<Result<Box<dyn ImportInParts + 'a>, Problem>> {
        Some(RecordImport::start(self, source, options, t).map(|import| Box::new(import) as _))
    }
}
