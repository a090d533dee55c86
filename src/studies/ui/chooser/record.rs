//! The dialog of the plant's record. It shows the result as the counts are typed, and keeps them if they are refused.

use leptos::prelude::*;
use web_sys::SubmitEvent;

use super::Chooser;
use crate::base::problem::{Problems, Reason};
use crate::engine::updating::Exposure;
use crate::kit::widgets::{Dialog, Figure, ProblemList, Severity, Working};
use crate::risk::input::Input;
use crate::risk::quantity::{Measure, Quantity};
use crate::risk::record::figure::update_figure;
use crate::risk::record::text::TypedRecord;
use crate::risk::record::working::update_working;
use crate::studies::inputs::origin::{Origin, value_with_range};
use crate::studies::links::{Links, QuantityValue};

/// The form holds only the fields, so that the buttons of the figure do not submit it.
const FORM_ID: &str = "record-fields";

#[component]
pub(super) fn RecordDialog(chooser: Chooser, input: Input, close: Callback<()>) -> impl IntoView {
    let (bench, t, measure) = (chooser.bench, chooser.bench.words(), input.measure);
    let saved = input.quantity.and_then(Quantity::record);
    let of_saved =
        |part: fn(_) -> Option<f64>| RwSignal::new(saved.and_then(part).map_or(String::new(), |n| t.exact(n)));
    let failures = of_saved(|record| Some(record.evidence.failures.into()));
    let error_factor = of_saved(|record| Some(record.error_factor?.get()));
    let exposure = RwSignal::new(match (saved.map(|record| record.evidence.exposure), measure) {
        (Some(Exposure::Years(years)), Measure::Frequency) => t.exact(years.get()),
        (Some(Exposure::Demands(demands)), Measure::Probability) => demands.to_string(),
        _ => String::new(),
    });

    // A prior that has no value yet, such as an answer that is awaited, can still be given its record.
    let (context, cache) = (bench.context.get_untracked(), bench.cache());
    let origin = Origin::of(input.clone(), &mut Links::new(&*context, &cache, input.study));
    let is_plain = origin.starts_from_plain_number();
    let introduction = match (&origin.start, origin.start_in_numbers(t)) {
        (Some(Err(lack)), _) => t.reason(lack),
        (_, Some(start)) => t.record_corrects(&start),
        (_, None) => t.record_stands_alone().to_owned(),
    };
    let prior = origin.start.transpose().ok();
    let outcome = Memo::new(move |_| -> Result<_, Reason> {
        let (failures, exposure, error_factor) = (failures.get(), exposure.get(), error_factor.get());
        let typed = TypedRecord { failures: &failures, exposure: &exposure, error_factor: &error_factor };
        let record = typed.read(measure, Some(t.decimal_sign()))?;
        let value = prior.clone().map(|prior| QuantityValue::updated(prior, record, measure)).transpose()?;
        Ok((record, value))
    });
    let value = Memo::new(move |_| outcome.get().ok()?.1);

    // A refusal waits for the button, since a count that is half typed is often wrong.
    let was_submitted = RwSignal::new(false);
    let problems = Signal::derive(move || match outcome.get() {
        Err(reason) if was_submitted.get() => Problems::from(reason),
        _ => Problems::new(),
    });
    let save = move |record| {
        close.run(());
        chooser.set_record(record);
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        match outcome.get_untracked() {
            Ok((record, _)) => save(Some(record)),
            Err(_) => was_submitted.set(true),
        }
    };
    let (exposure_label, how_to_count) = match measure {
        Measure::Frequency => (t.record_years(), t.record_years_text()),
        Measure::Probability => (t.record_demands(), t.record_demands_text()),
    };
    let title = t.record_of(input.name().get(t));
    let removal =
        saved.map(|_| view! { <button type="button" on:click=move |_| save(None)>{t.remove_record()}</button> });
    view! {
        <Dialog title close>
            <div class="record-form">
                <p>{introduction}</p>
                <form class="record-fields" id=FORM_ID on:submit=submit>
                    {field(t.record_failures(), failures)} {field(exposure_label, exposure)}
                    {is_plain.then(|| field(t.record_error_factor(), error_factor))}
                </form>
                <p class="hint">{how_to_count} " " {is_plain.then(|| t.record_error_factor_text())}</p>
                <ProblemList problems severity=Severity::Refused />
                {result(chooser, input, value)}
                <div class="actions">
                    {removal}
                    <button type="button" on:click=move |_| close.run(())>
                        {t.cancel()}
                    </button>
                    <button class="primary" form=FORM_ID>
                        {t.use_record()}
                    </button>
                </div>
            </div>
        </Dialog>
    }
    .into_any()
}

fn field(label: &'static str, text: RwSignal<String>) -> AnyView {
    view! {
        <label class="field">
            <span>{label}</span>
            <input
                type="text"
                inputmode="decimal"
                maxlength="40"
                value=text.get_untracked()
                on:input=move |event| text.set(event_target_value(&event))
            />
        </label>
    }
    .into_any()
}

/// The result with its caveats, its figure and its working. It shows nothing until there is one.
fn result(chooser: Chooser, input: Input, value: Memo<Option<QuantityValue>>) -> AnyView {
    let t = chooser.bench.words();
    let update = Memo::new(move |_| value.read().as_ref()?.update);
    let steps = Memo::new(move |_| update.get().map_or_else(Vec::new, |update| update_working(&update, t)));
    let in_words = move || {
        let value = value.get()?;
        let caveat = |caveat: &_| view! { <p class="caveat">{t.record_caveat(*caveat)}</p> };
        Some(view! {
            <p class="with-record">{t.updated_value()} ": " {value_with_range(&value, &input, t)}</p>
            {value.caveats.iter().map(caveat).collect_view()}
        })
    };
    let figure = move || {
        let update = update.get()?;
        Some(view! { <Figure title=t.update_figure() draw=move |width: i32| update_figure(&update, width, t) /> })
    };
    view! {
        <div role="status">{in_words}</div>
        {figure}
        <details hidden=move || update.read().is_none()>
            <summary>{t.working()}</summary>
            <Working steps />
        </details>
    }
    .into_any()
}
