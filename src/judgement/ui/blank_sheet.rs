//! Downloads the workbook in which an expert can answer.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::Bench;
use crate::base::id::JudgementId;
use crate::judgement::lists::JudgementList;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::sheets::blank::blank_answers;
use crate::kit::table::sheet::Sheet;
use crate::kit::widgets::save_workbook;

pub fn export_blank_sheet(bench: Bench, id: JudgementId) {
    let (context, t) = (bench.context.get_untracked(), bench.words());
    let sheet = Sheet::open(context.clone(), JudgementList::Answers(id), t);
    let scale = context.scale_of(id).filter(|scale| !scale.terms.is_empty());
    let (Some(sheet), Some(scale)) = (sheet, scale) else {
        return bench.refuse(&JudgementProblem::NoScale.into());
    };
    let sheets = blank_answers(&*context, &sheet, id, scale);
    bench.say(t.preparing_workbook());
    spawn_local(save_workbook(bench.shell, t.blank_sheet(), sheets));
}
