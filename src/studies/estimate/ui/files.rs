//! Excalibur's files, in and out.

use leptos::prelude::*;

use crate::base::id::StudyId;
use crate::base::label::{Label, Language};
use crate::base::notice::Notice;
use crate::base::problem::{Problems, gone};
use crate::judgement::estimates::Estimates;
use crate::kit::browser::files;
use crate::kit::document::{Applied, Edit};
use crate::kit::table::export::file_name;
use crate::kit::table::sheet::TableSource;
use crate::kit::table::workbook::Marks;
use crate::kit::widgets::{FileButton, Icon, Menu};
use crate::studies::edit::StudyEdit;
use crate::studies::estimate::excalibur::write::{Written, write};
use crate::studies::estimate::excalibur::{ExcaliburProblem, holds_answers, read_answers, read_truths};
use crate::studies::kind::{FileFormat, NamedFiles};
use crate::studies::ui::model_files::{Preview, import_dialog, study_on_show};
use crate::studies::ui::{Bench, bench};
use crate::studies::{Context, Kind, Study};

pub const EXCALIBUR: FileFormat = FileFormat {
    extensions: &[".dtt", ".rls"],
    import_button: Language::estimate_import_excalibur,
    dialog: |files, close| import_dialog(Language::estimate_import_excalibur, &files, preview, close),
};

pub fn import_button() -> AnyView {
    let (bench, t) = bench();
    let chosen = move |files| bench.host().open_files(files);
    let accept = EXCALIBUR.extensions.join(",");
    view! { <FileButton label=t.estimate_import_excalibur() accept several=true chosen /> }.into_any()
}

/// The menu that downloads Excalibur's files.
pub fn download_menu(study: StudyId) -> AnyView {
    let (bench, t) = bench();
    let summary = Box::new(move || view! { {Icon::Download.view()} "Excalibur" }.into_any());
    view! {
        <Menu summary>
            <button on:click=move |_| export(bench, study, "dtt", |written| &written.answers)>
                {t.estimate_download_dtt()}
            </button>
            <button on:click=move |_| export(bench, study, "rls", |written| &written.truths)>
                {t.estimate_download_rls()}
            </button>
        </Menu>
    }
    .into_any()
}

fn export(bench: Bench, study: StudyId, extension: &str, file_of: fn(&Written) -> &Vec<u8>) {
    let (context, t) = (bench.context.get_untracked(), bench.words());
    let (Some(estimates), Some(Study { name, .. })) = (context.estimates(study), context.study(study)) else { return };
    let written = write(estimates, context.experts(), t);
    files::download(&file_name(name.get(t), extension), "application/octet-stream", file_of(&written));
    if !written.notes.is_empty() {
        bench.complain(written.notes);
    }
}

/// Answers fill the estimate on show if it has no questions, and otherwise become a new study. Known answers go with
/// them, or alone into the estimate on show.
fn preview(bench: Bench, files: &NamedFiles) -> Result<Preview, Problems> {
    let (mut context, t) = (bench.context.get_untracked(), bench.words());
    let (mut answers, mut truths) = (Vec::new(), Vec::new());
    for (name, bytes) in files.iter() {
        let source = TableSource::new(Some(name), bytes, Marks::default())?;
        let is_of_answers = holds_answers(&source) || name.to_lowercase().ends_with(".dtt");
        if is_of_answers { answers.push(source) } else { truths.push(source) }
    }
    if answers.len() > 1 || truths.len() > 1 {
        return Err(ExcaliburProblem::SeveralStudies.into());
    }
    let file = answers.iter().chain(&truths).find_map(|source| source.file.as_deref()).ok_or_else(gone)?;
    let name = Label::new(t, file.rsplit_once('.').map_or(file, |(stem, _)| stem));

    let can_take = |estimates: &Estimates| answers.is_empty() || estimates.questions.is_empty();
    let on_show =
        study_on_show(bench, &*context).filter(|&id| context.estimates(id).is_some_and(|found| can_take(found)));
    let study = on_show.unwrap_or_else(|| context.ids().take());
    if on_show.is_none() {
        context = context.edited(StudyEdit::Add(Box::new(Study::new(study, Kind::Estimate, name.clone()))))?;
    }
    let mut notices: Vec<Notice> = Vec::new();
    for (sources, read) in [(&answers, read_answers as Reader), (&truths, read_truths)] {
        for source in sources {
            let applied = context.apply(read(&*context, study, source, t)?)?;
            context = context.after(&applied);
            notices.extend(applied.notices);
        }
    }

    let estimates = context.estimates(study).ok_or_else(gone)?;
    let known = estimates.questions.iter().filter(|question| question.truth.is_some()).count();
    let mut lines = vec![
        t.estimate_n_questions(estimates.questions.len()),
        t.estimate_n_calibration(known),
        t.n_answers(estimates.answer_count()),
        format!("{}: {}", t.estimate_quantiles(), t.estimate_levels(&estimates.levels)),
    ];
    lines.extend(notices.iter().map(|notice| t.notice(notice)));
    lines.extend(truths.is_empty().then(|| t.estimate_no_rls().to_owned()));
    let applied = Applied { document: context, notices: Vec::new() };
    lines.extend(bench.host().is_too_large(&applied.document).then(|| t.will_not_fit().to_owned()));
    Ok(Preview { applied, study, name, lines })
}

type Reader = fn(&dyn Context, StudyId, &TableSource, Language) -> Result<Edit, Problems>;
