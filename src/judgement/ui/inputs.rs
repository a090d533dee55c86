//! The items and the answers.

use leptos::prelude::*;

use super::blank_sheet::export_blank_sheet;
use super::remarks::Remarks;
use super::scale_picker::ScalePicker;
use super::{bench, judged};
use crate::base::id::{JudgementId, StudyId, Topic};
use crate::base::page::{Page, Stage};
use crate::judgement::analysis::Judged;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::findings::ranking::stated;
use crate::judgement::lists::JudgementList;
use crate::judgement::sheets::experts::with_new_respondent;
use crate::judgement::tabs;
use crate::kit::widgets::{Analysis, Grid, Icon, ProblemList, Severity, TextField};

/// What the experts are asked of each item.
#[component]
pub fn QuestionField(id: JudgementId) -> impl IntoView {
    let (bench, t) = bench();
    let question = bench
        .memo(move |context| context.judgement(id).map(|judgement| judgement.question.clone()).unwrap_or_default());
    let ask = move |text: String| {
        let mut question = question.get_untracked();
        question.edit(t, &text);
        bench.apply(JudgementEdit::SetQuestion(id, question));
    };
    let value = Signal::derive(move || question.read().get(t).to_owned());
    let label = if id.topic == Topic::Rating { t.rating_question() } else { t.question_asked() };
    view! { <TextField label placeholder=t.question_example() value changed=ask /> }
}

/// The grid of a study's items, and that of its groups once it has any.
#[component]
pub fn Items(
    study: StudyId,
    hint: &'static str,
    /// The grid writes the cursor's row to this signal.
    #[prop(default = RwSignal::new(0))]
    row: RwSignal<usize>,
    /// More buttons for the grid's toolbar.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let (bench, t) = bench();
    let id = study.main();
    let has_groups =
        bench.memo(move |context| context.judgement(id).is_some_and(|judgement| !judgement.groups.is_empty()));
    view! {
        <p class="hint">{hint}</p>
        <Grid list=JudgementList::Items(id) row>
            {children.map(|tools| tools())}
        </Grid>
        <Show when=move || has_groups.get()>
            <section>
                <h2>{t.groups()}</h2>
                <Grid list=JudgementList::Groups(id) />
            </section>
        </Show>
    }
}

/// The grid of a judgement's answers, with its scale above and its problems below.
#[component]
pub fn Answers(
    id: JudgementId,
    /// Shows the question here, for a study that does not show it with its items.
    #[prop(optional)]
    with_question: bool,
    #[prop(optional)] hint: Option<&'static str>,
    /// More buttons for the grid's toolbar.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let (bench, t) = bench();
    let row = RwSignal::new(0);
    let is_rating = id.topic == Topic::Rating;
    let scale = bench.memo(move |context| context.judgement(id)?.scale);
    let is_empty = bench.memo(move |context| context.judgement(id).is_some_and(|judgement| judgement.items.is_empty()));
    let stage = if is_rating { Stage::Inspectors(id.study) } else { Stage::Send };
    // Ratings are not aggregated, so they have no standing.
    let analysis = (!is_rating).then(|| judged(id));
    let scale_link = move || {
        let page = Page::Scales(Some(scale.get()?));
        Some(view! { <a href=move || bench.href(page)>{t.edit_scale()}</a> })
    };
    let add_respondent = move |_| {
        bench.apply(with_new_respondent(&*bench.context.get_untracked(), id));
    };
    let add_label = if is_rating { t.add_inspector() } else { t.add_expert() };
    let problem_lists = move |analysis: Analysis<Judged>| {
        // A study with no items shows its first step, and not all that it lacks.
        let missing = move || match analysis.get() {
            Err(problems) if !is_empty.get() => problems,
            _ => Vec::new(),
        };
        let warnings = move || analysis.get().map_or_else(|_| Vec::new(), |judged| judged.warnings.clone());
        view! {
            <ProblemList problems=Signal::derive(missing) severity=Severity::Missing />
            <ProblemList problems=Signal::derive(warnings) severity=Severity::Warning />
        }
    };
    let inspectors = move || {
        view! {
            <section>
                <h2>{t.inspector_list()}</h2>
                <Grid list=JudgementList::Inspectors(id.study) />
            </section>
        }
    };
    view! {
        <Show when=move || is_empty.get() && id.topic == Topic::Main>
            <div class="callout">
                <strong>{t.first_step()}</strong>
                <p>{t.first_step_text()}</p>
            </div>
        </Show>
        {with_question.then(|| view! { <QuestionField id /> })}
        {hint.map(|hint| view! { <p class="hint">{hint}</p> })}
        <div class="row">
            <ScalePicker id />
            {scale_link}
            <a href=move || bench.href(Page::Experts) hidden=is_rating>
                {t.experts_and_weights()}
            </a>
            <a href=move || bench.href(Page::Survey(stage))>{t.ask_the_experts()}</a>
        </div>
        {analysis.map(|analysis| view! { <div hidden=is_empty><Standing analysis row /></div> })}
        <Grid list=JudgementList::Answers(id) row>
            <button on:click=add_respondent>{Icon::Plus.view()} {add_label}</button>
            {children.map(|tools| tools())}
            <button hidden=is_empty on:click=move |_| export_blank_sheet(bench, id)>
                {Icon::Download.view()}
                {t.blank_sheet()}
            </button>
        </Grid>
        <Remarks id item=bench.memo(move |context| Some(context.judgement(id)?.items.get(row.get())?.id)) />
        {analysis.map(problem_lists)}
        {is_rating.then(inspectors)}
    }
}

/// The score and rank of the row under the cursor, so that a change of answer shows at once.
#[component]
fn Standing(analysis: Analysis<Judged>, row: RwSignal<usize>) -> impl IntoView {
    let (bench, t) = bench();
    let standing = move || {
        let judged = analysis.get().ok()?;
        let item = judged.judgement.items.get(row.get())?;
        let result = judged.results.get(row.get())?.as_ref()?;
        // Steps are ranked among steps, and sub-steps among sub-steps.
        let mut ranks = Vec::new();
        for (other, other_result) in judged.judgement.items.iter().zip(&judged.results) {
            if let Some(other_result) = other_result
                && other.parent.is_some() == item.parent.is_some()
            {
                ranks.push(other_result.rank);
            }
        }
        let rank = 1 + ranks.iter().filter(|&&rank| rank < result.rank).count() as u32;
        let text = t.standing(&item.code, &stated(&judged, result.crisp, t), rank, ranks.len());
        let given = item.given.map(|_| format!(" {}", t.answers_not_used()));
        let href = bench.href(Page::Study(judged.id.study, Some(tabs::results(judged.id.topic)), Some(item.id)));
        Some(view! {
            <span>{text} {given}</span>
            <a href=href>{t.see_working()}</a>
        })
    };
    view! { <p class="standing">{standing}</p> }
}
