//! Those who rate a study's factors: inspectors, operators or sites.

use std::sync::Arc;

use crate::base::id::JudgementId;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expert::Expert;
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Cell, Writer, fill_blank_codes};
use crate::kit::table::sheet::{Column, Field, Importing, Rows, picked};

/// The list of the people who answer the judgement `ratings`.
pub struct Inspectors {
    pub ratings: JudgementId,
    pub people: Arc<Vec<Expert>>,
}

impl Rows for Inspectors {
    fn columns(&self, language: Language) -> Vec<Column> {
        vec![
            Column::new(Field::CODE, Language::inspector_column, "operator|operador|site|local", language),
            Column::new(Field::LABEL, Language::name_column, "", language),
        ]
    }

    fn len(&self) -> usize {
        self.people.len()
    }

    fn limit(&self) -> Limit {
        Limit::Experts
    }

    fn text(&self, row: usize, field: Field, _: Language) -> String {
        let inspector = &self.people[row];
        if field == Field::CODE { inspector.code.clone() } else { inspector.name.clone() }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut inspectors = self.people.to_vec();
        let set = |inspector: &mut Expert, cell: &mut Cell| {
            cell.text.clone_into(if cell.field == Field::CODE { &mut inspector.code } else { &mut inspector.name });
            Ok(())
        };
        writer.fill(&mut inspectors, |ids, _| Expert::new(ids.take(), ""), set);
        fill_blank_codes(&mut inspectors, self.len(), self.ratings.topic.prefix(), |inspector| &mut inspector.code);
        JudgementEdit::SetRespondents(self.ratings, inspectors).into()
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        JudgementEdit::SetRespondents(self.ratings, picked(&self.people, order)).into()
    }
}

impl Importing for Inspectors {}
