//! A new study: empty, or from a table.

use std::sync::Arc;

use super::edit::StudyEdit;
use super::kind::{FirstTable, Recognition};
use super::{Context, Kind, Study};
use crate::base::id::StudyId;
use crate::base::label::{Label, Language, Words};
use crate::base::problem::Problems;
use crate::engine::judgement::Method;
use crate::judgement::built_in::ScaleChoice;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::lists::JudgementList;
use crate::kit::document::Edit;
use crate::kit::table::sheet::{Sheet, TableSource};

/// The `start` of a kind that needs nothing besides the empty study.
pub fn as_it_is(context: &dyn Context, study: Study, _: Language) -> Result<Arc<dyn Context>, Problems> {
    context.edited(StudyEdit::Add(Box::new(study)))
}

/// What one judgement of a new study asks, and the name of the built-in scale that it is answered on.
#[derive(Clone, Copy)]
pub struct Asking {
    pub question: Words,
    pub scale: Words,
}

/// Adds a study of judgements. `askings` has one for each of them, in their order.
pub fn with_judgements(
    context: &dyn Context,
    study: Study,
    askings: &[Asking],
    method: Method,
) -> Result<Arc<dyn Context>, Problems> {
    let ids = Vec::from_iter(study.judgements().iter().map(|&(topic, _)| study.id.on(topic)));
    let mut context = context.edited(StudyEdit::Add(Box::new(study)))?;
    for (id, asking) in ids.into_iter().zip(askings) {
        let on_scale = context.after(&ScaleChoice::named(asking.scale).choose(&*context, id, Vec::new())?);
        context = on_scale.edited(Edit::Batch(vec![
            JudgementEdit::SetQuestion(id, Label::from_fn(asking.question)).into(),
            JudgementEdit::SetMethod(id.study.main(), method).into(),
        ]))?;
    }
    Ok(context)
}

/// The project with one more study, and that study's id.
pub fn with_new_study(context: &dyn Context, kind: Kind, t: Language) -> Result<(Arc<dyn Context>, StudyId), Problems> {
    let id = context.ids().take();
    let description = kind.description();
    let number = 1 + context.studies().iter().filter(|study| study.kind() == kind).count();
    let name = Label::from_fn(|language| (description.numbered_name)(language, number));
    Ok(((description.start)(context, Study::new(id, kind, name), t)?, id))
}

/// The kinds of study that can start from one table, each with that table.
pub fn first_tables() -> impl Iterator<Item = (Kind, &'static FirstTable)> {
    Kind::ALL.iter().filter_map(|&kind| Some((kind, kind.description().first_table.as_ref()?)))
}

/// The kind of study that a table is for, if its first rows show that it is for only one. `blank` is an empty project.
pub fn kind_for_table(blank: &dyn Context, source: &TableSource, t: Language) -> Option<Kind> {
    const LINES: usize = 200;
    let first_lines = String::from_iter(source.text.split_inclusive('\n').take(LINES));
    let head = TableSource { text: first_lines.into(), ..source.clone() };
    let mut candidates = Vec::new();
    for (kind, table) in first_tables().filter(|(_, table)| table.recognition != Recognition::Never) {
        if first_sheet(blank, kind, table, &head, t).is_some_and(|sheet| sheet.recognises(&head)) {
            candidates.push((kind, table.recognition));
        }
    }
    if candidates.iter().any(|&(_, recognition)| recognition == Recognition::Answers) {
        candidates.retain(|&(_, recognition)| recognition != Recognition::CommonHeadings);
    }
    // A form or a register can have tags and dates too.
    if candidates.iter().any(|(_, recognition)| matches!(recognition, Recognition::Answers | Recognition::OwnHeadings))
    {
        candidates.retain(|&(_, recognition)| recognition != Recognition::WorkOrders);
    }
    if let [(kind, _)] = candidates[..] { Some(kind) } else { None }
}

/// The list of a new study that would take the table. A list of answers is put on the scale that suits the table.
fn first_sheet(blank: &dyn Context, kind: Kind, table: &FirstTable, head: &TableSource, t: Language) -> Option<Sheet> {
    let (context, study) = with_new_study(blank, kind, t).ok()?;
    let list = (table.list)(study);
    let sheet = Sheet::open(Arc::clone(&context) as _, list.clone(), t)?;
    let Some(JudgementList::Answers(id)) = list.get() else { return Some(sheet) };
    let scale = ScaleChoice::for_answers(&sheet.read_table(None, &head.text).ok()?, &*context, id)?;
    Sheet::open(scale.choose(&*context, id, Vec::new()).ok()?.document, list, t)
}
