//! Reads one row of a table of work orders.

use super::headings::{END_WORDS, REPAIR_WORDS, START_WORDS};
use super::{CURRENCY, DOWN_UNIT, END_TIME, EVENT, START_TIME};
use crate::base::label::{Language, fold};
use crate::base::problem::{Problem, Reason};
use crate::base::read_number as number;
use crate::base::unit::Unit;
use crate::kit::table::roles::open::OpenQuestion;
use crate::kit::table::roles::{Choices, ImportPlan, Meaning, is_among, is_no_value, split_unit};
use crate::kit::table::sheet::{Field, Import};
use crate::kit::table::text::Row;
use crate::studies::repairs::orders::Order;
use crate::studies::repairs::problem::RepairsProblem;
use crate::studies::repairs::sheets::cells::{
    adopt_currency, currency_named, is_no_date, read_cost, read_date, read_down_hours, read_repair_age, read_time,
    split_currency, to_the_second,
};
use crate::studies::repairs::sheets::{AGE, COST, DOWN, END, MODE, NUMBER, START, STATUS, TAG, TYPE};

/// What a row with an age tells of.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Event {
    Repair,
    /// The tag was first watched at this age.
    Start,
    /// The tag was last watched at this age.
    End,
}

impl Event {
    const ALL: [Self; 3] = [Self::Repair, Self::End, Self::Start];

    /// Its name on the command line.
    fn key(self) -> &'static str {
        match self {
            Self::Repair => "repair",
            Self::Start => "start",
            Self::End => "end",
        }
    }

    fn meaning(self, t: Language) -> Meaning {
        let name = match self {
            Self::Repair => t.order_event_repair(),
            Self::Start => t.order_event_start(),
            Self::End => t.order_event_end(),
        };
        Meaning { value: self.key().to_owned(), name: name.to_owned(), aliases: Vec::new() }
    }

    fn named(text: &str) -> Option<Self> {
        let folded = fold(text);
        let words = [(Self::Repair, REPAIR_WORDS), (Self::End, END_WORDS), (Self::Start, START_WORDS)];
        words.into_iter().find(|(_, words)| is_among(words, &folded)).map(|(event, _)| event)
    }
}

/// Turns each row of one table into an order.
pub struct RowReader {
    /// The index of the column that has each role. They are looked up once for all the rows.
    columns: Vec<(Field, usize)>,
    decimal: Option<char>,
    /// The decimal sign of the costs. It is never guessed from the separator, since `1.250` is seldom 1.25 of money.
    cost_decimal: Option<char>,
    day_first: Option<bool>,
    age_unit: Unit,
    /// The currency of the costs so far.
    pub currency: String,
}

impl RowReader {
    /// Learns how dates, numbers and events are written from the table's `first_rows`, and asks what those leave open.
    /// `usual_decimal` is the decimal sign that goes with the table's separator.
    pub fn new(
        import: &mut Import,
        first_rows: &[&Row],
        usual_decimal: Option<char>,
        choices: &Choices,
        age_unit: Unit,
        t: Language,
    ) -> Self {
        let dates = import.plan.cells_of(first_rows, &[START, END]);
        let day_first = import.settle_date_order(&dates, choices);
        let plan = &mut import.plan;
        read_events(plan, first_rows, choices, t);
        let cells = plan.cells_of(first_rows, &[AGE, DOWN, COST]);
        let numbers = cells.into_iter().map(|cell| split_unit(split_currency(cell).0).0);
        let fields = plan.columns.iter().enumerate().filter_map(|(index, column)| Some((column.field?, index)));
        Self {
            columns: fields.collect(),
            decimal: number::decimal_sign(numbers.clone(), usual_decimal),
            cost_decimal: number::decimal_sign(numbers, None),
            day_first,
            age_unit,
            currency: String::new(),
        }
    }

    fn column(&self, field: Field) -> Option<usize> {
        self.columns.iter().find(|(other, _)| *other == field).map(|&(_, index)| index)
    }

