//! A repairs study's list of tags in a grid.

use std::borrow::Cow;
use std::sync::Arc;

use super::cells::{is_no_date, read_date, read_repair_age, typed_date_order};
use super::table::TAG_HEADINGS;
use crate::base::date;
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::{Problems, Reason};
use crate::kit::document::{Applied, Edit};
use crate::kit::table::roles::{Content, Role};
use crate::kit::table::sheet::import::DataRows;
use crate::kit::table::sheet::writer::{Cell, Writer};
use crate::kit::table::sheet::{Column, Field, Holds, Import, ImportOptions, Importing, Rows, Sheet, picked};
use crate::studies::edit::ContentEdit;
use crate::studies::repairs::edit::RepairsEdit;
use crate::studies::repairs::model::{Clock, ListedTag, Repairs};

const INSTALLED: Field = Field::new("installed", Holds::Text).with_least_width(160);
const REMOVED: Field = Field::new("removed", Holds::Text).with_least_width(160);
const FROM_AGE: Field = Field::new("from age", Holds::Number);
const TO_AGE: Field = Field::new("to age", Holds::Number);

const FROM_HEADINGS: &str = "from|start|start date|install date|installdate|installation date|date installed|\
    start-up date|commissioned|in service|de|inicio|instalacao|data de instalacao|entrada|data de entrada|\
    em servico desde";
const UNTIL_HEADINGS: &str = "to|until|end|end date|age|removal date|date removed|decommissioned|retired|\
    out of service|ate|fim|idade|remocao|retirada|data de remocao|data de retirada|saida|data de saida|desativacao";

/// The tags that the user lists, as the rows of a grid.
pub struct TagRows {
    pub study: StudyId,
    pub repairs: Repairs,
}

impl TagRows {
    fn edit_to(&self, tags: Vec<ListedTag>) -> Edit {
        RepairsEdit::Set(Box::new(Repairs { tags: Arc::new(tags), ..self.repairs.clone() })).on(self.study)
    }

    fn write_cell(&self, tag: &mut ListedTag, cell: &Cell, day_first: Option<bool>) -> Result<(), Reason> {
        let unit = self.repairs.unit;
        let moment = || match self.repairs.clock {
            Clock::Dates if is_no_date(cell.text) => Ok(None),
            Clock::Dates => read_date(cell.text, cell.decimal, day_first).map(Some),
            Clock::Ages => cell.optional(|text| read_repair_age(text, cell.decimal, unit, unit)),
        };
        match cell.field {
            Field::CODE => cell.text.clone_into(&mut tag.name),
            INSTALLED | FROM_AGE => tag.from = moment()?,
            _ => tag.until = moment()?,
        }
        Ok(())
    }
}

impl Rows for TagRows {
    fn columns(&self, t: Language) -> Vec<Column> {
        let tag = Column::new(Field::CODE, Language::tag_column, TAG_HEADINGS, t).with_width(200);
        match self.repairs.clock {
            Clock::Dates => vec![
                tag,
                Column::new(INSTALLED, Language::history_installed, FROM_HEADINGS, t),
                Column::new(REMOVED, Language::history_removed, UNTIL_HEADINGS, t),
            ],
            Clock::Ages => {
                let in_unit = |column: Column| Column {
                    title: t.in_unit(&column.title, self.repairs.unit),
                    ..column.with_width(240)
                };
                vec![
                    tag,
                    in_unit(Column::new(FROM_AGE, Language::history_from_age, FROM_HEADINGS, t)),
                    in_unit(Column::new(TO_AGE, Language::history_to_age, UNTIL_HEADINGS, t)),
                ]
            }
        }
    }

    fn len(&self) -> usize {
        self.repairs.tags.len()
    }

    fn limit(&self) -> Limit {
        Limit::Fleet
    }

    fn text(&self, row: usize, field: Field, t: Language) -> String {
        let tag = &self.repairs.tags[row];
        match field {
            Field::CODE => tag.name.clone(),
            INSTALLED | FROM_AGE => self.repairs.clock.text(tag.from, t),
            REMOVED | TO_AGE => self.repairs.clock.text(tag.until, t),
            _ => String::new(),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let dates = writer.entries.iter().filter(|entry| matches!(entry.field, INSTALLED | REMOVED));
        let day_first = typed_date_order(dates.map(|entry| entry.text), writer.language);
        let mut tags = self.repairs.tags.to_vec();
        writer.fill(&mut tags, |_, _| ListedTag::default(), |tag, cell| self.write_cell(tag, cell, day_first));
        if writer.refused.is_empty() { self.edit_to(tags) } else { Edit::NOTHING }
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.edit_to(picked(&self.repairs.tags, order))
    }
}

impl Importing for TagRows {
    /// A column of dates or of numbers that is left over may be the one that bounds each tag's time.
    fn roles(&self, of_columns: Vec<Role>, _: Language) -> Vec<Role> {
        let refined = |role: Role| match role.field {
            INSTALLED | REMOVED => role.holding(Content::Date).ask_user_if(|column, _| column.has_dates),
            FROM_AGE => role.holding(Content::Age),
            TO_AGE => role.holding(Content::Age).ask_user_if(|column, _| column.is_mostly_numbers()),
            _ => role,
        };
        of_columns.into_iter().map(refined).collect()
    }

    /// Settles the order of day and month, and rewrites the dates so that the grid reads them in that order.
    fn take(
        &self,
        sheet: &Sheet,
        import: &mut Import,
        data: &DataRows,
        options: &ImportOptions,
    ) -> Result<Applied, Problems> {
        let dates = import.plan.cells_of(&Vec::from_iter(data.rows.iter().map(Cow::as_ref)), &[INSTALLED, REMOVED]);
        let day_first = import.settle_date_order(&dates, &options.choices);
        if !import.plan.unsettled.is_empty() {
            return Err(import.plan.unsettled.clone());
        }
        let mut rows = data.rows.clone();
        for column in [INSTALLED, REMOVED].into_iter().filter_map(|field| import.plan.index(field)) {
            for row in rows.iter_mut().filter(|row| !is_no_date(row.cell(column))) {
                let moment = read_date(row.cell(column), data.decimal, day_first);
                let moment = moment.map_err(|reason| reason.at(import.plan.place_of(row, column)))?;
                row.to_mut().cells[column] = date::moment_text(moment);
            }
        }
        sheet.take(&mut import.plan, &DataRows { rows, decimal: data.decimal }, options, &mut import.summary)
    }
}
