//! The items and the answers.

use leptos::prelude::*;

use super::Analysis;
use crate::formats::route::{Page, Stage, Tab};
use crate::formats::sheet::with_new_expert;
use crate::id::StudyId;
use crate::problem::List;
use crate::project::Edit;
use crate::report::ranking::stated;
use crate::ui::widgets::{Grid, Icon, ProblemList, Remarks, ScalePicker, Severity, TextField};
use crate::ui::workbench::bench;
use crate::ui::workbooks::export_blank_sheet;

#[component]
pub fn Items(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let question =
        bench.memo(move |project| project.judgement(study.main()).map(|j| j.question.clone()).unwrap_or_default());
    let ask = move |text: String| {
        let mut question = question.get_untracked();
        question.edit(t, &text);
        bench.apply(Edit::SetQuestion(study.main(), question));
    };
    let has_groups = bench.memo(move |project| project.judgement(study.main()).is_some_and(|j| !j.groups.is_empty()));
    view! {
        <TextField
            label=t.question_asked()
            placeholder=t.question_example()
            value=Signal::derive(move || question.read().get(t).to_owned())
            changed=ask
        />
        <p class="hint">{t.items_text()}</p>
        <Grid list=List::Items(study.main()) />
        <Show when=move || has_groups.get()>
            <section>
                <h2>{t.groups()}</h2>
                <Grid list=List::Groups(study.main()) />
            </section>
        </Show>
    }
}

#[component]
pub fn Answers(study: StudyId, analysis: Analysis) -> impl IntoView {
    let (bench, t) = bench();
    let row = RwSignal::new(0);
    let scale = bench.memo(move |project| project.judgement(study.main())?.scale);
    let is_empty = bench.memo(move |project| project.judgement(study.main()).is_some_and(|j| j.items.is_empty()));
    let add_expert = move |_| _ = bench.apply(with_new_expert(&bench.project.get_untracked()));
    // What the row under the cursor comes to, so that a change of answer shows at once.
    let standing = move || {
        let judged = analysis.get().ok()?;
        let (item, result) = (judged.judgement.items.get(row.get())?, judged.results.get(row.get())?.as_ref()?);
        let (value, count) = (stated(&judged, result.crisp, t), judged.results.iter().flatten().count());
        let given = item.given.map(|_| format!(" {}", t.answers_not_used()));
        let href = bench.href(Page::Study(study, Some(Tab::Results), Some(item.id)));
        Some(view! {
            <span>{t.standing(&item.code, &value, result.rank, count)} {given}</span>
            <a href=href>{t.see_working()}</a>
        })
    };
    let missing = Signal::derive(move || analysis.get().err().filter(|_| !is_empty.get()).unwrap_or_default());
    view! {
        <Show when=move || is_empty.get()>
            <div class="callout">
                <strong>{t.first_step()}</strong>
                <p>{t.first_step_text()}</p>
            </div>
        </Show>
        <div class="row">
            <ScalePicker id=study.main() />
            {move || {
                scale
                    .get()
                    .map(|scale| view! { <a href=move || bench.href(Page::Scales(Some(scale)))>{t.edit_scale()}</a> })
            }}
            <a href=move || bench.href(Page::Experts)>{t.experts_and_weights()}</a>
            <a href=move || bench.href(Page::Survey(Stage::Send))>{t.ask_the_experts()}</a>
        </div>
        <p class="standing" hidden=move || is_empty.get()>
            {standing}
        </p>
        <Grid list=List::Answers(study.main()) row>
            <button on:click=add_expert>{Icon::Plus.view()} {t.add_expert()}</button>
            <button hidden=is_empty on:click=move |_| export_blank_sheet(bench, study.main())>
                {Icon::Download.view()}
                {t.blank_sheet()}
            </button>
        </Grid>
        <Remarks id=study.main() row />
        <ProblemList problems=missing severity=Severity::Missing />
        <ProblemList
            problems=Signal::derive(move || analysis.get().map(|judged| judged.warnings.clone()).unwrap_or_default())
            severity=Severity::Warning
        />
    }
}
