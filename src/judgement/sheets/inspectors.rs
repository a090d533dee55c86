//! Those who rate a study's factors: inspectors, operators or sites.

use std::sync::Arc;

use crate::base::id::JudgementId;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expert::Expert;
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Cell, Writer, number_rows};
use crate::kit::table::sheet::{Column, Field, Importing, Rows, picked};

pub struct Inspectors(pub JudgementId, pub Arc<Vec<Expert>>);

impl Rows for Inspectors {
    fn columns(&self, language: Language) -> Vec<Column> {
        vec![
            Column::new(Field::CODE, Language::inspector_column, "operator|operador|site|local", language),
            Column::new(Field::LABEL, Language::name_column, "", language),
        ]
    }

    fn len(&self) -> usize {
        self.1.len()
    }

    fn limit(&self) -> Limit {
        Limit::Experts
    }

    fn text(&self, row: usize, field: Field, _: Language) -> String {
        if field == Field::CODE { &self.1[row].code } else { &self.1[row].name }.clone()
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut inspectors = self.1.to_vec();
        let set = |inspector: &mut Expert, cell: &mut Cell| {
            cell.text.clone_into(if cell.field == Field::CODE { &mut inspector.code } else { &mut inspector.name });
            Ok(())
        };
        writer.fill(&mut inspectors, |ids, _| Expert::new(ids.take(), ""), set);
        number_rows(&mut inspectors, self.len(), self.0.topic.prefix(), |inspector| &mut inspector.code);
        JudgementEdit::SetRespondents(self.0, inspectors).into()
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        JudgementEdit::SetRespondents(self.0, picked(&self.1, order)).into()
    }
}

impl Importing for Inspectors {}
