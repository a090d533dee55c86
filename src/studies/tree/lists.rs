//! The lists of a tree study.

use super::tabs;
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Language;
use crate::base::list::Listed;
use crate::base::page::Page;

/// One of the lists of one study.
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

    /// The number that stands for the part in a page's address. These never change, since people keep links.
    fn address(self) -> ItemId {
        ItemId(match self {
            Self::Events => 0,
            Self::Gates => 1,
            Self::Parameters => 2,
            Self::Groups => 3,
            Self::Outcomes => 4,
        })
    }

    #[cfg(target_arch = "wasm32")]
    pub fn from_address(address: ItemId) -> Option<Self> {
        Self::ALL.into_iter().find(|part| part.address() == address)
    }
}

impl Listed for TreeList {
    fn name(&self, t: Language) -> &'static str {
        let Self(_, part) = *self;
        t.tree_part(part)
    }

    fn study(&self) -> Option<StudyId> {
        let Self(study, _) = *self;
        Some(study)
    }

    fn page(&self) -> Page {
        let Self(study, part) = *self;
        Page::Study(study, Some(tabs::EVENTS), Some(part.address()))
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
