//! Chooses a study's scale. If there are answers, the user first says what becomes of each term.

use leptos::prelude::*;

use super::bench;
use crate::base::id::{JudgementId, TermId};
use crate::base::label::Language;
use crate::judgement::built_in::{BUILT_IN, ScaleChoice};
use crate::judgement::scale::{Scale, Term};
use crate::judgement::sheets::AnswerTexts;
use crate::kit::widgets::{Dialog, Select, SelectOption};

/// A drop-down list of the project's scales and the built-in ones. An option's value is its index in `choices`.
#[component]
pub fn ScaleSelect(
    #[prop(into)] value: Signal<Option<ScaleChoice>>,
    #[prop(into)] changed: Callback<(ScaleChoice,)>,
    #[prop(optional)] label: Option<&'static str>,
) -> impl IntoView {
    let (bench, t) = bench();
    let scales = bench.memo(|context| context.scales().to_vec());
    let choices = Memo::new(move |_| scales.with(|_| ScaleChoice::all(&*bench.context.get_untracked())));
    let options = Memo::new(move |_| {
        let mut options = Vec::new();
        if value.read().is_none() {
            options.push(SelectOption::new("", t.choose_scale()));
        }
        for (index, &choice) in choices.read().iter().enumerate() {
            if let Some(option) = scale_option(index, choice, &scales.read(), t) {
                options.push(option);
            }
        }
        options
    });
    let position = move || choices.read().iter().position(|choice| Some(*choice) == value.get());
    let shown = Signal::derive(move || position().map_or_else(String::new, |index| index.to_string()));
    let pick = move |index: String| {
        let Ok(index) = index.parse::<usize>() else { return };
        let choice = choices.read_untracked().get(index).copied();
        if let Some(choice) = choice {
            changed.run((choice,));
        }
    };
    view! { <Select label=label.unwrap_or(t.scale()) options value=shown changed=pick /> }
}

/// Chooses a judgement's scale: at once if it has no answers, and otherwise through `CarryOver`.
#[component]
pub fn ScalePicker(id: JudgementId) -> impl IntoView {
    let (bench, _) = bench();
    let scale = bench.memo(move |context| context.scale_of(id).cloned());
    let value = Memo::new(move |_| Some(ScaleChoice::of(&*bench.context.get_untracked(), scale.read().as_ref()?)));
    let pending_choice = RwSignal::new(None::<ScaleChoice>);
    let changed = move |choice: ScaleChoice| {
        let context = bench.context.get_untracked();
        if context.judgement(id).is_some_and(|judgement| judgement.answers.is_empty()) {
            bench.take(choice.choose(&*context, id, Vec::new()));
        } else {
            pending_choice.set(Some(choice));
        }
    };
    let close = Callback::new(move |()| pending_choice.set(None));
    view! {
        <ScaleSelect value changed />
        {move || pending_choice.get().map(|choice| view! { <CarryOver id choice close /> })}
    }
}

/// The option for one choice. `None` for a new scale, which only an import makes.
fn scale_option(index: usize, choice: ScaleChoice, scales: &[Scale], t: Language) -> Option<SelectOption> {
    let (group, name) = match choice {
        ScaleChoice::Own(id) => (t.in_this_project(), scales.iter().find(|scale| scale.id == id)?.name.get(t)),
        ScaleChoice::New => return None,
        ScaleChoice::BuiltIn(built_in) => (t.built_in(), (BUILT_IN[built_in].name)(t)),
    };
    Some(SelectOption { group, ..SelectOption::new(index, name) })
}

/// An option for each term, whose value is the term's id.
pub fn term_options(scale: &Scale, t: Language) -> Vec<SelectOption> {
    let texts = AnswerTexts::of(Some(scale));
    scale.terms.iter().zip(texts.all(t)).map(|(term, text)| SelectOption::new(term.id, text)).collect()
}

/// What an answer can become: nothing chosen yet, a term, or a blank, which is 0.
pub fn term_choices(scale: &Scale, t: Language) -> Vec<SelectOption> {
    let mut options = vec![SelectOption::new("", t.choose_term())];
    options.extend(term_options(scale, t));
    options.push(SelectOption::new(0, t.leave_blank()));
    options
}

/// The dialog that asks what each answered term becomes on the new scale.
#[component]
fn CarryOver(id: JudgementId, choice: ScaleChoice, close: Callback<()>) -> impl IntoView {
    let (bench, t) = bench();
    let context = bench.context.get_untracked();
    let old = context.scale_of(id)?;
    let new = choice.scale(&*context)?;
    let uses = context.judgement(id)?.uses();
    let answers = |term: &Term| uses[usize::from(term.id.get())];
    let suggested =
        |term: &Term| RwSignal::new(new.counterpart(term).map(|new| new.id.to_string()).unwrap_or_default());
    let replacements: Vec<(Term, RwSignal<String>)> =
        old.terms.iter().filter(|term| answers(term) > 0).map(|term| (term.clone(), suggested(term))).collect();

    let options = term_choices(&new, t);
    let select = |(term, replacement): &(Term, RwSignal<String>)| {
        let label = format!("{} ({})", t.term_name(term), t.n_answers(answers(term)));
        let replacement = *replacement;
        view! { <Select label options=options.clone() value=replacement changed=move |value| replacement.set(value) /> }
    };
    let selects = replacements.iter().map(select).collect_view();
    // What becomes of each term, or `None` while any is undecided.
    let terms = Signal::derive(move || {
        let decided = |(term, replacement): &(Term, RwSignal<String>)| {
            Some((term.id, TermId::new(replacement.get().parse().ok()?)))
        };
        replacements.iter().map(decided).collect::<Option<Vec<_>>>()
    });
    let change = move |_| {
        bench.take(choice.choose(&*bench.context.get_untracked(), id, terms.get().unwrap_or_default()));
        close.run(());
    };
    let text = t.carry_over_text(new.name.get(t));
    Some(view! {
        <Dialog title=t.change_scale() close>
            <p>{text}</p>
            <div class="pairs">{selects}</div>
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.cancel()}</button>
                <button class="primary" disabled=move || terms.read().is_none() on:click=change>
                    {t.change_scale()}
                </button>
            </div>
        </Dialog>
    })
}
