//! The chosen row: its verdicts in words, its layers, the warnings on it, and its actions.

use leptos::prelude::*;
use web_sys::MouseEvent;

use super::Screen;
use super::layers::Layers;
use crate::base::id::ItemId;
use crate::base::label::Language;
use crate::base::page::Page;
use crate::base::problem::{Problems, Reason};
use crate::kit::browser::page;
use crate::kit::finding::Tone;
use crate::kit::widgets::{Icon, TextField, pill};
use crate::risk::action::Subject;
use crate::risk::criteria::Decides;
use crate::risk::verdict::tone_of;
use crate::studies::bowtie::findings::verdict_word;
use crate::studies::bowtie::model::{Scenario, Side};
use crate::studies::bowtie::sheets::register::{Judged, Line, LopaColumn, Register};
use crate::studies::bowtie::tabs;
use crate::studies::ui::actions::ActionsAbout;

#[component]
pub fn Panel(screen: Screen) -> impl IntoView {
    let t = screen.bench.words();
    let chosen = Memo::new(move |_| screen.read(|_, line| line.scenario().id));
    let has_rows = Memo::new(move |_| !screen.shown.get().register.bowtie().scenarios.is_empty());
    let content = move || match chosen.get() {
        Some(scenario) => scenario_view(screen, scenario),
        None => {
            let hint = if has_rows.get() { t.choose_a_row() } else { t.how_to_start_register() };
            view! { <p class="hint">{hint}</p> }.into_any()
        }
    };
    // Back then returns to this row.
    let keep_place = move |event: MouseEvent| {
        if page::closest(&event, "a").is_some() {
            screen.bench.stay_at(Page::Study(screen.study, Some(tabs::REGISTER), chosen.get_untracked()));
        }
    };
    view! {
        <section class="card scenario-panel" aria-label=t.chosen_scenario() on:click=keep_place>
            {content}
        </section>
    }
}

fn scenario_view(screen: Screen, scenario: ItemId) -> AnyView {
    let t = screen.bench.words();
    let text = move |column| screen.read(|sheet, line| sheet.cell(line, column, t)).unwrap_or_default();
    let [top_event, cause, consequence] = LopaColumn::NAMING;
    let verdicts = Memo::new(move |_| screen.read(|sheet, line| verdicts_of(sheet, line, t)).unwrap_or_default());
    let verdict = |(tone, word, sentence): (Tone, &'static str, String)| {
        view! { <p class="row-verdict">{pill(tone, word)} " " {sentence}</p> }
    };
    let warnings = Memo::new(move |_| screen.read(|_, line| warnings_of(line, t)).unwrap_or_default());
    let warning = |text: String| view! { <p class="caveat">{text}</p> };
    view! {
        <header>
            <h2>
                <small><b>{move || text(LopaColumn::Code)}</b> " " {move || text(top_event)}</small>
                " "
                {move || format!("{} → {}", text(cause), text(consequence))}
            </h2>
            <a href=screen.href(tabs::VERDICTS, scenario)>{t.working()}</a>
            <a href=screen.href(tabs::DIAGRAM, scenario)>{t.see_row_on_diagram()}</a>
            <button class="quiet" on:click=move |_| add_below(screen, scenario)>
                {Icon::Plus.view()}
                {t.add_row_below()}
            </button>
        </header>
        <div>
            {move || verdicts.get().into_iter().map(verdict).collect_view()}
            <Layers screen scenario />
        </div>
        <div>
            {move || warnings.get().into_iter().map(warning).collect_view()}
            <ActionsAbout subject=Subject { study: screen.study, item: scenario } />
            <details>
                <summary>{t.rename()}</summary>
                <p class="hint">{t.rename_on_every_row_text()}</p>
                {name_field(screen, t.top_event(), None)}
                {name_field(screen, t.cause(), Some(Side::Threat))}
                {name_field(screen, t.consequence(), Some(Side::Consequence))}
            </details>
        </div>
    }
    .into_any()
}

