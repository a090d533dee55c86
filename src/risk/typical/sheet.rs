//! The company's typical values, as a list that a grid edits and a table fills.

use std::sync::Arc;

use super::problem::TypicalProblem;
use super::{CompanyRow, CompanyValues, ValueUnit, built_in_values};
use crate::base::id::StudyId;
use crate::base::label::{Language, fold};
use crate::base::list::Listed;
use crate::base::page::Page;
use crate::base::problem::Reason;
use crate::base::unit::Unit;
use crate::kit::document::Edit;
use crate::kit::table::roles::{
    ColumnUnit, Content, Guess, ImportPlan, Rate, Role, TableColumn, is_among, period_named,
};
use crate::kit::table::sheet::writer::{Cell, Entry, Writer, fill_blank_codes, is_blank, name_text};
use crate::kit::table::sheet::{Choice, Column, Field, Holds, ImportRules, Importing, Rows, picked};
use crate::risk::edit::RiskEdit;

const VALUE: Field = Field::new("value", Holds::Number);
const UNIT: Field = Field::new("unit", Holds::Text);
const LOW: Field = Field::new("low", Holds::Number);
const HIGH: Field = Field::new("high", Holds::Number);
const SOURCE: Field = Field::new("source", Holds::Text).wordy();
const CONDITIONS: Field = Field::new("conditions", Holds::Text).wordy();
/// Columns of a table that give the value, and by their heading its unit.
const FREQUENCY: Field = Field::new("frequency", Holds::Number);
const PROBABILITY: Field = Field::new("probability", Holds::Number);

const LABEL_HEADINGS: &str = "initiating event|evento iniciador|protection layer|camada de protecao|ipl|safeguard|\
    salvaguarda|event|evento|cause|causa|item";
/// A rate can be per hour or per year, so these head a frequency only with a period beside them.
const VALUE_HEADINGS: &str = "value|valor|typical value|valor tipico|mean|media|rate|failure rate|taxa|taxa de falha|λ";
const LOW_STEMS: &str = "low|minim|inferior";
const HIGH_STEMS: &str = "high|upper|maxim|superior";
const RANGE_STEMS: &str = "low|minim|inferior|high|upper|maxim|superior|range|faixa";
const PROBABILITY_UNITS: &str = "probability|probabilidade|pfd|pfdavg|hep|per demand|por demanda|/demand|/demanda|\
    on demand|sob demanda|per opportunity|por oportunidade|per task|por tarefa";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CompanyValueList;

impl Listed for CompanyValueList {
    fn name(&self, t: Language) -> &'static str {
        t.company_values()
    }

    fn study(&self) -> Option<StudyId> {
        None
    }

    fn page(&self) -> Page {
        Page::TypicalValues
    }

    fn import_hint(&self, t: Language) -> String {
        say!(
            t,
            "A row for each value, under a header such as: code, description, value, unit, low, high, source, \
             conditions. Columns headed frequency or PFD need no unit.",
            "Uma linha por valor, sob um cabeçalho como: código, descrição, valor, unidade, mín., máx., fonte, \
             condições. Colunas chamadas frequência ou PFD dispensam a unidade."
        )
    }
}

pub struct CompanyValueRows(pub Arc<CompanyValues>);

impl Rows for CompanyValueRows {
    fn columns(&self, t: Language) -> Vec<Column> {
        let units = [ValueUnit::Per(Unit::Years), ValueUnit::Probability, ValueUnit::Per(Unit::Hours)];
        vec![
            Column::titled(Field::CODE, Language::code_column, t),
            Column::new(Field::LABEL, Language::description_column, LABEL_HEADINGS, t).with_width(204),
            Column::new(VALUE, Language::value_column, VALUE_HEADINGS, t),
            Column::new(UNIT, Language::typical_unit_column, "units|unidades", t)
                .offering(units.map(|unit| Choice::plain(t.value_unit(unit))).into()),
            Column::new(LOW, Language::low_end, "min|5%|p5|p05", t),
            Column::new(HIGH, Language::high_end, "max|95%|p95", t),
            Column::new(SOURCE, Language::source, "reference|referencia|basis", t).with_width(160),
            Column::new(CONDITIONS, Language::credit_conditions, "notes|comments|observacoes", t).with_width(160),
            Column::translation(t).with_width(136),
            Column::new(FREQUENCY, Language::typical_frequency_column, "ief", t).hidden(true),
            Column::new(PROBABILITY, Language::probability, "pfd|hep", t).hidden(true),
        ]
    }

