//! Links between studies: choosing one, following it both ways, and waiting for a slow one.

use leptos::prelude::*;

use super::{Bench, bench};
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Language;
use crate::base::page::Page;
use crate::engine::value::Positive;
use crate::kit::widgets::{JobStatus, NumberField, Select, SelectOption, required, use_job};
use crate::risk::quantity::{Aspect, Link, Measure, Quantity};
use crate::studies::Context;
use crate::studies::links::text::{ARROW, aspect_text};
use crate::studies::links::{all_links, item_named, link_source, target_exists, text as quantity};

/// The most links that are listed for one study, in each direction.
const MOST_LISTED: usize = 40;

fn option(context: &dyn Context, study: StudyId, aspect: Aspect, t: Language) -> SelectOption {
    let text = quantity::text(context, Quantity::Link(study, aspect), t);
    let about = match aspect {
        Aspect::FailedBy(..) => t.fails_by_age(),
        _ => aspect.item().and_then(|item| item_named(context, study, item)).map_or("", |(_, label)| label.get(t)),
    };
    SelectOption::new(&text, format!("{} {about}", text.trim_start_matches([ARROW, ' '])).trim_end())
}

/// Chooses among the results that fit a quantity. `changed` gets the link as text.
#[component]
pub fn LinkPicker(
    /// The study that holds the quantity.
    study: StudyId,
    #[prop(into)] measure: Signal<Measure>,
    #[prop(into)] quantity: Signal<Option<Quantity>>,
    #[prop(into)] code: Signal<String>,
    #[prop(into)] changed: Callback<(String,)>,
) -> impl IntoView {
    let (bench, t) = bench();
    let link =
        Memo::new(
            move |_| {
                if let Some(Quantity::Link(study, aspect)) = quantity.get() { Some((study, aspect)) } else { None }
            },
        );
    let options = bench.memo(move |context| {
        let others = context.studies().iter().map(|other| other.id).filter(|&other| other != study);
        let mut all = Vec::from_iter(others.flat_map(|source| {
            let offered = link_source(context, source).map(|offering| offering.offers(context, source, measure.get()));
            offered.into_iter().flatten().map(move |aspect| (source, aspect))
        }));
        all.extend(link.get().filter(|current| !all.contains(current)));
        let options = all.into_iter().map(|(study, aspect)| option(context, study, aspect, t));
        Vec::from_iter([SelectOption::new("", t.not_linked())].into_iter().chain(options))
    });
    let text = move |(source, aspect): (StudyId, Aspect)| {
        quantity::text(&*bench.context.get(), Quantity::Link(source, aspect), t)
    };
    let age_field = move || {
        let (source, Aspect::FailedBy(age, unit)) = link.get()? else { return None };
        let set = move |typed| {
            let aspect = Aspect::FailedBy(Positive::new(required(typed)?)?, unit);
            changed.run((untrack(|| text((source, aspect))),));
            Ok(())
        };
        let value = Signal::derive(move || Some(age.get()));
        Some(view! { <NumberField label=t.in_unit(t.link_age(), unit) value set /> })
    };
    let behind = move || link.get().map(|(source, aspect)| source_link(bench, &code.read(), source, Some(aspect)));
    let value = Signal::derive(move || link.get().map(text).unwrap_or_default());
    view! {
        <Show when=move || options.read().len().gt(&1)>
            <Select label=t.link_to_result() options value changed />
        </Show>
        {age_field}
        <p class="hint">
            {t.quantity_text()} " " {move || (options.read().len() == 1).then(|| t.no_linkable())} {behind}
        </p>
    }
}

/// A link to the result that a number is taken from.
fn source_link(bench: Bench, code: &str, source: StudyId, aspect: Option<Aspect>) -> AnyView {
    let (context, t) = (bench.context.get(), bench.words());
    let Some(study) = context.study(source).filter(|_| target_exists(&*context, source, aspect)) else {
        return t.comes_from(code, t.something_deleted()).into_any();
    };
    let part = aspect.and_then(|aspect| aspect_text(&*context, source, aspect, t));
    let name = part.map_or_else(|| study.name.get(t).to_owned(), |part| format!("{}: {part}", study.name.get(t)));
    let page = link_source(&*context, source)
        .map_or(Page::Study(source, None, None), |offering| offering.page_of_result(source, aspect));
    view! { <a href=bench.href(page)>{t.comes_from(code, &name)}</a> }.into_any()
}

fn target_link(bench: Bench, link: &Link) -> Option<AnyView> {
    let (context, t) = (bench.context.get(), bench.words());
    let study = context.study(link.study)?;
    let part = link.aspect.and_then(|aspect| aspect_text(&*context, link.source, aspect, t));
    let part = match (link_source(&*context, link.source), link.aspect, part) {
        (Some(source), Some(aspect), Some(text)) => source.aspect_as_subject(aspect, text, t),
        _ => t.whole_study().to_owned(),
    };
    let page = study.content.get().page_of_input(study.id, link.item);
    let text = t.goes_to(&part, &format!("{}: {}", study.name.get(t), link.code));
    Some(view! { <a href=bench.href(page)>{text}</a> }.into_any())
}

fn listed(title: &'static str, links: impl Iterator<Item = AnyView>) -> Option<AnyView> {
    let links = Vec::from_iter(links.take(MOST_LISTED).map(|link| view! { <li>{link}</li> }));
    let list = |links| {
        view! {
            <div>
                <strong>{title}</strong>
                <ul>{links}</ul>
            </div>
        }
    };
    (!links.is_empty()).then(|| list(links).into_any())
}

/// The sources of some of a study's inputs, at the end of a working.
#[component]
pub fn Behind(study: StudyId, #[prop(into)] wanted: Callback<(ItemId,), bool>) -> impl IntoView {
    let (bench, t) = bench();
    let links = bench.memo(move |context| context.study(study).map(|holder| holder.links()).unwrap_or_default());
    let list = move || {
        let links = links.get().into_iter().filter(|link| wanted.run((link.item,)));
        listed(t.takes_from(), links.map(|link| source_link(bench, &link.code, link.source, link.aspect)))
    };
    view! { <div class="links">{list}</div> }
}

/// Where a study's numbers come from, and where they go.
#[component]
pub fn StudyLinks(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let links = bench.memo(move |context| {
        Vec::from_iter(all_links(context).into_iter().filter(|link| [link.study, link.source].contains(&study)))
    });
    let lists = move || {
        let links = links.get();
        let from = links
            .iter()
            .filter(|link| link.study == study)
            .map(|link| source_link(bench, &link.code, link.source, link.aspect));
        let to = links.iter().filter(|link| link.source == study).filter_map(|link| target_link(bench, link));
        [listed(t.takes_from(), from), listed(t.gives_to(), to)]
    };
    view! { <div class="links">{lists}</div> }
}

/// Runs the slow jobs that links wait for, one after the other.
#[component]
pub fn SlowLinks() -> impl IntoView {
    let (bench, t) = bench();
    let first = Memo::new(move |_| bench.wanted.read().first().cloned());
    move || {
        let job = first.get()?;
        let pending = use_job(Memo::new(move |_| job.clone()));
        Effect::new(move || {
            if pending.own_outcome().is_some() {
                bench.wanted.update(|jobs| _ = jobs.drain(..jobs.len().min(1)));
                bench.worked.notify();
            }
        });
        Some(view! { <JobStatus pending doing=t.following_links() /> })
    }
}
