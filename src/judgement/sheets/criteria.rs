//! The criteria on which experts are scored. Each is a column of the list of experts.

use crate::base::label::Language;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expert::Criterion;
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Writer, name_text};
use crate::kit::table::sheet::{Column, Field, ImportRules, Importing, Rows, picked};

pub struct Criteria {
    pub criteria: Vec<Criterion>,
}

impl Rows for Criteria {
    fn columns(&self, language: Language) -> Vec<Column> {
        vec![
            Column::new(Field::CODE, Language::code_column, "", language).with_width(112),
            Column::new(Field::LABEL, Language::description_column, "", language),
            Column::translation(language),
        ]
    }

    fn len(&self) -> usize {
        self.criteria.len()
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        name_text(field, &self.criteria[row].code, &self.criteria[row].label, language)
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let new = |id, code, label| Criterion { id, code, label };
        let criteria =
            writer.fill_names(&self.criteria, "q", new, |criterion| (&mut criterion.code, &mut criterion.label));
        JudgementEdit::SetCriteria(criteria).into()
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        JudgementEdit::SetCriteria(picked(&self.criteria, order)).into()
    }
}

impl Importing for Criteria {
    fn rules(&self) -> ImportRules {
        ImportRules { takes_plain_lists: true, ..ImportRules::default() }
    }
}