    fn len(&self) -> usize {
        self.0.rows().len()
    }

    fn text(&self, row: usize, field: Field, t: Language) -> String {
        let row = &self.0.rows()[row];
        let number = |number: Option<f64>| number.map_or_else(String::new, |number| t.exact_frequency(number));
        match field {
            VALUE => number(row.value),
            LOW => number(row.low),
            HIGH => number(row.high),
            UNIT => row.unit.map_or("", |unit| t.value_unit(unit)).to_owned(),
            SOURCE => row.source.clone(),
            CONDITIONS => row.conditions.clone(),
            _ => name_text(field, &row.code, &row.name, t),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut rows = self.0.rows().to_vec();
        let entries = writer.entries;
        writer.fill(&mut rows, |ids, _| CompanyRow::new(ids.take()), |row, cell| write_cell(row, cell, entries));
        fill_blank_codes(&mut rows, self.len(), "V", |row| &mut row.code);
        RiskEdit::ReplaceCompanyValues(rows).into()
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        RiskEdit::ReplaceCompanyValues(picked(self.0.rows(), order)).into()
    }
}

impl Importing for CompanyValueRows {
    fn rules(&self) -> ImportRules {
        ImportRules { has_summaries: true, ..ImportRules::default() }
    }

    fn roles(&self, of_columns: Vec<Role>, _: Language) -> Vec<Role> {
        let refined = |role: Role| match role.field {
            Field::CODE => role.guessed(Guess::Never).suited_if(|column, _| !column.is_mostly_numbers()),
            Field::LABEL => {
                role.needed_if(|plan| !plan.has(Field::CODE)).suited_if(|column, _| !column.is_mostly_numbers())
            }
            VALUE => role.needed_if(|plan| !plan.has(FREQUENCY) && !plan.has(PROBABILITY)),
            FREQUENCY => role
                .holding(Content::Frequency)
                .headed(VALUE_HEADINGS)
                .with_stems("frequen|failure rate|taxa de falha")
                .never_with(RANGE_STEMS)
                .guessed(Guess::Never)
                .suited_if(|column, _| column.has_stem("frequen|ief") || is_headed_per_period(column)),
            PROBABILITY => role.holding(Content::Probability).with_stems("pfd|probab").never_with(RANGE_STEMS),
            LOW => role.with_stems(LOW_STEMS),
            HIGH => role.with_stems(HIGH_STEMS),
            _ => role,
        };
        of_columns.into_iter().map(refined).collect()
    }

