//! The register of barriers: a row for each, however many paths it stands on.

use std::cell::RefCell;
use std::sync::Arc;

use super::attribute::Attribute;
use super::options::menu;
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::read_number as number;
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Cell, Entry, Writer};
use crate::kit::table::sheet::{Column, Field, Holds, Importing, Rows};
use crate::studies::Context;
use crate::studies::bowtie::edit::BowtieEdit;
use crate::studies::bowtie::model::{Bowtie, Element, Role};
use crate::studies::edit::ContentEdit;

/// Every barrier, once.
pub struct Register {
    context: Arc<dyn Context>,
    study: StudyId,
    bowtie: Arc<Bowtie>,
}

/// The paths that a barrier stands on.
const PATHS: Field = Field::new("paths", Holds::Text).computed();

impl Register {
    pub fn new(context: &Arc<dyn Context>, study: StudyId) -> Option<Self> {
        Some(Self { context: Arc::clone(context), study, bowtie: Arc::clone(Bowtie::of(&**context, study)?) })
    }

    /// The attribute that a column holds. `None` for `PATHS`.
    fn attribute(field: Field) -> Option<Attribute> {
        Attribute::of(Role::Barrier).iter().copied().find(|attribute| attribute.field() == field)
    }
}

impl Importing for Register {}

impl Rows for Register {
    fn columns(&self, language: Language) -> Vec<Column> {
        let column = |&attribute: &Attribute| {
            let headings = match attribute {
                Attribute::Label => "barrier|barreira",
                Attribute::Health => "status|state|estado|situacao",
                _ => "",
            };
            let column = Column::new(attribute.field(), attribute.title(Role::Barrier), headings, language);
            column.offering(menu(attribute.choices(language)))
        };
        let mut columns: Vec<Column> = Attribute::of(Role::Barrier).iter().map(column).collect();
        columns.insert(2, Column::new(PATHS, Language::stands_on, "", language));
        columns
    }

    fn len(&self) -> usize {
        self.bowtie.all(Role::Barrier).count()
    }

    fn limit(&self) -> Limit {
        Limit::Elements
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let Some(barrier) = self.bowtie.all(Role::Barrier).nth(row) else { return String::new() };
        let path = |path: &Element| {
            if path.uncredited.contains(&barrier.id) { language.without_credit(&path.code) } else { path.code.clone() }
        };
        let paths = || self.bowtie.holders(barrier.id).map(path).collect::<Vec<_>>().join(", ");
        Self::attribute(field).map_or_else(paths, |attribute| attribute.text(&*self.context, barrier, language))
    }

    fn numbers_in<'a>(&self, entry: &Entry<'a>) -> Vec<&'a str> {
        if entry.field.is_number() { number::split_list(entry.text) } else { Vec::new() }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        // Both the closure that adds a row and the one that sets a cell change the bowtie.
        let bowtie = RefCell::new(Bowtie::clone(&self.bowtie));
        let mut rows = Vec::from_iter(self.bowtie.all(Role::Barrier).map(|barrier| barrier.id));
        let set = |id: &mut ItemId, cell: &mut Cell| {
            let mut bowtie = bowtie.borrow_mut();
            let (Some(attribute), Some(barrier)) = (Self::attribute(cell.field), bowtie.get_mut(*id)) else {
                return Ok(());
            };
            attribute.set(&*self.context, barrier, cell.text, cell.language, cell.decimal)
        };
        writer.fill(&mut rows, |ids, _| bowtie.borrow_mut().create(ids.take(), Role::Barrier).id, set);
        BowtieEdit::Set(Box::new(bowtie.into_inner())).on(self.study)
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        BowtieEdit::Set(Box::new(self.bowtie.arranged(Role::Barrier, order))).on(self.study)
    }
}