/// The verdict on the scenario, and that on its sum if it has company: each as a tone, a word and a sentence.
fn verdicts_of(sheet: &Register, line: Line, t: Language) -> Vec<(Tone, &'static str, String)> {
    let others = line.analysed.routes_of(line.sum).into_iter().filter(|route| route.scenario != line.route.scenario);
    let others = Vec::from_iter(others.map(|route| &line.analysed.scenario(route).code));
    let verdict = |judged: Judged| {
        let risk = line.risk(judged);
        let mut sentence = match (risk.frequency, risk.tolerable_frequency, risk.required_reduction) {
            (Some(result), Some(limit), Some(reduction)) => {
                let category = sheet.governing_name(risk, t);
                t.result_and_limit(&t.number(result), &t.number(limit), category, &t.number(reduction))
            }
            _ => t.row_lacks_inputs().to_owned(),
        };
        if !others.is_empty() {
            let subject =
                if judged == Judged::Sum { t.summed_with(&t.list(&others)) } else { t.scenario_alone().into() };
            let decides = (judged == Judged::Sum) == (line.analysed.criteria.decides == Decides::Sum);
            sentence = format!("{subject}: {sentence} {}", if decides { t.this_one_decides() } else { "" });
        }
        (tone_of(risk.verdict, risk.pessimistic), verdict_word(risk, t), sentence)
    };
    [Judged::Alone].into_iter().chain((!others.is_empty()).then_some(Judged::Sum)).map(verdict).collect()
}

/// The warnings that name the row's cause, its consequence or one of its layers.
fn warnings_of(line: Line, t: Language) -> Vec<String> {
    let mut texts = Vec::new();
    let of_bowtie = elements_of(line).flat_map(|index| line.analysed.warnings_about(index));
    for warning in of_bowtie.chain(caveats_on_records(line)) {
        let text = t.reason(&warning.reason);
        if !texts.contains(&text) {
            texts.push(text);
        }
    }
    texts
}

/// The warnings on the records of the row's cause and layers.
pub fn caveats_on_records(line: Line) -> Problems {
    elements_of(line).flat_map(|index| line.analysed.caveats_on_record_of(index)).collect()
}

fn elements_of(line: Line) -> impl Iterator<Item = usize> {
    [line.route.threat, line.route.consequence].into_iter().chain(line.route.layers.iter().map(|met| met.layer))
}

/// Renames the row's path on one side, or with no side its top event, wherever it stands.
fn name_field(screen: Screen, label: &'static str, side: Option<Side>) -> AnyView {
    let t = screen.bench.words();
    let named = move || {
        screen.read(|_, line| match side.map(|side| line.path(side)) {
            Some(path) => (path.id, path.label.get(t).to_owned()),
            None => (line.analysed.top_event().id, line.analysed.top_event().label.get(t).to_owned()),
        })
    };
    let changed = move |name: String| {
        screen.change(&|bowtie, _| {
            let (id, _) = named().ok_or(Reason::Gone)?;
            let label = match side {
                Some(_) => bowtie.get_mut(id).map(|path| &mut path.label),
                None => bowtie.top_event_mut(id).map(|top_event| &mut top_event.label),
            };
            label.ok_or(Reason::Gone)?.edit(t, &name);
            Ok(None)
        });
    };
    let value = Signal::derive(move || named().map_or_else(String::new, |(_, name)| name));
    view! { <TextField label value changed /> }.into_any()
}

/// Puts a blank scenario after this one, under the same top event, and goes to it.
fn add_below(screen: Screen, above: ItemId) {
    let added = screen.bench.context.get_untracked().ids().take();
    let is_taken = screen.change(&|bowtie, ids| {
        let place = bowtie.scenarios.iter().position(|Scenario { id, .. }| *id == above).ok_or(Reason::Gone)?;
        let top_event = bowtie.get(bowtie.scenarios[place].threat).and_then(|it| it.top_event).ok_or(Reason::Gone)?;
        let id = ids.take();
        let [threat, consequence] = Side::BOTH.map(|side| bowtie.add_path(ids.take(), side, top_event).id);
        bowtie.add_scenario(id, threat, consequence).ok_or(Reason::Gone)?;
        bowtie.scenarios[place + 1..].rotate_right(1);
        Ok(None)
    });
    if is_taken {
        screen.reveal(added);
    }
}
