//! The lists of a tree study.

use super::tabs;
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Language;
use crate::base::list::Listed;
use crate::base::page::Page;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TreeList(pub StudyId, pub TreePart);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TreePart {
    Events,
    Gates,
    Parameters,
    Groups,
    Outcomes,
}

impl TreePart {
    pub const ALL: [Self; 5] = [Self::Events, Self::Gates, Self::Parameters, Self::Groups, Self::Outcomes];
}

impl Listed for TreeList {
    fn name(&self, t: Language) -> &'static str {
        t.tree_part(self.1)
    }

    fn study(&self) -> Option<StudyId> {
        Some(self.0)
    }

    /// The address gives the part by its place in `TreePart::ALL`.
    fn page(&self) -> Page {
        let Self(study, part) = *self;
        Page::Study(study, Some(tabs::EVENTS), Some(ItemId(part as u32)))
    }

    fn import_hint(&self, t: Language) -> String {
        say!(
            t,
            "A row for each, under this table's own headings. Rows are matched by code, and new ones are added. \
             Any column may be left out.",
            "Uma linha para cada um, sob os cabeçalhos desta tabela. As linhas são casadas pelo código, e as \
             novas são incluídas. Qualquer coluna pode faltar."
        )
    }
}
