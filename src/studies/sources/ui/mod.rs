//! The sources study: its inputs, the lattice, noise, and cleaning.

mod cleaning;
mod comparison;
mod lattice;
mod noise;

use std::sync::Arc;

use leptos::prelude::*;

use super::analysis::{Pair, SourcesAnalysis, analyse};
use super::edit::SourcesEdit;
use super::findings::pair_name;
use super::job::{CleaningJob, SourceOutcome};
use super::lists::SourcesList;
use super::model::Sources;
use super::problem::SourcesProblem;
use super::tabs;
use crate::base::id::StudyId;
use crate::base::page::Tab;
use crate::base::problem::{Place, Problems};
use crate::engine::paraconsistent::Pole;
use crate::engine::value::Positive;
use crate::kit::widgets::{Grid, NumberField, ProblemList, Select, SelectOption, Severity, required, when_worked};
use crate::studies::edit::ContentEdit;
use crate::studies::kind::Screens;
use crate::studies::life::ui::unit_select;
use crate::studies::ui::{Bench, bench};

pub const SCREENS: Screens = Screens { tab: tab_view, menu_item: |_| None, file_format: None };

/// The study's results, which follow its edits.
type Analysis = Memo<Arc<SourcesAnalysis>>;

/// What each tab of a sources study is given.
#[derive(Clone, Copy)]
struct SourcesScreen {
    bench: Bench,
    study: StudyId,
    sources: Memo<Arc<Sources>>,
}

impl SourcesScreen {
    /// Changes a copy of the study and saves it as one edit, or returns why that is refused.
    fn change(self, change: impl FnOnce(&mut Sources)) -> Result<(), Problems> {
        let mut sources = Sources::clone(&self.sources.get_untracked());
        change(&mut sources);
        self.bench.try_apply(SourcesEdit::Set(Box::new(sources)).on(self.study))
    }

    /// Saves a change that the study cannot refuse, such as a tick.
    fn save_choice(self, change: impl FnOnce(&mut Sources)) {
        _ = self.change(change);
    }

    /// Shows a field for the optional number that `part` picks out of the study.
    fn number_field(self, label: &'static str, part: fn(&mut Sources) -> &mut Option<Positive>) -> AnyView {
        let value = Signal::derive(move || part(&mut Sources::clone(&self.sources.read())).map(Positive::get));
        let set = move |typed: Option<f64>| {
            let typed = typed.map(Positive::new).transpose()?;
            self.change(|sources| *part(sources) = typed)
        };
        view! { <NumberField label value set /> }.into_any()
    }

    /// Shows a field for each of the four control limits.
    fn control_fields(self) -> AnyView {
        let t = self.bench.words();
        let field = move |index: usize, pole: Pole, test: &str| {
            let label = format!("{}: {test}", t.at_pole(pole));
            let value = Signal::derive(move || Some(self.sources.read().controls.0[index]));
            let set = move |typed: Option<f64>| {
                let limit = required(typed)?;
                self.change(|sources| sources.controls.0[index] = limit)
            };
            view! { <NumberField label value set /> }
        };
        view! {
            <p class="hint">{t.limits_text()}</p>
            <div class="control-limits" role="group" aria-label=t.control_limits()>
                {field(0, Pole::True, "Gc ≥ C1")}
                {field(1, Pole::False, "Gc ≤ C2")}
                {field(2, Pole::Inconsistent, "Gct ≥ C3")}
                {field(3, Pole::Paracomplete, "Gct ≤ C4")}
            </div>
        }
        .into_any()
    }

    /// Runs the cleaning job, and shows `results` once the study has enough sources and each has a curve.
    fn when_analysed(self, fewest_sources: usize, results: fn(Self, Analysis) -> AnyView) -> AnyView {
        let job = move || CleaningJob::new(&*self.bench.context.get(), &self.sources.read());
        let analyse_outcome = move |outcome: Arc<Vec<SourceOutcome>>| {
            let analysis = analyse(&*self.bench.context.get(), self.study, &outcome)?;
            if analysis.sources.len() < fewest_sources {
                return Err(SourcesProblem::TooFewSources.at(Place::list(SourcesList::Sources(self.study))).into());
            }
            Ok(analysis)
        };
        when_worked(job, self.bench.words().fitting_sources(), analyse_outcome, move |analysis| results(self, analysis))
    }
}

fn warnings(analysis: Analysis) -> AnyView {
    let problems = Signal::derive(move || analysis.read().warnings.clone());
    view! { <ProblemList problems severity=Severity::Warning /> }.into_any()
}

/// Returns the two sources on show, at first those that differ most, and the menu that chooses others.
/// The study must have at least two sources.
fn choose_pair(analysis: Analysis) -> (Memo<Pair>, AnyView) {
    let (_, t) = bench();
    let chosen_index = RwSignal::new(None::<usize>);
    let pair = Memo::new(move |_| {
        let analysis = analysis.read();
        let chosen = chosen_index.get().and_then(|index| analysis.pairs().get(index).copied());
        chosen.or_else(|| analysis.worst_pair()).unwrap_or([0, 1])
    });
    let options = Memo::new(move |_| {
        let analysis = analysis.read();
        let mut options = Vec::new();
        for (index, pair) in analysis.pairs().into_iter().enumerate() {
            options.push(SelectOption::new(index, &pair_name(&analysis, pair, t)));
        }
        options
    });
    let value = Signal::derive(move || {
        analysis.read().pairs().iter().position(|&listed| listed == pair.get()).unwrap_or(0).to_string()
    });
    let changed = move |index: String| chosen_index.set(index.parse().ok());
    let has_no_choice = move || options.read().len() < 2;
    let menu = view! {
        <div hidden=has_no_choice>
            <Select label=t.sources() options value changed />
        </div>
    };
    (pair, menu.into_any())
}

fn tab_view(study: StudyId, tab: Tab) -> AnyView {
    let (bench, _) = bench();
    let screen = SourcesScreen {
        bench,
        study,
        // A screen can outlive its study for a moment after a delete or an undo.
        sources: bench.memo(move |context| Sources::of(context, study).cloned().unwrap_or_default()),
    };
    match tab {
        tabs::LATTICE => screen.when_analysed(2, comparison::comparison_tab),
        tabs::NOISE => screen.when_analysed(2, noise::noise_tab),
        tabs::CLEANING => screen.when_analysed(1, cleaning::cleaning_tab),
        tabs::ONE_POINT => lattice::one_point_tab(screen),
        _ => sources_tab(screen),
    }
}

/// Shows the grids of sources and of readings, and below them what the study lacks or warns of.
fn sources_tab(screen: SourcesScreen) -> AnyView {
    let t = screen.bench.words();
    let has_sources = move || !screen.sources.read().sources.is_empty();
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
        <Show when=has_sources>{screen.when_analysed(1, |_, analysis| warnings(analysis))}</Show>
    }
    .into_any()
}
