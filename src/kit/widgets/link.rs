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

/// The key under which the public address is kept among the browser's preferences.
const PUBLIC_ADDRESS: &str = "address";

/// A link, and the other ways to pass it on. `save` downloads the file named `file`, and is given the link.
#[component]
pub fn LinkBox(
    #[prop(into)] label: String,
    #[prop(into)] link: Signal<Link>,
    #[prop(into)] file: Signal<String>,
    save_label: &'static str,
    #[prop(into)] save: Callback<(String,)>,
) -> impl IntoView {
    let (_, t) = bench();
    // The public address is empty until the user gives one.
    let public = RwSignal::new(storage::preference(PUBLIC_ADDRESS).unwrap_or_default());
    let site = Memo::new(move |_| if public.read().is_empty() { page::site() } else { public.get() });
    let address = Memo::new(move |_| link.read().at(&site.read()));
    let length = move || address.read().len();
    let is_too_long = move || length() > LONGEST;
    let warning = move || {
        if is_too_long() {
            Some(t.too_long_for_link())
        } else if link::is_local(&site.read()) {
            Some(t.only_this_computer())
        } else if length() > SAFE_IN_MAIL {
            Some(t.mail_may_cut())
        } else {
            None
        }
    };
    let banner = |warning: &'static str| view! { <p class="banner" role="status">{warning}</p> };
    let shown_address = Signal::derive(move || if is_too_long() { String::new() } else { address.get() });
    let is_link_best = Signal::derive(move || warning().is_none());
    view! {
        <div class="link-box">
            {move || warning().map(banner)}
            <LinkField label address=shown_address />
            <div class="buttons">
                <CopyLink address primary=is_link_best disabled=Signal::derive(is_too_long) />
                <button class:primary=move || !is_link_best.get() on:click=move |_| save.run((address.get(),))>
                    {Icon::Download.view()}
                    {save_label}
                </button>
                <span class="hint">{move || t.link_length(&t.count(length()))}</span>
            </div>
            <QrCode address />
            <PublicAddress public site file />
        </div>
    }
}

/// The field for the address of a public copy of the app, and the short link to `file` at the site in use.
#[component]
fn PublicAddress(public: RwSignal<String>, site: Memo<String>, file: Signal<String>) -> impl IntoView {
    let (_, t) = bench();
    let is_local = move || link::is_local(&site.read());
    let problems = RwSignal::new(Vec::new());
    let set_public = move |typed: String| {
        let address = if typed.is_empty() { Ok(typed) } else { link::site_address(&typed) };
        match address {
            Ok(address) => {
                problems.set(Vec::new());
                storage::set_preference(PUBLIC_ADDRESS, &address);
                public.set(address);
            }
            Err(reason) => problems.set(vec![reason.at(Place::Nowhere)]),
        }
    };
    let short = Memo::new(move |_| format!("{}#/file/{}", site.read(), page::url_encoded(&file.read())));
    view! {
        <details open=untrack(is_local)>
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
    }
}

/// A link that cannot be edited. Focusing it selects it whole.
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

/// How the last attempt to copy a link ended.
enum CopyAttempt {
    Copied(String),
    Refused,
}

/// A button that copies a link. It shows the outcome itself, since a toast would be hidden behind a dialog.
#[component]
pub fn CopyLink(
    #[prop(into)] address: Signal<String>,
    #[prop(into)] primary: Signal<bool>,
    #[prop(optional, into)] disabled: Signal<bool>,
) -> impl IntoView {
    let (_, t) = bench();
    let attempt = RwSignal::new(None);
    let text = move || match &*attempt.read() {
        Some(CopyAttempt::Copied(copied)) if *copied == *address.read() => (Icon::Check.view(), t.copied()),
        Some(CopyAttempt::Refused) => (Icon::Warning.view(), t.link_copy_failed()),
        _ => (Icon::Copy.view(), t.copy_link()),
    };
    let copy = move |_| {
        let copied = address.get();
        clipboard::copy_text(copied.clone(), move |is_copied| {
            attempt.try_set(Some(if is_copied { CopyAttempt::Copied(copied) } else { CopyAttempt::Refused }));
        });
    };
    view! {
        <button class:primary=primary disabled=disabled aria-live="polite" on:click=copy>
            {text}
        </button>
    }
}

/// A folded QR code. It is not worked out until it is first unfolded.
#[component]
fn QrCode(address: Memo<String>) -> impl IntoView {
    let (_, t) = bench();
    let was_opened = RwSignal::new(false);
    let figure = move || match qr_figure(&address.read(), t.qr_code()) {
        Some(svg) => view! { <Figure title=t.qr_code() draw=move |_: i32| svg.clone() /> }.into_any(),
        None => view! { <p class="hint">{t.too_long_for_qr()}</p> }.into_any(),
    };
    view! {
        <details class="qr" on:toggle=move |_| was_opened.set(true)>
            <summary>{t.qr_code()}</summary>
            {move || was_opened.get().then(figure)}
        </details>
    }
}
