//! The list that a panel has besides those of its judgement.

use super::tabs::WORK_LIST;
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::list::Listed;
use crate::base::page::Page;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PanelList {
    Findings(StudyId),
}

impl Listed for PanelList {
    fn name(&self, t: Language) -> &'static str {
        t.findings()
    }

    fn study(&self) -> Option<StudyId> {
        let Self::Findings(study) = *self;
        Some(study)
    }

    fn page(&self) -> Page {
        let Self::Findings(study) = *self;
        Page::tab(study, WORK_LIST)
    }

    fn import_hint(&self, t: Language) -> String {
        say!(
            t,
            "A row for each finding, with the columns: tag, place, kind, zone. The kind is an item's code or \
             description.",
            "Uma linha por achado, com as colunas: tag, local, tipo, zona. O tipo é o código ou a descrição de um \
             item."
        )
    }
}
