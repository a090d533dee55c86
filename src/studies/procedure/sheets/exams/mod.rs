//! Exam records: the items, each candidate's marks, and the flaws that they found.

mod attempts;
mod detections;
mod items;

use std::sync::Arc;

use crate::base::id::{ExamItemId, Ids, StudyId};
use crate::base::label::Label;
use crate::judgement::model::Item;
use crate::kit::document::Edit;
use crate::kit::table::sheet::{Field, Holds, ImportRules};
use crate::studies::Context;
use crate::studies::edit::ContentEdit;
use crate::studies::procedure::edit::ProcedureEdit;
use crate::studies::procedure::model::Procedure;
use crate::studies::procedure::model::exams::{ExamItem, Exams};

pub use attempts::Attempts;
pub use detections::Detections;
pub use items::ExamItems;

const CANDIDATE: Field = Field::new("candidate", Holds::Text).with_least_width(128);
const CANDIDATE_HEADINGS: &str = "inspector|inspetor|operator|operador|name|nome|id|code|codigo";

/// What the three lists share.
pub struct Records {
    study: StudyId,
    exams: Arc<Exams>,
    steps: Arc<Vec<Item>>,
    ids: Ids,
}

impl Records {
    pub fn new(procedure: &Procedure, context: &dyn Context, study: StudyId) -> Self {
        Self {
            study,
            exams: Arc::clone(&procedure.exams),
            steps: Arc::clone(&procedure.failure.items),
            ids: context.ids(),
        }
    }

    /// The edit that makes this change to the records.
    fn edit(&self, change: impl FnOnce(&mut Exams)) -> Edit {
        let mut exams = Exams::clone(&self.exams);
        change(&mut exams);
        ProcedureEdit::SetExams(exams).on(self.study)
    }
}

fn new_item(id: ExamItemId, code: &str, exam: &str) -> ExamItem {
    ExamItem { id, code: code.to_owned(), label: Label::default(), exam: exam.to_owned(), step: None }
}

/// The rules of the two lists that have a row for each candidate.
fn rules_of_candidates() -> ImportRules {
    ImportRules { lacks_codes: true, warns_of_repeats: true, has_summaries: true, ..ImportRules::default() }
}
