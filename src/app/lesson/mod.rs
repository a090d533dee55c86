//! An example's lesson, in a bar at the foot of the page: the situation, then the steps, then where to go next.

pub mod progress;
mod step;
mod watching;

use leptos::prelude::*;
use progress::{Bar, Position, Progress};
use step::{Step, go_to_step};

use super::course::fresh_copy;
use super::paper::PaperLink;
use super::workbench::bench;
use crate::base::id::StudyId;
use crate::kit::widgets::{Icon, IconButton};
use crate::project::route::Route;
use crate::studies::examples::{Example, example};

/// A lesson is offered in its example's own studies. Once it is started, it follows the user through the project.
/// `study` is the one on the screen.
#[component]
pub fn Lesson(study: Memo<Option<StudyId>>) -> impl IntoView {
    let (bench, _) = bench();
    let example_id = bench.memo(|project| project.example.clone());
    let open_example = move || example(&example_id.get()?);
    Effect::new(move || {
        if let (Some(example), Some(source)) = (open_example(), bench.source.get()) {
            Progress::record(example, &source, &bench.lesson.read());
        }
    });
    let shown_id = Memo::new(move |_| {
        let example = open_example()?;
        let bookmark = bench.lesson.read();
        let is_under_way = matches!(bookmark.position, Position::Step(_));
        let is_shown = is_under_way || study.get().is_some_and(|study| example.has(study));
        (is_shown && bookmark.bar != Bar::Closed).then_some(example.id)
    });
    move || shown_id.get().and_then(example).map(|example| view! { <LessonBar example study /> })
}

#[component]
fn LessonBar(example: &'static Example, study: Memo<Option<StudyId>>) -> impl IntoView {
    let (bench, t) = bench();
    let bar = NodeRef::new();
    watching::make_room_for(bar);
    let position = Memo::new(move |_| bench.lesson.read().position);
    let is_open = Memo::new(move |_| bench.lesson.read().bar == Bar::Open);
    let fold = move |_| {
        let bar = if is_open.get() { Bar::Folded } else { Bar::Open };
        bench.lesson.write().bar = bar;
    };
    let title = move || match position.get() {
        Position::Situation => t.lesson_bar().to_owned(),
        Position::Step(index) => t.lesson_step(index + 1, example.lesson.len()),
        Position::End => t.lesson_ended().to_owned(),
    };
    let text = move || match position.get() {
        Position::Situation => view! { <p class="asked">{(example.situation)(t)}</p> }.into_any(),
        Position::Step(index) => example.lesson.get(index).map(|step| view! { <Step step index study /> }).into_any(),
        Position::End => view! { <Ending example /> }.into_any(),
    };
    let mark = move |index: usize| {
        let is_done = move || bench.lesson.read().done.contains_key(&index);
        view! { <span class:done=is_done class:current=move || position.get() == Position::Step(index)></span> }
    };
    let paper_study =
        Signal::derive(move || study.get().filter(|&study| example.has(study)).unwrap_or(example.lesson[0].study));
    view! {
        <section class="lesson" class:folded=move || !is_open.get() aria-label=t.lesson_bar() node_ref=bar>
            <div class="step-marks">{(0..example.lesson.len()).map(mark).collect_view()}</div>
            <button class="fold" aria-expanded=move || is_open.get().to_string() on:click=fold>
                {title}
                {Icon::Down.view()}
            </button>
            <div class="lesson-text" aria-live="polite">
                {text}
            </div>
            <Moves example position is_open />
            <PaperLink example study=paper_study />
            <IconButton
                icon=Icon::Close
                label=t.close_the_lesson()
                pressed=move || bench.lesson.write().bar = Bar::Closed
            />
        </section>
    }
}

/// Back and forward. A step that is not done can be skipped.
#[component]
fn Moves(example: &'static Example, position: Memo<Position>, is_open: Memo<bool>) -> impl IntoView {
    let (bench, t) = bench();
    let go = move |to: Position| {
        bench.lesson.write().position = to;
        if let Position::Step(index) = to {
            go_to_step(bench, &example.lesson[index]);
        }
    };
    let is_skipping = move || match position.get() {
        Position::Step(index) => !bench.lesson.read().done.contains_key(&index),
        Position::Situation | Position::End => false,
    };
    // Starting a folded lesson unfolds it, so that its situation is read before its first step.
    let was_started_folded = RwSignal::new(false);
    let forward = move || match position.get() {
        Position::Situation if is_open.get() && was_started_folded.get() => t.next(),
        Position::Situation => t.start_the_lesson(),
        Position::End => t.back_to_course(),
        Position::Step(_) if is_skipping() => t.skip_lesson_step(),
        step if step.next(example) == Position::End => t.finish_the_lesson(),
        Position::Step(_) => t.next(),
    };
    let go_forward = move |_| match position.get() {
        Position::Situation if !is_open.get() => {
            was_started_folded.set(true);
            bench.lesson.write().bar = Bar::Open;
        }
        Position::End => bench.go(Route::Home),
        here => go(here.next(example)),
    };
    view! {
        <div class="moves" class:at-start=move || position.get() == Position::Situation>
            <IconButton
                icon=Icon::Left
                label=t.previous_lesson_step()
                disabled=Signal::derive(move || position.get() == Position::Situation)
                pressed=move || go(position.get().previous(example))
            />
            <button id="lesson-forward" class="next" class:primary=move || !is_skipping() on:click=go_forward>
                {forward}
            </button>
        </div>
    }
}

#[component]
fn Ending(example: &'static Example) -> impl IntoView {
    let (bench, t) = bench();
    let (done, steps) = (bench.lesson.read_untracked().done.len(), example.lesson.len());
    let text = if done == steps { t.lesson_all_done().to_owned() } else { t.lesson_partly_done(done, steps) };
    let next = example.next_in_course().map(|next| {
        view! { <a href=fresh_copy(next).to_string()>{t.next_in_course((next.title)(t))}</a> }
    });
    view! {
        <p class="asked">{text}</p>
        <div class="options">{next}</div>
    }
}
