//! A table of life data into a study. It is read a part at a time, so that a million rows take little memory and
//! the page can breathe between the parts.

use std::sync::Arc;

use super::roles::kind;
use super::row::{Fault, RowReader};
use super::status::read_codes;
use super::{DATE_IN, ENTRY, FAILURES, STATUS, SUSPENSIONS, TIME, UNIT, UNTIL};
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problem, Problems, unless};
use crate::base::unit::Unit;
use crate::kit::table::notice::TableNotice;
use crate::kit::table::roles::{Choices, Code, Plan, TableColumn, is_no_value, is_total, split_unit, summary_rows};
use crate::kit::table::sheet::writer::MOST_REFUSALS;
use crate::kit::table::sheet::{Import, ImportInParts, ImportOptions, TableSource};
use crate::kit::table::text::{Row, Stream};
use crate::kit::table::workbook::Marks;
use crate::studies::Context;
use crate::studies::edit::ContentEdit;
use crate::studies::life::edit::LifeEdit;
use crate::studies::life::model::{Life, Record, Records};
use crate::studies::life::notice::LifeNotice;
use crate::studies::life::problem::LifeProblem;
use crate::studies::life::sheets::records::RecordRows;

const PART: usize = 5_000;

pub struct RecordImport<'a> {
    context: &'a dyn Context,
    study: StudyId,
    life: Life,
    stream: Stream<'a>,
    marks: &'a Marks,
    choices: &'a Choices,
    reader: RowReader,
    records: Records,
    problems: Problems,
    import: Import,
    t: Language,
}

impl<'a> RecordImport<'a> {
    pub fn start(
        rows: &'a RecordRows,
        source: &'a TableSource,
        options: &'a ImportOptions,
        t: Language,
    ) -> Result<Self, Problem> {
        let (context, study, mut life) = (&*rows.context, rows.study, rows.life.clone());
        let (kind, choices, file) = (kind(t), &options.choices, source.file.as_deref());
        let mut stream = Stream::open(file, &source.text, &|cell| kind.is_heading(cell));
        let head = stream.head(PART)?;
        let mut plan = Plan::of(&head, &kind, choices)?;
        let data = plan.data(&head.rows);
        read_codes(&mut plan, &data, choices, t);
        let mut import = Import::planned(plan, &head, &source.marks, choices);

        let records = if options.replace { Records::default() } else { Records::clone(&life.records) };
        let takes_unit =
            |written: &Unit| life.unit == Unit::Unstated || (records.len() == 0 && written.to(life.unit).is_err());
        life.unit = unit_written(&import.plan).filter(takes_unit).unwrap_or(life.unit);
        let reader = RowReader::new(&mut import, &data, head.decimal_sign(), options, life.unit);
        let problems = import.plan.open.clone();
        let marks = &source.marks;
        let mut started = Self { context, study, life, stream, marks, choices, reader, records, problems, import, t };
        if started.problems.is_empty() {
            started.take(head.rows);
        }
        Ok(started)
    }

    fn take(&mut self, mut rows: Vec<Row>) {
        let plan = &mut self.import.plan;
        plan.apply_marks(&mut rows, self.marks, self.choices);
        let status = plan.index(STATUS);
        for row in &rows {
            if self.problems.len() >= MOST_REFUSALS {
                return;
            }
            if !plan.is_data(row) {
                continue;
            }
            if is_subtotal(row, status) {
                plan.skip(row.number, row.cell(0));
                continue;
            }
            match self.reader.read(row, plan) {
                Ok(records) => {
                    for record in records.into_iter().flatten() {
                        self.records.push(record);
                        self.import.tally.added += 1;
                    }
                }
                Err(Fault { column: Some(column), reason }) => {
                    if matches!(reason.get(), Some(LifeProblem::NotAStatus(_))) {
                        offer_code(plan, column, row.cell(column));
                    }
                    self.problems.push(reason.at(plan.place_of(row, column)));
                }
                Err(Fault { column: None, reason }) => {
                    self.problems.push(reason.at(Place::line(plan.file.as_deref(), row.number)))
                }
            }
        }
    }
}

