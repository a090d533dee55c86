//! The project's scales, and the editor for one of them.

use leptos::prelude::*;

use super::scale_picker::{term_choices, term_options};
use super::{Bench, bench};
use crate::base::id::{ScaleId, TermId};
use crate::base::label::Label;
use crate::base::page::Page;
use crate::judgement::analysis::scale::check_scale;
use crate::judgement::built_in::BUILT_IN;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::figures::membership::scale_figure;
use crate::judgement::lists::JudgementList;
use crate::judgement::scale::{Meaning, Scale, Shape};
use crate::kit::widgets::{
    Figure, Grid, Icon, Menu, ProblemList, Select, SelectOption, Severity, TextField, radios, segments,
};

/// Adds the scale that `make` makes with a new id, if it makes one, and opens it.
fn add(bench: Bench, make: impl FnOnce(ScaleId) -> Option<Scale>) {
    let id = bench.context.get_untracked().ids().take();
    let Some(scale) = make(id) else { return };
    if bench.apply(JudgementEdit::PutScale(scale)) {
        bench.go_to(Page::Scales(Some(id)));
    }
}

#[component]
pub fn ScalesPage() -> impl IntoView {
    let (bench, t) = bench();
    let names = bench.memo(move |context| {
        context.scales().iter().map(|scale| (scale.id, scale.name.get(t).to_owned())).collect::<Vec<_>>()
    });
    let current = Memo::new(move |_| {
        let names = names.read();
        let in_address = names.iter().find(|(id, _)| bench.page() == Some(Page::Scales(Some(*id))));
        let (id, _) = in_address.or(names.first())?;
        Some(*id)
    });
    let built_in = move |index: usize| {
        let scale = &BUILT_IN[index];
        let add_copy = move |_| add(bench, |id| scale.scale(&*bench.context.get_untracked(), id).ok());
        view! { <button on:click=add_copy>{(scale.name)(t)}</button> }
    };
    let add_new = move |_| add(bench, |id| Some(Scale::new(id, Label::from_fn(|t| t.new_scale()))));
    let summary = Box::new(move || (t.add_built_in(), Icon::Down.view()).into_any());
    view! {
        <div class="heading">
            <h1>{t.scales()}</h1>
            <Menu summary>{(0..BUILT_IN.len()).map(built_in).collect_view()}</Menu>
            <button on:click=add_new>{Icon::Plus.view()} {t.new_scale()}</button>
        </div>
        <p class="hint">{t.scales_text()}</p>
        <nav class="tabs" aria-label=t.scales() hidden=move || names.read().is_empty()>
            <For each=move || names.get() key=Clone::clone let((id, name))>
                <a
                    href=move || bench.href(Page::Scales(Some(id)))
                    aria-current=move || (current.get() == Some(id)).then_some("page")
                >
                    {name}
                </a>
            </For>
        </nav>
        {move || match current.get() {
            Some(id) => view! { <ScaleEditor id /> }.into_any(),
            None => view! { <p class="empty">{t.no_scales()}</p> }.into_any(),
        }}
    }
}

