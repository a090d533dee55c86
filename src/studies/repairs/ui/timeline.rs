//! The tab with each tag's timeline. It shows a page of tags at a time, and finds a tag by its name.

use leptos::prelude::*;

use super::results::{Analysed, ResultsScreen, warnings};
use crate::base::label::fold;
use crate::kit::widgets::{Figure, TextField};
use crate::studies::repairs::figures::{scoped_title, timeline};

const TAGS_PER_PAGE: usize = 20;

pub fn timeline_tab(screen: ResultsScreen) -> AnyView {
    let t = screen.study.bench.words();
    let sought = RwSignal::new(String::new());
    view! {
        <div class="row">
            <TextField label=t.find_a_tag() value=sought changed=move |text: String| sought.set(text) />
            {screen.mode_menu()}
        </div>
        {screen.when_analysed(move |analysis| timelines(screen, analysis, sought))}
    }
    .into_any()
}

fn timelines(screen: ResultsScreen, analysis: Analysed, sought: RwSignal<String>) -> AnyView {
    let t = screen.study.bench.words();
    let is_sought = move |name: &str, text: &str| !name.is_empty() && (text.is_empty() || fold(name).contains(text));
    // The places of the tags that are found, among all tags.
    let found = Memo::new(move |_| {
        let (analysis, text) = (analysis.read(), fold(&sought.read()));
        let tags = analysis.results.tags.iter().enumerate();
        Vec::from_iter(tags.filter(|(_, tag)| is_sought(&tag.name, &text)).map(|(place, _)| place))
    });
    let page = RwSignal::new(0_usize);
    Effect::new(move || {
        found.track();
        page.set(0);
    });
    let shown = move || {
        let count = found.read().len();
        (page.get() * TAGS_PER_PAGE).min(count)..((page.get() + 1) * TAGS_PER_PAGE).min(count)
    };
    let draw = move |width| {
        let (analysis, found) = (analysis.read(), found.read());
        let tags = Vec::from_iter(found[shown()].iter().filter_map(|&place| analysis.results.tags.get(place)));
        timeline(&analysis.results, &tags, width, t)
    };
    let position = move || match found.read().len() {
        0 => t.no_tag_found().to_owned(),
        count => t.timeline_page(&t.count(shown().start + 1), &t.count(shown().end), &t.n_tags(count)),
    };
    let has_one_page = move || found.read().len() <= TAGS_PER_PAGE;
    let is_first = move || page.get() == 0;
    let is_last = move || shown().end == found.read().len();
    let title = Signal::derive(move || scoped_title(t.repairs_timeline(), &analysis.read().results));
    view! {
        <div class="pager">
            <p role="status">{position}</p>
            <button hidden=has_one_page disabled=is_first on:click=move |_| page.set(page.get().saturating_sub(1))>
                {t.earlier_tags()}
            </button>
            <button hidden=has_one_page disabled=is_last on:click=move |_| *page.write() += 1>
                {t.later_tags()}
            </button>
        </div>
        <Show when=move || !found.read().is_empty()>
            <Figure title draw choose=screen.open_tag() />
            <p class="hint">{t.timeline_key()}</p>
        </Show>
        {warnings(analysis)}
    }
    .into_any()
}
