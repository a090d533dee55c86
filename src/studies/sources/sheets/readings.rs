//! The grid of a study's readings, and the two shapes of table that fill it.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::SourceRows;
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::{Problem, Problems, Reason, ok_unless};
use crate::base::unit::Unit;
use crate::engine::value::Probability;
use crate::kit::document::{Applied, Edit};
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Content, Guess, ImportPlan, Role, TableColumn};
use crate::kit::table::sheet::import::DataRows;
use crate::kit::table::sheet::take::values_without_heading;
use crate::kit::table::sheet::writer::{Cell, Lookup, Writer, is_blank};
use crate::kit::table::sheet::{
    Choice, Column, Field, Holds, Import, ImportOptions, ImportRules, Importing, Rows, Sheet,
};
use crate::kit::table::text::{Origin, Row};
use crate::studies::life::problem::LifeProblem;
use crate::studies::life::sheets::cells::read_age;
use crate::studies::sources::model::{ReadingRow, Source};

const SOURCE: Field = Field::new("source", Holds::Text).with_least_width(128);
const X: Field = Field::new("x", Holds::Number);
const PROBABILITY: Field = Field::new("probability", Holds::Number);
/// The user's ruling on whether a reading is bad.
const RULING: Field = Field::new("ruling", Holds::Text);

/// The two rulings, as whether the reading is bad.
const RULINGS: [bool; 2] = [false, true];

const SOURCE_HEADINGS: &str = "source|fonte|series|serie|sensor";
const X_HEADINGS: &str = "|x|t|time|tempo|age|idade";
const PROBABILITY_HEADINGS: &str =
    "probability|probabilidade|p|f|p x|f x|f t|cdf|unreliability|probability of failure|probabilidade de falha";

/// A study's readings, as the rows of a grid.
pub struct ReadingRows {
    /// The grid of the same study's sources, which holds the study and makes the edits to it.
    pub owner: SourceRows,
}

impl Rows for ReadingRows {
    fn columns(&self, t: Language) -> Vec<Column> {
        let sources =
            self.owner.sources.sources.iter().map(|source| Choice::new(&source.code, source.label.get(t))).collect();
        vec![
            Column::new(SOURCE, Language::source, SOURCE_HEADINGS, t).offering(sources),
            self.owner.age_column(Column::new(X, |_| "x", X_HEADINGS, t), t).with_width(128),
            Column::new(PROBABILITY, Language::probability, PROBABILITY_HEADINGS, t),
            Column::titled(RULING, Language::ruling_column, t)
                .offering(RULINGS.map(|is_bad| Choice::plain(t.ruling(is_bad))).into()),
        ]
    }

    fn len(&self) -> usize {
        self.owner.sources.readings.len()
    }

    fn limit(&self) -> Limit {
        Limit::Observations
    }

    fn text(&self, row: usize, field: Field, t: Language) -> String {
        let reading = self.owner.sources.readings.get(row);
        let text = match field {
            SOURCE => {
                let source = self.owner.sources.sources.iter().find(|source| Some(source.id) == reading.source);
                source.map(|source| source.code.clone())
            }
            PROBABILITY => reading.probability.map(|probability| t.exact(probability.get())),
            RULING => reading.is_bad.map(|is_bad| t.ruling(is_bad).to_owned()),
            _ => reading.x.map(|x| t.exact(x)),
        };
        text.unwrap_or_default()
    }