impl ImportInParts for RecordImport<'_> {
    fn advance(&mut self) -> Option<f64> {
        if !self.problems.is_empty() {
            return None;
        }
        let rows = self.stream.table(PART).map_err(|problem| self.problems.push(problem)).ok()?.rows;
        let has_more = !rows.is_empty();
        if self.stream.share_read() >= 1.0 {
            for (number, word) in summary_rows(&Vec::from_iter(&rows)) {
                self.import.plan.skip(number, &word);
            }
        }
        self.take(rows);
        let past_limit = Limit::Records.check(self.records.len()).err();
        self.problems.extend(past_limit.map(|reason| reason.at(Place::file(self.import.plan.file.as_deref()))));
        has_more.then(|| self.stream.share_read())
    }

    fn finish(mut self: Box<Self>) -> Import {
        while self.advance().is_some() {}
        let Self { context, study, life, records, problems, mut import, t, .. } = *self;
        let (added, total) = (import.tally.added, records.len());
        let says_status = [STATUS, UNTIL, FAILURES, SUSPENSIONS].iter().any(|&field| import.plan.has(field))
            || records.iter().skip(total - added).any(|record| !record.failed);
        let is_repeat = total == 2 * added && added > 0 && records.iter().take(added).eq(records.iter().skip(added));
        import.tally.rows = (total - added..total).collect();
        import.tally.sentence = lives_read(records.iter().skip(total - added), life.unit, t);

        let edit = LifeEdit::Set(Box::new(Life { records: Arc::new(records), ..life })).on(study);
        import.outcome = unless(problems, ()).and_then(|()| context.apply(edit));
        if let Ok(applied) = &mut import.outcome {
            applied.notices.extend((!says_status).then(|| LifeNotice::AllFailed.into()));
            applied.notices.extend(is_repeat.then(|| TableNotice::RowsRepeated(added).into()));
            applied.notices.extend(import.plan.rows_skipped());
        }
        import
    }
}

/// A code that first stands far down the table gets its menu too.
fn offer_code(plan: &mut Plan, column: usize, text: &str) {
    if plan.codes.len() < Code::MOST && plan.codes.iter().all(|code| code.text != text) {
        let column = plan.columns[column].name.clone();
        plan.codes.push(Code { text: text.to_owned(), column, meaning: None, is_chosen: false });
    }
}

/// A total can also stand among the rows, where it has no status.
fn is_subtotal(row: &Row, status: Option<usize>) -> bool {
    status.is_none_or(|column| is_no_value(row.cell(column)))
        && row.cell(0).starts_with(char::is_alphabetic)
        && is_total(row.cell(0))
}

/// The first unit that the table names, in a heading or a cell. Dates give days.
fn unit_written(plan: &Plan) -> Option<Unit> {
    let ages = || [TIME, UNTIL, ENTRY, FAILURES, SUSPENSIONS].into_iter().filter_map(|field| plan.column(field));
    let in_cells = ages().chain(plan.column(UNIT)).flat_map(TableColumn::cells).filter_map(|cell| split_unit(cell).1);
    let mut units =
        ages().map(|column| column.written.unit()).chain(in_cells).chain(plan.has(DATE_IN).then_some(Unit::Days));
    units.find(|&unit| unit != Unit::Unstated)
}

/// `6 failed and 3 still run, at ages from 310 to 1200 hours.`
fn lives_read(records: impl Iterator<Item = Record>, unit: Unit, t: Language) -> Option<String> {
    let (mut failed, mut running, mut least, mut most) = (0.0, 0.0, f64::INFINITY, 0.0_f64);
    for record in records {
        *(if record.failed { &mut failed } else { &mut running }) += record.count;
        least = least.min(record.time);
        most = most.max(record.time).max(record.until);
    }
    let counts = [t.n_failed(failed as usize), t.n_running(running as usize)];
    least.is_finite().then(|| t.read_lives(&counts[0], &counts[1], &t.as_typed(least), &t.typed_age(most, unit)))
}
