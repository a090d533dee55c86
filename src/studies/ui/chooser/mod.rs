//! The one field for a frequency or a probability: type it, take a typical value, ask the experts or link a study, and
//! then correct it with the plant's record.

mod asking;
mod link;
mod record;
mod words;

use asking::AskDialog;
pub use asking::AskForMissing;
use leptos::prelude::*;
use link::{LinkMenu, LinkedResult};
use record::RecordDialog;

use super::typical::TypicalList;
use super::{Bench, bench};
use crate::base::label::Language;
use crate::kit::widgets::{Dialog, TextField};
use crate::risk::input::Input;
use crate::risk::quantity::Quantity;
use crate::risk::record::Record;
use crate::risk::record::text::{split_record, with_record};
use crate::risk::typical::TypicalValue;
use crate::studies::inputs::origin::Origin;
use crate::studies::links::{Links, text as quantity};

/// What the chooser's parts share. They write the quantity as text, as its cell would, so that each screen's own units,
/// refusals and notices apply.
#[derive(Clone, Copy)]
struct Chooser {
    bench: Bench,
    input: Memo<Option<Input>>,
    /// The quantity's text without its record.
    prior_text: Memo<String>,
    changed: Callback<(String,)>,
}

impl Chooser {
    fn quantity(self) -> Option<Quantity> {
        self.input.read().as_ref()?.quantity
    }

    fn write(self, prior: &str, record: Option<Record>) {
        let text = record.map_or_else(|| prior.to_owned(), |record| with_record(prior, record, self.bench.words()));
        self.changed.run((text,));
    }

    /// Changes where the number comes from. The record stays, unless the text brings one of its own.
    fn set_prior(self, text: &str) {
        let brings_a_record = !matches!(split_record(text, None), Ok(None));
        let record = untrack(|| self.quantity()?.record()).filter(|_| !brings_a_record);
        self.write(text, record);
    }

    fn take(self, source: Quantity) {
        self.set_prior(&quantity::text(&*self.bench.context.get_untracked(), source, self.bench.words()));
    }

    fn set_record(self, record: Option<Record>) {
        self.write(&self.prior_text.get_untracked(), record);
    }
}

/// The ways to a number that have a dialog.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Typical,
    Experts,
    Record,
}

#[component]
pub fn QuantityChooser(
    #[prop(into)] label: String,
    /// `None` for a moment after its holder has been deleted.
    #[prop(into)]
    input: Signal<Option<Input>>,
    /// The quantity as its cell has it.
    #[prop(into)]
    text: Signal<String>,
    /// Gets the text for that cell.
    #[prop(into)]
    changed: Callback<(String,)>,
) -> impl IntoView {
    let (bench, t) = bench();
    let input = Memo::new(move |_| input.get());
    let prior_text = Memo::new(move |_| {
        let text = text.get();
        let prior = split_record(&text, Some(t.decimal_sign())).ok().flatten().map(|(prior, _)| prior.to_owned());
        prior.unwrap_or(text)
    });
    let chooser = Chooser { bench, input, prior_text, changed };
    let opened = RwSignal::new(None::<Way>);
    let dialog = move || {
        let way = opened.get()?;
        Some(dialog_of(way, chooser, input.get_untracked()?, Callback::new(move |()| opened.set(None))))
    };
    let opener = move |way: Way| move |_| opened.set(Some(way));
    let is_linking = RwSignal::new(false);
    let toggle_linking = move |_| is_linking.set(!is_linking.get());
    let is_blank = move || chooser.quantity().is_none() && prior_text.read().is_empty();
    view! {
        <div class="quantity-chooser">
            <TextField label value=prior_text changed=move |text: String| chooser.set_prior(&text) />
            <div role="group" aria-label=t.where_it_comes_from()>
                <button aria-haspopup="dialog" on:click=opener(Way::Typical)>{t.way_typical()}</button>
                <button aria-haspopup="dialog" on:click=opener(Way::Experts)>{t.way_experts()}</button>
                <button aria-expanded=move || is_linking.get().to_string() on:click=toggle_linking>
                    {t.way_link()}
                </button>
                <button aria-haspopup="dialog" on:click=opener(Way::Record)>{t.plant_record()}</button>
            </div>
            {move || is_blank().then(|| view! { <p class="hint how-to-type">{t.quantity_text()}</p> })}
            {move || is_linking.get().then(|| view! { <LinkMenu chooser /> })}
            <LinkedResult chooser />
            {origin_notes(chooser)}
            {dialog}
        </div>
    }
    .into_any()
}

fn dialog_of(way: Way, chooser: Chooser, input: Input, close: Callback<()>) -> AnyView {
    let t = chooser.bench.words();
    match way {
        Way::Typical => {
            let measure = input.measure;
            let choose = Callback::new(move |id| {
                close.run(());
                chooser.take(Quantity::Typical(id));
            });
            let title = t.typical_value_for(input.name().get(t));
            view! {
                <Dialog title close wide=true>
                    <TypicalList measure choose />
                    <div class="actions">
                        <button on:click=move |_| close.run(())>{t.cancel()}</button>
                    </div>
                </Dialog>
            }
            .into_any()
        }
        Way::Experts => view! { <AskDialog study=input.study chosen=Some(input) close /> }.into_any(),
        Way::Record => view! { <RecordDialog chooser input close /> }.into_any(),
    }
}

/// What the number starts from, and what the record makes of it. The study's warnings give each caveat in full.
fn origin_notes(chooser: Chooser) -> AnyView {
    let Chooser { bench, input, .. } = chooser;
    let t = bench.words();
    let origin = bench.memo(move |context| {
        let (input, cache) = (input.get()?, bench.cache());
        let mut links = Links::new(context, &cache, input.study);
        Some(Origin::of(input, &mut links))
    });
    let notes = move || {
        let origin = origin.get()?;
        let caveats = match &origin.updated {
            Some(Err(reason)) => vec![t.record_waits(&t.reason(reason))],
            _ => origin.caveats().iter().map(|&caveat| t.record_caveat_in_short(caveat).to_owned()).collect(),
        };
        let start = origin.start_in_words(t).filter(|_| origin.is_worked_out());
        Some(view! {
            {origin.typical.as_ref().map(|typical| typical_note(typical, t))}
            {start.map(|start| view! { <p>{start}</p> })}
            {origin.result_of_record(t).map(|result| view! { <p class="with-record">{result}</p> })}
            {caveats.into_iter().map(|caveat| view! { <p class="caveat">{caveat}</p> }).collect_view()}
        })
    };
    notes.into_any()
}

fn typical_note(value: &TypicalValue, t: Language) -> AnyView {
    let note = |heading: &str, text: &str| (!text.is_empty()).then(|| format!("{heading}: {text}"));
    view! {
        <div class="taken-typical">
            <p>
                <strong>{value.name.or(t, &value.code).to_owned()}</strong>
                " "
                {value.id.is_generic().then(|| view! { <span class="badge">{t.generic_badge()}</span> })}
            </p>
            <p>{t.typical_with_range(value)}</p>
            <p>{note(t.credit_conditions(), value.conditions.get(t))}</p>
            <p class="hint">{note(t.source(), value.source.get(t))}</p>
        </div>
    }
    .into_any()
}