    /// Writes the cells. A name that no source has makes a new source.
    fn write(&self, writer: &mut Writer) -> Edit {
        let mut rows = Vec::from_iter(self.owner.sources.readings.iter());
        let mut sources = self.owner.sources.sources.clone();
        let unit = self.owner.sources.unit;
        let mut lookup = Lookup::of(sources.iter().map(|source| (source.id, source.code.as_str(), &source.label)));
        let set = |row: &mut ReadingRow, cell: &mut Cell| {
            match cell.field {
                SOURCE if !cell.text.is_empty() && lookup.find(cell.text)?.is_none() => {
                    Limit::Sources.check(sources.len() + 1)?;
                    let id = sources.push_mut(Source::new(cell.ids.take(), cell.text)).id;
                    row.source = Some(id);
                    lookup.add(id, cell.text, []);
                }
                SOURCE => row.source = lookup.find(cell.text)?,
                PROBABILITY => row.probability = cell.optional(|text| Ok(Probability::new(cell.parse(text)?)?))?,
                RULING => row.is_bad = cell.optional(|text| read_ruling(text, cell.language))?,
                _ => row.x = cell.optional(|text| read_x(text, cell.decimal, unit))?,
            }
            Ok(())
        };
        // A new row has the source of the row above, as merged cells do.
        writer.fill(
            &mut rows,
            |_, above| ReadingRow { source: above.last().and_then(|row| row.source), ..ReadingRow::default() },
            set,
        );
        self.owner.edit(|changed| {
            changed.sources = sources;
            changed.readings = Arc::new(rows.into_iter().collect());
        })
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.owner
            .edit(|sources| sources.readings = Arc::new(order.iter().map(|&row| sources.readings.get(row)).collect()))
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
            SOURCE => role.suited_if(names_sources).guessed(Guess::Sole).ask_user_if(|column, plan| {
                column.distinct() < column.filled() && plan.indices(PROBABILITY).count() < 2
            }),
            X => role.holding(Content::Age).headed(X_HEADINGS).suited_if(holds_x).guessed(Guess::Sole).needed(),
            PROBABILITY => {
                role.holding(Content::Probability).many().suited_if(holds_probabilities).guessed(Guess::All).needed()
            }
            _ => role,
        };
        roles.into_iter().map(refined).collect()
    }

    fn recognises(&self, Import { plan, .. }: &Import) -> bool {
        // A row of units under another table's headings has gaps. The first column may only number the rows.
        let has_gaps = plan.columns.iter().skip(1).any(|column| column.title.is_empty() && column.filled() > 0);
        // Beside dates, a time and a column of fractions are more likely a work order's hour and cost.
        let has_dates = plan.columns.iter().any(|column| column.has_dates);
        plan.is_headed(X) && plan.has(PROBABILITY) && !has_gaps && !has_dates
    }

    /// Gives each reading a row of its own. A study with no unit takes the one that x is written in.
    fn take(
        &self,
        sheet: &Sheet,
        import: &mut Import,
        data: &DataRows,
        options: &ImportOptions,
    ) -> Result<Applied, Problems> {
        let Import { plan, summary, .. } = import;
        let t = sheet.language;
        let columns = TableColumns::of(plan, t)?;
        ok_unless(values_without_heading(plan, data), ())?;
        let rows = columns.one_row_per_reading(plan, data);
        let mut readings_plan = columns.plan_for_readings(plan);

        let study_unit = self.owner.sources.unit;
        let unit = if study_unit == Unit::Unstated { plan.columns[columns.x].stated_unit() } else { study_unit };
        let in_unit = self.owner.context.apply(self.owner.edit(|sources| sources.unit = unit))?;
        let readings = DataRows { rows, decimal: data.decimal };
        let applied = sheet.reopened(in_unit.document)?.take(&mut readings_plan, &readings, options, summary)?;
        let after = sheet.reopened(Arc::clone(&applied.document))?;
        let codes: BTreeSet<String> = summary.rows.iter().map(|&row| after.field_text(row, SOURCE)).collect();
        summary.sentence = Some(t.read_readings(&t.n_readings(summary.rows.len()), &t.list(codes)));
        Ok(Applied { notices: [in_unit.notices, applied.notices].concat(), ..applied })
    }
}

/// Where an imported table has the parts of a reading, as the indices of its columns.
struct TableColumns {
    /// Without this column, each column of probabilities is a source, named by its heading.
    source: Option<usize>,
    x: usize,
    probabilities: Vec<usize>,
    ruling: Option<usize>,
}

