//! Terms as lists: all of them, and those on the screen.

use leptos::prelude::*;

use super::Terms;
use crate::app::workbench::bench;
use crate::base::label::Language;
use crate::base::page::Page;
use crate::glossary::Term;
use crate::kit::widgets::{Dialog, Icon, IconButton};
use crate::project::route::Route;
use crate::studies::kind::Discipline;

/// Each term also shows its name in the other language, since standards and papers come in both.
fn definitions(terms: Vec<&'static Term>, t: Language) -> AnyView {
    let definition = |term: &Term| {
        let other = Some(term.name(t.other())).filter(|other| *other != term.name(t));
        view! {
            <div>
                <dt>{term.name(t)} " " <small lang=t.other().tag()>{other}</small></dt>
                <dd>{term.meaning(t)}</dd>
            </div>
        }
    };
    view! { <dl class="definitions">{terms.into_iter().map(definition).collect_view()}</dl> }.into_any()
}

#[component]
pub fn GlossaryPage() -> impl IntoView {
    let (_, t) = bench();
    let query = RwSignal::new(String::new());
    let found = Memo::new(move |_| Discipline::ALL.map(|discipline| (discipline, discipline.search(&query.read(), t))));
    let count = move || found.read().iter().map(|(_, terms)| terms.len()).sum();
    let section = move |(discipline, terms): (Discipline, Vec<_>)| {
        (!terms.is_empty()).then(|| {
            view! {
                <section>
                    <h2>{discipline.name(t)}</h2>
                    {definitions(terms, t)}
                </section>
            }
        })
    };
    view! {
        <div class="home glossary">
            <h1>{t.glossary()}</h1>
            <label class="field">
                <span>{t.find_a_term()}</span>
                <input type="text" inputmode="search" on:input=move |event| query.set(event_target_value(&event)) />
            </label>
            <p class="hint" role="status">
                {move || if count() == 0 { t.no_term_found().to_owned() } else { t.n_entries(count()) }}
            </p>
            {move || found.get().into_iter().map(section).collect_view()}
        </div>
    }
}

/// Every explanation of the screen in one list, for the keyboard and for screen readers.
#[component]
pub fn TermsButton() -> impl IntoView {
    let (bench, t) = bench();
    let terms = expect_context::<Terms>();
    let listed = RwSignal::new(None);
    let close = Callback::new(move |()| listed.set(None));
    // An open project stays open around the glossary.
    let glossary =
        move || if bench.has_open_project() { bench.href(Page::Glossary) } else { Route::Glossary.to_string() };
    let dialog = move |found: Vec<&'static Term>| {
        view! {
            <Dialog title=t.terms_here() close>
                <p class="hint" tabindex="-1" autofocus>
                    {if found.is_empty() { t.no_terms_here() } else { t.terms_here_text() }}
                </p>
                {(!found.is_empty()).then(|| definitions(found, t))}
                <div class="actions">
                    <a class="button" href=glossary on:click=move |_| close.run(())>
                        {t.whole_glossary()}
                    </a>
                    <button on:click=move |_| close.run(())>{t.close()}</button>
                </div>
            </Dialog>
        }
    };
    view! {
        <IconButton icon=Icon::Book label=t.terms_here() pressed=move || listed.set(terms.find_on_screen()) />
        {move || listed.get().map(dialog)}
    }
}
