//! The sources study: its inputs, the lattice, noise, and cleaning.

mod cleaning;
mod lattice;

use std::sync::Arc;

use leptos::prelude::*;

use super::analysis::{Compared, Pair, compare};
use super::edit::SourcesEdit;
use super::findings::{pair_name, worst_pair};
use super::job::{CleaningJob, SourceOutcome};
use super::lists::SourcesList;
use super::model::Sources;
use super::problem::SourcesProblem;
use super::tabs;
use crate::base::id::StudyId;
use crate::base::page::Tab;
use crate::base::problem::{Place, Problems};
use crate::engine::value::Positive;
use crate::kit::widgets::{Grid, NumberField, ProblemList, Select, SelectOption, Severity, required, when_worked};
use crate::studies::edit::ContentEdit;
use crate::studies::kind::Screens;
use crate::studies::life::ui::unit_select;
use crate::studies::ui::{Bench, bench};

pub const SCREENS: Screens = Screens { tab: content, menu_item: |_| None, file_format: None };

type Analysis = Memo<Arc<Compared>>;

#[derive(Clone, Copy)]
struct SourcesScreen {
    bench: Bench,
    study: StudyId,
    sources: Memo<Arc<Sources>>,
}

impl SourcesScreen {
    fn change(self, change: impl FnOnce(&mut Sources)) -> Result<(), Problems> {
        let mut sources = Sources::clone(&self.sources.get_untracked());
        change(&mut sources);
        self.bench.try_apply(SourcesEdit::Set(Box::new(sources)).on(self.study))
    }

    fn field(self, label: &'static str, part: fn(&mut Sources) -> &mut Option<Positive>) -> AnyView {
        let value = Signal::derive(move || part(&mut Sources::clone(&self.sources.read())).map(Positive::get));
        let set = move |typed: Option<f64>| {
            let typed = typed.map(Positive::new).transpose()?;
            self.change(|sources| *part(sources) = typed)
        };
        view! { <NumberField label value set /> }.into_any()
    }

    fn controls(self) -> impl IntoView {
        [0, 1, 2, 3].map(|index: usize| {
            let set = move |typed| {
                required(typed)
                    .map_err(Problems::from)
                    .and_then(|limit| self.change(|sources| sources.controls.0[index] = limit))
            };
            view! {
                <NumberField
                    label=["C1, Gc ≥", "C2, Gc ≤", "C3, Gct ≥", "C4, Gct ≤"][index]
                    value=Signal::derive(move || Some(self.sources.read().controls.0[index]))
                    set
                />
            }
        })
    }

    /// Shows `results` once there are at least `least` sources.
    fn when_compared(self, least: usize, results: fn(Self, Analysis) -> AnyView) -> AnyView {
        let job = move || CleaningJob::new(&*self.bench.context.get(), &self.sources.read());
        let analyse = move |outcome: Arc<Vec<SourceOutcome>>| {
            let compared = compare(&*self.bench.context.get(), self.study, &outcome)?;
            if compared.known.len() < least {
                return Err(SourcesProblem::TooFewSources.at(Place::list(SourcesList::Sources(self.study))).into());
            }
            Ok(compared)
        };
        when_worked(job, self.bench.words().fitting_sources(), analyse, move |compared| results(self, compared))
    }
}

fn warnings(compared: Analysis) -> AnyView {
    let problems = Signal::derive(move || compared.read().warnings.clone());
    view! { <ProblemList problems severity=Severity::Warning /> }.into_any()
}

/// The pair on show, at first the one that differs most; and its control, if there is a choice.
fn choose_pair(compared: Analysis) -> (Memo<Pair>, AnyView) {
    let t = bench().1;
    let chosen = RwSignal::new(None::<usize>);
    let pair = Memo::new(move |_| {
        compared.with(|compared| {
            chosen
                .get()
                .and_then(|index| compared.pairs().get(index).copied())
                .or_else(|| worst_pair(compared))
                .unwrap_or([0, 1])
        })
    });
    let options = Memo::new(move |_| {
        compared.with(|compared| {
            Vec::from_iter(
                compared
                    .pairs()
                    .into_iter()
                    .enumerate()
                    .map(|(index, pair)| SelectOption::new(index, &pair_name(compared, pair, t))),
            )
        })
    });
    let value = Signal::derive(move || {
        compared.read().pairs().iter().position(|&listed| listed == pair.get()).unwrap_or(0).to_string()
    });
    let select = view! {
        <div hidden=move || options.read().len().lt(&2)>
            <Select label=t.sources() options value changed=move |index: String| chosen.set(index.parse().ok()) />
        </div>
    };
    (pair, select.into_any())
}

fn content(study: StudyId, tab: Tab) -> AnyView {
    let (bench, _) = bench();
    let screen = SourcesScreen {
        bench,
        study,
        sources: bench.memo(move |context| Sources::of(context, study).cloned().unwrap_or_default()),
    };
    match tab {
        tabs::LATTICE => screen.when_compared(2, lattice::comparison),
        tabs::NOISE => screen.when_compared(2, cleaning::noise),
        tabs::CLEANING => screen.when_compared(1, cleaning::cleaning),
        tabs::ONE_POINT => lattice::one_point(screen),
        _ => inputs(screen),
    }
}

fn inputs(screen: SourcesScreen) -> AnyView {
    let t = screen.bench.words();
    let set_unit = move |unit| {
        let converted = screen.sources.get_untracked().in_unit(unit)?;
        screen.change(|sources| *sources = converted)
    };
    view! {
        <p class="hint">{t.sources_text()}</p>
        <div class="row">{unit_select(Signal::derive(move || screen.sources.read().unit), set_unit)}</div>
        <Grid list=SourcesList::Sources(screen.study) />
        <section>
            <h2>{t.readings()}</h2>
            <p class="hint">{t.readings_text()}</p>
            <Grid list=SourcesList::Readings(screen.study) />
        </section>
        <Show when=move || {
            !screen.sources.read().sources.is_empty()
        }>{screen.when_compared(1, |_, compared| warnings(compared))}</Show>
    }
    .into_any()
}