impl TableColumns {
    fn of(plan: &ImportPlan, t: Language) -> Result<Self, Problem> {
        let x = plan.index(X).ok_or(TableProblem::MissingColumn("x".to_owned()).at(plan.place()))?;
        let source = plan.index(SOURCE);
        let probabilities: Vec<usize> = plan.indices(PROBABILITY).collect();
        if source.is_some() && probabilities.len() > 1 {
            return Err(TableProblem::RepeatedColumn(t.probability().to_owned()).at(plan.place()));
        }
        Ok(Self { source, x, probabilities, ruling: plan.index(RULING) })
    }

    /// Returns a row of source, x, probability and ruling for each probability in the table.
    fn one_row_per_reading(&self, plan: &ImportPlan, data: &DataRows) -> Vec<Cow<'static, Row>> {
        let mut rows = Vec::new();
        for &column in &self.probabilities {
            let heading = plan.columns[column].name.replace("(%)", "").replace('%', "").trim().to_owned();
            for row in data.rows.iter().filter(|row| !is_blank(row.cell(column))) {
                let source = self.source.map_or(heading.as_str(), |source| row.cell(source));
                let ruling = self.ruling.map_or("", |ruling| row.cell(ruling));
                let cells = [source, row.cell(self.x), row.cell(column), ruling].map(str::to_owned).into();
                let origin = self.source.is_none().then(|| Origin { lines: Vec::new(), column: heading.clone() });
                rows.push(Cow::Owned(Row { number: row.number, cells, origin }));
            }
        }
        rows
    }

    /// Returns the plan of those rows. Its columns keep the table's headings, so that a refusal can name them.
    fn plan_for_readings(&self, plan: &ImportPlan) -> ImportPlan {
        let heading = |index: Option<usize>| index.map_or_else(String::new, |index| plan.columns[index].name.clone());
        let columns = [
            (SOURCE, heading(self.source)),
            (X, heading(Some(self.x))),
            (PROBABILITY, heading(self.probabilities.first().copied())),
            (RULING, heading(self.ruling)),
        ];
        ImportPlan::with_columns(plan.file.as_deref(), columns)
    }
}

fn read_x(text: &str, decimal: Option<char>, unit: Unit) -> Result<f64, Reason> {
    let x = read_age(text, decimal, unit, unit)?;
    if x < 0.0 { Err(LifeProblem::Negative(x).into()) } else { Ok(x) }
}

/// Whether the text says to drop a reading, and not to keep it. It may be in either language.
fn read_ruling(text: &str, t: Language) -> Result<bool, Reason> {
    let is_spelled = |&is_bad: &bool| Language::ALL.iter().any(|language| fold(language.ruling(is_bad)) == fold(text));
    RULINGS.into_iter().find(is_spelled).ok_or_else(|| {
        let choices = RULINGS.map(|is_bad| t.ruling(is_bad).to_owned()).into();
        TableProblem::UnknownChoice { text: text.to_owned(), choices }.into()
    })
}

/// Whether the column names the sources: by its heading, or because it repeats words and no source has its own column.
fn names_sources(column: &TableColumn, plan: &ImportPlan) -> bool {
    let could_be_probabilities =
        |other: &&TableColumn| other.is_mostly_numbers() && other.values().all(|value| value <= 1.0);
    let has_column_per_source = plan.columns.iter().filter(could_be_probabilities).count() > 1;
    let repeats_words = column.values().next().is_none() && column.distinct() < column.filled();
    !plan.has_header() || column.is_headed(SOURCE_HEADINGS) || (repeats_words && !has_column_per_source)
}

/// Whether the column holds x: by its heading, or because its numbers are too large for probabilities.
fn holds_x(column: &TableColumn, plan: &ImportPlan) -> bool {
    let is_named = column.is_headed_without_unit(X_HEADINGS) || !plan.has_header();
    column.is_mostly_numbers() && (is_named || (column.values().any(|x| x > 1.0) && !column.title.contains('%')))
}

/// Whether the column holds probabilities. Beside a column of sources only one does, and otherwise several may.
fn holds_probabilities(column: &TableColumn, plan: &ImportPlan) -> bool {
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
