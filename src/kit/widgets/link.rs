//! A link to pass on: its length, who can open it, and its file, QR code and short form.

use leptos::prelude::*;
use web_sys::{FocusEvent, HtmlInputElement};

use super::{Figure, Icon, ProblemList, Severity, TextField};
use crate::base::problem::Place;
use crate::kit::bench::bench;
use crate::kit::browser::{clipboard, page, storage};
use crate::kit::figure::qr_figure;
use crate::kit::link;
use crate::kit::link::{LONGEST, Link, SAFE_IN_MAIL};

/// `save` downloads the file, and is given the link.
#[component]
pub fn LinkBox(
    #[prop(into)] label: String,
    #[prop(into)] link: Signal<Link>,
    #[prop(into)] file: Signal<String>,
    #[prop(into)] save: Callback<(String,)>,
) -> impl IntoView {
    let (_, t) = bench();
    let public = RwSignal::new(storage::preference("address").unwrap_or_default());
    let site = Memo::new(move |_| Some(public.get()).filter(|address| !address.is_empty()).unwrap_or_else(page::site));
    let address = Memo::new(move |_| link.read().at(&site.read()));
    let is_local = move || link::is_local(&site.read());
    let length = move || address.read().len();
    let warning = move || match length() {
        length if length > LONGEST => Some(t.too_long_for_link()),
        _ if is_local() => Some(t.only_this_computer()),
        length => (length > SAFE_IN_MAIL).then(|| t.mail_may_cut()),
    };
    let problems = RwSignal::new(Vec::new());
    let set_public = move |typed: String| {
        let address = if typed.is_empty() { Ok(typed) } else { link::site_address(&typed) };
        problems.set(Vec::from_iter(address.clone().err().map(|reason| reason.at(Place::Nowhere))));
        if let Ok(address) = address {
            storage::set_preference("address", &address);
            public.set(address);
        }
    };
    let short = Memo::new(move |_| format!("{}#/file/{}", site.read(), page::url_encoded(&file.read())));
    view! {
        <div class="link-box">
            {move || {
                warning()
                    .map(|warning| {
                        view! {
                            <p class="banner" role="status">
                                {warning}
                            </p>
                        }
                    })
            }}
            <LinkField
                label
                address=Signal::derive(move || if length() > LONGEST { String::new() } else { address.get() })
            /> <div class="buttons">
                <CopyLink
                    address
                    primary=Signal::derive(move || warning().is_none())
                    disabled=Signal::derive(move || length() > LONGEST)
                />
                <button class:primary=move || warning().is_some() on:click=move |_| save.run((address.get(),))>
                    {Icon::Download.view()}
                    {t.download_file()}
                </button>
                <span class="hint">{move || t.link_length(&t.count(length()))}</span>
            </div> <QrCode address /> <details open=untrack(is_local)>
                <summary>{t.address_and_short_link()}</summary>
                <TextField label=t.public_address() placeholder="https://" value=public changed=set_public />
                <ProblemList problems severity=Severity::Refused />
                <p class="hint">{t.public_address_text()}</p>
                <Show when=move || !is_local()>
                    <LinkField label=t.short_link() address=short />
                    <p class="hint">{move || t.short_link_text(&file.read())}</p>
                    <QrCode address=short />
                </Show>
            </details>
        </div>
    }
}

#[component]
pub fn LinkField(#[prop(into)] label: String, #[prop(into)] address: Signal<String>) -> impl IntoView {
    let select = |event: FocusEvent| event_target::<HtmlInputElement>(&event).select();
    view! {
        <label class="field">
            <span>{label}</span>
            <input type="text" readonly prop:value=address on:focus=select />
        </label>
    }
}

/// A button that copies a link. It shows the outcome itself, since a toast would be hidden behind a dialog.
#[component]
pub fn CopyLink(
    #[prop(into)] address: Signal<String>,
    #[prop(into)] primary: Signal<bool>,
    #[prop(optional, into)] disabled: Signal<bool>,
) -> impl IntoView {
    let (_, t) = bench();
    let copied = RwSignal::new(None::<(String, bool)>);
    let text = move || match &*copied.read() {
        Some((copied_address, true)) if *copied_address == *address.read() => (Icon::Check.view(), t.copied()),
        Some((_, false)) => (Icon::Warning.view(), t.link_copy_failed()),
        _ => (Icon::Copy.view(), t.copy_link()),
    };
    let copy = move |_| copied.set(Some((address.get(), clipboard::copy_text(address.get()))));
    view! {
        <button class:primary=primary disabled=disabled aria-live="polite" on:click=copy>
            {text}
        </button>
    }
}

#[component]
fn QrCode(address: Memo<String>) -> impl IntoView {
    let (_, t) = bench();
    let open = RwSignal::new(false);
    let figure = move || match qr_figure(&address.read(), t.qr_code()) {
        Some(svg) => view! { <Figure title=t.qr_code() draw=move |_: i32| svg.clone() /> }.into_any(),
        None => view! { <p class="hint">{t.too_long_for_qr()}</p> }.into_any(),
    };
    view! {
        <details class="qr" on:toggle=move |_| open.set(true)>
            <summary>{t.qr_code()}</summary>
            {move || open.get().then(figure)}
        </details>
    }
}
