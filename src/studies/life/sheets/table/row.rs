//! One row of a life table as its records.

use super::roles::DAY_NUMBERS;
use super::status::FAILED;
use super::{COUNT, DATE_IN, DATE_OUT, ENTRY, FAILURES, STATUS, SUSPENSIONS, TIME, UNIT, UNTIL};
use crate::base::label::fold;
use crate::base::problem::Reason;
use crate::base::unit::Unit;
use crate::base::{date, read_number as number};
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Plan, is_among, is_no_value, split_unit};
use crate::kit::table::sheet::{Field, Import, ImportOptions};
use crate::kit::table::text::Row;
use crate::studies::life::model::Record;
use crate::studies::life::problem::LifeProblem;
use crate::studies::life::sheets::records::{age, status};

/// A spreadsheet's day numbers count from this day.
const DAY_ZERO: &str = "1899-12-30";

/// A refusal, with the column at fault if one is.
pub struct Fault {
    pub column: Option<usize>,
    pub reason: Reason,
}

impl Fault {
    fn at(column: Option<usize>, reason: impl Into<Reason>) -> Self {
        Self { column, reason: reason.into() }
    }
}

/// Turns one row into its records. Each role's column is looked up once.
pub struct RowReader {
    time: Option<usize>,
    until: Option<usize>,
    entry: Option<usize>,
    row_unit: Option<usize>,
    status: Option<usize>,
    count: Option<usize>,
    date_in: Option<usize>,
    date_out: Option<usize>,
    failures: Option<usize>,
    suspensions: Option<usize>,
    decimal: Option<char>,
    day_first: Option<bool>,
    as_of: String,
    /// The codes as the user chose them, folded, for those that the first rows do not show.
    chosen: Vec<(String, bool)>,
    /// The study's.
    unit: Unit,
}

impl RowReader {
    /// Asks what the first rows leave open about dates and numbers.
    pub fn new(
        import: &mut Import,
        data: &[&Row],
        by_separator: Option<char>,
        options: &ImportOptions,
        unit: Unit,
    ) -> Self {
        let (Import { plan, offered, .. }, choices) = (import, &options.choices);
        let cells = |fields: &[Field]| {
            let columns = fields.iter().filter_map(|&field| plan.index(field));
            Vec::from_iter(columns.flat_map(|column| data.iter().map(move |row| row.cell(column))))
        };
        let dates = cells(&[DATE_IN, DATE_OUT]);
        let numbers =
            cells(&[TIME, UNTIL, ENTRY, COUNT, FAILURES, SUSPENSIONS]).into_iter().map(|cell| split_unit(cell).0);
        let decimal = number::decimal_sign(numbers.clone(), by_separator);
        let doubtful =
            numbers.clone().find(|cell| matches!(number::parse(cell, decimal), Err(Reason::AmbiguousNumber(_))));
        let shown_order = date::order(dates.iter().copied());
        let is_open = |cell: &&&str| matches!(date::parse(cell, None), Err(Reason::DateOrder(_)));
        let open_date = dates.iter().find(is_open).filter(|_| plan.has(DATE_IN) && shown_order.is_none());
        let is_running = |row: &&Row| {
            let has = |field: Field| plan.index(field).is_some_and(|column| !is_no_value(row.cell(column)));
            has(DATE_IN) && !has(DATE_OUT)
        };

        offered.date_order = open_date.is_some() || choices.day_first.is_some();
        offered.thousands |= doubtful.is_some();
        offered.as_of = plan.has(DATE_OUT) && (data.iter().any(is_running) || !options.as_of.is_empty());
        let questions = [
            open_date.filter(|_| choices.day_first.is_none()).map(|&cell| Reason::DateOrder(cell.to_owned())),
            (offered.as_of && options.as_of.is_empty()).then(|| LifeProblem::StillRunning.into()),
            doubtful
                .filter(|_| choices.marks_thousands.is_none())
                .map(|cell| LifeProblem::ThousandsOrDecimals(cell.to_owned()).into()),
        ];
        for question in questions.into_iter().flatten() {
            plan.ask(question);
        }
        let chosen = choices
            .codes
            .iter()
            .filter_map(|(code, name)| Some((fold(code), plan.meaning_called(name)?.value == FAILED)));
        Self {
            time: plan.index(TIME),
            until: plan.index(UNTIL),
            entry: plan.index(ENTRY),
            row_unit: plan.index(UNIT),
            status: plan.index(STATUS),
            count: plan.index(COUNT),
            date_in: plan.index(DATE_IN),
            date_out: plan.index(DATE_OUT),
            failures: plan.index(FAILURES),
            suspensions: plan.index(SUSPENSIONS),
            decimal,
            day_first: choices.day_first.or(shown_order),
            as_of: options.as_of.clone(),
            chosen: chosen.collect(),
            unit,
        }
    }

