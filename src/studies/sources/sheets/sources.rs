//! The grid of a study's sources: each one's curve, or where it comes from, and its noise.

use std::sync::Arc;

use crate::base::id::StudyId;
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number::is_number;
use crate::base::unit::Unit;
use crate::engine::value::Fraction;
use crate::kit::document::Edit;
use crate::kit::outline::Use;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::results;
use crate::kit::table::roles::{Content, Plan, Role};
use crate::kit::table::sheet::writer::{Cell, Writer, name_text, number_rows};
use crate::kit::table::sheet::{Choice, Column, Field, Holds, Importing, Rows, picked};
use crate::studies::Context;
use crate::studies::edit::ContentEdit;
use crate::studies::life::model::Life;
use crate::studies::life::sheets::records::age;
use crate::studies::sources::edit::SourcesEdit;
use crate::studies::sources::model::{Source, Sources};
use crate::studies::sources::problem::SourcesProblem;

const SHAPE: Field = Field::new("shape", Holds::Number);
const SCALE: Field = Field::new("scale", Holds::Number);
const LOCATION: Field = Field::new("location", Holds::Number);
const LIFE_STUDY: Field = Field::new("life study", Holds::Text);
const READING_COUNT: Field = Field::new("reading count", Holds::Number).computed();
const NOISE_ON_X: Field = Field::new("noise on x", Holds::Number);
const NOISE_ON_P: Field = Field::new("noise on p", Holds::Number);

pub struct SourceRows {
    pub context: Arc<dyn Context>,
    pub study: StudyId,
    pub sources: Sources,
}

impl SourceRows {
    /// The edit that makes this change to the study.
    pub(super) fn with(&self, change: impl FnOnce(&mut Sources)) -> Edit {
        let mut sources = self.sources.clone();
        change(&mut sources);
        SourcesEdit::Set(Box::new(sources)).on(self.study)
    }

    /// A column of ages names the study's unit.
    pub(super) fn in_unit(&self, column: Column, t: Language) -> Column {
        if self.sources.unit == Unit::Unstated {
            return column;
        }
        Column { title: t.in_unit(&column.title, self.sources.unit), ..column.wide(144) }
    }

    /// Each life study, under a name that no other has.
    fn lives(&self, t: Language) -> Vec<(StudyId, String)> {
        let mut lives: Vec<(StudyId, String)> = Vec::new();
        for study in self.context.studies().iter().filter(|study| Life::of(&*self.context, study.id).is_some()) {
            let name = study.name.get(t);
            let is_taken = lives.iter().any(|(_, earlier)| earlier == name);
            let name = if is_taken { format!("{name} ({})", lives.len() + 1) } else { name.to_owned() };
            lives.push((study.id, name));
        }
        lives
    }
}

impl Rows for SourceRows {
    fn columns(&self, t: Language) -> Vec<Column> {
        let lives = self.lives(t).into_iter().map(|(_, name)| Choice::new(&name, "")).collect();
        vec![
            Column::new(Field::CODE, Language::source, "", t),
            Column::new(Field::LABEL, Language::description_column, "", t).wide(176),
            Column::new(SHAPE, Language::shape, "beta|β|m", t),
            self.in_unit(Column::new(SCALE, Language::life_scale, "eta|η", t), t),
            self.in_unit(Column::new(LOCATION, Language::location, "gamma|γ", t), t),
            Column::new(LIFE_STUDY, Language::life_study, "", t).offering(lives),
            Column::new(READING_COUNT, Language::readings, "", t),
            Column::new(NOISE_ON_X, Language::noise_on_x, "noise x", t),
            Column::new(NOISE_ON_P, Language::noise_on_p, "noise p", t),
            Column::translation(t).hidden(true),
        ]
    }

    fn len(&self) -> usize {
        self.sources.sources.len()
    }

    fn limit(&self) -> Limit {
        Limit::Sources
    }