    /// Refuses a table in which only some numbers of a row would be converted, or some would be converted twice.
    fn adopt(&self, plan: &mut ImportPlan, _: Language) -> Result<Edit, Reason> {
        let converted = [FREQUENCY, PROBABILITY]
            .into_iter()
            .filter_map(|field| plan.column(field))
            .find(|column| !matches!(column.unit, ColumnUnit::Plain | ColumnUnit::Per(Unit::Years)));
        let converted = converted.filter(|_| [LOW, HIGH, UNIT].into_iter().any(|field| plan.has(field)));
        // These columns are read in their row's unit, which only a column of yearly frequencies is sure to match.
        let period_of_rows = plan.has(FREQUENCY).then_some(Unit::Years);
        let has_another_period =
            |column: &&TableColumn| period_in_heading(column).is_some_and(|period| Some(period) != period_of_rows);
        let mut unconverted = [VALUE, LOW, HIGH].into_iter().filter_map(|field| plan.column(field));
        let in_percent = plan.column(VALUE).filter(|column| column.title.contains('%'));
        match converted.or(in_percent).or_else(|| unconverted.find(has_another_period)) {
            Some(column) => Err(TypicalProblem::UnitInHeading(column.title.clone()).into()),
            None => Ok(Edit::NOTHING),
        }
    }
}

/// `Mean (per year)` is a frequency, and `Mean (years)` may be a time between events.
fn is_headed_per_period(column: &TableColumn) -> bool {
    period_in_heading(column).is_some() && (column.has_word("per|por") || column.title.contains('/'))
}

/// The hour of `Low (per hour)` or `Rate /h`. The `Min` of a range is no minute.
fn period_in_heading(column: &TableColumn) -> Option<Unit> {
    column.words().filter(|&word| word != "min").find_map(period_named)
}

/// `entries` are all that is being written, in this row and in others.
fn write_cell(row: &mut CompanyRow, cell: &Cell, entries: &[Entry]) -> Result<(), Reason> {
    match cell.field {
        VALUE if cell.text.is_empty() => row.value = None,
        FREQUENCY | PROBABILITY if cell.text.is_empty() => {}
        VALUE | FREQUENCY | PROBABILITY => write_value(row, cell, entries)?,
        UNIT if cell.text.is_empty() => row.unit = None,
        UNIT => row.unit = Some(read_unit(cell.text)?),
        LOW => row.low = cell.optional(|text| cell.parse(text))?,
        HIGH => row.high = cell.optional(|text| cell.parse(text))?,
        SOURCE => cell.text.clone_into(&mut row.source),
        CONDITIONS => cell.text.clone_into(&mut row.conditions),
        Field::CODE if built_in_values().iter().any(|value| value.code.eq_ignore_ascii_case(cell.text)) => {
            return Err(TypicalProblem::BuiltInCode(cell.text.to_owned()).into());
        }
        _ => cell.write_name(&mut row.code, &mut row.name),
    }
    Ok(())
}

/// The unit is the one that is written with the number or in the row's own cell, or else that of the column.
fn write_value(row: &mut CompanyRow, cell: &Cell, entries: &[Entry]) -> Result<(), Reason> {
    let filled = || entries.iter().filter(|entry| entry.row == cell.row && !is_blank(entry.text));
    if filled().filter(|entry| matches!(entry.field, VALUE | FREQUENCY | PROBABILITY)).count() > 1 {
        return Err(TypicalProblem::TwoValues.into());
    }
    let (value, with_number) = match Rate::read(cell.text, cell.decimal) {
        Some(Rate { events, period }) => (events, period.map(ValueUnit::Per)),
        None => (cell.parse(cell.text)?, None),
    };
    let in_own_cell = filled().find(|entry| entry.field == UNIT).and_then(|entry| read_unit(entry.text).ok());
    if with_number.zip(in_own_cell).is_some_and(|(first, second)| first != second) {
        return Err(TypicalProblem::TwoUnits.into());
    }
    let of_column = match cell.field {
        FREQUENCY => Some(ValueUnit::Per(Unit::Years)),
        PROBABILITY => Some(ValueUnit::Probability),
        _ => row.unit,
    };
    row.value = Some(value);
    row.unit = with_number.or(in_own_cell).or(of_column);
    Ok(())
}

/// Reads `probability`, `per year`, `/h`, `1/ano` and their like. A bare `years` may be a time between events.
fn read_unit(text: &str) -> Result<ValueUnit, Reason> {
    if is_among(PROBABILITY_UNITS, &fold(text)) {
        return Ok(ValueUnit::Probability);
    }
    match Rate::read(text, None).or_else(|| Rate::read(&format!("1 {text}"), None)) {
        Some(Rate { events: 1.0, period: Some(period) }) => Ok(ValueUnit::Per(period)),
        _ => Err(TypicalProblem::UnknownUnit(text.to_owned()).into()),
    }
}
