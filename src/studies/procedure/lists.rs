//! The lists of a procedure, besides those of its judgements.

use super::tabs::{EXAMS, MATRIX};
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::list::Listed;
use crate::base::page::Page;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ProcedureList {
    /// The disturbance of each main step by those before it.
    Matrix(StudyId),
    ExamItems(StudyId),
    Attempts(StudyId),
    Detections(StudyId),
}

impl ProcedureList {
    pub fn study_id(self) -> StudyId {
        let (Self::Matrix(study) | Self::ExamItems(study) | Self::Attempts(study) | Self::Detections(study)) = self;
        study
    }
}

impl Listed for ProcedureList {
    fn name(&self, t: Language) -> &'static str {
        match self {
            Self::Matrix(_) => t.disturbance_matrix(),
            Self::ExamItems(_) => t.exam_items(),
            Self::Attempts(_) => t.attempts(),
            Self::Detections(_) => t.detections(),
        }
    }

    fn study(&self) -> Option<StudyId> {
        Some(self.study_id())
    }

    fn page(&self) -> Page {
        match *self {
            Self::Matrix(study) => Page::tab(study, MATRIX),
            Self::ExamItems(study) | Self::Attempts(study) | Self::Detections(study) => Page::tab(study, EXAMS),
        }
    }

    fn import_hint(&self, t: Language) -> String {
        match self {
            Self::Matrix(_) => say!(
                t,
                "A row and a column for each main step, with or without their codes. Or a row for each pair, with the \
                 columns: from, to, and value or a, m, b.",
                "Uma linha e uma coluna por etapa principal, com ou sem os códigos. Ou uma linha por par, com as \
                 colunas: de, para, e valor ou a, m, b."
            ),
            Self::ExamItems(_) => t.exam_items_text().to_owned(),
            Self::Attempts(_) => t.attempts_text().to_owned(),
            Self::Detections(_) => t.detections_text().to_owned(),
        }
    }
}