    fn text(&self, row: usize, field: Field, t: Language) -> String {
        let source = &self.sources.sources[row];
        let [shape, scale, location] = source.parameters.map(|parameter| parameter.map(|value| t.exact(value)));
        let [noise_on_x, noise_on_p] = source.noise.map(|noise| noise.map(|size| t.exact(size.get())));
        let text = match field {
            SHAPE => shape,
            SCALE => scale,
            LOCATION => location,
            NOISE_ON_X => noise_on_x,
            NOISE_ON_P => noise_on_p,
            LIFE_STUDY => source.life.map(|id| {
                let life = self.lives(t).into_iter().find(|&(study, _)| study == id);
                life.map_or("?".to_owned(), |(_, name)| name)
            }),
            READING_COUNT => {
                let count = self.sources.readings.iter().filter(|reading| reading.source == Some(source.id)).count();
                (count > 0).then(|| count.to_string())
            }
            _ => Some(name_text(field, &source.code, &source.label, t)),
        };
        text.unwrap_or_default()
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let lives = Language::ALL.map(|t| self.lives(t));
        let unit = self.sources.unit;
        let life = |text: &str, t: Language| {
            let choices = lives[t as usize].iter().map(|(_, name)| name.clone()).collect();
            let unknown: Reason = if lives[0].is_empty() {
                SourcesProblem::LifeGone(text.to_owned()).into()
            } else {
                TableProblem::UnknownChoice { text: text.to_owned(), choices }.into()
            };
            lives.iter().flatten().find(|(_, name)| fold(name) == fold(text)).map(|&(id, _)| id).ok_or(unknown)
        };
        let set = |source: &mut Source, cell: &mut Cell| {
            let mut changed = source.clone();
            let [shape, scale, location] = &mut changed.parameters;
            let [noise_on_x, noise_on_p] = &mut changed.noise;
            let read_age = || cell.optional(|text| age(text, cell.decimal, unit, unit));
            let read_noise = || cell.optional(|text| Ok(Fraction::new(cell.parse(text)?)?));
            match cell.field {
                SHAPE => *shape = cell.optional(|text| cell.parse(text))?,
                SCALE => *scale = read_age()?,
                LOCATION => *location = read_age()?,
                NOISE_ON_X => *noise_on_x = read_noise()?,
                NOISE_ON_P => *noise_on_p = read_noise()?,
                LIFE_STUDY => changed.life = cell.optional(|text| life(text, cell.language))?,
                _ => cell.name(&mut changed.code, &mut changed.label),
            }
            changed.check()?;
            *source = changed;
            Ok(())
        };
        self.with(|sources| {
            writer.fill(&mut sources.sources, |ids, _| Source::new(ids.take(), ""), set);
            number_rows(&mut sources.sources, self.len(), "S", |source| &mut source.code);
        })
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.with(|sources| sources.sources = picked(&sources.sources, order))
    }

    fn reported_cell(&self, field: Field, usual: results::Cell, _: Use) -> results::Cell {
        match usual {
            results::Cell::Number(count) if field == READING_COUNT => results::Cell::Exact(count),
            _ => usual,
        }
    }
}

impl Importing for SourceRows {
    fn roles(&self, roles: Vec<Role>, _: Language) -> Vec<Role> {
        let refined =
            |role: Role| if matches!(role.field, SCALE | LOCATION) { role.holding(Content::Age) } else { role };
        roles.into_iter().map(refined).collect()
    }

    /// Under headings such as "Scale (hours)", the study takes that unit before the numbers come in.
    fn adopt(&self, plan: &mut Plan, _: Language) -> Result<Edit, Reason> {
        let mut units = plan.columns.iter().map(|column| column.written.unit()).filter(|&unit| unit != Unit::Unstated);
        let Some(unit) = units.next() else { return Ok(Edit::NOTHING) };
        if units.any(|other| other != unit) {
            return Err(SourcesProblem::HeadingUnitsDiffer.into());
        }
        unit.to(self.sources.unit)?;
        Ok(SourcesEdit::Set(Box::new(self.sources.in_unit(unit)?)).on(self.study))
    }

    /// Numbers alone are a block of parameters.
    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        cells.iter().all(|cell| is_number(cell)).then_some(true)
    }
}
