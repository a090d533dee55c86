//! The grid of a study's readings, and the two shapes of table that fill it.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::SourceRows;
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::{Problems, Reason, unless};
use crate::base::unit::Unit;
use crate::engine::value::Probability;
use crate::kit::document::{Applied, Edit};
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Content, Guess, Plan, Role, TableColumn};
use crate::kit::table::sheet::import::Typed;
use crate::kit::table::sheet::take::strays;
use crate::kit::table::sheet::writer::{Cell, Lookup, Writer, is_blank};
use crate::kit::table::sheet::{
    Choice, Column, Field, Holds, Import, ImportOptions, ImportRules, Importing, Rows, Sheet,
};
use crate::kit::table::text::{Origin, Row};
use crate::studies::life::problem::LifeProblem;
use crate::studies::life::sheets::records::age;
use crate::studies::sources::model::{ReadingRow, Source};

const SOURCE: Field = Field::new("source", Holds::Text).wide(128);
const X: Field = Field::new("x", Holds::Number);
const PROBABILITY: Field = Field::new("probability", Holds::Number);
/// The user's ruling on whether a reading is bad.
const RULING: Field = Field::new("ruling", Holds::Text);

/// The values of a ruling: keep, and drop.
const RULINGS: [bool; 2] = [false, true];

const SOURCE_HEADINGS: &str = "source|fonte|series|serie|sensor";
const X_HEADINGS: &str = "|x|t|time|tempo|age|idade";
const PROBABILITY_HEADINGS: &str =
    "probability|probabilidade|p|f|p x|f x|f t|cdf|unreliability|probability of failure|probabilidade de falha";

pub struct ReadingRows(pub SourceRows);

impl Rows for ReadingRows {
    fn columns(&self, t: Language) -> Vec<Column> {
        let sources =
            self.0.sources.sources.iter().map(|source| Choice::new(&source.code, source.label.get(t))).collect();
        vec![
            Column::new(SOURCE, Language::source, SOURCE_HEADINGS, t).offering(sources),
            self.0.in_unit(Column::new(X, |_| "x", X_HEADINGS, t), t).wide(128),
            Column::new(PROBABILITY, Language::probability, PROBABILITY_HEADINGS, t),
            Column::new(RULING, Language::ruling_column, "", t)
                .offering(RULINGS.map(|is_bad| Choice::new(t.ruling(is_bad), "")).into()),
        ]
    }

    fn len(&self) -> usize {
        self.0.sources.readings.len()
    }

    fn limit(&self) -> Limit {
        Limit::Findings
    }

    fn text(&self, row: usize, field: Field, t: Language) -> String {
        let reading = self.0.sources.readings.get(row);
        let text = match field {
            SOURCE => {
                let source = self.0.sources.sources.iter().find(|source| Some(source.id) == reading.source);
                source.map(|source| source.code.clone())
            }
            PROBABILITY => reading.probability.map(|probability| t.exact(probability.get())),
            RULING => reading.is_bad.map(|is_bad| t.ruling(is_bad).to_owned()),
            _ => reading.x.map(|x| t.exact(x)),
        };
        text.unwrap_or_default()
    }

    /// A new name makes a new source.
    fn write(&self, writer: &mut Writer) -> Edit {
        let mut rows = Vec::from_iter(self.0.sources.readings.iter());
        let mut sources = self.0.sources.sources.clone();
        let unit = self.0.sources.unit;
        let mut known = Lookup::of(sources.iter().map(|source| (source.id, source.code.as_str(), &source.label)));
        let set = |row: &mut ReadingRow, cell: &mut Cell| {
            match cell.field {
                SOURCE if !cell.text.is_empty() && known.find(cell.text)?.is_none() => {
                    Limit::Sources.check(sources.len() + 1)?;
                    let id = sources.push_mut(Source::new(cell.ids.take(), cell.text)).id;
                    known.add(*row.source.insert(id), cell.text, []);
                }
                SOURCE => row.source = known.find(cell.text)?,
                PROBABILITY => row.probability = cell.optional(|text| Ok(Probability::new(cell.parse(text)?)?))?,
                RULING => row.is_bad = cell.optional(|text| read_ruling(text, cell.language))?,
                _ => {
                    row.x = cell.optional(|text| {
                        age(text, cell.decimal, unit, unit)
                            .and_then(|x| if x < 0.0 { Err(LifeProblem::Negative(x).into()) } else { Ok(x) })
                    })?
                }
            }
            Ok(())
        };
        // A new row has the source of the row above, as merged cells do.
        writer.fill(
            &mut rows,
            |_, rows| ReadingRow { source: rows.last().and_then(|above| above.source), ..ReadingRow::default() },
            set,
        );
        self.0.with(|changed| {
            changed.sources = sources;
            changed.readings = Arc::new(rows.into_iter().collect());
        })
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.0.with(|sources| sources.readings = Arc::new(order.iter().map(|&row| sources.readings.get(row)).collect()))
    }
}

impl Importing for ReadingRows {
    fn rules(&self) -> ImportRules {
        ImportRules {
            lacks_codes: true,
            warns_of_repeats: true,
            has_summaries: true,
            holds_bulk_numbers: true,
            ..ImportRules::default()
        }
    }

