//! The register's screen: its filter, its grid, and the panel of the chosen row.

mod controls;
mod extra_columns;
mod layers;
mod panel;

use std::sync::Arc;

use controls::Controls;
use extra_columns::ExtraColumns;
use leptos::prelude::*;
use panel::{Panel, caveats_on_records};

use super::{StudyAnalysis, StudyWarnings, change_and_tell};
use crate::base::id::{Ids, ItemId, StudyId};
use crate::base::label::Language;
use crate::base::notice::Notice;
use crate::base::page::{Page, Tab};
use crate::base::problem::Reason;
use crate::kit::bench::always_changed;
use crate::kit::table::sheet::Sheet;
use crate::kit::widgets::{Grid, GridView};
use crate::studies::bowtie::lists::BowtieList;
use crate::studies::bowtie::model::Bowtie;
use crate::studies::bowtie::sheets::register::filter::Filter;
use crate::studies::bowtie::sheets::register::messages::RowNotice;
use crate::studies::bowtie::sheets::register::{Line, Register};
use crate::studies::bowtie::tabs;
use crate::studies::ui::{Bench, bench};

/// The most parts outside every scenario that get a link.
const MOST_LOOSE: usize = 12;

/// What a change did besides its target, or why it is refused.
type Changed = Result<Option<RowNotice>, Reason>;

/// What the user has asked to see.
#[derive(Clone, Default, PartialEq)]
struct Asked {
    filter: Filter,
    /// How often the same filter has been applied again.
    refreshes: u32,
}

/// The register, and the rows of it that are on show.
struct Shown {
    register: Arc<Register>,
    rows: Vec<usize>,
    asked: Asked,
    /// Whether an edit may have changed which rows the filter gives, or their order.
    is_stale: bool,
}

impl Shown {
    /// Rows stay where they are through an edit. They are chosen anew when the user asks.
    fn after(before: Option<&Arc<Self>>, register: Arc<Register>, asked: Asked, t: Language) -> Self {
        let before = before.filter(|before| before.asked == asked);
        let kept = before.and_then(|before| register.rows_after(&before.register, &before.rows, &asked.filter));
        let is_stale = kept.as_ref().is_some_and(|kept| asked.filter.is_on() || !kept.is_sorted());
        let rows = kept.unwrap_or_else(|| register.rows_for(&asked.filter, t));
        Self { register, rows, asked, is_stale }
    }

    fn row_of(&self, scenario: ItemId) -> Option<usize> {
        let in_list = self.register.row_ids().position(|id| id == scenario)?;
        self.rows.iter().position(|&row| row == in_list)
    }
}

/// What the parts of the screen share.
#[derive(Clone, Copy)]
struct Screen {
    bench: Bench,
    study: StudyId,
    asked: RwSignal<Asked>,
    shown: Memo<Arc<Shown>>,
    sheet: Memo<Option<Arc<Sheet>>>,
    /// The cursor's row, among those on show.
    row: RwSignal<usize>,
    restart: Trigger,
}

impl Screen {
    fn new(analysed: StudyAnalysis) -> Self {
        let (bench, t) = bench();
        let study = analysed.read_untracked().study;
        let asked = RwSignal::new(Asked::default());
        let register = Memo::new_with_compare(
            move |_| Arc::new(Register::of(bench.context.get(), analysed.get())),
            always_changed,
        );
        let show = move |before: Option<&Arc<Shown>>| Arc::new(Shown::after(before, register.get(), asked.get(), t));
        let shown = Memo::new_with_compare(show, always_changed);
        let open = move |_: Option<&Option<Arc<Sheet>>>| {
            let Shown { register, rows, .. } = &*shown.get();
            let (document, list) = (Arc::clone(register.context()), BowtieList::Register(study).into());
            let sheet = Sheet::of_rows(document, bench.cache(), list, t, Arc::clone(register) as _);
            Some(Arc::new(sheet.showing(rows.clone())))
        };
        let sheet = Memo::new_with_compare(open, always_changed);
        Self { bench, study, asked, shown, sheet, row: RwSignal::new(0), restart: Trigger::new() }
    }

    /// Chooses the rows anew, with this change to the filter.
    fn ask(self, change: &dyn Fn(&mut Filter)) {
        self.asked.update(|asked| {
            change(&mut asked.filter);
            asked.refreshes += 1;
        });
        self.restart.notify();
    }