#[component]
fn ScaleEditor(id: ScaleId) -> impl IntoView {
    let (bench, t) = bench();
    // The editor can outlive its scale for a moment, after a delete or an undo.
    let scale =
        bench.memo(move |context| context.scale(id).cloned().unwrap_or_else(|| Scale::new(id, Label::default())));
    let put = move |scale: Scale| {
        bench.apply(JudgementEdit::PutScale(scale));
    };
    let delete = move |_| {
        bench.apply(JudgementEdit::RemoveScale(id));
    };
    let rename = move |name: String| {
        if !name.is_empty() {
            put(Scale { name: Label::new(t, &name), ..scale.get() });
        }
    };
    let duplicate = move |_| {
        let name = Label::from_fn(|t| t.copy_of(scale.read().name.get(t)));
        add(bench, |id| Some(Scale { id, name, ..scale.get() }));
    };
    let used_by = bench.memo(move |context| t.list(context.studies_on(id).into_iter().map(|name| name.get(t))));
    let usage = move || if used_by.read().is_empty() { t.unused_scale().to_owned() } else { t.used_by(&used_by.get()) };
    let cannot_space = move || scale.with(|scale| scale.terms.len() < 2 || scale.meaning != Meaning::Position);
    let shapes = vec![(Shape::Triangle, t.triangles()), (Shape::Trapezoid, t.trapezoids())];
    let meanings = vec![
        (Meaning::Position, t.meaning_position(), t.meaning_position_text()),
        (Meaning::LogProbability, t.meaning_probability(), t.meaning_probability_text()),
        (Meaning::LogFrequency, t.meaning_frequency(), t.meaning_frequency_text()),
    ];
    view! {
        <div class="editor">
            <div class="stack">
                <TextField
                    label=t.name_column()
                    value=Signal::derive(move || scale.read().name.get(t).to_owned())
                    changed=rename
                />
                {radios(
                    t.meaning(),
                    meanings,
                    move || Some(scale.read().meaning),
                    move |meaning| put(Scale { meaning, ..scale.get() }),
                )}
                {segments(
                    t.shape(),
                    shapes,
                    move || scale.read().shape,
                    move |shape| put(scale.get().with_shape(shape)),
                )}
            </div>
            <Figure title=t.terms() draw=move |width| scale_figure(&scale.read(), width, t) />
        </div>
        <Grid list=JudgementList::Terms(id)>
            <button
                disabled=cannot_space
                title=t.space_evenly_text()
                on:click=move |_| put(scale.get().evenly_spaced())
            >
                {t.space_evenly()}
            </button>
        </Grid>
        <ProblemList
            problems=Signal::derive(move || check_scale(&scale.read()).err().unwrap_or_default())
            severity=Severity::Missing
        />
        <ProblemList problems=Signal::derive(move || scale.read().same_words()) severity=Severity::Warning />
        <MoveAnswers scale />
        <section class="row">
            <button on:click=duplicate>{t.duplicate_scale()}</button>
            <button on:click=delete>{t.delete_scale()}</button>
            <span class="hint">{usage}</span>
        </section>
    }
}

/// Frees a term of its answers, so that it can be deleted.
#[component]
fn MoveAnswers(scale: Memo<Scale>) -> impl IntoView {
    let (bench, t) = bench();
    let sources = bench.memo(move |context| {
        let mut used = scale.get();
        let uses = context.uses(scale.read().id);
        used.terms.retain(|term| uses[usize::from(term.id.get())] > 0);
        term_options(&used, t)
    });
    let with_prompt =
        move |options: Vec<SelectOption>| [vec![SelectOption::new("", t.choose_term())], options].concat();

    let (from, to) = (RwSignal::new(String::new()), RwSignal::new(String::new()));
    // The edit that the two lists describe, or `None` until they name two different things.
    let edit = move || {
        let from: TermId = from.get().parse().ok()?;
        let to = TermId::new(to.get().parse().ok()?);
        (Some(from) != to).then(|| JudgementEdit::MoveAnswers { scale: scale.read().id, from, to })
    };
    let apply_edit = move |_| {
        if let Some(edit) = edit() {
            bench.apply(edit);
        }
        from.set(String::new());
    };
    view! {
        <section hidden=move || sources.read().is_empty()>
            <h2>{t.move_answers()}</h2>
            <p class="hint">{t.move_answers_text()}</p>
            <div class="row">
                <Select
                    label=t.source_term()
                    options=Signal::derive(move || with_prompt(sources.get()))
                    value=from
                    changed=move |value| from.set(value)
                />
                <Select
                    label=t.target_term()
                    options=Signal::derive(move || term_choices(&scale.read(), t))
                    value=to
                    changed=move |value| to.set(value)
                />
                <button disabled=move || edit().is_none() on:click=apply_edit>
                    {t.move_answers()}
                </button>
            </div>
        </section>
    }
}
