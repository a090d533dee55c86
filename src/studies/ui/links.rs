//! Links between studies: following one both ways, and waiting for a slow one.

use leptos::prelude::*;

use super::{Bench, bench};
use crate::base::id::{ItemId, StudyId};
use crate::base::label::{Language, name_then_code};
use crate::base::page::Page;
use crate::kit::widgets::{JobStatus, use_job};
use crate::risk::input::quoted_with_code;
use crate::risk::quantity::{Aspect, Link, Quantity};
use crate::studies::inputs::origin::Origin;
use crate::studies::links::text::aspect_text;
use crate::studies::links::{Links, all_links, item_named, link_source, target_exists};
use crate::studies::{Context, Study};

/// The most links that are listed for one study, in each direction.
const MOST_LISTED: usize = 40;

/// A link to the result that a number is taken from.
pub(super) fn anchor_to_source(bench: Bench, link: &Link) -> AnyView {
    let (context, t) = (bench.context.get(), bench.words());
    let (source, input) = (link.source, name_then_code(link.label.get(t), &link.code));
    let Some(study) = context.study(source).filter(|_| target_exists(&*context, source, link.aspect)) else {
        return t.comes_from(&input, t.something_deleted()).into_any();
    };
    let page = link_source(&*context, source)
        .map_or(Page::Study(source, None, None), |offering| offering.page_of_result(source, link.aspect));
    anchor(bench.href(page), t.comes_from(&input, study.name.get(t)), result_name(&*context, link, t))
}

/// A link to the input that a result goes to.
fn anchor_to_target(bench: Bench, link: &Link) -> Option<AnyView> {
    let (context, t) = (bench.context.get(), bench.words());
    let study = context.study(link.study)?;
    let result = result_name(&*context, link, t).unwrap_or_else(|| t.whole_study().to_owned());
    let page = study.content.get().page_of_input(study.id, link.item);
    let input = name_then_code(link.label.get(t), &link.code);
    Some(anchor(bench.href(page), t.goes_to(&result, study.name.get(t)), Some(input)))
}

/// `other_end` names what the link leads to within its study. It is left out where both ends have one name.
fn anchor(href: String, text: String, other_end: Option<String>) -> AnyView {
    let other_end = other_end.filter(|name| !text.starts_with(name.as_str()));
    view! {
        <a href=href>{text}</a>
        {other_end.map(|name| view! { " " <small>{name}</small> })}
    }
    .into_any()
}

/// What the linked result is called. `None` if the link takes its source as a whole, or the result is gone.
fn result_name(context: &dyn Context, link: &Link, t: Language) -> Option<String> {
    let aspect = link.aspect?;
    let text = aspect_text(context, link.source, aspect, t)?;
    Some(match result_label(context, link.source, aspect, t) {
        "" => link_source(context, link.source)?.aspect_as_subject(aspect, text, t),
        label => name_then_code(label, &text),
    })
}

/// The user's own words for a result. They are empty for one that is no item, such as a rate.
pub(super) fn result_label(context: &dyn Context, study: StudyId, aspect: Aspect, t: Language) -> &str {
    aspect.item().and_then(|item| item_named(context, study, item)).map_or("", |(_, label)| label.get(t))
}

/// The links under a title. `None` if there are none.
fn titled_list(title: &str, links: impl Iterator<Item = AnyView>) -> Option<AnyView> {
    let links = Vec::from_iter(links.take(MOST_LISTED).map(|link| view! { <li>{link}</li> }));
    let list = |links| {
        view! {
            <div>
                <strong>{title.to_owned()}</strong>
                <ul>{links}</ul>
            </div>
        }
    };
    (!links.is_empty()).then(|| list(links).into_any())
}

/// The sources of a study's inputs, at the end of a working. `wanted` says which inputs the working uses.
#[component]
pub fn InputSources(study: StudyId, #[prop(into)] wanted: Callback<(ItemId,), bool>) -> impl IntoView {
    let (bench, t) = bench();
    let links = bench.memo(move |context| context.study(study).map_or_else(Vec::new, Study::links));
    let list = move || {
        let links = links.get().into_iter().filter(|link| wanted.run((link.item,)));
        titled_list(t.takes_from(), links.map(|link| anchor_to_source(bench, &link)))
    };
    let origins = bench.memo(move |context| {
        let has_an_origin = |quantity: Quantity| quantity.typical().is_some() || quantity.record().is_some();
        let inputs = context.study(study).map(|study| study.inputs(&|quantity| quantity.is_some_and(has_an_origin)));
        let inputs = inputs.into_iter().flatten().filter(|input| wanted.run((input.item,))).take(MOST_LISTED);
        let cache = bench.cache();
        let mut links = Links::new(context, &cache, study);
        Vec::from_iter(inputs.map(|input| Origin::of(input, &mut links)))
    });
    let others =
        move || titled_list(t.typical_and_records(), origins.get().iter().map(|origin| origin_in_words(bench, origin)));
    view! { <div class="links">{list} {others}</div> }
}

/// A link to an input, with what it starts from and what its record makes of it.
fn origin_in_words(bench: Bench, origin: &Origin) -> AnyView {
    let (context, t, input) = (bench.context.get(), bench.words(), &origin.input);
    let mut sentences = Vec::from_iter(origin.typical.as_ref().map(|value| {
        let words = if value.id.is_generic() { Language::takes_generic } else { Language::takes_typical };
        words(t, quoted_with_code(&value.name, &value.code).get(t), &t.typical_with_range(value))
    }));
    sentences.extend(origin.start_in_words(t).filter(|_| origin.typical.is_none()));
    sentences.extend(origin.result_of_record(t));
    sentences.extend(origin.caveats().iter().map(|&caveat| t.record_caveat_in_short(caveat).to_owned()));
    let page = context.study(input.study).map(|study| study.content.get().page_of_input(study.id, input.item));
    let href = bench.href(page.unwrap_or(Page::Study(input.study, None, None)));
    anchor(href, name_then_code(input.label.get(t), &input.code), Some(sentences.join(" ")))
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
        let from = links.iter().filter(|link| link.study == study).map(|link| anchor_to_source(bench, link));
        let to = links.iter().filter(|link| link.source == study).filter_map(|link| anchor_to_target(bench, link));
        [titled_list(t.takes_from(), from), titled_list(t.gives_to(), to)]
    };
    view! { <div class="links">{lists}</div> }
}

/// Every link of the project, under the name of the study that takes the number.
#[component]
pub fn ProjectLinks() -> impl IntoView {
    let (bench, t) = bench();
    let list = move |study: &Study| {
        let links = study.links().into_iter();
        titled_list(study.name.get(t), links.map(|link| anchor_to_source(bench, &link)))
    };
    view! { <div class="links">{move || bench.context.get().studies().iter().map(list).collect_view()}</div> }
}

/// Runs the slow jobs that links wait for, one after the other.
#[component]
pub fn SlowLinks() -> impl IntoView {
    let (bench, t) = bench();
    let first = Memo::new(move |_| bench.slow_jobs.read().first().cloned());
    move || {
        let job = first.get()?;
        let pending = use_job(Memo::new(move |_| job.clone()));
        Effect::new(move || {
            if pending.own_outcome().is_some() {
                bench.slow_jobs.update(|jobs| _ = jobs.drain(..jobs.len().min(1)));
                bench.slow_job_done.notify();
            }
        });
        Some(view! { <JobStatus pending doing=t.following_links() /> })
    }
}