    /// Reads the chosen row. `None` on the blank row at the end.
    fn read<T>(self, read: impl FnOnce(&Register, Line) -> T) -> Option<T> {
        let shown = self.shown.get();
        Some(read(&shown.register, shown.register.line(*shown.rows.get(self.row.get())?)?))
    }

    /// Puts the cursor on a scenario's row. A filter that hides it is cleared.
    fn reveal(self, scenario: ItemId) {
        if self.shown.get_untracked().row_of(scenario).is_none() {
            self.asked.set(Asked::default());
        }
        if let Some(row) = self.shown.get_untracked().row_of(scenario) {
            self.bench.reveal.set(Some((BowtieList::Register(self.study).into(), row)));
        }
    }

    /// Changes a copy of the bowtie, and applies it as one undo step with the notice that `edit` gives.
    /// Returns whether it was taken.
    fn change(self, edit: &dyn Fn(&mut Bowtie, &mut Ids) -> Changed) -> bool {
        let outcome = change_and_tell(self.bench, self.study, |bowtie, ids| {
            Ok(((), Vec::from_iter(edit(bowtie, ids)?.map(Notice::from))))
        });
        outcome.inspect_err(|problems| self.bench.refuse(problems)).is_ok()
    }

    fn href(self, tab: Tab, item: ItemId) -> String {
        self.bench.href(Page::Study(self.study, Some(tab), Some(item)))
    }
}

/// All that changes with an edit stands under the grid, so that the grid never moves under the pointer.
#[component]
pub fn RegisterTab(study: StudyAnalysis) -> impl IntoView {
    let screen = Screen::new(study);
    let Screen { bench, sheet, restart, row, .. } = screen;
    let addressed = Memo::new(move |_| match bench.page()? {
        Page::Study(_, Some(tabs::REGISTER), scenario) => scenario,
        _ => None,
    });
    Effect::new(move |has_run: Option<()>| {
        // The panel puts the chosen row in the address as the user leaves, and that asks for no other row.
        let chosen = has_run.and_then(|()| untrack(|| screen.read(|_, line| line.scenario().id)));
        if let Some(scenario) = addressed.get().filter(|&scenario| Some(scenario) != chosen) {
            screen.reveal(scenario);
        }
    });
    let shown = GridView { sheet, restart };
    // An empty register says how to start, and needs no warning of what it lacks.
    let is_started = move || !study.read().bowtie.elements.is_empty();
    let in_panel = Memo::new(move |_| screen.read(|_, line| caveats_on_records(line)).unwrap_or_default());
    view! {
        <div class="register">
            <Controls screen />
            <Grid list=BowtieList::Register(screen.study) row shown>
                <ExtraColumns screen />
            </Grid>
            <Panel screen />
            {loose_parts(screen, study)}
            <Show when=is_started>
                <StudyWarnings study shown_elsewhere=in_panel />
            </Show>
        </div>
    }
}

/// Links to the diagram for the causes, the consequences and the top events that have no row.
fn loose_parts(screen: Screen, study: StudyAnalysis) -> AnyView {
    let t = screen.bench.words();
    let loose = Memo::new(move |_| {
        let mut loose = Vec::new();
        for analysed in &study.read().top_events {
            let top_event = analysed.top_event();
            if analysed.paths().next().is_none() && !top_event.label.is_empty() {
                loose.push((top_event.id, top_event.label.get(t).to_owned()));
            }
            let paths = analysed.paths().filter(|&path| analysed.routes_along(path).next().is_none());
            loose.extend(paths.map(|path| analysed.element(path)).map(|path| (path.id, t.element_name(path))));
        }
        loose
    });
    let link = move |(id, name): (ItemId, String)| view! { <a href=screen.href(tabs::DIAGRAM, id)>{name}</a> };
    let list = move || {
        let more = (loose.read().len() > MOST_LOOSE).then_some("…");
        let links = Vec::from_iter(loose.get().into_iter().take(MOST_LOOSE).map(link));
        (!links.is_empty()).then(|| view! { <p class="loose-parts">{t.outside_every_scenario()} {links} {more}</p> })
    };
    list.into_any()
}