    /// With no column of sources, each column of probabilities is a source.
    fn roles(&self, roles: Vec<Role>, _: Language) -> Vec<Role> {
        let refined = |role: Role| match role.field {
            SOURCE => role
                .looking(names_sources)
                .guessed(Guess::Sole)
                .asked_if(|column, plan| column.distinct() < column.filled() && plan.indices(PROBABILITY).count() < 2),
            X => role.holding(Content::Age).headed(X_HEADINGS).looking(holds_x).guessed(Guess::Sole).needed(),
            PROBABILITY => {
                role.holding(Content::Probability).many().looking(holds_chances).guessed(Guess::All).needed()
            }
            _ => role,
        };
        roles.into_iter().map(refined).collect()
    }

    fn recognises(&self, Import { plan, .. }: &Import) -> bool {
        plan.is_headed(X) && plan.has(PROBABILITY)
    }

    /// Gives each reading a row of its own. A study with no unit takes the one that x is written in.
    fn take(
        &self,
        sheet: &Sheet,
        import: &mut Import,
        typed: &Typed,
        options: &ImportOptions,
    ) -> Result<Applied, Problems> {
        let Import { plan, tally, .. } = import;
        let t = sheet.language;
        let x = plan.index(X).ok_or(TableProblem::MissingColumn("x".to_owned()).at(plan.place()))?;
        let (source, ruling) = (plan.index(SOURCE), plan.index(RULING));
        let chances: Vec<usize> = plan.indices(PROBABILITY).collect();
        if source.is_some() && chances.len() > 1 {
            return Err(TableProblem::RepeatedColumn(t.probability().to_owned()).at(plan.place()).into());
        }
        unless(strays(plan, typed), ())?;
        let mut rows = Vec::new();
        for &column in &chances {
            let name = plan.columns[column].name.replace("(%)", "").replace('%', "").trim().to_owned();
            for row in typed.rows.iter().filter(|row| !is_blank(row.cell(column))) {
                let source_cell = source.map_or(name.as_str(), |source| row.cell(source));
                let cells = [source_cell, row.cell(x), row.cell(column), ruling.map_or("", |ruling| row.cell(ruling))];
                let origin = source.is_none().then(|| Origin { lines: Vec::new(), column: name.clone() });
                rows.push(Cow::Owned(Row { number: row.number, cells: cells.map(str::to_owned).into(), origin }));
            }
        }
        let name = |index: Option<usize>| index.map_or_else(String::new, |index| plan.columns[index].name.clone());
        let names = [source, Some(x), chances.first().copied(), ruling].map(name);
        let mut made = Plan::made(plan.file.as_deref(), [SOURCE, X, PROBABILITY, RULING].into_iter().zip(names));

        let unit =
            if self.0.sources.unit == Unit::Unstated { plan.columns[x].written.unit() } else { self.0.sources.unit };
        let in_unit = self.0.context.apply(self.0.with(|sources| sources.unit = unit))?;
        let readings = Typed { rows, decimal: typed.decimal };
        let applied = sheet.reopened(in_unit.document)?.take(&mut made, &readings, options, tally)?;
        let after = sheet.reopened(Arc::clone(&applied.document))?;
        let codes: BTreeSet<String> = tally.rows.iter().map(|&row| after.field_text(row, SOURCE)).collect();
        tally.sentence = Some(t.read_readings(&t.n_readings(tally.rows.len()), &t.list(codes)));
        Ok(Applied { notices: [in_unit.notices, applied.notices].concat(), ..applied })
    }
}

/// Whether the text says to drop a reading, and not to keep it. It may be in either language.
fn read_ruling(text: &str, t: Language) -> Result<bool, Reason> {
    let is_spelled = |&is_bad: &bool| Language::ALL.iter().any(|language| fold(language.ruling(is_bad)) == fold(text));
    RULINGS.into_iter().find(is_spelled).ok_or_else(|| {
        let choices = RULINGS.map(|is_bad| t.ruling(is_bad).to_owned()).into();
        TableProblem::UnknownChoice { text: text.to_owned(), choices }.into()
    })
}

fn names_sources(column: &TableColumn, plan: &Plan) -> bool {
    let are_chances = |other: &&TableColumn| other.is_mostly_numbers() && other.values().all(|value| value <= 1.0);
    let has_one_for_each = plan.columns.iter().filter(are_chances).count() > 1;
    let repeats_words = column.values().next().is_none() && column.distinct() < column.filled();
    !plan.has_header() || column.is_headed(SOURCE_HEADINGS) || (repeats_words && !has_one_for_each)
}

fn holds_x(column: &TableColumn, plan: &Plan) -> bool {
    let is_named = column.is_headed_without_unit(X_HEADINGS) || !plan.has_header();
    column.is_mostly_numbers() && (is_named || (column.values().any(|x| x > 1.0) && !column.title.contains('%')))
}

fn holds_chances(column: &TableColumn, plan: &Plan) -> bool {
    if column.is_headed_without_unit(PROBABILITY_HEADINGS) {
        true
    } else if column.is_a_summary() {
        false
    } else if !plan.has_header() {
        column.is_mostly_numbers()
    } else if plan.has(SOURCE) {
        let are_shares = column.values().all(|value| value <= 1.0) && column.values().any(|value| value.fract() != 0.0);
        !plan.has(PROBABILITY) && (are_shares || column.title.contains('%'))
    } else {
        !column.title.is_empty() && column.values().any(|value| value.fract() != 0.0 || column.title.contains('%'))
    }
}