    /// A failure, a suspension, or in two lists one of each.
    pub fn read(&self, row: &Row, plan: &Plan) -> Result<[Option<Record>; 2], Fault> {
        let is_stray = |&(column, cell): &(usize, &String)| {
            column > 0 && plan.is_stray(column) && cell.starts_with(|letter: char| letter.is_ascii_digit())
        };
        if let Some((_, cell)) = row.cells.iter().enumerate().find(is_stray) {
            return Err(Fault::at(None, TableProblem::CellWithoutHeader(cell.clone())));
        }
        if plan.columns.iter().zip(&row.cells).all(|(column, cell)| column.field.is_none() || is_no_value(cell)) {
            return Ok([None; 2]);
        }
        let usual = Record {
            count: self.number(row, self.count, plan)?.unwrap_or(1.0),
            entry: self.age(row, self.entry, plan)?.unwrap_or(0.0),
            ..Record::BLANK
        };
        if self.time.is_none() && self.date_in.is_none() {
            let listed = |column: Option<usize>, failed: bool| match self.age(row, column, plan)? {
                Some(time) => checked(Record { time, failed, ..usual }, column),
                None => Ok(None),
            };
            return Ok([listed(self.failures, true)?, listed(self.suspensions, false)?]);
        }

        let is_open_ended = filled(row, self.until).is_some_and(|(_, text)| is_among("inf|Inf|∞", text));
        let until = if is_open_ended { None } else { self.age(row, self.until, plan)? };
        let time = match self.date_in {
            Some(_) => self.age_between_dates(row)?,
            None => self
                .age(row, self.time, plan)?
                .or(until.map(|_| 0.0))
                .ok_or(Fault::at(self.time, LifeProblem::Incomplete))?,
        };
        let record = Record { time, until: until.unwrap_or(0.0), ..usual };
        if self.failures.is_some() || self.suspensions.is_some() {
            let counted = |column: Option<usize>, record: Record| match self.number(row, column, plan)? {
                Some(count) => checked(Record { count: count * record.count, ..record }, self.time),
                None => Ok(None),
            };
            let running = Record { failed: false, time: record.time.max(record.until), until: 0.0, ..record };
            return Ok([counted(self.failures, record)?, counted(self.suspensions, running)?]);
        }
        let failed = self.has_failed(row, until.is_some(), plan)?;
        // Some programs write a suspension as an interval that starts and ends at its age.
        let until = if !failed && record.until == time { 0.0 } else { record.until };
        Ok([checked(Record { failed, until, ..record }, self.time)?, None])
    }

    fn has_failed(&self, row: &Row, has_until: bool, plan: &Plan) -> Result<bool, Fault> {
        let has_date_out = filled(row, self.date_out).is_some();
        let has_ended = (self.until.is_none() || has_until) && (self.date_out.is_none() || has_date_out);
        let Some(column) = self.status else { return Ok(has_ended) };
        let text = row.cell(column);
        let failed = match plan.meaning_of(text) {
            _ if plan.columns[column].has_dates => !is_no_value(text) && status(text) != Ok(false),
            Some(meaning) => meaning == FAILED,
            None if is_no_value(text) && (has_until || (self.date_out.is_some() && !has_date_out)) => has_ended,
            None => match self.chosen.iter().find(|(code, _)| *code == fold(text)) {
                Some(&(_, failed)) => failed,
                None => status(if is_no_value(text) { "" } else { text })
                    .map_err(|reason| Fault::at(self.status, reason))?,
            },
        };
        if failed && self.date_in.is_some() && !has_date_out {
            return Err(Fault::at(self.date_out, LifeProblem::Incomplete));
        }
        Ok(failed)
    }

    fn number(&self, row: &Row, column: Option<usize>, plan: &Plan) -> Result<Option<f64>, Fault> {
        let read = filled(row, column).map(|(_, text)| number::parse(&plan.with_mark_settled(text), self.decimal));
        read.transpose().map_err(|reason| Fault::at(column, reason))
    }

    fn age(&self, row: &Row, column: Option<usize>, plan: &Plan) -> Result<Option<f64>, Fault> {
        let read = |(index, text): (usize, &str)| {
            let of_row = filled(row, self.row_unit).and_then(|(_, name)| split_unit(name).1);
            let written = of_row.unwrap_or(plan.columns[index].written.unit());
            age(&plan.with_mark_settled(text), self.decimal, written, self.unit)
        };
        filled(row, column).map(read).transpose().map_err(|reason| Fault::at(column, reason))
    }

    fn age_between_dates(&self, row: &Row) -> Result<f64, Fault> {
        let (_, start) = filled(row, self.date_in).ok_or(Fault::at(self.date_in, LifeProblem::Incomplete))?;
        let start = day(start, self.decimal, self.day_first).map_err(|problem| Fault::at(self.date_in, problem))?;
        let end = match filled(row, self.date_out) {
            Some((_, end)) => {
                day(end, self.decimal, self.day_first).map_err(|problem| Fault::at(self.date_out, problem))?
            }
            None if self.as_of.is_empty() => return Err(Fault::at(self.date_out, LifeProblem::StillRunning)),
            None => date::parse(&self.as_of, self.day_first).map_err(|problem| Fault::at(None, problem))?,
        };
        if end < start {
            return Err(Fault::at(None, LifeProblem::EndsBeforeStart));
        }
        Unit::Days.convert(end - start, self.unit).map_err(|reason| Fault::at(None, reason))
    }
}

/// A date, or a spreadsheet's number for one, in days.
pub fn day(text: &str, decimal: Option<char>, day_first: Option<bool>) -> Result<f64, Reason> {
    match number::parse(text, decimal) {
        Ok(day_number) if DAY_NUMBERS.contains(&day_number) => Ok(date::parse(DAY_ZERO, None)? + day_number),
        _ => date::parse(text, day_first),
    }
}

fn filled(row: &Row, column: Option<usize>) -> Option<(usize, &str)> {
    column.map(|column| (column, row.cell(column))).filter(|(_, text)| !is_no_value(text))
}

/// A count of 0 gives no record. `column` holds the time.
fn checked(record: Record, column: Option<usize>) -> Result<Option<Record>, Fault> {
    if record.count == 0.0 {
        Ok(None)
    } else if record.time == 0.0 && record.until == 0.0 {
        Err(Fault::at(column, LifeProblem::NotALife(0.0)))
    } else {
        record.check().map(Some).map_err(|reason| Fault::at(column.filter(|_| record.time < 0.0), reason))
    }
}