    /// Returns a cell's text, which is empty if it holds no value or there is no such column.
    fn text<'a>(&self, row: &'a Row, field: Field) -> &'a str {
        self.column(field).map(|column| row.cell(column)).filter(|text| !is_no_value(text)).unwrap_or("")
    }

    /// Reads a cell, unless it is blank. A refusal is placed at the cell.
    fn value<T>(
        &self,
        row: &Row,
        field: Field,
        plan: &ImportPlan,
        read: impl FnOnce(&str) -> Result<T, Reason>,
    ) -> Result<Option<T>, Problem> {
        match (self.column(field), self.text(row, field)) {
            (None, _) | (_, "") => Ok(None),
            (Some(column), text) => read(text).map(Some).map_err(|reason| reason.at(plan.place_of(row, column))),
        }
    }

    pub fn read<'a>(&mut self, row: &'a Row, plan: &ImportPlan) -> Result<(Order<'a>, Event), Problem> {
        let unit_of =
            |field: Field| self.column(field).map_or(Unit::Unstated, |index| plan.columns[index].stated_unit());
        let age = self.value(row, AGE, plan, |text| {
            read_repair_age(&plan.unambiguous_number(text), self.decimal, unit_of(AGE), self.age_unit)
        })?;
        let down_hours = self.value(row, DOWN, plan, |text| {
            let unit = split_unit(self.text(row, DOWN_UNIT)).1.unwrap_or(unit_of(DOWN));
            read_down_hours(&plan.unambiguous_number(text), self.decimal, unit)
        })?;
        let order = Order {
            tag: self.text(row, TAG),
            start: age.or(self.moment(row, START, START_TIME, plan)?),
            end: self.moment(row, END, END_TIME, plan)?,
            down_hours,
            mode: self.text(row, MODE),
            cost: self.cost(row, plan)?,
            number: self.text(row, NUMBER),
            order_type: self.text(row, TYPE),
            status: self.text(row, STATUS),
        };
        Ok((order, self.event(row, plan)?))
    }

    /// Reads a date, with the time of day from its own column if it has one.
    fn moment(&self, row: &Row, date: Field, time: Field, plan: &ImportPlan) -> Result<Option<f64>, Problem> {
        if is_no_date(self.text(row, date)) {
            return Ok(None);
        }
        let day = self.value(row, date, plan, |text| read_date(text, self.decimal, self.day_first))?;
        Ok(match (day, self.value(row, time, plan, read_time)?) {
            (Some(day), Some(share)) => Some(to_the_second(day.floor() + share)),
            (day, _) => day,
        })
    }

    /// Reads a cost, which must be in the currency of those before it.
    fn cost(&mut self, row: &Row, plan: &ImportPlan) -> Result<Option<f64>, Problem> {
        let mut currency = std::mem::take(&mut self.currency);
        let cost = self.value(row, COST, plan, |text| {
            let (amount, named) = split_currency(text);
            let (cost, _) = read_cost(&plan.unambiguous_number(amount), self.cost_decimal)?;
            adopt_currency(&mut currency, named.or(currency_named(self.text(row, CURRENCY))))?;
            Ok(cost)
        });
        self.currency = currency;
        cost
    }

    /// Reads the row's event. With no such column, or a blank in it, the row is a repair.
    fn event(&self, row: &Row, plan: &ImportPlan) -> Result<Event, Problem> {
        let read = |text: &str| {
            Event::named(plan.meaning_of(text).unwrap_or(text))
                .ok_or_else(|| RepairsProblem::NotAnEvent(text.to_owned()).into())
        };
        Ok(self.value(row, EVENT, plan, read)?.unwrap_or(Event::Repair))
    }
}

/// Lists the codes of the events, with what each means as far as its word says, and asks about the others.
fn read_events(plan: &mut ImportPlan, rows: &[&Row], choices: &Choices, t: Language) {
    if !plan.has(EVENT) {
        if plan.unsettled.is_empty() && !choices.codes.is_empty() {
            plan.unmatched_choices.push(OpenQuestion::NoCodes);
        }
        return;
    }
    plan.list_codes(rows, Event::ALL.map(|event| event.meaning(t)).into(), choices, &is_no_value);
    for code in plan.codes.iter_mut().filter(|code| code.meaning.is_none()) {
        code.meaning = Event::named(&code.text).map(|event| event.key().to_owned());
    }
    plan.ask_about_codes(|_| true);
}
