//! The groups of a judgement's items.

use crate::base::id::JudgementId;
use crate::base::label::Language;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::model::Group;
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Writer, name_text};
use crate::kit::table::sheet::{Column, Field, ImportRules, Importing, Rows, picked};

/// The list of the groups of the judgement `id`.
pub struct Groups {
    pub id: JudgementId,
    pub groups: Vec<Group>,
}

impl Rows for Groups {
    fn columns(&self, language: Language) -> Vec<Column> {
        vec![
            Column::new(Field::CODE, Language::group_column, "", language).with_width(128),
            Column::new(Field::LABEL, Language::description_column, "", language),
            Column::translation(language),
        ]
    }

    fn len(&self) -> usize {
        self.groups.len()
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        name_text(field, &self.groups[row].code, &self.groups[row].label, language)
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let new = |id, code, label| Group { id, code, label };
        let groups = writer.fill_names(&self.groups, "G", new, |group| (&mut group.code, &mut group.label));
        JudgementEdit::SetGroups(self.id, groups).into()
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        JudgementEdit::SetGroups(self.id, picked(&self.groups, order)).into()
    }
}

impl Importing for Groups {
    fn rules(&self) -> ImportRules {
        ImportRules { takes_plain_lists: true, ..ImportRules::default() }
    }
}
